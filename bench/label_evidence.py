"""Whether calibrated segmentation helps the standard profile to choose a word. Only enrolment words are used.

A speaker enrols the first words of enroll.tsv and is tested on its last. The five best of `30k` are then
reordered by ln(probability) − weight × the misfit between the take's labels and the word's.
"""

import math
from collections.abc import Iterator
from typing import cast

from bench.report import print_table, share
from bench.speech import enrolled, recordings
from difon.core.training.labelling import CalibratedLabeller

WEIGHTS = (0, 1, 3, 10, 30)


def rows() -> Iterator[list[str]]:
    for name, learned, tested in (("studio", 20, 150), ("studio", 150, 150), ("room", 40, 60)):
        takes = recordings(name, "enroll")
        tests, right = takes[-tested:], dict.fromkeys(WEIGHTS, 0)
        with enrolled(takes[:learned], own_words=tests) as speaker:
            language, labeller = (
                speaker.language,
                cast(CalibratedLabeller, speaker._segmenters.labeller("standard")),
            )
            for test in tests:
                offered = speaker.recognize(test.sound, "30k").alternatives
                misfits = labeller.misfits(test.sound, [language.pronounce(each.word) for each in offered])
                for weight in WEIGHTS if offered else ():
                    scores = [
                        math.log(each.probability + 1e-300) - weight * min(misfit, 100)
                        for each, misfit in zip(offered, misfits, strict=True)
                    ]
                    right[weight] += language.fold(offered[scores.index(max(scores))].word) == language.fold(
                        test.text
                    )
        yield [f"`{name}`, {learned} words", share(right[0], tested), *map(str, list(right.values())[1:])]


def run() -> None:
    header = ("right first", "without labels", *(f"weight {weight}" for weight in WEIGHTS[1:]))
    print_table("Segmentation as evidence in the search", header, rows())


if __name__ == "__main__":
    run()
