"""Whether ordinary speech sets off commands: `python -m bench.false_commands [--words] [SPEAKER…]`.

Every speaker in ../shared/speech enrols on at most 100 words. Their other words are dictated in one run,
with 0.6 s pauses, so that neighbours could form a command: once word by word, and once with phrases on.
Their phrases are dictated with phrases on; `--words` leaves out both runs with phrases. A recording whose
text is a command is left out. A sign counts as a command too, unless its name was said.
"""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from bench.report import SHARED, print_table, share
from bench.speech import enrolled, language_of, recordings
from difon.core import Recording, Speaker
from difon.core.audio.endpointer import SpeechSegment
from difon.core.dictation.outcome import Mode
from difon.core.dictation.session import Dictation

SPEAKERS = ("studio", "room", "noisy", "phone", "hiss", "clipped", "kazakh")
ENROLLED_WORDS = 100
PAUSE_S = 0.6


@dataclass
class Tally:
    said: int = 0
    set_off: list[str] = field(default_factory=list)
    unasked: int = 0  # destructive commands that were carried out with no question

    def row(self, *names: str) -> list[object]:
        return [*names, share(len(self.set_off), self.said), self.unasked, "; ".join(self.set_off)]


def dictated(speaker: Speaker, takes: Sequence[Recording], *, phrases: bool) -> Tally:
    dictation, tally, now_s = Dictation(speaker, phrases=phrases), Tally(), 0.0
    for take in takes:
        if dictation.commands.find(Mode.WORDS, take.text):
            continue
        tally.said += 1
        outcome = dictation.apply(dictation.hear(SpeechSegment(tally.said, take.sound, now_s, 0.0)).run())
        now_s += take.sound.duration_s + PAUSE_S
        if phrase := outcome.command or (dictation.question and dictation.question.subject):
            command = dictation.commands.find(Mode.WORDS, phrase)
            destructive = command is None or any(action.destructive for action in command.actions)
            tally.set_off.append(f"{take.text} → {phrase}{' (asked)' * (not outcome.command)}")
            tally.unasked += bool(outcome.command and destructive)
            dictation = Dictation(speaker, dictation.document, phrases=phrases)  # out of any mode
    return tally


def rows(names: Sequence[str], *, with_phrases: bool) -> Iterator[list[object]]:
    runs = [("words", "dev", False), ("words, phrases on", "dev", True), ("phrases", "phrases", True)]
    total = Tally()
    for name in names:
        with enrolled(recordings(name, "enroll")[:ENROLLED_WORDS], language=language_of(name)) as speaker:
            for title, part, phrases in runs if with_phrases else runs[:1]:
                if (SHARED / "speech" / name / f"{part}.tsv").exists():
                    tally = dictated(speaker, recordings(name, part), phrases=phrases)
                    total.said, total.unasked = total.said + tally.said, total.unasked + tally.unasked
                    total.set_off += tally.set_off
                    yield tally.row(name, title)
    yield [*total.row("all", "")[:-1], ""]


if __name__ == "__main__":
    chosen = [name for name in sys.argv[1:] if name in SPEAKERS] or SPEAKERS
    print_table(
        "Commands set off by ordinary speech (`full`)",
        ["speaker", "speech", "commands", "destructive, unasked", "which"],
        rows(chosen, with_phrases="--words" not in sys.argv),
    )
