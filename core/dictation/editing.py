"""Moving, selecting and deleting by lines, paragraphs and counts, and the clipboard."""

import re

from difon.core.dictation.actions import Action, Verb
from difon.core.dictation.document import Document
from difon.core.dictation.writer import WORDS, Range, Writer

_REACH = 2000  # characters
_PARAGRAPH = re.compile(r"^(?=[^\n]*\S)", re.MULTILINE)


def in_case_of(old: str, new: str) -> str:
    """A replacement keeps the capitals of what it replaces."""
    if len(old) > 1 and old.isupper():
        return new.upper()
    return new[:1].upper() + new[1:] if old[:1].isupper() else new


class Editing:
    def __init__(self, document: Document, writer: Writer) -> None:
        self._document = document
        self._writer = writer

    def perform(self, action: Action) -> bool:
        """False if there was nothing to act on. A count that is too large goes as far as it can."""
        verb, unit = action.verb, action.argument
        if verb is Verb.CLIPBOARD:
            return self._paste() if unit == "paste" else self._copy(cut=unit == "cut")
        if verb is Verb.MOVE:
            return any([self._move(unit) for _ in range(action.count)])  # noqa: C419 (every step is taken)
        if (stretch := self._stretch(unit, action.count)) is None:
            once = self._writer.select if verb is Verb.SELECT else self._writer.delete
            return any([once(unit) for _ in range(action.count)])  # noqa: C419
        if verb is Verb.DELETE:
            return self._writer.erase(*(self._with_line_end(stretch) if unit in ("row", "line") else stretch))
        if stretch[0] < stretch[1]:
            self._document.select(*stretch)
        return stretch[0] < stretch[1]

    def word_at_cursor(self) -> Range | None:
        """The word that is selected, holds the cursor or ends at it, whoever wrote it."""
        start, end = self._document.selection
        return next((word for word in self._words_near(start) if word[0] <= start and end <= word[1]), None)

    def leave_word_whole(self, *, replacing: bool) -> None:
        """With the cursor inside a word, what is said next takes that word's place, or else follows it."""
        document, word = self._document, self.word_at_cursor()
        if word and word[0] < document.anchor == document.cursor < word[1]:
            document.select(word[0] if replacing else word[1], word[1])

    def _stretch(self, unit: str, count: int) -> Range | None:
        """None for the units that the writer knows."""
        document = self._document
        start, end = document.selection
        if unit == "selection":
            return start, end
        if unit == "row":
            return self._row(end)
        if unit == "line":
            # From an empty line it is the paragraph that has just been left.
            return self._paragraph(
                len(document.text[:end].rstrip("\n")) if self._paragraph(end) == (end, end) else end
            )
        if unit == "word" and count > 1:
            words = [word for word in self._words_near(end) if word[0] < end][-count:]
            return (words[0][0], max(words[-1][1], end)) if words else (end, end)
        return None

    def _move(self, where: str) -> bool:
        document = self._document
        start, end = document.selection
        match where:
            case "line_start" | "line_end":
                place: int | None = self._row(start)[0] if where == "line_start" else self._row(end)[1]
            case "paragraph_start" | "paragraph_end":
                place = self._paragraph(start)[0] if where == "paragraph_start" else self._paragraph(end)[1]
            case "paragraph_up":
                own = self._paragraph(start)[0]
                place = max((m.start() for m in _PARAGRAPH.finditer(document.text, 0, own)), default=None)
            case "paragraph_down":
                following = _PARAGRAPH.search(document.text, self._paragraph(end)[1] + 1)
                place = following.start() if following else None
            case "up" | "down":
                place = self._in_next_row(document.cursor, up=where == "up")
            case "doubtful":
                return self._to_doubt()
            case _:
                return self._writer.move(where)
        if place is not None:
            document.select(place, place)
        return place is not None

    def _to_doubt(self) -> bool:
        """The next doubtful word or rejected sound, and then round from the start."""
        document = self._document
        doubts = [(word.start, word.end) for word in (*document.words, *document.misses) if word.doubtful]
        here = document.selection
        if not doubts:
            return False
        on_a_mark = document.chosen is not document.current
        later = [place for place in doubts if place[0] >= here[1] and not (on_a_mark and place == here)]
        start, end = min(later or doubts)
        document.select(start, end)
        document.misses.choose_at(start)
        return True

    def _in_next_row(self, offset: int, *, up: bool) -> int | None:
        """In the same column, as nearly as that is between two words."""
        text, (start, end) = self._document.text, self._row(offset)
        if start <= self._document.settled if up else end >= len(text):
            return None
        after = end + 1 if text[end : end + 1].isspace() else end
        first, last = self._row(start - 1 if up else after)
        edges = [first, last, *(match.end() for match in re.compile(r"\S+").finditer(text, first, last))]
        return min(edges, key=lambda edge: abs(edge - first - (offset - start)))

    def _row(self, offset: int) -> Range:
        """The line as it is shown, which in a window may be part of a paragraph."""
        document = self._document
        return (document.row_at and document.row_at(offset)) or self._paragraph(offset)

    def _paragraph(self, offset: int) -> Range:
        text = self._document.text
        end = text.find("\n", offset)
        return max(text.rfind("\n", 0, offset) + 1, self._document.settled), len(text) if end < 0 else end

    def _with_line_end(self, line: Range) -> Range:
        """A whole paragraph that is deleted leaves no empty line."""
        text, (start, end) = self._document.text, line
        if line != self._paragraph(start):
            return line
        if end < len(text):
            return start, len(text) - len(text[end:].lstrip("\n"))
        return max(len(text[:start].rstrip("\n")), self._document.settled), end

    def _words_near(self, offset: int) -> list[Range]:
        document = self._document
        found = WORDS.finditer(document.text, max(offset - _REACH, document.settled), offset + _REACH)
        return [match.span() for match in found]

    def _copy(self, *, cut: bool) -> bool:
        """The selection is dropped after a copy, or the next word would take its place."""
        document = self._document
        start, end = document.selection
        if start == end:
            return False
        document.clipboard.set_text(document.text[start:end])
        if cut:
            return self._writer.erase(start, end)
        document.select(end, end)
        return True

    def _paste(self) -> bool:
        text = re.sub(r"\r\n?|[\u2028\u2029]", "\n", self._document.clipboard.text()).strip(" ")
        if text:
            self.leave_word_whole(replacing=False)
            self._writer.write(text)
        return bool(text)
