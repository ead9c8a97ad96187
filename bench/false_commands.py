"""Whether ordinary speech sets off commands, with the built-in front end and the default settings.

Each speaker's dev words, and then their phrases, are dictated in one run with 0.6 s pauses, so that
neighbours could form a command. A recording whose text is a command is left out. A sign counts as a command
too, and so does one that Difon only asks about. The commands that were set off are printed last.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from bench.report import SHARED, print_table, share
from bench.speech import SPEAKERS, enrolled, language_of, recordings
from difon.core import Recording, Speaker
from difon.core.audio.endpointer import SpeechSegment
from difon.core.dictation.outcome import Mode
from difon.core.dictation.session import Dictation

PAUSE_S = 0.6


@dataclass
class Tally:
    said: int = 0
    set_off: list[str] = field(default_factory=list)
    unasked: int = 0  # destructive commands that were carried out with no question


def dictated(speaker: Speaker, takes: Sequence[Recording], tally: Tally) -> None:
    dictation, now_s = Dictation(speaker), 0.0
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
            dictation = Dictation(speaker, dictation.document)  # out of any mode


def run() -> None:
    tallies = {"dev": Tally(), "phrases": Tally()}
    for name, count in SPEAKERS.items():
        with enrolled(recordings(name, "enroll")[:count], language=language_of(name)) as speaker:
            for part, tally in tallies.items():
                if (SHARED / "speech" / name / f"{part}.tsv").exists():
                    dictated(speaker, recordings(name, part), tally)
    rows = (
        [title, share(len(tally.set_off), tally.said), tally.unasked]
        for title, tally in zip(("words", "phrases"), tallies.values(), strict=True)
    )
    print_table("Commands set off by ordinary speech", ["speech", "commands", "destructive, unasked"], rows)
    print("\nSet off:", *(each for tally in tallies.values() for each in tally.set_off), sep="\n- ")


if __name__ == "__main__":
    run()
