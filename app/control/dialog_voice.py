"""Answering any dialog by voice: whatever can be chosen in it gets a number."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QDialog, QInputDialog, QLabel, QLineEdit, QWidget
from shiboken6 import isValid

from difon.app.control.dialog_options import Option, dismiss, options_of
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.widgets.dialogs import ButtonRole, another_window_records, surface_in_front
from difon.app.widgets.theme import colours, em, plain_label
from difon.core.dictation.outcome import Mode, Outcome, Service

LOOK_EVERY_MS = 200


class DialogVoice(QObject):
    """Looks for dialogs rather than being told of them, so that none can be forgotten.

    A dialog with the property "asks_text" goes straight to dictating its text, and is accepted with it.
    """

    changed = Signal()

    def __init__(self, loop: DictationLoop) -> None:
        super().__init__(loop)
        self.surface: QWidget | None = None
        self.options: list[Option] = []
        self._field: QLineEdit | None = None
        self._text_before = ""
        self._badges: list[QLabel] = []
        self._loop = loop
        self._timer = QTimer(self, interval=LOOK_EVERY_MS)
        self._timer.timeout.connect(self.look)
        loop.about_to_hear.connect(self.look)
        loop.happened.connect(self._answer)

    def set_listening(self, listening: bool) -> None:
        if listening != self._timer.isActive():
            if listening:
                self._timer.start()
            else:
                self._timer.stop()
            self.look()

    def look(self) -> None:
        dictation = self._loop.dictation
        attentive = self._timer.isActive() and self._loop.ready and self._loop.mode is not Mode.ASLEEP
        surface = surface_in_front() if attentive else None
        if surface and another_window_records():
            surface = None
        if surface is self.surface and (surface is None or self._field is not None):
            return
        options = options_of(surface) if surface else []
        if surface is self.surface and options == self.options:
            self.options = options  # they look the same, but their widgets may be new
            return
        self._forget()
        if surface and dictation:
            self.surface, self.options = surface, options
            fields = [option.text_field for option in options if option.text_field]
            if fields and _asks_text(surface):
                self._ask_text(fields[0])
            else:
                self._ask_choice(surface)
        self.changed.emit()

    def _ask_choice(self, surface: QWidget) -> None:
        def first(*roles: ButtonRole) -> int | None:
            present = [option.role for option in self.options]
            return next((present.index(role) for role in roles if role in present), None)

        if dictation := self._loop.dictation:
            yes, no = (
                first(ButtonRole.YesRole, ButtonRole.AcceptRole),
                first(ButtonRole.NoRole, ButtonRole.RejectRole),
            )
            dictation.ask_choice([option.label for option in self.options], yes=yes, no=no)
            self._badges = [_badge(surface, number, option) for number, option in enumerate(self.options, 1)]

    def _ask_text(self, field: QLineEdit) -> None:
        if dictation := self._loop.dictation:
            self._field, self._text_before = field, field.text()
            field.setFocus(Qt.FocusReason.OtherFocusReason)
            dictation.ask_text()

    def _answer(self, outcome: Outcome) -> None:
        surface, field, options = self.surface, self._field, self.options
        if surface is None or not isValid(surface) or (dictation := self._loop.dictation) is None:
            return
        if field and isValid(field) and dictation.draft is not None and outcome.utterance_id is not None:
            field.setText(dictation.draft or self._text_before)
        for request in outcome.requests:
            if request.service not in (Service.CHOSEN, Service.ANSWERED, Service.CANCELLED):
                continue
            self._forget()
            if request.service is Service.CHOSEN and (chosen_field := options[request.index].text_field):
                self.surface = surface
                self._ask_text(chosen_field)
            elif request.service is Service.CHOSEN:
                _soon(surface, options[request.index].choose)
            elif request.service is Service.ANSWERED and isinstance(surface, QDialog) and _asks_text(surface):
                _soon(surface, surface.accept)
            elif request.service is Service.CANCELLED and field and not _asks_text(surface):
                field.setText(self._text_before)
            elif request.service is Service.CANCELLED:
                _soon(surface, partial(dismiss, surface))

    def _forget(self) -> None:
        for badge in filter(isValid, self._badges):
            badge.hide()
            badge.deleteLater()
        self.surface, self._field, self.options, self._badges = None, None, [], []
        if self._loop.dictation:
            self._loop.dictation.end_dialog()


def _soon(surface: QWidget, act: Callable[[], object]) -> None:
    """Not at once, since a button may open a dialog that does not return until it is answered."""
    # The closure also keeps Python's handle on a dialog made by Qt, without which its buttons' go stale.
    QTimer.singleShot(0, surface, lambda: surface.isVisible() and act())


def _asks_text(surface: QWidget) -> bool:
    return isinstance(surface, QInputDialog) or bool(surface.property("asks_text"))


def _badge(surface: QWidget, number: int, option: Option) -> QLabel:
    shades = colours()
    badge = plain_label(str(number), wrap=False)
    badge.setParent(surface)
    badge.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
    badge.setStyleSheet(
        f"background: {shades.text}; color: {shades.paper}; font-weight: 600; font-size: {em(0.7)}px;"
        f"border-radius: {em(0.3)}px; padding: 0 {em(0.15)}px;"
    )
    badge.adjustSize()
    x, y = option.corner
    badge.move(max(0, x - badge.width() * 2 // 3), max(0, y - badge.height() // 3))
    badge.show()
    return badge
