"""Difon beyond its own window: other programs, the tray, the hotkey, starting at login."""
