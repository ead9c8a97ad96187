"""Writes the file that `difon.core.language.lexicon` reads."""

import lzma
import math
from collections.abc import Iterable

from difon.core.language.datafile import STRESS
from difon.core.language.language import DICTIONARY_FILE, Language
from difon.core.language.lexicon import Word, format_word


def write_dictionary(language: Language, words: Iterable[tuple[Word, float]]) -> None:
    """Store words with their shares of running text, in the alphabetical order that compresses best."""
    lines = [f"{format_word(word)}\t{round(-100 * math.log10(share))}\n" for word, share in words]
    lines.sort(key=lambda line: line.replace(STRESS, ""))
    path = language.folder / DICTIONARY_FILE
    filters = [{"id": lzma.FILTER_LZMA2, "preset": 6, "dict_size": 2**20, "lc": 4, "pb": 0}]
    path.write_bytes(lzma.compress("".join(lines).encode(), filters=filters))
    print(f"{path.name}: {len(lines)} forms, {path.stat().st_size / 2**20:.1f} MB")
