"""The commands that stand in for the keyboard and the mouse, and so are in no menu."""

from difon.app.control.dialog_voice import REPLIES
from difon.app.control.numbering import turn_page
from difon.app.window.editor_window import EditorWindow
from difon.app.window.menus import Menus
from difon.core.dictation.outcome import Request, Service

_WHEEL_NOTCHES = 5


def serve_spoken_input(window: EditorWindow, menus: Menus) -> None:
    desktop, serve = window.desktop, window.registry.serve

    def open_menu(request: Request) -> None:
        surface = window.dialog_voice.surface
        if surface is None or (surface.window() is window):
            desktop.come_back()
            menus.open(request.text)

    def scroll(request: Request) -> None:
        direction = 1 if request.text == "down" else -1
        lists = [
            panel.list for panel in (window.floating_commands, window.page.commands) if panel.isVisible()
        ]
        if window.mouse.areas or (desktop.document and window.floating_commands.isHidden()):
            desktop.typist.scroll(direction * _WHEEL_NOTCHES)
        elif window.dialog_voice.surface:
            window.dialog_voice.scroll(direction)
        else:
            turn_page(lists[0] if lists else window.page.view, direction)

    serve(Service.MENU, open_menu)
    serve(Service.SCROLL, scroll)
    serve(Service.HIDE_COMMANDS, lambda _: window.hide_commands())
    serve(Service.MOUSE, window.mouse.obey)
    serve(Service.KEYS, window.keyboard.prepare)
    serve(Service.PRESS_KEY, window.keyboard.press)
    serve(Service.EDIT_ELSEWHERE, lambda request: desktop.edit(request.text, request.count))
    serve(Service.RUN_PROGRAM, lambda request: desktop.run(request.text))
    serve(Service.SWITCH_WINDOW, lambda _: desktop.switch_window())
    serve(Service.WRITE_IN_EDITOR, lambda _: desktop.go_home())
    for reply in REPLIES:
        serve(reply, window.dialog_voice.answer)
