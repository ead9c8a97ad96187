"""All the forms of a word: from the analyser that a language's settings name, or else from its suffixes."""

from functools import cache
from pathlib import Path
from typing import Any, Protocol

from difon.core.language.inflections import Inflections
from difon.core.language.names import NAME_KINDS, NAMES_FILE, Names, WordKind
from difon.core.language.suffixes import SUFFIXES_FILE, Suffixes
from difon.core.support.errors import TextError

# Forms that the dictionary lists for recognising old or careless text, and nobody wants written.
_UNWANTED_TAGS = frozenset({"Erro", "Dist", "Arch", "Abbr", "Infr"})
NAME_TAGS = frozenset({"Name", "Surn", "Patr", "Geox", "Orgn", "Trad"})
_TAG_OF = {WordKind.SURNAME: "Surn", WordKind.FIRST_NAME: "Name", WordKind.PLACE: "Geox"}
_SUFFIXED_FORMS = 100  # the commonest of thousands; they are nineteen in twenty of a noun's uses


class Morphology(Protocol):
    def kinds(self, word: str) -> list[WordKind]:
        """What the word may be, likeliest first."""

    def forms(self, word: str, kind: WordKind, most: int | None = _SUFFIXED_FORMS) -> list[str]:
        """In small letters. An unknown word's are guessed. `most` limits chains of suffixes."""


def load_morphology(folder: Path, setting: str, inflections: Inflections | None) -> Morphology:
    if setting:
        return _Analysed(analyser(setting), Names(path) if (path := folder / NAMES_FILE).exists() else None)
    return _Suffixed(Suffixes(path) if (path := folder / SUFFIXES_FILE).exists() else None, inflections)


@cache
def analyser(morphology: str) -> Any:
    library, _, language = morphology.partition(":")
    if library != "pymorphy3":
        raise TextError(f"unknown morphology «{morphology}»; write pymorphy3:CODE, or leave the setting out")
    import pymorphy3

    return pymorphy3.MorphAnalyzer(lang=language)


class _Analysed:
    def __init__(self, analyser: Any, names: Names | None) -> None:
        self._analyser = analyser
        self._names = names

    def kinds(self, word: str) -> list[WordKind]:
        if (names := self._names) is None or not word[0].isupper():
            return [WordKind.OTHER]
        weights = {kind: names.weight(word.lower(), kind) for kind in NAME_KINDS}
        likeliest = sorted(filter(weights.get, weights), key=lambda kind: -weights[kind])
        tags = [parse.tag for parse in self._known(word)]
        if listed := [kind for kind in likeliest if any({_TAG_OF[kind], "nomn"} in tag for tag in tags)]:
            return listed
        if any(NAME_TAGS & tag.grammemes for tag in tags):  # a firm, or a name that is already inflected
            return [WordKind.OTHER]
        is_noun = any({"NOUN", "nomn"} in tag for tag in tags)
        return [WordKind.OTHER, *likeliest] if is_noun or not likeliest else likeliest

    def forms(self, word: str, kind: WordKind, most: int | None = _SUFFIXED_FORMS) -> list[str]:
        if self._names is None or kind is WordKind.OTHER:
            return _lexeme(max(self._analyser.parse(word), key=lambda parse: _fit(parse, word)))
        # The dictionary knows which vowels drop out, but it errs on hyphens and lacks some surnames' plurals.
        if kind is not WordKind.SURNAME and "-" not in word:
            for parse in self._known(word):
                if {_TAG_OF[kind], "nomn"} in parse.tag:
                    return _lexeme(parse)
        return self._names.forms(word.lower(), kind)

    def _known(self, word: str) -> list[Any]:
        return [parse for parse in self._analyser.parse(word) if parse.is_known]


def _fit(parse: Any, word: str) -> tuple[bool, bool]:
    is_name = bool(NAME_TAGS & parse.tag.grammemes)
    return is_name == word[0].isupper(), "nomn" in parse.tag or parse.word == parse.normal_form


def _lexeme(parse: Any) -> list[str]:
    return [form.word for form in parse.lexeme if not _UNWANTED_TAGS & form.tag.grammemes]


class _Suffixed:
    """Names take the suffixes of any noun, so there is nothing to ask about them."""

    def __init__(self, suffixes: Suffixes | None, inflections: Inflections | None) -> None:
        self._suffixes = suffixes
        self._inflections = inflections

    def kinds(self, word: str) -> list[WordKind]:
        return [WordKind.OTHER]

    def forms(self, word: str, kind: WordKind, most: int | None = _SUFFIXED_FORMS) -> list[str]:
        if (known := self._inflections) is not None:
            for stem, ending in known.find(word):
                if known.word(stem, ending).written[0] == word[0]:
                    endings = known.endings_of(stem)[:most]
                    return [known.word(stem, each).written.lower() for each in endings]
        if self._suffixes is None or (new := self._suffixes.stem_of(word)) is None:
            return []
        return [
            self._suffixes.form(new.text, chain)
            for chain in self._suffixes.chains(new.state, most or _SUFFIXED_FORMS)
        ]
