"""Writes the files that `difon.core.language.dictionary` and `difon.core.language.inflections` read."""

import lzma
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from difon.core.language.datafile import STRESS
from difon.core.language.dictionary import Headword, format_word
from difon.core.language.inflections import CLASS_MARK, ending_phones
from difon.core.language.language import DICTIONARY_FILE, INFLECTIONS_FILE, Language

OFFENSIVE_WEIGHT = 0.03  # such a word can be dictated, but should never come up by mistake
_PROBED_ENDINGS = 40  # the commonest; rarer ones begin as one of these does

Endings = tuple[tuple[str, float], ...]  # commonest first, each with its frequency beside the first's


class Paradigm(NamedTuple):
    stem: Headword
    share: float  # of running text, with the first ending
    endings: Endings


def write_dictionary(
    language: Language, words: Iterable[tuple[Headword, float]], name: str = DICTIONARY_FILE
) -> None:
    """Store words with their shares of running text."""
    lines = _sorted_lines(words)
    _write(language.folder / name, lines, f"{len(lines)} forms")


def write_inflections(language: Language, paradigms: Sequence[Paradigm], least_share: float = 0) -> None:
    """Store the stems by class. A class keeps the endings with which some stem reaches `least_share`."""
    probes = (each.stem.readings[0] + end for each in paradigms for end, _ in each.endings[:_PROBED_ENDINGS])
    phones = iter(language.transcriber.ordinary_phones(probes))
    numbers: dict[Endings, int] = {}
    number_by_id: dict[int, int] = {}  # many stems share one long tuple, which is slow to hash
    classes: dict[tuple[int, tuple[bytes, ...]], list[Paradigm]] = defaultdict(list)
    for each in paradigms:
        if id(each.endings) not in number_by_id:
            number_by_id[id(each.endings)] = numbers.setdefault(each.endings, len(numbers))
        tails = ending_phones(list(islice(phones, min(len(each.endings), _PROBED_ENDINGS))))
        classes[number_by_id[id(each.endings)], tails].append(each)

    lines, ending_count, form_count = [], 0, 0
    for members in sorted(classes.values(), key=lambda members: members[0].endings):
        top = max(each.share for each in members)
        first, *others = members[0].endings
        endings = [first, *((ending, share) for ending, share in others if top * share >= least_share)]
        lines.append("\t".join(f"{CLASS_MARK}{end}\t{_centibels(share)}" for end, share in endings) + "\n")
        lines += _sorted_lines((each.stem, each.share) for each in members)
        ending_count += len(endings)
        form_count += len(endings) * len(members)
    summary = (
        f"{form_count} forms of {len(paradigms)} stems, {ending_count} endings in {len(classes)} classes"
    )
    _write(language.folder / INFLECTIONS_FILE, lines, summary)


def _centibels(share: float) -> int:
    return round(-100 * math.log10(share))


def _sorted_lines(words: Iterable[tuple[Headword, float]]) -> list[str]:
    """In the alphabetical order that compresses best."""
    lines = [f"{format_word(word)}\t{_centibels(share)}\n" for word, share in words]
    return sorted(lines, key=lambda line: line.replace(STRESS, ""))


def _write(path: Path, lines: list[str], summary: str) -> None:
    filters = [{"id": lzma.FILTER_LZMA2, "preset": 6, "dict_size": 2**20, "lc": 4, "pb": 0}]
    path.write_bytes(lzma.compress("".join(lines).encode(), filters=filters))
    print(f"{path.name}: {summary}, {path.stat().st_size / 2**20:.1f} MB")
