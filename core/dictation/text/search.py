"""Finding words in a document, whoever wrote them."""

import re
from collections.abc import Callable, Sequence

from difon.core.dictation.text.document import Document, Range

REACH = 2000  # characters to either side in which words, sentence ends and open quotes are looked for
WORDS = re.compile(r"\w[\w\u0301]*(?:[-'’.,:/@]\w[\w\u0301]*)*")
TOKENS = re.compile(rf"{WORDS.pattern}|\n+|\S")


def spans_before(document: Document, offset: int, pattern: re.Pattern[str] = WORDS) -> list[Range]:
    """The nearby matches that begin before `offset`."""
    return [span for span in _spans_near(document, offset, pattern) if span[0] < offset]


def spans_after(document: Document, offset: int, pattern: re.Pattern[str] = WORDS) -> list[Range]:
    """The nearby matches that end after `offset`."""
    return [span for span in _spans_near(document, offset, pattern) if span[1] > offset]


def word_at_cursor(document: Document) -> Range | None:
    """The word that is selected, holds the cursor or ends at it."""
    start, end = document.selection
    return next(
        (word for word in _spans_near(document, start, WORDS) if word[0] <= start and end <= word[1]), None
    )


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


def _spans_near(document: Document, offset: int, pattern: re.Pattern[str]) -> list[Range]:
    found = pattern.finditer(document.text, max(offset - REACH, document.settled), offset + REACH)
    return [match.span() for match in found]
