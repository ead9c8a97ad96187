import numpy as np
import pytest

from bench.streams import RATE, coloured_noise
from difon.core.audio.quality import SILENCE_DB, Fault, check_microphone, level_db
from difon.core.audio.reading import read_sound
from difon.core.audio.sound import Sound
from difon.core.support.folders import RESOURCES


@pytest.fixture(scope="module")
def voice():
    manifest = RESOURCES / "demo" / "enroll.tsv"
    first = manifest.read_text(encoding="utf-8").splitlines()[1].split("\t")[0]
    samples = read_sound(manifest.parent / first).resampled(RATE).samples
    return np.pad(0.5 * samples / np.abs(samples).max(), RATE // 4)


@pytest.mark.parametrize("with_room", [True, False])
@pytest.mark.parametrize(
    ("gain", "ceiling", "noise", "faults"),
    [
        (1, 1, 1e-3, []),
        (0, 1, 0, [Fault.DEAD]),
        (0, 1, 1e-3, [Fault.QUIET, Fault.NOISY]),
        (0.01, 1, 1e-5, [Fault.QUIET]),
        (6, 1, 1e-3, [Fault.CLIPPING]),
        (1, 0.2, 1e-3, [Fault.CLIPPING]),
        (1, 1, 0.05, [Fault.NOISY]),
    ],
)
def test_each_fault_is_named(voice, gain, ceiling, noise, faults, with_room):
    room = noise * coloured_noise(len(voice) / RATE, 1)
    heard = Sound(np.clip(gain * voice + room, -ceiling, ceiling), RATE)
    assert check_microphone(heard, Sound(room, RATE) if with_room else None) == faults


def test_no_samples_are_a_dead_microphone():
    assert check_microphone(Sound(np.zeros(0), RATE), None) == [Fault.DEAD]


def test_the_level_ignores_an_offset():
    assert level_db(0.3 + 0.1 * np.resize([1.0, -1.0], 100)) == pytest.approx(-20)
    assert level_db(np.zeros(10)) == level_db(np.zeros(0)) == SILENCE_DB
