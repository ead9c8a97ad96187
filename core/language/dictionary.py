"""Words with their readings and frequencies, packed into a few flat arrays."""

import lzma
import math
import re
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple, Self

import numpy as np

from difon.core.language.alphabet import Alphabet
from difon.core.language.datafile import STRESS
from difon.core.support.arrays import Arrays, Floats, Ints
from difon.core.support.cache import cached_arrays, fingerprint
from difon.core.support.errors import TextError

_LAYOUT = "1"  # of the cached arrays
_READINGS = re.compile(b"=.*")
_LN_PER_CENTIBEL = math.log(10) / 100


class Headword(NamedTuple):
    written: str
    readings: list[str]  # each way to say it, in the notation of `Entry.spoken`


def format_word(word: Headword) -> str:
    """One line: the stressed word alone where that says it all, else written=reading|reading."""
    if len(word.readings) == 1 and word.readings[0].replace(STRESS, "") == word.written:
        return word.readings[0]
    return f"{word.written}={'|'.join(word.readings)}"


def _parse_word(line: str) -> Headword:
    written, equals, readings = line.rpartition("=")
    return Headword(written, readings.split("|")) if equals else Headword(line.replace(STRESS, ""), [line])


class Dictionary:
    """A sequence of words that can be searched by folded spelling."""

    def __init__(self, arrays: Arrays, alphabet: Alphabet, key: str) -> None:
        self.key = key
        self.log_frequency: Floats = arrays["log_frequency"]
        self._alphabet = alphabet
        # Single items come ten times faster from a memoryview than from an array.
        self._text, self._offsets = arrays["text"].data, _integers(arrays["offsets"])
        self._hashes, self._hash_owners = _integers(arrays["hashes"]), _integers(arrays["hash_owners"])

    @classmethod
    def of_words(cls, words: Sequence[Headword], log_frequency: Iterable[float], alphabet: Alphabet) -> Self:
        lines = [format_word(word).encode() for word in words]
        hashes = [_hash(alphabet.fold(word.written)) for word in words]
        arrays = _pack(lines, hashes, np.fromiter(log_frequency, np.float32))
        return cls(arrays, alphabet, fingerprint(arrays["text"].tobytes(), arrays["log_frequency"].tobytes()))

    @classmethod
    def of_file(cls, path: Path, alphabet: Alphabet) -> Self:
        """A language's dictionary, commonest word first; after the first time it is memory-mapped."""
        arrays, key = load_packed(path, alphabet, _unpack)
        return cls(arrays, alphabet, key)

    def __len__(self) -> int:
        return len(self.log_frequency)

    def __getitem__(self, index: int) -> Headword:
        return _parse_word(str(self._text[self._offsets[index] : self._offsets[index + 1] - 1], "utf-8"))

    def readings(self, start: int, stop: int) -> tuple[list[str], list[int]]:
        """The readings of a range of words, and the index of the word that each belongs to."""
        readings = str(self._text[self._offsets[start] : self._offsets[stop]], "utf-8").split("\n")[:-1]
        owners = list(range(start, stop))
        for place in [place for place, line in enumerate(readings) if "=" in line]:
            readings[place], *others = _parse_word(readings[place]).readings
            readings += others
            owners += [start + place] * len(others)
        return readings, owners

    def find(self, spelling: str) -> dict[int, Headword]:
        """The words with the same folded spelling, by index."""
        return self.find_folded(self._alphabet.fold(spelling))

    def find_folded(self, folded: str) -> dict[int, Headword]:
        wanted = _hash(folded)
        start, stop = bisect_left(self._hashes, wanted), bisect_right(self._hashes, wanted)
        candidates = ((index, self[index]) for index in self._hash_owners[start:stop])
        return {
            index: word
            for index, word in candidates
            if word.written == folded or self._alphabet.fold(word.written) == folded
        }


def load_packed(
    path: Path, alphabet: Alphabet, unpack: Callable[[bytes, Alphabet], Arrays]
) -> tuple[Arrays, str]:
    """The cached arrays of a compressed file, and a key that changes with them."""
    try:
        packed = path.read_bytes()
        key = fingerprint(_LAYOUT, packed, alphabet.without_optional_letters(alphabet.letters))
        return cached_arrays(f"words-{key}", lambda: unpack(packed, alphabet)), key
    except (OSError, lzma.LZMAError, ValueError) as error:
        raise TextError(f"{path}: the dictionary cannot be read ({error}); install Difon again") from None


def log_frequencies(centibels: Sequence[bytes]) -> Floats:
    """From how many centibels rarer than all running text each word is."""
    return np.asarray(-_LN_PER_CENTIBEL * np.array(list(map(int, centibels))))


def pack_lines(lines: Sequence[bytes], log_frequency: Floats, alphabet: Alphabet) -> Arrays:
    """The arrays of a dictionary, from lines as `format_word` gives them."""
    written = _READINGS.sub(b"", b"\n".join(lines)).replace(STRESS.encode(), b"").decode()
    folded = alphabet.without_optional_letters(written.lower()).encode()
    return _pack(lines, list(map(zlib.crc32, folded.split(b"\n"))), log_frequency)


def _integers(array: Ints) -> memoryview:
    return array.view(np.uint8).data.cast("I")


def _hash(folded: str) -> int:
    return zlib.crc32(folded.encode(errors="replace"))


def _pack(lines: Sequence[bytes], hashes: Sequence[int], log_frequency: Floats) -> Arrays:
    unsorted = np.array(hashes, np.uint32)
    order = np.argsort(unsorted, kind="stable")
    return {
        "text": np.frombuffer(b"\n".join([*lines, b""]), np.uint8),
        "offsets": (np.cumsum([0, *map(len, lines)]) + np.arange(len(lines) + 1)).astype(np.uint32),
        "hashes": unsorted[order],
        "hash_owners": order.astype(np.uint32),
        "log_frequency": log_frequency.astype(np.float32),
    }


def _unpack(packed: bytes, alphabet: Alphabet) -> Arrays:
    """Read lines of a word, a tab, and its centibels."""
    cells = lzma.decompress(packed).replace(b"\t", b"\n").splitlines()
    log_frequency = log_frequencies(cells[1::2])
    order = np.argsort(-log_frequency, kind="stable")
    lines = list(map(cells.__getitem__, (2 * order).tolist()))
    del cells
    return pack_lines(lines, log_frequency[order], alphabet)
