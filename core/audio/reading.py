"""Reading recordings: one channel at one rate, whatever the file holds."""

import io
import os
import stat
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import numpy as np

from difon.core.audio.channels import ChannelChooser
from difon.core.audio.decoding import Block, DamagedStreamError, JoinedFilesError, decoded, stated_duration_s
from difon.core.audio.repair import are_numbers, centred, without_holes
from difon.core.audio.sound import Sound
from difon.core.support.errors import AudioError, Code

MAX_TAKE_S = 30.0
MIN_RATE, MAX_RATE = 8_000, 192_000

_MAX_SHARE_OF_HOLES = 0.25
_MOST_VALUES_KEPT = 2**24  # of all channels, while the choice among them is open


def read_sound(path: str | os.PathLike[str], *, max_s: float = MAX_TAKE_S) -> Sound:
    """The channel with the voice, at the file's own rate, without offset or NaNs.

    Raises AudioError for a file that is missing, broken, empty or longer than `max_s`.
    """
    if not isinstance(path, str | os.PathLike):
        raise AudioError(f"a {type(path).__name__} is not a file's name; give a path")
    path, chooser, kept, size = Path(path), None, [], 0
    for samples, rate in _blocks(path, max_s):
        chooser = chooser or ChannelChooser(rate, samples.shape[1])
        chooser.pick(samples)
        size += samples.size
        if size <= _MOST_VALUES_KEPT:
            kept.append(samples)
    assert chooser
    # Only now is the choice final. Reading a long file twice keeps a single channel in memory.
    blocks = kept if size <= _MOST_VALUES_KEPT else (block.samples for block in _blocks(path, max_s))
    return Sound(centred(np.concatenate([block[:, chooser.channel].copy() for block in blocks])), rate)


def stream_sound(path: Path) -> Iterator[Sound]:
    """A recording of any length as consecutive blocks, in constant memory.

    Damage raises AudioError only when it is reached, so what lies before it can be used.
    """
    chooser = None
    for samples, rate in _blocks(path, np.inf):
        chooser = chooser or ChannelChooser(rate, samples.shape[1])
        yield Sound(chooser.pick(samples), rate)


def expected_duration_s(path: Path) -> float | None:
    """For showing progress: a file may state no length, or a wrong one."""
    with _opened(path) as file:
        return stated_duration_s(file)


def _blocks(path: Path, max_s: float) -> Iterator[Block]:
    """At least one block."""
    done = numbers = rate = 0
    try:
        with _opened(path) as file:
            for samples, rate in decoded(file):
                _check_rate(rate, path)
                done += len(samples)
                if done > max_s * rate:
                    message = f"{path}: longer than the limit of {max_s:g} s; cut it into shorter recordings"
                    raise AudioError(message, Code.TOO_LONG, path)
                numbers += int(are_numbers(samples).any(axis=1).sum())
                yield Block(without_holes(samples), rate)
    except JoinedFilesError:
        message = f"{path}: several recordings were joined into this file; give them one by one"
        raise AudioError(message, Code.BAD_SOUND, path) from None
    except DamagedStreamError:
        cause = f"cut off after {done / rate:.1f} s" if done else "not a sound file"
        raise AudioError(
            f"{path}: damaged or {cause}; copy or record it again", Code.BAD_SOUND, path
        ) from None
    if not done:
        raise AudioError(f"{path}: the file holds no sound; record it again", Code.NO_SOUND, path)
    if numbers < (1 - _MAX_SHARE_OF_HOLES) * done:
        raise AudioError(f"{path}: {1 - numbers / done:.0%} of its samples are not numbers; export it again")


class _SoundFile(io.FileIO):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.name = ""  # or FFmpeg would judge the content by the suffix

    def seek(self, offset: int, whence: int = io.SEEK_SET, /) -> int:
        try:
            return super().seek(offset, whence)
        except OSError:  # a damaged index points anywhere, and PyAV would print the exception
            return -1


def _opened(path: Path) -> BinaryIO:
    """Python opens the file: it says why it cannot, and takes any name on any system."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            kind = "a folder" if stat.S_ISDIR(status.st_mode) else "not an ordinary file"
            raise AudioError(f"{path}: this is {kind}; name a sound file")
        if status.st_size == 0:
            raise AudioError(f"{path}: the file is empty; record it again", Code.NO_SOUND, path)
        return _SoundFile(path)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise AudioError(f"{path}: no such file; check the name and the folder", Code.NO_FILE, path) from None
    except OSError as error:
        raise AudioError(
            f"{path}: cannot be read ({error.strerror}); check the name and rights", Code.UNREADABLE, path
        ) from None


def _check_rate(rate: int, path: Path) -> None:
    if not MIN_RATE <= rate <= MAX_RATE:
        raise AudioError(
            f"{path}: its rate of {rate} Hz cannot be used; record at {MIN_RATE} to {MAX_RATE} Hz"
        )
