"""Markings: strings with one letter per window."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple


class Run(NamedTuple):
    """The windows from `start` up to `end`, which all carry one mark."""

    mark: str
    start: int
    end: int

    @property
    def length(self) -> int:
        return self.end - self.start


def runs(marks: str) -> list[Run]:
    found, start = [], 0
    for mark, group in groupby(marks):
        end = start + len(list(group))
        found.append(Run(mark, start, end))
        start = end
    return found


def repaint(marks: str, run: Run, mark: str) -> str:
    return marks[: run.start] + mark * run.length + marks[run.end :]


def high_low(numbers: Sequence[float], threshold: float) -> str:
    return "".join("H" if number >= threshold else "L" for number in numbers)


def clean_up(marks: str) -> str:
    """Remove islands of one window, then islands of two, working in place from left to right."""
    s = list(marks)
    for i in range(1, len(s) - 1):
        if s[i - 1] == s[i + 1]:
            s[i] = s[i - 1]
    for i in range(len(s) - 3):
        if s[i] == s[i + 3]:
            s[i + 1] = s[i + 2] = s[i]
    return "".join(s)
