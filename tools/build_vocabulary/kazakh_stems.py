"""Kazakh stems with their suffix chains, and how common each is, judged by its attested forms."""

import math
import os.path
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from difon.core.language.language import Language, load_language
from difon.core.language.suffixes import SUFFIXES_FILE, Stem, Suffixes
from tools.debian import unpacked

CHAINS = {"noun": 1200, "verb": 2500}
_PROBED_CHAINS = 24  # stems that agree in these agree in all
# All that suffixes.toml looks at: a short stem, or else from just before the vowel that decides harmony.
_TAIL = re.compile("^.{0,5}$|.?[аәеиоөұүыіэя](?:[^аәеиоөұүыіэя]|[ое]в)*$")
_ROUNDS = 3
_MIN_NEW_FORMS = 3  # of a stem that the checker lacks
MIN_STEM_LETTERS = 3
DISHARMONIOUS = re.compile("[кг][аоұыу]|[аоұы][кг]|[қғ][еөүі]|[еөүі][қғ]")


@dataclass(frozen=True, eq=False)
class Family:
    """All the forms of one stem."""

    stem: Stem
    start: str  # what they all begin with, in the stem's capitals
    endings: dict[str, float]  # with their probabilities, likeliest first


class Families:
    def __init__(self, suffixes: Suffixes) -> None:
        self._suffixes = suffixes
        self._endings: dict[tuple[str, ...], dict[str, float]] = {}
        self._by_tail: dict[tuple[str, str], tuple[int, dict[str, float]]] = {}

    def of(self, stem: Stem) -> Family:
        tail = _TAIL.search(stem.text.lower())
        if (key := (tail[0] if tail else stem.text, stem.state)) not in self._by_tail:
            self._by_tail[key] = self._inflect(stem)
        changing, endings = self._by_tail[key]
        return Family(stem, stem.text[: len(stem.text) - changing], endings)

    def _inflect(self, stem: Stem) -> tuple[int, dict[str, float]]:
        """How many of the stem's last letters change, and the endings that take their place."""
        form, chains = self._suffixes.form, self._suffixes.chains
        probes = [form(stem.text, chain) for chain in chains(stem.state, _PROBED_CHAINS)]
        start = os.path.commonprefix([stem.text.lower(), *probes])  # noqa: RUF071 (words)
        if (key := tuple(probe.removeprefix(start) for probe in probes)) not in self._endings:
            endings: dict[str, float] = defaultdict(float)
            for chain, probability in chains(stem.state, CHAINS[stem.state]).items():
                if (word := form(stem.text, chain)).startswith(start):
                    endings[word.removeprefix(start)] += probability
            self._endings[key] = dict(sorted(endings.items(), key=lambda pair: -pair[1]))
        return len(stem.text) - len(start), self._endings[key]


class Analyser:
    def __init__(self, families: Iterable[Family]) -> None:
        self._by_start: dict[str, list[Family]] = defaultdict(list)
        for family in families:
            self._by_start[family.start].append(family)

    def parses(self, word: str) -> Iterator[tuple[Family, float]]:
        """Each family that has the word, with the probability of the word's suffixes."""
        for length in range(1, len(word) + 1):
            for family in self._by_start.get(word[:length], ()):
                if probability := family.endings.get(word[length:]):
                    yield family, probability

    def attested_counts(self, words: Collection[str]) -> Counter[Family]:
        """How many of the words each family has. An ambiguous word goes to the one that explains it best."""
        ambiguous = [parses for word in words if (parses := list(self.parses(word)))]
        counts = Counter(family for parses in ambiguous for family, _ in parses)
        for _ in range(_ROUNDS):
            counts = Counter(
                max(parses, key=lambda parse, counts=counts: commonness(counts[parse[0]]) * parse[1])[0]
                for parses in ambiguous
            )
        return counts


def commonness(attested_forms: int) -> float:
    """The number of distinct forms grows about as the square root of the number of uses (Heaps' law)."""
    return (attested_forms + 0.5) ** 2


def checker_stems(suffixes: Suffixes) -> set[Stem]:
    """Each entry as a noun, and each infinitive's stem as a verb."""
    [dictionary] = unpacked("hunspell-kk").rglob("kk_KZ.dic")
    entries = dict(
        line.partition("/")[::2] for line in dictionary.read_text(encoding="utf-8-sig").split()[1:]
    )
    stems = {Stem(word, "noun") for word in entries}
    for word in (word for word, flags in entries.items() if flags.startswith("M")):
        if (stem := suffixes.stem_of(word)) and stem.state == "verb":
            # The infinitive hides a last ы or і (тану, таны).
            listed = [
                text for text in (stem.text, word[:-1], word[:-1] + "ы", word[:-1] + "і") if text in entries
            ]
            fitting = [text for text in listed if suffixes.form(text, ("у",)) == word]
            stems |= {Stem(text, "verb") for text in fitting or [stem.text]}
    return stems


def stem_shares(language: Language, attested: list[str]) -> dict[Family, float]:
    """The stems that the attested words bear out, each with its part of all their uses."""
    suffixes = Suffixes(language.folder / SUFFIXES_FILE)
    family_of = Families(suffixes).of
    speakable = re.compile(
        f"(?=.*[{language.alphabet.vowels}])[{language.alphabet.letters}-]{{2,}}", re.IGNORECASE
    )
    checked = {stem for stem in checker_stems(suffixes) if speakable.fullmatch(stem.text)}
    families = list(map(family_of, sorted(checked)))
    parses = Analyser(families).parses
    for word in attested:
        is_new = not any(parses(word)) and not any(parses(word.lower()))
        if is_new and len(word) >= MIN_STEM_LETTERS and (stem := suffixes.stem_of(word)):
            families += map(family_of, dict.fromkeys([stem, Stem(word, "noun")]))
    counts = Analyser(families).attested_counts(attested)
    russian = load_language("ru")
    known = {stem.text.lower() for stem in checked}

    def least_forms(stem: Stem) -> float:
        if stem in checked:
            return 1
        if all(part in known for part in stem.text.lower().split("-")):  # a pair, as ата-ана
            return 1
        is_mistyped = DISHARMONIOUS.search(stem.text.lower()) and not russian.look_up(stem.text)
        return math.inf if is_mistyped else _MIN_NEW_FORMS

    kept = [family for family in families if counts[family] >= least_forms(family.stem)]
    total = sum(commonness(counts[family]) for family in kept)
    return {family: commonness(counts[family]) / total for family in kept}
