"""Fit every weight of the second pass, of confidence and of the speech test, and write them.

`speakers/weights.json` gets those of all the speech. `bench/held_out_weights.json` gets the phrases' for each
fold from the other fold alone, which the figures for phrases are measured with.
"""

import json
from collections.abc import Sequence
from pathlib import Path

from bench.phrase_sets import HELD_OUT_WEIGHTS
from bench.phrase_weights import PhraseCase, collected, confidence_weights, phrase_weights
from bench.report import print_table, share
from bench.speech import FRONT_ENDS
from bench.word_weights import WordEvidence, right_first, word_weights
from difon.core.recognition.weights import WEIGHTS_PATH, Weights


def for_phrases(cases: Sequence[PhraseCase]) -> dict[str, Weights]:
    weights = phrase_weights(cases)
    return {"phrase": weights, "confidence": confidence_weights(cases, weights)}


def write(path: Path, weights: object) -> None:
    path.write_text(json.dumps(weights, indent=1) + "\n", encoding="utf-8")


def run() -> None:
    evidence = dict(
        zip(("built-in", "pretrained"), map(WordEvidence.collected, FRONT_ENDS.values()), strict=True)
    )
    cases = list(collected())
    speech = {front_end: found.speech_weights() for front_end, found in evidence.items()}
    write(WEIGHTS_PATH, {"word": word_weights(evidence), "speech": speech, **for_phrases(cases)})
    write(
        HELD_OUT_WEIGHTS, [for_phrases([each for each in cases if each.case.fold != fold]) for fold in (0, 1)]
    )

    right = {front_end: list[bool]() for front_end in evidence}
    for fold in {case.fold for case in evidence["built-in"].lists}:
        weights = word_weights(evidence, without=fold)
        for front_end, found in evidence.items():
            right[front_end] += right_first((case for case in found.lists if case.fold == fold), weights)
    rows = ([front_end, share(sum(each), len(each))] for front_end, each in right.items())
    print_table("Words right first, with weights from the other speakers", ["front end", "right"], rows)


if __name__ == "__main__":
    run()
