"""`wait.py SENTENCE_MODEL FILE…`: the waits for each file's phrase, from a recording and after speaking.

bench/whisper.py also runs it on other checkouts, with no sentence model named, so it uses little of Difon.
"""

import json
import sys
import time
from contextlib import suppress
from threading import Timer

sys.modules["scipy"] = None  # users do not have it, and Numba would load it

import numpy as np  # noqa: E402

from difon.core import Sound, Speaker, read_sound  # noqa: E402
from difon.core.audio.endpointer import Endpointer  # noqa: E402

_BLOCK_S, _DRAFT_EVERY_S = 0.01, 0.2
_ROOM_S = 0.1


def timed(speaker: Speaker, sound: Sound) -> tuple[float, str]:
    started = time.perf_counter()
    text = speaker.recognize_phrase(sound).word
    return time.perf_counter() - started, text


def heard(sound: Sound) -> tuple[list[tuple[float, Sound]], float, Sound, float]:
    """The speech so far at each moment; when recognition starts, and on what; and when the pause ends."""
    endpointer, block, room = (
        Endpointer(sound.rate),
        round(_BLOCK_S * sound.rate),
        round(_ROOM_S * sound.rate),
    )
    stream = np.concatenate([sound.samples, np.tile(sound.samples[-room:], 20)])
    under_way, early, early_s = [], None, 0.0
    for end in range(block, len(stream), block):
        now_s = end / sound.rate
        for ended in endpointer.feed(stream[end - block : end]):
            if ended.sound.duration_s > sound.duration_s / 3:
                return under_way, early_s if ended.early else now_s, ended.early or ended.sound, now_s
        if endpointer.early is not early:
            early, early_s = endpointer.early, now_s
        if (
            not early
            and end // block % round(_DRAFT_EVERY_S / _BLOCK_S) == 0
            and (so_far := endpointer.so_far())
        ):
            under_way.append((now_s, so_far.sound))
    raise RuntimeError("the speech never ended")


def encode_ahead(speaker: Speaker, under_way: list[tuple[float, Sound]], until_s: float) -> None:
    """As much as this computer gets done by then."""
    from difon.core.support.cancellation import CancelledError, Interrupt, stopped_by

    free_s = 0.0
    for now_s, so_far in under_way:
        if now_s >= free_s:
            stop, started = Interrupt(), time.perf_counter()
            (timer := Timer(until_s - now_s, stop.set)).start()
            with suppress(CancelledError), stopped_by(stop):
                speaker.encode_ahead(so_far)
            timer.cancel()
            free_s = now_s + time.perf_counter() - started


def run(sentence_model: str, *files: str) -> None:
    with Speaker.create(sentence_model or "bench") as speaker:
        speaker.settings.phrases = True
        if sentence_model:
            speaker.settings.sentence_model = sentence_model
        speaker.prepare()
        sounds = list(map(read_sound, files))
        timed(speaker, sounds[0].cut(0, 2))
        recorded = [timed(speaker, sound) for sound in sounds]
        for sound, (whole_s, text) in zip(sounds, recorded, strict=True):
            under_way, starts_s, spoken, ends_s = heard(sound)
            if sentence_model:
                encode_ahead(speaker, under_way, starts_s)
            taken_s, live_text = timed(speaker, spoken)
            live_s = Endpointer(sound.rate).pause_s + max(starts_s + taken_s - ends_s, 0)
            waits_s = [round(whole_s, 3), round(live_s, 3)]
            print(json.dumps({"waits_s": waits_s, "texts": [text, live_text]}, ensure_ascii=False))


if __name__ == "__main__":
    run(*sys.argv[1:])
