"""All that the window can be asked to do, in one place for menus, keys and speech."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QKeySequence

from difon.core.dictation.commands.actions import parse_action
from difon.core.dictation.outcome import Request, Service

Keys = str | QKeySequence.StandardKey


@dataclass(frozen=True)
class _Entry:
    item: QAction
    by_voice: Callable[[], object]
    enabled: Callable[[], bool]
    checked: Callable[[], bool] | None
    shows_window: bool


class ActionRegistry(QObject):
    """An action is named as the languages' files spell it ("host save", "undo"): that gives its phrase."""

    window_needed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._entries: dict[str, _Entry] = {}
        self._servers: dict[Service, Callable[[Request], object]] = {}

    @property
    def items(self) -> dict[str, QAction]:
        return {name: entry.item for name, entry in self._entries.items()}

    def add(
        self,
        name: str,
        text: str,
        run: Callable[[], object],
        *keys: Keys,
        enabled: Callable[[], bool] = lambda: True,
        checked: Callable[[], bool] | None = None,
        shows_window: bool = False,
        by_voice: Callable[[], object] | None = None,
    ) -> QAction:
        """An item for a menu. `by_voice` is for a command that cannot count on a hand to finish the job."""
        parse_action(name)  # raises for a name that no command could have
        item = QAction(text, self)
        item.setShortcuts(_sequences(keys))
        item.triggered.connect(lambda: run())
        if checked:
            item.setCheckable(True)
            item.triggered.connect(self.refresh)
        self._entries[name] = _Entry(item, by_voice or run, enabled, checked, shows_window)
        return item

    def serve(self, service: Service, run: Callable[[Request], object]) -> None:
        """For the commands that stand in for the keyboard and the mouse, and so need no item."""
        self._servers[service] = run

    def knows(self, request: Request) -> bool:
        return request.service in self._servers or _name(request) in self._entries

    def trigger(self, request: Request) -> bool:
        """Do what was said. False if that cannot be done just now."""
        if (entry := self._entries.get(_name(request))) is None:
            if server := self._servers.get(request.service):
                server(request)
            return server is not None
        if not entry.enabled():
            return False
        if entry.shows_window:
            self.window_needed.emit()
        entry.by_voice()
        return True

    def refresh(self) -> None:
        for entry in self._entries.values():
            entry.item.setEnabled(entry.enabled())
            if entry.checked:
                entry.item.setChecked(entry.checked())

    def show_names(self, name_for: Callable[[str], str]) -> None:
        """Each item's tip says how to ask for it by voice."""
        for name, entry in self._entries.items():
            tip = self.tr("Say “{phrase}”").format(phrase=name_for(name))
            is_picture = not entry.item.icon().isNull()
            entry.item.setToolTip(f"{entry.item.iconText()}\n{tip}" if is_picture else tip)


def _name(request: Request) -> str:
    return f"host {request.service} {request.text}".strip()


def _sequences(keys: Sequence[Keys]) -> list[QKeySequence]:
    return [QKeySequence(each) for each in keys]
