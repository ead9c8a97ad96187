"""What the mouse and the keys do on the timeline."""

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QWheelEvent

from difon.app.viewer.plots import TIERS, Track
from difon.app.viewer.timeline import Timeline
from difon.app.widgets.theme import em
from difon.core.audio.spans import Span

NUDGE_S = 0.005

Key, Modifier = Qt.Key, Qt.KeyboardModifier


class Gestures(QObject):
    play_asked = Signal()

    def __init__(self, timeline: Timeline) -> None:
        super().__init__(timeline)
        self._timeline = timeline
        self._pressed: QPointF | None = None
        self._boundary: int | None = None
        self._dragged = False
        timeline.setMouseTracking(True)
        timeline.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            return self._press_key(event)
        if isinstance(event, QWheelEvent):
            self._turn_wheel(event)
        elif isinstance(event, QMouseEvent) and self._timeline.tracks:
            self._use_mouse(event)
        return False

    def _press_key(self, event: QKeyEvent) -> bool:
        timeline, key, held = self._timeline, event.key(), event.modifiers()
        if key in (Key.Key_Left, Key.Key_Right):
            direction = 1 if key == Key.Key_Right else -1
            if held & Modifier.ControlModifier:
                self._nudge(direction, at_end=bool(held & Modifier.ShiftModifier))
            else:
                timeline.step(direction, extend=bool(held & Modifier.ShiftModifier))
        elif key in (Key.Key_Up, Key.Key_Down):
            timeline.step_tier(1 if key == Key.Key_Down else -1)
        elif key in (Key.Key_PageUp, Key.Key_PageDown):
            timeline.scroll_by(0.8 if key == Key.Key_PageDown else -0.8)
        elif key in (Key.Key_Home, Key.Key_End):
            width_s = timeline.end_s - timeline.start_s
            start_s = timeline.duration_s - width_s if key == Key.Key_End else 0.0
            timeline.set_view(start_s, start_s + width_s)
        elif key in (Key.Key_Plus, Key.Key_Equal, Key.Key_Minus):
            timeline.zoom(0.5 if key == Key.Key_Minus else 2)
        elif key in (Key.Key_Space, Key.Key_Return, Key.Key_Enter):
            self.play_asked.emit()
        elif key == Key.Key_Escape and timeline.selection is not None:
            timeline.select(None)
        else:
            return False
        return True

    def _nudge(self, direction: int, *, at_end: bool) -> None:
        timeline = self._timeline
        if timeline.tier == Track.PHONES and (number := timeline.selected_number()) is not None:
            phone = timeline.spans(Track.PHONES)[number]
            timeline.move_boundary(
                number + at_end, (phone.end_s if at_end else phone.start_s) + direction * NUDGE_S
            )

    def _turn_wheel(self, event: QWheelEvent) -> None:
        turn = event.angleDelta()
        notches = (turn.x() if abs(turn.x()) > abs(turn.y()) else turn.y()) / 120
        if event.modifiers() & Modifier.ControlModifier:
            self._timeline.zoom(1.4**notches, self._time_s(event.position()))
        else:
            self._timeline.scroll_by(-0.1 * notches)

    def _use_mouse(self, event: QMouseEvent) -> None:
        point, kind = event.position(), event.type()
        if kind == QEvent.Type.MouseMove:
            self._move(point)
        elif event.button() != Qt.MouseButton.LeftButton:
            return
        elif kind == QEvent.Type.MouseButtonPress:
            self._pressed, self._boundary, self._dragged = point, self._boundary_near(point), False
        elif kind == QEvent.Type.MouseButtonDblClick:
            self.play_asked.emit()
        elif kind == QEvent.Type.MouseButtonRelease and self._pressed is not None:
            if not self._dragged:
                self._timeline.select_at(self._time_s(point), self._tier_at(point))
            self._pressed = None

    def _move(self, point: QPointF) -> None:
        if self._pressed is None:
            near = self._boundary_near(point) is not None
            self._timeline.setCursor(Qt.CursorShape.SplitHCursor if near else Qt.CursorShape.ArrowCursor)
            return
        # An unsteady hand's click is not a drag.
        self._dragged |= abs(point.x() - self._pressed.x()) > em(0.3)
        if self._dragged and self._boundary is not None:
            self._timeline.move_boundary(self._boundary, self._time_s(point))
        elif self._dragged:
            self._timeline.select(Span("", *sorted((self._time_s(self._pressed), self._time_s(point)))))

    def _time_s(self, point: QPointF) -> float:
        timeline = self._timeline
        return min(max(timeline.ruler.time_s(point.x()), timeline.start_s), timeline.end_s)

    def _tier_at(self, point: QPointF) -> Track:
        timeline = self._timeline
        under = (tier for tier in TIERS if tier in timeline.tracks and timeline.area(tier).contains(point))
        return next(under, timeline.tier)

    def _boundary_near(self, point: QPointF) -> int | None:
        timeline = self._timeline
        if not (timeline.editable and (phones := timeline.spans(Track.PHONES))):
            return None
        edges_s = [*(phone.start_s for phone in phones), phones[-1].end_s]
        gap, nearest = min(
            (abs(timeline.ruler.x(edge) - point.x()), number) for number, edge in enumerate(edges_s)
        )
        return nearest if gap <= em(0.4) else None
