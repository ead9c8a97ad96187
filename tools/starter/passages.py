"""Training speech: sound, with a phone state for every frame."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.audio.spectra import HOP_S, RATE
from difon.core.support.arrays import Ints
from tools.corpora import PHONE_OF_LABEL, Sentence

_PAIRED = "бпвфдтзсмнлргкх"
PHONES = (
    "_",
    *(vowel + "\u0301" for vowel in "аоуэиы"),
    *"аъиыуея",
    *(consonant + softness for consonant in _PAIRED for softness in ("", "'")),
    *"жшцчщй",
)
STATES_PER_PHONE = 4


class Labelled(Protocol):
    @property
    def phones(self) -> Ints: ...
    @property
    def position(self) -> Ints: ...


def states_at(phones: Ints, position: Ints) -> Ints:
    """Silence has no quarters."""
    phone, quarter = phones[position // STATES_PER_PHONE], position % STATES_PER_PHONE
    return np.where(phone == 0, 0, phone * STATES_PER_PHONE + quarter)


@dataclass(frozen=True, eq=False)
class Passage:
    """Some seconds of one voice. Frame t is in quarter `position[t] % 4` of `phones[position[t] // 4]`."""

    sound: Sound
    phones: Ints  # indices into PHONES
    position: Ints

    @property
    def states(self) -> Ints:
        return states_at(self.phones, self.position)


def from_labels(sentence: Sentence) -> Passage:
    """By the corpus's own labels, each cut into four equal parts."""
    sound = sentence.sound()
    edges_s = [0.0, *(label.end_s for label in sentence.labels)]
    centres_s = (np.arange(int(sound.duration_s / HOP_S)) + 0.5) * HOP_S
    position = np.interp(centres_s, edges_s, np.arange(len(edges_s))) * STATES_PER_PHONE
    phones = np.array([PHONES.index(PHONE_OF_LABEL[label.label]) for label in sentence.labels])
    return Passage(sound, phones, np.minimum(position.astype(int), len(phones) * STATES_PER_PHONE - 1))


def joined(passages: Sequence[Passage]) -> Passage:
    hop = round(HOP_S * RATE)
    samples = np.concatenate([passage.sound.samples[: len(passage.position) * hop] for passage in passages])
    starts = np.cumsum([0, *(len(passage.phones) * STATES_PER_PHONE for passage in passages)])
    position = [passage.position + start for passage, start in zip(passages, starts, strict=False)]
    phones = np.concatenate([passage.phones for passage in passages])
    return Passage(Sound(samples, RATE), phones, np.concatenate(position))
