import re
import tracemalloc

import numpy as np
import pytest
import soundfile

from difon.core.audio.reading import read_sound, stream_sound
from difon.core.support.errors import AudioError

RATE = 16_000


def burst(rate=RATE, duration_s=1.5):
    """A tone in the middle third of silence."""
    times = np.arange(round(duration_s * rate)) / rate
    inside = (times > duration_s / 3) & (times < 2 * duration_s / 3)
    return (0.2 * np.sin(2 * np.pi * 440 * times) * inside).astype(np.float32)


def saved(folder, samples, rate=RATE, name="a.wav", subtype="FLOAT"):
    soundfile.write(folder / name, samples, rate, subtype)
    return folder / name


def refusal(path, **options):
    with pytest.raises(AudioError) as caught:
        read_sound(path, **options)
    message = str(caught.value)
    assert message.startswith(f"{path}: ")
    assert "\n" not in message
    return message


@pytest.mark.parametrize(
    ("name", "subtype", "rate"),
    [
        ("a.wav", "PCM_U8", 8_000),
        ("a.wav", "PCM_24", 192_000),
        ("a.wav", "GSM610", 8_000),
        ("запись әң 1.flac", "PCM_16", 44_100),
        ("a.nist", "PCM_16", 16_000),
        ("a.aiff", "PCM_16", 11_025),
        ("a.ogg", "VORBIS", 22_050),
        ("a.ogg", "OPUS", 48_000),
        ("a.mp3", "MPEG_LAYER_III", 44_100),
    ],
)
def test_formats_and_rates(tmp_path, name, subtype, rate):
    sound = read_sound(saved(tmp_path, burst(rate), rate, name, subtype))
    assert (sound.rate, sound.samples.dtype, sound.samples.ndim) == (rate, np.float32, 1)
    assert sound.duration_s == pytest.approx(1.5, abs=0.06)
    assert sound.cut(0.6, 0.9).samples.std() == pytest.approx(0.2 / np.sqrt(2), rel=0.1)


@pytest.mark.parametrize("other", ["dead", "inverted", "hum", "hiss", "offset", "nan"])
@pytest.mark.parametrize("place", [0, 2])
def test_the_channel_with_the_voice_is_used(tmp_path, other, place):
    voice = burst(duration_s=3)
    faulty = {
        "dead": 0 * voice,
        "inverted": -voice,
        "hum": 0.5 * np.sin(2 * np.pi * 50 * np.arange(len(voice)) / RATE),
        "hiss": np.random.default_rng(0).normal(0, 0.25, len(voice)),
        "offset": 0 * voice + 0.7,
        "nan": np.full(len(voice), np.nan),
    }[other]
    path = saved(tmp_path, np.stack([voice if n == place else faulty for n in range(3)], axis=1))
    np.testing.assert_array_equal(np.abs(read_sound(path).samples), np.abs(voice))
    streamed = np.concatenate([block.samples for block in stream_sound(path)])
    np.testing.assert_array_equal(np.abs(streamed[RATE:]), np.abs(voice[RATE:]))


def test_offset_holes_and_integer_scale_are_mended(tmp_path):
    samples = (burst() + 0.3) * 32768
    samples[[0, 100, 12_000]] = np.nan, 1e30, -np.inf
    np.testing.assert_allclose(read_sound(saved(tmp_path, samples)).samples, burst() * 5, atol=0.2)


def test_a_cut_off_wav_gives_what_is_there(tmp_path):
    path = saved(tmp_path, burst(), subtype="PCM_16")
    path.write_bytes(path.read_bytes()[: -RATE - 1])
    assert read_sound(path).duration_s == pytest.approx(1.0, abs=0.01)


def test_a_cut_off_flac_is_streamed_up_to_the_damage_and_named(tmp_path):
    noise = np.random.default_rng(0).normal(0, 0.1, 10 * RATE)
    path = saved(tmp_path, noise, name="a.flac", subtype="PCM_16")
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    assert re.search(r"cut off after [45]\.", refusal(path))
    assert next(stream_sound(path)).duration_s > 1


def test_unusable_files_are_named_with_the_cause(tmp_path):
    (tmp_path / "empty.wav").touch()
    for name in ("text.mp3", "text.raw"):
        (tmp_path / name).write_text("not a sound " * 100)
        assert "not a sound file" in refusal(tmp_path / name)
    assert "no such file" in refusal(tmp_path / "missing.wav")
    assert "a folder" in refusal(tmp_path)
    assert "empty" in refusal(tmp_path / "empty.wav")
    assert "no sound" in refusal(saved(tmp_path, np.zeros(0)))
    assert "not numbers" in refusal(saved(tmp_path, np.full(RATE, np.nan)))
    assert "4000 Hz" in refusal(saved(tmp_path, burst(), 4000))


def test_a_long_file_is_refused_and_streamed_in_little_memory(tmp_path):
    path = saved(tmp_path, np.zeros(300 * RATE, np.int16), subtype="PCM_16")
    tracemalloc.start()
    try:
        assert "limit of 10 s" in refusal(path, max_s=10)
        assert sum(len(block.samples) for block in stream_sound(path)) == 300 * RATE
        assert tracemalloc.get_traced_memory()[1] < 2_000_000
    finally:
        tracemalloc.stop()
