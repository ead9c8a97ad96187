"""Choosing a voice's profile."""

from collections.abc import Callable

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QCheckBox, QRadioButton, QWidget

from difon.app.manager.form import Form
from difon.app.widgets.theme import plain_label
from difon.core.speaker import Speaker


class MethodForm(Form):
    def __init__(self, parent: QWidget, speaker: Speaker) -> None:
        super().__init__(
            parent,
            QCoreApplication.translate("MethodForm", "Method of recognition"),
            QCoreApplication.translate("MethodForm", "&Apply"),
        )
        self._speaker = speaker
        self.standard = QRadioButton(self.tr("&Standard: the more accurate"))
        self.classic = QRadioButton(self.tr("&Classic: as published in 2013"))
        self.interphoneme = QCheckBox(self.tr("With &interphoneme processing"))
        self.interphoneme.setChecked(speaker.settings.interphoneme)
        self.interphoneme.setEnabled(False)
        self.classic.toggled.connect(self.interphoneme.setEnabled)
        note = plain_label(
            self.tr("Both learn from the same takes, so nothing has to be recorded again."), "muted"
        )
        for widget in (self.standard, self.classic, self.interphoneme, note):
            self.add(widget)
        in_use = self.classic if speaker.settings.profile == "classic" else self.standard
        in_use.setChecked(True)
        in_use.setFocus()

    def job(self) -> Callable[[], None]:
        speaker, interphoneme = self._speaker, self.interphoneme.isChecked()
        profile = "classic" if self.classic.isChecked() else "standard"

        def apply() -> None:
            speaker.settings.interphoneme = interphoneme
            speaker.switch_profile(profile)

        return apply
