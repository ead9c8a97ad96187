"""How smoothly the viewer scrolls ten minutes of speech.

The demo's recordings, repeated at 44.1 kHz, are opened from a file in a window of 1280 × 720 with every
track shown. A frame is one move of the scroll bar and the painting that follows it, timed by the clock.
Painting is in software with no screen, so the window system's share of a frame is not counted. The stall
is the longest gap in a 5 ms timer on the interface thread while the file is read and analysed.
"""

import os
import tempfile
import time
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

import numpy as np
import soundfile
from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QApplication

from bench.report import print_table
from difon.app.devices.listener import Listener
from difon.app.viewer.window import Viewer
from difon.app.widgets.theme import apply_theme
from difon.core.audio.reading import read_sound
from difon.core.support.folders import RESOURCES

DURATION_S = 600
RATE = 44_100
FRAMES = 100


def write_recording(path: Path) -> None:
    words = [read_sound(file).resampled(RATE).samples for file in sorted(RESOURCES.glob("demo/*/*.flac"))]
    speech = np.concatenate([np.pad(word, (0, RATE // 4)) for word in words])
    soundfile.write(path, np.resize(speech, DURATION_S * RATE), RATE)


def opening(viewer: Viewer, path: Path) -> Iterator[tuple[str, ...]]:
    ticks, shown, loop, timer = [time.perf_counter()], [], QEventLoop(), QTimer(interval=5)

    def note_change() -> None:
        shown.append(time.perf_counter() - ticks[0])
        if viewer.study.is_labelled or viewer.message.property("role") == "danger":
            loop.quit()

    timer.setTimerType(Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    viewer.study.changed.connect(note_change)
    timer.start()
    viewer.open_file(path)
    loop.exec()
    timer.stop()
    if not viewer.study.is_labelled:
        raise RuntimeError(viewer.message.text())
    yield "shown after / labelled to its end after", f"{shown[0]:.1f} / {shown[-1]:.1f} s"
    yield "longest stall meanwhile", f"{1000 * np.diff(ticks).max():.0f} ms"


def scrolling(viewer: Viewer) -> Iterator[tuple[str, ...]]:
    bar = viewer.selection_bar.scroll_bar
    for view_s in (0.05, 1, 10, 60, 300):
        viewer.timeline.set_view(0, view_s)
        frames_ms, spent_s = [], time.thread_time()
        for place in np.linspace(0, bar.maximum(), FRAMES + 1)[1:]:
            started = time.perf_counter()
            bar.setValue(int(place))
            QApplication.processEvents()
            frames_ms.append(1000 * (time.perf_counter() - started))
        (median, slow), cpu_ms = (
            np.percentile(frames_ms, (50, 95)),
            1000 * (time.thread_time() - spent_s) / FRAMES,
        )
        name = f"frame with {view_s:g} s in view: median / 95th percentile (mean CPU)"
        yield name, f"{median:.0f} / {slow:.0f} ms ({cpu_ms:.0f} ms)"


def run() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    _application = QApplication.instance() or QApplication([])
    apply_theme()
    viewer = Viewer(None, Listener())
    viewer.resize(1280, 720)
    viewer.show()
    with tempfile.TemporaryDirectory() as folder:
        write_recording(path := Path(folder, "long.wav"))
        rows = chain(opening(viewer, path), scrolling(viewer))
        print_table("The viewer on a 10-minute recording", ("", "measured"), rows)
    viewer.close()


if __name__ == "__main__":
    run()
