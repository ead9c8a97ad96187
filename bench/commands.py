"""Spoken commands: whether ordinary words set them off, and what they cost in accuracy.

The studio speaker enrols 300 words. Every dev word is then recognised alone, dictated into an empty text
with all the commands listening, and dictated in one run with 0.6 s pauses, where neighbours could form a
command and where word context applies, although a list of words is no sentence. A dev word that is itself
a command is not an ordinary word and is left out of every row.

The modes are tried on the same speaker's other recordings, as far as they happen to be words of a mode.
To try waking, the held-out festvox-ru sentences go through the endpointer to a sleeping session.
"""

from collections.abc import Iterator, Sequence

from bench.report import print_table, share
from bench.speech import enrolled, recordings
from difon.core import Recording, Speaker
from difon.core.audio.endpointer import Endpointer, SpeechSegment
from difon.core.dictation.commands.own import load_commands
from difon.core.dictation.outcome import Mode
from difon.core.dictation.session import Dictation
from difon.core.dictation.text.document import Document
from tools.corpora import festvox

ENROLLED_WORDS = 300
PAUSE_S = 0.6


def dictated(speaker: Speaker, words: Sequence[Recording], in_a_run: bool) -> tuple[int, list[str]]:
    """How many words came out right, and those that set off a command."""
    dictation, fold = Dictation(speaker), speaker.language.fold
    right, triggers, now_s = 0, [], 0.0
    for number, word in enumerate(words):
        if not in_a_run:
            dictation.document = Document()
        heard = dictation.hear(SpeechSegment(number, word.sound, now_s, 0.0)).run()
        command = dictation.apply(heard).command or (dictation.question and dictation.question.subject)
        now_s += word.sound.duration_s + PAUSE_S
        if command:
            triggers.append(f"{word.text} → {command}")
            dictation = Dictation(speaker, dictation.document)  # out of any mode
        elif heard.recognition:
            right += fold(heard.recognition.word or "") == fold(word.text)
    return right, triggers


def ordinary_words(speaker: Speaker) -> Iterator[list[str]]:
    commands, fold = load_commands(speaker.language), speaker.language.fold
    words = [word for word in recordings("studio", "dev") if not commands.find(Mode.WORDS, word.text)]
    alone = [speaker.recognize(word.sound).word or "" for word in words]
    right = sum(fold(result) == fold(word.text) for result, word in zip(alone, words, strict=True))
    yield ["recognised without commands", share(right, len(words)), ""]
    for how, in_a_run in (("dictated with commands", False), ("dictated in a run, with context", True)):
        right, triggers = dictated(speaker, words, in_a_run)
        set_off = " ".join([share(len(triggers), len(words)), *triggers])
        yield [how, share(right, len(words)), set_off]


def words_of_modes(speaker: Speaker) -> Iterator[list[str]]:
    commands = load_commands(speaker.language)
    unheard = recordings("studio", "enroll")[ENROLLED_WORDS:] + recordings("studio", "dev")
    for mode in (Mode.NUMBERS, Mode.SPELLING, Mode.CHOOSING):
        lines = commands.lines_with_parts(mode)
        words = [word for word in unheard if commands.find(mode, word.text)]
        results = [speaker.recognize(word.sound, lines).word or "" for word in words]
        meant = [commands.find(mode, word.text) for word in words]
        right = sum(
            commands.find(mode, result) is command for result, command in zip(results, meant, strict=True)
        )
        yield [mode, str(len(lines)), share(right, len(words)) if words else "no recordings"]


def wakings(speaker: Speaker) -> Iterator[list[str]]:
    dictation, endpointer = Dictation(speaker), Endpointer(16_000, speaker.settings.pause_s)
    dictation.sleep()
    woken, minutes = 0, 0.0
    for sentence in festvox(held_out=True):
        sound = sentence.sound()
        minutes += sound.duration_s / 60
        for utterance in endpointer.feed(sound.samples):
            dictation.apply(dictation.hear(utterance).run())
            if dictation.mode is not Mode.ASLEEP:
                woken += 1
                dictation.sleep()
    yield [f"{minutes:.0f} min of held-out festvox-ru sentences", str(woken)]


def run() -> None:
    with enrolled(recordings("studio", "enroll")[:ENROLLED_WORDS]) as speaker:
        header = ["how", "right", "commands set off"]
        print_table("Ordinary studio dev words among the commands (`full`)", header, ordinary_words(speaker))
        print_table(
            "Studio words in a mode's own vocabulary", ["mode", "phrases", "right"], words_of_modes(speaker)
        )
        print_table("Talk near the studio speaker's sleeping microphone", ["", "wakings"], wakings(speaker))


if __name__ == "__main__":
    run()
