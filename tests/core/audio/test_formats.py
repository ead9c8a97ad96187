"""What phones, messengers and careless programs write."""

import io
import random
import select
import socket
from contextlib import suppress

import av
import numpy as np
import pytest
import soundfile

from difon.core.audio.reading import read_sound
from difon.core.corpus.manifest import read_folder
from difon.core.language.language import load_language
from difon.core.support.errors import AudioError
from tests.support.demo import TESTS

CODECS = {  # by suffix: FFmpeg's container and encoder
    "wav": ("wav", "pcm_s16le"),
    "flac": ("flac", "flac"),
    "mp3": ("mp3", "libmp3lame"),
    "opus": ("ogg", "libopus"),
    "m4a": ("ipod", "aac"),
    "aac": ("adts", "aac"),
    "webm": ("webm", "libopus"),
    "3gp": ("3gp", "aac"),
    "wma": ("asf", "wmav2"),
    "mp4": ("mp4", "aac"),
}
WORD = read_sound(TESTS[0].file)


class Pipe:
    """What a program writes here, it cannot go back to."""

    def __init__(self, file):
        self.write = file.write


def encoded(
    suffix, sound=WORD, *, rate=16_000, channels=1, piped=False, encoder=(), title="", bits=48_000, **options
):
    container, codec = CODECS[suffix]
    file, layout = io.BytesIO(), ("mono", "stereo")[channels - 1]
    with av.open(Pipe(file) if piped else file, "w", container, options) as output:
        stream = output.add_stream(codec, rate, dict(encoder), layout=layout)
        stream.bit_rate = bits
        if title:
            output.metadata["title"] = stream.metadata["title"] = title
        frame = av.AudioFrame.from_ndarray(
            np.tile(sound.resampled(rate).samples, (channels, 1)), "fltp", layout
        )
        frame.sample_rate, frame.pts = rate, 0
        output.mux([*stream.encode(frame), *stream.encode(None)])
    return file.getvalue()


def read(folder, data, name="recording"):
    (folder / name).write_bytes(data)
    return read_sound(str(folder / name))


def times_said(sound):
    """How often the word's own waveform is in the sound."""
    word, samples = WORD.resampled(8000).samples, sound.resampled(8000).samples
    match = np.correlate(np.pad(samples, len(word) // 2), word) / (word @ word)
    return int((np.diff(np.flatnonzero(match > 0.8), prepend=-len(word)) > len(word) // 2).sum())


@pytest.mark.parametrize("suffix", CODECS)
def test_each_format_is_found_in_a_folder_and_read(tmp_path, suffix):
    assert times_said(read(tmp_path, encoded(suffix), f"дом.{suffix.upper()}")) == 1
    assert [row.text for row in read_folder(tmp_path, load_language("ru")).rows] == ["дом"]


@pytest.mark.parametrize(("rate", "channels"), [(16_000, 1), (44_100, 2)])
def test_no_word_in_a_wma_is_rejected(tmp_path, vera, unheard, rate, channels):
    for text, sound in unheard.items():
        wma = read(tmp_path, encoded("wma", sound, rate=rate, channels=channels, bits=64_000))
        assert vera.recognize(wma, list(unheard)).word == text


def test_amr_keeps_its_pauses(tmp_path):
    speech, comfort_noise, no_data = b"\x3c" + random.Random(0).randbytes(31), b"\x44" + bytes(5), b"\x7c"
    sound = read(tmp_path, b"#!AMR\n" + speech * 20 + comfort_noise + no_data * 59 + speech * 20)
    assert (sound.rate, sound.duration_s) == (8000, 2.0)
    assert sound.cut(1.7, 2).samples.any()


@pytest.mark.parametrize("suffix", ["flac", "mp3", "opus", "aac"])
def test_a_stream_that_goes_on_after_a_second_header_is_read_to_the_end(tmp_path, suffix):
    assert times_said(read(tmp_path, encoded(suffix) + encoded(suffix))) == 2


@pytest.mark.parametrize("suffix", ["wav", "flac", "mp3", "aac"])
def test_unlike_files_joined_end_to_end_are_refused_not_read_in_part(tmp_path, suffix):
    with pytest.raises(AudioError, match="joined"):
        read(tmp_path, encoded(suffix) + encoded(suffix, rate=24_000, channels=2))


def test_an_mp3_with_no_stated_length_is_not_judged_by_its_loud_start(tmp_path):
    click = np.random.default_rng(0).uniform(-0.9, 0.9, WORD.rate // 10).astype(np.float32)
    samples = np.concatenate([click, *[np.zeros(2 * WORD.rate, np.float32), WORD.samples] * 2])
    variable = {"flags": "+qscale", "global_quality": "472"}
    data = encoded("mp3", type(WORD)(samples, WORD.rate), encoder=variable, write_xing="0")
    assert soundfile.info(io.BytesIO(data)).duration < 0.7 * len(samples) / WORD.rate
    assert times_said(read(tmp_path, data)) == 2


@pytest.mark.parametrize("stated", [0, 4000, 2**32 - 1])
def test_a_wav_is_read_whatever_length_it_states(tmp_path, stated):
    data = bytearray(encoded("wav"))
    whole, length = read(tmp_path, data).samples, data.index(b"data") + 4
    data[4:8] = data[length : length + 4] = stated.to_bytes(4, "little")
    np.testing.assert_array_equal(read(tmp_path, data).samples, whole)


@pytest.mark.parametrize("suffix", ["m4a", "webm"])
def test_a_title_in_an_old_code_page_does_no_harm(tmp_path, suffix):
    data = encoded(suffix, title="Letter")
    assert b"Letter" in data
    assert times_said(read(tmp_path, data.replace(b"Letter", "Письмо".encode("cp1251")))) == 1


def test_a_tag_after_a_wavs_sound_is_not_sound(tmp_path):
    data = encoded("wav")
    for tag in (b"LIST\x04\x00\x00\x00INFO", b"TAG" + bytes(125), b"ID3" + bytes(5000)):
        assert len(read(tmp_path, data + tag).samples) == len(read(tmp_path, data).samples)


@pytest.mark.parametrize("suffix", ["wav", "flac", "mp3", "webm"])
def test_what_was_written_through_a_pipe_is_read(tmp_path, suffix):
    assert times_said(read(tmp_path, encoded(suffix, piped=True))) == 1


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("list.ffconcat", "ffconcat version 1.0\nfile {}\n"),
        ("list.m3u8", "#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\n{}\n#EXT-X-ENDLIST\n"),
        ("list.wav", "#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\n{}\n#EXT-X-ENDLIST\n"),
        ("link.mp3", "{}\n"),
    ],
)
def test_a_playlist_opens_no_other_file_and_no_address(tmp_path, monkeypatch, name, text):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "other.aac").write_bytes(encoded("aac"))
    with socket.create_server(("127.0.0.1", 0)) as server:
        for target in ("other.aac", f"http://127.0.0.1:{server.getsockname()[1]}/other.aac"):
            with pytest.raises(AudioError, match="not a sound file"):
                read(tmp_path, text.format(target).encode(), name)
        assert not select.select([server], [], [], 0)[0]


@pytest.mark.parametrize("suffix", CODECS)
def test_the_content_decides_not_the_name(tmp_path, suffix):
    for name in ("a.mp3", "a.raw", "a%d.png"):
        assert times_said(read(tmp_path, encoded(suffix), name)) == 1


def test_opus_speech_is_decoded_as_by_the_reference_decoder(tmp_path):
    data = encoded("opus", rate=48_000, encoder={"application": "voip", "cutoff": "8000"})
    reference, _ = soundfile.read(io.BytesIO(data))
    np.testing.assert_allclose(read(tmp_path, data).samples, reference, atol=1e-4)


@pytest.mark.parametrize("suffix", CODECS)
def test_changed_bytes_give_a_sound_or_a_message(tmp_path, suffix, capfd):
    whole, chance = encoded(suffix), random.Random(0)
    for _ in range(20):
        data = bytearray(whole)
        for reach in (100, 100, len(data)):
            data[chance.randrange(reach)] = chance.choice([128, 255])
        with suppress(AudioError):
            assert np.isfinite(read(tmp_path, data).samples).all()
    assert capfd.readouterr().err == ""


def test_a_changed_byte_in_a_flac_is_noticed(tmp_path):
    data = bytearray(encoded("flac"))
    data[-len(data) // 4] ^= 1
    with pytest.raises(AudioError, match="damaged"):
        read(tmp_path, data)


@pytest.mark.parametrize("suffix", CODECS)
def test_any_truncation_gives_a_result_or_a_message(vera, tmp_path, suffix, capfd):
    data, words = encoded(suffix), []
    chance = random.Random(suffix)
    for length in [*chance.sample(range(200), 8), *chance.sample(range(len(data)), 12), len(data)]:
        try:
            words.append(vera.recognize(read(tmp_path, data[:length]), [row.text for row in TESTS]).word)
        except AudioError as error:
            words.append(str(error).removeprefix(f"{tmp_path / 'recording'}: "))
    assert words[-1] == TESTS[0].text
    assert not any("recording" in word or "\n" in word for word in filter(None, words))
    assert capfd.readouterr().err == ""
