"""Whether the endpointer cuts a stream into its words.

The `dev.tsv` recordings are joined by 0.6 s of silence, whole or trimmed to where they stay
within 25 dB of their peak. A word is cut right if one utterance holds all of that part and nothing of
another word. Noise, echo and the gaps of halting speech are simulated; the rain is a recording.
The settings were chosen on `enroll.tsv` and on other noises, four other recordings of rain among them.
"""

from collections.abc import Iterator

from bench.report import SHARED, print_table, share
from bench.streams import RATE, Stream, coloured_noise, joined, trimmed, with_gaps
from difon.core.audio.endpointer import DEFAULT_PAUSE_S, longest_gap_s, pause_for
from difon.core.audio.reading import read_sound
from difon.core.audio.sound import Sound


def run() -> None:
    words = _recordings("studio", "dev.tsv")
    print_table(
        "Cutting a stream into words", ("stream", "words", "utterances", "cut right"), _cutting(words)
    )


def _recordings(folder: str, manifest: str) -> list[Sound]:
    place = SHARED / "speech" / folder
    rows = (place / manifest).read_text(encoding="utf-8").splitlines()[1:]
    return [read_sound(place / row.split("\t")[0]).resampled(RATE) for row in rows]


def _cutting(words: list[Sound]) -> Iterator[tuple[str, int, int, str]]:
    def row(name: str, stream: Stream, pause_s: float = DEFAULT_PAUSE_S) -> tuple[str, int, int, str]:
        utterances, count = stream.cut(pause_s), len(stream.words_s)
        return name, count, len(utterances), share(stream.whole_words(utterances), count)

    tight = joined([trimmed(word) for word in words])
    rain = read_sound(SHARED / "speech" / "sounds" / "rain_1-17367-A.ogg").resampled(RATE).samples
    yield row("`studio`, trimmed", tight)
    yield row("trimmed, pink noise 10 dB below", tight.with_noise(coloured_noise(47, 1, seed=1), 10))
    yield row("trimmed, rain 10 dB below", tight.with_noise(rain, 10))
    for decay_s in (0.5, 0.9):
        yield row(f"trimmed, simulated echo of {decay_s} s", tight.with_echo(decay_s))
    for folder in ("room", "noisy"):
        yield row(f"`{folder}`", joined(_recordings(folder, "dev.tsv")))
    takes = with_gaps(_recordings("studio", "enroll.tsv")[:300], seed=10)
    pause_s = pause_for([longest_gap_s(take) for take in takes])
    name = f"simulated 300–800 ms gaps in a third of the words, 1.5 s apart; learned pause {pause_s} s"
    yield row(name, joined(with_gaps(words, seed=11), 1.5), pause_s)


if __name__ == "__main__":
    run()
