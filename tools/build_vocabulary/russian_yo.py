"""The words that OpenCorpora spells with е though they have ё (осёкся, Белозёров), and the reverse."""

import re
from collections.abc import Iterator, Mapping, Sequence

from pymorphy3 import MorphAnalyzer

from difon.core.language.datafile import STRESS
from tools.build_vocabulary.russian_lexemes import WORD, Lexeme, fold
from tools.build_vocabulary.russian_stress import Sense, StressModel

_STRAY_YO = re.compile("ё[^-]*[оиы]ё$")  # ёлкинскоё
_TYPED_SHARE = 0.08  # people type a fifth of all ё, and a misspelling such as афёра far less often


def missing_yo(
    analyser: MorphAnalyzer,
    lexemes: Sequence[Lexeme],
    senses: Mapping[str, list[Sense]],
    typed: Mapping[str, float],
    model: StressModel,
) -> dict[str, str]:
    """Each such spelling with the right one, where two of Wiktionary, typed text and the model agree."""
    in_wiktionary = {
        sense.written.lower() for each in senses.values() for sense in each if "ё" in sense.written
    }
    often_typed = {
        word
        for word, share in typed.items()
        if "ё" in word and share > _TYPED_SHARE * typed.get(fold(word), 0)
    }
    doubted = [
        word
        for word in sorted(in_wiktionary | often_typed)
        if WORD.fullmatch(word)
        and (parses := analyser.parse(fold(word)))
        and not any("ё" in parse.word for parse in parses)
    ]
    found = {}
    for word, guess in zip(doubted, model.with_yo(list(map(fold, doubted))), strict=True):
        alike = senses.get(fold(word), [])
        # Stressed elsewhere, the spelling with е is another word.
        is_ambiguous = any(
            f"{STRESS}ё" not in word[:place] + STRESS + word[place:] for place in _stresses(alike)
        )
        if (word in in_wiktionary) + (word in often_typed) + (guess == word) - is_ambiguous >= 2:
            found[fold(word)] = word
    return found | dict(pair for lexeme in lexemes for pair in _within(lexeme, found))


def _within(lexeme: Lexeme, found: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """What follows for the lexeme's other forms."""
    forms = list(map(lexeme.form, lexeme.slots))
    if lexeme.is_name and "ё" in (stem := found.get(lexeme.lemma, "")[: len(lexeme.stem)]):
        yield from ((form, stem + form[len(stem) :]) for form in forms)  # a name keeps its stress
    for past in (found[form].removesuffix("ся") for form in forms if form in found):
        yield from ((form, past + form[len(past) :]) for form in forms if form.startswith(fold(past) + "ш"))
    if "ё" in lexeme.stem:
        yield from ((form, form[:-1] + "е") for form in forms if _STRAY_YO.search(form))


def _stresses(senses: Sequence[Sense]) -> list[int]:
    return [
        sense.reading.replace(STRESS, "", sense.reading.count(STRESS) - 1).find(STRESS) for sense in senses
    ]
