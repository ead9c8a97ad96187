"""One conversation. It lives in memory only, and knows no window, loudspeaker or clock."""

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from difon.core.audio.endpointer import SpeechSegment
from difon.core.conversation.editing import bound_takes
from difon.core.conversation.grammar import Grammar, Meaning, Order, Reading
from difon.core.conversation.matching import Piece, sound_of
from difon.core.conversation.turn import Turn, as_one
from difon.core.dictation.commands.own import enabled_commands, load_commands
from difon.core.speaker import Speaker

_MOST_LINES, _TILES_A_PAGE = 500, 9
# Seconds of quiet before speaking, during which the person is not heard; and before a turn is over.
_LEAST_WAIT_S, _TURN_OVER_S, _LONGEST_WAIT_S = 0.2, 1.5, 4.0
_LONGEST_HALT_S = 10.0
_MARGINS_S = 0.6  # of room sound, around two utterances
_ANSWERS = (Order.NUMBER, Order.SWITCH)

Lesson = Callable[[], object]


@dataclass(frozen=True, eq=False)
class Line:
    """Something that was said."""

    text: str
    is_wrong: bool = False


class Heard(NamedTuple):
    turn: Turn
    utterance: SpeechSegment
    halt_s: float  # since the piece before it
    moment: int


class _Unsaid(NamedTuple):
    texts: Sequence[str] = ()
    wait_s: float = 0.0


class Conversation:
    """The host shows `lines` and `choices`, and after `wait_s` of quiet ends the turn and speaks."""

    def __init__(self, speaker: Speaker, vocabulary: str = "full") -> None:
        """`vocabulary` is the built-in one that free speech is heard in."""
        store, language = speaker.store, speaker.language
        self.speaker, self._vocabulary = speaker, vocabulary
        self.grammar = Grammar(speaker.phrasebook, load_commands(language, enabled_commands(store, language)))
        self.lines: deque[Line] = deque(maxlen=_MOST_LINES)
        self.choices: Sequence[Meaning] = ()
        self.is_browsing = self.is_paused = False
        self.is_picking = False  # a switch is on its way to one of the host's buttons
        self.was_missed = False  # nothing came of the latest turn
        self._bound = set(bound_takes(speaker))
        self.learns = speaker.settings.learn_from_choices
        self._least_wait_s = speaker.settings.pause_s if speaker.settings.slow_speech else _LEAST_WAIT_S
        self._turn: Turn | None = None
        self._offered: Turn | None = None  # the turn that the choices came from
        self._said: Turn | None = None  # and the last line
        self._number: Meaning | None = None  # a doubtful answer to the choices
        self._is_turn_over = False
        self._end_s = self._halt_s = 0.0
        self._moment = 0
        self._unsaid = _Unsaid()
        self._pages: deque[Sequence[Meaning]] = deque()
        self._lessons: list[tuple[Line, Lesson]] = []

    @property
    def has_speech(self) -> bool:
        return bool(self._unsaid.texts)

    @property
    def wait_s(self) -> float | None:
        """None while nothing waits for the person to fall silent."""
        if self._turn and not self._is_turn_over:
            return max(self._patience_s, _TURN_OVER_S)
        return self._unsaid.wait_s if self._unsaid.texts else None

    def hear(self, utterance: SpeechSegment) -> Callable[[], Heard]:
        """The slow half, for any thread. Its result goes to `apply` before the next utterance comes here."""
        halt_s = utterance.start_s - self._end_s + _MARGINS_S
        before = self._turn if 0 <= halt_s <= _LONGEST_HALT_S else None
        readings = self.grammar.readings(len(self.choices), is_paused=self.is_paused)
        if self.is_browsing and not self.is_paused:
            readings += self.grammar.of_groups
        return partial(self._recognize, utterance, before, readings, halt_s, self._moment)

    def apply(self, heard: Heard) -> Order | None:
        """Gives an order that only the host can carry out."""
        if heard.moment != self._moment:  # a hand has answered meanwhile
            return None
        turn, before = heard.turn, self._turn
        self._end_s, self.was_missed = heard.utterance.end_s, False
        if self.is_paused or self.is_browsing:
            turn = replace(turn, allows_free_speech=False)
        if bound := self._bound_meaning(turn):
            return self._take_sound(bound, turn)
        is_next = before and not before.has_lead and len(turn.pieces) > len(turn.match.pieces) == 1
        earlier = before.match.sure(is_over=True) if before and is_next and turn.match.explained > 0.5 else ()
        if before and earlier and not earlier[0].order and not self._negate(before, turn):
            self._say(as_one(earlier), before, self._patience_s)  # it waited to be told from a longer saying
            turn = replace(turn, pieces=turn.match.pieces)
        elif self._said and self._is_qualified(self._said, turn):
            self.lines.pop()
            self._unsaid = self._unsaid._replace(texts=self._unsaid.texts[:-1])
            turn, self._said = turn.joined_to(self._said), None
        self._turn, self._is_turn_over = turn, False
        if sure := turn.sure():
            self._halt_s = heard.halt_s if len(turn.match.pieces) > 1 else self._halt_s / 2
            return self._obey(as_one(sure), self._patience_s)
        number, self._number = self._number, turn.number
        if number and number == turn.number:  # twice is enough
            return self._obey(number, 0.0)
        if not (self.is_paused or self.is_browsing or self.is_picking):  # it may be anybody's talk
            self._offer(turn)
        return None

    def end_turn(self) -> Order | None:
        """The person has fallen silent."""
        if (turn := self._turn) is None or self._is_turn_over:
            return None
        if sure := turn.sure(is_over=True):
            return self._obey(as_one(sure), 0.0)
        self.was_missed = self._offered is not turn and not self.is_paused
        self._turn = replace(turn, pieces=turn.match.pieces) if turn.is_begun else None
        self._is_turn_over = True
        return None

    def take_speech(self) -> str:
        """What is to be said aloud now."""
        texts, self._unsaid = self._unsaid.texts, _Unsaid()
        return as_one(list(map(Meaning, texts))).text if texts else ""

    def choose(self, meaning: Meaning) -> Order | None:
        """Take one of the choices, or give an order, by hand."""
        self._moment += 1
        self.was_missed = False
        return self._obey(meaning, 0.0, is_chosen=True)

    def lessons(self, *, is_ending: bool = False) -> list[Lesson]:
        """Training to run, if the speaker wants any. That of the last line waits: it may be taken back."""
        due = [each for each in self._lessons if is_ending or each[0] is not self.lines[-1]]
        del self._lessons[: len(due)]
        return [lesson for _, lesson in due]

    @property
    def _patience_s(self) -> float:
        """A person who halts inside one saying may halt as long before the next."""
        return min(max(self._halt_s, self._least_wait_s), _LONGEST_WAIT_S)

    def _recognize(
        self,
        utterance: SpeechSegment,
        before: Turn | None,
        readings: Sequence[Reading],
        halt_s: float,
        moment: int,
    ) -> Heard:
        piece = Piece(utterance.sound, self.speaker.recognize_phrase(utterance.sound, self._vocabulary))
        return Heard(Turn.of(self.speaker, before, piece, readings), utterance, halt_s, moment)

    def _negate(self, first: Turn, second: Turn) -> bool:
        """An order after "no" is about that line, and does not reverse it."""
        is_order = second.nearest.meanings[0].order
        return not is_order and self.speaker.phrasebook.negate(first.nearest.words, second.nearest.words)

    def _is_qualified(self, said: Turn, turn: Turn) -> bool:
        """Whether a line that still waits to be spoken goes on, with words that may reverse it."""
        is_waiting = self._unsaid.texts and self._unsaid.wait_s
        *between, is_speech = (piece.may_be_speech for piece in turn.pieces)
        if not is_waiting or any(between) or self.is_paused or self.is_browsing:
            return False
        return is_speech if turn.match.explained < 0.5 else self._negate(said, turn)

    def _bound_meaning(self, turn: Turn) -> Meaning | None:
        """Of a bound sound, but not of its text said in words."""
        free, match = turn.pieces[-1].free, turn.match
        if free.word not in self._bound or (any(match.is_recognised) and match.sure()):
            return None
        meaning = self.grammar.bound_to(free.word, is_choosing=bool(self.choices))
        return meaning if not self.is_paused or meaning.order in (Order.SWITCH, Order.RESUME) else None

    def _take_sound(self, meaning: Meaning, turn: Turn) -> Order | None:
        self._turn = None
        if not turn.pieces[-1].free.unsure:
            return self._obey(meaning, self._patience_s)
        self.was_missed = meaning.order in _ANSWERS
        if not self.was_missed:
            self._show(
                [meaning, *(each for each in turn.choices()[:2] if each != meaning and not each.order)]
            )
        return None

    def _offer(self, turn: Turn) -> None:
        """A doubtful answer to the choices leaves them as they are."""
        choices = turn.choices()
        if choices and choices[0].order not in _ANSWERS:
            self._show([each for each in choices if each.order not in _ANSWERS], turn)

    def _obey(self, meaning: Meaning, wait_s: float, *, is_chosen: bool = False) -> Order | None:
        turn, self._turn = self._turn, None
        last = self.lines[-1] if self.lines and not self.lines[-1].is_wrong else None
        # If so, its own first word brought up the choices.
        is_halting = turn and len(turn.match.pieces) > 1 and not turn.has_lead
        match meaning.order:
            case None:
                self._say(meaning, self._offered if is_chosen else turn, wait_s, is_chosen=is_chosen)
            case Order.NUMBER:
                for choice in self.choices[int(meaning.text) - 1 :][:1]:
                    return self._obey(choice, 0.0, is_chosen=True)
            case Order.AGAIN:
                self._unsaid = _Unsaid(self._unsaid.texts or ([last.text] if last else []))
                if meaning in self.choices:
                    self._show(())
            case Order.WRONG if last and (is_chosen or is_halting or not self.choices):
                self._retract()
            case Order.WRONG | Order.DISMISS:
                self._show(())
            case Order.BROWSE:
                groups = dict.fromkeys(saying.group for saying in self.grammar.sayings)
                self._browse([Meaning(group, Order.GROUP) for group in groups])
            case Order.GROUP:
                self._browse(
                    [Meaning(each.text) for each in self.grammar.sayings if each.group == meaning.text]
                )
            case Order.MORE if self.is_browsing:
                self._pages.rotate(-1)
                self.choices = self._pages[0]
            case Order.PAUSE | Order.RESUME:
                self.is_paused = meaning.order is Order.PAUSE
                self._show(())
            case Order.SWITCH:
                return meaning.order
            case Order.KEEP | Order.LEAVE:
                self._show(())
                return meaning.order
        return None

    def _say(self, meaning: Meaning, turn: Turn | None, wait_s: float, *, is_chosen: bool = False) -> None:
        self.lines.append(line := Line(meaning.text))
        self._said = turn
        self._unsaid = _Unsaid([*self._unsaid.texts, line.text], wait_s)
        if self.learns and is_chosen and turn and (words := turn.match.words_for(meaning)):
            self._lessons.append((line, partial(self.speaker.correct, sound_of(turn.match.pieces), words)))
        self._show(())

    def _retract(self) -> None:
        line = self.lines[-1]
        self._lessons = [each for each in self._lessons if each[0] is not line]
        self.lines[-1] = replace(line, is_wrong=True)
        if line.text in self._unsaid.texts[-1:]:
            self._unsaid = _Unsaid(self._unsaid.texts[:-1])
        elif retraction := self.speaker.phrasebook.retraction:
            self._unsaid = _Unsaid([retraction])
        rivals = self._said.choices() if self._said else []
        self._show([each for each in rivals if each.text != line.text and not each.order], self._said)

    def _browse(self, tiles: Sequence[Meaning]) -> None:
        size, more = _TILES_A_PAGE - 1, Meaning(self.grammar.name_for(Order.MORE), Order.MORE)
        pages = [[*tiles[start : start + size], more] for start in range(0, len(tiles), size)]
        self._pages = deque(pages if len(tiles) > _TILES_A_PAGE else [tiles])
        self._show(self._pages[0])
        self.is_browsing = bool(tiles)

    def _show(self, choices: Sequence[Meaning], offered: Turn | None = None) -> None:
        self.choices, self._offered, self.is_browsing, self._number = choices, offered, False, None
