"""How soon the window shows, how soon a word appears in it, and how long it ever stands still.

All under Xvfb with the virtual microphone, with the `studio` voice after 300 words and the `full`
vocabulary, whose tree is already cached.

Start: from launching `difon` in a new process to the window's first paint, and to the voice being ready.

A word: `dev.tsv` words are played into the microphone. The time runs from the endpointer finding the pause
complete to the page having been painted with the word, plus one 40 ms microphone block, since the pause
may have ended at that block's very start.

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
from bench.speech import enrolled, recordings
from difon.app.background import run_in_background
from difon.app.devices.microphone import _BLOCK_S
from difon.app.window.main import open_window
from difon.app.window.main_window import MainWindow
from tests.support.espeak import in_turn
from tests.support.scenario import run_scenario, speak, wait, wait_until

ENROLLED, STARTS, WORDS, CORRECTIONS, LONG_TEXT_LETTERS = 300, 5, 40, 30, 500_000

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

Row = tuple[str, str, str]


def run() -> None:
    with enrolled(recordings("studio", "enroll")[:ENROLLED]) as speaker:
        speaker.prepare()
        rows = run_scenario(_starts) + run_scenario(_dictation, timeout_s=900)
    print_table("The window", ("", "target", "measured"), rows)


def _starts() -> list[Row]:
    def start() -> list[float]:
        launched = time.time()
        lines = subprocess.check_output([sys.executable, "-c", _TIMED_START])
        return [float(line) - launched for line in lines.split()]

    shown, ready = zip(*(start() for _ in range(STARTS)), strict=True)
    return [
        (f"window shown, median of {STARTS}", "within 1.5 s", f"{statistics.median(shown):.2f} s"),
        (f"ready to dictate, median of {STARTS}", "", f"{statistics.median(ready):.2f} s"),
    ]


class _Stopwatch:
    """From each utterance to `edited`, which the page emits once it has painted a dictated word."""

    def __init__(self, window: MainWindow) -> None:
        self.delays_s: list[float] = []
        self._heard = 0.0
        window.loop.about_to_hear.connect(self._start)
        window.page.view.edited.connect(self._stop)
        window.loop.happened.connect(self._reset)

    def _start(self) -> None:
        self._heard = self._heard or time.perf_counter()

    def _stop(self) -> None:
        if self._heard:
            self.delays_s.append(time.perf_counter() - self._heard + _BLOCK_S)

    def _reset(self, _: object) -> None:
        self._heard = 0.0


def _dictation() -> list[Row]:
    rows: list[Row] = []
    words, takes = recordings("studio", "dev"), recordings("studio", "enroll")[ENROLLED:]

    @contextmanager
    def stalls(during: str, target: str = "under 100 ms") -> Iterator[None]:
        ticks = [time.perf_counter()]
        timer = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
        timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
        timer.start()
        yield
        wait(0.05)
        timer.stop()
        rows.append(
            (f"longest stall {during}", target, f"{1000 * max(b - a for a, b in pairwise(ticks)):.0f} ms")
        )

    def dictate(name: str, count: int) -> None:
        stopwatch.delays_s.clear()
        speak(in_turn([word.sound for word in words[:count]], window.listener.pause_s + 0.2))
        wait(1)
        delays = [1000 * delay for delay in stopwatch.delays_s]
        measured = f"median {statistics.median(delays):.0f} ms, longest of {len(delays)} {max(delays):.0f} ms"
        rows.append((name, "within 100 ms", measured))

    def finish(work: Callable[[], object]) -> None:
        done: list[object] = []
        run_in_background(work, done.append)
        wait_until(lambda: done, 600)

    window = open_window()
    stopwatch = _Stopwatch(window)
    with stalls("while the voice loads", ""):
        wait_until(lambda: window.loop.ready, 600)
    if (speaker := window.voice.speaker) is None:
        raise RuntimeError(window.voice.problem)
    window.microphone.turn_on()
    wait(1)
    dictate("a word on the page after its pause", WORDS)
    with stalls(f"during {CORRECTIONS} corrections and their training"):
        for word in window.page.view.model.words[:CORRECTIONS]:
            window.page.view.select(word.end, word.end)
            window.corrections.confirm()
            finish(lambda: None)
        finish(speaker.trainers.built_in.close)
    with stalls(f"while {len(takes)} more takes are learned"):
        finish(partial(speaker.enroll, takes))
        finish(speaker.trainers.built_in.close)
    line = " ".join(word.text for word in words[:60]) + ".\n"
    window.page.view.load(line * (LONG_TEXT_LETTERS // len(line)))
    wait(1)
    dictate(f"a word on the page, in a text of {LONG_TEXT_LETTERS:,} letters", WORDS // 2)
    window.shut_down()
    return rows


if __name__ == "__main__":
    run()
