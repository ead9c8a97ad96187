"""Writing dictated words into a document, so that it remembers where each one stands."""

from collections.abc import Sequence
from dataclasses import replace

from difon.core.dictation.document import Document
from difon.core.dictation.phrases import Piece
from difon.core.dictation.typography import Case, with_sentence_capital
from difon.core.dictation.word import Word
from difon.core.dictation.writer import Range, Writer


class WordWriter:
    def __init__(self, document: Document, writer: Writer) -> None:
        self._document = document
        self._writer = writer

    def write(self, piece: Piece, case: Case | None = None, *, joined: bool = False) -> Range:
        """Put a piece in the selection's place. `case` waits for a letter, past an opening quote."""
        ranges = []
        for action in piece.actions:
            text = self._writer.text_of(action)
            ranges.append(self._writer.write(text, case, joined=joined))
            case, joined = None if has_case(text) else case, False
        start, end = min(start for start, _ in ranges), ranges[-1][1]
        if piece.word:
            self._document.remember(
                replace(piece.word, start=start, end=end, text=self._document.text[start:end])
            )
        return start, end

    def replace(self, old: Sequence[Word], new: Sequence[Piece]) -> Range:
        """Write in some words' place, in the case they were given, and leave the cursor where it was."""
        document, first = self._document, old[0]
        start, end = first.start, old[-1].end
        anchor, cursor = document.mark(document.anchor), document.mark(document.cursor)
        inside = start <= document.selection[0] and document.selection[1] <= end
        joined = document.text[start - 1 : start].isalnum() and first.text[:1].isalnum()
        case = self._given_case(first)
        document.select(start, end)
        ranges = [self.write(new[0], case, joined=joined), *map(self.write, new[1:])]
        if not inside:
            document.select(anchor.offset, cursor.offset)
        return ranges[0][0], ranges[-1][1]

    def _given_case(self, word: Word) -> Case | None:
        """The case that a word has by command, rather than by its spelling or its place."""
        usual = with_sentence_capital(word.word) if self._writer.starts_sentence(word.start) else word.word
        return next((case for case in Case if word.text != usual and word.text == case.of(word.word)), None)


def has_case(text: str) -> bool:
    return text.lower() != text.upper()
