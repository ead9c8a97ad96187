"""Changes to a document that keep its spaces and capitals right."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise

from difon.core.dictation.actions import Action
from difon.core.dictation.document import Document
from difon.core.dictation.typography import Case, Typography, text_of, with_sentence_capital

_REACH = 2000  # characters to either side in which a sentence's ends and its open quotes are looked for
_NEXT_WORD = 20  # characters
_WORD = r"\w[\w\u0301]*(?:[-'’.,:/@]\w[\w\u0301]*)*"
WORDS = re.compile(_WORD)
_TOKENS = re.compile(rf"{_WORD}|\n+|\S")

Range = tuple[int, int]


def occurrences(document: Document, words: str, fold: Callable[[str], str]) -> list[Range]:
    """Where these whole words stand in the text that can still change."""
    folded = fold(document.text)
    if len(folded) != len(document.text):  # stress marks were dropped, so offsets would not agree
        folded = "".join(fold(letter)[:1] or letter for letter in document.text)
    pattern = re.compile(rf"{re.escape(fold(words))}(?!\w)")
    places = (match.span() for match in pattern.finditer(folded, document.settled))
    return [(start, end) for start, end in places if start < end and not folded[start - 1 : start].isalnum()]


def nearest(places: Sequence[Range], cursor: int) -> Range:
    """The first one back from the cursor, and then round from the end."""
    return ([place for place in places if place[1] <= cursor] or places)[-1]


class Writer:
    """The methods that return a bool return False when there was nothing to act on."""

    def __init__(self, document: Document, typography: Typography) -> None:
        self._document = document
        self._typography = typography

    def write(self, text: str, case: Case | None = None, *, joined: bool = False) -> Range:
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

    def starts_sentence(self, offset: int) -> bool:
        return self._typography.starts_sentence(self._before(offset))

    def after_abbreviation(self) -> bool:
        start, end = self._document.selection
        return start == end and self._typography.ends_in_abbreviation(self._before(start).rstrip(" "))

    def text_of(self, action: Action) -> str:
        return text_of(action, self._before(self._document.selection[0]))

    def context(self) -> str:
        """The text before the cursor, less a sign that was not said. Its very start is a line break."""
        document = self._document
        start, word = document.selection[0], document.current
        before = self._before(word.end if word and word.closed and start == word.end + 1 else start)
        return before if document.unseen else "\n" + before

    def erase(self, start: int, end: int) -> bool:
        """Remove a stretch, and leave between its neighbours the space that they need."""
        document = self._document
        if start == end:
            return False
        start, end = self._skip_spaces_left(start), self._skip_spaces_right(end)
        with self._minding_next_capital(end):
            gap = self._typography.gap(self._before(start), document.text[end : end + _NEXT_WORD])
            document.replace(start, end, gap)
        document.select(start, start)
        return True

    def delete(self, unit: str) -> bool:
        """Remove the selection, or else this unit at the cursor."""
        document = self._document
        start, end = document.selection
        if start < end and unit != "all":
            return self.erase(start, end)
        if unit != "character":
            return self.erase(*self._range(unit))
        if end == document.settled:
            return False
        document.replace(end - 1, end, "")
        return True

    def select(self, unit: str) -> bool:
        document = self._document
        start, end = document.selection
        if unit == "none":
            document.select(end, end)
            return start < end
        if unit == "more":
            earlier = self._matches(WORDS, start, before=True)
            found = (earlier[-1][0], end) if earlier else (end, end)
        else:
            found = self._range(unit)
        if found[0] < found[1]:
            document.select(*found)
        return found[0] < found[1]

    def move(self, where: str) -> bool:
        """Put the cursor at an end of the text or after a neighbouring word."""
        document = self._document
        start, end = document.selection
        if where == "previous":
            ends = [stop for _, stop in self._matches(_TOKENS, start, before=True) if stop < start]
            places = [(stop, stop) for stop in [document.settled, *ends][-1:] if stop < start]
        elif where == "next":
            places = [(stop, stop) for _, stop in self._matches(_TOKENS, end, before=False)]
        else:
            edge = 0 if where == "start" else len(document.text)
            places = [(edge, edge)]
        if places:
            document.select(*places[0])
        return bool(places)

    def seek(self, names: Sequence[str], how: str, fold: Callable[[str], str]) -> bool:
        """Go to the first of `names` that the text has: the nearest one back from the cursor, then round."""
        document = self._document
        for name in names:
            if places := occurrences(document, name, fold):
                start, end = nearest(places, document.selection[0])
                if how == "through":
                    start, end = min(start, document.selection[0]), max(end, document.selection[1])
                document.select(end if how == "after" else start, start if how == "before" else end)
                return True
        return False

    def recase(self, case: Case) -> bool:
        """Change the case of the selection, or else of the word at or before the cursor."""
        document = self._document
        start, end = document.selection
        if start == end:
            start, end = [(end, end), *self._matches(WORDS, end, before=True)][-1]
        old = document.text[start:end]
        new = case.of(old.lower() if case is Case.CAPITAL and old.isupper() else old)
        if new == old or len(new) != len(old):
            return False
        document.recase(start, new)
        document.select(document.selection[1], document.selection[1])
        return True

    def join(self, sign: str) -> bool:
        """Join the selected words, or else the word at the cursor and the one before it."""
        document = self._document
        start, end = document.selection
        if (word := document.current) and word.compound and "-" in word.text:  # it was joined unasked
            document.replace(word.start, word.end, word.text.replace("-", sign))
            document.select(document.selection[1], document.selection[1])
            return True
        words = self._matches(WORDS, end, before=True)
        selected = [word for word in words if word[1] > start]
        words = selected if len(selected) > 1 else words[-2:]
        gaps = [(left[1], right[0]) for left, right in pairwise(words)]
        gaps = [(left, right) for left, right in gaps if not document.text[left:right].strip(" -")]
        for left, right in reversed(gaps):
            document.replace(left, right, sign)
        document.select(document.selection[1], document.selection[1])
        return bool(gaps)

    def _range(self, unit: str) -> Range:
        """The word or sentence that the cursor is in or has just left, or all the text."""
        document = self._document
        text, cursor = document.text, document.selection[1]
        if unit == "all":
            return document.settled, len(text)
        if unit == "word" and (word := document.current):
            return word.start, word.end
        tokens = self._matches(_TOKENS, cursor, before=True)
        if unit == "word" or not tokens:
            return tokens[-1] if tokens else (cursor, cursor)
        inside = next((start for start, _ in reversed(tokens) if text[start] != "\n"), tokens[-1][0])
        start = max(text.rfind("\n", 0, inside) + 1, document.settled)
        end = text.find("\n", inside) if "\n" in text[inside:] else len(text)
        nearby = range(max(start, inside - _REACH), min(end, inside + _REACH))
        breaks = [at for at in nearby if text[at - 1 : at] == " " and self._opens_sentence(at)]
        start = max((at for at in breaks if at <= inside), default=nearby.start)
        return start, self._skip_spaces_left(min((at for at in breaks if at > inside), default=nearby.stop))

    def _opens_sentence(self, offset: int) -> bool:
        text = self._document.text
        return text[offset] != " " and self._typography.starts_sentence(text[max(offset - 20, 0) : offset])

    def _matches(self, pattern: re.Pattern[str], offset: int, *, before: bool) -> list[Range]:
        """The nearby matches that begin before `offset`, or else those that end after it."""
        document = self._document
        found = pattern.finditer(document.text, max(offset - _REACH, document.settled), offset + _REACH)
        return [m.span() for m in found if (m.start() < offset if before else m.end() > offset)]

    def _before(self, offset: int) -> str:
        return self._document.text[max(offset - _REACH, 0) : offset]

    def _skip_spaces_left(self, offset: int) -> int:
        """The start of the spaces that end here, unless they are a line's indent."""
        before = self._before(offset)
        bare = before.rstrip(" ")
        spaces = len(before) - len(bare) if bare[-1:] not in "\n" else 0
        return max(offset - spaces, self._document.settled)

    def _skip_spaces_right(self, offset: int) -> int:
        after = self._document.text[offset : offset + _REACH]
        return offset + len(after) - len(after.lstrip(" "))

    @contextmanager
    def _minding_next_capital(self, offset: int) -> Iterator[None]:
        """Give or take the next word's capital, if the change makes it start a sentence or stops it."""
        document = self._document
        following = [place for place in self._matches(WORDS, offset, before=False) if place[0] >= offset]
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
