"""The main window's widgets, put in their places."""

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from difon.app.editor.commands_panel import CommandsPanel
from difon.app.editor.find_bar import FindBar
from difon.app.editor.text_view import TextView
from difon.app.editor.word_panel import WordPanel
from difon.app.widgets.banners import Banners, announce
from difon.app.widgets.controls import Scrolled
from difon.app.widgets.status import StatusPanel
from difon.app.widgets.theme import Role, em, plain_label, set_role

SIDE_WIDTH_EM = 21
MAX_SIDE_SHARE = 0.4


class EditorLayout(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.status = StatusPanel()
        self.banners = Banners()
        self.view = TextView()
        self.find_bar = FindBar(self.view)
        self.word_panel = WordPanel()
        self.commands = CommandsPanel()
        self.notice = plain_label()
        self.notice.setMinimumWidth(1)  # a long path must not widen the window
        self.offer = QPushButton(self.tr("Add it… (Ctrl+D)"))
        self.offer.setStyleSheet("padding: 0 8px;")  # so that the page does not jump when it appears
        self.offer.hide()
        self.offered_word = ""
        self.voice = plain_label(role="muted", wrap=False)
        self._side = Scrolled(self.word_panel)
        self._insisting = False
        self.view.setProperty("is_page", True)  # dictated into directly, never as a dialog's field

        page = QVBoxLayout()
        page.addWidget(self.view, 1)
        page.addWidget(self.find_bar)
        middle = QHBoxLayout()
        middle.addLayout(page, 1)
        middle.addWidget(self.commands)
        middle.addWidget(self._side)
        foot = QHBoxLayout()
        foot.addWidget(self.notice, 1)
        foot.addWidget(self.offer)
        foot.addWidget(self.voice)
        column = QVBoxLayout(self)
        column.setContentsMargins(12, 8, 12, 8)
        column.setSpacing(10)
        column.addWidget(self.status)
        column.addWidget(self.banners)
        column.addLayout(middle, 1)
        column.addLayout(foot)

    def tell(self, text: str, role: Role = "") -> None:
        """A passing remark, which the next one replaces."""
        self.offer.hide()
        self.offered_word = ""
        self.notice.setText(" ".join(text.split()))
        set_role(self.notice, role)
        if text:
            announce(self.notice)

    def offer_word(self, word: str) -> None:
        self.tell(self.tr("“{word}” is not in the vocabulary.").format(word=word))
        self.offered_word = word
        self.offer.show()

    def show_commands(self, shown: bool) -> None:
        self.status.commands.setChecked(shown)
        if not shown:
            self.commands.search.clear()
        self._share_width()

    def insist_on_commands(self, insisting: bool) -> None:
        """In a mode whose words nobody remembers, they are shown unasked."""
        if insisting != self._insisting:
            self._insisting = insisting
            self._share_width()

    def restyle(self) -> None:
        for part in (self.status, self.view, self.word_panel, self.commands):
            part.restyle()
        self.notice.setMinimumHeight(em() + 4)
        self.notice.setMaximumHeight(em(3))
        self._share_width()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()

    def _share_width(self) -> None:
        """The commands take the word's place, so that the page never changes its width."""
        width = min(em(SIDE_WIDTH_EM), round(MAX_SIDE_SHARE * self.width()))
        listing = self._insisting or self.status.commands.isChecked()
        for panel, shown in sorted(
            [(self._side, not listing), (self.commands, listing)], key=lambda pair: pair[1]
        ):
            panel.setFixedWidth(width)
            panel.setVisible(shown)
