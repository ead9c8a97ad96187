"""Putting text into a document, and taking it out, so that its spaces and capitals stay right."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from difon.core.dictation.commands.actions import Action
from difon.core.dictation.commands.parsing import Piece
from difon.core.dictation.text.document import Document, Range
from difon.core.dictation.text.search import REACH, spans_after, word_at_cursor
from difon.core.dictation.text.word import DictatedWord
from difon.core.dictation.writing.typography import Case, Typography, has_case, with_sentence_capital

_NEXT_WORD, _SENTENCE_START = 20, 60  # characters
_STOPS = frozenset(".,:;?!…")
_SIGNS_AFTER = re.compile(r"[.,:;?!…]+| —")
_WEAK_SIGN_BEFORE = re.compile(r"[,:;—] *\Z")


class Typesetter:
    def __init__(self, document: Document, typography: Typography) -> None:
        self._document = document
        self._typography = typography

    def insert(self, text: str, case: Case | None = None, *, joined: bool = False) -> Range:
        """Put `text` in the selection's place, with the cursor after it. Returns where it went."""
        document, typography = self._document, self._typography
        start, end = document.selection
        if joined or typography.clings_left(self._before(start), text):
            start = self._skip_spaces_left(start)
        before = self._before(start)
        lead = "" if joined else typography.gap(before, text)
        if typography.clings_right(before + lead + text):
            end = self._skip_spaces_right(end)
        if case:
            text = case.of(text)
        elif typography.starts_sentence(before + lead):
            text = with_sentence_capital(text)
        trail = typography.gap(before + lead + text, document.text[end : end + _NEXT_WORD])
        with self._minding_next_capital(end):
            document.replace(start, end, lead + text + trail)
        start += len(lead)
        document.select(start + len(text), start + len(text))
        return start, start + len(text)

    def write(self, piece: Piece, case: Case | None = None, *, joined: bool = False) -> Range:
        """Insert a piece, and remember its word. `case` waits for a letter, past an opening quote."""
        ranges = []
        for action in piece.actions:
            text = self.text_of(action)
            ranges.append(self.insert(text, case, joined=joined))
            case, joined = None if has_case(text) else case, False
        start, end = min(start for start, _ in ranges), ranges[-1][1]
        if piece.word:
            self._document.remember(
                replace(piece.word, start=start, end=end, text=self._document.text[start:end])
            )
        return start, end

    def replace(self, old: Sequence[DictatedWord], new: Sequence[Piece]) -> Range:
        """Write in some words' place, in the case they were given, and leave the cursor where it was."""
        first = old[0]
        joined = self._document.text[first.start - 1 : first.start].isalnum() and first.text[:1].isalnum()
        case = self._given_case(first)
        with self.keeping_sign(old[-1].end), self._document.selecting(first.start, old[-1].end):
            ranges = [self.write(new[0], case, joined=joined), *map(self.write, new[1:])]
        return ranges[0][0], ranges[-1][1]

    def erase(self, start: int, end: int) -> bool:
        """Remove a stretch, and leave between its neighbours the space that they need."""
        document = self._document
        if start == end:
            return False
        start, end = self._skip_spaces_left(start), self._skip_spaces_right(end)
        with self.keeping_sign(end), self._minding_next_capital(end):
            gap = self._typography.gap(self._before(start), document.text[end : end + _NEXT_WORD])
            document.replace(start, end, gap)
        document.select(start, start)
        return True

    def erase_words(self, start: int, end: int) -> None:
        """With the signs that would be left with nothing to part or to end."""
        before, after = self._before(start), _SIGNS_AFTER.match(self._document.text, end)
        if after and (self.starts_sentence(start) or not before.strip()):
            end = after.end()
        elif after and (weak := _WEAK_SIGN_BEFORE.search(before)):
            if after[0] == "," or after[0].endswith("—"):
                end = after.end()
            else:
                start -= len(weak[0])
        elif (last := self._document.word_at(end)) and self._document.sign_after(last) == ",":
            end += 1
        self.erase(max(start, self._document.settled), end)

    def make_room_for(self, sign: str, *, is_last: bool) -> None:
        """A spoken sign replaces one after it; and before it a comma, or its like if that was not said."""
        document = self._document
        start, end = document.selection
        if sign not in _STOPS:
            return
        if start == end and (place := self._skip_spaces_left(start)) > document.settled:
            old, word = document.text[place - 1], document.word_at(place - 1)
            if old == "," or (old == sign and not (word and word.end == place)):
                start = place - 1
        document.select(start, end + (is_last and document.text[end : end + 1] in _STOPS))

    @contextmanager
    def keeping_sign(self, end: int) -> Iterator[None]:
        """An automatic sign at `end` passes to the word that a change leaves before it, or gives way."""
        document = self._document
        old, place = document.word_at(end), document.mark(end)
        sign = document.sign_after(old) if old and old.end == end else ""
        yield
        new = document.word_at(place.offset)
        if sign and new and new.end == place.offset and document.text.startswith(sign, new.end):
            if new.text[-1] in _STOPS:
                document.replace(new.end, new.end + 1, "")
            elif not new.closed:
                document.remember(replace(new, closed=True))

    def leave_word_whole(self, *, replacing: bool) -> None:
        """With the cursor inside a word, what is said next takes that word's place, or else follows it."""
        document, word = self._document, word_at_cursor(self._document)
        if word and word[0] < document.anchor == document.cursor < word[1]:
            document.select(word[0] if replacing else word[1], word[1])

    def starts_sentence(self, offset: int) -> bool:
        return self._typography.starts_sentence(self._before(offset)[-_SENTENCE_START:])

    def after_abbreviation(self) -> bool:
        start, end = self._document.selection
        return start == end and self._typography.ends_in_abbreviation(self._before(start).rstrip(" "))

    def text_of(self, action: Action) -> str:
        return action.text_after(self._before(self._document.selection[0]))

    def context(self) -> str:
        """The text before the cursor, less a sign that was not said. Its very start is a line break."""
        document = self._document
        start, word = document.selection[0], document.current
        before = self._before(word.end if word and word.closed and start == word.end + 1 else start)
        return before if document.unseen else "\n" + before

    def _given_case(self, word: DictatedWord) -> Case | None:
        """The case that a word has by command, rather than by its spelling or its place."""
        usual = with_sentence_capital(word.word) if self.starts_sentence(word.start) else word.word
        given = word.text not in (usual, word.cased)
        return next((case for case in Case if given and word.text == case.of(word.word)), None)

    def _before(self, offset: int) -> str:
        return self._document.text[max(offset - REACH, 0) : offset]

    def _skip_spaces_left(self, offset: int) -> int:
        """The start of the spaces that end here, unless they are a line's indent."""
        before = self._before(offset)
        bare = before.rstrip(" ")
        spaces = len(before) - len(bare) if bare[-1:] not in "\n" else 0
        return max(offset - spaces, self._document.settled)

    def _skip_spaces_right(self, offset: int) -> int:
        after = self._document.text[offset : offset + REACH]
        return offset + len(after) - len(after.lstrip(" "))

    @contextmanager
    def _minding_next_capital(self, offset: int) -> Iterator[None]:
        """Give or take the next word's capital, if the change makes it start a sentence or stops it."""
        document = self._document
        following = [place for place in spans_after(document, offset) if place[0] >= offset]
        if not following:
            yield
            return
        start, end = following[0]
        started, length = self.starts_sentence(start), len(document.text)
        yield
        start, end = start + len(document.text) - length, end + len(document.text) - length
        if self.starts_sentence(start) == started:
            return
        old, word = document.text[start:end], document.word_at(start)
        if not started:
            new = with_sentence_capital(old)
        elif word and word.start == start and word.text == with_sentence_capital(word.word):
            new = word.word[: len(old)]  # only of a dictated word is it known that it is not a name
        else:
            return
        if new != old and len(new) == len(old):
            document.recase(start, new)
