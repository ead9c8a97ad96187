"""Whether a named word is found among 300 on the page.

Nobody was recorded saying a command, so each real dev word is said by itself after «найти слово». The page
holds the speaker's tested words, which may be forms of one another, among everyday sentences. Then the word
is taken off the page and named again: nothing should be found.
"""

from collections.abc import Iterator, Sequence
from itertools import islice

from bench.phrase_sets import set_up, speaker_of
from bench.report import SHARED, print_table, share
from bench.speech import SPEAKERS, recordings
from difon.core import Recording, Speaker
from difon.core.audio.endpointer import SpeechSegment
from difon.core.dictation.session import Dictation
from difon.core.dictation.text.document import Document
from difon.core.dictation.text.search import WORDS

PAGE_WORDS = 300
TESTED_WORDS = 50  # of each speaker


def named(dictation: Dictation, page: Sequence[str], take: Recording) -> tuple[str, str]:
    """What is recognised freely, and what is selected."""
    document = dictation.document = Document(" ".join(page))
    dictation.perform(dictation.commands.name_for("seek select"))
    response = dictation.hear(SpeechSegment(1, take.sound, 0.0, 0.0)).run()
    dictation.apply(response)
    dictation.answer(False)
    return (response.recognition and response.recognition.word) or "", document.text[
        slice(*document.selection)
    ]


def counts(speaker: Speaker, takes: Sequence[Recording]) -> list[int]:
    fold, dictation = speaker.language.fold, Dictation(speaker, run=lambda job: None)
    prose = (SHARED / "text" / f"{speaker.language.code}.txt").read_text("utf-8")
    others = (match[0] for match in WORDS.finditer(prose))
    page = [*(take.text for take in takes), *islice(others, PAGE_WORDS - len(takes))]
    right = found = false = 0
    for take in takes:
        word = fold(take.text)
        heard, selected = named(dictation, page, take)
        right += fold(heard) == word
        found += fold(selected) == word
        false += bool(named(dictation, [each for each in page if fold(each) != word], take)[1])
    return [len(takes), right, found, false]


def rows() -> Iterator[list[str]]:
    totals = [0] * 4
    for name in SPEAKERS:
        with speaker_of(name) as speaker:
            own = counts(set_up(speaker, "whisper-small"), recordings(name, "dev")[:TESTED_WORDS])
        totals = [total + count for total, count in zip(totals, own, strict=True)]
        yield [f"`{name}`", *(share(count, own[0]) for count in own[1:])]
    yield ["all", *(share(count, totals[0]) for count in totals[1:])]


def run() -> None:
    header = ["speaker", "right as dictation", "found on the page", "another found, if it is not there"]
    print_table("Naming a word", header, rows())


if __name__ == "__main__":
    run()
