"""Set phrases in which a number word or a sign's name is only a word."""

import re
from collections.abc import Callable, Sequence


class Idioms:
    """`patterns` are regular expressions for whole folded words with single spaces between them."""

    def __init__(self, patterns: Sequence[str], fold: Callable[[str], str]) -> None:
        self._pattern = re.compile(rf"(?<!\S)(?:{'|'.join(patterns or ['(?!)'])})(?!\S)")
        self._fold = fold

    def places(self, words: Sequence[str]) -> set[int]:
        """Which of the words belong to an idiom. One of `words` may hold several."""
        folded = [(self._fold(word) if word[:1].isalpha() else word.strip()) or "_" for word in words]
        owners = [place for place, word in enumerate(folded) for _ in f"{word} "]
        matches = self._pattern.finditer(" ".join(folded))
        return {place for match in matches for place in owners[match.start() : match.end()]}
