"""The one edit that turns a text into another."""

from bisect import bisect_left

from difon.core.dictation.outcome import Edit

_QUOTED = 60  # characters


def difference(old: str, new: str, cursor: int) -> Edit | None:
    """The shortest edit; where a repeated letter leaves a choice, the one that ends at the new `cursor`."""
    if old == new:
        return None
    shorter = min(len(old), len(new))
    tail = _common_tail(old, new, min(shorter, max(len(new) - cursor, 0)))
    head = _common_head(old, new, shorter - tail)
    tail = _common_tail(old, new, shorter - head)
    return Edit(head, len(old) - tail, new[head : len(new) - tail])


def removed(old: str, new: str, cursor: int) -> str:
    """What was taken out with nothing put in its place, short enough to quote. Capitals do not count."""
    edit = difference(old.lower(), new.lower(), cursor)
    text = " ".join(old[edit.start : edit.end].split()) if edit and not edit.text.strip() else ""
    return text if len(text) <= _QUOTED else f"{text[: _QUOTED // 2]}…{text[-_QUOTED // 2 :]}"


# Bisection leaves the comparing to C, which matters at every keystroke in a long text.
def _common_head(one: str, other: str, limit: int) -> int:
    return bisect_left(range(1, limit + 1), True, key=lambda length: not one.startswith(other[:length]))


def _common_tail(one: str, other: str, limit: int) -> int:
    return bisect_left(range(1, limit + 1), True, key=lambda length: not one.endswith(other[-length:]))
