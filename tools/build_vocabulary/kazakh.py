"""The Kazakh dictionary: the words of Tesseract's model that the Hunspell checker accepts, suffixes aside.

    apt-get install tesseract-ocr hunspell
    python -m tools.build_vocabulary.kazakh

The sources have no frequencies. Words are ranked by a guess (see `ranked_words`) and given the
shares that Zipf's law expects of those ranks. After them come the forms that suffixes.toml makes of their
stems, each as common as its stem and its suffixes are.
"""

import bisect
import math
import os
import re
import subprocess
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from difon.core.errors import TextError
from difon.core.language.language import Language, load_language
from difon.core.language.lexicon import Word
from difon.core.language.suffixes import SUFFIXES_FILE, Stem, Suffixes
from tools.build_vocabulary.dictionary import (
    OFFENSIVE_WEIGHT,
    Endings,
    Paradigm,
    write_dictionary,
    write_inflections,
)
from tools.build_vocabulary.kazakh_stems import Analyser, Families, Family, commonness
from tools.debian import unpacked

# Model-chosen: grammatical words, which are common without having many forms.
_COMMONEST = """
және мен бұл бір да де ол бар үшін деп жоқ осы ал бойынша екі керек емес еді болып туралы сол өз көп деген
немесе оның біз сен сіз не бірақ ғана әр тағы кейін дейін енді қазір бүгін ертең кеше қандай қалай неге кім
қайда қашан өте ең барлық менің сенің біздің сіздің олар оны оған маған саған бізге сізге болды болады болса
екен арқылы сияқты сондықтан себебі егер иә әлі тек ғой қой ма ме ба бе па пе та те пен бен жақсы рахмет
сәлем үш төрт бес алты жеті сегіз тоғыз он жүз мың
"""
_ZIPF_SCALE = 0.08
# Shares of running text. A form that is rarer than the least goes with the stems and endings instead.
_MOST_UNRANKED_SHARE = 1e-6
_LEAST_ATTESTED_SHARE = 1e-7
_LEAST_SHARE = 5e-8
_LEAST_RARE_SHARE = 2e-12
_UNATTESTED_WEIGHT = 0.3
_MIN_STEM_LETTERS = 3
# Case, number, possession, tense and person, with the vowels and consonants of the back series.
_BACK_SUFFIXES = """
[лдт]ар [лдт]ық [лдт]ығы [ндт]ың [ндт]ы [ғқ]а на [ндт]ан нан н?[дт]а(ғы)? [мбп]ен сыз [дт]ай с?ын?
ы?[мң](ыз)? [ғқ]ан [ай]ды [ай]тын ы?п са [мбп]а[йс]? [мбп]ын [мбп]ыз сың у ушы ша
"""
_BACK_ENDING = f"(?:{'|'.join(_BACK_SUFFIXES.split())}){{1,3}}"
_ENDINGS = {
    True: re.compile(_BACK_ENDING),
    False: re.compile(_BACK_ENDING.translate(str.maketrans("аығқ", "еігк"))),
}
_MIN_FORMS = 6
_MIN_NEW_FORMS = 3
# Russian letters typed for Kazakh ones break the harmony, or leave no Kazakh letter at all.
_DISHARMONIOUS = re.compile("[кг][аоұыу]|[аоұы][кг]|[қғ][еөүі]|[еөүі][қғ]")
_MISTYPED = re.compile(f"{_DISHARMONIOUS.pattern}|^[^әғқңөұүһіы]*$")
_BACK_VOWEL_LAST = re.compile("[аоұыя][^әеөүі]*$")


def recogniser_words() -> list[str]:
    [model] = unpacked("tesseract-ocr-kaz").rglob("kaz.traineddata")
    with tempfile.TemporaryDirectory() as folder:
        for command in (
            ["combine_tessdata", "-u", str(model), "kaz."],
            ["dawg2wordlist", "kaz.lstm-unicharset", "kaz.lstm-word-dawg", "words"],
        ):
            subprocess.run(command, cwd=folder, check=True, capture_output=True)
        return (Path(folder) / "words").read_text(encoding="utf-8").split()


def checked_stems(words: Iterable[str]) -> dict[str, str]:
    """The shortest stem of each word that the checker accepts."""
    [dictionary] = unpacked("hunspell-kk").rglob("kk_KZ.dic")
    output = subprocess.run(
        ["hunspell", "-s", "-i", "utf-8", "-d", str(dictionary.with_suffix(""))],
        input="\n".join(words),
        env={**os.environ, "LC_ALL": "C.UTF-8"},
        capture_output=True,
        check=True,
        encoding="utf-8",
    ).stdout
    pairs = [line.split() for line in output.splitlines() if " " in line.strip()]
    return dict(sorted(pairs, key=lambda pair: -len(pair[1])))


def _starts(word: str) -> list[str]:
    """The beginnings of the word after which it has only suffixes, in harmony with them."""
    starts = (word[:length] for length in range(_MIN_STEM_LETTERS, len(word) - 1))
    return [
        start
        for start in starts
        if _ENDINGS[bool(_BACK_VOWEL_LAST.search(start))].fullmatch(word, len(start))
    ]


def missed_stems(rejected: list[str]) -> dict[str, str]:
    """The rejected words that are spelled like Kazakh and inflect like it."""
    forms = Counter(start for word in rejected for start in _starts(word))
    return {word: word for word in rejected if forms[word] >= _MIN_FORMS and not _MISTYPED.search(word)}


def suffixed_stems(rejected: list[str], stems: dict[str, str]) -> dict[str, str]:
    """The checker knows few suffixes, so add the words that are an accepted one with more."""
    return {word: stems[start] for word in rejected for start in _starts(word) if start in stems}


def letter_cases(language: Language) -> dict[str, set[str]]:
    """For each of the recogniser's words, the capitals in which it has it."""
    cases: dict[str, set[str]] = defaultdict(set)
    for word in recogniser_words():
        try:
            entry = language.parse_entry(word)
        except TextError:
            continue
        parts = entry.written.lower().split("-")
        if all(part.isalpha() and len(part) > 1 and language.alphabet.vowel_places(part) for part in parts):
            cases[entry.spoken].add(entry.written)
    return cases


def usual_forms(cases: dict[str, set[str]]) -> list[str]:
    """A word seen in small letters is a common word; one seen only with a capital, a name."""
    return [
        word if word in seen else word.title() for word, seen in cases.items() if {word, word.title()} & seen
    ]


def ranked_words(cases: dict[str, set[str]]) -> dict[str, str]:
    """Each word with its stem, commonest first."""
    forms = [word for word in usual_forms(cases) if "-" not in word]
    stems = checked_stems(forms)
    unchecked = [word for word in forms if word.islower() and word not in stems]
    stems |= missed_stems(unchecked)
    checked = set(stems)
    stems |= suffixed_stems([word for word in unchecked if word not in stems], stems)
    accepted = sorted(set(forms) & stems.keys() - {word.title() for word in _COMMONEST.split()})
    family = Counter(stems[word] for word in accepted)

    def score(word: str) -> float:
        """Common words are short, start many longer ones, have a stem with many forms, and open sentences."""
        longer = bisect.bisect(accepted, word + "\uffff") - bisect.bisect(accepted, word)
        evidence = math.log(family[stems[word]]) + 0.5 * math.log(1 + min(longer, family[stems[word]]))
        return (
            evidence
            + 0.5 * len(cases[word.lower()])
            - 0.35 * max(len(word), 4)
            - 1.5 * (word.istitle() or word not in checked)
        )

    return {
        word: stems.get(word, word)
        for word in [*_COMMONEST.split(), *sorted(accepted, key=score, reverse=True)]
    }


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
        if is_new and len(word) >= _MIN_STEM_LETTERS and (stem := suffixes.stem_of(word)):
            families += map(family_of, dict.fromkeys([stem, Stem(word, "noun")]))
    counts = Analyser(families).attested_counts(attested)
    known = {stem.text.lower() for stem in checked}

    def least_forms(stem: Stem) -> int:
        if stem in checked:
            return 1
        if all(part in known for part in stem.text.lower().split("-")):  # a pair, as ата-ана
            return 1
        return _MIN_NEW_FORMS if not _DISHARMONIOUS.search(stem.text.lower()) else _MIN_FORMS

    kept = [family for family in families if counts[family] >= least_forms(family.stem)]
    total = sum(commonness(counts[family]) for family in kept)
    return {family: commonness(counts[family]) / total for family in kept}


def main() -> None:
    language = load_language("kk")
    as_loan = cache(language.as_loan)
    cases = letter_cases(language)
    attested = usual_forms(cases)

    def read(written: str, stem: str) -> Word:
        # A native stem with a suffix can look like a Russian word (бар-мен).
        is_loan = as_loan(stem.lower()) != stem.lower()
        return Word(written, [as_loan(written.lower()) if is_loan else written.lower()])

    words = {
        written: (read(written, stem), _ZIPF_SCALE / (rank + 10))
        for rank, (written, stem) in enumerate(ranked_words(cases).items())
    }
    ranked = {written.lower() for written in words}
    shares = stem_shares(language, attested)
    starts = {
        family: Word(
            family.start,
            [language.alphabet.with_stress_of(as_loan(family.stem.text.lower()), family.start.lower())],
        )
        for family in shares
    }

    def add(family: Family, ending: str, share: float) -> None:
        written = family.start + ending
        if written.lower() not in ranked and share > words.get(written, (None, 0))[1]:
            words[written] = Word(written, [starts[family].readings[0] + ending]), share

    parses = Analyser(shares).parses
    for written in attested:
        for family, probability in parses(written):
            share = min(max(shares[family] * probability, _LEAST_ATTESTED_SHARE), _MOST_UNRANKED_SHARE)
            add(family, written[len(family.start) :], share)
    paradigms = []
    relative: dict[int, Endings] = {}
    for family, stem_share in shares.items():
        weight = _UNATTESTED_WEIGHT * stem_share
        for ending, probability in family.endings.items():
            if weight * probability < _LEAST_SHARE:
                break
            add(family, ending, min(weight * probability, _MOST_UNRANKED_SHARE))
        top = max(family.endings.values())
        if id(family.endings) not in relative:
            relative[id(family.endings)] = tuple((end, each / top) for end, each in family.endings.items())
        paradigms.append(Paradigm(starts[family], weight * top, relative[id(family.endings)]))

    write_dictionary(
        language,
        (
            (
                word,
                max(share * OFFENSIVE_WEIGHT, _LEAST_SHARE) if language.is_offensive(word.written) else share,
            )
            for word, share in words.values()
        ),
    )
    write_inflections(language, paradigms, _LEAST_RARE_SHARE)


if __name__ == "__main__":
    main()
