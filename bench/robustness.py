"""Noise, microphones, laboured speech, and knowing when not to write.

The studio speaker enrols 300 quiet words, and her dev words are then changed by `bench.simulation`: real
speech in simulated conditions. Noise covers the whole file, and the product finds the word's ends itself.
Each file is recognised alone, with the fits that are always ready; "following the room" dictates the words as
one noisy recording. The vocabulary is `30k`.
"""

from collections.abc import Iterator, Sequence

from bench.report import print_table, share
from bench.simulation import at_rate, at_tempo, changed, quieter, steady_noise, through_band, with_noise
from bench.speech import Score, dictated, enrolled, errors_in, everyday_sounds, recordings
from bench.streams import RATE, Stream, joined, with_gaps
from difon.core import Recording, Sound, Speaker

NOISES = ("pink", "fan", "rain")


def stream_of(words: Sequence[Recording], pause_s: float = 0.6) -> Stream:
    return joined([word.sound for word in words], pause_s)


def dictation_share(speaker: Speaker, stream: Stream, words: Sequence[Recording]) -> str:
    written = dictated(speaker, Sound(stream.samples, RATE), "30k")
    return share(len(words) - errors_in(speaker, written, words), len(words))


def conditions(speaker: Speaker, dev: Sequence[Recording]) -> Iterator[list[str]]:
    changes = [
        *(
            (f"{kind} noise, {db} dB below", with_noise(steady_noise(kind), db), goal)
            for db, goal in ((20, "≥ 92%"), (10, "≥ 82%"))
            for kind in NOISES
        ),
        ("250–5,000 Hz microphone", through_band(250, 5000), "≥ 93%"),
        ("sampled at 8 kHz", at_rate(8000), "≥ 88%"),
        ("20 dB quieter", quieter(20), "no loss"),
    ]
    yield ["quiet", share(sum(Score.of(speaker, dev).right), len(dev)), ""]
    for name, change, target in changes:
        yield [name, share(sum(Score.of(speaker, changed(dev, change)).right), len(dev)), target]
    for kind in NOISES:
        stream = stream_of(dev).with_noise(steady_noise(kind), 10)
        yield [
            f"{kind} noise, 10 dB below, following the room",
            dictation_share(speaker, stream, dev),
            "≥ 82%",
        ]


def laboured(words: Sequence[Recording], seed: int) -> list[Recording]:
    slow = changed(words, at_tempo(0.5, 0.8, uneven=True), seed)
    return [
        Recording(sound, word.text)
        for sound, word in zip(with_gaps([w.sound for w in slow], seed), words, strict=True)
    ]


def laboured_row(dev: Sequence[Recording]) -> list[str]:
    with enrolled(laboured(recordings("studio", "enroll")[:300], seed=1)) as speaker:
        stream = stream_of(laboured(dev, seed=2), pause_s=1.5)
        whole = stream.whole_words(stream.cut(speaker.settings.pause_s))
        measured = f"{dictation_share(speaker, stream, dev)}; {whole} words whole"
    return ["laboured speech, through `dictate`", measured, "within 5 points; none split"]


def sounds_rows(speaker: Speaker) -> Iterator[list[str]]:
    sounds = everyday_sounds().values()
    rejected = sum(speaker.recognize(sound, "30k").word is None for sound in sounds)
    yield ["sounds that give no word, `recognize`", share(rejected, len(sounds)), "≥ 95%"]
    silent = 0
    for sound in sounds:
        utterances = Stream(sound.resampled(RATE).samples, []).cut(speaker.settings.pause_s)
        silent += all(speaker.recognize(each.sound, "30k").word is None for each in utterances)
    yield ["sounds that give no word, cut as `dictate` cuts them", share(silent, len(sounds)), "≥ 95%"]


def doubt_rows(name: str, speaker: Speaker, dev: Sequence[Recording]) -> Iterator[list[str]]:
    fold, results = speaker.language.fold, Score.of(speaker, dev).results
    is_right = [
        fold(r.alternatives[0].word) == fold(word.text) if r.alternatives else False
        for r, word in zip(results, dev, strict=True)
    ]
    right, wrong = (
        [r for r, hit in zip(results, is_right, strict=True) if hit == kind] for kind in (True, False)
    )
    yield [f"{name}: right words rejected", share(sum(r.word is None for r in right), len(right)), "≤ 1%"]
    yield [f"{name}: right words marked unsure", share(sum(r.unsure for r in right), len(right)), "≤ 10%"]
    yield [f"{name}: wrong words marked unsure", share(sum(r.unsure for r in wrong), len(wrong)), "≥ 75%"]
    mean = sum(result.confidence for result in results) / len(results)
    yield [f"{name}: mean confidence", f"{mean:.1%}", f"the share right, {len(right) / len(dev):.1%}"]


def run() -> None:
    dev = recordings("studio", "dev")
    with enrolled(recordings("studio", "enroll")[:300]) as speaker:
        rows = [
            *conditions(speaker, dev),
            ["quiet, through `dictate`", dictation_share(speaker, stream_of(dev), dev), ""],
        ]
        doubts = [*sounds_rows(speaker), *doubt_rows("studio", speaker, dev)]
    print_table("Simulated conditions", ["condition", "right first", "target"], [*rows, laboured_row(dev)])
    for name in ("room", "noisy"):
        with enrolled(recordings(name, "enroll"), recordings(name, "dev")) as speaker:
            doubts += doubt_rows(name, speaker, recordings(name, "dev"))
    print_table("When not to write", ["", "measured", "target"], doubts)


if __name__ == "__main__":
    run()
