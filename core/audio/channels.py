"""Finding the channel that has the voice."""

import numpy as np

from difon.core.support.arrays import Floats

_FRAME_S = 0.02
_LEAST_FRAMES = 8  # judged at a time, since a live stream comes in small blocks
_MEMORY_S = 10.0
# Another channel must be this much livelier to take over, so that equal ones never alternate.
_TAKEOVER = 2.0


class ChannelChooser:
    """Follows a many-channel stream and names the channel that rises most above its own floor.

    Channels are never mixed: an inverted one would cancel the voice, and a broken one add its hum.
    """

    def __init__(self, rate: int, channels: int) -> None:
        self.channel = 0
        self._frame = round(_FRAME_S * rate)
        self._rest: Floats = np.zeros((0, channels), np.float32)
        self._levels: Floats = np.zeros((0, channels))
        self._liveliness: Floats = np.zeros(channels)

    def pick(self, block: Floats) -> Floats:
        """The samples of the best channel so far, from a (samples, channels) block."""
        if block.shape[1] > 1:
            self._observe(block)
        return np.ascontiguousarray(block[:, self.channel])

    def _observe(self, block: Floats) -> None:
        block = np.concatenate([self._rest, block])
        count = len(block) // self._frame
        if count < _LEAST_FRAMES:
            self._rest = block
            return
        self._rest = block[count * self._frame :]
        frames = np.ascontiguousarray(block[: count * self._frame].T).reshape(-1, count, self._frame)
        levels = frames.std(axis=2).T
        self._levels = np.concatenate([self._levels, levels])[-round(_MEMORY_S / _FRAME_S) :]
        tenth = len(self._levels) // 10
        floor = np.partition(self._levels, tenth, axis=0)[tenth]
        rise = np.maximum(levels - 2 * floor, 0).sum(axis=0)
        # A sound too even to rise above its floor still beats a dead channel.
        rise += 1e-3 * levels.sum(axis=0)
        self._liveliness = self._liveliness * np.exp(-count * _FRAME_S / _MEMORY_S) + rise
        best = int(self._liveliness.argmax())
        if self._liveliness[best] > _TAKEOVER * self._liveliness[self.channel]:
            self.channel = best
