"""`difon toggle`: the hotkey, for desktops that bind their own keys."""

from difon.core.support.errors import DifonError


def toggle() -> None:
    """Switch the microphone of the running Difon on or off."""
    from difon.app.desktop.remote import send

    if not send("toggle"):
        raise DifonError("Difon is not running; open its window with `difon` first")
