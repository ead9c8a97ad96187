"""Bringing the pointer to a point with a mouse that can only be pushed, and that the compositor accelerates.

Wayland tells a program where the pointer is only over its own windows. So an invisible one covers the
screens, through XWayland, while the pointer is pushed and watched.
"""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager

from Xlib import X, error
from Xlib.display import Display

from difon.app.desktop.system import DesktopError, Failure, Point

_CLOSE_ENOUGH_PX = 1
_MOST_PUSHES = 30
_HIGHEST_GAIN = 4.0  # assumed at first, so as not to overshoot into a hot corner
_LOWEST_GAIN = 0.1
_MOTION_PATIENCE_S = 0.1
_UNCOVER_S = 0.08
_WITH_ALPHA = 32


def steer(target: Point, push: Callable[[Point], object]) -> None:
    """Raises DesktopError unless the pointer was seen to arrive."""
    with _covered_screens() as locate:
        approach(target, push, locate)
    time.sleep(_UNCOVER_S)


def approach(target: Point, push: Callable[[Point], object], locate: Callable[[], Point]) -> None:
    def pushed(step: Point) -> tuple[Point, float]:
        before = locate()
        push(step)
        deadline = time.monotonic() + _MOTION_PATIENCE_S
        while (after := locate()) == before and time.monotonic() < deadline:
            time.sleep(0.005)
        return after, math.dist(before, after)

    # Until it moves over the cover, the place reported is where it last left a window of XWayland.
    for step in ((4, 4), (-4, -4)) * 3:
        place, moved = pushed(step)
        if moved:
            break
    else:
        raise DesktopError(Failure.POINTER_ASTRAY)
    gain = _HIGHEST_GAIN
    for _ in range(_MOST_PUSHES):
        dx, dy = target[0] - place[0], target[1] - place[1]
        if max(abs(dx), abs(dy)) <= _CLOSE_ENOUGH_PX:
            return
        scale = min(gain, max(abs(dx), abs(dy)))  # a push is at least one count
        step = round(dx / scale), round(dy / scale)
        place, moved = pushed(step)
        gain = max(moved / math.hypot(*step), gain / 2, _LOWEST_GAIN)
    raise DesktopError(Failure.POINTER_ASTRAY)


@contextmanager
def _covered_screens() -> Iterator[Callable[[], Point]]:
    """Gives a function that tells where the pointer is. The cover goes with the connection."""
    try:
        display = Display()
    except (error.DisplayError, error.ConnectionClosedError, error.XauthError, OSError):
        raise DesktopError(Failure.POINTER_ASTRAY) from None
    with closing(display):
        screen = display.screen()
        visual = next(each for each in screen.allowed_depths if each.depth == _WITH_ALPHA).visuals[0]
        cover = screen.root.create_window(
            *(0, 0, screen.width_in_pixels, screen.height_in_pixels, 0, _WITH_ALPHA),
            visual=visual.visual_id,
            colormap=screen.root.create_colormap(visual.visual_id, X.AllocNone),
            background_pixel=0,
            border_pixel=0,
            override_redirect=True,
        )
        cover.map()

        def locate() -> Point:
            pointer = screen.root.query_pointer()
            return pointer.root_x, pointer.root_y

        yield locate
