import numpy as np
import pytest

from difon.core.audio.excerpt import excerpt_of
from difon.core.pretrained import sentence_model
from difon.core.pretrained.catalogue import TURBO
from difon.core.pretrained.decoder import load_decoder
from difon.core.pretrained.encoder import Chunk, Encoding, load_encoder
from difon.core.pretrained.sentence_model import encode_ahead, transcribe
from difon.core.pretrained.streaming import forget_chunks
from tests.core.recognition.test_phrases import in_one_breath


class CountingEncoder:
    """Its state is the spectra themselves."""

    can_resume = True

    def encode(self, spectra):
        return self.resume((), spectra)[0]

    def resume(self, earlier, spectra, settled=0):
        self.latest_frames = len(spectra)
        whole = np.concatenate([*(chunk.spectra for chunk in earlier), spectra])
        return Encoding(whole, whole), Chunk(spectra[:settled], spectra[:settled], [])


@pytest.fixture
def speech(unheard):
    return in_one_breath(list(unheard.values())[:7])[0]


@pytest.fixture
def encoder(monkeypatch):
    encoder = CountingEncoder()
    monkeypatch.setattr(sentence_model, "load_encoder", lambda _: encoder)
    monkeypatch.setattr(sentence_model, "load_decoder", lambda _: None)
    monkeypatch.setattr(sentence_model, "Transcription", lambda _, hidden, *others: hidden)
    return encoder


def speak(sound):
    for end_s in np.arange(0.5, sound.duration_s, 0.2):
        encode_ahead(TURBO, sound.cut(0, end_s))


def transcribed(sound):
    return transcribe(TURBO, sound, excerpt_of(sound), "ru")


@pytest.mark.parametrize("shift_s", [0, 0.03, 0.045])
def test_only_the_end_is_left_and_no_frame_is_lost_or_doubled(encoder, speech, shift_s):
    final = speech.cut(shift_s, speech.duration_s)
    frames = len(transcribed(final))
    speak(speech)
    assert len(transcribed(final)) == pytest.approx(frames, abs=0.5 + 100 * shift_s)
    assert encoder.latest_frames < min(200, frames / 2)


def test_other_speech_or_speech_that_is_forgotten_is_encoded_whole(encoder, speech, unheard):
    words = list(unheard.values())
    speak(speech)
    for other in (in_one_breath([*words[:2], words[8], *words[3:7]])[0], speech.cut(0, 1.5)):
        assert len(transcribed(other)) == encoder.latest_frames
    forget_chunks()
    assert len(transcribed(speech)) == encoder.latest_frames


@pytest.mark.slow
def test_turbo_hears_the_same_in_chunks(installed_model, speech, monkeypatch):
    monkeypatch.setenv("DIFON_MODELS", str(installed_model.parent))
    if not TURBO.installed_at:
        pytest.skip(f"needs the model: run `./run models get {TURBO.name}`")
    try:
        whole = transcribed(speech)
        speak(speech)
        monkeypatch.setattr(load_encoder(TURBO), "encode", lambda _: pytest.fail("encoded whole"))
        text = whole.best_text()
        scores = [each.log_probabilities([text], [True])[0] for each in (whole, transcribed(speech))]
        assert scores[1] == pytest.approx(scores[0], abs=3)
    finally:
        load_encoder.cache_clear(), load_decoder.cache_clear()
