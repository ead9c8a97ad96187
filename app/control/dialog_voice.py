"""Answering any dialog by voice: whatever can be chosen in it gets a number."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import (
    QDialog,
    QInputDialog,
    QLabel,
    QLineEdit,
    QWidget,
)
from shiboken6 import isValid

from difon.app.control.badges import remove_badges, show_badges
from difon.app.control.dialog_options import Option, TextField, dismiss
from difon.app.control.numbering import options_of, scroll
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.widgets.dialogs import ButtonRole, another_window_records, surface_in_front
from difon.core.dictation.outcome import Mode, Outcome, Request, Service

LOOK_EVERY_MS = 200
REPLIES = (Service.CHOSEN, Service.ANSWERED, Service.CANCELLED)


class DialogVoice(QObject):
    """Looks for dialogs rather than being told of them, so that none can be forgotten.

    A dialog with the property "asks_text" goes straight to dictating its text, and is accepted with it.
    """

    changed = Signal()

    def __init__(self, loop: DictationLoop) -> None:
        super().__init__(loop)
        self.surface: QWidget | None = None
        self.options: list[Option] = []
        self._pointed: QWidget | None = None  # a part of the main window, which is numbered only on request
        self._numbered: QWidget | None = None  # a dialog that asks for text, but whose buttons are wanted
        self._field: TextField | None = None
        self._text_before = ""
        self._badges: list[QLabel] = []
        self._loop = loop
        self._timer = QTimer(self, interval=LOOK_EVERY_MS)
        self._timer.timeout.connect(self.look)
        loop.about_to_hear.connect(self.look)
        loop.happened.connect(self._show_draft)

    def set_listening(self, listening: bool) -> None:
        if listening != self._timer.isActive():
            if listening:
                self._timer.start()
            else:
                self._timer.stop()
            self.look()

    def point_at(self, part: QWidget) -> None:
        """Take one answer for this part of the window: a text for a field, and otherwise a number.

        A dialog in front gets the numbers instead.
        """
        self._forget()
        self._numbered = surface_in_front()
        self._pointed = None if self._numbered else part
        self.look()

    def scroll(self, direction: int) -> None:
        if self.surface:
            scroll(self.surface, direction)
            self.look()

    def look(self) -> None:
        surface = self._surface_to_answer()
        if surface is self.surface and (surface is None or self._field is not None):
            return
        options = options_of(surface) if surface else []
        if surface is self.surface and options == self.options:
            return
        self._forget()
        if surface:
            self.surface, self.options = surface, options
            fields = [option.text_field for option in options if option.text_field]
            if fields and self._asks_text(surface):
                self._ask_text(fields[0])
            else:
                self._ask_choice()
        self.changed.emit()

    def answer(self, reply: Request) -> None:
        surface, field, options = self.surface, self._field, self.options
        if surface is None or not isValid(surface):
            return
        self._forget()
        if reply.service is Service.CHOSEN and (chosen_field := options[reply.index].text_field):
            self.surface = surface
            self._ask_text(chosen_field)
            return
        pointed, self._pointed = self._pointed, None
        whole = self._asks_text(surface)
        if reply.service is Service.CHOSEN:
            _soon(surface, options[reply.index].choose)
            if surface is self._numbered:  # once that choice is dealt with, it asks for its text again
                self._numbered = None
        elif reply.service is Service.ANSWERED:
            if isinstance(surface, QDialog) and whole:
                _soon(surface, surface.accept)
            elif isinstance(field, QLineEdit) and not isinstance(surface, QDialog):
                _soon(surface, field.returnPressed.emit)
        elif field and (pointed or not whole):
            _set_text(field, self._text_before)
        elif not pointed:
            _soon(surface, partial(dismiss, surface))

    def _surface_to_answer(self) -> QWidget | None:
        loop, front = self._loop, surface_in_front()
        attentive = self._timer.isActive() and loop.ready and loop.mode is not Mode.ASLEEP
        if front or not attentive or not (self._pointed and _is_in_use(self._pointed)):
            self._pointed = None
        return (front or self._pointed) if attentive and not another_window_records() else None

    def _asks_text(self, surface: QWidget) -> bool:
        wants_text = isinstance(surface, QInputDialog | QLineEdit) or bool(surface.property("asks_text"))
        return wants_text and surface is not self._numbered

    def _ask_choice(self) -> None:
        def first(*roles: ButtonRole) -> int | None:
            present = [option.role for option in self.options]
            return next((present.index(role) for role in roles if role in present), None)

        if dictation := self._loop.dictation:
            yes, no = (
                first(ButtonRole.YesRole, ButtonRole.AcceptRole),
                first(ButtonRole.NoRole, ButtonRole.RejectRole),
            )
            dictation.ask_choice([option.label for option in self.options], yes=yes, no=no)
            self._badges = show_badges(self.options)

    def _ask_text(self, field: TextField) -> None:
        if dictation := self._loop.dictation:
            self._field = field
            self._text_before = field.text() if isinstance(field, QLineEdit) else field.toPlainText()
            field.setFocus(Qt.FocusReason.OtherFocusReason)
            dictation.ask_text(capital=not field.property("inside_sentence"))

    def _show_draft(self, outcome: Outcome) -> None:
        field, dictation = self._field, self._loop.dictation
        if (
            field
            and isValid(field)
            and dictation
            and dictation.draft is not None
            and outcome.utterance_id is not None
        ):
            _set_text(field, dictation.draft or self._text_before)

    def _forget(self) -> None:
        remove_badges(self._badges)
        self.surface, self._field, self.options, self._badges = None, None, [], []
        if self._loop.dictation:
            self._loop.dictation.end_dialog()


def _soon(surface: QWidget, act: Callable[[], object]) -> None:
    """Not at once, since a button may open a dialog that does not return until it is answered."""
    # The closure also keeps Python's handle on a dialog made by Qt, without which its buttons' go stale.
    QTimer.singleShot(0, surface, lambda: surface.isVisible() and act())


def _is_in_use(part: QWidget) -> bool:
    """A hand that has finished with a field or a list moves the focus on, and the words must follow."""
    if not (isValid(part) and part.isVisible()):
        return False
    focus = part.window().focusWidget()
    return focus is None or focus is part or part.isAncestorOf(focus)


def _set_text(field: TextField, text: str) -> None:
    if isinstance(field, QLineEdit):
        field.setText(text)
    else:
        field.setPlainText(text)
