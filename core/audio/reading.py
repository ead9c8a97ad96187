"""Reading recordings: one channel at one rate, whatever the file holds."""

import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import groupby
from pathlib import Path
from typing import BinaryIO

import numpy as np
import soxr

from difon.core.audio.channels import ChannelChooser
from difon.core.audio.containers import parts_of
from difon.core.audio.decoders import Block, DamagedStreamError, TooLongError, UnknownFormatError, decoded
from difon.core.audio.repair import are_numbers, centred, without_holes
from difon.core.audio.sound import Sound
from difon.core.support.arrays import Floats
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


def _blocks(path: Path, max_s: float) -> Iterator[Block]:
    """At least one block, all with the first one's rate and channels."""
    done = numbers = rate = channels = 0
    try:
        with _opened(path) as file:
            runs = groupby(_decoded_parts(file, max_s), lambda block: (block.rate, block.samples.shape[1]))
            for (own_rate, own_channels), run in runs:
                _check_rate(own_rate, path)
                rate, channels = rate or own_rate, channels or own_channels
                for samples in _converted(run, own_rate, own_channels, rate, channels):
                    done += len(samples)
                    if done > max_s * rate:
                        raise TooLongError
                    numbers += int(are_numbers(samples).any(axis=1).sum())
                    if len(samples):
                        yield Block(without_holes(samples), rate)
    except TooLongError:
        raise AudioError(
            f"{path}: longer than the limit of {max_s:g} s; cut it into shorter recordings",
            Code.TOO_LONG,
            path,
        ) from None
    except (UnknownFormatError, DamagedStreamError):
        cause = f"cut off after {done / rate:.1f} s" if done else "not a sound file"
        raise AudioError(
            f"{path}: damaged or {cause}; copy or record it again", Code.BAD_SOUND, path
        ) from None
    if not done:
        raise AudioError(f"{path}: the file holds no sound; record it again", Code.NO_SOUND, path)
    if numbers < (1 - _MAX_SHARE_OF_HOLES) * done:
        raise AudioError(f"{path}: {1 - numbers / done:.0%} of its samples are not numbers; export it again")


def _decoded_parts(file: BinaryIO, max_s: float) -> Iterator[Block]:
    for part in parts_of(file, os.fstat(file.fileno()).st_size):
        with closing(decoded(part, max_s)) as blocks:
            yield from blocks


def _converted(
    run: Iterable[Block], own_rate: int, own_channels: int, rate: int, channels: int
) -> Iterator[Floats]:
    """A later part of a joined file may have been recorded otherwise than the first."""
    if (own_rate, own_channels) == (rate, channels):
        yield from (block.samples for block in run)
        return
    chooser, resampler = ChannelChooser(own_rate, own_channels), soxr.ResampleStream(own_rate, rate, 1)
    for block in run:
        mono = resampler.resample_chunk(chooser.pick(without_holes(block.samples)))
        yield np.tile(mono[:, None], channels)
    yield np.tile(resampler.resample_chunk(np.zeros(0, np.float32), last=True)[:, None], channels)


def _opened(path: Path) -> BinaryIO:
    """Python opens the file: it says why it cannot, and takes any name on any system."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            kind = "a folder" if stat.S_ISDIR(status.st_mode) else "not an ordinary file"
            raise AudioError(f"{path}: this is {kind}; name a sound file")
        if status.st_size == 0:
            raise AudioError(f"{path}: the file is empty; record it again", Code.NO_SOUND, path)
        return path.open("rb")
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
