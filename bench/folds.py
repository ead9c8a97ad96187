"""The speech that settings are chosen on: enrolment takes, and the first third of the phrases.

Noises and rooms here are synthetic, and the other sounds come from two Debian packages: none is reported on.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
import soundfile

from bench.simulation import changed, laboured, one_of, overdriven, through_echo, through_low_pass, with_noise
from bench.speech import SPEAKERS, language_of, recordings
from bench.streams import RATE, Stream, coloured_noise
from difon.core import Recording, Sound, read_sound
from tools.debian import unpacked
from tools.starter.distortion import room_response

_SOUND_PACKAGES = {"tuxpaint-stamps-default": "*.ogg", "sound-theme-freedesktop": "*.oga"}
_SPOKEN = ("_desc", "alphabets", "math", "symbols/m", "people", "dreydl", "santa", "audio-")


class Fold(NamedTuple):
    language: str
    takes: Sequence[Recording]
    held_out: dict[str, Sequence[Recording]]  # by group
    phrases: Sequence[Recording] = ()


def tuning_phrases(speaker: str) -> list[Recording]:
    phrases = recordings(speaker, "phrases")
    return phrases[: len(phrases) // 3]


def folds() -> Iterator[Fold]:
    studio, random = recordings("studio", "enroll"), np.random.default_rng(0)
    noise = one_of([with_noise(coloured_noise(9, slope), 12) for slope in (0.3, 1, 1.6)])
    echo = one_of([through_echo(room_response(random)) for _ in range(12)])
    microphone = one_of([through_low_pass(1800), overdriven(5)])
    simulated = {"noise": (noise, 240), "echo": (echo, 280), "microphone": (microphone, 320)}
    groups = {
        name: changed(studio[first : first + 40], change) for name, (change, first) in simulated.items()
    }
    yield Fold("ru", studio[:100], {"studio": studio[100:170], **groups})
    yield Fold("ru", studio[:6], {"studio": studio[170:200]})
    for name in list(SPEAKERS)[1:]:
        takes, parts = recordings(name, "enroll"), 2 if name == "room" else 3
        phrases = tuning_phrases(name) if name in ("room", "phone", "kazakh") else []
        for part in range(parts):
            others = [take for index, take in enumerate(takes) if index % parts != part]
            yield Fold(language_of(name), others, {name: takes[part::parts]}, phrases[part :: 3 * parts])


def laboured_fold() -> Fold:
    """Simulated. It is there so that slow speech is not taken for noise."""
    studio = laboured(recordings("studio", "enroll")[400:460], seed=3)
    return Fold("ru", studio[:20], {"laboured": studio[20:]})


@cache
def other_sounds() -> list[Sound]:
    """As the endpointer cuts them: a short piece is more like a word."""
    paths = sorted(
        path for package, pattern in _SOUND_PACKAGES.items() for path in unpacked(package).rglob(pattern)
    )
    wordless = (
        path for path in paths if not (path.is_symlink() or any(part in str(path) for part in _SPOKEN))
    )
    readable = (path for path in wordless if soundfile.info(path).samplerate >= 8000)
    sounds = (read_sound(path, max_s=600).cut(0, 2.5).resampled(RATE) for path in readable)
    return [piece.sound for sound in sounds for piece in Stream(sound.samples, []).cut(pause_s=0.15)[:2]]
