"""Where the list of commands is shown: beside the page, or floating over another program."""

from PySide6.QtCore import QObject

from difon.app.control.numbering import turn_page
from difon.app.desktop.hub import Desktop
from difon.app.editor.commands_panel import FloatingCommands
from difon.app.editor.dictation_loop import DictationLoop
from difon.app.editor.layout import EditorLayout
from difon.app.editor.messages import Messages
from difon.app.widgets.floating import can_float
from difon.core.dictation.outcome import Mode

_LISTED_APART = (Mode.SPELLING, Mode.NUMBERS, Mode.KEYS, Mode.MOUSE)


class CommandList(QObject):
    def __init__(self, page: EditorLayout, loop: DictationLoop, desktop: Desktop, messages: Messages) -> None:
        super().__init__(loop)
        self.floating = FloatingCommands()
        self._page, self._loop, self._desktop, self._messages = page, loop, desktop, messages
        self._floated_unasked = False

    def show(self) -> None:
        """Asked for again, the list turns its page. Over another program it floats, and leaves the focus."""
        away = self._desktop.document is not None and can_float()
        panel = self.floating if away else self._page.commands
        if panel.isVisible():
            panel.turn_page()
        elif away:
            self.floating.pop_up()
        else:
            self._desktop.come_back()
            self._page.show_commands(True)
        self._page.tell(self._messages.about_commands())

    def hide(self) -> None:
        self.floating.hide()
        self._page.show_commands(False)

    def scroll(self, direction: int) -> None:
        """The list if it is shown, and else the text."""
        lists = (panel.list for panel in (self.floating, self._page.commands) if panel.isVisible())
        turn_page(next(lists, None) or self._page.view, direction)

    def refresh(self) -> None:
        if dictation := self._loop.dictation:
            mode = dictation.mode if dictation.mode in _LISTED_APART else Mode.WORDS
            for panel in (self._page.commands, self.floating):
                panel.show_commands(dictation.commands, mode)
            self._show_alphabet(mode in (Mode.SPELLING, Mode.KEYS))

    def _show_alphabet(self, wanted: bool) -> None:
        """Nobody remembers the words for letters and keys, so they come up by themselves."""
        away = self._desktop.document is not None
        in_panel = self._page.word_panel.field.hasFocus()  # which must stay in view while it is spelled into
        self._page.insist_on_commands(wanted and not away and not in_panel)
        if wanted and away and self.floating.isHidden():
            self._floated_unasked = True
            self.floating.pop_up()
        elif (self._floated_unasked and not wanted) or not away:
            self._floated_unasked = False
            self.floating.hide()
