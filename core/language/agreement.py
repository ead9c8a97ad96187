"""Grammatical agreement between neighbouring words, from a language's agreement.txt and any morphology.

A word may be several forms at once. Each word narrows down what the next one is, as in the forward pass
of a hidden Markov model, so a preposition still governs its noun across an ambiguous adjective.
"""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from difon.core.language.datafile import Line, read_lines
from difon.core.language.language import Language
from difon.core.language.morphology import analyser
from difon.core.language.settings import SETTINGS_FILE, read_settings
from difon.core.support.errors import TextError

RULES_FILE = "agreement.txt"
_TRANSPARENT, _TRANSLUCENT = "transparent", "translucent"
_REMEMBERED_WORDS = 20_000

Form = frozenset[str]  # one reading of a word: those of its tags, spelling and lemma that the rules mention
Choices = tuple[
    frozenset[str], ...
]  # as a pattern, a form needs one of each; as a category, they are its values
Belief = dict[Form, float]


@dataclass(frozen=True)
class Rule:
    before: Choices
    word: Choices
    shared: tuple[Choices, ...]
    odds: float


class Agreement:
    def __init__(self, lines: Sequence[Line], morphology: str) -> None:
        self._morphology = morphology
        self._names: dict[str, Choices] = {}
        self._rules: list[Rule] = []
        self._spelled_tags: dict[str, re.Pattern[str]] = {}
        for line in lines:
            with line.blamed():
                self._read(line)
        patterns = [*self._names.values(), *(rule.before + rule.word for rule in self._rules)]
        self._mentioned = frozenset().union(*(choice for pattern in patterns for choice in pattern))
        self._forms = lru_cache(_REMEMBERED_WORDS)(self._parse)
        self._belief = lru_cache(_REMEMBERED_WORDS)(self._follow)
        self._rules_after = cache(self._rules_fitting)
        self._pair_odds = lru_cache(10 * _REMEMBERED_WORDS)(self._first_rule_odds)

    def odds(self, before: tuple[str, ...], word: str) -> float:
        """How many times likelier the word is here than in general."""
        return sum(self._weighed(self._belief(before), word).values())

    def _follow(self, words: tuple[str, ...]) -> Belief:
        """What the last word that matters is, given those before it."""
        if not words:
            return {}
        earlier = self._belief(words[:-1])
        weights = self._weighed(earlier, words[-1])
        total = sum(weights.values())
        belief: Belief = defaultdict(float)
        for form, weight in weights.items():
            if earlier and self._is(form, _TRANSPARENT):
                left = earlier
            elif earlier and self._is(form, _TRANSLUCENT):
                left = defaultdict(float)
                for before, share in earlier.items():
                    left[before | form] += share
            else:
                left = {form: 1.0}
            for kept, share in left.items():
                belief[kept] += share * weight / total
        return belief

    def _is(self, form: Form, name: str) -> bool:
        return any(form & value for value in self._names.get(name, ()))

    def _weighed(self, belief: Belief, word: str) -> Belief:
        forms = self._forms(word)
        if not belief:
            return forms
        return {
            form: share * sum(weight * self._pair_odds(before, form) for before, weight in belief.items())
            for form, share in forms.items()
        }

    def _first_rule_odds(self, before: Form, word: Form) -> float:
        for rule in self._rules_after(before):
            if _fits(word, rule.word) and all(_agree(before, word, category) for category in rule.shared):
                return rule.odds
        return 1.0

    def _rules_fitting(self, before: Form) -> list[Rule]:
        return [rule for rule in self._rules if _fits(before, rule.before)]

    def _parse(self, word: str) -> Belief:
        word = word.replace("\u0301", "").lower()
        tags = {word, *(tag for tag, pattern in self._spelled_tags.items() if pattern.fullmatch(word))}
        parses = analyser(self._morphology).parse(word) if self._morphology else []
        total = sum(parse.score for parse in parses)
        forms: Belief = defaultdict(float)
        for parse in parses:
            form = self._mentioned & {*parse.tag.grammemes, *tags, parse.normal_form}
            forms[form] += parse.score / total if total else 1 / len(parses)
        return forms or {self._mentioned & tags: 1.0}

    def _read(self, line: Line) -> None:
        tag, tilde, pattern = map(str.strip, line.text.partition("~"))
        if tilde:
            try:
                self._spelled_tags[tag] = re.compile(pattern)
            except re.error as error:
                raise TextError(f"{error}; mend the pattern after the ~") from None
            return
        name, equals, values = line.text.partition("=")
        if equals:
            self._names[name.strip()] = self._choices(values)
            return
        before, word, shared, log_odds = line.columns("word before", "word", "what they share", "log odds")
        try:
            categories = tuple(self._names[category] for category in shared.split())
            odds = math.exp(float(log_odds))
        except KeyError as error:
            raise TextError(f"{error} is not defined; put a line «name = values» above") from None
        except (ValueError, OverflowError):
            raise TextError(f"«{log_odds}» is no log odds; write a number such as -2.5") from None
        self._rules.append(Rule(self._choices(before), self._choices(word), categories, odds))

    def _choices(self, text: str) -> Choices:
        """Terms apart by spaces, each a list apart by slashes, where a defined name means all its values."""
        return tuple(
            frozenset().union(
                *(value for name in term.split("/") for value in self._names.get(name, [{name}]))
            )
            for term in text.split()
        )


def _fits(form: Form, pattern: Choices) -> bool:
    return not any(map(form.isdisjoint, pattern))


def _agree(one: Form, other: Form, category: Choices) -> bool:
    """A form that lacks the category, as a plural adjective lacks gender, agrees with any."""
    values = [{index for index, value in enumerate(category) if form & value} for form in (one, other)]
    return not all(values) or bool(values[0] & values[1])


@cache
def load_agreement(language: Language) -> Agreement | None:
    """None for a language that has no rules."""
    path, morphology = language.folder / RULES_FILE, read_settings(language.folder / SETTINGS_FILE).morphology
    return Agreement(read_lines(path), morphology) if path.exists() else None
