"""What is said as several words and written as one thing: «кто-то», yandex.ru, initials, «Чёрное море»."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import dropwhile
from typing import Any

from difon.core.dictation.commands.grammar import load_grammar
from difon.core.language.datafile import STRESS
from difon.core.language.language import Language
from difon.core.language.numerals import load_numerals
from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_toml

_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")
_START, _END = r"(?<![\w@-])", r"(?![\w-])"


@dataclass(frozen=True)
class Rewrite:
    """`text` takes the place of the characters from `start` up to `end`."""

    start: int
    end: int
    text: str
    guessed: bool = False  # its spelling may well be another


class Compounds:
    """Each finder takes a text as it was dictated, and gives its rewrites in order."""

    def __init__(self, language: Language, table: dict[str, Any], abbreviations: Sequence[str]) -> None:
        def any_of(patterns: Sequence[str]) -> str:
            return f"(?:{'|'.join(sorted(patterns, key=len, reverse=True) or ['(?!)'])})"

        def by_wording(entries: dict[str, str]) -> dict[str, str]:
            return {
                said.strip(): written for written, wordings in entries.items() for said in wordings.split("|")
            }

        self._language = language
        self._grammar = load_grammar(language)
        self.finders = (self._addresses, self._initials, self._hyphenated, self._names)

        web = table["web"]
        self._sites, self._zones = by_wording(web["sites"]), by_wording(web["zones"])
        self._latin = str.maketrans(web["latin"])
        self._cue = re.compile(rf"{_START}{any_of(web['cues'].split())}:? \Z")
        self._common_zones = web["common_zones"].split()
        self._address = re.compile(
            rf"{_START}(?P<www>{any_of(web['www'])}\. )?"
            rf"(?:(?:(?P<given>\w+)\. )?(?P<user>[^\W\d]+(?: ?\d+)?) {any_of(web['at'])} )?"
            rf"(?P<site>{any_of([*self._sites])}|\w+(?:-\w+)*)"
            rf"(?P<zones>(?:\. ?{any_of([*self._zones, *web['zones']])}{_END})+)"
        )

        alphabet = language.alphabet
        self._letters = {alphabet.spelled_out(each).replace(STRESS, ""): each for each in alphabet.letters}
        self._letters |= by_wording(table["letters"]) | {each: each for each in alphabet.letters}
        letter = any_of([*self._letters])
        self._letter_row = re.compile(rf"{_START}({letter})\.(?: ({letter})\.)?")
        self._abbreviations = abbreviations

        self._least_log_odds = table["hyphens"]["least_log_odds"]
        self._joined = re.compile(any_of(table["hyphens"]["joined"]))
        self._apart = re.compile(any_of(table["hyphens"]["apart"]))

        self._proper = [name.strip() for name in table["names"].replace("\n", ",").split(",") if name.strip()]
        shapes = (f"({self._folded(name).replace('*', table['ending'])})" for name in self._proper)
        self._name = re.compile(f"{_START}(?:{'|'.join(shapes)}){_END}")

    def _addresses(self, text: str) -> Iterator[Rewrite]:
        """A known site is written in Latin letters, and any other as it was heard."""
        folded = self._folded(text)
        for found in self._address.finditer(folded):
            said = [zone.strip() for zone in found["zones"].split(".")[1:]]
            zones = [self._zones.get(zone, zone) for zone in said]
            site = self._sites.get(found["site"], found["site"])
            is_latin = site.isascii() and not site.isdigit() and zones[-1].isascii()
            if not is_latin and said[0] in self._common_zones:  # «спросил точка нет»
                continue
            start, user = found.start(), f"{found['user']}@" if found["user"] else ""
            if found["given"] and (not start or self._cue.search(folded[:start])):
                user = f"{found['given']}.{user}"
            elif found["given"]:  # the end of the sentence before
                start = found.start("user")
            host = [site, *zones] if is_latin else [found["site"], *said]
            heard = ("www." if found["www"] else "") + (user + ".".join(host)).replace(" ", "")
            written = heard.translate(self._latin) if is_latin else heard
            yield Rewrite(start, found.end(), written, zones[-1].isascii() and not heard.isascii())

    def _initials(self, text: str) -> Iterator[Rewrite]:
        """Two letters with full stops, unless they abbreviate («т. д.»), or one beside a surname."""
        has = self._grammar.has
        for found in self._letter_row.finditer(self._folded(text)):
            letters = [self._letters[said] for said in found.groups() if said]
            before, after = text[: found.start()].split()[-1:], text[found.end() :].split()[:1]
            by_surname = any(word.istitle() and has(word, "Surn") for word in before + after)
            if len(letters) == 1 and (not by_surname or has(found[1], "NPRO")):
                continue
            is_short = not by_surname and all(letter in self._abbreviations for letter in letters)
            written = " ".join(f"{letter}." for letter in letters)
            if not (is_short and written == found[0]):
                yield Rewrite(*found.span(), written if is_short else written.upper())

    def _hyphenated(self, text: str) -> Iterator[Rewrite]:
        words, done = list(_WORD.finditer(text)), 0
        for first in range(len(words)):
            for parts in (words[first : first + 3], words[first : first + 2]):
                start, end = parts[0].start(), parts[-1].end()
                said = [part[0] for part in parts]
                if len(said) < 2 or start < done or text[start:end] != " ".join(said):
                    continue
                following = re.split(r"[^\w -]", text[end:], maxsplit=1)[0].split()
                if (written := self._with_hyphens(said)) and not self.stands_apart(said, following):
                    yield Rewrite(start, done := end, written)

    def stands_apart(self, parts: Sequence[str], following: Sequence[str]) -> bool:
        """Whether the last part describes a noun that follows: «по новому адресу», «сказал что то платье»."""
        grammar = self._grammar
        is_conjunction = grammar.has(parts[0], "CONJ") and parts[0].islower()  # not at a sentence's start
        if not (grammar.has(parts[0], "PREP") or is_conjunction):
            return False
        nouns = dropwhile(
            lambda word: grammar.agrees(parts[-1], word, "ADJF") and grammar.has(word, "ADJF"), following
        )
        noun = next(nouns, "")
        return grammar.agrees(noun, parts[-1], "NOUN") and grammar.agrees(parts[-1], noun, "ADJF")

    def _with_hyphens(self, parts: Sequence[str]) -> str:
        folded, numerals = self._folded(" ".join(parts)), load_numerals(self._language)
        if self._apart.fullmatch(folded) or all(numerals.term(part).numeral for part in parts):
            return ""
        language, written = self._language, "-".join(parts)
        log_odds = language.log_frequency(written) - sum(map(language.log_frequency, parts))
        if (known := language.listed(written)) and log_odds > self._least_log_odds:
            return known[0].written if known[0].written[0].isupper() else written
        return written if self._joined.fullmatch(folded) else ""

    def _names(self, text: str) -> Iterator[Rewrite]:
        for found in self._name.finditer(self._folded(text)):
            models = self._proper[(found.lastindex or 1) - 1].split()
            words = zip(text[found.start() : found.end()].split(), models, strict=True)
            written = (word[0].upper() + word[1:] if model[0].isupper() else word for word, model in words)
            yield Rewrite(*found.span(), " ".join(written))

    def _folded(self, text: str) -> str:
        """As long as the text, letter for letter."""
        return self._language.without_optional_letters("".join(letter.lower()[0] for letter in text))


@cache
def load_compounds(language: Language) -> Compounds:
    folder = language.folder / "dictation"
    abbreviations = read_toml(folder / "typography.toml").get("abbreviations", "").split()
    try:
        return Compounds(language, read_toml(folder / "compounds.toml"), abbreviations)
    except KeyError as error:
        raise TextError(f"{folder / 'compounds.toml'}: {error} is missing; add it") from None
    except re.error as error:
        raise TextError(f"{folder / 'compounds.toml'}: {error}; mend the pattern") from None
