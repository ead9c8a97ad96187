"""The Kazakh dictionary: the words of Tesseract's model that the Hunspell checker accepts, suffixes aside.

    apt-get install tesseract-ocr hunspell npm
    python -m tools.build_vocabulary.kazakh

The sources have no frequencies. Words are ranked by a guess (see `ranked_words`) and given the
shares that Zipf's law expects of those ranks. After them come the forms that suffixes.toml makes of their
stems, each as common as its stem and its suffixes are. Last come the words and frequencies of talk.
"""

import bisect
import math
import os
import re
import subprocess
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from operator import itemgetter
from pathlib import Path

from difon.core.language.dictionary import Headword
from difon.core.language.language import Language, load_language
from difon.core.language.mixing import MIXED_FILE
from difon.core.support.errors import TextError
from tools.build_vocabulary.dictionary import (
    OFFENSIVE_WEIGHT,
    Endings,
    Paradigm,
    write_dictionary,
    write_inflections,
)
from tools.build_vocabulary.kazakh_speech import with_talk
from tools.build_vocabulary.kazakh_stems import DISHARMONIOUS, MIN_STEM_LETTERS, Analyser, Family, stem_shares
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
# Russian letters typed for Kazakh ones break the harmony, or leave no Kazakh letter at all.
_MISTYPED = re.compile(f"{DISHARMONIOUS.pattern}|^[^әғқңөұүһіы]*$")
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
    starts = (word[:length] for length in range(MIN_STEM_LETTERS, len(word) - 1))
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


def further_forms(shares: dict[Family, float], attested: list[str]) -> Iterator[tuple[Family, str, float]]:
    """The attested forms of the stems, and the likeliest others: a family, an ending and a share each."""
    parses = Analyser(shares).parses
    for written in attested:
        for family, probability in parses(written):
            yield (
                family,
                written[len(family.start) :],
                max(shares[family] * probability, _LEAST_ATTESTED_SHARE),
            )
    for family, stem_share in shares.items():
        for ending, probability in family.endings.items():
            if (share := _UNATTESTED_WEIGHT * stem_share * probability) < _LEAST_SHARE:
                break
            yield family, ending, share


def paradigms(shares: dict[Family, float], starts: dict[Family, Headword]) -> Iterator[Paradigm]:
    relative: dict[int, Endings] = {}  # by identity, as families share their endings
    for family, share in shares.items():
        top = next(iter(family.endings.values()))
        if id(family.endings) not in relative:
            relative[id(family.endings)] = tuple((end, each / top) for end, each in family.endings.items())
        yield Paradigm(starts[family], _UNATTESTED_WEIGHT * share * top, relative[id(family.endings)])


def main() -> None:
    language = load_language("kk")
    as_loan = cache(language.as_loan)
    cases = letter_cases(language)
    attested = usual_forms(cases)

    words = {}
    for rank, (written, stem) in enumerate(ranked_words(cases).items()):
        # A native stem with a suffix can look like a Russian word (бар-мен).
        reading = as_loan(written.lower()) if as_loan(stem.lower()) != stem.lower() else written.lower()
        words[written] = Headword(written, [reading]), _ZIPF_SCALE / (rank + 10)
    ranked = {written.lower() for written in words}

    shares, stressed = stem_shares(language, attested), language.alphabet.with_stress_of
    starts = {
        family: Headword(family.start, [stressed(as_loan(family.stem.text.lower()), family.start.lower())])
        for family in shares
    }
    for family, ending, share in sorted(further_forms(shares, attested), key=itemgetter(2)):  # the last stays
        if (written := family.start + ending).lower() not in ranked:
            word = Headword(written, [starts[family].readings[0] + ending])
            words[written] = word, min(share, _MOST_UNRANKED_SHARE)
    for written in filter(language.is_offensive, words):
        word, share = words[written]
        words[written] = word, max(share * OFFENSIVE_WEIGHT, _LEAST_SHARE)

    words, mixed = with_talk(words, language)
    write_dictionary(language, words.values())
    write_dictionary(language, mixed.values(), MIXED_FILE)
    write_inflections(language, list(paradigms(shares, starts)), _LEAST_RARE_SHARE)


if __name__ == "__main__":
    main()
