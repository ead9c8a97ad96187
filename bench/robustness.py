"""Other rooms and microphones, laboured speech, and knowing when not to write, with each front end.

The studio speaker enrols 100 quiet words, and her first 100 dev words are then changed by `bench.simulation`:
real speech in simulated conditions, with the recorded noises and rooms of ../shared. The words are recognised
in turn, so the microphone is followed. The vocabulary is `full`.
"""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from bench import simulation
from bench.phrases import Transcripts
from bench.report import print_table, share
from bench.simulation import changed, laboured, one_of
from bench.speech import (
    FRONT_ENDS,
    Score,
    enrolled,
    errors_in,
    everyday_sounds,
    recorded,
    recordings,
    use_model,
)
from bench.streams import Stream, coloured_noise, joined
from difon.core import Recording, Speaker

WORDS, FEWER_WORDS = 100, 40
_SETTLING_WORDS = 10


def row(label: str, speaker: Speaker, measure: Callable[[], str]) -> list[str]:
    cells = []
    for model in FRONT_ENDS.values():
        use_model(speaker, model)._recognizer.channel.forget()
        cells.append(measure())
    return [label, *cells]


def written(speaker: Speaker, stream: Stream, *, phrases: bool = False) -> list[str]:
    recognize = speaker.recognize_phrase if phrases else speaker.recognize
    return [
        word
        for each in stream.cut(speaker.settings.pause_s)
        for word in (recognize(each.sound).word or "").split()
    ]


def condition_rows(speaker: Speaker, dev: Sequence[Recording]) -> Iterator[list[str]]:
    conditions = {
        "a café, a street or rain, 10 dB below": one_of(
            [simulation.with_noise(each.samples, 10) for each in recorded("noises")]
        ),
        "the echo of one of 21 rooms": one_of(
            [simulation.through_echo(each.samples) for each in recorded("echoes")]
        ),
        "amplified 8 times past full scale": simulation.overdriven(8),
    }
    for label, change in conditions.items():
        yield row(label, speaker, lambda change=change: Score.of(speaker, changed(dev, change)).share)

    def dull() -> str:
        score = Score.of(speaker, changed(dev, simulation.through_low_pass(1200)))
        return f"{score.share}; {sum(score.right[_SETTLING_WORDS:])} of the last {len(dev) - _SETTLING_WORDS}"

    yield row("a second-order low-pass at 1,200 Hz", speaker, dull)
    few = dev[:FEWER_WORDS]
    quiet = joined([word.sound for word in few], 1.0).with_noise(coloured_noise(20, slope=1), 40)
    gained = Stream(simulation.with_automatic_gain(quiet.samples), quiet.words_s)
    yield row(
        "a stream under automatic gain: errors",
        speaker,
        lambda: share(errors_in(speaker, written(speaker, gained), few), len(few)),
    )


def non_speech_rows(speaker: Speaker, dev: Sequence[Recording]) -> Iterator[list[str]]:
    random = np.random.default_rng(1)
    sounds = Stream(
        np.concatenate([np.pad(each.resampled(16_000).samples, 4800) for each in everyday_sounds().values()]),
        [],
    )
    yield row("the 65 sounds as one stream", speaker, lambda: str(len(written(speaker, sounds))))
    yield row("the same with phrases on", speaker, lambda: str(len(written(speaker, sounds, phrases=True))))
    simulated = {
        "hesitations": simulation.hesitations(speaker, dev, 30, random),
        "breaths": simulation.breaths(20, random),
    }
    for name, made in simulated.items():
        yield row(
            f"{len(made)} simulated {name}",
            speaker,
            lambda made=made: str(sum(bool(speaker.recognize(each).word) for each in made)),
        )


def phrase_rows(label: str, speaker: Speaker, words: Sequence[Recording]) -> Iterator[list[str]]:
    for phrases, state in ((False, "off"), (True, "on")):
        yield row(
            f"{label}, phrases {state}",
            speaker,
            lambda on=phrases: share(Transcripts.of(speaker, words, phrases=on).right, len(words)),
        )


def run() -> None:
    takes, dev = recordings("studio", "enroll")[:100], recordings("studio", "dev")[:WORDS]
    with enrolled(takes) as speaker:
        print_table("Simulated conditions", ["right first", *FRONT_ENDS], condition_rows(speaker, dev))
        print_table("What is not speech", ["words written", *FRONT_ENDS], non_speech_rows(speaker, dev))
        rows = list(phrase_rows("as recorded", speaker, dev))
    with enrolled(laboured(takes[:30], seed=1)) as speaker:
        rows += phrase_rows(
            "simulated laboured speech, after 30 words", speaker, laboured(dev[:FEWER_WORDS], seed=2)
        )
    print_table("Single words with phrases on", ["right first", *FRONT_ENDS], rows)


if __name__ == "__main__":
    run()
