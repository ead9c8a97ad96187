"""How often the right word comes first, on each speaker's dev words, with each front end.

The settings are the defaults, the vocabulary is `full`, and no word is added to it. A speaker is enrolled on
the first rows of `enroll.tsv`. Spelling must be exact (ё = е); a rejection, or a word that the vocabulary
lacks, is an error. The misrecognised words are printed last.
"""

import statistics
from collections.abc import Iterator, Sequence

from bench.report import print_table, share
from bench.speech import FRONT_ENDS, SPEAKERS, Score, enrolled, language_of, recordings, use_model
from difon.core import Recognition, Recording


def doubt_rows(judged: dict[str, list[tuple[bool, Recognition]]]) -> Iterator[list[str]]:
    """Each result comes with whether its best alternative, written or not, was right."""
    right, wrong = (
        [[result for is_right, result in each if is_right == wanted] for each in judged.values()]
        for wanted in (True, False)
    )
    yield ["right words rejected", *(share(sum(r.word is None for r in each), len(each)) for each in right)]
    yield ["right words marked unsure", *(share(sum(r.unsure for r in each), len(each)) for each in right)]
    yield ["wrong words marked unsure", *(share(sum(r.unsure for r in each), len(each)) for each in wrong)]
    yield [
        "taken for a phrase",
        *(share(sum(r.sounds_like_phrase for _, r in each), len(each)) for each in judged.values()),
    ]
    yield [
        "mean confidence",
        *(f"{statistics.mean(r.confidence for _, r in each):.1%}" for each in judged.values()),
    ]


def misses(dev: Sequence[Recording], score: Score) -> str:
    wrong = ((test, result) for test, result, right in zip(dev, *score[:2], strict=True) if not right)
    return ", ".join(f"{test.text} → {result.word}" for test, result in wrong)


def run() -> None:
    notes: list[str] = []
    judged: dict[str, list[tuple[bool, Recognition]]] = {name: [] for name in FRONT_ENDS}

    def row(name: str) -> list[object]:
        dev, scores = recordings(name, "dev"), []
        with enrolled(recordings(name, "enroll")[: SPEAKERS[name]], language=language_of(name)) as speaker:
            fold = speaker.language.fold
            for front_end, model in FRONT_ENDS.items():
                scores.append(Score.of(use_model(speaker, model), dev))
                notes.append(f"{name}, {front_end}: {misses(dev, scores[-1])}")
                for test, result in zip(dev, scores[-1].results, strict=True):
                    best = result.alternatives[0].word if result.alternatives else ""
                    judged[front_end].append((fold(best) == fold(test.text), result))
        return [
            f"`{name}`",
            SPEAKERS[name],
            *(each.share for each in scores),
            share(sum(scores[-1].in_five), len(dev)),
        ]

    header = ["speaker", "takes", *FRONT_ENDS, "with the model, in the first five"]
    print_table("Right first", header, map(row, SPEAKERS))
    print_table("Doubt, over all the speakers", ["", *FRONT_ENDS], doubt_rows(judged))
    print("\nMisrecognised:", *notes, sep="\n- ")


if __name__ == "__main__":
    run()
