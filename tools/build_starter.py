"""Rebuild speakers/ru.arrays from the two Debian corpora: `python -m tools.build_starter`.

It takes half an hour of one core, and needs the `tools` extra and ffmpeg.

The network first learns from festvox-ru's own labels; then it labels both
corpora in the product's transcription, learns from that, and labels them again.
"""

from collections.abc import Sequence
from functools import partial

import numpy as np
import torch

from difon.core.features.network import Network
from difon.core.language.language import Language, load_language
from difon.core.support.arrays import Arrays, Floats, Ints, nested
from difon.core.support.cache import write_arrays
from difon.core.support.folders import STARTERS
from tools.corpora import asterisk, festvox
from tools.starter.distortion import Random, distorted
from tools.starter.network_training import PhoneNetwork, train
from tools.starter.passages import PHONES, Passage, from_labels, joined
from tools.starter.realignment import realigned
from tools.starter.templates import diphone_means, plain_copies
from tools.starter.triphones import triphone_arrays

FIRST_RATES = [2e-3, 3e-3, 2.5e-3, 1e-3]
LATER_RATES = ([2.5e-3, 2.5e-3, 2.2e-3, 1.9e-3], list(np.linspace(1.9e-3, 2e-5, 9)))
_PROMPTS_PER_PASSAGE = 4  # one short prompt says too little about a voice's mean
_WOMAN_REPEATS = 2  # there is a quarter as much of her


def copies(man: Sequence[Passage], woman: Sequence[Passage], random: Random) -> list[tuple[Floats, Ints]]:
    order = np.concatenate([random.permutation(len(woman)) for _ in range(_WOMAN_REPEATS)])
    starts = range(0, len(order), _PROMPTS_PER_PASSAGE)
    prompts = [
        joined([woman[index] for index in order[start : start + _PROMPTS_PER_PASSAGE]]) for start in starts
    ]
    return [
        *(distorted(passage, random.uniform(0.88, 1.32), random) for passage in man),
        *(distorted(passage, random.uniform(0.76, 1.12), random) for passage in prompts),
    ]


def relabelled(network: Network, language: Language) -> tuple[list[Passage], list[Passage]]:
    return realigned(festvox(held_out=False), network, language), realigned(asterisk(), network, language)


def starter_arrays(
    network: Network, man: Sequence[Passage], woman: Sequence[Passage], language: Language
) -> Arrays:
    """The man is played at three speeds and the woman at two, to stand for voices between theirs."""
    voices = [(man[0::3], 1.0), (man[1::3], 1.1), (man[2::3], 1.2), (woman, 1.0), (woman, 0.9)]
    heard, mean_cepstrum = plain_copies(voices, network)
    weights = {name: array.astype(np.float16) for name, array in network.arrays().items()}
    phones = tuple(next(phone for phone in language.phones if phone.name == name) for name in PHONES)
    voice = diphone_means(heard, phones)
    triphones = nested("triphones", triphone_arrays(heard, voice, phones))
    return {**voice, **weights, **triphones, "mean_cepstrum": mean_cepstrum}


def main() -> None:
    torch.manual_seed(0)
    random, language = np.random.default_rng(0), load_language("ru")
    network = PhoneNetwork()
    man = [from_labels(sentence) for sentence in festvox(held_out=False)]
    train(network, partial(copies, man, [], random), FIRST_RATES, random)
    for rates in LATER_RATES:
        man, woman = relabelled(network.exported(), language)
        train(network, partial(copies, man, woman, random), rates, random)
    path = STARTERS / "ru.arrays"
    write_arrays(path, starter_arrays(network.exported(), man, woman, language))
    path.chmod(0o644)


if __name__ == "__main__":
    main()
