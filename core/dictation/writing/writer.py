"""Writing what was said: words and signs, with the capitals, digits and commas that are due."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from difon.core.dictation.commands.actions import WRITING, Action, Verb
from difon.core.dictation.commands.command_set import CommandSet
from difon.core.dictation.commands.parsing import Piece, parse_phrase
from difon.core.dictation.outcome import Mode
from difon.core.dictation.text.document import Document
from difon.core.dictation.text.word import DictatedWord, fused
from difon.core.dictation.writing.intent import Intent
from difon.core.dictation.writing.joiner import Joiner
from difon.core.dictation.writing.numbers import Numbers
from difon.core.dictation.writing.punctuation import Punctuator
from difon.core.dictation.writing.typesetter import Typesetter
from difon.core.dictation.writing.typography import Case, Typography, has_case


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


class Writer:
    """Parses an utterance, sets its pieces in the document, and then revises them with their neighbours."""

    def __init__(
        self, document: Document, typography: Typography, style: Style, commands: CommandSet
    ) -> None:
        self.document = document
        self.commands = commands
        self.intent = Intent()
        self.typesetter = Typesetter(document, typography)
        self.numbers = Numbers(document, self.typesetter, commands.language)
        self._compounds = Joiner(document, self.typesetter, commands.language)
        self._punctuator = Punctuator(document, self.typesetter, commands.language)
        self._style = style

    def write(self, words: Sequence[DictatedWord], *, goes_on: bool = False) -> None:
        """Write an utterance. `goes_on` says that the pause before it was too short to end a sentence."""
        if (missed := self.intent.missed) and not missed.word:
            words = [replace(words[0], after_gap=True), *words[1:]]
        words = self._in_place_of_old(words)
        miss = self.document.misses.chosen
        if miss and any(other.word == words[0].word for other in miss.alternatives):
            self.document.misses.take(miss)  # it has been said again
        whole = self.commands.find(Mode.WORDS, " ".join(word.word for word in words))
        if whole and whole.writes and not self.intent.literal:
            pieces = [Piece(self.without_commands(fused(words)), whole.actions)]
        else:
            pieces = self._parse(words)
        if not self.intent.joined:
            self.typesetter.leave_word_whole(replacing=any(map(str.isalnum, pieces[0].actions[0].argument)))
        self.write_pieces(pieces, goes_on=goes_on)

    def write_over(self, words: Sequence[DictatedWord], start: int, end: int, *, opens: bool) -> None:
        """Replace a stretch, and leave the cursor where it was. With `opens`, the words began a phrase."""
        with self.document.selecting(start, end):
            with self.typesetter.keeping_sign(end):
                self._set_all(self._parse(self._in_place_of_old(words)), opens=opens)
            self.revise(start, self.document.cursor)

    def holds_signs(self, words: Sequence[DictatedWord]) -> bool:
        """Whether they are text together with signs or other commands."""
        pieces = self._parse(words)
        return len(pieces) > 1 and not all(piece.is_text for piece in pieces)

    def write_pieces(self, pieces: Sequence[Piece], *, goes_on: bool = False) -> None:
        """Signs come last, so that none falls inside a number or an address."""
        document, first, automatic = self.document, pieces[0].word, self._style.punctuation
        last, intent = document.current, self.intent
        inside_word = intent.joined or bool(first and last and self.numbers.continues(last, first))
        bound = inside_word or intent.case is Case.LOWER
        continued = self._punctuator.join(pieces, goes_on=goes_on, bound=bound, automatic=automatic)
        before = document.mark(document.selection[0] - 1)
        self._set_all(pieces, opens=True)
        self._normalize(before.offset + 1, document.cursor)
        if automatic:
            closing = (continued or len(pieces) > 1) and not self.intent.waiting
            self._punctuator.punctuate(before.offset + 1, closing=closing)

    def revise(self, start: int, end: int) -> None:
        """Make the text again round a change in the middle of it."""
        before, last = self.document.mark(start - 1), self.document.mark(end)
        self._normalize(start, end)
        if self._style.punctuation:
            self._punctuator.revise(before.offset + 1, last.offset)

    def _normalize(self, start: int, end: int) -> None:
        """Give these words their written form, with their neighbours. Raw dictation has no commands."""
        before, last = self.document.mark(start - 1), self.document.mark(end)
        if self._style.digits:
            self.numbers.tidy(start, end)
        if self.commands.commands:
            self._compounds.tidy(before.offset + 1, last.offset)

    def note_about_next(self, how: str) -> None:
        if how in ("joined", "literal"):
            joined = self.intent.joined or how == "joined"
            self.intent = replace(self.intent, joined=joined, literal=how == "literal")
        else:
            self.intent = replace(self.intent, case=Case(how))

    def without_commands(self, word: DictatedWord) -> DictatedWord:
        """Commands that write nothing are no use as alternatives."""
        alternatives = tuple(
            alternative
            for alternative in word.alternatives
            if (command := self.commands.find(Mode.WORDS, alternative.word)) is None or command.writes
        )
        return replace(word, alternatives=alternatives)

    def _in_place_of_old(self, words: Sequence[DictatedWord]) -> Sequence[DictatedWord]:
        """Words that replace others count as said when those were, so that they join the same number."""
        document = self.document
        old = document.current if document.anchor != document.cursor else self.intent.missed
        return [replace(word, spurt=old.atoms[0].spurt) for word in words] if old and old.word else words

    def _parse(self, words: Sequence[DictatedWord]) -> list[Piece]:
        pieces, literal = [], self.intent.literal
        for word, command in parse_phrase(
            words, self.commands, Mode.WORDS, self.typesetter.context(), literal=literal
        ):
            offered = word if literal else self.without_commands(word)
            pieces.append(Piece(offered, command.actions) if command else Piece.text(offered))
            literal = bool(command and command.actions[0].argument == "literal")
        return pieces

    def _set_all(self, pieces: Sequence[Piece], *, opens: bool) -> None:
        heard = self._punctuator.as_heard(pieces, opens=opens) if self._style.punctuation else pieces
        for place, piece in enumerate(heard):
            self._set(piece, is_last=place == len(pieces) - 1)

    def _set(self, piece: Piece, *, is_last: bool) -> None:
        intent, word = self.intent, piece.word
        written = tuple(action for action in piece.actions if action.verb in WRITING)
        if written == (Action(Verb.WRITE, "."),) and self.typesetter.after_abbreviation():
            self.intent = Intent(case=Case.CAPITAL)  # one full stop serves both
        elif (
            intent.case is Case.CAPITAL
            and word
            and piece.is_text
            and self._starts_with_proclitic(word.word, is_last)
        ):
            clitic, _, rest = word.word.partition(" ")
            self.typesetter.write(Piece.text(word, f"{clitic} {Case.CAPITAL.of(rest)}".strip()))
            self.intent = Intent(case=None if rest else intent.case)
        elif written:
            word = replace(word, pinned=True) if word and intent.literal else word
            self.typesetter.make_room_for(written[0].argument, is_last=is_last)
            start, end = self.typesetter.write(Piece(word, written), intent.case, joined=intent.joined)
            self.intent = Intent(case=None if has_case(self.document.text[start:end]) else intent.case)
        for action in piece.actions:
            if action.verb is Verb.NEXT:
                self.note_about_next(action.argument)

    def _starts_with_proclitic(self, said: str, is_last: bool) -> bool:
        """Inside a sentence, a capital asked for before «в вере» is meant for the noun."""
        first, _, rest = said.partition(" ")
        leans = any(clitic.leads and clitic.written == first for clitic in self.commands.language.clitics)
        is_inside = self.typesetter.context().rstrip(" ,")[-1:].isalnum()
        return leans and is_inside and bool(rest or not is_last)
