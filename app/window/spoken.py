"""The commands that stand in for the keyboard and the mouse, and so are in no menu."""

from difon.app.control.actions import ActionRegistry
from difon.app.control.dialog_voice import REPLIES, DialogVoice
from difon.app.control.grid import SpokenMouse
from difon.app.control.keyboard import SpokenKeyboard
from difon.app.desktop.hub import Desktop
from difon.app.window.command_list import CommandList
from difon.core.dictation.outcome import Request, Service

_WHEEL_NOTCHES = 5


def serve_spoken_input(
    registry: ActionRegistry,
    desktop: Desktop,
    mouse: SpokenMouse,
    keyboard: SpokenKeyboard,
    dialog_voice: DialogVoice,
    commands: CommandList,
) -> None:
    def scroll(request: Request) -> None:
        direction = 1 if request.text == "down" else -1
        if mouse.areas or (desktop.document and commands.floating.isHidden()):
            desktop.typist.scroll(direction * _WHEEL_NOTCHES)
        elif dialog_voice.surface:
            dialog_voice.scroll(direction)
        else:
            commands.scroll(direction)

    serve = registry.serve
    serve(Service.SCROLL, scroll)
    serve(Service.HIDE_COMMANDS, lambda _: commands.hide())
    serve(Service.MOUSE, mouse.obey)
    serve(Service.KEYS, keyboard.prepare)
    serve(Service.PRESS_KEY, keyboard.press)
    serve(Service.EDIT_ELSEWHERE, lambda request: desktop.edit(request.text, request.count))
    serve(Service.RUN_PROGRAM, lambda request: desktop.run(request.text))
    serve(Service.SWITCH_WINDOW, lambda _: desktop.switch_window())
    serve(Service.WRITE_IN_EDITOR, lambda _: desktop.go_home())
    for reply in REPLIES:
        serve(reply, dialog_voice.answer)
