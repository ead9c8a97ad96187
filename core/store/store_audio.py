"""Sound as a speaker's file keeps it: compact, exact and checked."""

import hashlib
import io
import zlib
from typing import NamedTuple

import numpy as np
import soundfile

from difon.core.audio.decoding import DamagedStreamError, decoded
from difon.core.audio.sound import Sound
from difon.core.support.arrays import Floats
from difon.core.support.errors import AudioError

MAX_SAMPLES = 2**24  # 87 s at 192 kHz; also bounds what a forged file can unpack to
_MAX_RATE = 1_000_000
_FLAC_RATE = 48_000  # FLAC cannot state every rate, so the true one is stored beside it
_FULL_SCALE = 2.0**31


class PackedSound(NamedTuple):
    """A row of the table `sounds`."""

    digest: str
    rate: int
    length: int  # in samples
    encoding: str
    data: bytes


def sound_digest(sound: Sound) -> str:
    return hashlib.sha256(int(sound.rate).to_bytes(4, "little") + _canonical(sound).tobytes()).hexdigest()


def pack_sound(sound: Sound) -> PackedSound:
    """FLAC for samples that came from 16- or 24-bit integers; deflated floats for the rest."""
    samples = _canonical(sound)
    if not 0 < len(samples) <= MAX_SAMPLES:
        raise AudioError(f"a sound of {sound.duration_s:.0f} s cannot be stored; record one word at a time")
    if bits := next((bits for bits in (16, 24) if _fits_integers(samples, bits)), None):
        file = io.BytesIO()
        integers = (samples * _FULL_SCALE).astype(np.int32)
        soundfile.write(file, integers, _FLAC_RATE, f"PCM_{bits}", format="FLAC")
        encoding, data = "flac", file.getvalue()
    else:
        # Signs and exponents repeat, so they deflate well once they stand together.
        byte_planes = samples.view(np.uint8).reshape(-1, 4).T
        encoding, data = "float-planes", zlib.compress(byte_planes.tobytes(), 1)
    return PackedSound(sound_digest(sound), int(sound.rate), len(samples), encoding, data)


def unpack_sound(packed: PackedSound) -> Sound | None:
    """The very samples that were packed, or None if the record is damaged."""
    try:
        if not (0 < packed.length <= MAX_SAMPLES and 0 < packed.rate <= _MAX_RATE):
            return None
        if packed.encoding == "flac":
            samples = _from_flac(packed.data, packed.length)
        else:
            data = zlib.decompressobj().decompress(packed.data, 4 * packed.length)
            samples = np.frombuffer(data, np.uint8).reshape(4, -1).T.copy().view("<f4").ravel()
    except (DamagedStreamError, zlib.error, ValueError, TypeError):
        return None
    sound = Sound(samples, packed.rate)
    return sound if len(samples) == packed.length and sound_digest(sound) == packed.digest else None


def _from_flac(data: bytes, length: int) -> Floats:
    """Longer data raises ValueError as soon as it overflows; the digest catches the rest."""
    samples, done = np.zeros(length, np.float32), 0
    for block, _ in decoded(io.BytesIO(data)):
        samples[done : done + block.size] = block.ravel()
        done += block.size
    return samples


def _canonical(sound: Sound) -> Floats:
    # Adding zero turns −0.0, which integers cannot hold, into 0.0.
    return (np.asarray(sound.samples, np.float32) + np.float32(0)).astype("<f4", copy=False)


def _fits_integers(samples: Floats, bits: int) -> bool:
    if not (samples.min() >= -1 and samples.max() < 1):
        return False
    scaled = samples * 2.0 ** (bits - 1)
    return bool(np.array_equal(scaled, np.rint(scaled)))
