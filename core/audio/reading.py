"""Reading recordings of any format that libsndfile knows."""

import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import soundfile

from difon.core.arrays import Floats
from difon.core.audio.channels import ChannelChooser
from difon.core.audio.repair import are_numbers, centred, without_holes
from difon.core.audio.sound import Sound
from difon.core.errors import AudioError, Code

MAX_TAKE_S = 30.0
MIN_RATE, MAX_RATE = 8_000, 192_000

_BLOCK_VALUES = 1 << 15
_UNKNOWN_LENGTH = 1 << 62
_MAX_SHARE_OF_HOLES = 0.25


def read_sound(path: Path, *, max_s: float = MAX_TAKE_S) -> Sound:
    """The channel with the voice, at the file's own rate, without offset or NaNs.

    Raises AudioError for a file that is missing, broken, empty or longer than `max_s`.
    """
    with _opened(path) as file:
        rate, channels = int(file.samplerate), int(file.channels)
        if max_s * rate < file.frames < _UNKNOWN_LENGTH:
            raise _too_long(path, max_s)
        chooser = ChannelChooser(rate, channels)
        parts = [chooser.pick(block) for block in _blocks(file, path, max_s)]
    if channels > 1:
        # Only now is the choice final. Reading twice keeps a single channel in memory.
        parts.clear()
        with _opened(path) as file:
            parts = [block[:, chooser.channel].copy() for block in _blocks(file, path, max_s)]
    return Sound(centred(np.concatenate(parts)), rate)


def stream_sound(path: Path) -> Iterator[Sound]:
    """A recording of any length as consecutive blocks, in constant memory.

    Damage raises AudioError only when it is reached, so what lies before it can be used.
    """
    with _opened(path) as file:
        chooser = ChannelChooser(file.samplerate, file.channels)
        for block in _blocks(file, path, np.inf):
            yield Sound(chooser.pick(block), int(file.samplerate))


@contextmanager
def _opened(path: Path) -> Iterator[soundfile.SoundFile]:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            kind = "a folder" if stat.S_ISDIR(status.st_mode) else "not an ordinary file"
            raise AudioError(f"{path}: this is {kind}; name a sound file")
        if status.st_size == 0:
            raise AudioError(f"{path}: the file is empty; record it again", Code.NO_SOUND, path)
        # Python opens the file: it says why it cannot, and takes any name on any system.
        source = path.open("rb")
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise AudioError(f"{path}: no such file; check the name and the folder", Code.NO_FILE, path) from None
    except OSError as error:
        raise AudioError(
            f"{path}: cannot be read ({error.strerror}); check the name and rights", Code.UNREADABLE, path
        ) from None
    with source:
        try:
            file = soundfile.SoundFile(source)
        except (soundfile.SoundFileError, TypeError):  # TypeError: headerless *.raw
            raise AudioError(
                f"{path}: damaged or not a sound file; save it as WAV, FLAC, Ogg, Opus or MP3",
                Code.BAD_SOUND,
                path,
            ) from None
        with file:
            if not MIN_RATE <= file.samplerate <= MAX_RATE:
                raise AudioError(
                    f"{path}: its rate of {file.samplerate} Hz cannot be used; "
                    f"record at {MIN_RATE} to {MAX_RATE} Hz"
                )
            yield file


def _blocks(file: soundfile.SoundFile, path: Path, max_s: float) -> Iterator[Floats]:
    """(samples, channels) blocks. The header's length is not trusted: cut-off files overstate it."""
    done = numbers = 0
    while True:
        try:
            block = file.read(_BLOCK_VALUES // file.channels, dtype="float32", always_2d=True)
        except soundfile.SoundFileError:
            raise AudioError(
                f"{path}: damaged or cut off after {done / file.samplerate:.1f} s; copy or record it again",
                Code.BAD_SOUND,
                path,
            ) from None
        if not len(block):
            break
        done += len(block)
        if done > max_s * file.samplerate:
            raise _too_long(path, max_s)
        numbers += int(are_numbers(block).any(axis=1).sum())
        yield without_holes(block)
    if not done:
        raise AudioError(f"{path}: the file holds no sound; record it again", Code.NO_SOUND, path)
    if numbers < (1 - _MAX_SHARE_OF_HOLES) * done:
        raise AudioError(f"{path}: {1 - numbers / done:.0%} of its samples are not numbers; export it again")


def _too_long(path: Path, max_s: float) -> AudioError:
    return AudioError(
        f"{path}: longer than the limit of {max_s:g} s; cut it into shorter recordings", Code.TOO_LONG, path
    )
