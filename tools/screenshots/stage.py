"""What every scene needs: an enrolled voice, a microphone that is told what it hears, and a way to wait."""

import itertools
from collections.abc import Callable, Iterator
from pathlib import Path

from PySide6.QtWidgets import QApplication, QWidget

from difon.app.background import wait_for_background
from difon.app.devices.listener import Listener, ListenerState
from difon.core.audio.endpointer import SpeechSegment
from difon.core.audio.reading import read_sound
from difon.core.audio.sound import Sound
from difon.core.corpus.manifest import read_manifest
from difon.core.language.language import load_language
from difon.core.speaker import Speaker
from difon.core.support.folders import RESOURCES

DEMO = RESOURCES / "demo"

Shots = Iterator[tuple[str, QWidget]]  # each window when it is ready, with a name
Scene = Callable[[Speaker], Shots]


def demo_files(part: str = "*") -> dict[str, Path]:
    """The recordings of "enroll", of "test" or of both, by their words."""
    language = load_language("ru")
    return {
        language.parse_entry(row.text).written: row.file
        for table in sorted(DEMO.glob(f"{part}.tsv"))
        for row in read_manifest(table, language).rows
    }


def demo_sound(word: str) -> Sound:
    return read_sound(demo_files()[word])


def settle() -> None:
    """Let the background work end, and the work that its results start."""
    for _ in range(8):
        wait_for_background()
        QApplication.processEvents()


class StageListener(Listener):
    """Opens no device."""

    _utterance_ids = itertools.count(1)

    def start(self) -> None:
        self._set_state(ListenerState.LISTENING)

    def record(self, duration_s: float) -> None:
        """The scene emits `recorded` itself."""

    def say(self, word: str) -> None:
        self.utterance.emit(SpeechSegment(next(self._utterance_ids), demo_sound(word), 0.0, 0.0))
        self.level.emit(-28.0)
        settle()
