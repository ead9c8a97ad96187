"""The classic profile beside the standard one, on `studio` after all its enrolment words.

A dev word is right if it comes first in its exact spelling (ё = е); a rejection is an error.

The paper's own test puts the dev words among dictionary forms drawn at random from `full`, 30,000 in all,
none likelier than another. Nothing can then choose between homophones, so a second count allows them.
"""

import statistics
import tempfile
from collections.abc import Sequence
from pathlib import Path

from bench.dictionary_forms import dictionary_forms
from bench.report import print_table, share
from bench.speech import Score, enrolled, recordings
from difon.core import Recording, Speaker


def papers_test(speaker: Speaker, tests: Sequence[Recording], words: Sequence[str]) -> str:
    """Words given as a sequence have no frequencies."""
    language = speaker.language
    exact = homophones = 0
    for test in tests:
        if word := speaker.recognize(test.sound, words).word:
            said, written = (
                {way.phones for way in language.pronounce(text) if not way.variant}
                for text in (test.text, word)
            )
            exact += language.fold(word) == language.fold(test.text)
            homophones += bool(said & written)
    return f"{share(exact, len(tests))}; with homophones {homophones / len(tests):.1%}"


def column(
    speaker: Speaker, tests: Sequence[Recording], dev_words: Path, paper_words: Sequence[str]
) -> list[str]:
    small, large = Score.of(speaker, tests, dev_words), Score.of(speaker, tests, "30k")
    return [
        *(share(sum(marks), len(tests)) for marks in (small.right, large.right, large.in_five)),
        papers_test(speaker, tests, paper_words),
        f"{statistics.median(result.ms for result in large.results):.0f} ms",
    ]


def run() -> None:
    tests = recordings("studio", "dev")
    with enrolled(recordings("studio", "enroll")) as speaker, tempfile.TemporaryDirectory() as folder:
        words = [test.text for test in tests]
        drawn = tuple(sorted(dictionary_forms(including=words)))
        dev_words = Path(folder, "dev.txt")
        dev_words.write_text("\n".join(words), "utf-8")
        standard = column(speaker, tests, dev_words, drawn)
        speaker.switch_profile("classic")
        classic = column(speaker, tests, dev_words, drawn)
        speaker.settings.interphoneme = True
        reduced = column(speaker, tests, dev_words, drawn)
    names = [
        f"the {len(tests)} dev words",
        "`30k`",
        "`30k`, in the first five",
        f"the paper's test, {len(drawn):,} words",
        "`30k`, median time",
    ]
    print_table(
        "The classic profile",
        ("vocabulary", "`classic`", "with interphoneme processing", "`standard`"),
        zip(names, classic, reduced, standard, strict=True),
    )


if __name__ == "__main__":
    run()
