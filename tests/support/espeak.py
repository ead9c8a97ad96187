"""Synthetic speech, for testing plumbing where there is no recording of a word."""

import io
import shutil
import subprocess
from functools import cache

import numpy as np
import pytest
import soundfile

from difon.core.audio.sound import Sound

RATE = 16_000


@cache
def espeak(text, *, voice="ru", speed=140, pitch=50):
    """The text as espeak-ng says it, with a little faintly hissing room on each side."""
    if not shutil.which("espeak-ng"):
        pytest.skip("needs espeak-ng")
    command = ["espeak-ng", "--stdout", "-z", "-b", "1", "-v", voice, "-s", str(speed), "-p", str(pitch)]
    wav = subprocess.run(command, input=text.encode(), capture_output=True, check=True).stdout
    samples = Sound(*soundfile.read(io.BytesIO(wav), dtype="float32")).resampled(RATE).samples
    samples = np.pad(0.7 * samples, round(0.15 * RATE))
    return Sound(samples + np.random.default_rng(0).normal(0, 2e-4, len(samples)).astype(np.float32), RATE)


def in_turn(sounds, pause_s=0.6):
    """One sound of them all, with a pause after each."""
    pause = np.zeros(round(pause_s * RATE), np.float32)
    return Sound(np.concatenate([part for s in sounds for part in (s.resampled(RATE).samples, pause)]), RATE)
