"""Offering the pretrained models that suit this computer, and showing how a download goes."""

from pathlib import Path

from PySide6.QtWidgets import QFrame, QProgressBar, QVBoxLayout

from difon.app import settings
from difon.app.background import Lane, run_in_background
from difon.app.widgets.controls import FlowLayout, button
from difon.app.widgets.file_browser import pick_file
from difon.app.widgets.model_fetcher import model_fetcher
from difon.app.widgets.theme import em, plain_label, set_role
from difon.core.pretrained.catalogue import RECOMMENDED, TURBO, PretrainedModel

DECLINED = settings.Setting("model_declined", False)
TURBO_GAIN = 2  # word errors in all the Russian phrases with whisper-small alone, over those with turbo too


class ModelOffer(QFrame):
    """With `once`, as in the wizard, it is gone after a no, and if there is nothing to offer."""

    def __init__(self, *, once: bool) -> None:
        super().__init__()
        self._once, self._fetcher = once, model_fetcher()
        self._runs_turbo: bool | None = None  # until the computer is timed
        self._has_fetched = False
        self.text, self.bar = plain_label(), QProgressBar(textVisible=False)
        self.problem = plain_label(role="warning")
        self.bar.setAccessibleName(self.tr("Download"))
        self.download_button = button("", lambda: self._fetcher.start(*self._offered()))
        self.first_button = button(self.tr("Only the first"), self._take_first)
        self.folder_button = button(self.tr("I have its files…"), self._choose_files)
        self.decline_button = button(self.tr("No, thanks"), self._decline)
        self.stop_button = button(self.tr("Stop the download"), self._fetcher.stop)
        row, column = FlowLayout(), QVBoxLayout(self)
        for each in (
            self.download_button,
            self.first_button,
            self.folder_button,
            self.decline_button,
            self.stop_button,
        ):
            each.setAutoDefault(False)
            row.addWidget(each)
        column.setContentsMargins(em(0.7), em(0.4), em(0.7), em(0.4))
        column.addWidget(self.problem)
        column.addWidget(self.text)
        column.addWidget(self.bar)
        column.addLayout(row)
        set_role(self, "card")
        self._fetcher.changed.connect(self._refresh)
        self._fetcher.advanced.connect(self._refresh)
        self._refresh()
        if not (once and DECLINED.get()):
            run_in_background(_can_run_turbo, self._note_timing, owner=self, lane=Lane.READ)

    def _note_timing(self, runs_turbo: bool) -> None:
        self._runs_turbo = runs_turbo
        self._refresh()

    def _offered(self) -> list[PretrainedModel]:
        wants_turbo = self._runs_turbo and not (self._once and DECLINED.get())
        suitable = (RECOMMENDED, TURBO) if wants_turbo else (RECOMMENDED,)
        return [model for model in suitable if not self._fetcher.has(model)]

    def _refresh(self) -> None:
        busy, problem = bool(self._fetcher.queue), self._fetcher.problem
        offered = [] if busy else self._offered()
        self._has_fetched |= busy
        self.text.setText(self._progress_text() if busy else self._offer_text(offered))
        self.problem.setText(problem)
        self.bar.setRange(0, self._fetcher.progress[2])
        self.bar.setValue(self._fetcher.progress[1])
        both = len(offered) > 1
        self.download_button.setText(self.tr("Download both") if both else self.tr("Download the model"))
        for widget, shown in (
            (self.problem, problem),
            (self.bar, busy),
            (self.stop_button, busy),
            (self.download_button, offered),
            (self.first_button, both),
            (self.folder_button, offered),
            (self.decline_button, offered and self._once),
        ):
            widget.setVisible(bool(shown))
        hidden = self._once and not self._has_fetched and (DECLINED.get() or not offered)
        if hidden or self.parent():  # showing it with no parent would open a window
            self.setHidden(hidden)

    def _offer_text(self, offered: list[PretrainedModel]) -> str:
        texts = {
            RECOMMENDED: self.tr(
                "A speech model halves Difon’s mistakes, most of all in noise, echo and whole phrases. It is "
                "a download of {download} MB from Hugging Face, and then takes {kept} MB. "
                "Your speech is never sent anywhere."
            ),
            TURBO: self.tr(
                "This computer can also run a larger model, which makes mistakes in Russian sentences about "
                "{gain} times rarer still. It is a download of {download} MB, and then takes {kept} MB."
            ),
        }
        if offered:
            return "\n".join(
                texts[model].format(download=model.download_megabytes, kept=model.megabytes, gain=TURBO_GAIN)
                for model in offered
            )
        text = self.tr("The speech model is installed. Your voice moves over to it by itself.")
        if self._runs_turbo is False and not (self._once or self._fetcher.has(TURBO)):
            text += " " + self.tr("This computer has too little speed or memory for the larger one.")
        return text

    def _progress_text(self) -> str:
        (stage, done, total), name = self._fetcher.progress, self._fetcher.queue[0].name
        if stage == "downloading" and total:
            text = self.tr("Downloading {name}: {done} of {total} MB. You can go on meanwhile.")
        else:
            text = self.tr("Preparing {name}, which can take a few minutes. You can go on meanwhile.")
        return text.format(name=name, done=done, total=total)

    def _take_first(self) -> None:
        self._fetcher.start(RECOMMENDED)
        DECLINED.set(True)

    def _choose_files(self) -> None:
        model = self._offered()[0]
        title = self.tr("The folder with the files of {name}").format(name=model.name)
        pick_file(self, title, "", (), lambda name: self._fetcher.start(model, folder=Path(name)))

    def _decline(self) -> None:
        DECLINED.set(True)
        self._has_fetched = False
        self.hide()


def _can_run_turbo() -> bool:
    from difon.core.pretrained.capacity import can_run_turbo  # which loads ONNX

    return can_run_turbo()
