"""Punctuation from the words alone, when no sentence model has heard them. A doubtful sign is left out."""

import re
from functools import cache

from difon.core.dictation.commands.grammar import fits, load_grammar
from difon.core.dictation.commands.parsing import PHRASES_FILE
from difon.core.language.language import Language
from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_toml

_GOVERNING = ("VERB", "INFN", "GRND", "PRED", "ADJS", "PRTS", "correlative")


class SignRules:
    """`sentence` is the text from the sentence's start to the place in question, and `coming` follows it."""

    def __init__(self, language: Language) -> None:
        path = language.folder / "dictation" / PHRASES_FILE
        table = read_toml(path).get("punctuation", {})

        def any_of(name: str, ending: str = r"(?![\w-])") -> re.Pattern[str]:
            try:
                return re.compile(rf"(?<![\w-])(?:{'|'.join(table.get(name) or ['(?!)'])}){ending}")
            except re.error as error:
                raise TextError(f"{path}: {name}: {error}; mend the pattern") from None

        self._comma_before = any_of("comma_before")
        self._comma_before_clause = any_of("comma_before_clause")
        self._comma_after = any_of("comma_after", r"\Z")
        self._reply = any_of("reply", r"\Z")
        self._never_before = any_of("never_before")
        self._never_between = any_of("never_between")
        self._unfinished_after = any_of("unfinished_after", r"\Z")
        self._goes_on_with = any_of("goes_on_with")
        self._statement = any_of("statement", r"\Z")
        self._question = any_of("question")
        self._question_if_simple = any_of("question_if_simple")
        self._language = language
        self._grammar = load_grammar(language)

    def needs_comma(self, sentence: str, coming: str) -> bool:
        sentence, coming = self._folded(sentence), self._folded(coming)
        if self._never_before.match(coming) or self._never_between.search(f"{sentence} _ {coming}"):
            return False
        if self._comma_after.search(sentence):
            return True
        if self._reply.match(sentence) and self._grammar.has(coming.partition(" ")[0], "NPRO nomn"):
            return True
        if self.is_unfinished(sentence):
            return False
        if opening := self._comma_before_clause.match(coming):
            has, following = self._grammar.has, "".join(coming[opening.end() :].split()[:1])
            # An infinitive makes no clause: «есть где жить».
            is_clause = not (self._never_before.match(following) or has(following, "INFN"))
            return is_clause and has(sentence.rpartition(" ")[2], *_GOVERNING)
        return bool(self._comma_before.match(coming))

    def is_unfinished(self, sentence: str) -> bool:
        return bool(self._unfinished_after.search(self._folded(sentence)))

    def goes_on_with(self, coming: str) -> bool:
        return bool(self._goes_on_with.match(self._folded(coming)))

    def closing_sign(self, sentence: str) -> str:
        """A question word also opens a subordinate clause, so it counts only in a sentence of one clause."""
        sentence = self._folded(sentence)
        if self.is_unfinished(sentence):
            return ""
        if self._statement.search(sentence):
            return "."
        is_question = self._question.search(sentence) or (
            self._question_if_simple.search(sentence) and self._predicates(sentence) < 2
        )
        return "?" if is_question else "."

    def _predicates(self, sentence: str) -> int:
        """Up to a subordinate clause. Those that «и» joins count as one, and so do «нужно будет уйти»."""
        has, count, is_joined = self._grammar.has, 0, False
        for match in re.finditer(r"(, )?([\w-]+)", sentence):
            word, likeliest = match[2], self._grammar.forms(match[2])[0]
            if count and match[1] and has(word, "introducing"):
                break
            count += fits(likeliest, "impr")  # an order has a clause of its own: «кому надо, берите»
            is_infinitive = has(word, "INFN") and not count and not has(word, "NOUN")
            if has(word, "VERB", "PRED") or fits(likeliest, "ADJS", "PRTS") or is_infinitive:
                count += not (has(word, "auxiliary") or (count and is_joined))
            is_joined = has(word, "joining") or (is_joined and has(word, "PRCL", "ADVB"))
        return count

    def _folded(self, text: str) -> str:
        return self._language.without_optional_letters(text.lower())


load_sign_rules = cache(SignRules)
