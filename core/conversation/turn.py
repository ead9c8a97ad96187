"""What a person has said since they were last understood. A halting speaker says it in several pieces."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import prod

from difon.core.audio.phrasing import LONGEST_PART_S
from difon.core.conversation.grammar import Meaning, Order, Reading
from difon.core.conversation.matching import SURE, WORTH_OFFERING, Match, Piece, match
from difon.core.speaker import Speaker

_MOST_CHOICES, _MOST_PIECES = 3, 60
_LIKELY, _WORTH_ADDING = 0.3, 0.001
_FREE_FAVOUR = 0.2  # of free speech against the sayings, in the order of the choices alone


@dataclass(frozen=True, eq=False)
class Turn:
    pieces: Sequence[Piece]
    match: Match  # of the last few
    whole: Match  # of them all, unless they are too long
    allows_free_speech: bool

    @classmethod
    def of(cls, speaker: Speaker, before: "Turn | None", piece: Piece, readings: Sequence[Reading]) -> "Turn":
        """The piece goes on from the turn's start or from its latest saying's, or else begins another."""
        pieces = [*(before.pieces if before else ()), piece][-_MOST_PIECES:]
        matches = []
        for count in sorted({len(pieces), len(before.match.pieces) + 1 if before else 1, 1}, reverse=True):
            if count == 1 or sum(each.sound.duration_s for each in pieces[-count:]) <= LONGEST_PART_S:
                matches.append(match(speaker, pieces[-count:], readings))
                if _is_plain(matches[-1]):
                    break
        best = max(matches, key=lambda each: (_is_plain(each), each.explained))
        return cls(pieces, best, matches[0], not speaker.settings.phrasebook_only)

    def joined_to(self, earlier: "Turn") -> "Turn":
        """Neither is sure any longer, and what the earlier was taken for is among the choices."""
        return replace(self, pieces=[*earlier.match.pieces, *self.pieces], whole=earlier.match)

    @property
    def nearest(self) -> Reading:
        return min(self.match.readings, key=lambda each: self.match.costs[each.words])

    @property
    def has_lead(self) -> bool:
        """Whether other words came before the saying. They may be "I do not"."""
        return any(piece.may_be_speech for piece in self.pieces[: -len(self.match.pieces)])

    @property
    def is_begun(self) -> bool:
        return sum(guess.probability for guess in self.match.guesses() if guess.is_begun) > 1 - SURE

    @property
    def number(self) -> Meaning | None:
        """The choice's number that it probably is."""
        likely = (each.meanings[0] for each in self.match.guesses()[:1] if each.probability >= _LIKELY)
        return next((each for each in likely if each.order is Order.NUMBER), None)

    def sure(self, *, is_over: bool = False) -> tuple[Meaning, ...]:
        """Free speech is never sure before the turn is over, since more of it may follow."""
        meanings = self.match.sure(is_over=is_over)
        if meanings and (meanings[0].order or not self.has_lead):
            return meanings
        free = (
            self._free_texts(is_over=True)
            if is_over and all(piece.free.word for piece in self.pieces)
            else {}
        )
        return tuple(Meaning(text) for text, probability in free.items() if probability >= SURE)

    def choices(self) -> list[Meaning]:
        """Two or three, or none. A saying that is only begun is among them, to save saying the rest."""
        chances = defaultdict[Meaning, float](float)
        lead = self.whole.explained if self.has_lead else 0.0  # the earlier words may be a saying too
        for each, share in ((self.whole, float(self.has_lead)), (self.match, 1 - lead)):
            for guess in each.guesses():
                chances[as_one(guess.meanings)] += share * guess.probability
        known = {meaning.text.casefold().rstrip("?!") for meaning in chances}
        free = {
            Meaning(text): probability
            for text, probability in self._free_texts().items()
            if text.casefold().rstrip("?!") not in known
        }
        if max((chances | free).values(), default=0) < WORTH_OFFERING:
            return []
        chances |= {each: _FREE_FAVOUR * probability for each, probability in free.items()}
        ranked = sorted(chances, key=lambda each: -chances[each])[:_MOST_CHOICES]
        return [each for place, each in enumerate(ranked) if place < 2 or chances[each] >= _WORTH_ADDING]

    def _free_texts(self, *, is_over: bool = False) -> dict[str, float]:
        """The words as dictation would write them, and with each rival of the least sure one."""
        words = [word for piece in self.pieces for word in piece.free.words]
        if not (self.allows_free_speech and words):
            return {}
        is_whole = len(self.pieces) == 1  # a sentence model takes every piece for a sentence
        written = [word.written if is_whole and word.written else word.word for word in words]
        weakest = min(range(len(words)), key=lambda place: words[place].confidence)
        chance = prod(word.confidence for place, word in enumerate(words) if place != weakest)
        rivals = (self.whole if self.has_lead else self.match).guesses(is_over=is_over)
        chance *= 1 - sum(each.probability for each in rivals)
        texts = {}
        for rival in reversed(words[weakest].alternatives):
            middle = written[weakest] if rival.word == words[weakest].word else rival.word
            text = " ".join([*written[:weakest], middle, *written[weakest + 1 :]]).rstrip(".")
            texts[text[:1].upper() + text[1:]] = chance * rival.probability
        return texts


def _is_plain(found: Match) -> bool:
    """A noise before a short saying passes for the first syllables of many longer ones.

    Yet it may be a faint "not", so one saying and its near miss still count.
    """
    counted = found.guesses()[: None if found.pieces[0].may_be_speech else 2]
    return sum(guess.probability for guess in counted) >= SURE


def as_one(meanings: Sequence[Meaning]) -> Meaning:
    """Sayings in a row, as sentences."""
    *first, last = meanings
    texts = [each.text + "." * each.text[-1].isalnum() for each in first]
    return Meaning(" ".join([*texts, last.text]), last.order)
