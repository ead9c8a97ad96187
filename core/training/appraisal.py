"""What a speaker's own takes say about the pretrained model: is it of use to them?"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Self

import numpy as np

from difon.core.language.language import Language
from difon.core.model.aligner import Supervision, best_path, fit_and_align
from difon.core.model.starter import Starter, load_starter
from difon.core.pretrained.decoder import Transcription, load_decoder
from difon.core.recognition.first_pass import nbest
from difon.core.rescoring.whisper import is_writable
from difon.core.search.lexicon import Lexicon, WordTree
from difon.core.support.arrays import Arrays

_VALIDATED_TAKES = 40
_LEAST_TAKES = 10
_DECODED_TAKES = 16
# The decoder's surprise at what was really said, in nats a letter: fully understood, and not at all.
_UNDERSTOOD, _LOST = 1.0, 2.5
_PRIOR_TAKES = 2


@dataclass(frozen=True)
class Appraisal:
    encoder_helps: bool = True
    surprises: Mapping[str, float] = field(default_factory=dict)  # by take key

    @classmethod
    def of(cls, starter: Starter, takes: Mapping[str, tuple[str, Supervision]], earlier: Self) -> Self:
        """`takes` holds each whole take's text and supervision, by key, oldest first."""
        if not starter.model:
            return cls()
        spelled = [key for key, (text, _) in takes.items() if is_writable(text, starter.language)]
        surprises = {
            key: earlier.surprises[key] if key in earlier.surprises else surprise(starter, *takes[key])
            for key in spelled[-_DECODED_TAKES:]
        }
        words = [take for text, take in takes.values() if " " not in text][-_VALIDATED_TAKES:]
        return cls(len(words) < _LEAST_TAKES or _encoder_helps(starter, words), surprises)

    @property
    def decoder_weight(self) -> float:
        """The share of takes that the decoder understood, counting a few imagined ones that it half did."""
        understood = np.interp(list(self.surprises.values()), [_UNDERSTOOD, _LOST], [1, 0])
        share = (understood.sum() + 0.7 * _PRIOR_TAKES) / (len(understood) + _PRIOR_TAKES)
        return float(np.interp(share, [0.3, 0.7], [0, 1]))

    def arrays(self) -> Arrays:
        keys, values = np.array(list(self.surprises), str), np.array(list(self.surprises.values()))
        return {"encoder_helps": np.array([self.encoder_helps]), "keys": keys, "surprises": values}

    @classmethod
    def restore(cls, arrays: Arrays) -> Self:
        surprises = zip(arrays["keys"].tolist(), arrays["surprises"].tolist(), strict=True)
        return cls(bool(arrays["encoder_helps"][0]), dict(surprises))


def surprise(starter: Starter, text: str, take: Supervision) -> float:
    hidden = (
        take.excerpt.hidden
        if take.excerpt.hidden is not None
        else starter.front_end.extract(take.excerpt).hidden
    )
    assert starter.model
    assert hidden is not None
    transcription = Transcription(load_decoder(starter.model), hidden, starter.language.code)
    return -float(transcription.log_probabilities([text[:1].upper() + text[1:]], [True])[0]) / len(text)


def _encoder_helps(starter: Starter, takes: Sequence[Supervision]) -> bool:
    """It does unless it loses a sign test: it is the safer choice in rooms that the takes do not show."""
    with_encoder = held_out_right(starter, takes)
    if with_encoder.count(False) < 3:
        return True
    plain = [replace(take, excerpt=replace(take.excerpt, embedding=None)) for take in takes]
    gains = np.subtract(with_encoder, held_out_right(load_starter(starter.language), plain), dtype=int)
    return bool(-gains.sum() <= 1.3 * np.abs(gains).sum() ** 0.5)


def held_out_right(starter: Starter, takes: Sequence[Supervision]) -> list[bool]:
    """Two-fold cross-validation: whether each take lies nearer its own word than the search's other best."""
    right, no_variants = [False] * len(takes), np.zeros(len(starter.language.variants))
    for fold in (0, 1):
        base, _ = fit_and_align(starter, takes[1 - fold :: 2])
        for index, take in list(enumerate(takes))[fold::2]:
            frames = base.frames(take.excerpt.powers, take.excerpt.embedding)
            own, rivals = (
                best_path(base, frames, take),
                nbest(base, frames, _rivals(base.language), no_variants, 1),
            )
            right[index] = own is not None and all(
                own.distance <= each.distance + 1 for each in rivals.candidates
            )
    return right


@cache
def _rivals(language: Language) -> Lexicon:
    return Lexicon([WordTree.of(language.vocabulary("30k"), language)])
