"""Any Whisper as a model of what was said: it guesses a text, and scores others."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from difon.core.audio.excerpt import Excerpt, excerpt_of
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import WINDOW_SAMPLES, power_spectra
from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.pretrained.decoder import Transcription, load_decoder
from difon.core.pretrained.encoder import load_encoder
from difon.core.pretrained.streaming import finish, settle
from difon.core.support.arrays import Floats

_MARGIN_FRAMES = 8
_LONGEST_PAUSE_FRAMES = 40
_WORD_FRAMES = 100
_loaded: set[tuple[PretrainedModel, float | None]] = set()


class Trusted(NamedTuple):
    """A sentence model, and how well it understands one speaker, from 0 to 1."""

    model: PretrainedModel
    trust: float


def transcribe(
    model: PretrainedModel, sound: Sound, excerpt: Excerpt, language_code: str, before: str = ""
) -> Transcription:
    """`before` is the text that the sound follows. The front end's own model does not encode it again."""
    if len(excerpt.frames) > _WORD_FRAMES and before[-1:].isalnum():
        before = ""  # Whisper follows its prompt's style: after one with no last sign it writes no signs
    decoder = load_decoder(model)  # before the encoder, for the sake of the peak of memory
    hidden = excerpt.hidden if model.feature_layers else None
    if hidden is None:
        hidden = finish(load_encoder(model), _with_pauses(sound, excerpt))
    return Transcription(decoder, hidden, language_code, before)


def encode_ahead(model: PretrainedModel, so_far: Sound) -> None:
    """Do some of what `transcribe` will have to, once this speech is over."""
    if (encoder := load_encoder(model)).can_resume and (excerpt := excerpt_of(so_far)):
        settle(encoder, _with_pauses(so_far, excerpt))


def keep_loaded(wanted: Collection[tuple[PretrainedModel, float | None]]) -> None:
    """One may be a gigabyte: free the loaded models unless all are these, as installed at these times."""
    if not _loaded <= set(wanted):
        load_encoder.cache_clear()
        load_decoder.cache_clear()
        _loaded.clear()
    _loaded.update(wanted)


def _with_pauses(sound: Sound, excerpt: Excerpt) -> Floats:
    """The excerpt's spectra with its pauses back in, though shortened: they show where the signs go."""
    spectra, half = power_spectra(sound, WINDOW_SAMPLES), _LONGEST_PAUSE_FRAMES // 2
    near = np.unique(excerpt.frames[:, None] + np.arange(-half, half + 1))
    first, last = excerpt.frames[0] - _MARGIN_FRAMES, excerpt.frames[-1] + _MARGIN_FRAMES
    near = near[(near >= first) & (near <= last)]
    is_recorded = (near >= 0) & (near < len(spectra))
    return np.asarray(
        spectra.take(near, axis=0, mode="clip") * is_recorded[:, None] / np.float32(excerpt.level)
    )
