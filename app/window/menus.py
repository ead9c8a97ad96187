"""The main window's menus: everything it can do, each with its keys."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from difon.app import settings
from difon.app.editor.files import recent_files
from difon.app.editor.microphone_control import MICROPHONE_KEY
from difon.app.editor.word_panel import NUMBERED
from difon.app.widgets.dialogs import literal
from difon.app.widgets.theme import apply_theme
from difon.app.window.editor_window import EditorWindow

Keys = QKeySequence.StandardKey


class Menus(QObject):
    def __init__(self, window: EditorWindow) -> None:
        super().__init__(window)
        self._window = window
        self._need_word: list[QAction] = []
        self._need_voice: list[QAction] = []
        bar = window.menuBar()
        self._add_file(bar.addMenu(self.tr("&File")))
        self._add_edit(bar.addMenu(self.tr("&Edit")))
        self._add_dictation(bar.addMenu(self.tr("&Dictation")))
        self._add_word(bar.addMenu(self.tr("&Word")))
        self._add_voice(bar.addMenu(self.tr("V&oice")))
        self._add_view(bar.addMenu(self.tr("&View")))
        view = window.page.view
        view.addActions([self.hear, self.confirm, self.add_word, self._separator, *self._editing])
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        view.moved.connect(self.refresh)

    def refresh(self) -> None:
        window = self._window
        self.undo.setEnabled(window.page.view.model.can_undo)
        self.redo.setEnabled(window.page.view.model.can_redo)
        self.elsewhere.setChecked(window.desktop.elsewhere)
        for action in self._need_word:
            action.setEnabled(window.corrections.word is not None)
        for action in self._need_voice:
            action.setEnabled(window.loop.dictation is not None)

    def _add_file(self, menu: QMenu) -> None:
        window, files = self._window, self._window.files
        _add(menu, self.tr("&New"), Keys.New, files.new)
        _add(menu, self.tr("&Open…"), Keys.Open, files.browse)
        self.recent = menu.addMenu(self.tr("&Recent files"))
        menu.aboutToShow.connect(self._list_recent)
        _add(menu, self.tr("&Save"), Keys.Save, files.save)
        _add(menu, self.tr("Save &as…"), "Ctrl+Shift+S", files.save_as)
        menu.addSeparator()
        _add(menu, self.tr("Se&ttings…"), "Ctrl+,", window.open_settings)
        _add(menu, self.tr("&Quit"), "Ctrl+Q", window.close)

    def _add_edit(self, menu: QMenu) -> None:
        window, view, find_bar = self._window, self._window.page.view, self._window.page.find_bar
        self.undo = _add(menu, self.tr("&Undo"), Keys.Undo, window.loop.undo)
        self.redo = _add(menu, self.tr("&Redo"), Keys.Redo, window.loop.redo)
        self._separator = menu.addSeparator()
        self._editing = [
            _add(menu, self.tr("Cu&t"), Keys.Cut, view.cut),
            _add(menu, self.tr("&Copy"), Keys.Copy, view.copy),
            _add(menu, self.tr("&Paste"), Keys.Paste, view.paste),
            _add(menu, self.tr("&Select all"), Keys.SelectAll, view.selectAll),
            _add(menu, self.tr("Copy &all"), "Ctrl+Shift+C", window.copy_all),
        ]
        menu.addSeparator()
        _add(menu, self.tr("&Find…"), Keys.Find, find_bar.enter)
        _add(menu, self.tr("Find &next"), "F3", find_bar.next)
        _add(menu, self.tr("Find pre&vious"), "Shift+F3", find_bar.previous)

    def _add_dictation(self, menu: QMenu) -> None:
        window, microphone = self._window, self._window.microphone
        key = QKeySequence(MICROPHONE_KEY).toString()
        _add(menu, self.tr("&Microphone on or off"), key, microphone.toggle).setAutoRepeat(False)
        self._need_voice += [
            _add(menu, self.tr("S&leep or wake"), "Shift+F2", microphone.toggle_sleep),
            _add(menu, self.tr("&Spell"), "", partial(window.perform, "start spelling")),
            _add(menu, self.tr("&Numbers"), "", partial(window.perform, "start numbers")),
            _add(menu, self.tr("What to sa&y"), "F1", window.page.status.commands.click),
        ]
        menu.addSeparator()
        self._need_voice.append(_add(menu, self.tr("From a &recording…"), "Ctrl+R", window.choose_recording))
        self.elsewhere = menu.addAction(self.tr("Into other &programs too"))
        self.elsewhere.setCheckable(True)
        self.elsewhere.triggered.connect(lambda wanted: setattr(window.desktop, "elsewhere", wanted))

    def _add_word(self, menu: QMenu) -> None:
        window, corrections, panel = self._window, self._window.corrections, self._window.page.word_panel
        self.hear = _add(menu, self.tr("&Hear the word"), "F4", corrections.play)
        self.confirm = _add(menu, self.tr("It is &right"), "F5", corrections.confirm)
        numbered = menu.addMenu(self.tr("Pick an &alternative"))
        self._need_word += [self.hear, self.confirm, numbered.menuAction()]
        for number in range(1, NUMBERED + 1):
            _add(numbered, f"&{number}", f"Alt+{number}", partial(corrections.pick, number))
        for text, keys, action, focus in (
            (self.tr("&More alternatives"), "F6", corrections.show_more, panel.list),
            (self.tr("Other &forms"), "Shift+F6", corrections.show_forms, panel.list),
            (self.tr("&Type the right word"), "F8", panel.field.selectAll, panel.field),
        ):
            item = _add(menu, text, keys, action)
            item.triggered.connect(lambda _=False, focus=focus: window.page.focus_word_panel(focus))
            self._need_word.append(item)
        menu.addSeparator()
        next_doubtful = _add(
            menu, self.tr("&Next doubtful word"), "F7", partial(window.perform, "move doubtful")
        )
        self.add_word = _add(menu, self.tr("Add to the &vocabulary…"), "Ctrl+D", window.add_word)
        self._need_voice += [next_doubtful, self.add_word]

    def _add_voice(self, menu: QMenu) -> None:
        window, companions = self._window, self._window.companions
        _add(menu, self.tr("&Teach Difon your voice…"), "Ctrl+T", companions.teach)
        _add(menu, self.tr("&Voices and words…"), "Ctrl+Shift+V", companions.manage)
        _add(menu, self.tr("&Look at the sound…"), "Ctrl+L", lambda: companions.view(window.corrections.word))

    def _add_view(self, menu: QMenu) -> None:
        larger = _add(menu, self.tr("&Larger text"), "", partial(_scale_text, 1))
        larger.setShortcuts([QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")])
        _add(menu, self.tr("&Smaller text"), "Ctrl+-", partial(_scale_text, -1))
        menu.addSeparator()
        _add(menu, self.tr("&About Difon"), "", self._window.show_about)

    def _list_recent(self) -> None:
        self.recent.clear()
        for number, path in enumerate(recent_files(), 1):
            _add(self.recent, f"&{number}  {literal(path.name)}", "", partial(self._window.files.open, path))
        self.recent.setEnabled(not self.recent.isEmpty())


def _add(menu: QMenu, text: str, keys: str | Keys, act: Callable[[], object]) -> QAction:
    action = menu.addAction(text)
    action.setShortcut(QKeySequence(keys))
    action.triggered.connect(lambda: act())
    return action


def _scale_text(step: int) -> None:
    scales = settings.TEXT_SCALE.allowed
    place = scales.index(settings.TEXT_SCALE.get()) + step
    if 0 <= place < len(scales):
        settings.TEXT_SCALE.set(scales[place])
        apply_theme()
