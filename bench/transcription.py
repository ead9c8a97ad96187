"""How far the transcribers agree with Wiktionary's pronunciations.

Agreement is one less the edit distance over the reference's phones. The references mark no stress, so a
word is scored by its closest ordinary pronunciation: one for each stress that the dictionary gives it, or,
for a Russian word that it lacks, for each vowel. The tables below say which IPA each phone stands for.
Length, aspiration and finer marks are ignored, as is softness in Kazakh.

The Russian rules were mended against the whole Russian list. The Kazakh list is split by the parity of each
word's CRC-32: the rules were written with the even half in view, and the odd half was never looked at.
"""

import re
import unicodedata
import zlib
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bench.report import SHARED, print_table, share
from difon.core.language.language import load_language

# Unstressed е and я of an ending lie between two of the reference's vowels, and match either.
_RUSSIAN = """а́ a æ; о́ o ɵ; у́ u ʉ; э́ e ɛ; и́ i; ы́ ɨ; а ɐ; ъ ə; и ɪ; ы ɨ; у ʊ ʉ; е e ɪ; я ə ɪ;
    л ɫ; л' lʲ; ж ʐ ʑ; щ ɕ; ч tɕ tʂ"""
# Each of the reference's phones belongs to exactly one of ours, but for л and л', which share l and ɫ.
_KAZAKH = """а ɑ a ɐ; ә æ; е e ɛ; о o ɔ; ө ø ɵ; и i; у u; ы ə ɯ ɨ; і ɪ ɘ; ұ ʊ; ү ʏ y ʉ; л l ɫ; л' l ɫ; р r ɾ;
    ғ ʁ ɣ; х x χ; ж ʒ ʑ dʒ; ш ʃ ʂ; щ ɕ"""
_RUSSIAN_PHONE = re.compile(r"(.(?:\u0361.)?)(ʲ|⁽ʲ⁾)?ː?")


class Score(NamedTuple):
    word: str
    errors: int
    phones: int
    ours: list[str]
    reference: list[set[str]]


def scores(code: str, *, parity: int | None = None) -> Iterator[Score]:
    language = load_language(code)
    stands_for = {phone.name: {_bare(phone.ipa)} for phone in language.phones}
    for row in {"ru": _RUSSIAN, "kk": _KAZAKH}[code].split(";"):
        name, *symbols = row.split()
        stands_for[name] = set(symbols)
    for line in (SHARED / "pronunciation" / f"{code}.tsv").read_text(encoding="utf-8").splitlines():
        word, ipa = line.split("\t")
        if parity in (None, zlib.crc32(word.lower().encode()) % 2):
            reference = _russian_phones(ipa) if code == "ru" else _kazakh_phones(ipa)
            ways = [
                [language.phones[index].name for index in way.phones]
                for way in language.pronounce(word)
                if not way.variant
            ]
            errors, ours = min(
                (_distance([stands_for[name] for name in way], reference), way) for way in ways
            )
            yield Score(word, errors, len(reference), ours, reference)


def _bare(symbol: str) -> str:
    return "".join(
        mark
        for mark in unicodedata.normalize("NFD", symbol)
        if not unicodedata.combining(mark) and mark not in "ːʰ"
    )


def _russian_phones(ipa: str) -> list[set[str]]:
    """What each phone may be: the reference marks some softness as optional."""
    softness = {"": [""], "ʲ": ["ʲ"], "⁽ʲ⁾": ["", "ʲ"]}
    return [{_bare(base) + mark for mark in softness[soft]} for base, soft in _RUSSIAN_PHONE.findall(ipa)]


def _kazakh_phones(ipa: str) -> list[set[str]]:
    return [{_bare(symbol.replace("ɪ\u032f", "j")).replace("ʲ", "")} for symbol in ipa.split()]


def _distance(ours: Sequence[set[str]], reference: Sequence[set[str]]) -> int:
    row = list(range(len(reference) + 1))
    for done, phone in enumerate(ours, 1):
        above, row = row, [done]
        for place, wanted in enumerate(reference):
            row.append(min(above[place] + phone.isdisjoint(wanted), above[place + 1] + 1, row[-1] + 1))
    return row[-1]


def _agreement(name: str, results: list[Score]) -> list[str]:
    phones, errors = sum(score.phones for score in results), sum(score.errors for score in results)
    return [
        name,
        share(phones - errors, phones),
        share(sum(not score.errors for score in results), len(results)),
    ]


def run() -> None:
    print_table(
        "Transcription against Wiktionary",
        ["list", "phones that agree", "words that agree wholly"],
        [
            _agreement("Russian, seen while writing the rules", list(scores("ru"))),
            _agreement("Kazakh, the half seen", list(scores("kk", parity=0))),
            _agreement("Kazakh, the half never seen", list(scores("kk", parity=1))),
        ],
    )


if __name__ == "__main__":
    run()
