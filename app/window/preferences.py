"""The settings dialog. A change takes effect at once, and every control can be worked by voice."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QLocale, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QKeySequenceEdit,
    QTabWidget,
    QWidget,
)

from difon.app import settings
from difon.app.background import Lane, run_in_background
from difon.app.desktop.autostart import set_start_at_login, starts_at_login
from difon.app.desktop.hub import HOTKEY
from difon.app.desktop.keys import Button
from difon.app.devices.microphone import input_devices
from difon.app.problems import explain
from difon.app.translation import LANGUAGES
from difon.app.widgets.controls import Scrolled, fit_to_screen
from difon.app.widgets.dialogs import dialog_layout
from difon.app.widgets.file_browser import pick_file
from difon.app.widgets.model_settings import ModelSettings
from difon.app.widgets.theme import apply_theme, em, plain_label, set_role
from difon.app.widgets.writing_options import WritingOptions

if TYPE_CHECKING:
    from difon.core import Speaker

PAUSES_S = (0.25, 0.3, 0.4, 0.5, 0.7, 1.0, 1.5, 2.0, 3.0)


class PreferencesDialog(QDialog):
    microphone_changed = Signal()  # which one, how it is turned on, or the pause
    vocabulary_changed = Signal()
    profile_chosen = Signal(str)  # switching may outlast the dialog
    hotkey_chosen = Signal(str)
    talk_key_chosen = Signal()

    def __init__(self, parent: QWidget, speaker: "Speaker | None") -> None:
        super().__init__(parent)
        self._speaker = speaker
        self._tabs = QTabWidget()
        self._tabs.tabBar().setAccessibleName(self.tr("Sections"))
        self._note = plain_label()
        self._note.hide()
        self._add_listening(self._page(self.tr("Microphone")))
        if speaker:
            self._add_recognition(self._page(self.tr("Recognition")), speaker)
            self._add_models(speaker)
            self._add_writing(self._page(self.tr("Writing")), speaker)
        self._add_appearance(self._page(self.tr("Appearance")))
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        layout = dialog_layout(self, self.tr("Settings"))
        for widget in (self._tabs, self._note, close):
            layout.addWidget(widget)
        fit_to_screen(self, 42, 26)

    def _add_listening(self, form: QFormLayout) -> None:
        def list_devices(names: list[str]) -> None:
            for name in names:
                if devices.findData(name) < 0:
                    devices.addItem(name, name)

        known = {"": self.tr("The system’s choice")}
        devices = self._stored(
            form, self.tr("Microphone"), known, settings.MICROPHONE, self.microphone_changed.emit
        )
        run_in_background(input_devices, list_devices, owner=self, lane=Lane.READ)
        ways = {
            False: self.tr("All the time, once turned on"),
            True: self.tr("While the button or F2 is held"),
        }
        self._stored(form, self.tr("Listen"), ways, settings.PUSH_TO_TALK, self.microphone_changed.emit)

        hotkey = QKeySequenceEdit(QKeySequence(HOTKEY.get()))
        hotkey.setMaximumSequenceLength(1)
        hotkey.setClearButtonEnabled(True)
        hotkey.keySequenceChanged.connect(lambda keys: self.hotkey_chosen.emit(keys.toString()))
        self._add_row(form, self.tr("Key in any program"), hotkey)
        self._add_talk_key(form)
        cues = QCheckBox(self.tr("Quiet tones for listening, sleep and a missed word"))
        cues.setChecked(settings.CUES.get())
        cues.toggled.connect(settings.CUES.set)
        form.addRow(cues)
        autostart = QCheckBox(self.tr("Start with the computer, asleep but listening"))
        autostart.setChecked(starts_at_login())
        autostart.toggled.connect(
            lambda wanted: self._change(partial(set_start_at_login, wanted), lane=Lane.FILES)
        )
        form.addRow(autostart)

    def _add_talk_key(self, form: QFormLayout) -> None:
        """Keys that programs mostly ignore. A pedal is set up to send one of them."""
        keys = {
            "": self.tr("Nothing"),
            Button.MIDDLE.value: self.tr("The mouse’s middle button"),
            Button.BACK.value: self.tr("The mouse’s back button"),
            Button.FORWARD.value: self.tr("The mouse’s forward button"),
            **{"pause": "Pause", "scrolllock": "Scroll Lock"},
            **{f"f{number}": f"F{number}" for number in range(7, 13)},
        }
        self._stored(
            form, self.tr("Hold to talk in any program"), keys, settings.TALK_KEY, self.talk_key_chosen.emit
        )

    def _add_recognition(self, form: QFormLayout, speaker: "Speaker") -> None:
        def assign(name: str, value: object) -> None:
            self._change(partial(setattr, speaker.settings, name, value), self.microphone_changed.emit)

        pauses: dict[float | None, str] = {None: self.tr("Learned from my voice")}
        pauses |= {
            pause: self.tr("{seconds} s").format(seconds=QLocale().toString(pause)) for pause in PAUSES_S
        }
        chosen = speaker.store.setting("pause_s")
        self._choice(form, self.tr("Pause that ends a word"), pauses, chosen, partial(assign, "pause_s"))
        levels = {
            0.0: self.tr("Lowest: write whatever is heard"),
            0.25: self.tr("Low"),
            0.5: self.tr("Usual"),
            0.75: self.tr("High"),
            1.0: self.tr("Highest: write only what is clear"),
        }
        self._choice(
            form, self.tr("Strictness"), levels, speaker.settings.strictness, partial(assign, "strictness")
        )
        self._add_vocabulary(form)
        profiles = {"standard": self.tr("Standard"), "classic": self.tr("Classic (less accurate)")}
        self._choice(form, self.tr("Method"), profiles, speaker.settings.profile, self.profile_chosen.emit)

    def _add_models(self, speaker: "Speaker") -> None:
        models = ModelSettings(speaker.settings.sentence_model, speaker.language.code)
        models.chosen.connect(
            lambda name: self._change(partial(setattr, speaker.settings, "sentence_model", name))
        )
        self._tabs.addTab(Scrolled(models), self.tr("Models"))

    def _add_writing(self, form: QFormLayout, speaker: "Speaker") -> None:
        def write_optional(wanted: bool) -> None:
            self._change(partial(setattr, speaker.settings, "write_optional_letters", wanted))

        options = WritingOptions()
        options.show_speaker(speaker)
        options.changed.connect(self.vocabulary_changed)
        options.problem.connect(partial(self._say, warn=True))
        form.addRow(options)
        language = speaker.language
        letters = [
            each for each in language.alphabet.letters if language.without_optional_letters(each) != each
        ]
        if letters:
            label = self.tr("Write the letter {letters}").format(letters=", ".join(letters))
            optional = QCheckBox(label)
            optional.setChecked(speaker.settings.write_optional_letters)
            optional.toggled.connect(write_optional)
            form.addRow(optional)

    def _add_vocabulary(self, form: QFormLayout) -> None:
        def choose(name: str) -> None:
            if name:
                settings.VOCABULARY.set(name)
                self.vocabulary_changed.emit()
            else:
                pick_file(self, self.tr("Word list"), "", (self.tr("Text files (*.txt)"),), choose_list)
            box.setCurrentIndex(box.findData(settings.VOCABULARY.get()))

        def choose_list(path: str) -> None:
            box.addItem(Path(path).name, path)
            choose(path)

        names = {
            "full": self.tr("All words"),
            "100k": self.tr("The commonest 100,000"),
            "30k": self.tr("The commonest 30,000"),
            "": self.tr("Only the words in a file…"),
        }
        box = self._choice(form, self.tr("Vocabulary"), names, settings.VOCABULARY.get(), choose)

    def _add_appearance(self, form: QFormLayout) -> None:
        sizes = {scale: f"{scale:.0%}" for scale in settings.TEXT_SCALE.allowed}
        self._stored(form, self.tr("Size of text"), sizes, settings.TEXT_SCALE, self._restyle)
        themes = {"system": self.tr("As in the system"), "light": self.tr("Light"), "dark": self.tr("Dark")}
        self._stored(form, self.tr("Colours"), themes, settings.THEME, self._restyle)
        languages = {"system": self.tr("As in the system"), **LANGUAGES}
        later = partial(self._say, self.tr("The language will change the next time Difon starts."))
        self._stored(form, self.tr("Language"), languages, settings.INTERFACE_LANGUAGE, later)

    def _restyle(self) -> None:
        apply_theme()
        fit_to_screen(self, 42, 26)

    def _page(self, title: str) -> QFormLayout:
        page = QWidget()
        form = QFormLayout(page)
        form.setContentsMargins(em(0.8), em(0.8), em(0.8), em(0.4))
        form.setSpacing(em(0.6))
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        self._tabs.addTab(Scrolled(page), title)
        return form

    def _add_row(self, form: QFormLayout, label: str, control: QWidget) -> None:
        control.setAccessibleName(label)
        form.addRow(plain_label(label, wrap=False), control)

    def _choice(
        self,
        form: QFormLayout,
        label: str,
        names: Mapping[Any, str],
        current: object,
        choose: Callable[[Any], object],
    ) -> QComboBox:
        box = QComboBox(maxVisibleItems=12, minimumContentsLength=22)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for value, name in names.items():
            box.addItem(name, value)
        if current not in names:  # set from the command line, or a microphone that is away
            box.addItem(str(current), current)
        box.setCurrentIndex([*names, current].index(current))
        box.activated.connect(lambda row: choose(box.itemData(row)))
        self._add_row(form, label, box)
        return box

    def _stored(
        self,
        form: QFormLayout,
        label: str,
        names: Mapping[Any, str],
        setting: settings.Setting[Any],
        then: Callable[[], object],
    ) -> QComboBox:
        def choose(value: object) -> None:
            setting.set(value)
            then()

        return self._choice(form, label, names, setting.get(), choose)

    def _change(
        self, work: Callable[[], object], then: Callable[[], object] | None = None, lane: Lane = Lane.WRITE
    ) -> None:
        def failed(error: Exception) -> None:
            self._say(explain(error), warn=True)

        run_in_background(work, lambda _: then and then(), failed, owner=self, lane=lane)

    def _say(self, text: str, *, warn: bool = False) -> None:
        self._note.setText(text)
        set_role(self._note, "warning" if warn else "muted")
        self._note.show()
