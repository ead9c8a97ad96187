"""A recording's sound kept on disk as it is read, so that it can be played from any moment at once."""

import io
import tempfile
import threading
import weakref
from collections.abc import Iterable, Iterator

import numpy as np
import soxr

from difon.core.audio.sound import Sound
from difon.core.support.folders import data_folder

_RATE = 22_050
_SAMPLE = np.dtype(np.float16)
_BLOCK_BYTES = _RATE * _SAMPLE.itemsize


class Spool:
    """One thread may write while another reads. The file has no name, and goes with this object."""

    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile(dir=data_folder())  # noqa: SIM115
        self._lock = threading.Lock()
        weakref.finalize(self, self._file.close)

    def keeping(self, blocks: Iterable[Sound]) -> Iterator[Sound]:
        """The same blocks, each kept as it passes."""
        resampler = None
        for block in blocks:
            resampler = resampler or soxr.ResampleStream(block.rate, _RATE, 1)
            samples = resampler.resample_chunk(block.samples.astype(np.float32))
            with self._lock:
                self._file.seek(0, io.SEEK_END)
                self._file.write(samples.astype(_SAMPLE).tobytes())
            yield block

    def blocks_from(self, start_s: float) -> Iterator[Sound]:
        offset = round(start_s * _RATE) * _SAMPLE.itemsize
        while data := self._read(offset):
            offset += len(data)
            yield Sound(np.frombuffer(data, _SAMPLE), _RATE)

    def _read(self, offset: int) -> bytes:
        with self._lock:
            self._file.seek(offset)
            return self._file.read(_BLOCK_BYTES)
