"""What was meant, when words that came out wrong are said again."""

from collections.abc import Callable, Sequence

from difon.core.dictation.text.document import Document
from difon.core.dictation.text.search import REACH, parts_of, tokens_of
from difon.core.dictation.text.word import DictatedWord

# The probability of a reading that one sound's list lacks. It is higher for the first sound, since the
# person may have changed their mind.
_FIRST_FLOOR, _SECOND_FLOOR = 0.3, 0.01


def repeated(wrong: DictatedWord, again: DictatedWord) -> str | None:
    """The reading that both sounds bear out best, other than those that were called wrong."""
    barred = {wrong.word, *wrong.barred}
    first, second = _shares(wrong, barred), _shares(again, barred)
    return max(
        second | first,
        key=lambda text: (first.get(text, 0) + _FIRST_FLOOR) * (second.get(text, 0) + _SECOND_FLOOR),
        default=None,
    )


def without_neighbours(
    said: Sequence[DictatedWord], document: Document, wrong: DictatedWord, fold: Callable[[str], str]
) -> Sequence[DictatedWord]:
    """A word is heard better among its neighbours, so they may be said with it."""
    page = tokens_of(document, reach=None if document.unseen else REACH)
    before = [fold(token.word) for token in page if token.end <= wrong.start]
    after = [fold(token.word) for token in page if token.start >= wrong.end]

    def parts(words: Sequence[DictatedWord]) -> list[str]:
        return [part for word in words for part in parts_of(fold(word.word))]

    lead = max(n for n in range(len(said)) if not n or before[-len(parts(said[:n])) :] == parts(said[:n]))
    rest = said[lead:]
    return next(rest[:n] for n in range(1, len(rest) + 1) if after[: len(parts(rest[n:]))] == parts(rest[n:]))


def _shares(word: DictatedWord, barred: set[str]) -> dict[str, float]:
    left = {each.word: each.probability + 1e-9 for each in word.alternatives if each.word not in barred}
    return {text: probability / sum(left.values()) for text, probability in left.items()}
