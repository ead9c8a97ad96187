"""`difon shortcut`: an icon to start Difon by."""

from typing import Annotated

import typer

from difon.app.desktop.shortcut import add_shortcuts, remove_shortcuts


def shortcut(remove: Annotated[bool, typer.Option("--remove", help="Take it out again.")] = False) -> None:
    """Put Difon in the menu of programs, and on Windows on the desktop too."""
    for path in remove_shortcuts() if remove else add_shortcuts():
        print(f"{'removed' if remove else 'wrote'} {path}")
