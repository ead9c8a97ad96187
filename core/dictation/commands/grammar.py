"""What a word can be: its tags from the language's morphology, and its classes from grammar.toml."""

import re
from functools import cache, lru_cache

from difon.core.language.language import Language
from difon.core.language.morphology import NAME_TAGS, analyser
from difon.core.language.settings import SETTINGS_FILE, read_settings
from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_toml

Form = frozenset[str]  # one reading of a word: OpenCorpora's tags and the names of its classes

_CASES = frozenset({"nomn", "gent", "datv", "accs", "ablt", "loct"})
_CATEGORIES = (_CASES, frozenset({"sing", "plur"}), frozenset({"masc", "femn", "neut"}))
_LEAST_SHARE = 0.04  # of a word's uses; a rarer reading is ignored, unless it is a pronoun
_SHORTEST_GUESSED = 7  # letters; the ending of a shorter unknown word tells too little
_REMEMBERED_WORDS = 4096


class Grammar:
    """In a language with no morphology a word has one form, which holds only its classes."""

    def __init__(self, language: Language) -> None:
        path = language.folder / "dictation" / "grammar.toml"
        try:
            self._classes = {
                name: re.compile("|".join(words.split())) for name, words in read_toml(path).items()
            }
        except (re.error, AttributeError) as error:
            raise TextError(f"{path}: {error}; give each class regular expressions in one string") from None
        self.language = language
        self._morphology = read_settings(language.folder / SETTINGS_FILE).morphology
        self.forms = lru_cache(_REMEMBERED_WORDS)(self._forms)

    def has(self, word: str, *patterns: str) -> bool:
        """Whether a form of the word has all the tags of one of the patterns, such as "NOUN gent"."""
        return any(fits(form, *patterns) for form in self.forms(word))

    def agrees(self, word: str, other: str, *patterns: str) -> bool:
        """Whether `word`, in a form that fits a pattern, shares case, number and gender with `other`."""
        forms = [form for form in self.forms(word) if fits(form, *patterns)]
        return any(agree(form, each) for form in forms for each in self.forms(other))

    def can_be_name(self, word: str) -> bool:
        known = [each.written for each in self.language.look_up(word)]
        return not known or not all(map(str.islower, [word, *known])) or self.has(word, *NAME_TAGS)

    def _forms(self, word: str) -> tuple[Form, ...]:
        """Likeliest first."""
        parses = analyser(self._morphology).parse(word) if self._morphology and word else []
        known = [parse for parse in parses if parse.is_known or len(word) >= _SHORTEST_GUESSED]
        return tuple(
            self._classes_of(word, parse.normal_form) | parse.tag.grammemes
            for parse in known
            if parse.score >= min(_LEAST_SHARE, known[0].score) or "Apro" in parse.tag
        ) or (self._classes_of(word),)

    def _classes_of(self, *spellings: str) -> Form:
        folded = [self.language.fold(spelling) for spelling in spellings]
        return frozenset(name for name, words in self._classes.items() if any(map(words.fullmatch, folded)))


def fits(form: Form, *patterns: str) -> bool:
    return any(form.issuperset(pattern.split()) for pattern in patterns)


def agree(one: Form, other: Form) -> bool:
    """A form that lacks a category, as a verb lacks case, agrees with any."""
    return all(one & other & values or not (one & values and other & values) for values in _CATEGORIES)


load_grammar = cache(Grammar)
