"""What searching the rare forms gains and costs: `full` beside its dictionary alone, with no words added.

Times are of the processor, so a busy machine disturbs them little.
"""

import time
from collections.abc import Iterator
from dataclasses import replace
from statistics import mean, median
from unittest.mock import patch

from bench.report import print_table, share
from bench.speech import SPEAKERS, enrolled, language_of, recordings
from difon.core import Recording, Speaker


def row(name: str, speaker: Speaker, tests: list[Recording]) -> list[str]:
    speaker.prepare()
    fold, whole = speaker.language.fold, speaker._lexicons.lexicon("full")
    lexicons = replace(whole, rare=None), whole
    right, times_s = [0, 0], ([], [])
    for test in tests:
        for side, lexicon in enumerate(lexicons):
            with patch.object(speaker._lexicons, "lexicon", return_value=lexicon):
                started = time.process_time()
                result = speaker.recognize(test.sound)
                times_s[side].append(time.process_time() - started)
            right[side] += fold(result.word or "") == fold(test.text)
    ratios = (f"{average(times_s[1]) / average(times_s[0]):.2f} ×" for average in (median, mean))
    return [name, *(share(count, len(tests)) for count in right), *ratios]


def rows() -> Iterator[list[str]]:
    for name, count in SPEAKERS.items():
        with enrolled(recordings(name, "enroll")[:count], language=language_of(name)) as speaker:
            yield row(f"`{name}` ({count})", speaker, recordings(name, "dev"))


def run() -> None:
    header = ["speaker (takes)", "right, dictionary alone", "with the rare forms", "median time", "mean time"]
    print_table("The rare forms", header, rows())


if __name__ == "__main__":
    run()
