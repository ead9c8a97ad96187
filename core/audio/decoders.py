"""Two decoders: libsndfile, which loads quickly, and FFmpeg for whatever that cannot read to the end."""

from collections.abc import Generator, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
import soundfile

from difon.core.audio.containers import Part, is_unfinished_wav, mp3_states_its_length
from difon.core.support.arrays import Floats

if TYPE_CHECKING:
    from av.container import InputContainer

_BLOCK_VALUES = 1 << 15
_UNKNOWN_LENGTH = 1 << 62
# Containers only: FFmpeg also knows playlists, which would have it open other files and addresses.
_CONTAINERS = "aac,ac3,aiff,amr,asf,au,avi,caf,flac,flv,matroska,mov,mp3,mpeg,mpegts,ogg,w64,wav,wv"
_FEW_LOST_PACKETS = 3  # as at a cut, or a tag between two files
_MAX_SHARE_OF_LOST_PACKETS = 0.05


class Block(NamedTuple):
    samples: Floats  # (samples, channels)
    rate: int


class UnknownFormatError(Exception):
    """It is no recording, or its start is damaged."""


class DamagedStreamError(Exception):
    """Raised after the blocks that could be decoded."""


class TooLongError(Exception):
    """Its header says so."""


def decoded(part: Part, max_s: float) -> Generator[Block, None, None]:
    """Blocks of sound, whose rate and channels may change on the way."""
    is_unfinished = is_unfinished_wav(part)
    try:
        file = None if is_unfinished or _starts_like_mpeg(part) else soundfile.SoundFile(part)
    except soundfile.SoundFileError:
        file = None
    if file is not None:
        with file:
            if file.frames < _UNKNOWN_LENGTH:
                if file.frames > max_s * file.samplerate:
                    raise TooLongError
                yield from _from_libsndfile(file)
                return
    part.seek(0)
    yield from _from_ffmpeg(part, ignore_length=is_unfinished)


def _starts_like_mpeg(part: Part) -> bool:
    head = part.at(0, 3)
    return (head == b"ID3" or head.startswith(b"\xff")) and not mp3_states_its_length(part)


def _from_libsndfile(file: soundfile.SoundFile) -> Iterator[Block]:
    try:
        while len(block := file.read(_BLOCK_VALUES // file.channels, dtype="float32", always_2d=True)):
            yield Block(block, int(file.samplerate))
    except soundfile.SoundFileError:
        raise DamagedStreamError from None


def _from_ffmpeg(part: Part, *, ignore_length: bool) -> Iterator[Block]:
    import av

    options = {"format_whitelist": _CONTAINERS, "protocol_whitelist": "none"}
    options["ignore_length"] = str(int(ignore_length))
    # Tags may be in any code page. PyAV 19 dropped this argument, and no longer fails on them.
    lenient: dict[str, Any] = {"metadata_errors": "ignore"} if int(av.__version__.split(".")[0]) < 19 else {}
    try:
        container = av.open(part, "r", options=options, **lenient)
    except av.FFmpegError:
        raise UnknownFormatError from None
    with container:
        try:
            yield from _joined(_frames(container))
        except (av.FFmpegError, ValueError):
            raise DamagedStreamError from None


def _frames(container: "InputContainer") -> Iterator[Block]:
    """A packet that cannot be decoded becomes silence, which is also what AMR's comfort noise stands for."""
    import av

    stream = container.streams.best("audio")
    if not isinstance(stream, av.AudioStream):
        return
    if stream.codec_context is None:
        raise UnknownFormatError
    packets, lost, latest = 0, 0, None
    for packet in container.demux(stream):
        packets += 1
        try:
            frames = stream.decode(packet)
        except av.FFmpegError:
            lost += not stream.codec_context.name.startswith("amr")
            if latest:
                yield Block(np.zeros_like(latest.samples), latest.rate)
            continue
        for frame in frames:
            values = frame.to_ndarray()
            values = values.T if frame.format.is_planar else values.reshape(frame.samples, -1)
            yield (latest := Block(_as_floats(values), frame.sample_rate))
    if lost > max(_FEW_LOST_PACKETS, _MAX_SHARE_OF_LOST_PACKETS * packets):
        raise DamagedStreamError


def _as_floats(values: np.ndarray) -> Floats:
    samples = values.astype(np.float32)
    if values.dtype.kind == "f":
        return samples
    return samples / np.float32(2 ** (8 * values.itemsize - 1)) - np.float32(values.dtype.kind == "u")


def _joined(frames: Iterator[Block]) -> Iterator[Block]:
    """A codec's frames are some 20 ms long, too short to be worth handling one by one."""
    waiting: list[Floats] = []
    kind, size = (0, 0), 0
    for samples, rate in frames:
        if waiting and (size >= _BLOCK_VALUES or kind != (rate, samples.shape[1])):
            yield Block(np.concatenate(waiting), kind[0])
            waiting, size = [], 0
        waiting.append(samples)
        kind, size = (rate, samples.shape[1]), size + samples.size
    if waiting:
        yield Block(np.concatenate(waiting), kind[0])
