"""How soon the window shows, how soon a word appears in it, and how long it ever stands still.

All under Xvfb with the virtual microphone, with the `studio` voice after 100 words and the `full`
vocabulary, whose tree is already cached.

Start: from launching `difon` in a new process to the window's first paint, and to the voice being ready.

A word: `dev.tsv` words are played into the microphone. The time runs from the endpointer finding the pause
complete to the page having been painted with the word, plus one 40 ms microphone block, since the pause
may have ended at that block's very start.

A phrase: `phone`'s phrases of 2.5 to 3.5 s, with that voice after 30 words. The final text is timed from the
end of the speech, so the pause is in it. A draft's lag is how far the speech had got ahead of it by
the time that the next one replaced it.

Standing still: the longest gap between the ticks of a 5 ms timer on the interface thread.
"""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt, QTimer

from bench.report import print_table
from bench.speech import FRONT_ENDS, enrolled, recordings
from difon.app.background import run_in_background
from difon.app.devices.microphone import _BLOCK_S
from difon.app.window.main import open_window
from difon.app.window.main_window import MainWindow
from difon.core.audio.sound import Sound
from difon.core.dictation.listening.requests import RecognitionResponse
from tests.support.espeak import in_turn
from tests.support.scenario import run_scenario, speak, wait, wait_until

ENROLLED, LEARNED, STARTS, WORDS, PHRASES, CORRECTIONS = 100, 50, 3, 30, 10, 20
LONG_TEXT_LETTERS = 500_000

_TIMED_START = """
import os, sys, time
from difon.app.cli.main import main
from difon.app.window.main_window import MainWindow

def painted(window, event):
    if not times:
        times.append(time.time())
        window.loop.prepared.connect(lambda: (print(*times, time.time(), flush=True), os._exit(0)))

times = []
MainWindow.paintEvent = painted
main()
"""

Row = tuple[str, str]


def run() -> None:
    columns = []
    for model in FRONT_ENDS.values():
        with enrolled(recordings("studio", "enroll")[:ENROLLED], model=model) as speaker:
            speaker.prepare()
            rows = run_scenario(_starts) + run_scenario(_dictation, timeout_s=900)
        with enrolled(recordings("phone", "enroll"), model=model) as speaker:
            speaker.settings.phrases = True
            columns.append(dict(rows + run_scenario(_phrases, timeout_s=900)))
    table = ([name, *(each[name] for each in columns)] for name in columns[0])
    print_table("The window", ["", *FRONT_ENDS], table)


def _starts() -> list[Row]:
    def start() -> list[float]:
        launched = time.time()
        lines = subprocess.check_output([sys.executable, "-c", _TIMED_START])
        return [float(line) - launched for line in lines.split()]

    shown, ready = zip(*(start() for _ in range(STARTS)), strict=True)
    return [
        (f"window shown, median of {STARTS}", f"{statistics.median(shown):.2f} s"),
        (f"ready to dictate, median of {STARTS}", f"{statistics.median(ready):.2f} s"),
    ]


class _Stopwatch:
    """From each utterance to `edited`, which the page emits once it has painted a dictated word."""

    def __init__(self, window: MainWindow) -> None:
        self.delays_s: list[float] = []
        self._heard = 0.0
        window.listener.utterance.connect(self._start)
        window.page.view.edited.connect(self._stop)
        window.loop.happened.connect(self._reset)

    def _start(self, _: object) -> None:
        self._heard = self._heard or time.perf_counter()

    def _stop(self) -> None:
        if self._heard:
            self.delays_s.append(time.perf_counter() - self._heard + _BLOCK_S)

    def _reset(self, _: object) -> None:
        self._heard = 0.0


def _summary(delays_s: list[float]) -> str:
    median, longest = 1000 * statistics.median(delays_s), 1000 * max(delays_s)
    return f"median {median:.0f} ms, longest of {len(delays_s)} {longest:.0f} ms"


def _phrases() -> list[Row]:
    window = open_window()
    wait_until(lambda: window.loop.ready, 600)
    if (dictation := window.loop.dictation) is None:
        raise RuntimeError(window.voice.problem)
    wait_until(lambda: not dictation.speaker.trainers.mover.is_busy, 600)
    stopwatch, preview = _Stopwatch(window), dictation.preview
    offered: dict[Sound, float] = {}
    shown: list[
        tuple[float, float, float]
    ] = []  # the speech's start, when a draft's sound ended, when it showed

    def timed_preview(response: RecognitionResponse) -> str:
        if (so_far := response.request.utterance).sound in offered:
            shown.append((so_far.start_s, offered[so_far.sound], time.perf_counter()))
        return preview(response)

    dictation.preview = timed_preview
    window.listener.speaking.connect(
        lambda so_far: so_far and offered.update({so_far.sound: time.perf_counter()})
    )
    window.microphone.turn_on()
    wait(1)
    sounds = [each.sound for each in recordings("phone", "phrases") if 2.5 <= each.sound.duration_s <= 3.5]
    speak(in_turn(sounds[:PHRASES], window.listener.pause_s + 1.5))
    wait_until(lambda: not window.loop.busy, 60)
    lags_s = [b[2] - a[1] + _BLOCK_S for a, b in pairwise(shown) if abs(b[0] - a[0]) < 0.2]
    finals_s = [delay_s + window.listener.pause_s for delay_s in stopwatch.delays_s]
    window.shut_down()
    return [
        ("a draft's lag", _summary(lags_s)),
        ("a phrase on the page after its speech", _summary(finals_s)),
    ]


def _dictation() -> list[Row]:
    rows: list[Row] = []
    words, takes = recordings("studio", "dev"), recordings("studio", "enroll")[ENROLLED:][:LEARNED]

    @contextmanager
    def stalls(during: str) -> Iterator[None]:
        ticks = [time.perf_counter()]
        timer = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
        timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
        timer.start()
        yield
        wait(0.05)
        timer.stop()
        rows.append((f"longest stall {during}", f"{1000 * max(b - a for a, b in pairwise(ticks)):.0f} ms"))

    def dictate(name: str, count: int) -> None:
        stopwatch.delays_s.clear()
        speak(in_turn([word.sound for word in words[:count]], window.listener.pause_s + 0.2))
        wait(1)
        rows.append((name, _summary(stopwatch.delays_s)))

    def finish(work: Callable[[], object]) -> None:
        done: list[object] = []
        run_in_background(work, done.append)
        wait_until(lambda: done, 600)

    def await_refit() -> None:
        for trainer in filter(None, (speaker.trainers.built_in, speaker.trainers._pretrained)):
            trainer.worker.wait()

    window = open_window()
    stopwatch = _Stopwatch(window)
    with stalls("while the voice loads"):
        wait_until(lambda: window.loop.ready, 600)
    if (speaker := window.voice.speaker) is None:
        raise RuntimeError(window.voice.problem)
    finish(speaker.trainers.mover.wait)
    window.microphone.turn_on()
    wait(1)
    dictate("a word on the page after its pause", WORDS)
    with stalls(f"during {CORRECTIONS} corrections and their training"):
        for word in window.page.view.model.words[:CORRECTIONS]:
            window.page.view.select(word.end, word.end)
            window.corrections.confirm()
            finish(lambda: None)
        finish(await_refit)
    with stalls(f"while {len(takes)} more takes are learned"):
        finish(partial(speaker.enroll, takes))
        finish(await_refit)
    line = " ".join(word.text for word in words[:60]) + ".\n"
    window.page.view.load(line * (LONG_TEXT_LETTERS // len(line)))
    wait(1)
    dictate(f"a word on the page, in a text of {LONG_TEXT_LETTERS:,} letters", WORDS // 2)
    window.shut_down()
    return rows


if __name__ == "__main__":
    run()
