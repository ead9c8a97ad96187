"""Cutting a stream of sound into words at its pauses."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from difon.core.audio.activity import BACKGROUND_FRAMES, FRAME_S, BandMeter, Burst, find_bursts
from difon.core.audio.repair import centred, without_holes
from difon.core.audio.sound import Sound
from difon.core.support.arrays import Floats

DEFAULT_PAUSE_S = 0.4
MIN_PAUSE_S, MAX_PAUSE_S = 0.2, 3.0
MAX_UTTERANCE_S = 9.0  # speech that runs longer is cut at the best place that it has

# Durations in frames.
_LEAD = 30
_TAIL = 30
_GUARD = 10  # left between one word's sound and the first burst of the next
_HEAD_START = 22  # recognition begins at least this long before the pause runs out, where the pause allows
_LEAST_TAIL = 10
_LONG_SPEECH = 120  # takes longer to recognise than the head start
_FADING = 6
_JITTER = 4  # by which a burst's edges may move when it is judged again
_CLEAR_GAP = 30  # longer than any cluster of voiceless consonants
_SHORTEST_PART = 200
_SHORTEST_REST = 70  # enough to make an utterance of its own
_DIP = 15
_UNDECIDED = 100  # quiet is kept this long: a stream that opens with speech shows its floor only later
_LOOK_EVERY = 16
_ROOM = 200
_LEAST_ROOM = 30

_MUTE_BELOW_PEAK = 3e-4
_NO_ENDING_BELOW_PEAK = 10 ** (-35 / 10)


@dataclass(frozen=True)
class SpeechSegment:
    """A word with a margin of room sound on each side. `start_s` places `sound` in the stream.

    `early` is the sound of `Endpointer.early`, if that turned out to hold all of this utterance's speech.
    """

    id: int
    sound: Sound
    start_s: float
    longest_gap_s: float
    early: Sound | None = None
    recorded: bool = False  # it comes from a file, in which anybody may say anything
    unfinished: bool = False  # it was cut with no pause, perhaps inside a word, and the next one goes on

    @property
    def end_s(self) -> float:
        return self.start_s + self.sound.duration_s


class Endpointer:
    """Turns blocks of mono samples into utterances, whatever the size of the blocks and their level.

    Nothing is decided frame by frame. At moments that depend on the sound alone it judges afresh all
    that it still holds, so a floor or a peak that shows only later still applies to what came before.

    Between the moment that the sound stops and the end of the pause, `early` is the utterance as it will
    be unless the speech goes on, so that it can be recognised meanwhile.
    """

    def __init__(self, rate: int, pause_s: float = DEFAULT_PAUSE_S) -> None:
        self.rate = rate
        self.pause_s = pause_s
        self._meter = BandMeter(rate)
        self._hop = self._meter.hop
        self._count = 0
        self._position = 0  # in the stream, of the first sample held
        self._room: deque[Floats] = deque()
        self._started: bool
        self._awaited: int  # samples until the next look
        self._restart()

    def feed(self, samples: Floats) -> list[SpeechSegment]:
        """The words that these samples complete."""
        samples = without_holes(np.asarray(samples, np.float32))
        if not self._started:
            # Devices start with zeros, which say nothing about the room.
            zeros = int((samples != 0).argmax()) if samples.any() else len(samples)
            self._position += zeros
            samples = samples[zeros:]
            self._started = len(samples) > 0
        utterances = []
        while len(samples):
            part, samples = samples[: self._awaited], samples[self._awaited :]
            self._held.append(part.copy())
            self._awaited -= len(part)
            if not self._awaited:
                utterances += self._look(final=False)
        return utterances

    def flush(self) -> list[SpeechSegment]:
        """End the stream, and with it the word being spoken. What is fed next starts a new one."""
        utterances = self._look(final=True)
        self._position += len(self._held[0])
        self._restart()
        return utterances

    def so_far(self) -> SpeechSegment | None:
        """The speech that is under way, up to the latest sample."""
        if self._begun is None:
            return None
        skipped = max(self._begun - _LEAD * self._hop - self._position, 0)
        sound = Sound(centred(np.concatenate(self._held)[skipped:]), self.rate)
        return SpeechSegment(self._count + 1, sound, (self._position + skipped) / self.rate, 0.0)

    def room_sound(self) -> Sound | None:
        """The latest couple of seconds heard between words, or None if there is too little."""
        if sum(map(len, self._room)) < _LEAST_ROOM * self._hop:
            return None
        return Sound(centred(np.concatenate(self._room)[-_ROOM * self._hop :]), self.rate)

    def _restart(self) -> None:
        self.in_word = False
        self.early: SpeechSegment | None = None
        self._early_speech = (0, 0)  # where in the stream its speech starts and its tail ends
        self._begun: int | None = None  # where in the stream the speech under way starts
        self._started = False
        self._held: list[Floats] = [np.zeros(0, np.float32)]
        self._powers: Floats = np.zeros((0, self._meter.bands))
        self._first = 0  # the frame of `_powers` at which the held samples start
        self._awaited = _LOOK_EVERY * self._hop

    def _look(self, *, final: bool) -> list[SpeechSegment]:
        self._held = [np.concatenate(self._held)]
        unmeasured = self._held[0][self._offset(len(self._powers)) :]
        self._powers = np.concatenate([self._powers, self._meter.powers(unmeasured)])
        now = len(self._powers)
        pause = self._pause
        bursts = find_bursts(self._powers, self._first)
        # A sound too young to be told from a click may yet continue the word.
        quiet_until = bursts[-1].start if bursts and bursts[-1].end == now else now

        utterances = []
        wait = _LOOK_EVERY
        tail = min(_TAIL, pause - _GUARD)
        self.in_word, self._begun, early = False, None, None
        for word in _words(bursts, pause):
            end = word[-1].end
            if final or quiet_until - end >= pause:
                utterances.append(self._cut(word, end + tail))
                continue
            self.in_word = True
            if (end - word[0].start) * FRAME_S >= MAX_UTTERANCE_S:
                utterances.append(self._first_part(word, pause))
                continue
            self._begun = self._place(word[0].start)
            early, early_tail = self._early_for(word), self._early_tail(word)
            if early is None and quiet_until - end >= early_tail:
                early, self._early_speech = self._utterance(word, end + early_tail), self._places(word)
            next_look = (
                early_tail if not early else self._usual_tail if now - end < self._usual_tail else pause
            )
            wait = min(max(end + next_look - now, 2), 2 * _LOOK_EVERY)
        self.early = early
        if not self.in_word:
            self._hear_room(now - _UNDECIDED)
            self._release(now - _UNDECIDED)
        forgotten = max(self._first - BACKGROUND_FRAMES, 0)
        self._powers, self._first = self._powers[forgotten:], self._first - forgotten
        self._awaited = wait * self._hop
        return utterances

    def _first_part(self, word: Sequence[Burst], pause: int) -> SpeechSegment:
        """Of speech that runs too long: up to its widest gap, or else to a quiet moment near its end."""
        gaps = [
            (word[index].start - word[index - 1].end, index)
            for index in range(1, len(word))
            if word[index].start - word[0].start > _SHORTEST_PART
        ]
        width, index = max(gaps, default=(0, 0))
        if width >= max(_CLEAR_GAP, pause // 3):
            return self._cut(word[:index], word[index].start - width // 2)
        last = word[-1].end - _SHORTEST_REST
        first = last - _SHORTEST_PART
        dips = np.convolve(self._powers[first:last].sum(axis=1), np.ones(_DIP), "valid")
        return replace(self._cut(word, first + int(dips.argmin()) + _DIP // 2), early=None, unfinished=True)

    def _cut(self, word: Sequence[Burst], end: int) -> SpeechSegment:
        self._hear_room(word[0].start - 2 * _GUARD)
        early = self._early_for(word)
        utterance = replace(self._utterance(word, end), early=early.sound if early else None)
        self._release(end)
        self._count += 1
        return utterance

    def _utterance(self, word: Sequence[Burst], end: int) -> SpeechSegment:
        start = self._offset(word[0].start - _LEAD)
        samples = centred(self._held[0][start : self._offset(end)].copy())
        # Digital silence in the margins would pass for a perfectly quiet room.
        size = np.abs(samples - np.median(samples))
        first, last = np.flatnonzero(size >= _MUTE_BELOW_PEAK * size.max())[[0, -1]].tolist()
        sound, start_s = (
            Sound(samples[first : last + 1], self.rate),
            (self._position + start + first) / self.rate,
        )
        return SpeechSegment(self._count + 1, sound, start_s, _longest_gap_s(word))

    def _early_for(self, word: Sequence[Burst]) -> SpeechSegment | None:
        moved = max(abs(now - then) for now, then in zip(self._places(word), self._early_speech, strict=True))
        return self.early if moved <= _JITTER * self._hop else None

    @property
    def _pause(self) -> int:
        return round(min(max(self.pause_s, MIN_PAUSE_S), MAX_PAUSE_S) / FRAME_S)

    @property
    def _usual_tail(self) -> int:
        return min(max(self._pause - _HEAD_START, _LEAST_TAIL), _TAIL)

    def _early_tail(self, word: Sequence[Burst]) -> int:
        """Long speech gets the least, until noise, an echo or a weak ending shows in the usual one."""
        start, end, power = word[0].start, word[-1].end, self._powers.sum(axis=1)
        after = power[end + _FADING : end + self._usual_tail].max(initial=0)
        is_over = end - start >= _LONG_SPEECH and after < _NO_ENDING_BELOW_PEAK * power[start:end].max()
        return _LEAST_TAIL if is_over else self._usual_tail

    def _places(self, word: Sequence[Burst]) -> tuple[int, int]:
        return self._place(word[0].start), self._place(word[-1].end + self._early_tail(word))

    def _place(self, frame: int) -> int:
        """The sample of the stream at which a frame starts."""
        return self._position + self._offset(frame)

    def _hear_room(self, end: int) -> None:
        samples = self._held[0][: self._offset(end)]
        if samples.any():
            self._room.append(samples.copy())
            while sum(map(len, self._room)) - len(self._room[0]) >= _ROOM * self._hop:
                self._room.popleft()

    def _release(self, end: int) -> None:
        """Let go of the samples before a frame."""
        end = min(max(end, self._first), len(self._powers))
        self._held = [self._held[0][self._offset(end) :]]
        self._position += self._offset(end)
        self._first = end

    def _offset(self, frame: int) -> int:
        return max(frame - self._first, 0) * self._hop


def longest_gap_s(sound: Sound) -> float:
    """The longest silence inside a recording of one word, as the endpointer would measure it."""
    powers = BandMeter(sound.rate).powers(sound.samples)
    words = _words(find_bursts(powers), len(powers))
    if not words:
        return 0.0
    strong = [index for index, burst in enumerate(words[0]) if burst.strong]
    return _longest_gap_s(words[0][strong[0] : strong[-1] + 1])


def pause_for(gaps_s: Sequence[float]) -> float:
    """The pause that ends a word, for a speaker whose takes have these longest inner gaps."""
    if len(gaps_s) < 2:
        return DEFAULT_PAUSE_S
    ordered = sorted(gaps_s)
    # The fewer the takes, the likelier a longer gap than any of theirs.
    allowance = 1.05 + 6 / max(len(ordered), 12)
    # A gap far longer than the next few is an accident, such as a cough before the word.
    longest_s = min(ordered[-1], allowance * ordered[-2 - len(ordered) // 50])
    return round(min(max(allowance * longest_s + 0.1, DEFAULT_PAUSE_S), MAX_PAUSE_S), 2)


def _words(bursts: Sequence[Burst], pause: int) -> list[list[Burst]]:
    """Bursts grouped at gaps of `pause` frames. Clicks neither make a word nor join two."""
    groups: list[list[Burst]] = []
    for burst in bursts:
        if burst.is_click:
            continue
        if not groups or burst.start - groups[-1][-1].end >= pause:
            groups.append([])
        groups[-1].append(burst)
    return [group for group in groups if any(burst.strong for burst in group)]


def _longest_gap_s(word: Sequence[Burst]) -> float:
    return FRAME_S * max((after.start - before.end for before, after in pairwise(word)), default=0)
