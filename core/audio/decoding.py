"""A sound file's bytes as samples, by FFmpeg."""

from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

import av
import numpy as np
from av.container import InputContainer

from difon.core.support.arrays import Floats

_BLOCK_VALUES = 1 << 15
# FFmpeg also knows playlists, which would have it open other files and addresses.
_CONTAINERS_ONLY = {
    "format_whitelist": "aac,ac3,aiff,amr,asf,au,avi,caf,flac,flv,ircam,matroska,mov,mp3,mpeg,mpegts,"
    "nistsphere,ogg,voc,w64,wav,wv",
    "protocol_whitelist": "none",
}
_FEW_LOST_PACKETS = 3  # as at a cut, or at a tag
_MAX_SHARE_OF_LOST_PACKETS = 0.05
_MOST_STRAY_BYTES = 256


class Block(NamedTuple):
    samples: Floats  # (samples, channels)
    rate: int


class DamagedStreamError(Exception):
    """Raised after the blocks that could be decoded, if any."""


class JoinedFilesError(DamagedStreamError):
    """Another recording follows, which cannot be read as a part of the first."""


def decoded(file: BinaryIO) -> Iterator[Block]:
    """Blocks of sound, all of one rate and one number of channels."""
    try:
        options = _CONTAINERS_ONLY | {"ignore_length": str(int(_is_unfinished_wav(file)))}
        with av.open(file, "r", options=options, metadata_errors="ignore") as container:
            if not isinstance(stream := container.streams.best("audio"), av.AudioStream):
                return
            if stream.codec_context is None:
                raise DamagedStreamError
            converter = av.AudioResampler("flt", frame_size=_BLOCK_VALUES // max(stream.channels, 1))
            for frame in _frames(container, stream):
                for block in converter.resample(frame):
                    samples = np.asarray(block.to_ndarray(), np.float32)
                    yield Block(samples.reshape(block.samples, -1), block.sample_rate)
    except (av.FFmpegError, OSError, ValueError):
        raise DamagedStreamError from None


def stated_duration_s(file: BinaryIO) -> float | None:
    """What the header says or suggests, without decoding."""
    try:
        with av.open(file, "r", options=_CONTAINERS_ONLY, metadata_errors="ignore") as container:
            return container.duration / av.time_base if container.duration else None
    except (av.FFmpegError, OSError, ValueError):
        return None


def _frames(container: InputContainer, stream: av.AudioStream) -> Iterator[av.AudioFrame | None]:
    """A packet that cannot be decoded becomes silence, as AMR's comfort noise should. None marks the end."""
    decoder = _decoder(stream)
    packets, lost, samples, frame = 0, 0, 0, None
    kinds = set()
    for packet in container.demux(stream):
        packets += 1
        try:
            frames = decoder.decode(packet)
        except av.FFmpegError:
            lost += not decoder.name.startswith("amr")
            if frame is not None:
                yield _silence_like(frame)
            continue
        for frame in frames:
            kinds.add((frame.sample_rate, frame.layout.nb_channels))
            if len(kinds) > 1:
                raise JoinedFilesError
            samples += frame.samples
            yield frame
    yield None
    # Other formats' lengths may be mere estimates.
    is_cut_off = container.format.name == "flac" and samples < (stream.duration or 0)
    if is_cut_off or lost > max(_FEW_LOST_PACKETS, _MAX_SHARE_OF_LOST_PACKETS * packets):
        raise DamagedStreamError


def _decoder(stream: av.AudioStream) -> av.AudioCodecContext:
    decoder = stream.codec_context
    if decoder.name == "flac":
        decoder.options = {"err_detect": "crccheck+explode"}
    elif decoder.name == "opus":  # on speech, FFmpeg's own strays from the reference decoder's waveform
        decoder = av.CodecContext.create("libopus", "r")
        decoder.extradata, decoder.layout = stream.codec_context.extradata, stream.layout
        decoder.options = {"request_sample_fmt": "flt"}
    return decoder


def _silence_like(frame: av.AudioFrame) -> av.AudioFrame:
    silence = av.AudioFrame(frame.format.name, frame.layout.name, frame.samples)
    silence.sample_rate = frame.sample_rate
    for plane in silence.planes:
        plane.update(bytes(plane.buffer_size))
    return silence


def _is_unfinished_wav(file: BinaryIO) -> bool:
    """A recorder that crashed leaves more sound than the header states, and FFmpeg would drop it silently."""
    head = file.read(8)
    file.seek(8 + int.from_bytes(head[4:], "little"))
    rest = file.read(_MOST_STRAY_BYTES + 1)
    file.seek(0)
    if head[:4] == rest[:4] == b"RIFF":
        raise JoinedFilesError
    return head.startswith(b"RIFF") and len(rest) > _MOST_STRAY_BYTES and not rest.startswith(b"ID3")
