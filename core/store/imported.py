"""Which phrases came with an imported file and have not been accepted since."""

from collections.abc import Iterable

from difon.core.store.store import Store
from difon.core.support.cache import fingerprint

_SETTING = "imported_phrases"  # fingerprints, so that a removed phrase leaves no copy of its text


def mark_imported(store: Store) -> None:
    """Whatever the file itself says: its maker could have written that."""
    store.set_setting(_SETTING, [fingerprint(*phrase) for phrase in store.phrases().items()])


def imported_phrases(store: Store) -> dict[str, str]:
    marks = store.setting(_SETTING)
    marks = set(map(str, marks)) if isinstance(marks, list) else set()
    return dict(phrase for phrase in store.phrases().items() if fingerprint(*phrase) in marks)


def accept_phrases(store: Store, triggers: Iterable[str]) -> None:
    """`triggers` are as stored."""
    accepted = set(triggers)
    with store.batch():
        left = [phrase for phrase in imported_phrases(store).items() if phrase[0] not in accepted]
        store.set_setting(_SETTING, [fingerprint(*phrase) for phrase in left])
