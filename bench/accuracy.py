"""How often the right word comes first, on each speaker's dev words, with each front end.

The settings are the defaults, the vocabulary is `full`, and no word is added to it. A speaker is enrolled on
the first rows of `enroll.tsv`. Spelling must be exact (ё = е); a rejection, or a word that the vocabulary
lacks, is an error. The model is whisper-small. The misrecognised words are printed last.
"""

from collections.abc import Iterator, Sequence

from bench.report import described, print_table, share
from bench.speech import FRONT_ENDS, SPEAKERS, Score, enrolled, language_of, recordings, use_model
from difon.core import Recognition, Recording
from difon.core.pretrained.catalogue import RECOMMENDED


def doubt_rows(judged: dict[str, list[tuple[bool, Recognition]]]) -> Iterator[list[str]]:
    """Each result comes with whether its best alternative, written or not, was right."""
    right, wrong = (
        [[result for is_right, result in each if is_right == wanted] for each in judged.values()]
        for wanted in (True, False)
    )
    yield ["right words rejected", *(share(sum(r.word is None for r in each), len(each)) for each in right)]
    yield ["right words marked unsure", *(share(sum(r.unsure for r in each), len(each)) for each in right)]
    yield ["wrong words marked unsure", *(share(sum(r.unsure for r in each), len(each)) for each in wrong)]


def misses(dev: Sequence[Recording], score: Score) -> str:
    wrong = ((test, result) for test, result, right in zip(dev, *score[:2], strict=True) if not right)
    return ", ".join(f"{test.text} → {result.word}" for test, result in wrong)


def run() -> None:
    notes: list[str] = []
    right: dict[str, list[bool]] = {name: [] for name in FRONT_ENDS}
    in_five: list[bool] = []
    judged: dict[str, list[tuple[bool, Recognition]]] = {name: [] for name in FRONT_ENDS}

    def row(name: str) -> list[object]:
        dev, scores = recordings(name, "dev"), []
        takes = recordings(name, "enroll")[: SPEAKERS[name]]
        with enrolled(takes, language=language_of(name), sentence_model=RECOMMENDED.name) as speaker:
            fold = speaker.language.fold
            for front_end, model in FRONT_ENDS.items():
                scores.append(Score.of(use_model(speaker, model), dev))
                notes.append(f"{name}, {front_end}: {misses(dev, scores[-1])}")
                for test, result in zip(dev, scores[-1].results, strict=True):
                    best = result.alternatives[0].word if result.alternatives else ""
                    judged[front_end].append((fold(best) == fold(test.text), result))
        in_five.extend(scores[-1].in_five)
        for front_end, score in zip(FRONT_ENDS, scores, strict=True):
            right[front_end] += score.right
        return [described(name), SPEAKERS[name], *(each.share for each in scores)]

    def rows() -> Iterator[list[object]]:
        yield from map(row, SPEAKERS)
        yield ["all seven", "", *(share(sum(each), len(each)) for each in right.values())]
        yield ["all seven, in the first five", "", "", share(sum(in_five), len(in_five))]

    print_table("Single words right", ["speaker", "words read", *FRONT_ENDS], rows())
    print_table("Doubt, over all the speakers", ["", *FRONT_ENDS], doubt_rows(judged))
    print("\nMisrecognised:", *notes, sep="\n- ")


if __name__ == "__main__":
    run()
