"""Playing a recording on from any of its words, with the selection following the text."""

from bisect import bisect_right
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from difon.app.background import Lane, run_in_background
from difon.app.devices import playback
from difon.app.devices.listener import Listener, ListenerState
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.editor.recording import RecordingReader
from difon.app.editor.stop_listener import StopListener
from difon.app.editor.text_view import TextView
from difon.app.problems import explain
from difon.core.audio.spool import Spool
from difon.core.dictation.outcome import Mode
from difon.core.dictation.text.timeline import Timing

_LEAD_S = 0.1  # a word's weak start may lie before its time
_FOLLOW_MS = 40


class RecordingPlayer(QObject):
    """A click or a key on the page stops it, with the cursor free for a correction."""

    changed = Signal()
    followed = Signal()  # another word is selected
    problem = Signal(str)

    def __init__(
        self,
        reader: RecordingReader,
        stop_listener: StopListener,
        listener: Listener,
        loop: DictationLoop,
        view: TextView,
    ) -> None:
        super().__init__(loop)
        self._reader, self._stop_listener, self._listener = reader, stop_listener, listener
        self._loop, self._view = loop, view
        self._spool: Spool | None = None  # of the recording that plays
        self._player: playback.Player | None = None  # None until the loudspeaker is open
        self._start_s = 0.0
        self._words: list[Timing] = []
        self._touches = 0  # the page's, when it last selected a word
        self._listens = False
        self._timer = QTimer(self, interval=_FOLLOW_MS)
        self._timer.timeout.connect(self._follow)
        view.edited.connect(self._find_words)
        for signal in (view.loaded, reader.started):
            signal.connect(self.stop)

    @property
    def active(self) -> bool:
        return self._spool is not None

    def toggle(self) -> None:
        """From the word at the cursor; at the end of the text, from the start of the last recording."""
        if self.active:
            self.stop()
            return
        model = self._view.model
        words = [word for word in model.timings if self._reader.spool_of(word.utterance_id)]
        if not words:
            return
        at_end = model.selection[0] == len(model.text)
        word = next((word for word in words if word.end >= model.selection[0]), words[-1])
        self._spool = self._reader.spool_of(word.utterance_id)
        self._find_words()
        self._play(self._words[0] if at_end else word)

    def stop(self) -> None:
        """The selection goes, or the next word would replace it."""
        if not self.active:
            return
        model, player = self._view.model, self._player
        self._spool, self._player = None, None
        self._timer.stop()
        if player:
            player.stopping.set()
        if model.touches == self._touches:
            self._view.select(model.cursor, model.cursor)
        if self._listens:
            self._stop_listener.end()
        self.changed.emit()

    def _play(self, word: Timing) -> None:
        assert self._spool
        self._start_s = max(word.start_s - _LEAD_S, 0.0)
        blocks = self._spool.blocks_from(self._start_s)
        # Someone with no hands must be able to stop it. Otherwise the microphone ignores all that it hears.
        is_on = self._listener.state is not ListenerState.OFF
        self._listens = is_on and self._loop.mode in (Mode.WORDS, Mode.READING) and not self._reader.reading
        if self._listens:
            self._stop_listener.begin()
        self._select(word)
        work = partial(playback.play_blocks, blocks, deafening=not self._listens)
        run_in_background(work, self._begin, self._fail, owner=self, lane=Lane.READ)
        self.changed.emit()

    def _begin(self, player: playback.Player) -> None:
        if self.active:
            self._player = player
            self._timer.start()
        else:
            player.stopping.set()

    def _fail(self, error: Exception) -> None:
        self.stop()
        self.problem.emit(explain(error))

    def _find_words(self) -> None:
        if self.active:
            timings = self._view.model.timings
            words = (word for word in timings if self._reader.spool_of(word.utterance_id) is self._spool)
            self._words = sorted(words, key=lambda word: word.start_s)

    def _follow(self) -> None:
        player = self._player
        if not (player and player.is_alive() and self._words) or self._view.model.touches != self._touches:
            self.stop()
            return
        now_s = self._start_s + _LEAD_S + player.position_s
        word = self._words[max(bisect_right(self._words, now_s + 1e-6, key=lambda w: w.start_s) - 1, 0)]
        if (word.start, word.end) != self._view.model.selection:
            self._select(word)

    def _select(self, word: Timing) -> None:
        self._view.select(word.start, word.end)
        self._touches = self._view.model.touches
        self.followed.emit()
