from tests.support.windows import listener, played, room, speaker

__all__ = ["listener", "played", "room", "speaker"]
