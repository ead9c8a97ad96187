"""A language: a folder of data that turns written words into phones."""

import os.path
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from difon.core.language.alphabet import Entry
from difon.core.language.clitics import Clitic, parse_clitics
from difon.core.language.datafile import ACUTE, STRESS, read_lines
from difon.core.language.dictionary import Dictionary, Headword
from difon.core.language.exceptions import Exceptions
from difon.core.language.inflections import Inflections
from difon.core.language.latin import Latin
from difon.core.language.morphology import Morphology, load_morphology
from difon.core.language.names import NAME_KINDS, WordKind
from difon.core.language.offensive import OFFENSIVE_FILE, read_offensive
from difon.core.language.phones import parse_phones
from difon.core.language.readings import Reader
from difon.core.language.rules import Rules
from difon.core.language.settings import SETTINGS_FILE, read_settings
from difon.core.language.transcriber import Transcriber
from difon.core.language.vocabulary import BUILT_IN_SIZES, MIDDLING_LOG_FREQUENCY, Vocabulary
from difon.core.language.wordlist import read_word_list
from difon.core.support.cache import fingerprint
from difon.core.support.errors import Code, TextError
from difon.core.support.folders import RESOURCES

__all__ = ["Clitic", "Entry", "Language", "Pronunciation", "language_codes", "load_language"]

DICTIONARY_FILE = "words.txt.xz"
INFLECTIONS_FILE = "inflections.txt.xz"
_ENGINE = "2"  # change it whenever the same files would give other phones, so that caches are rebuilt


@dataclass(frozen=True)
class Pronunciation:
    phones: tuple[int, ...]  # indices into Language.phones, without silence
    variant: str = ""  # its kind; "" is the ordinary one


class Language:
    """Safe to share between threads. A broken file in the folder raises TextError with its line."""

    def __init__(self, folder: Path) -> None:
        settings = read_settings(folder / SETTINGS_FILE)
        self.folder = folder
        self.code = folder.name
        self.name = settings.name
        self.starter = settings.starter
        self.guessed_by_ear = settings.guessed_by_ear
        self.alphabet = settings.alphabet
        self._analyser_name = settings.morphology
        self._offensive = read_offensive(folder / OFFENSIVE_FILE)
        self._loans = settings.loans
        self._shortenings = settings.shortenings

        files = [read_lines(folder / f"{name}.txt") for name in ("phones", "rules", "exceptions", "clitics")]
        phones, rules, exceptions, clitics = files
        self.key = fingerprint(_ENGINE, *(line.text for lines in files for line in lines))
        self.phones = parse_phones(phones)
        respellings = Exceptions(exceptions, self.alphabet)
        self.transcriber = Transcriber(self.phones, Rules(rules), respellings)
        self.variants = self.transcriber.variants
        self.clitics = parse_clitics(clitics, self.transcriber)
        self._reader = Reader(self.alphabet, respellings, self.clitics, self.look_up, self.as_loan)
        lenders = [RESOURCES / self._loans.lender] if self._loans else []
        self.latin = Latin(
            [each / "latin" for each in (folder, *lenders)], self.alphabet, lambda: self._dictionary
        )

    def parse_entry(self, line: str) -> Entry:
        """Read `word` or `written=spoken` in any stress notation; TextError if it cannot be spoken.

        A common word in Latin letters needs no spoken part.
        """
        return self.alphabet.parse_entry(line, lambda spoken: self.latin.respellings(spoken)[0])

    def fold(self, word: str) -> str:
        """The form in which spellings are compared: no case, stress or optional letters."""
        return self.alphabet.fold(word)

    def spells(self, text: str) -> bool:
        """Whether a text is in the language's own letters, and so shows how it is said."""
        return set(self.fold(text)) <= {*self.alphabet.letters, " ", "-"}

    def without_optional_letters(self, word: str) -> str:
        return self.alphabet.without_optional_letters(word)

    def in_full(self, text: str) -> str:
        """With shortenings written as they are said."""
        for pattern, said in self._shortenings.items():
            text = re.sub(rf"(?<![\w-])(?:{pattern})(?!\w)", said, text)
        return text

    def look_up(self, word: str) -> list[Headword]:
        """The built-in words with the same folded spelling, commonest first; or else the rare forms."""
        if latin := self.latin.listed(word):
            return [Headword(latin.written, latin.readings)]
        return self.listed(word) or self.rare_forms(word)

    def listed(self, word: str) -> list[Headword]:
        return list(self._dictionary.find(word).values())

    def rare_forms(self, word: str) -> list[Headword]:
        readings: dict[str, dict[str, None]] = {}
        if (inflections := self.inflections) is not None:
            for form in (inflections.word(*parts) for parts in inflections.find(word)):
                readings.setdefault(form.written, {}).update(dict.fromkeys(form.readings))
        return [Headword(written, list(spoken)) for written, spoken in readings.items()]

    def as_loan(self, word: str) -> str:
        """A word in small letters, with the stress of its stem marked if that is a loan."""
        if self._loans is None:
            return word
        return self._loans.stressed(word, load_language(self._loans.lender).listed)

    def pronounce(self, entry: Entry | str) -> list[Pronunciation]:
        """Every way to say the entry, ordinary ones first.

        The stress is the entry's own, else each that the dictionary has, else each vowel's in turn.
        """
        entry = self._entry(entry)
        readings = self._readings(entry)
        table = self.transcriber.transcribe(readings, [0] * len(readings), varied=True)
        if not len(table.word):
            raise TextError(f"«{entry.written}» has no sounds; spell out how it sounds, as written=spoken")
        return [
            Pronunciation(table.phones_of(row), self.variants[kind]) for row, kind in enumerate(table.variant)
        ]

    def latin_readings(self, word: str) -> list[Pronunciation]:
        """A few ways to say any word or address in Latin letters, likeliest first; maybe none."""
        phones = self.transcriber.ordinary_phones(self.latin.readings(word))
        return [Pronunciation(tuple(each)) for each in dict.fromkeys(phones) if each]

    def latin_spelling(self, word: str) -> str | None:
        """How the list of common Latin words writes this one, case, spaces and hyphens aside."""
        listed = self.latin.listed(word)
        return listed.written if listed else None

    def stressed(self, entry: Entry | str) -> str:
        """The written form with an accent on the stressed vowel, where that is known and not obvious."""
        entry = self._entry(entry)
        readings = self._readings(entry)
        written, spoken = (re.split("([ -])", text) for text in (entry.written, readings[0]))
        if len(readings) > 1 or list(map(self.fold, written[::2])) != list(map(self.fold, spoken[::2])):
            return entry.written
        written[::2] = map(self._accented, written[::2], spoken[::2])
        return "".join(written)

    def paradigm(self, entry: Entry | str, kind: WordKind | None = None) -> list[Entry]:
        """The entry and its other forms; just the entry if it is a phrase or is not said as written.

        Without a `kind`, the word is taken for the likeliest.
        """
        entry = self._entry(entry)
        if not _inflects(entry) or self.latin.listed(entry.written):
            return [entry]
        kind = kind or self._morphology.kinds(entry.written)[0]
        forms = dict.fromkeys(self._morphology.forms(entry.written, kind))
        others = (form for form in forms if self.fold(form) != self.fold(entry.written))
        return [entry, *(self._inflected(entry, form, kind) for form in others)]

    def name_forms(self, entry: Entry) -> list[Entry]:
        """The paradigm of a name that may be inflected already: its end may be an ending, or not."""
        own = self.paradigm(entry)
        is_stem_unknown = _inflects(entry) and all(form.written.startswith(entry.written) for form in own)
        for base in (entry.written[:-cut] for cut in (1, 2, 3) if is_stem_unknown):
            forms = self.paradigm(base) if len(base) > 2 and base[-1].isalpha() else []
            if entry.written in (form.written for form in forms):
                return list({form.written: form for form in (*forms, *own)}.values())
        return own

    def all_forms(self, entry: Entry | str) -> list[Entry]:
        """Whatever `paradigm` can give for the entry, and the rarer forms too."""
        entry = self._entry(entry)
        if not _inflects(entry) or self.latin.listed(entry.written):
            return [entry]
        kinds = [*self._morphology.kinds(entry.written), *(NAME_KINDS if entry.written[0].isupper() else ())]
        forms = {form: kind for kind in kinds for form in self._morphology.forms(entry.written, kind, None)}
        return [entry, *(self._inflected(entry, form, kind) for form, kind in forms.items())]

    def kinds(self, entry: Entry | str) -> list[WordKind]:
        """What the word may be, likeliest first; several only if they decline differently."""
        entry = self._entry(entry)
        if not _inflects(entry) or self.latin.listed(entry.written):
            return [WordKind.OTHER]
        kinds = self._morphology.kinds(entry.written)
        differ = len({frozenset(self._morphology.forms(entry.written, kind)) for kind in kinds}) > 1
        return kinds if differ else kinds[:1]

    def is_offensive(self, word: str) -> bool:
        return bool(self._offensive.match(self.without_optional_letters(word)))

    def vocabulary(self, which: str | Path | Sequence[Entry]) -> Vocabulary:
        """A built-in vocabulary by name, the word list at a path, or the given entries."""
        if isinstance(which, str) and which in BUILT_IN_SIZES:
            if not len(self._dictionary):
                raise TextError(
                    f"{self.folder / DICTIONARY_FILE}: no such dictionary; give a word list instead"
                )
            return Vocabulary(self._dictionary, BUILT_IN_SIZES[which], self.transcriber, self.key)
        entries = self._listed_entries(Path(which)) if isinstance(which, str | Path) else which
        readings: dict[str, list[str]] = {}
        for entry in entries:
            readings.setdefault(entry.written, []).extend(self._readings(entry))
        words = [Headword(written, list(dict.fromkeys(spoken))) for written, spoken in readings.items()]
        dictionary = Dictionary.of_words(words, map(self.log_frequency, readings), self.alphabet)
        return Vocabulary(dictionary, None, self.transcriber, self.key)

    def latin_vocabulary(self) -> Vocabulary:
        """The common words in Latin letters, which `full` has beside the dictionary."""
        listed = self.latin.words.values()
        words = [Headword(word.written, word.readings) for word in listed]
        dictionary = Dictionary.of_words(words, map(self.latin.log_frequency, listed), self.alphabet)
        return Vocabulary(dictionary, None, self.transcriber, self.key)

    @property
    def dictionary_key(self) -> str:
        """Changes with the stresses that the dictionary, and the one that loans come from, give to words."""
        rare = "" if self.inflections is None else self.inflections.key
        lent = load_language(self._loans.lender)._dictionary.key if self._loans else ""
        return self._dictionary.key + rare + lent

    @cached_property
    def inflections(self) -> Inflections | None:
        """The forms that `full` has beyond the dictionary. None is commoner than the dictionary's rarest."""
        if not (self.folder / INFLECTIONS_FILE).exists() or not len(self._dictionary):
            return None
        rarest = float(self._dictionary.log_frequency[-1])
        return Inflections.of_file(self.folder / INFLECTIONS_FILE, self.alphabet, rarest)

    @cached_property
    def _morphology(self) -> Morphology:
        return load_morphology(self.folder, self._analyser_name, self.inflections)

    @cached_property
    def _dictionary(self) -> Dictionary:
        if not (self.folder / DICTIONARY_FILE).exists():
            return Dictionary.of_words([], [], self.alphabet)
        return Dictionary.of_file(self.folder / DICTIONARY_FILE, self.alphabet)

    def _entry(self, entry: Entry | str) -> Entry:
        return self.parse_entry(entry) if isinstance(entry, str) else entry

    def _readings(self, entry: Entry) -> list[str]:
        ways = (Entry(entry.written, spoken) for spoken in self.latin.respellings(entry.spoken))
        return [reading for way in ways for reading in self._reader.readings(way)]

    def _listed_entries(self, path: Path) -> list[Entry]:
        if not os.path.exists(path):  # noqa: PTH110 (Path.exists raises on an impossible name)
            raise TextError(
                f"{path}: no such vocabulary; give {', '.join(BUILT_IN_SIZES)} or a word list's path",
                Code.NO_FILE,
                path,
            )
        entries, problems = read_word_list(path, self)
        if not entries:
            raise TextError(problems[0] if problems else f"{path}: the list is empty; write one word a line")
        return entries

    def log_frequency(self, written: str) -> float:
        found = self._dictionary.find(written)
        if not found:
            return MIDDLING_LOG_FREQUENCY
        index = min(found, key=lambda index: found[index].written != written)
        return float(self._dictionary.log_frequency[index])

    def _accented(self, written: str, spoken: str) -> str:
        place = spoken.replace(STRESS, "", spoken.count(STRESS) - 1).find(STRESS)
        if place < 0 or len(self.alphabet.vowel_places(spoken)) < 2:
            return written
        is_optional = self.without_optional_letters(written[place]) != written[place]
        return written if is_optional else written[: place + 1] + ACUTE + written[place + 1 :]

    def _inflected(self, entry: Entry, form: str, kind: WordKind) -> Entry:
        """A form in the entry's capitals. In a name, or if the dictionary lacks it, the stress stays put."""
        models = entry.written.split("-") if form.count("-") == entry.written.count("-") else [entry.written]
        parts = form.split("-", len(models) - 1)
        written = "-".join(map(_in_capitals_of, models, parts))
        if STRESS not in entry.spoken or (kind is WordKind.OTHER and self.look_up(form)):
            return Entry(written, form)
        if len(models) > 1:
            return Entry(written, "-".join(map(self.alphabet.with_stress_of, entry.spoken.split("-"), parts)))
        stem = self.alphabet.vowel_places(_shared_start(entry.written, form))
        stress = entry.spoken.find(STRESS)
        # A stress on the word's last syllable often moves to the ending, so it is left open.
        stays = stress in stem and stress < self.alphabet.vowel_places(entry.written.lower())[-1]
        return Entry(written, form[:stress] + STRESS + form[stress:] if stays else form)


def _shared_start(written: str, form: str) -> str:
    return os.path.commonprefix([written.lower(), form])  # noqa: RUF071 (words)


def _in_capitals_of(written: str, form: str) -> str:
    shared = len(_shared_start(written, form))
    return written[:shared] + form[shared:]


def _inflects(entry: Entry) -> bool:
    written = entry.written
    return (
        " " not in written and not written.isupper() and written.lower() == entry.spoken.replace(STRESS, "")
    )


def language_codes() -> list[str]:
    return sorted(path.parent.name for path in RESOURCES.glob(f"*/{SETTINGS_FILE}"))


@cache
def load_language(code: str) -> Language:
    if code not in language_codes():
        raise TextError(f"no language «{code}»; choose one of {', '.join(language_codes())}")
    return Language(RESOURCES / code)
