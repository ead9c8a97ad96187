"""A microphone that hears what a test says, faster than real time, behind the real Listener."""

import queue

import numpy as np

from difon.app.devices.microphone import MicrophoneError, MicrophoneFault

RATE = 16_000
BLOCK = 1600


class Room:
    """Stands in for `Microphone`. It gives only the samples that were said, so time waits for the test."""

    rate = RATE

    def __init__(self):
        self.noise = 2e-4
        self.plugged = True
        self.devices = []  # every one that was opened
        self._blocks = queue.SimpleQueue()
        self._random = np.random.default_rng(0)

    def __call__(self, device):
        self.devices.append(device)
        return self

    def __enter__(self):
        if not self.plugged:
            raise MicrophoneError(MicrophoneFault.NOT_FOUND, None)
        return self

    def __exit__(self, *_):
        pass

    def blocks(self):
        while self.plugged:
            try:
                yield self._blocks.get(timeout=0.02)
            except queue.Empty:
                yield np.zeros(0, np.float32)
        raise MicrophoneError(MicrophoneFault.UNPLUGGED, None)

    def hear(self, samples):
        samples = np.pad(samples, (0, -len(samples) % BLOCK))
        samples = (samples + self._random.normal(0, self.noise, len(samples))).clip(-1, 1)
        for block in samples.astype(np.float32).reshape(-1, BLOCK):
            self._blocks.put(block)

    def keep_quiet(self, duration_s):
        self.hear(np.zeros(round(duration_s * RATE)))

    def say(self, sound, gain=1.0):
        self.hear(np.pad(gain * sound.resampled(RATE).samples, (RATE // 2, round(1.5 * RATE))))
