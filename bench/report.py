"""Figures as the docs state them: counts with Wilson intervals, in Markdown tables."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from difon.core.support.statistics import wilson_interval

SHARED = Path(__file__).resolve().parents[2] / "shared"

_WHO = {
    "studio": "a woman in a studio",
    "room": "a man in an echoing room",
    "noisy": "a man in noise",
    "phone": "a woman on the telephone",
    "hiss": "a man whose endings sink into hiss",
    "clipped": "a woman, clipped",
    "kazakh": "a woman reading Kazakh",
    "kazakh-talk": "fast, spontaneous Kazakh",
    "sentences": "24 people, not enrolled",
    "festvox-ru": "a man reading long sentences",
}


def described(speaker: str) -> str:
    """For a table that the README shows."""
    return f"`{speaker}`: {_WHO[speaker]}"


def share(count: int, total: int) -> str:
    low, high = wilson_interval(count, total)
    return f"{count}/{total} = {count / total:.1%} ({100 * low:.1f}–{100 * high:.1f})"


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print each row as it comes, since some take minutes."""
    print(f"\n### {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
