"""Reading people's files: what becomes of 8-bit text without --encoding, and what large learned texts cost.

The passages are runs of words from everyday sentences. The large texts are synthetic: words drawn by
their frequency, so that nearly every trigram is new, which is the worst case for the cache.
"""

import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np

from bench.report import SHARED, print_table, share
from difon.core.language.language import load_language
from difon.core.support.errors import TextError
from difon.core.support.folders import RESOURCES
from difon.core.support.textfiles import decode

CODE_PAGES = {"ru": ("cp1251", "koi8-r", "cp866", "mac-cyrillic"), "kk": ("kz1048",)}
PASSAGES, PASSAGE_WORDS = 100, (3, 6, 10, 60)
TEXTS, TEXT_BYTES, SENTENCE_WORDS = 4, 15_000_000, 12

_MEASURED = """
import re, sys, time
from difon.app.cli.main import main
assert main(sys.argv[1:]) == 0
print(time.process_time(), int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1024)
"""


def encodings() -> Iterator[list[str]]:
    for code, code_pages in CODE_PAGES.items():
        words = (SHARED / "text" / f"{code}.txt").read_text("utf-8").split()
        for code_page, length in product(code_pages, PASSAGE_WORDS):
            outcomes: Counter[str] = Counter()
            for start in np.linspace(0, len(words) - length, PASSAGES, dtype=int):
                passage = " ".join(words[start : start + length])
                for text in (passage, "\n".join(re.findall(r"\w+", passage.lower()))):
                    data = text.encode(code_page, "ignore")
                    try:
                        outcomes["right" if decode(data, "")[0] == data.decode(code_page) else "wrong"] += 1
                    except TextError:
                        outcomes["refused"] += 1
            right = share(outcomes["right"], outcomes.total())
            yield [
                f"{code}, {code_page}, {length} words",
                right,
                str(outcomes["refused"]),
                str(outcomes["wrong"]),
            ]


def write_texts(folder: Path) -> list[Path]:
    vocabulary, random = load_language("ru").vocabulary("full"), np.random.default_rng(0)
    weights = np.exp(vocabulary.log_frequency.astype(float))
    words = np.array([vocabulary.word(index) for index in range(len(weights))], object)
    paths = [folder / f"{number}.txt" for number in range(TEXTS)]
    for path in paths:
        drawn = random.choice(words, (TEXT_BYTES // 100, SENTENCE_WORDS), p=weights / weights.sum())
        text = ". ".join(map(" ".join, drawn))
        path.write_text(text.encode()[:TEXT_BYTES].decode(errors="ignore"), "utf-8")
    return paths


def large_texts() -> Iterator[list[str]]:
    with tempfile.TemporaryDirectory() as folder:

        def cost(*arguments: object) -> list[str]:
            command = [sys.executable, "-c", _MEASURED, *map(str, arguments)]
            output = subprocess.check_output(command, env=os.environ | {"DIFON_HOME": folder}, text=True)
            cpu_s, peak_mb = map(float, output.split()[-2:])
            return [f"{cpu_s:.1f} s", f"{peak_mb:.0f} MB"]

        recognize = ("recognize", "anna", RESOURCES / "demo" / "test" / "01.flac", "--vocabulary", "30k")
        cost("enroll", "anna", RESOURCES / "demo" / "enroll.tsv", "--first", 10)
        cost(*recognize)  # fills the caches
        yield ["`recognize`, no texts", *cost(*recognize)]
        yield ["`learn`, once", *cost("learn", "anna", *write_texts(Path(folder)))]
        yield ["`recognize`, with the texts", *cost(*recognize)]


if __name__ == "__main__":
    title = "Passages with no --encoding, as written and as word lists"
    print_table(title, ["", "right", "refused", "wrong"], encodings())
    print_table(
        f"{TEXTS} learned texts of {TEXT_BYTES // 10**6} MB", ["", "CPU time", "peak memory"], large_texts()
    )
