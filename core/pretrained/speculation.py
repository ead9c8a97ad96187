"""Speculative decoding: the tokens that greedy search will probably write next, going by a draft.

A pass of the decoder costs as much as some twenty tokens, so it pays to run many on the chance.
"""

from difon.core.pretrained.tokens import Tokenizer, Tokens

_AHEAD_TOKENS = 12
_SKIPPING_TOKENS = 6


class Speculation:
    def __init__(self, tokenizer: Tokenizer, draft: str) -> None:
        self._tokenizer = tokenizer
        self._rest = tokenizer.encode(f"{draft}.") if draft else ()
        self._has_strayed = False

    def continuations(self) -> list[Tokens]:
        """The rest of the draft; and after a token that it lacks, also the rest from its next word."""
        later_words = (
            self._rest[place : place + _SKIPPING_TOKENS]
            for place in range(1, len(self._rest))
            if not self._tokenizer.is_inside_word(self._rest[place])
        )
        return [self._rest[:_AHEAD_TOKENS], next(later_words, ()) if self._has_strayed else ()]

    def follow(self, token: int) -> None:
        """Keep the place in the draft as the search writes this token."""
        ahead, is_sign = self._rest[:_SKIPPING_TOKENS], token in self._tokenizer.signs
        self._has_strayed = token not in ahead and not is_sign
        if token in ahead and not is_sign:
            self._rest = self._rest[ahead.index(token) + 1 :]
        elif self._has_strayed and ahead and self._tokenizer.is_inside_word(ahead[0]):
            self._rest = self._rest[1:]
