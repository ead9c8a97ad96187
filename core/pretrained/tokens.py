"""The part of Whisper's byte-pair vocabulary that Difon keeps.

With only Cyrillic letters and plain punctuation, the decoder cannot write digits or another script, and its
output layer is a sixteenth of the size.
"""

import json
import re
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path

import numpy as np

from difon.core.support.arrays import Arrays, Ints

Tokens = tuple[int, ...]

_WRITABLE = re.compile(rb"[\x80-\xbf]?(?:[ .,!?-]|[\xd0-\xd3][\x80-\xbf])*[\xd0-\xd3]?")
_PIECE = re.compile(r" ?\w+| ?[^\w\s]+")


def kept_tokens(published: Path) -> Arrays:
    """Their published ids and their bytes: those of text in the order of merging, then the control tokens."""
    listed = json.loads(published.read_text("utf-8"))
    printable = [*range(33, 127), *range(161, 173), *range(174, 256)]  # as the file spells bytes
    others = [byte for byte in range(256) if byte not in printable]
    byte_of = {chr(byte): byte for byte in printable} | {chr(256 + n): byte for n, byte in enumerate(others)}
    spelled = {
        number: bytes(map(byte_of.__getitem__, token)) for token, number in listed["model"]["vocab"].items()
    }
    kept = {number: token for number, token in spelled.items() if token and _WRITABLE.fullmatch(token)}
    controls = (each for each in listed["added_tokens"] if not re.search(r"\d", each["content"]))  # no times
    kept = dict(sorted((kept | {each["id"]: each["content"].encode() for each in controls}).items()))
    return {"ids": np.array(list(kept)), "tokens": np.frombuffer(b"\n".join(kept.values()), np.uint8)}


class Tokenizer:
    def __init__(self, tokens: Ints) -> None:
        self._bytes = tokens.tobytes().split(b"\n")
        self._numbers = {token: number for number, token in enumerate(self._bytes)}
        [self.end] = self.controls("endoftext")  # the last token that may be written
        self.signs = [number for token, number in self._numbers.items() if not token.strip(b".,!?")]

    def controls(self, *names: str) -> Tokens:
        """Less any that Whisper lacks, such as that of a language that it does not know."""
        tokens = (f"<|{name}|>".encode() for name in names)
        return tuple(self._numbers[token] for token in tokens if token in self._numbers)

    def encode(self, text: str) -> Tokens:
        """Characters that the decoder cannot write are left out."""
        letters = "".join(letter for letter in text if _WRITABLE.fullmatch(letter.encode(errors="replace")))
        pieces = _PIECE.findall(f" {letters.strip()}")
        return tuple(self._numbers[token] for piece in pieces for token in self._merged(piece.encode()))

    def decode(self, tokens: Iterable[int]) -> str:
        return b"".join(self._bytes[token] for token in tokens).decode(errors="ignore").strip()

    def _merged(self, piece: bytes) -> list[bytes]:
        parts = [bytes([byte]) for byte in piece]
        while known := [
            (self._numbers[a + b], at) for at, (a, b) in enumerate(pairwise(parts)) if a + b in self._numbers
        ]:
            number, at = min(known)
            parts[at : at + 2] = [self._bytes[number]]
        return parts
