"""The starter's diphone means, and how widely frames scatter around them."""

from collections.abc import Sequence

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.audio.spectra import RATE
from difon.core.features.cepstral import CepstralFeatures, cepstral_sum
from difon.core.features.network import Network
from difon.core.language.phones import Phone
from difon.core.model.shrinkage import SufficientStatistics
from difon.core.support.arrays import Arrays, Floats, Ints
from tools.starter.distortion import resampled
from tools.starter.passages import PHONES, STATES_PER_PHONE, Labelled, Passage
from tools.starter.realignment import levelled_powers

_PRIOR_FRAMES = 15.0
_SILENCE_FRAMES = 6  # of a pause, on each side, belong to the diphone next to it


def plain_copies(
    voices: Sequence[tuple[Sequence[Passage], float]], network: Network
) -> tuple[list[tuple[Floats, Passage]], Floats]:
    """Features of each voice at the speed given with it, with their labels; and the voices' mean cepstrum."""
    copies, means = [], []
    for passages, speed in voices:
        played = [resampled(passage, speed) for passage in passages]
        powers = [levelled_powers(Sound(samples, RATE)) for samples, _ in played]
        total, count = cepstral_sum(np.concatenate(powers))
        means.append(total / count)
        cepstral = CepstralFeatures(network, means[-1])
        for passage, (_, frames), bands in zip(passages, played, powers, strict=True):
            # Back to the speaker's own pace: a higher voice is not a faster one.
            steps = np.minimum(np.arange(len(bands) * speed) / speed, len(bands) - 1).astype(int)
            labels = Passage(passage.sound, passage.phones, passage.position[frames[steps]])
            copies.append((cepstral.frames(bands[steps]), labels))
    return copies, np.mean(means, axis=0)


def diphone_means(copies: Sequence[tuple[Floats, Labelled]], phones: tuple[Phone, ...]) -> Arrays:
    labelled = [(features, frame_units(passage)) for features, passage in copies]
    frames = np.concatenate([features[units >= 0] for features, units in labelled])
    units = np.concatenate([units[units >= 0] for _, units in labelled])
    shape = (len(PHONES), len(PHONES), STATES_PER_PHONE)
    tally = SufficientStatistics.of(units, frames, int(np.prod(shape)))
    templates = tally.shrunk_means(phones, _PRIOR_FRAMES)
    errors = frames - templates[units]
    return {
        "phones": np.array(PHONES),
        "templates": templates.reshape(*shape, -1).astype(np.float16),
        "counts": tally.counts.reshape(shape),
        "within": errors.T @ errors / len(errors),
    }


def frame_units(passage: Labelled) -> Ints:
    """Each frame's unit, or -1 deep inside a pause."""
    index, quarter = np.divmod(passage.position, STATES_PER_PHONE)
    phones = np.pad(passage.phones, 1)
    previous, phone, following = phones[index], phones[index + 1], phones[index + 2]
    frames = np.arange(len(index))
    since, until = frames - index.searchsorted(index), index.searchsorted(index, side="right") - 1 - frames
    half = _SILENCE_FRAMES // 2
    quarter = np.where(phone > 0, quarter, np.where(since < until, since // half, 3 - until // half))
    diphone = np.where(quarter < 2, previous * len(PHONES) + phone, phone * len(PHONES) + following)
    is_kept = (diphone > 0) & ((phone > 0) | (np.minimum(since, until) < _SILENCE_FRAMES))
    return np.where(is_kept, diphone * STATES_PER_PHONE + (quarter + 2) % STATES_PER_PHONE, -1)
