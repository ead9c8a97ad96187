"""The tab of takes: everything the voice has learned from."""

from functools import partial
from pathlib import PureWindowsPath

from PySide6.QtCore import QCoreApplication, QDateTime, QLocale, Qt, Signal

from difon.app.manager.tab import ListTab, just_one
from difon.app.manager.table import Row
from difon.core.speaker import Speaker
from difon.core.store.take import Origin, Take


class TakesTab(ListTab[Take]):
    view_take = Signal(int)

    def __init__(self, speaker: Speaker) -> None:
        super().__init__(
            QCoreApplication.translate("TakesTab", "Takes"),
            (
                QCoreApplication.translate("TakesTab", "Word"),
                QCoreApplication.translate("TakesTab", "Recorded"),
                QCoreApplication.translate("TakesTab", "Origin"),
            ),
            QCoreApplication.translate("TakesTab", "Words that you read aloud or correct will appear here."),
        )
        self._speaker = speaker
        self.play_button = self.add_button(self.tr("&Play"), self._play, just_one)
        self.view_button = self.add_button(self.tr("&Look at it"), self._view, just_one)
        self.confirm_button = self.add_button(
            self.tr("It is &right"), self._confirm, lambda chosen: any(take.doubtful for take in chosen)
        )
        self.delete_button = self.add_delete_button(self._delete)
        self.table.activated.connect(self.play_button.click)

    def read_rows(self) -> list[Row[Take]]:
        """Doubtful takes first, since they wait for a decision; then the newest."""
        takes = sorted(self._speaker.store.takes(), key=lambda take: (not take.doubtful, -take.id))
        return [
            Row(take, (take.text, _local_time(take), self._origin(take)), take.doubtful) for take in takes
        ]

    def _origin(self, take: Take) -> str:
        if take.doubtful:
            return self.tr("doubtful, not learned")
        if take.replaced:
            return self.tr("instead of “{word}”").format(word=take.replaced)
        return (
            PureWindowsPath(take.source).name
            or {
                Origin.PROMPT: self.tr("read aloud"),
                Origin.FILE: self.tr("a file"),
                Origin.CORRECTION: self.tr("corrected"),
                Origin.CONFIRMATION: self.tr("confirmed"),
                Origin.TEMPLATE: self.tr("own sound"),
            }[take.origin]
        )

    def _play(self) -> None:
        self.play(partial(self._speaker.store.sound, self.table.chosen()[0].id))

    def _view(self) -> None:
        self.view_take.emit(self.table.chosen()[0].id)

    def _confirm(self) -> None:
        doubtful = [take.id for take in self.table.chosen() if take.doubtful]
        self.change(partial(self._speaker.confirm, *doubtful))

    def _delete(self) -> None:
        takes = self.table.chosen()
        if len(takes) == 1:
            question = self.tr("Delete the take of “{word}”? Difon will forget what it learned from it.")
        else:
            question = self.tr(
                "Delete the chosen takes ({count})? Difon will forget what it learned from them."
            )
        self.confirm_deletion(
            question.format(word=takes[0].text, count=len(takes)),
            partial(self.change, partial(self._speaker.remove_take, *(take.id for take in takes))),
        )


def _local_time(take: Take) -> str:
    moment = QDateTime.fromString(take.recorded_at, Qt.DateFormat.ISODate).toLocalTime()
    return QLocale().toString(moment, QLocale.FormatType.ShortFormat)
