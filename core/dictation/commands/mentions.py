"""Telling when a command's name inside a phrase is only a word: «где ближайшая точка выдачи».

A command stands outside the sentence. A name that has a place in the sentence's grammar is part of it.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import dropwhile, takewhile

from difon.core.dictation.commands.actions import PAIRING, Action, Verb
from difon.core.dictation.commands.grammar import Grammar, fits

_MODIFIER = ("ADJF", "PRTF", "determiner")
_PREDICATE = ("VERB", "ADJS", "PRTS")
_NOMINATIVE = ("NOUN nomn", "NPRO nomn")
_NUMERAL = ("NUMR", "Anum")
_ADVERB = ("ADVB", "PRCL")
_SENTENCE_END = re.compile(r"[.!?…\n]")
_NOTHING_TO_END = re.compile(r"[\n,!?:;] *\Z")
_TOKEN = re.compile(r"\w+(?:-\w+)*|\S")
_NEAR = 4  # words


@dataclass(frozen=True)
class Occurrence:
    """A command's name in a phrase. A pause or another command parts it from the words beyond."""

    name: Sequence[str]
    action: Action
    text: str  # all that stands before it, with its signs
    before: Sequence[str]  # the words said up to it
    after: Sequence[str]  # and on from it
    later: Sequence[Action]  # the other commands named in the rest of the phrase
    after_pause: str  # the word beyond a pause that follows it at once


def is_mention(occurrence: Occurrence, grammar: Grammar) -> bool:
    return _Judge(occurrence, grammar).is_mention()


class _Judge:
    def __init__(self, occurrence: Occurrence, grammar: Grammar) -> None:
        self._it = occurrence
        self._grammar = grammar
        self._has = grammar.has
        self._previous, self._next = "".join(occurrence.before[-1:]), "".join(occurrence.after[:1])
        self._noun = next((word for word in occurrence.name if self._has(word, "NOUN")), occurrence.name[-1])
        self._is_pair = occurrence.action.verb in PAIRING
        self._is_everyday = self._has(self._noun, "everyday")
        tokens = _TOKEN.findall(_SENTENCE_END.split(occurrence.text)[-1])
        self._sentence = list(dropwhile(self._modifies, reversed(tokens)))  # nearest first

    def is_mention(self) -> bool:
        it, has = self._it, self._has
        if not (it.before or it.after) or self._has_partner() or self._links_neighbours():
            return False
        if it.action.verb is Verb.NEXT or has(it.name[0], "PREP"):
            return self._is_adverbial()
        if it.action.argument == " ":  # words get their spaces anyway
            return bool(it.before) or (bool(it.after) and not it.text[-1:].strip())
        if has(it.name[0], "INFN"):
            return has(self._previous, "modal")
        return (
            self._ends_nothing()
            or self._is_governed()
            or self._is_modified()
            or self._is_subject()
            or self._has_complement()
            or self._precedes_its_head()
        )

    def _has_partner(self) -> bool:
        """It closes a pair that is open, or opens one that the phrase closes."""
        signs = self._it.action.argument
        closed_later = any(each.argument == signs and each.verb is not Verb.OPEN for each in self._it.later)
        return self._is_pair and (closed_later or self._it.action.open_pairs(self._it.text) > 0)

    def _links_neighbours(self) -> bool:
        """«первом тире втором», «из дефис за»."""
        previous, following = self._previous, self._next
        if self._it.action.argument == "-" and self._grammar.language.look_up(f"{previous}-{following}"):
            return True
        return self._has(previous, *_NUMERAL) and self._has(following, *_NUMERAL)

    def _is_adverbial(self) -> bool:
        """«пишется без пробела», «врач с большой буквы»: it tells how, and has no name to act on."""
        it, has = self._it, self._has
        following = self._next or it.after_pause
        if following and it.action.argument == "capital" and self._grammar.can_be_name(following):
            return False
        if has(self._next, "writing 3per", "postposed") or any(
            has(word, "writing") for word in it.before[-_NEAR:]
        ):
            return True
        if it.action.verb is not Verb.NEXT or not it.before:
            return False
        if not following:
            return not it.later or it.later[0].verb is Verb.WRITE
        is_praise = it.action.argument == "capital" and has(self._previous, "NOUN anim")
        return is_praise and not has(self._next, "NOUN", "ADJF")

    def _ends_nothing(self) -> bool:
        """«точка находится здесь» at the start of a line; «у них точка на рынке»."""
        it, has = self._it, self._has
        if it.after and _NOTHING_TO_END.search(it.text):
            return it.action.argument in (".", ",") or (self._is_everyday and self._predicate_follows("intr"))
        only_opened = self._is_everyday and it.before and all(has(word, "existence") for word in it.before)
        has_clause = any(has(word, *_PREDICATE, "NPRO nomn") for word in it.after)
        return bool(only_opened) and has(self._next, "PREP") and not has_clause and self._has_room()

    def _is_governed(self) -> bool:
        """«в тире», «не убирай кавычки», «прочитал пятый абзац»."""
        it, has, noun = self._it, self._has, self._noun
        if all("nomn" in form for form in self._grammar.forms(noun)):
            return False
        rest = list(dropwhile(self._modifies, reversed(it.before)))
        if rest and has(rest[0], "PREP"):
            if self._is_pair:  # a title in quotes often follows a preposition
                return any(has(word, "editing", "moving") for word in rest[: _NEAR + 1])
            return has(rest[0], "preposition")
        verb = next(dropwhile(lambda word: has(word, *_ADVERB), rest), "")
        if not has(verb, "tran") or has(verb, "speech"):
            return False
        if has(verb, "editing"):
            return it.action.argument not in ".!?…:" or has(verb, "impr") or has(self._next, "PREP")
        is_modified = len(rest) < len(it.before)
        if self._is_pair:
            return has(self._next, "PREP") and not is_modified
        return self._is_everyday and (is_modified or has(verb, "impr") or has(self._next, "PREP"))

    def _modifies(self, word: str) -> bool:
        """Before «тире» or «запятая», most adjectives stand for themselves: «главное тире здоровье»."""
        kinds = _MODIFIER if self._is_everyday else ("determiner", "ADJF describing", "ADJF loct")
        stands_alone = not self._is_everyday and self._has(word, "substantive", "Anum")
        return self._grammar.agrees(word, self._noun, *kinds) and not (
            stands_alone or self._has(word, "introducing")
        )

    def _is_modified(self) -> bool:
        """«это важная точка», but not «погода хорошая точка», where the adjective has a noun already."""
        has, previous = self._has, self._previous
        if not self._modifies(previous):
            return False
        if has(previous, "ADJF") and not self._grammar.agrees(previous, self._noun, "nomn"):
            return False
        if has(previous, "determiner"):
            return not any(self._grammar.agrees(word, self._noun, "NOUN nomn") for word in self._sentence[:1])
        if not previous.islower() or self._has_other_subject() or not self._has_room():
            return False
        if not self._is_everyday or has(previous, "Apro", "Anum", "describing"):
            return True
        # «очень тёплая точка» may be all of a sentence about something named earlier.
        clause = takewhile(str.isalpha, self._sentence)
        return (
            any(has(word, "introducing", "PREP", *_PREDICATE) for word in clause)
            or has(self._next, "PREP", "COMP")
            or self._predicate_follows(*_PREDICATE)
        )

    def _is_subject(self) -> bool:
        """«здесь нужна запятая», «кавычки тут не нужны»."""
        has = self._has
        if self._has_other_subject():
            return False
        before = list(
            dropwhile(lambda word: has(word, "PRCL") or self._modifies(word), reversed(self._it.before))
        )
        if before and self._grammar.agrees(before[0], self._noun, "presence", "standing"):
            return has(before[0], "presence") or any(has(word, "place") for word in before[1:3])
        starts_clause = not self._it.before or has(self._previous, "CONJ")
        return starts_clause and self._predicate_follows("presence", "ADJF describing nomn")

    def _has_complement(self) -> bool:
        """«точка выдачи», but not «пришёл точка денег нет» or «спасибо точка удачи»."""
        has = self._has
        after = list(dropwhile(lambda word: has(word, "ADJF gent") and not has(word, "Apro"), self._it.after))
        if not (
            after
            and has(self._noun, "complemented")
            and fits(self._grammar.forms(after[0])[0], "NOUN inan gent")
        ):
            return False
        if (
            has(after[0], "ADVB", "Fixd", "NUMR", "wish")
            or has(self._next, "wish")
            or has(self._previous, "Abbr")
        ):
            return False
        near = list(takewhile(lambda word: not has(word, "CONJ") or has(word, "PRCL"), after[1 : _NEAR + 1]))
        if any(has(word, "quantity") or self._disagrees(word) for word in near) or has(
            "".join(near[:1]), "NUMR"
        ):
            return False
        if self._has_room() or self._predicate_follows(*_PREDICATE, skipping=("gent",)):
            return True
        only_genitive = all("gent" in form for form in self._grammar.forms(after[0]))
        if self._modifies(self._previous):
            return only_genitive or not self._has_other_subject()
        return only_genitive and not self._it.before

    def _precedes_its_head(self) -> bool:
        """In a head-final language: «жаңа жол керек», «ауылға жаңа жол биыл салынды»."""
        it, has = self._it, self._has
        if has(self._next, "postposed"):
            return True
        if has(self._previous, "final") or (not it.before and it.text.strip()[-1:].isalnum()):
            return False
        ends_clause = has(self._next, "existential") and all(has(word, "final") for word in it.after[1:2])
        if ends_clause and (self._is_everyday or self._is_pair or has(self._previous, "place")):
            return True
        has_predicate = any(has(word, "final") for word in it.after) and it.action not in it.later
        is_inside = has(self._previous, "dependent") or not it.text.strip()
        return has(self._noun, "common") and has_predicate and is_inside

    def _has_room(self) -> bool:
        """Whether the clause so far could take the name as its subject."""
        clause = list(takewhile(str.isalnum, self._sentence))
        for word, earlier in zip(clause, [*clause[1:], ""], strict=False):
            if self._has(word, "introducing"):
                break
            likeliest = self._grammar.forms(word)[0]
            is_subject = fits(likeliest, *_NOMINATIVE, "NOUN inan accs") and not self._has(
                earlier, "PREP", "tran"
            )
            if is_subject or self._disagrees(word) or fits(likeliest, "INTJ", "PRED"):
                return False
        return True

    def _has_other_subject(self) -> bool:
        sentence = takewhile(lambda word: not self._has(word, "introducing"), self._sentence)
        return any(self._grammar.agrees(word, self._noun, *_NOMINATIVE) for word in sentence)

    def _predicate_follows(self, *patterns: str, skipping: Sequence[str] = ()) -> bool:
        """It agrees with the name, and has no other subject."""
        has, agrees = self._has, self._grammar.agrees
        rest = list(dropwhile(lambda word: has(word, *_ADVERB, *skipping), self._it.after))
        if not rest or not agrees(rest[0], self._noun, *patterns) or self._disagrees(rest[0]):
            return False
        return not any(fits(self._grammar.forms(word)[0], *_NOMINATIVE) for word in rest[1:_NEAR])

    def _disagrees(self, word: str) -> bool:
        """Whether it is a predicate that needs another subject than the name."""
        likeliest = self._grammar.forms(word)[0]
        if not fits(likeliest, *_PREDICATE):
            return False
        return fits(likeliest, "1per", "2per", "impr") or not self._grammar.agrees(
            word, self._noun, *_PREDICATE
        )
