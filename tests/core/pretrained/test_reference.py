"""The converted models against transformers' Whisper, whose outputs tools/build_whisper_reference.py wrote.

Given all 30 s, the two differ only by Difon's rounding to 8 bits. Given the speech alone, with padding.py's
stand-in for the rest, they must still choose alike.
"""

from pathlib import Path

import numpy as np
import pytest

from difon.core.audio.reading import read_sound
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import RATE, WINDOW_SAMPLES, power_spectra
from difon.core.pretrained import encoder, mel
from difon.core.pretrained.catalogue import RECOMMENDED, TURBO
from difon.core.pretrained.decoder import Decoder, Transcription
from difon.core.pretrained.padding import WINDOW_FRAMES
from difon.core.support.folders import RESOURCES


@pytest.fixture(
    scope="module", params=[RECOMMENDED, pytest.param(TURBO, marks=pytest.mark.slow)], ids=["small", "turbo"]
)
def converted(request, installed_model):
    model = request.param
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DIFON_MODELS", str(installed_model.parent))
        if not model.installed_at:
            pytest.skip(f"needs the model: run `./run models get {model.name}`")
        return (
            encoder.Encoder(model),
            Decoder(model),
            dict(np.load(Path(__file__).parent / f"{model.name}.npz")),
        )


def normalised(states):
    centred = states - states.mean(axis=-1, keepdims=True, dtype=np.float32)
    return centred / centred.std(axis=-1, keepdims=True)


@pytest.mark.parametrize(
    ("whole_window", "least_correlation", "most_nats"), [(True, 0.99, 0.4), (False, 0.85, 1.2)]
)
def test_states_and_log_probabilities_are_the_references(
    converted, monkeypatch, whole_window, least_correlation, most_nats
):
    our_encoder, decoder, reference = converted
    sounds = (read_sound(RESOURCES / "demo" / "test" / name) for name in reference["recordings"])
    samples = reference["gain"] * np.concatenate([sound.resampled(RATE).samples for sound in sounds])
    spectra = power_spectra(Sound(samples.astype(np.float32), RATE), WINDOW_SAMPLES) / mel._GAIN
    if whole_window:
        monkeypatch.setattr(encoder, "LONGEST_FRAMES", 2 * WINDOW_FRAMES)
        spectra = np.pad(spectra, ((0, 2 * WINDOW_FRAMES - len(spectra)), (0, 0)))

    layers, hidden = our_encoder.encode(spectra)
    ours = [*np.split(layers, layers.shape[1] // hidden.shape[1], axis=1), hidden]
    theirs = [*reference["states"][: len(ours) - 1], reference["states"][-1]]
    correlations = (normalised(np.stack(ours)[:, reference["frames"]]) * normalised(np.stack(theirs))).mean(
        -1
    )
    assert correlations.mean(axis=1).min() > least_correlation

    transcription = Transcription(decoder, hidden, "ru")
    assert transcription.best_text() == reference["text"].item()
    # Difon shares the probability among fewer tokens, so only the odds between rivals can be compared.
    errors = []
    for rivals, expected in zip(reference["rivals"].tolist(), reference["log_probabilities"], strict=True):
        found = transcription.log_probabilities(rivals, [False] * len(rivals))
        errors.append(found - expected - np.median(found - expected))
        assert found.argmax() == 0
    assert np.abs(errors).mean() < most_nats
