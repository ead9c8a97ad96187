"""The classic profile beside the standard one, on `studio` after all its enrolment words.

Each of her first 100 dev words is right if it comes first in its exact spelling (ё = е).

The paper's own test puts the dev words among dictionary forms drawn at random from `full`, 30,000 in all,
none likelier than another. Nothing can then choose between homophones, so a second count allows them.
"""

import statistics
from collections.abc import Sequence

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


def column(speaker: Speaker, tests: Sequence[Recording], paper_words: Sequence[str]) -> list[str]:
    score = Score.of(speaker, tests, "30k")
    median_ms = statistics.median(result.ms for result in score.results)
    return [papers_test(speaker, tests, paper_words), score.share, f"{median_ms:.0f} ms"]


def run() -> None:
    tests = recordings("studio", "dev")[:100]
    drawn = tuple(sorted(dictionary_forms(including=[test.text for test in tests])))
    with enrolled(recordings("studio", "enroll")) as speaker:
        standard = column(speaker, tests, drawn)
        speaker.switch_profile("classic")
        classic = column(speaker, tests, drawn)
        speaker.settings.interphoneme = True
        reduced = column(speaker, tests, drawn)
    print_table(
        "The classic profile",
        ("vocabulary", "`classic`", "with interphoneme processing", "`standard`"),
        zip(("the paper's test", "`30k`", "`30k`, median time"), classic, reduced, standard, strict=True),
    )


if __name__ == "__main__":
    run()
