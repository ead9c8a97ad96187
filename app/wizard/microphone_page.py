"""Choosing the microphone, and hearing the room and the voice through it."""

from enum import Enum, auto
from functools import partial

from PySide6.QtCore import QCoreApplication, Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QFrame, QVBoxLayout

from difon.app import settings
from difon.app.background import Lane, run_in_background
from difon.app.devices.capture import Capture
from difon.app.devices.listener import Listener, ListenerState
from difon.app.devices.microphone import input_devices, present_name
from difon.app.widgets.banners import announce
from difon.app.widgets.controls import FlowLayout, button
from difon.app.widgets.status import LevelBar
from difon.app.widgets.theme import Role, em, plain_label, set_role
from difon.app.wizard.page import Page
from difon.core.audio.quality import Fault, check_microphone
from difon.core.audio.sound import Sound
from difon.core.speaker import Speaker

ROOM_S = 3.0
PATIENCE_MS = 8000  # a dead or very quiet microphone never yields a word
_LAST_TRY_S = 3.0
READ_GOOD_NEWS_MS, READ_ADVICE_MS = 6000, 12_000


class Stage(Enum):
    IDLE = auto()
    ROOM = auto()
    VOICE = auto()


class MicrophonePage(Page):
    """The check advises and never bars the way: a weak voice or a loud room may be all there is."""

    room_heard = Signal(object)  # Sound
    passed = Signal()
    dictation_chosen = Signal()

    def __init__(self, listener: Listener) -> None:
        super().__init__(QCoreApplication.translate("MicrophonePage", "Check the microphone"))
        self.speaker: Speaker | None = None
        self._listener = listener
        self._capture = Capture(listener, self)
        self._patience = QTimer(self, singleShot=True, interval=PATIENCE_MS)
        self.goes_on = False  # by itself, for someone whose voice cannot press Next yet
        self._reading = QTimer(self, singleShot=True)
        self._room: Sound | None = None
        self.stage = Stage.IDLE

        self.device = QComboBox()
        self.device.setAccessibleName(self.tr("Microphone"))
        self.device.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.level = LevelBar()
        self.level.setFixedHeight(em(0.8))
        self.slow = QCheckBox(self.tr("I speak s&lowly, with stops inside words"))
        self.headline = plain_label(role="title")
        self.advice = plain_label()
        self.again_button = button(self.tr("Check &again"), self.check)
        self.try_button = button(self.tr("&Try dictating now"), self.dictation_chosen.emit)
        self.next_button = button(self.tr("&Next"), self.passed.emit, "primary")
        self.buttons = [self.next_button]
        self.setFocusProxy(self.device)
        self._lay_out()

        self.device.activated.connect(self._choose_device)
        self.slow.toggled.connect(self._store_slow)
        self._capture.heard.connect(self._judge)
        self._patience.timeout.connect(partial(listener.record, _LAST_TRY_S))
        self._reading.timeout.connect(self.passed)
        listener.level.connect(self.level.show_level)
        listener.in_word.connect(self.level.show_word)
        listener.recorded.connect(self._take_recording)
        listener.problem.connect(self._show_problem)
        listener.state_changed.connect(self._follow_state)

    def _lay_out(self) -> None:
        for label in (self.headline, self.advice):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        card = QFrame()
        set_role(card, "card")
        inside = QVBoxLayout(card)
        inside.setContentsMargins(em(0.8), em(0.4), em(0.8), em(0.4))
        inside.addStretch()
        inside.addWidget(self.headline)
        inside.addWidget(self.advice)
        inside.addStretch()
        self.add_fields((self.tr("&Microphone"), self.device), (self.tr("Level"), self.level))
        self.column.addWidget(card, 1)
        self.column.addWidget(self.slow)
        self.column.addLayout(FlowLayout(self.again_button, self.try_button))

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.slow.setChecked(self.speaker is not None and self.speaker.settings.slow_speech)
            self.check()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._rest()
            self._capture.stop()

    def check(self) -> None:
        self._rest()
        run_in_background(input_devices, self._offer_devices, owner=self, lane=Lane.READ)
        self._say(
            self.tr("Keep quiet for a moment…"), self.tr("I am listening to the room, to learn its noise.")
        )
        self._capture.start(self.speaker)
        if self._listener.state == ListenerState.WAITING:
            self._show_problem(self.tr("Plug in a microphone, or choose another one above."))
        else:
            self.stage = Stage.ROOM
            self._listener.record(ROOM_S)

    def _rest(self) -> None:
        stage, self.stage = self.stage, Stage.IDLE
        self._patience.stop()
        self._reading.stop()
        if stage != Stage.IDLE:
            self._listener.finish_recording()

    def _store_slow(self, slow: bool) -> None:
        if self.speaker:
            run_in_background(partial(setattr, self.speaker.settings, "slow_speech", slow))

    def _offer_devices(self, names: list[str]) -> None:
        self.device.clear()
        self.device.addItem(self.tr("The system's default"), "")
        for name in names:
            self.device.addItem(name, name)
        chosen = self._listener.device and present_name(self._listener.device, names)
        self.device.setCurrentIndex(max(0, self.device.findData(chosen or "")))

    def _choose_device(self) -> None:
        self._rest()
        settings.MICROPHONE.set(self.device.currentData())
        self._listener.set_device(self.device.currentData() or None)
        self.check()

    def _follow_state(self, state: ListenerState) -> None:
        if self._capture.is_on and state == ListenerState.LISTENING and self.stage == Stage.IDLE:
            self.check()  # the microphone has been plugged in

    def _show_problem(self, problem: str) -> None:
        if self._capture.is_on:
            self._rest()
            self._say(self.tr("There is no microphone"), problem, "danger")

    def _take_recording(self, sound: Sound) -> None:
        if self.stage == Stage.ROOM:
            self._room, self.stage = sound, Stage.VOICE
            self._say(self.tr("Now say any word"), self.tr("Speak as you will when you dictate."))
            self._patience.start()
        else:
            self._judge(sound)

    def _judge(self, voice: Sound) -> None:
        if self.stage == Stage.VOICE:
            self._rest()
            work = partial(check_microphone, voice, self._room)
            run_in_background(work, self._show_verdict, owner=self, lane=Lane.READ)

    def _show_verdict(self, faults: list[Fault]) -> None:
        if self.stage != Stage.IDLE or not self.isVisible():
            return
        self._capture.release()
        if Fault.DEAD not in faults:
            self.room_heard.emit(self._room)
            if self.goes_on:
                self._reading.start(READ_ADVICE_MS if faults else READ_GOOD_NEWS_MS)
        if faults:
            headlines, cures = zip(*map(self._wording, faults), strict=True)
            self._say(headlines[0], " ".join(cures), "warning")
        else:
            self._say(self.tr("I hear you well"), self.tr("Keep the microphone where it is now."), "good")
            self.next_button.setFocus()

    def _wording(self, fault: Fault) -> tuple[str, str]:
        return {
            Fault.DEAD: (
                self.tr("I hear nothing"),
                self.tr(
                    "See that the microphone is not muted and that programs may use it, or choose another."
                ),
            ),
            Fault.QUIET: (
                self.tr("Your voice is too quiet"),
                self.tr("Move the microphone closer, or turn it up in the system's sound settings."),
            ),
            Fault.CLIPPING: (
                self.tr("Your voice is too loud"),
                self.tr("Move the microphone away a little, or turn it down in the system's sound settings."),
            ),
            Fault.NOISY: (
                self.tr("The room is noisy"),
                self.tr("Close the window, switch off what hums or talks, or use a headset."),
            ),
        }[fault]

    def _say(self, headline: str, advice: str, role: Role = "") -> None:
        self.headline.setText(headline)
        self.advice.setText(advice)
        set_role(self.advice, role)
        announce(self.headline)
