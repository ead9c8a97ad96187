from tests.support.editor import documents, launch, script, writer
from tests.support.windows import played, room, speaker

__all__ = ["documents", "launch", "played", "room", "script", "speaker", "writer"]
