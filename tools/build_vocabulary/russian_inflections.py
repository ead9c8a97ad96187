"""The forms of Russian lexemes as stems and endings, each form with its stress.

Wiktionary gives the stress of a quarter of the forms. Another form is stressed as that cell of its paradigm
usually is in the lexemes whose dictionary form is stressed alike.
"""

import os.path
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import cache

from difon.core.language.datafile import STRESS
from tools.build_vocabulary.russian_lexemes import Lexeme, Slot

_VOWEL = re.compile("[аеёиоуыэюя]")
_LONG_FORMS = frozenset({"ADJF", "PRTF"})  # all the cases of one have the same stress
_SERIES_TAGS = frozenset({"ADJF", "PRTF", "PRTS", "COMP", "Supr", "pres", "past", "actv", "pssv"})
_UNUSUAL_TAGS = frozenset({"V-oy", "V-ey", "V-ej", "V-be", "V-bi", "V-sh", "Infr", "Arch", "Cmp2", "voct"})
_UNUSUAL_WEIGHT = 0.1

Syllables = tuple[int, ...]  # the stressed ones, from 0; the last has the main stress


def syllables(reading: str) -> Syllables:
    starts = reading.split(STRESS)[:-1]
    return tuple(len(_VOWEL.findall("".join(starts[: count + 1]))) for count in range(len(starts)))


def _marked(word: str, stressed: Syllables) -> str:
    places = [vowel.start() for vowel in _VOWEL.finditer(word)]
    for syllable in sorted({min(each, len(places) - 1) for each in stressed if places}, reverse=True):
        word = word[: places[syllable]] + STRESS + word[places[syllable] :]
    return word


@cache
def _series(slots: tuple[Slot, ...]) -> list[list[int]]:
    """The cells that share a stem: a verb's own forms, each of its participles, and so on."""
    found: dict[Hashable, list[int]] = defaultdict(list)
    for place, slot in enumerate(slots):
        is_verb = not slot.tags.isdisjoint({"VERB", "INFN", "GRND"})
        found[slot.prefix, None if is_verb else slot.tags & _SERIES_TAGS].append(place)
    return list(found.values())


class Stresses:
    def __init__(
        self,
        lexemes: Sequence[Lexeme],
        attested: Mapping[str, list[Syllables]],
        of_lemma: Mapping[str, Syllables],
    ) -> None:
        self._attested = attested
        self._of_lemma = of_lemma
        votes: dict[Hashable, Counter[int]] = defaultdict(Counter)
        for lexeme in lexemes:
            if len(attested.get(lexeme.lemma, ())) == 1 and (lemma := of_lemma[lexeme.lemma]):
                offset = self._offset(lexeme)
                for slot in lexeme.slots:
                    if len(known := attested.get(lexeme.form(slot), ())) == 1:
                        shift = known[0][-1] - len(_VOWEL.findall(slot.prefix)) - lemma[-1]
                        for key in _analogies(lexeme, slot, offset):
                            votes[key][shift] += 1
        self._shifts = {key: counts.most_common(1)[0][0] for key, counts in votes.items()}

    def by_analogy(self, lexeme: Lexeme, slot: Slot) -> Syllables:
        if not (lemma := self._of_lemma[lexeme.lemma]):
            return (0,)
        shifts = (self._shifts.get(key) for key in _analogies(lexeme, slot, self._offset(lexeme)))
        main = max(lemma[-1] + next((shift for shift in shifts if shift is not None), 0), 0)
        if "ё" in slot.suffix:
            main = len(_VOWEL.findall(lexeme.stem + slot.suffix[: slot.suffix.rindex("ё")]))
        before = len(_VOWEL.findall(slot.prefix))
        return tuple(before + each for each in (*(each for each in lemma[:-1] if each < main), main))

    def of_series(self, lexeme: Lexeme, slots: Sequence[Slot], forms: Sequence[str]) -> list[Syllables]:
        known = [self._attested.get(form, ()) for form in forms]
        if "-" in slots[0].suffix:  # both halves decline, and each keeps its stress
            lemma = _marked(lexeme.lemma, self._of_lemma[lexeme.lemma]).split("-")
            halves = (zip(form.split("-"), map(syllables, lemma), strict=False) for form in forms)
            return [syllables("-".join(_marked(*half) for half in pairs)) for pairs in halves]
        if not _LONG_FORMS.isdisjoint(slots[0].tags) and "Apro" not in slots[0].tags:
            votes = Counter(each for ways in known for each in ways)
            votes[self.by_analogy(lexeme, slots[0])] += 0.5
            return [votes.most_common(1)[0][0]] * len(forms)
        guesses = (self.by_analogy(lexeme, slot) for slot in slots)
        return [
            guess if not ways or any(way[-1] == guess[-1] for way in ways) else ways[0]
            for guess, ways in zip(guesses, known, strict=True)
        ]

    def _offset(self, lexeme: Lexeme) -> int:
        """The dictionary form's stress: on the ending from 0, on the stem's last syllable -1, earlier -2."""
        return max(self._of_lemma[lexeme.lemma][-1] - len(_VOWEL.findall(lexeme.stem)), -2)


def _analogies(lexeme: Lexeme, slot: Slot, offset: int) -> tuple[Hashable, Hashable]:
    """The closer one first."""
    cell = slot.prefix, slot.suffix, offset
    return (lexeme.paradigm, cell), (lexeme.slots[0].suffix, lexeme.is_name, cell)


def stems_and_endings(
    lexeme: Lexeme, stresses: Stresses, spelled: Callable[[str], str], is_listed: Callable[[str], bool]
) -> Iterator[tuple[str, tuple[tuple[str, float], ...]]]:
    """Stressed stems and their weighted endings. `spelled` gives "" for a form that is not wanted.

    Forms that are stressed alike share a stem, unless all of them are listed anyway.
    """
    for series in _series(lexeme.slots):
        cells = {spelled(lexeme.form(slot)): slot for slot in map(lexeme.slots.__getitem__, series)}
        cells.pop("", None)
        if all(map(is_listed, cells)):
            continue
        groups: dict[Hashable, list[str]] = defaultdict(list)
        for form, stressed in zip(
            cells, stresses.of_series(lexeme, [*cells.values()], [*cells]), strict=True
        ):
            groups[stressed, form[:2]].append(form)
        for (stressed, _), forms in groups.items():
            if not all(map(is_listed, forms)):
                readings = [_marked(form, stressed) for form in forms]
                stem = os.path.commonprefix(readings).removesuffix(STRESS)  # noqa: RUF071 (words)
                weights = [
                    1 if _UNUSUAL_TAGS.isdisjoint(cells[form].tags) else _UNUSUAL_WEIGHT for form in forms
                ]
                endings = zip((reading[len(stem) :] for reading in readings), weights, strict=True)
                yield stem, tuple(sorted(endings, key=lambda ending: -ending[1]))
