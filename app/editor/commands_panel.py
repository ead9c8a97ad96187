"""The list of what can be said. It stays open beside the text, so that it can be read while dictating."""

from html import escape
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QTextBrowser

from difon.app.widgets.theme import colours, em
from difon.core.dictation.outcome import Mode

if TYPE_CHECKING:
    from difon.core.dictation.commands import CommandSet


class CommandsPanel(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Spoken commands"))
        self.setTabChangesFocus(True)
        self.document().setDocumentMargin(em(0.5))
        self._commands: CommandSet | None = None
        self._mode = Mode.WORDS
        self.hide()

    def show_commands(self, commands: "CommandSet", mode: Mode) -> None:
        """Those that work in this mode."""
        if (commands, mode) != (self._commands, self._mode):
            self._commands, self._mode = commands, mode
            self.restyle()

    def turn_page(self) -> None:
        bar = self.verticalScrollBar()
        bar.setValue(0 if bar.value() == bar.maximum() else bar.value() + bar.pageStep() - em(2))

    def restyle(self) -> None:
        shades = colours()
        self.setStyleSheet(
            f"QTextBrowser {{ border: 1px solid {shades.line}; border-radius: 8px;"
            f" background: {shades.paper}; }}"
        )
        rows = []
        for heading, commands in self._commands.listing() if self._commands else ():
            if usable := [command for command in commands if self._mode in command.modes]:
                rows.append(
                    f'<p style="color: {shades.accent}; margin-bottom: 4px"><b>{escape(heading)}</b></p>'
                )
                rows += [
                    f'<p style="margin: 3px 0 3px 16px; text-indent: -16px">'
                    f"<b>{escape(command.phrase)}</b> &nbsp;"
                    f'<span style="color: {shades.muted}">{escape(command.help)}</span></p>'
                    for command in usable
                ]
        self.setHtml("".join(rows))
