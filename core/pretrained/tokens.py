"""The part of Whisper's byte-pair vocabulary that Difon keeps: a third of it.

That is Cyrillic, plain punctuation, and enough Latin for names and abbreviations. So the decoder cannot write
digits, whose reading would be lost, or another script.
"""

import re
from collections.abc import Iterable

import numpy as np
import tokenizers

from difon.core.support.arrays import Arrays, Ints

Tokens = tuple[int, ...]

# A token may begin or end inside a character.
_CYRILLIC = (
    rb"[\x80-\xbf]?(?:[ .,!?:;@-]|[\xd0-\xd3][\x80-\xbf]|\xe2\x80[\x93\x94])*(?:[\xd0-\xd3]|\xe2\x80?)?"
)
_LATIN = rb" ?[A-Z][A-Za-z]*| [a-z]{1,4}|[a-z]{1,5}"
_KEPT = re.compile(_CYRILLIC + b"|" + _LATIN)
_CONTROL = re.compile(rb"<\|[a-z]+\|>")
_END = "<|endoftext|>"
_NEEDED = (*".,?!", _END, "<|startoftranscript|>")
_UNWRITABLE = re.compile(r"[^ .,!?:;@–—A-Za-z\u0400-\u04ff-]")
_PIECE = re.compile(r" ?\w+| ?[^\w\s]+")


def kept_tokens(published: tokenizers.Tokenizer, count: int) -> Arrays | None:
    """Their published ids and their bytes: those of text in the order of merging, then the control tokens.

    `count` is how many the model has. None if the tokenizer is not a Whisper's.
    """
    printable = [*range(33, 127), *range(161, 173), *range(174, 256)]  # as the vocabulary spells bytes
    others = [byte for byte in range(256) if byte not in printable]
    byte_of = {chr(byte): byte for byte in printable} | {chr(256 + n): byte for n, byte in enumerate(others)}
    numbers, kept = published.compile().get_vocab(), {}
    if any(numbers.get(name, count) >= count for name in _NEEDED):
        return None
    for name, number in sorted(numbers.items(), key=lambda item: item[1]):
        token = bytes(byte_of.get(letter, 0) for letter in name)
        # Words that fine-tuning has added come after the end, which is the last token that may be written.
        pattern = _KEPT if number < numbers[_END] else _CONTROL
        if token and number < count and pattern.fullmatch(token):
            kept[number] = token
    return {"ids": np.array(list(kept)), "tokens": np.frombuffer(b"\n".join(kept.values()), np.uint8)}


class Tokenizer:
    def __init__(self, tokens: Ints) -> None:
        self._names = tokens.tobytes().decode("latin-1").split("\n")  # a character for each byte
        self._numbers = numbers = {name: number for number, name in enumerate(self._names)}
        self.end = numbers[_END]  # the last token that may be written
        self.signs = [numbers[name] for name in self._names if re.fullmatch("[.,!?:;]+", name)]
        halves = ((name[:cut], name[cut:]) for name in self._names for cut in range(1, len(name)))
        merges = [(first, second) for first, second in halves if first in numbers and second in numbers]
        self._byte_pairs = tokenizers.Tokenizer(tokenizers.models.BPE(numbers, merges)).compile()

    def controls(self, *names: str) -> Tokens:
        """Less any that Whisper lacks, such as that of a language that it does not know."""
        tokens = (f"<|{name}|>" for name in names)
        return tuple(self._numbers[token] for token in tokens if token in self._numbers)

    def is_inside_word(self, token: int) -> bool:
        return self._names[token][0] not in " .,!?:;"

    def encode(self, text: str, *, after_space: bool = True) -> Tokens:
        """Characters that the decoder cannot write are left out."""
        pieces = _PIECE.findall(" " * after_space + _UNWRITABLE.sub("", text).strip())
        as_bytes = (piece.encode().decode("latin-1") for piece in pieces)
        return tuple(token for piece in as_bytes for token in self._byte_pairs.encode(piece).ids)

    def decode(self, tokens: Iterable[int]) -> str:
        names = (self._names[token] for token in tokens if token != self.end)
        return "".join(names).encode("latin-1").decode(errors="ignore").strip()
