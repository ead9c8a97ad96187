"""Carries out, in one document, the words and commands that concern its text."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from difon.core.audio.endpointer import Utterance
from difon.core.dictation.actions import COMPOSING, WRITING, Action, Verb
from difon.core.dictation.commands import CommandSet
from difon.core.dictation.composing import Composition, spelled
from difon.core.dictation.corrections import Teacher
from difon.core.dictation.corrector import Corrector
from difon.core.dictation.document import Checkpoint, Document, Word
from difon.core.dictation.editing import Editing
from difon.core.dictation.numbers import NumberWriter
from difon.core.dictation.outcome import Mode
from difon.core.dictation.patterns import Match, Purpose, places
from difon.core.dictation.phrases import Piece, parse_phrase
from difon.core.dictation.punctuation import Punctuator
from difon.core.dictation.sound_alikes import sound_alikes
from difon.core.dictation.typography import Case, Typography
from difon.core.dictation.word import heard_words, unheard_word
from difon.core.dictation.word_writer import WordWriter, has_case
from difon.core.dictation.writer import Range, Writer, nearest
from difon.core.results import Recognition

_LIKELY_READINGS = 2


class Style(Protocol):
    """The settings that decide how words are written."""

    @property
    def digits(self) -> bool: ...
    @property
    def punctuation(self) -> bool: ...


@dataclass(frozen=True)
class PlainStyle:
    digits: bool = False
    punctuation: bool = False


@dataclass(frozen=True)
class Intent:
    """What the latest commands said about the next words."""

    case: Case | None = None
    joined: bool = False
    literal: bool = False
    seek: str = ""
    correcting: Word | None = None  # the next words are what this one should have been
    missed: Word | None = None  # rejected or just removed: spelling it out next offers to learn it
    composition: Composition | None = None

    @property
    def waiting(self) -> bool:
        return bool(self.case or self.joined or self.literal or self.seek or self.correcting)


@dataclass(frozen=True)
class Moment:
    checkpoint: Checkpoint
    intent: Intent


class TextEditor:
    def __init__(
        self, document: Document, typography: Typography, style: Style, commands: CommandSet, teacher: Teacher
    ) -> None:
        self.document = document
        self.commands = commands
        self.intent = Intent()
        self._style = style
        self._writer = Writer(document, typography)
        self._editing = Editing(document, self._writer)
        self._words = WordWriter(document, self._writer)
        self._numbers = NumberWriter(document, self._words, commands.language)
        self._punctuator = Punctuator(document, self._writer, commands.language)
        self._corrector = Corrector(document, self._words, self._numbers, teacher)

    def moment(self) -> Moment:
        return Moment(self.document.checkpoint(), self.intent)

    def return_to(self, moment: Moment) -> None:
        self.document.roll_back(moment.checkpoint)
        self.intent = moment.intent
        if composition := self.intent.composition:
            self._compose(composition)

    def interrupt(self) -> None:
        """The person has changed things by hand: what was being composed stays, and a new piece begins."""
        composition = self.intent.composition
        fresh = Composition(composition.mode, self.document.checkpoint()) if composition else None
        self.intent = replace(self.intent, missed=None, correcting=None, composition=fresh)

    def write(self, words: Sequence[Word], *, after_long_pause: bool = True) -> None:
        """Write an utterance's words and signs, and remember where each came from."""
        if (missed := self.intent.missed) and not missed.word:
            words = [replace(words[0], after_gap=True), *words[1:]]
        miss = self.document.misses.chosen
        if miss and any(other.word == words[0].word for other in miss.alternatives):
            self.document.misses.take(miss)  # it has been said again
        pieces = []
        literal = self.intent.literal
        for word, command in parse_phrase(words, self.commands, Mode.WORDS, literal=literal):
            offered = word if literal else self._without_commands(word)
            pieces.append(Piece(offered, command.actions) if command else Piece.text(offered))
            literal = bool(command and command.actions[0].argument == "literal")
        if not self.intent.joined:
            self._editing.leave_word_whole(replacing=any(map(str.isalnum, pieces[0].actions[0].argument)))
        self._write(pieces, goes_on=not after_long_pause)

    def write_at(self, offset: int, words: Sequence[Word]) -> None:
        """The person has typed or clicked since: the words go where they were said, and the cursor stays."""
        document = self.document
        anchor, cursor = document.mark(document.anchor), document.mark(document.cursor)
        document.select(offset, offset)
        self.write(words)
        document.select(anchor.offset, cursor.offset)

    def compose(self, word: Word, actions: tuple[Action, ...] | None) -> bool:
        """Add to the spelling or the number. False if the word has no meaning there."""
        composition = self.intent.composition
        is_number = composition and composition.mode is Mode.NUMBERS and self._numbers.reads(word.word)
        if composition and (actions or is_number):
            self._compose(replace(composition, pieces=(*composition.pieces, Piece(word, actions or ()))))
        return bool(composition and (actions or is_number))

    def miss(self, utterance: Utterance, recognition: Recognition) -> None:
        if composition := self.intent.composition:
            self._compose(replace(composition, gap=True))
        else:
            missed = self._without_commands(heard_words(utterance, replace(recognition, word=None))[0])
            self.intent = replace(self.intent, missed=missed)
            self._numbers.doubt_last()
            # The mark of a command that failed would catch its second try.
            likely = (
                self.commands.find(Mode.WORDS, other.word)
                for other in recognition.alternatives[:_LIKELY_READINGS]
            )
            if all(command is None or command.writes for command in likely):
                self.document.misses.add(missed, self.document.selection[1])

    def finds(self, match: Match, skipping: Collection[int] = ()) -> tuple[Range, Range] | None:
        """Where a pattern's X and, if it must be there too, its Y stand; apart from these utterances."""
        document, language = self.document, self.commands.language
        firsts = places(match.first, document, language, skipping)
        if match.pattern.purpose is Purpose.REPLACE:
            return (place := nearest(firsts, document.selection[1]), place) if firsts else None
        lasts = places(match.second, document, language, skipping)
        if starts := [first for first in firsts if lasts and first < lasts[-1]]:
            first = nearest(starts, document.selection[1])
            return first, next(last for last in lasts if last > first)
        return None

    def carry_out(self, match: Match) -> bool:
        """A replacement leaves the cursor where it was."""
        document = self.document
        if (found := self.finds(match)) is None:
            return False
        anchor, cursor = document.mark(document.anchor), document.mark(document.cursor)
        self.intent, (start, _), (_, end) = Intent(), *found
        inside = start <= document.selection[0] and document.selection[1] <= end
        document.select(start, end)
        if match.pattern.purpose is Purpose.REPLACE:
            for word, command in parse_phrase(match.second, self.commands, Mode.WORDS):
                offered = self._without_commands(word)
                self._write_piece(Piece(offered, command.actions) if command else Piece.text(offered))
            written = document.mark(document.cursor)
            if self._style.digits:
                self._numbers.tidy(start, document.cursor)
            document.select(
                written.offset if inside else anchor.offset, written.offset if inside else cursor.offset
            )
        return True

    def plain_word(self) -> Word | None:
        """The word at the cursor as one that can be corrected, though nobody was heard saying it."""
        if (place := self._editing.word_at_cursor()) is None:
            return None
        text = self.document.text[slice(*place)]
        known = [each.written for each in self.commands.language.look_up(text)]
        word = text.lower() if any(map(str.islower, known)) else text
        return replace(unheard_word(word), start=place[0], end=place[1], text=text)

    def seek(self, recognition: Recognition) -> bool:
        how, self.intent = self.intent.seek, Intent()
        names = [recognition.word or "", *(alternative.word for alternative in recognition.alternatives)]
        return self._writer.seek(names, how, self.commands.language.fold)

    def perform(self, action: Action) -> bool:
        """False if there was nothing to act on."""
        if composition := self.intent.composition:
            return self._perform_composing(composition, action)
        if action.verb in WRITING:
            self._write([Piece(None, (action,))], goes_on=False)
        elif action.verb is Verb.NEXT and action.argument == "correction":
            self.intent = Intent(correcting=self.document.chosen)
            return self.intent.waiting
        elif action.verb is Verb.NEXT:
            self._note_about_next(action.argument)
        elif action.verb is Verb.SEEK:
            self.intent = Intent(seek=action.argument)
        elif action.verb is Verb.UNDO and self.intent.waiting:
            self.intent = Intent()
        else:
            before = [atom for word in self.document.words for atom in word.atoms]
            done = self._edit(action)
            remaining = {atom.sound for word in self.document.words for atom in word.atoms}
            gone = [atom for atom in before if atom.sound not in remaining]
            self.intent = Intent(missed=gone[0] if len(gone) == 1 else None)
            return done
        return True

    def start(self, what: str) -> bool:
        """Begin spelling or a number. Respelling puts the result in the current word's place."""
        document = self.document
        start, end = document.selection
        if what == "respelling" and start == end and not self._writer.select("word"):
            return False
        start, end = document.selection
        missed = document.current if start < end else self._chosen_miss() or self.intent.missed
        composition = Composition(Mode.NUMBERS if what == "numbers" else Mode.SPELLING, document.checkpoint())
        missed = missed if missed and missed.has_one_sound else None
        self.intent = replace(self.intent, seek="", correcting=None, missed=missed, composition=composition)
        return True

    def finish(self) -> tuple[Word, str] | None:
        """End spelling or a number. Returns the missed take and its spelling, if they are worth learning."""
        composition, missed = self.intent.composition, self.intent.missed
        if not composition:
            return None
        start, end = self._compose(composition)
        self.intent = Intent()
        spelling = spelled(composition.pieces).strip() if composition.mode is Mode.SPELLING else ""
        if not missed or not spelling:
            return None
        self.document.misses.take(missed)
        word = replace(missed, start=start, end=end, text=self.document.text[start:end], word=spelling)
        self.document.remember(replace(word, doubtful=False, parts=()))
        return missed, spelling

    def correct(self, word: Word, line: str, *, sure: bool = True) -> bool:
        """Put other words, or a word-list line, in the place of a word or a stretch, and learn from it."""
        document = self.document
        if line.strip() and (miss := document.misses.take(word)):
            self.intent = Intent()
            self._corrector.rescue(miss, line.strip(), self.commands, sure=sure)
            for rescued in self._corrector.standing(miss) if self._style.digits else ():
                self._numbers.tidy(rescued.start, rescued.end)
            return True
        place = self._corrector.correct(word, line, self.commands, sure=sure) or self._rewrite_plain(
            word, line
        )
        if place is None:
            return False
        if document.selection == place:  # or the next word would take its place
            document.select(place[1], place[1])
        if self._style.digits:
            self._numbers.tidy(*place)
        if line == word.word and sure:  # confirmed: not even a doubtful neighbour counts against it now
            for number in (each for each in self._corrector.standing(word) if each.doubtful and word.parts):
                document.remember(replace(number, doubtful=False, pinned=True))
        return True

    def correct_to_said(self, recognition: Recognition) -> bool:
        """The word was called wrong, so if it is heard once more, the runner-up is what was said."""
        word, self.intent = self.intent.correcting, Intent()
        readings = [recognition.word or "", *(other.word for other in recognition.alternatives)]
        line = next((line for line in readings if word and line != word.word), None)
        sure = line == recognition.word and not recognition.unsure
        return bool(word and line and self.correct(word, line, sure=sure))

    def teach(self, word: Word, line: str) -> None:
        self._corrector.teach(word, line)

    def _chosen_miss(self) -> Word | None:
        return word if (word := self.document.chosen) and not word.word else None

    def _rewrite_plain(self, word: Word, line: str) -> Range | None:
        stands = word.text and self.document.text[word.start : word.end] == word.text
        if word.sound.duration_s or not stands or not line.strip():
            return None
        return self._words.replace(
            [word], [Piece(None, (Action(Verb.WRITE, line.strip().partition("=")[0]),))]
        )

    def _take_variant(self, number: int) -> bool:
        word = self.document.chosen
        alternatives = word.alternatives if word else ()
        if word is None and (word := self.plain_word()):
            alternatives = sound_alikes(self.commands.language, word.word)
        return bool(
            word and number <= len(alternatives) and self.correct(word, alternatives[number - 1].word)
        )

    def _edit(self, action: Action) -> bool:
        writer, word = self._writer, self.document.chosen
        match action.verb:
            case Verb.UNDO:
                return self.document.undo()
            case Verb.REDO:
                return self.document.redo()
            case Verb.DELETE | Verb.SELECT | Verb.MOVE | Verb.CLIPBOARD:
                return self._editing.perform(action)
            case Verb.CASE:
                return writer.recase(Case(action.argument))
            case Verb.JOIN:
                return writer.join(action.argument)
            case Verb.RESTYLE if action.argument == "words":
                return self._numbers.to_words()
            case Verb.RESTYLE:
                return self._numbers.to_digits(self.commands)
            case Verb.CONFIRM if word:
                return self.correct(word, word.word)
            case Verb.VARIANT:
                return self._take_variant(int(action.argument))
        return False

    def _note_about_next(self, how: str) -> None:
        if how in ("joined", "literal"):
            joined = self.intent.joined or how == "joined"
            self.intent = replace(self.intent, joined=joined, literal=how == "literal")
        else:
            self.intent = replace(self.intent, case=Case(how))

    def _perform_composing(self, composition: Composition, action: Action) -> bool:
        pieces = composition.pieces
        if action.verb in COMPOSING:
            self.compose(unheard_word(action.argument), (action,))
        elif action.verb in (Verb.UNDO, Verb.DELETE) and pieces:
            whole = action.verb is Verb.DELETE and action.argument != "character"
            left = () if whole else pieces[:-1]
            self._compose(replace(composition, pieces=left, gap=composition.gap and bool(left)))
        elif action.verb in (Verb.UNDO, Verb.CANCEL):
            self.document.roll_back(composition.checkpoint)
            self.intent = Intent()
        else:
            return False
        return True

    def _compose(self, composition: Composition) -> Range:
        intent = self.intent = replace(self.intent, composition=composition)
        self.document.roll_back(composition.checkpoint)
        if composition.mode is Mode.NUMBERS:
            words = [piece.word for piece in composition.pieces if piece.word]
            words[:1] = [replace(word, after_gap=composition.gap) for word in words[:1]]
            piece = self._numbers.in_digits(words, self.commands) if words else None
        else:
            text = spelled(composition.pieces)
            piece = Piece(None, (Action(Verb.WRITE, text),)) if text else None
        if piece is None:
            return self.document.selection
        return self._words.write(piece, intent.case, joined=intent.joined)

    def _write(self, pieces: Sequence[Piece], *, goes_on: bool) -> None:
        """`goes_on` says that the pause before the pieces was too short to end a sentence."""
        document, first = self.document, pieces[0].word
        automatic = self._style.punctuation
        inside_number = first and (last := document.current) and self._numbers.continues(last, first)
        reopened = self._punctuator.reopen(pieces[0], goes_on=goes_on or bool(inside_number))
        start = document.selection[0]
        for place, piece in enumerate(pieces):
            if automatic and not self.intent.joined and document.anchor == document.cursor:
                self._punctuator.add_comma(pieces[place:])
            self._write_piece(piece)
        if self._style.digits:
            self._numbers.tidy(start, document.cursor)
        if automatic and (reopened or len(pieces) > 1) and not self.intent.waiting:
            self._punctuator.close()

    def _write_piece(self, piece: Piece) -> None:
        intent = self.intent
        written = tuple(action for action in piece.actions if action.verb in WRITING)
        if written == (Action(Verb.WRITE, "."),) and self._writer.after_abbreviation():
            self.intent = Intent(case=Case.CAPITAL)  # one full stop serves both
        elif written:
            word = replace(piece.word, pinned=True) if piece.word and intent.literal else piece.word
            start, end = self._words.write(Piece(word, written), intent.case, joined=intent.joined)
            self.intent = Intent(case=None if has_case(self.document.text[start:end]) else intent.case)
        for action in piece.actions:
            if action.verb is Verb.NEXT:
                self._note_about_next(action.argument)

    def _without_commands(self, word: Word) -> Word:
        """Commands that write nothing are no use as alternatives."""
        alternatives = tuple(
            alternative
            for alternative in word.alternatives
            if (command := self.commands.find(Mode.WORDS, alternative.word)) is None or command.writes
        )
        return replace(word, alternatives=alternatives)
