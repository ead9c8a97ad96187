"""Choose the second pass's weights by cross-validation on the enrolment takes. No dev word is read.

Each speaker is enrolled on part of `enroll.tsv` and the rest gives short lists, the studio's also in noises
that no benchmark reports on. The weights are those of the log-linear model that makes the right words
likeliest, so its scores are calibrated log probabilities. Every group counts equally. The last column leaves
each scorer out in turn.

The same held-out takes, against sound effects from two Debian packages, give the weights that tell words from
the rest.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import soundfile
from scipy.optimize import minimize

from bench.drift import Drift
from bench.report import print_table, share
from bench.simulation import changed, with_noise
from bench.speech import enrolled, recordings, standard_model
from bench.streams import RATE, Stream, coloured_noise
from difon.core import Recording, Sound, Speaker, read_sound
from difon.core.arrays import Bools, Floats
from difon.core.audio.excerpt import excerpt_of
from difon.core.recognition import verification
from difon.core.recognition.standard import NBEST_SIZE
from difon.core.rescoring.second_pass import WEIGHTS, contenders, evidence
from difon.core.search.lexicon_cache import LexiconCache
from tools.debian import unpacked

# Neither the sounds that are reported on, nor those among these that hold speech.
SOUND_PACKAGES = {"tuxpaint-stamps-default": "*.ogg", "sound-theme-freedesktop": "*.oga"}
SPOKEN = ("_desc", "alphabets", "math", "symbols/m", "people", "dreydl", "santa", "audio-")
FITTED = [name for name in WEIGHTS if name != "mistakes"] + ["drift"]  # enrolment has no corrections


class Listing(NamedTuple):
    costs: Floats  # candidates × FITTED
    is_right: Bools


def folds() -> Iterator[tuple[str, Sequence[Recording], dict[str, Sequence[Recording]]]]:
    """A speaker's name, the takes to enrol, and the held-out takes in each condition."""
    studio = recordings("studio", "enroll")
    noisy = changed(studio[300:400], with_noise(coloured_noise(9, 0.3), 20))
    noisy += changed(studio[400:], with_noise(coloured_noise(9, 1.6), 10))
    yield "studio", studio[:5], {"after 5": studio[400:]}
    yield "studio", studio[:20], {"after 20": studio[300:]}
    yield "studio", studio[:300], {"after 300": studio[300:], "in noise": noisy}
    yield "studio", studio[-300:], {"after 300": studio[:197]}
    for name, parts in (("room", 4), ("noisy", 3)):
        takes = recordings(name, "enroll")
        for part in range(parts):
            yield name, [take for i, take in enumerate(takes) if i % parts != part], {"": takes[part::parts]}


def listings(speaker: Speaker, tests: Sequence[Recording]) -> Iterator[Listing]:
    model, fold = standard_model(speaker), speaker.language.fold
    lexicon = LexiconCache(speaker.language, speaker.own_words()).lexicon("30k")
    for test in tests:
        if excerpt := excerpt_of(test.sound):
            condition = model.condition_of(excerpt)
            features = condition.acoustic.extract(excerpt)
            found = model.first_pass(condition.acoustic, features, lexicon, NBEST_SIZE)
            near = contenders(found.candidates)
            costs = evidence(features, near, model.rescorers(condition) | {"drift": Drift()})
            is_right = [fold(candidate.text) == fold(test.text) for candidate in near]
            table = np.stack([costs[name] for name in FITTED], axis=1)
            yield Listing(table - table[0], np.array(is_right))


def log_loss(weights: Floats, groups: dict[str, list[Listing]]) -> float:
    """Mean over the groups of −ln P(right word), where the short list has it."""
    losses = []
    for group in groups.values():
        scores = [(-each.costs @ weights, each.is_right) for each in group if each.is_right.any()]
        losses.append(
            np.mean([np.logaddexp.reduce(s) - np.logaddexp.reduce(s[right]) for s, right in scores])
        )
    return float(np.mean(losses))


def best_weights(groups: dict[str, list[Listing]], without: str = "") -> Floats:
    start = np.array([0.0 if name == without else max(WEIGHTS.get(name, 0), 0.01) for name in FITTED])
    bounds = [(0, 0 if name == without else None) for name in FITTED]
    return np.asarray(
        minimize(lambda x: log_loss(x * start, groups), np.sign(start), bounds=bounds).x * start
    )


def other_sounds() -> list[Sound]:
    """Some whole, and all as the endpointer cuts them: a short piece is more like a word."""
    paths = sorted(
        path for package, pattern in SOUND_PACKAGES.items() for path in unpacked(package).rglob(pattern)
    )
    wordless = (
        path for path in paths if not path.is_symlink() and not any(part in str(path) for part in SPOKEN)
    )
    readable = (path for path in wordless if soundfile.info(path).samplerate >= 8000)
    sounds = [read_sound(path, max_s=600).cut(0, 5).resampled(RATE) for path in readable]
    pieces = [piece.sound for sound in sounds for piece in Stream(sound.samples, []).cut(pause_s=0.15)[:4]]
    return [*sounds[::2], *pieces]


def verification_measures(speaker: Speaker, sounds: Iterable[Sound]) -> Iterator[Floats]:
    model, lexicon = (
        standard_model(speaker),
        LexiconCache(speaker.language, speaker.own_words()).lexicon("30k"),
    )
    for excerpt in filter(None, map(excerpt_of, sounds)):
        condition = model.condition_of(excerpt)
        features = condition.acoustic.extract(excerpt)
        found = model.first_pass(condition.acoustic, features, lexicon, 1)
        if found.candidates:
            yield verification.measures(features, found.table, found.candidates[0].phones, condition.usual)


def logistic_weights(words: Floats, others: Floats) -> Floats:
    signed = np.vstack([words, -others])
    scale = np.maximum(signed.std(axis=0), 1e-3)
    fitted = minimize(
        lambda x: np.logaddexp(0, -(signed / scale) @ x).sum() + 0.05 * x @ x, np.zeros(len(scale))
    )
    return np.asarray(fitted.x / scale)


def run() -> None:
    groups: dict[str, list[Listing]] = {}
    sounds, words, others = other_sounds(), [], []
    for turn, (name, takes, conditions) in enumerate(folds()):
        with enrolled(takes, [] if name == "studio" else recordings(name, "enroll")) as speaker:
            others += verification_measures(speaker, sounds[turn % 3 :: 3])
            for condition, tests in conditions.items():
                groups.setdefault(f"{name} {condition}", []).extend(listings(speaker, tests))
                words += verification_measures(speaker, (test.sound for test in tests))

    weights = best_weights(groups)
    losses = (log_loss(best_weights(groups, name), groups) - log_loss(weights, groups) for name in FITTED)
    rows = zip(
        FITTED, map(WEIGHTS.get, FITTED), weights.round(4), (f"{loss:+.3f}" for loss in losses), strict=True
    )
    print_table("Second-pass weights", ["cost", "in use", "fitted", "log loss without it"], rows)

    odds = logistic_weights(np.array(words), np.array(others))
    table = zip(verification.WEIGHTS, verification.WEIGHTS.values(), odds.round(2), strict=True)
    print_table("Word or not", ["measure", "in use", "fitted"], table)
    counts = (
        [bar, share(sum(words @ odds < bar), len(words)), share(sum(others @ odds < bar), len(others))]
        for bar in (-2, -1, 0, 1)
    )
    print_table("Rejected, as fitted", ["below log odds", "words", "other sounds"], counts)


if __name__ == "__main__":
    run()
