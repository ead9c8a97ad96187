"""W/C/F/P segmentation against a labelled corpus and against the spelling of single words.

Windows: each of the festvox-ru sentences kept out of training is segmented whole, with no text. A window
counts where the corpus's label at its centre is not a pause, and is right if its class is that phone's in
resources/ru/phones.txt. A window left without a label is wrong.

Words: a dev word is right if its whole label string is that of one of its pronunciations, with F and P as one
class, repeats merged, and an opening stop present or not. The speaker is enrolled on all of enroll.tsv.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import groupby

import numpy as np

from bench.report import print_table, share
from bench.speech import enrolled, recordings
from difon.core import Sound
from difon.core.classic.units import is_unsegmented
from difon.core.language.language import load_language
from difon.core.segmentation.measures import WINDOW_S
from difon.core.segmentation.record import Segmentation, labels_at
from difon.core.training.labelling import segment
from tools.corpora import PHONE_OF_LABEL, festvox

Segmenter = Callable[[Sound], Segmentation]


def windows_right(segmenter: Segmenter) -> str:
    kinds = {phone.name: phone.kind for phone in load_language("ru").phones}
    right = total = 0
    for sentence in festvox(held_out=True):
        centres_s = np.arange(WINDOW_S / 2, sentence.labels[-1].end_s, WINDOW_S)
        classes = [replace(span, label=kinds[PHONE_OF_LABEL[span.label]]) for span in sentence.labels]
        wanted, found = (
            labels_at(centres_s, spans) for spans in (classes, segmenter(sentence.sound()).segments)
        )
        right += int(((wanted == found) & (wanted != "")).sum())
        total += int((wanted != "").sum())
    return share(right, total)


def outline(labels: Iterable[str]) -> str:
    return "".join(label for label, _ in groupby("".join(labels).replace("F", "P")))


def outlines(word: str) -> Iterator[str]:
    language = load_language("ru")
    for pronunciation in language.pronounce(word):
        phones = [language.phones[phone] for phone in pronunciation.phones]
        yield outline(phone.kind for phone in phones)
        if is_unsegmented(phones[0]):
            yield outline(phone.kind for phone in phones[1:])


def words_right(segmenter: Segmenter, speaker: str) -> str:
    tests = recordings(speaker, "dev")
    found = [outline(span.label for span in segmenter(test.sound).segments) for test in tests]
    return share(
        sum(labels in outlines(test.text) for labels, test in zip(found, tests, strict=True)), len(tests)
    )


def rows() -> Iterator[tuple[str, str]]:
    fixed = partial(segment, profile="classic")
    yield "festvox-ru windows, fixed rules", windows_right(fixed)
    yield "festvox-ru windows, the starter's calibration", windows_right(segment)
    for name in ("studio", "room"):
        yield f"`{name}` words, fixed rules", words_right(fixed, name)
        yield f"`{name}` words, the starter's calibration", words_right(segment, name)
        takes = recordings(name, "enroll")
        with enrolled(takes) as speaker:
            yield f"`{name}` words, calibrated on {len(takes)} takes", words_right(speaker.segment, name)


def run() -> None:
    print_table("Segmentation", ("", "measured"), rows())


if __name__ == "__main__":
    run()
