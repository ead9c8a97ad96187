"""Help for a newcomer: the first steps on one page, and a short practice on the real page."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QMessageBox, QVBoxLayout, QWidget

from difon.app import settings
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.editor.messages import Messages
from difon.app.widgets.banners import Banners, Topic
from difon.app.widgets.controls import Scrolled, fit_to_screen
from difon.app.widgets.dialogs import Choice, dialog_layout, show_dialog
from difon.app.widgets.theme import em, plain_label
from difon.app.window.manual import ManualDialog
from difon.core.dictation.outcome import Outcome
from difon.core.support.textfiles import read_toml


class Help(QObject):
    def __init__(self, window: QWidget, messages: Messages) -> None:
        super().__init__(window)
        self._window, self._messages = window, messages

    def show_first_steps(self) -> None:
        steps = QWidget()
        column = QVBoxLayout(steps)
        column.setContentsMargins(0, 0, em(0.5), 0)
        for heading, text in (
            (
                self.tr("Write"),
                self.tr("Turn the microphone on and speak. Say the signs too: “{comma}”, “{period}”."),
            ),
            (
                self.tr("Correct"),
                self.tr(
                    "“{select}” lists what else a word could be, “{variant}” takes the second, "
                    "and Difon learns. "
                    "“{delete}” and “{undo}” take things back. “{spell}” spells a word."
                ),
            ),
            (
                self.tr("Keep"),
                self.tr(
                    "“{save}” saves the text. The File menu prints it, or exports it as PDF or for Word."
                ),
            ),
            (
                self.tr("Press any button"),
                self.tr("“{menu}” and “{numbers}” put a number on everything. Say the number."),
            ),
            (
                self.tr("Use other programs"),
                self.tr("“{elsewhere}” writes where the cursor is. “{grid}” moves the mouse."),
            ),
            (
                self.tr("Rest"),
                self.tr("After “{sleep}” nothing is written until “{wake}”. “{show}” lists every command."),
            ),
        ):
            column.addWidget(plain_label(heading, "heading"))
            column.addWidget(plain_label(self._messages.with_phrases(text)))
            column.addSpacing(em(0.3))
        column.addStretch()
        dialog = QDialog(self._window)
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(dialog.reject)
        layout = dialog_layout(dialog, self.tr("First steps"))
        layout.addWidget(Scrolled(steps), 1)
        layout.addWidget(close)
        fit_to_screen(dialog, 46, 31)
        show_dialog(dialog)

    def show_manual(self, page: str) -> None:
        show_dialog(ManualDialog(self._window, page))

    def show_about(self) -> None:
        from importlib.metadata import version

        text = self.tr(
            "Difon {version}\n\nDictation that learns your voice. Nothing you say leaves this computer."
        )
        box = QMessageBox(
            QMessageBox.Icon.NoIcon,
            self.tr("About Difon"),
            text.format(version=version("difon")),
            parent=self._window,
        )
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setIconPixmap(self._window.windowIcon().pixmap(64))
        show_dialog(box)


class Practice(QObject):
    """A banner that asks for one thing at a time, and moves on when it has been done."""

    def __init__(self, banners: Banners, loop: DictationLoop, messages: Messages) -> None:
        super().__init__(loop)
        self._banners, self._loop, self._messages = banners, loop, messages
        self._steps: list[tuple[str, Callable[[Outcome], bool]]] = []
        self._done = 0
        self._words_before = 0
        loop.happened.connect(self._follow)

    def start(self) -> None:
        if (dictation := self._loop.dictation) is None:
            return
        settings.PRACTISED.set(True)
        sample = read_toml(dictation.speaker.language.folder / "dictation" / "commands.toml")["practice"]
        self._words_before, self._done = len(self._loop.document.text.split()), 0

        def phrase_is_written(_: Outcome) -> bool:
            return len(self._loop.document.text.split()) >= self._words_before + len(sample.split())

        def said(*actions: str) -> Callable[[Outcome], bool]:
            return lambda outcome: outcome.command in map(self._loop.name_for, actions)

        self._steps = [
            (
                self.tr("Say “{sample}”, in one breath or word by word.").format(sample=sample),
                phrase_is_written,
            ),
            (
                self.tr("Now correct it: say “{select}”, then “{variant}”. Or say “{delete}”."),
                said("delete word", *(f"variant {number}" for number in range(1, 10))),
            ),
            (self.tr("Anything can be taken back. Say “{undo}”."), said("undo")),
            (self.tr("End the sentence: say “{period}”."), said("write .", "write !", "write ?")),
        ]
        self._show()

    def stop(self) -> None:
        self._steps = []
        self._banners.clear(Topic.PRACTICE)

    def _follow(self, outcome: Outcome) -> None:
        if not self._steps or outcome.utterance_id is None:
            return
        if self._done == len(self._steps):
            self.stop()
        elif self._steps[self._done][1](outcome):
            self._done += 1
            self._show()

    def _show(self) -> None:
        if self._done == len(self._steps):
            text = self.tr(
                "That is all it takes. “{show}” lists every command, and “{save}” keeps your text."
            )
            self._banners.post(Topic.PRACTICE, self._messages.with_phrases(text), role="good")
            return
        count = self.tr("Practice, {number} of {total}.").format(
            number=self._done + 1, total=len(self._steps)
        )
        text = f"{count} {self._messages.with_phrases(self._steps[self._done][0])}"
        self._banners.post(Topic.PRACTICE, text, [Choice(self.tr("Skip"), self.stop)], "heading")
