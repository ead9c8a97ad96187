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
_OBJECT = ("NOUN accs", "NPRO accs", "Apro accs")
_NUMERAL = ("NUMR", "Anum")
_ADVERB = ("ADVB", "PRCL")
_SENTENCE_END = re.compile(r"[.!?…\n]")
_NOTHING_TO_END = re.compile(r"[\n,!?:;] *\Z")
_TOKEN = re.compile(r"\w+(?:-\w+)*|\S")
_QUOTE = "«"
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


def awaits_infinitive(words: Sequence[str], grammar: Grammar) -> bool:
    """Whether they break off as «придётся срочно» and «прошу вас» do."""
    for word in reversed(words):
        if grammar.has(word, "modal", "intending"):
            return True
        if not grammar.has(word, *_ADVERB, "NPRO", "auxiliary"):
            break
    return False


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
        self._clause = list(takewhile(str.isalnum, self._sentence))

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
            self._has_nothing_to_mark()
            or self._is_introduced()
            or self._is_governed()
            or self._is_object()
            or self._is_modified()
            or self._follows_its_predicate()
            or self._precedes_its_predicate()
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
        verb = next(dropwhile(lambda word: has(word, "auxiliary"), it.after), "")
        if has(verb, "writing 3per", "writing PRTS", "postposed") or self._any_before("writing"):
            return True
        if it.action.verb is not Verb.NEXT or not it.before:
            return False
        if has(self._next, "joining", "existential") or self._any_before("lettering"):
            return True
        if not following:
            return not it.later or it.later[0].verb is Verb.WRITE
        is_praise = it.action.argument == "capital" and has(self._previous, "NOUN anim")
        is_apposition = self._grammar.agrees(self._next, self._previous, "NOUN", "ADJF")
        return is_praise and not (is_apposition or has(self._next, "NOUN gent", "ADJF gent"))

    def _any_before(self, *patterns: str) -> bool:
        return any(self._has(word, *patterns) for word in self._it.before[-_NEAR - 1 :])

    def _has_nothing_to_mark(self) -> bool:
        """«точка находится здесь» at the start of a line; «он носит скобки точка»."""
        it, sign = self._it, self._it.action.argument
        if self._is_pair and not (it.after or it.after_pause):
            return any(later.argument in (".", ",", "?", "!") for later in it.later[:1])
        if not (it.after and _NOTHING_TO_END.search(it.text)):
            return False
        if sign in (".", ",") or (sign in ";:!?%-" and it.text.endswith("\n")):
            return True
        return self._is_everyday and self._predicate_follows("intr")

    def _is_introduced(self) -> bool:
        """With no verb: «у них точка на рынке», «зачем тут кавычки»."""
        it, has = self._it, self._has
        only_opened = bool(it.before) and all(has(word, "existence", "asking") for word in it.before)
        if only_opened and len(it.before) > 1 and has(it.before[0], "asking") and not it.after:
            return it.action.argument not in ".?!…"  # or it may be all of the question
        if not self._is_everyday or any(has(word, *_PREDICATE, "NPRO nomn") for word in it.after):
            return False
        return (only_opened or self._any_before("being")) and has(self._next, "PREP") and self._has_room()

    def _head(self) -> list[str]:
        """The words before the name and its modifiers, nearest first; none if only a subject has its form."""
        if all("nomn" in form for form in self._grammar.forms(self._noun)):
            return []
        return list(dropwhile(self._modifies, reversed(self._it.before)))

    def _is_governed(self) -> bool:
        """«в тире», «возьми название в кавычки»."""
        has, word = self._has, "".join(self._head()[:1])
        if self._it.action.argument.startswith(_QUOTE):  # a title often follows a preposition
            return has(word, "PREP") and self._any_before("editing", "moving")
        return has(word, "PREP" if self._is_pair else "preposition")

    def _is_object(self) -> bool:
        """«не убирай кавычки», «прочитал пятый абзац»."""
        it, has, head = self._it, self._has, self._head()
        verb = next(dropwhile(lambda word: has(word, *_ADVERB), head), "")
        if not has(verb, "tran"):
            return False
        if has(verb, "editing"):
            return it.action.argument not in ".!?…:" or has(verb, "impr") or has(self._next, "PREP")
        lacks_object = not any(has(word, *_OBJECT) for word in self._ungoverned())
        if has(self._noun, "passage") and has(verb, "reading"):
            return lacks_object or has(self._next, "PREP")
        if has(verb, "speech"):
            return False
        is_modified = len(head) < len(it.before)
        if it.action.argument.startswith(_QUOTE):  # a title is often an object
            return has(self._next, "PREP") and not is_modified
        if self._is_pair:
            return lacks_object
        return self._is_everyday and (is_modified or has(verb, "impr") or has(self._next, "PREP"))

    def _modifies(self, word: str) -> bool:
        """Before «тире» or «запятая», most adjectives stand for themselves: «главное тире здоровье»."""
        kinds = (
            _MODIFIER if self._is_everyday else ("determiner", "ADJF describing", "PRTF editing", "ADJF loct")
        )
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
        if has(previous, "Apro Fixd") and has("".join(self._clause[:1]), "tran", "PREP"):  # «навести её»
            return False
        if not previous.islower() or self._has_other_subject() or not self._has_room():
            return False
        if not self._is_everyday or has(previous, "Apro", "Anum", "describing"):
            return True
        # «очень тёплая точка» may be all of a sentence about something named earlier.
        return (
            any(has(word, "introducing", "PREP", *_PREDICATE) for word in self._clause)
            or has(self._next, "PREP", "COMP")
            or (has(self._next, "modal") and has(self._noun, "passage"))
            or self._predicate_follows(*_PREDICATE)
        )

    def _follows_its_predicate(self) -> bool:
        """«нужна ли здесь запятая», «над буквой стоит точка», but not «дорого стоит точка»."""
        has = self._has

        def is_passed_over(word: str) -> bool:
            return has(word, "PRCL", "ADVB place", "INFN auxiliary", "INFN standing") or self._modifies(word)

        predicate, *earlier = list(dropwhile(is_passed_over, reversed(self._it.before))) or [""]
        if self._has_other_subject() or self._disagrees(predicate):
            return False
        if self._grammar.agrees(predicate, self._noun, "presence"):
            is_reply = self._sentence != self._clause and all(has(word, "PRCL") for word in earlier)
            return not is_reply and (has(self._previous, "presence") or self._it.action.argument != "?")
        if not self._grammar.agrees(predicate, self._noun, "standing", "ADJS modal"):
            return False
        if any(has(word, "place") for word in earlier[:2]):
            return True
        return self._it.action.argument != "?" and self._names_place(earlier) and self._has_room()

    def _precedes_its_predicate(self) -> bool:
        """«кавычки тут не нужны», «в заголовке точка не ставится», «одна запятая меняет смысл»."""
        it, has = self._it, self._has
        if self._has_other_subject():
            return False
        is_opened = all(has(word, "existence") for word in it.before) and not has(self._previous, "being")
        starts_clause = is_opened or has(self._previous, "CONJ") or self._names_place(it.before[::-1])
        if (
            starts_clause
            and self._predicate_follows("presence", "ADJF describing nomn")
            and (not it.before or self._has_room())
        ):
            return True
        if any(has(word, *_PREDICATE, "INFN") for word in self._clause) or not self._has_room():
            return False
        verb = self._predicate()
        if has(verb, "role 3per") or (it.before and starts_clause and has(verb, "standing 3per")):
            return not self._disagrees(verb)
        is_described = any(self._grammar.agrees(word, self._noun, "ADJF nomn") for word in self._clause)
        return self._is_everyday and is_described and self._predicate_follows(*_PREDICATE)

    def _names_place(self, words: Sequence[str]) -> bool:
        """Whether the words, nearest first, end in one: «здесь», «на большом экране»."""
        has, last = self._has, "".join(words[:1])
        is_governed = has(last, "NOUN") and any(has(word, "locative") for word in words[1:_NEAR])
        return has(last, "place") or (is_governed and not has(last, "parenthetical"))

    def _has_complement(self) -> bool:
        """«точка выдачи», but not «пришёл точка денег нет» or «спасибо точка удачи»."""
        has = self._has
        is_described = self._modifies(self._previous) and not self._has_other_subject()
        after = list(
            dropwhile(
                lambda word: has(word, "ADJF gent") and (is_described or not has(word, "Apro")),
                self._it.after,
            )
        )
        forms = self._grammar.forms(after[0]) if after and has(self._noun, "complemented") else ()
        has_adjective = is_described and len(after) < len(self._it.after)  # which settles the noun's case
        if not any(fits(form, "NOUN inan gent") for form in (forms if has_adjective else forms[:1])):
            return False
        if (
            has(after[0], "ADVB", "Fixd", "NUMR", "wish")
            or has(self._next, "wish")
            or has(self._previous, "Abbr")
        ):
            return False
        if has(self._previous, "joining"):  # which ends no sentence
            return True
        near = list(takewhile(lambda word: not has(word, "CONJ") or has(word, "PRCL"), after[1 : _NEAR + 1]))
        if any(has(word, "quantity") or self._disagrees(word) for word in near) or has(
            "".join(near[:1]), "NUMR"
        ):
            return False
        if self._has_room() or self._predicate_follows(*_PREDICATE, skipping=("gent",)):
            return True
        only_genitive = all("gent" in form for form in self._grammar.forms(after[0]))
        if self._modifies(self._previous):
            return only_genitive or is_described
        return only_genitive and not self._it.before

    def _precedes_its_head(self) -> bool:
        """In a head-final language: «жаңа жол керек», «ауылға жаңа жол биыл салынды»."""
        it, has = self._it, self._has
        if has(self._next, "postposed"):
            return True
        if has(self._previous, "final") or (not it.before and it.text.strip()[-1:].isalnum()):
            return False
        if all(has(word, "final") for word in it.after[1:2]):  # the next word may end the clause
            is_noun = self._is_everyday or self._is_pair or has(self._previous, "place")
            if has(self._next, "existential") and is_noun:
                return True
            if has(self._next, "verb") and self._is_everyday and it.before:
                return True
        has_predicate = any(has(word, "final") for word in it.after) and it.action not in it.later
        is_inside = has(self._previous, "dependent") or not it.text.strip()
        return has(self._noun, "common") and has_predicate and is_inside

    def _has_room(self) -> bool:
        """Whether the clause so far could take the name as its subject."""
        free = self._ungoverned()
        for word in takewhile(lambda word: not self._has(word, "introducing"), self._clause):
            likeliest = self._grammar.forms(word)[0]
            is_free = word in free or all("nomn" in form for form in self._grammar.forms(word))
            is_subject = is_free and fits(likeliest, *_NOMINATIVE, "NOUN inan accs")
            is_impersonal = self._has(word, "PRED", "ADJS neut") and not self._has(word, "place", "NOUN")
            if is_subject or is_impersonal or self._disagrees(word) or fits(likeliest, "INTJ"):
                return False
        return True

    def _ungoverned(self) -> list[str]:
        """The clause's words that no preposition or transitive verb governs."""
        free, is_governed = [], False
        for word in reversed(self._clause):
            if not is_governed:
                free.append(word)
            is_governed = self._has(word, "PREP", "tran") or (is_governed and self._has(word, "ADJF"))
        return free

    def _has_other_subject(self) -> bool:
        sentence = takewhile(lambda word: not self._has(word, "introducing"), self._sentence)
        return any(self._grammar.agrees(word, self._noun, *_NOMINATIVE) for word in sentence)

    def _predicate(self) -> str:
        return next(dropwhile(lambda word: self._has(word, *_ADVERB), self._it.after), "")

    def _predicate_follows(self, *patterns: str, skipping: Sequence[str] = ()) -> bool:
        """It agrees with the name, and has no other subject."""
        has, agrees = self._has, self._grammar.agrees
        rest = list(dropwhile(lambda word: has(word, *_ADVERB, *skipping), self._it.after))
        verb = "".join(rest[:1])
        if not agrees(verb, self._noun, *patterns) or self._disagrees(verb) or has(verb, "1per"):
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
