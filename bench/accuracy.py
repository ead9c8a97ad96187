"""How often the right word comes first: exact spelling, on each speaker's dev words.

"After N" means enrolled on the first N rows of `enroll.tsv`. A rejection, or a word that the vocabulary
lacks, is an error. The two men's words are rare nouns, so their dev words are added as own words.
"""

from collections.abc import Iterator

from bench.report import print_table, share
from bench.speech import Score, dictated, enrolled, errors_in, recordings
from bench.streams import RATE, joined
from difon.core import Sound, Speaker

ROWS = [  # speaker, takes, and for each vocabulary the target
    ("studio", 0, {"30k": ""}),
    ("studio", 20, {"30k": "≥ 90%"}),
    ("studio", 50, {"30k": "≥ 90%"}),
    ("studio", 100, {"30k": "≥ 96%"}),
    ("studio", 300, {"30k": "≥ 97.5%; in five ≥ 98%", "full": "≥ 96%"}),
    ("room", 100, {"30k": "≥ 91%; in five ≥ 96%"}),
    ("noisy", 30, {"30k": "≥ 75%"}),
]


def in_a_stream(speaker: Speaker) -> list[str]:
    words = recordings("studio", "dev")[:50]
    written = dictated(speaker, Sound(joined([word.sound for word in words]).samples, RATE), "full")
    errors = errors_in(speaker, written, words), len(words) - sum(Score.of(speaker, words, "full").right)
    return [f"{len(written)} (50)", *map(str, errors)]


def rows(notes: list[str], streams: list[list[str]]) -> Iterator[list[object]]:
    for name, count, targets in ROWS:
        dev = recordings(name, "dev")
        with enrolled(recordings(name, "enroll")[:count], [] if name == "studio" else dev) as speaker:
            for vocabulary, target in targets.items():
                score = Score.of(speaker, dev, vocabulary)
                shares = share(sum(score.right), len(dev)), share(sum(score.in_five), len(dev))
                yield [name, count, vocabulary, *shares, target]
                if count == 300 or name != "studio":
                    misses = zip(dev, score.results, score.right, strict=True)
                    listed = ", ".join(
                        f"{test.text} → {result.word}" for test, result, right in misses if not right
                    )
                    notes.append(f"{name}, {vocabulary}: {listed}")
            if count == 300:
                streams.append(in_a_stream(speaker))


def run() -> None:
    notes: list[str] = []
    streams: list[list[str]] = []
    header = ["speaker", "takes", "vocabulary", "right first", "in the first five", "target"]
    print_table("Accuracy", header, rows(notes, streams))
    header = [
        "words written (target)",
        "errors",
        "errors of `recognize` on the same files (target: within 2)",
    ]
    print_table("50 dev words joined by 0.6 s pauses, through `dictate --raw`", header, streams)
    print("\nMisrecognised:", *notes, sep="\n- ")


if __name__ == "__main__":
    run()
