"""How many words of everyday sentences each vocabulary can write. Nothing shipped is built from them.

A word is a run of the language's letters, with any hyphens inside it. Case and optional letters do not count.
"""

import re
from collections import Counter

from bench.report import SHARED, print_table, share
from difon.core.language.language import Language, language_codes, load_language
from difon.core.language.vocabulary import BUILT_IN_SIZES


def running_words(language: Language) -> Counter[str]:
    text = (SHARED / "text" / f"{language.code}.txt").read_text(encoding="utf-8")
    words = map(language.fold, re.findall(r"[^\W\d_]+(?:-[^\W\d_]+)*", text))
    return Counter(word for word in words if set(word) <= {*language.alphabet.letters, "-"})


def row(language: Language) -> list[str]:
    words = running_words(language)
    finders = [*(language.vocabulary(name).find for name in BUILT_IN_SIZES), language.look_up]
    covered = (sum(count for word, count in words.items() if find(word)) for find in finders)
    sizes = f"{len(language.vocabulary('full')):,} + {len(language.inflections or ()):,}"
    return [language.code, *(share(count, words.total()) for count in covered), sizes]


def run() -> None:
    header = ["language", "`30k`", "`100k`", "the dictionary", "`full`", "dictionary + stems with endings"]
    print_table("Coverage of everyday text", header, map(row, map(load_language, language_codes())))


if __name__ == "__main__":
    run()
