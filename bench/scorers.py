"""What each scorer of the second pass is worth, and what a correction teaches.

Every row orders the same short lists (`30k`, dev words) with the weights in use, some of them set to zero.
Rejection and word context play no part. For corrections, each misrecognised dev word is corrected, and heard
again as a simulated repeat: 10–15% faster or slower, with pink noise 30 dB below it. That speaker is thrown
away afterwards.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from bench.report import print_table, share
from bench.simulation import at_tempo, changed, in_turn, steady_noise, with_noise
from bench.speech import Score, enrolled, recordings
from bench.weights import FITTED, Listing, listings
from difon.core import Recording, Speaker
from difon.core.recognition.first_pass import FREQUENCY_WEIGHT
from difon.core.rescoring.second_pass import WEIGHTS

SPEAKERS = {"studio": 300, "room": 100, "noisy": 30}
SEARCH = {"prior": WEIGHTS["prior"], "distance": WEIGHTS["prior"] / FREQUENCY_WEIGHT}
SCORERS = ("triphones", "hybrid", "drift", "durations")
TRIAL_DRIFT_WEIGHT = 0.005


def right_count(lists: Sequence[Listing], weights: dict[str, float]) -> int:
    vector = np.array([weights.get(name, 0.0) for name in FITTED])
    return sum(bool(each.is_right[(each.costs @ vector).argmin()]) for each in lists)


def ablations() -> Iterator[tuple[str, dict[str, float]]]:
    yield "the search alone", SEARCH
    for name in SCORERS:
        yield f"the search + {name}", SEARCH | {name: WEIGHTS.get(name, TRIAL_DRIFT_WEIGHT)}
    yield "all in use", WEIGHTS
    for name in SCORERS:
        if name in WEIGHTS:
            yield f"all − {name}", WEIGHTS | {name: 0.0}


def after_corrections(speaker: Speaker, dev: Sequence[Recording]) -> list[str]:
    before = Score.of(speaker, dev)
    wrong = [
        (word, result)
        for word, result, right in zip(dev, before.results, before.right, strict=True)
        if not right
    ]
    others = [word for word, right in zip(dev, before.right, strict=True) if right]
    noise = with_noise(steady_noise("pink"), 30)
    tempi = at_tempo(0.85, 0.9), at_tempo(1.1, 1.15)
    repeats = [
        copy for tempo in tempi for copy in changed([word for word, _ in wrong], in_turn(tempo, noise))
    ]
    uncorrected = sum(Score.of(speaker, repeats).right)
    for word, result in wrong:
        speaker.correct(word.sound, word.text, result.word)
    counts = uncorrected, sum(Score.of(speaker, repeats).right)
    return [
        *(share(count, len(repeats)) for count in counts),
        share(sum(Score.of(speaker, others).right), len(others)),
    ]


def run() -> None:
    lists, corrections = {}, []
    for name, count in SPEAKERS.items():
        dev = recordings(name, "dev")
        with enrolled(recordings(name, "enroll")[:count], [] if name == "studio" else dev) as speaker:
            lists[name] = list(listings(speaker, dev))
            corrections.append([name, *after_corrections(speaker, dev)])
    rows = (
        [
            label,
            *(share(right_count(lists[name], weights), len(recordings(name, "dev"))) for name in SPEAKERS),
        ]
        for label, weights in ablations()
    )
    print_table("Scorers", ["", *(f"{name} after {count}" for name, count in SPEAKERS.items())], rows)
    header = ["speaker", "repeats right, uncorrected", "corrected (target ≥ 90%)", "other words still right"]
    print_table("Learning from mistakes", header, corrections)


if __name__ == "__main__":
    run()
