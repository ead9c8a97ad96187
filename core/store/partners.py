"""One person's two voices, in two languages. Only the person can say that both are theirs.

Both files hold the same random mark, so the link outlives renaming, export and import, and ends when either
file goes. A voice with a mark of its own is known to belong with no other.
"""

import secrets
from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from difon.core.store import store_folder
from difon.core.store.store import Store
from difon.core.support.errors import SpeakerError

_SETTING = "person"
_WAIT_S = 1.0
_MANNER = ("slow_speech", "pause_s", "strictness", "phrases", "model")  # the same in any language


class _Voice(NamedTuple):
    language: str
    mark: str


_Reader = Callable[[Path], _Voice | None]


def mark_of(store: Store) -> str:
    """Empty until the person has said whether another voice is theirs."""
    mark = store.setting(_SETTING)
    return mark if isinstance(mark, str) else ""


def _voice_in(path: Path) -> _Voice | None:
    with suppress(SpeakerError), open_briefly(path) as store:
        return _Voice(store.language, mark_of(store))
    return None


def partner_of(store: Store, read: _Reader = _voice_in) -> Path | None:
    """None too if a third file has the mark: a voice that was copied by hand may be anyone's by now."""
    alike = _marked_alike(store.path, mark_of(store), read)
    match [(path, voice) for path, voice in alike.items() if voice]:
        case [(path, voice)] if voice.language != store.language:
            return path
    return None


def partner_finder() -> Callable[[Store], Path | None]:
    """A `partner_of` for many speakers at one moment, which opens each file once."""
    return partial(partner_of, read=cache(_voice_in))


def open_briefly(path: Path) -> Store:
    """Another program that holds someone else's file must not hold up this voice."""
    return Store(path, wait_s=_WAIT_S)


def link(name: str, other: str) -> None:
    """Any earlier link of either ends. A voice that is open notices when it is opened again."""
    with Store.open(name) as first, Store.open(other) as second:
        if first.language == second.language:
            raise SpeakerError(
                f"“{first.name}” and “{second.name}” both speak {first.language}; "
                "link voices of two languages"
            )
        if partner_of(first) != second.path:
            unlink(name, other)
            second.set_setting(_SETTING, mark_of(first))


def unlink(*names: str) -> None:
    """Their partners get new marks too, or else a backup would bring the link back."""
    for name in names:
        with Store.open(name) as store:
            partner = partner_of(store)
            wipe_lent(store.path)
            store.set_setting(_SETTING, secrets.token_hex(16))
        if partner:
            with suppress(OSError):
                store_folder.wipe_model(store.path, keep_embeddings=True)
            with suppress(SpeakerError), Store(partner) as other:
                other.set_setting(_SETTING, secrets.token_hex(16))


def unlink_copy(imported: Store) -> None:
    """A copy that comes in beside its original may be meant for someone else to start from."""
    alike = _marked_alike(imported.path, mark_of(imported)).values()
    if any(voice and voice.language == imported.language for voice in alike):
        imported.set_setting(_SETTING, "")


def wipe_lent(path: Path) -> None:
    """Wipe the cached models of every other voice that may have started from this one's takes."""
    voice = _voice_in(path)
    for other in _marked_alike(path, voice.mark if voice else None):
        with suppress(OSError):
            store_folder.wipe_model(other, keep_embeddings=True)


def add_partner(name: str, new_name: str, language: str) -> None:
    """Make the person a voice in another language, with their settings and their room."""
    with Store.open(name) as old, Store.create(new_name, language, old.profile) as new:
        for setting, value in old.settings().items():
            if setting in _MANNER:
                new.set_setting(setting, value)
        if room := old.room_sound():
            new.set_room_sound(room)
    link(name, new_name)


def _marked_alike(path: Path, mark: str | None, read: _Reader = _voice_in) -> dict[Path, _Voice | None]:
    """The other files that may have the mark. None stands for a mark or a file that cannot be read."""
    if mark == "":
        return {}
    others = {other: read(other) for other in store_folder.speaker_files() if other != path}
    return {
        other: voice
        for other, voice in others.items()
        if voice is None or (voice.mark and mark in (None, voice.mark))
    }
