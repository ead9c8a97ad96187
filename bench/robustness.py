"""Other rooms and microphones, laboured speech, and sounds that are not speech, with each front end.

The studio speaker enrols 100 quiet words, and her first 60 dev words are then changed by `bench.simulation`:
real speech in simulated conditions, with the recorded noises and rooms of ../shared. The words are recognised
in turn, so the microphone is followed. Laboured speech is enrolled on too. The model is whisper-small.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from bench import simulation
from bench.report import print_table, share
from bench.simulation import changed, laboured, one_of
from bench.speech import FRONT_ENDS, enrolled, everyday_sounds, recorded, recordings, use_model
from bench.streams import RATE, Stream
from difon.core import Recording, Sound, Speaker
from difon.core.pretrained.catalogue import RECOMMENDED


def row(label: str, speaker: Speaker, measure: Callable[[Speaker], str]) -> list[str]:
    cells = []
    for model in FRONT_ENDS.values():
        use_model(speaker, model)._recognizer.channel.forget()
        cells.append(measure(speaker))
    return [label, *cells]


def written(speaker: Speaker, sound: Sound) -> str:
    """As in dictation with the speaker's default settings."""
    recognize = speaker.recognize_phrase if speaker.settings.phrases else speaker.recognize
    return speaker.language.fold(recognize(sound).word or "")


def words_right(words: Sequence[Recording], speaker: Speaker) -> str:
    right = sum(written(speaker, word.sound) == speaker.language.fold(word.text) for word in words)
    return share(right, len(words))


def taken_for_speech(sounds: Sequence[Sound], speaker: Speaker) -> str:
    return share(sum(bool(written(speaker, sound)) for sound in sounds), len(sounds))


def condition_rows(speaker: Speaker, dev: Sequence[Recording]) -> Iterator[list[str]]:
    noises = [simulation.with_noise(each.samples, 10) for each in recorded("noises")]
    rooms = [simulation.through_echo(each.samples) for each in recorded("echoes")]
    for label, change in {
        "a café, a street or rain, 10 dB below": one_of(noises),
        f"the echo of one of {len(rooms)} rooms": one_of(rooms),
        "amplified 8 times past full scale": simulation.overdriven(8),
        "a dull microphone: a low-pass at 1,200 Hz": simulation.through_low_pass(1200),
    }.items():
        yield row(label, speaker, partial(words_right, changed(dev, change)))


def non_speech_rows(speaker: Speaker, dev: Sequence[Recording]) -> Iterator[list[str]]:
    random, everyday = np.random.default_rng(1), everyday_sounds().values()
    stream = Stream(np.concatenate([np.pad(each.resampled(RATE).samples, 4800) for each in everyday]), [])
    for label, sounds in {
        f"{len(everyday)} everyday sounds, as the endpointer cuts them": [cut.sound for cut in stream.cut()],
        "simulated hesitations": simulation.hesitations(speaker, dev, 20, random),
        "simulated breaths": simulation.breaths(20, random),
    }.items():
        yield row(label, speaker, partial(taken_for_speech, sounds))


def run() -> None:
    takes, dev = recordings("studio", "enroll")[:100], recordings("studio", "dev")[:60]
    with enrolled(takes, sentence_model=RECOMMENDED.name) as speaker:
        print_table(
            "Sounds that are written as words", ["sounds", *FRONT_ENDS], non_speech_rows(speaker, dev)
        )
        rows = list(condition_rows(speaker, dev))
    with enrolled(laboured(takes[:30], seed=1), sentence_model=RECOMMENDED.name) as speaker:
        label = "slow, halting speech, after 30 such words"
        rows.append(row(label, speaker, partial(words_right, laboured(dev[:40], seed=2))))
    print_table("Words right in simulated conditions", ["condition", *FRONT_ENDS], rows)


if __name__ == "__main__":
    run()
