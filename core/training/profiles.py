"""The profiles by name."""

from difon.core.classic.profile import ClassicModel
from difon.core.model.profile import Profile
from difon.core.recognition.standard import StandardModel
from difon.core.support.errors import SpeakerError

PROFILES: dict[str, Profile] = {"standard": StandardModel, "classic": ClassicModel}


def load_profile(name: str) -> Profile:
    if name not in PROFILES:
        raise SpeakerError(f"no profile “{name}”; choose {' or '.join(PROFILES)}")
    return PROFILES[name]
