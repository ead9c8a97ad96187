"""The main window's actions, in their menus: each with its keys and its spoken name."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from difon.app import settings
from difon.app.editor.microphone_control import MICROPHONE_KEY
from difon.app.editor.replace_dialog import ReplaceDialog
from difon.app.editor.word_panel import NUMBERED
from difon.app.widgets.dialogs import show_dialog
from difon.app.widgets.theme import apply_theme
from difon.app.window.editor_window import EditorWindow

Keys = QKeySequence.StandardKey
Items = list[QAction | None]  # None for a separator


class Menus(QObject):
    def __init__(self, window: EditorWindow) -> None:
        super().__init__(window)
        self._window = window
        self._add = window.registry.add
        self._add_shown = partial(window.registry.add, shows_window=True)
        self.menus = {
            name: _fill(window.menuBar().addMenu(title), items)
            for name, title, items in (
                ("file", self.tr("&File"), self._file()),
                ("edit", self.tr("&Edit"), self._edit()),
                ("dictation", self.tr("&Dictation"), self._dictation()),
                ("word", self.tr("&Word"), self._word()),
                ("voice", self.tr("V&oice"), self._voice()),
                ("view", self.tr("&View"), self._view()),
                ("help", self.tr("&Help"), self._help()),
            )
        }
        view, items = window.page.view, window.registry.items
        view.addActions(
            [
                items[name]
                for name in (
                    "host play_word",
                    "confirm",
                    "host show new_word",
                    "clipboard cut",
                    "clipboard copy",
                    "clipboard paste",
                    "select all",
                )
            ]
        )
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        view.moved.connect(self.refresh)

    def refresh(self) -> None:
        self._window.registry.refresh()
        self._elsewhere.setChecked(self._window.desktop.elsewhere)

    def open(self, name: str) -> None:
        """One menu, or with "bar" a list of them all, which has room even where the bar has not."""
        bar = self._window.menuBar()
        if name in self.menus:
            menu = self.menus[name]
        else:
            menu = _fill(QMenu(bar), [menu.menuAction() for menu in self.menus.values()])
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        place = bar.actionGeometry(menu.menuAction())
        menu.popup(bar.mapToGlobal((place if place.isValid() else bar.rect()).bottomLeft()))

    def _has_voice(self) -> bool:
        return self._window.loop.dictation is not None

    def _has_text(self) -> bool:
        return bool(self._window.page.view.model.text)

    def _dictated(self, name: str, text: str, *keys: str) -> QAction:
        return self._add(name, text, partial(self._window.perform, name), *keys, enabled=self._has_voice)

    def _file(self) -> Items:
        window, files, add = self._window, self._window.files, self._add_shown
        export = partial(add, enabled=self._has_text)
        return [
            add("host new_document", self.tr("&New"), files.new, Keys.New),
            add("host open_file", self.tr("&Open…"), files.browse, Keys.Open),
            add("host open_recent", self.tr("&Recent files…"), files.choose_recent, "Ctrl+Shift+O"),
            self._add("host save", self.tr("&Save"), files.save, Keys.Save),
            add("host save_as", self.tr("Save &as…"), files.save_as, "Ctrl+Shift+S"),
            None,
            export("host export pdf", self.tr("Export as P&DF…"), partial(window.exporter.export, ".pdf")),
            export(
                "host export docx", self.tr("Export for &Word…"), partial(window.exporter.export, ".docx")
            ),
            export("host print", self.tr("&Print…"), window.exporter.print, Keys.Print),
            None,
            add("host show settings", self.tr("Se&ttings…"), window.open_settings, "Ctrl+,"),
            self._add("host quit", self.tr("&Quit"), window.close, "Ctrl+Q"),
        ]

    def _edit(self) -> Items:
        window, view, find_bar, add = (
            self._window,
            self._window.page.view,
            self._window.page.find_bar,
            self._add,
        )
        shown = self._add_shown
        return [
            add("undo", self.tr("&Undo"), window.loop.undo, Keys.Undo, enabled=lambda: view.model.can_undo),
            add("redo", self.tr("&Redo"), window.loop.redo, Keys.Redo, enabled=lambda: view.model.can_redo),
            None,
            add("clipboard cut", self.tr("Cu&t"), view.cut, Keys.Cut),
            add("clipboard copy", self.tr("&Copy"), view.copy, Keys.Copy),
            add("clipboard paste", self.tr("&Paste"), view.paste, Keys.Paste),
            add("select all", self.tr("&Select all"), view.selectAll, Keys.SelectAll),
            add("host copy_all", self.tr("Copy &all"), window.copy_all, "Ctrl+Shift+C"),
            add("host paste_all", self.tr("Paste all into the ot&her program"), window.paste_all),
            None,
            shown(
                "host find text",
                self.tr("&Find…"),
                self._then_answer(find_bar.enter, find_bar.field),
                Keys.Find,
            ),
            shown("host find next", self.tr("Find &next"), find_bar.next, "F3"),
            shown("host find previous", self.tr("Find pre&vious"), find_bar.previous, "Shift+F3"),
            add("host find close", self.tr("Clos&e the search"), find_bar.leave),
            shown(
                "host find replace",
                self.tr("Find and rep&lace…"),
                lambda: show_dialog(ReplaceDialog(view)),
                "Ctrl+H",
            ),
        ]

    def _dictation(self) -> Items:
        window, microphone, desktop, add = (
            self._window,
            self._window.microphone,
            self._window.desktop,
            self._add,
        )
        key = QKeySequence(MICROPHONE_KEY).toString()
        switch = add(
            "host microphone_off",
            self.tr("&Microphone on or off"),
            microphone.toggle,
            key,
            by_voice=microphone.turn_off,
        )
        switch.setAutoRepeat(False)
        self._elsewhere = add(
            "host write_in_windows",
            self.tr("Into other &programs too"),
            lambda: setattr(desktop, "elsewhere", not desktop.elsewhere),
            by_voice=desktop.go_elsewhere,
        )
        self._elsewhere.setCheckable(True)
        return [
            switch,
            add(
                "sleep",
                self.tr("S&leep or wake"),
                microphone.toggle_sleep,
                "Shift+F2",
                enabled=self._has_voice,
            ),
            self._dictated("start spelling", self.tr("&Spell")),
            self._dictated("start numbers", self.tr("&Numbers")),
            None,
            add(
                "host read_aloud",
                self.tr("Read &aloud"),
                window.reading.start,
                "Ctrl+Shift+R",
                enabled=lambda: self._has_voice() and self._has_text(),
            ),
            add(
                "host stop_reading",
                self.tr("S&top reading"),
                window.reading.stop,
                "Esc",
                enabled=lambda: window.reading.active,
            ),
            None,
            self._add_shown(
                "host show recording",
                self.tr("From a &recording…"),
                window.choose_recording,
                "Ctrl+R",
                enabled=self._has_voice,
            ),
            self._elsewhere,
        ]

    def _word(self) -> Items:
        window, corrections, panel = self._window, self._window.corrections, self._window.page.word_panel
        add = partial(self._add, enabled=lambda: corrections.word is not None)
        shown = partial(add, shows_window=True)
        numbered = QMenu(self.tr("Pick an &alternative"), window)
        _fill(
            numbered,
            [
                add(f"variant {n}", f"&{n}", partial(corrections.pick, n), f"Alt+{n}")
                for n in range(1, NUMBERED + 1)
            ],
        )
        return [
            add("host play_word", self.tr("&Hear the word"), corrections.play, "F4"),
            add("confirm", self.tr("It is &right"), corrections.confirm, "F5"),
            numbered.menuAction(),
            shown(
                "host show alternatives",
                self.tr("&More alternatives"),
                self._in_panel(corrections.show_more, panel.list),
                "F6",
            ),
            shown(
                "host show forms",
                self.tr("Other &forms"),
                self._in_panel(corrections.show_forms, panel.list),
                "Shift+F6",
            ),
            shown(
                "host show word_field",
                self.tr("&Type the right word"),
                self._in_panel(panel.field.selectAll, panel.field),
                "F8",
            ),
            None,
            self._dictated("move doubtful", self.tr("&Next doubtful word"), "F7"),
            self._add_shown(
                "host show new_word",
                self.tr("Add to the &vocabulary…"),
                window.add_word,
                "Ctrl+D",
                enabled=self._has_voice,
            ),
        ]

    def _voice(self) -> Items:
        window, companions, add = self._window, self._window.companions, self._add_shown
        return [
            add("host show training", self.tr("&Teach Difon your voice…"), companions.teach, "Ctrl+T"),
            add("host show voices", self.tr("&Voices and words…"), companions.manage, "Ctrl+Shift+V"),
            add(
                "host show words", self.tr("&My own words…"), companions.manage_words, enabled=self._has_voice
            ),
            add(
                "host show viewer",
                self.tr("&Look at the sound…"),
                lambda: companions.view(window.corrections.word, window.loop.document.words),
                "Ctrl+L",
            ),
            None,
            self._add(
                "host switch_language",
                self.tr("&Switch language"),
                window.voice.switch_language,
                "Ctrl+Shift+L",
                enabled=self._has_voice,
            ),
        ]

    def _view(self) -> Items:
        add = self._add
        return [
            add(
                "host text_size larger", self.tr("&Larger text"), partial(_scale_text, 1), "Ctrl++", "Ctrl+="
            ),
            add("host text_size smaller", self.tr("&Smaller text"), partial(_scale_text, -1), "Ctrl+-"),
            add("host text_size usual", self.tr("&Usual size"), partial(_scale_text, 0), "Ctrl+0"),
            None,
            self._add_shown(
                "host show numbers",
                self.tr("Put &numbers on the buttons"),
                partial(self._window.dialog_voice.point_at, self._window.page),
                enabled=lambda: self._window.microphone.is_at_hand,
            ),
        ]

    def _help(self) -> Items:
        window, page, add = self._window, self._window.page, self._add_shown
        voiced = partial(add, enabled=self._has_voice)
        search = self._then_answer(partial(page.show_commands, True), page.commands.search)
        return [
            voiced("host show first_steps", self.tr("&First steps"), window.help.show_first_steps),
            voiced("host show practice", self.tr("&Practice"), window.practice.start),
            self._add(
                "host show_commands",
                self.tr("What to sa&y"),
                page.status.commands.click,
                "F1",
                enabled=self._has_voice,
                by_voice=window.show_commands,
            ),
            voiced("host show command_search", self.tr("Find a &command…"), search, "Shift+F1"),
            None,
            add("host show about", self.tr("&About Difon"), window.help.show_about),
        ]

    def _in_panel(self, act: Callable[[], object], control: QWidget) -> Callable[[], None]:
        def show() -> None:
            self._window.page.show_commands(False)
            act()

        return self._then_answer(show, control)

    def _then_answer(self, act: Callable[[], object], control: QWidget) -> Callable[[], None]:
        """An action that leaves the next move to a control, whether that comes by hand or by voice."""

        def run() -> None:
            act()
            control.setFocus(Qt.FocusReason.ShortcutFocusReason)
            self._window.dialog_voice.point_at(control)

        return run


def _fill(menu: QMenu, items: Items) -> QMenu:
    menu.setToolTipsVisible(True)
    for item in items:
        if item is None:
            menu.addSeparator()
        else:
            menu.addAction(item)
    return menu


def _scale_text(step: int) -> None:
    """Step 0 goes back to the usual size."""
    scales = settings.TEXT_SCALE.allowed
    place = (
        scales.index(settings.TEXT_SCALE.get()) + step if step else scales.index(settings.TEXT_SCALE.default)
    )
    if 0 <= place < len(scales):
        settings.TEXT_SCALE.set(scales[place])
        apply_theme()
