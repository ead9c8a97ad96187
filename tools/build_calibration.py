"""Build the starter's calibration of segmentation: `python -m tools.build_calibration`, about five minutes.

festvox-ru's own labels teach it first. It then aligns Asterisk's short prompts itself, and learns from both.
Each phrase is also heard in copies with other pitches, paces, microphones, rooms and noise.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

import numpy as np
import soxr
from scipy import signal

from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.language.language import Language, load_language
from difon.core.segmentation.calibrated import MARGIN_S
from difon.core.segmentation.calibration import (
    OUTPUTS,
    Calibration,
    DurationStatistics,
    LabelledUtterance,
    in_context,
)
from difon.core.segmentation.perceptron import Perceptron
from difon.core.support.arrays import Floats
from difon.core.support.cache import write_arrays
from difon.core.training.labelling import STARTER_CALIBRATION, CalibratedLabeller, manners
from tools.corpora import PHONE_OF_LABEL, asterisk, festvox

HIDDEN = (192, 128)
FIRST_RATES = (3e-3, 2e-3, 1e-3)
LATER_RATES = (2e-3, 1.5e-3, 1e-3, 7e-4, 4e-4, 1e-4)
PAUSE_S = 0.25
COPIES = 2
PROMPT_COPIES = 12  # Asterisk's corpus is small, and the only one with a woman or with words said alone
WORST_PROMPT_SHARE = 0.15  # left out, as likely misaligned

Random = np.random.Generator


class Phrase(NamedTuple):
    """Speech between two pauses, its phones, and the range of speeds at which it still sounds human."""

    sound: Sound
    phones: Sequence[Span]
    speeds: tuple[float, float]


def festvox_phrases() -> Iterator[Phrase]:
    for sentence in festvox(held_out=False):
        sound = sentence.sound()
        phones = [replace(label, label=PHONE_OF_LABEL[label.label]) for label in sentence.labels]
        for is_pause, group in groupby(
            phones, lambda phone: phone.label == "_" and phone.duration_s > PAUSE_S
        ):
            phrase = list(group)
            if not is_pause and any(phone.label != "_" for phone in phrase):
                yield Phrase(sound, phrase, (0.85, 1.3))


def asterisk_phrases(labeller: CalibratedLabeller) -> list[Phrase]:
    """The prompts that are said in one breath."""
    scored = []
    for sentence in asterisk():
        if len(sentence.spellings) <= 4 and not set(sentence.text[:-1]) & set(",.:;!?"):
            sound, pronunciations = (
                sentence.sound(),
                labeller.language.pronounce(" ".join(sentence.spellings)),
            )
            [misfit] = labeller.misfits(sound, [pronunciations])
            if np.isfinite(misfit):
                scored.append((misfit, Phrase(sound, labeller.align(sound, pronunciations), (0.75, 1.15))))
    scored.sort(key=lambda pair: pair[0])
    return [phrase for _, phrase in scored[: round(len(scored) * (1 - WORST_PROMPT_SHARE))]]


def utterance(phrase: Phrase, language: Language, random: Random | None = None) -> LabelledUtterance:
    """The phrase as it is, or a random copy of it."""
    start_s = max(phrase.phones[0].start_s - 0.2, 0)
    sound = phrase.sound.cut(start_s, phrase.phones[-1].end_s + 0.2)
    speed, margins_s = 1.0, [MARGIN_S, MARGIN_S]
    if random:
        margins_s = random.uniform(0, 0.2, 2).tolist()
        speed = round(random.uniform(*phrase.speeds) * 16) / 16  # simple ratios resample fastest
        samples = soxr.resample(sound.samples, sound.rate * speed, sound.rate, quality="LQ")
        sound = Sound(distorted(samples, sound.rate, random), sound.rate)
    numbers = {phone.name: number for number, phone in enumerate(language.phones)}
    phones = [Span("", (p.start_s - start_s) / speed, (p.end_s - start_s) / speed) for p in phrase.phones]
    within = Span("", phones[0].start_s - margins_s[0], phones[-1].end_s + margins_s[1])
    return LabelledUtterance.of(
        sound, phones, manners([numbers[p.label] for p in phrase.phones], language), within
    )


def distorted(samples: Floats, rate: int, random: Random) -> Floats:
    if random.random() < 0.25:
        decay = 1e-3 ** np.linspace(0, 1, int(random.uniform(0.15, 0.7) * rate))
        echo = random.normal(size=len(decay)) * decay
        echo *= 10 ** (-random.uniform(0, 15) / 20) / np.linalg.norm(echo)
        echo[0] = 1
        samples = signal.oaconvolve(samples, echo)[: len(samples)]
    noise = signal.lfilter([1], [1, -random.uniform(0, 0.98)], random.normal(size=len(samples)))
    samples = samples + noise * samples.std() / noise.std() * 10 ** (-random.uniform(14, 60) / 20)
    knots_hz = [0, 120, 300, 800, 2000, 4500, rate / 2]
    gains = 10 ** (random.normal(0, [7, 7, 3, 2, 3, 4, 6]) / 20)
    microphone = signal.firwin2(257, knots_hz, gains, fs=rate)
    return np.asarray(signal.oaconvolve(samples, microphone, mode="same"), np.float32)


def untrained(utterances: Sequence[LabelledUtterance], random: Random) -> Calibration:
    rows = np.vstack([in_context(utterance.measures) for utterance in utterances])
    variances, axes = np.linalg.eigh(np.cov(rows.T))
    whitening = np.float32(axes / np.sqrt(variances + 0.01))
    network = Perceptron.random((len(whitening), *HIDDEN, OUTPUTS), random)
    return Calibration(rows.mean(axis=0), whitening, network, DurationStatistics.of(utterances))


def taught(
    calibration: Calibration, utterances: Sequence[LabelledUtterance], rate: float, random: Random
) -> Calibration:
    """After one pass over a random third of the utterances."""
    utterances = [utterances[index] for index in random.permutation(len(utterances))[::3]]
    inputs = np.vstack([calibration.inputs(utterance.measures) for utterance in utterances])
    targets = np.concatenate([utterance.targets() for utterance in utterances])
    print(f"a pass over {len(targets):,} windows at the rate {rate:g}", flush=True)
    return replace(calibration, network=calibration.network.trained(inputs, targets, rate, random))


def main() -> None:
    language, random = load_language("ru"), np.random.default_rng(0)
    phrases = list(festvox_phrases())
    plain = [utterance(phrase, language) for phrase in phrases]
    calibration = untrained(plain, random)
    utterances = plain + [utterance(phrase, language, random) for phrase in phrases * COPIES]
    for rate in FIRST_RATES:
        calibration = taught(calibration, utterances, rate, random)

    prompts = asterisk_phrases(CalibratedLabeller(language, calibration))
    plain_prompts = [utterance(phrase, language) for phrase in prompts]
    utterances += plain_prompts * COPIES + [
        utterance(phrase, language, random) for phrase in prompts * PROMPT_COPIES
    ]
    for rate in LATER_RATES:
        calibration = taught(calibration, utterances, rate, random)
    durations = DurationStatistics.of(plain + plain_prompts * COPIES)
    write_arrays(STARTER_CALIBRATION, replace(calibration, durations=durations).arrays())
    STARTER_CALIBRATION.chmod(0o644)


if __name__ == "__main__":
    main()
