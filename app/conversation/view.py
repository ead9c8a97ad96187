"""The conversation's screen, and the hands and switches that work it."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QDialog, QGridLayout, QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from difon.app.conversation.scanner import Scanner
from difon.app.conversation.switch import STEADYING_MS, is_switch
from difon.app.conversation.talk import Talk
from difon.app.conversation.tiles import Stage, Tile
from difon.app.devices.listener import Listener, ListenerState
from difon.app.widgets.status import LevelBar
from difon.app.widgets.theme import em, plain_label
from difon.core.conversation.grammar import Meaning, Order
from difon.core.conversation.session import Conversation, Line

_COLUMNS, _GAP_PX = 3, 14
_STEPS: dict[int, int] = {
    **dict.fromkeys((Qt.Key.Key_Tab, Qt.Key.Key_Right, Qt.Key.Key_Down), 1),
    **dict.fromkeys((Qt.Key.Key_Backtab, Qt.Key.Key_Left, Qt.Key.Key_Up), -1),
}


class ConversationView(QDialog):
    kept = Signal(str)  # lines that the person wants to have in the editor

    def __init__(self, conversation: Conversation, listener: Listener, parent: QWidget | None = None) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(self.tr("Conversation"))
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.setProperty("records", True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.conversation, self._listener = conversation, listener
        self.talk, self.scanner = Talk(conversation, listener, self), Scanner(self)
        self.tiles: list[Tile] = []
        self._choices: Sequence[Meaning] = ()
        self._lit_at_word: Meaning | None = None
        self._kept: list[Line] = []
        self.has_switch = False  # one has been used
        self._steadying = QTimer(self, singleShot=True, interval=STEADYING_MS)
        self._faces = {
            Order.AGAIN: (self.tr("Say it again"), "hear"),
            Order.WRONG: (self.tr("That was wrong"), "undo"),
            Order.BROWSE: (self.tr("Phrasebook"), "commands"),
            Order.DISMISS: (self.tr("None of these"), "close"),
            Order.PAUSE: (self.tr("Take a break"), "sleep"),
            Order.RESUME: (self.tr("Listen again"), "microphone"),
            Order.KEEP: (self.tr("Keep the text"), "save"),
            Order.LEAVE: (self.tr("Close"), "close"),
        }
        orders = (Order.AGAIN, Order.WRONG, Order.BROWSE, Order.PAUSE, Order.KEEP, Order.LEAVE)
        self.buttons = {order: self._tile(Meaning("", order), "") for order in orders}
        self.stage = Stage(self.tr("What you say will be shown here."))
        self.status, self.warning = plain_label(role="muted"), plain_label(role="warning")
        self._level, self._board = LevelBar(), QGridLayout()
        self._column = self._lay_out()
        self.talk.changed.connect(self._refresh)
        self.talk.ordered.connect(self._obey)
        self.talk.word_began.connect(self._note_lit)
        self.scanner.moved.connect(self._follow_light)
        listener.state_changed.connect(self._refresh)
        listener.level.connect(self._level.show_level)
        listener.in_word.connect(self._level.show_word)
        self.finished.connect(self.scanner.stop)
        self.finished.connect(self.talk.end)
        self._refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.isAutoRepeat():
            return
        if is_switch(event):
            self._press_switch()
        elif event.key() in _STEPS:
            self.scanner.step(self._scanned(), _STEPS[event.key()])
        elif 0 <= event.key() - Qt.Key.Key_1 < len(self.tiles):
            self.tiles[event.key() - Qt.Key.Key_1].click()
        else:
            super().keyPressEvent(event)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return False  # so that Tab comes to `keyPressEvent`

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if is_switch(event):
            self._press_switch()

    def _lay_out(self) -> QVBoxLayout:
        *below, keep, leave = self.buttons.values()
        head, state, foot, column = QHBoxLayout(), QVBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        state.addStretch()
        state.addWidget(self._level)
        state.addWidget(self.status)
        state.addStretch()
        head.addLayout(state, 2)
        for button in (keep, leave):
            head.addWidget(button, 1)
        for button in below:
            foot.addWidget(button, 1)
        screen = self.screen().size().height()
        for button in self.buttons.values():
            button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            button.setFixedHeight(max(screen // (7 if button in below else 10), min(em(3), screen // 7)))
        for label in (self.status, self.warning):
            label.setStyleSheet(f"font-size: {screen // 34}px")
        self.warning.setAlignment(Qt.AlignmentFlag.AlignCenter)
        column.setContentsMargins(*[screen // 30] * 4)
        column.addLayout(head)
        column.addWidget(self.warning)
        column.addWidget(self.stage, 3)
        column.addLayout(self._board)
        column.addLayout(foot)
        for layout in (head, foot, column, self._board):
            layout.setSpacing(_GAP_PX)
        return column

    def _tile(self, meaning: Meaning, label: str, number: int = 0) -> Tile:
        tile = Tile(meaning, label, number=number)
        tile.clicked.connect(lambda: self._take(tile.meaning) if self._is_steady() else None)
        return tile

    def _is_steady(self) -> bool:
        is_steady = not self._steadying.isActive()
        if is_steady:
            self._steadying.start()
        return is_steady

    def _take(self, meaning: Meaning) -> None:
        self.scanner.stop()
        if meaning.order is Order.RESUME:
            self._listener.start()
        self.talk.choose(meaning)

    def _scanned(self) -> list[Tile]:
        if self.tiles:
            return [*self.tiles, self.buttons[Order.BROWSE]]
        return [button for button in self.buttons.values() if button.isEnabled()]

    def _follow_light(self) -> None:
        self.conversation.is_picking = self.scanner.is_in_first_round and not self.tiles
        self.talk.renew_choices()

    def _note_lit(self) -> None:
        """The light moves on while a sound is made and recognised."""
        self._lit_at_word = self.scanner.lit.meaning if self.scanner.lit else None

    def _press_switch(self) -> None:
        if self._is_steady():
            self._switch(self.scanner.lit.meaning if self.scanner.lit else None)

    def _switch(self, lit: Meaning | None) -> None:
        self.has_switch = True
        if lit and lit in (tile.meaning for tile in self._scanned()):
            self._take(lit)
        else:
            self.scanner.start(self._scanned())

    def _obey(self, order: Order) -> None:
        if order is Order.SWITCH:
            self._switch(self._lit_at_word)
        elif order is Order.LEAVE:
            self.accept()
        elif lines := self._unkept():
            self._kept += lines
            self.kept.emit("\n".join(line.text for line in lines))
            self._refresh()

    def _unkept(self) -> list[Line]:
        return [line for line in self.conversation.lines if not line.is_wrong and line not in self._kept]

    def _refresh(self) -> None:
        conversation, lines = self.conversation, list(self.conversation.lines)
        is_deaf = conversation.is_paused or self._listener.state is ListenerState.OFF
        instead = {
            Order.BROWSE: conversation.choices and Order.DISMISS,
            Order.PAUSE: is_deaf and Order.RESUME,
        }
        for place, button in self.buttons.items():
            order = instead.get(place) or place
            assert isinstance(order, Order)
            button.stand_for(
                Meaning("", order), *self._faces[order], f"«{conversation.grammar.name_for(order)}»"
            )
        for order in (Order.AGAIN, Order.WRONG):
            self.buttons[order].setEnabled(bool(lines) and not lines[-1].is_wrong)
        self.buttons[Order.KEEP].setEnabled(bool(self._unkept()))
        if conversation.choices is not self._choices:
            self._show_choices(conversation.choices)
        self.stage.show_lines(lines, is_speaking=self.talk.is_speaking, is_past=bool(self.tiles))
        self.status.setText(self._status())
        self.warning.setText(self.talk.problem or self.talk.voice_problem)
        self.warning.setVisible(bool(self.warning.text()))

    def _show_choices(self, choices: Sequence[Meaning]) -> None:
        self.scanner.stop()
        for tile in self.tiles:
            self._board.removeWidget(tile)
            tile.hide()
            tile.deleteLater()
        self._choices = choices
        self.tiles = [self._tile(each, self._label(each), number) for number, each in enumerate(choices, 1)]
        for place, tile in enumerate(self.tiles):
            self._board.addWidget(tile, *divmod(place, _COLUMNS))
        self.stage.setVisible(not self.conversation.is_browsing)
        self._column.setStretchFactor(self._board, 2 if choices else 0)
        if choices:
            self._steadying.start()
            self.scanner.start(self._scanned())

    def _label(self, choice: Meaning) -> str:
        """An order is told from a saying by its quotes."""
        if choice.order is Order.GROUP:
            return choice.text or self.tr("Others")
        return f"«{choice.text}»" if choice.order else choice.text

    def _status(self) -> str:
        conversation = self.conversation
        states = (
            (self._listener.state is ListenerState.WAITING, self.tr("Waiting for a microphone.")),
            (self._listener.state is ListenerState.OFF, self.tr("The microphone is off.")),
            (self.talk.is_speaking, self.tr("Speaking, and not listening.")),
            (conversation.is_paused, self.tr("On a break: nothing you say is shown.")),
            (conversation.was_missed, self.tr("Not understood. Please say it once more.")),
            (conversation.choices, self.tr("Say a number, touch one, or press your switch.")),
            (self._kept and not self._unkept(), self.tr("The text is in the editor.")),
            (conversation.learns, self.tr("Listening.")),
            (True, self.tr("Listening. Nothing is kept.")),
        )
        return next(text for holds, text in states if holds)
