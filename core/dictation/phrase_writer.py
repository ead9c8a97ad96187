"""Writing what was said: words and signs, with the capitals, digits and commas that are due."""

from collections.abc import Sequence
from dataclasses import replace

from difon.core.dictation.actions import WRITING, Action, Verb
from difon.core.dictation.document import Word
from difon.core.dictation.outcome import Mode
from difon.core.dictation.phrases import Piece, parse_phrase
from difon.core.dictation.punctuation import Punctuator
from difon.core.dictation.typography import Case
from difon.core.dictation.word import fused
from difon.core.dictation.word_writer import has_case
from difon.core.dictation.workspace import Intent, Workspace


class PhraseWriter:
    def __init__(self, space: Workspace) -> None:
        self._space = space
        self._punctuator = Punctuator(space.document, space.writer, space.commands.language)

    def write(self, words: Sequence[Word], *, after_long_pause: bool = True) -> None:
        """Write an utterance's words and signs, and remember where each came from."""
        space = self._space
        if (missed := space.intent.missed) and not missed.word:
            words = [replace(words[0], after_gap=True), *words[1:]]
        miss = space.document.misses.chosen
        if miss and any(other.word == words[0].word for other in miss.alternatives):
            space.document.misses.take(miss)  # it has been said again
        pieces = []
        literal = space.intent.literal
        whole = None if literal else space.commands.find(Mode.WORDS, " ".join(word.word for word in words))
        parsed = parse_phrase(words, space.commands, Mode.WORDS, space.writer.context(), literal=literal)
        for word, command in [(fused(words), whole)] if whole and whole.writes else parsed:
            offered = word if literal else self.without_commands(word)
            pieces.append(Piece(offered, command.actions) if command else Piece.text(offered))
            literal = bool(command and command.actions[0].argument == "literal")
        if not space.intent.joined:
            space.editing.leave_word_whole(replacing=any(map(str.isalnum, pieces[0].actions[0].argument)))
        self.write_pieces(pieces, goes_on=not after_long_pause)

    def write_at(self, offset: int, words: Sequence[Word]) -> None:
        """The person has typed or clicked since: the words go where they were said, and the cursor stays."""
        document = self._space.document
        anchor, cursor = document.mark(document.anchor), document.mark(document.cursor)
        document.select(offset, offset)
        self.write(words)
        document.select(anchor.offset, cursor.offset)

    def write_over(self, words: Sequence[Word], start: int, end: int) -> None:
        """Replace a stretch, and leave the cursor where it was."""
        space = self._space
        document = space.document
        anchor, cursor = document.mark(document.anchor), document.mark(document.cursor)
        inside = start <= document.selection[0] and document.selection[1] <= end
        document.select(start, end)
        for word, command in parse_phrase(words, space.commands, Mode.WORDS, space.writer.context()):
            offered = self.without_commands(word)
            self._write_piece(Piece(offered, command.actions) if command else Piece.text(offered))
        written = document.mark(document.cursor)
        space.normalize(start, document.cursor)
        document.select(
            written.offset if inside else anchor.offset, written.offset if inside else cursor.offset
        )

    def write_pieces(self, pieces: Sequence[Piece], *, goes_on: bool) -> None:
        """`goes_on` says that the pause before the pieces was too short to end a sentence."""
        space = self._space
        document, first = space.document, pieces[0].word
        automatic = space.style.punctuation
        inside_number = first and (last := document.current) and space.numbers.continues(last, first)
        reopened = self._punctuator.reopen(pieces[0], goes_on=goes_on or bool(inside_number))
        start = document.selection[0]
        for place, piece in enumerate(pieces):
            if automatic and not space.intent.joined and document.anchor == document.cursor:
                self._punctuator.add_comma(pieces[place:])
            self._write_piece(piece, is_last=place == len(pieces) - 1)
        space.normalize(start, document.cursor)
        if automatic and (reopened or len(pieces) > 1) and not space.intent.waiting:
            self._punctuator.close()

    def note_about_next(self, how: str) -> None:
        space = self._space
        if how in ("joined", "literal"):
            joined = space.intent.joined or how == "joined"
            space.intent = replace(space.intent, joined=joined, literal=how == "literal")
        else:
            space.intent = replace(space.intent, case=Case(how))

    def without_commands(self, word: Word) -> Word:
        """Commands that write nothing are no use as alternatives."""
        alternatives = tuple(
            alternative
            for alternative in word.alternatives
            if (command := self._space.commands.find(Mode.WORDS, alternative.word)) is None or command.writes
        )
        return replace(word, alternatives=alternatives)

    def _is_proclitic(self, word: Word, is_last: bool) -> bool:
        """Whether it begins with a small word that leans on the next, which a capital is then meant for."""
        first, _, rest = word.word.partition(" ")
        leans = any(
            clitic.leads and clitic.written == first for clitic in self._space.commands.language.clitics
        )
        return (
            leans and bool(rest or not is_last) and self._space.writer.context().rstrip(" ,")[-1:].isalnum()
        )

    def _write_piece(self, piece: Piece, *, is_last: bool = True) -> None:
        space = self._space
        intent = space.intent
        written = tuple(action for action in piece.actions if action.verb in WRITING)
        if written == (Action(Verb.WRITE, "."),) and space.writer.after_abbreviation():
            space.intent = Intent(case=Case.CAPITAL)  # one full stop serves both
        elif (
            piece.word
            and piece.is_text
            and intent.case is Case.CAPITAL
            and self._is_proclitic(piece.word, is_last)
        ):
            clitic, _, rest = piece.word.word.partition(" ")
            space.words.write(Piece.text(piece.word, f"{clitic} {Case.CAPITAL.of(rest)}".strip()))
            space.intent = Intent(case=None if rest else intent.case)
        elif written:
            word = replace(piece.word, pinned=True) if piece.word and intent.literal else piece.word
            start, end = space.words.write(Piece(word, written), intent.case, joined=intent.joined)
            space.intent = Intent(case=None if has_case(space.document.text[start:end]) else intent.case)
        for action in piece.actions:
            if action.verb is Verb.NEXT:
                self.note_about_next(action.argument)
