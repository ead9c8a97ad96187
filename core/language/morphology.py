"""All the forms of a word, from the analyser that a language's settings name."""

from functools import cache
from typing import Any

from difon.core.errors import TextError

# Forms that the dictionary lists for recognising old or careless text, and nobody wants written.
_UNWANTED_TAGS = frozenset({"Erro", "Dist", "Arch", "Abbr", "Infr"})
_NAME_TAGS = frozenset({"Name", "Surn", "Patr", "Geox", "Orgn", "Trad"})


def inflected_forms(morphology: str, word: str) -> list[str]:
    """The forms of the word's likeliest lexeme, the word first; an unknown word's are guessed."""
    if not morphology:
        return [word.lower()]

    def fit(parse: Any) -> tuple[bool, bool]:
        is_name = bool(_NAME_TAGS & parse.tag.grammemes)
        return is_name == word[0].isupper(), "nomn" in parse.tag or parse.word == parse.normal_form

    lexeme = max(analyser(morphology).parse(word), key=fit).lexeme
    forms = [form.word for form in lexeme if not _UNWANTED_TAGS & form.tag.grammemes]
    return list(dict.fromkeys([word.lower(), *forms]))


@cache
def analyser(morphology: str) -> Any:
    library, _, language = morphology.partition(":")
    if library != "pymorphy3":
        raise TextError(f"unknown morphology «{morphology}»; write pymorphy3:CODE, or leave the setting out")
    import pymorphy3

    return pymorphy3.MorphAnalyzer(lang=language)
