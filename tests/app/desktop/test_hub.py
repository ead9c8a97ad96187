"""Real windows of other programs under a real X server."""

import shutil
import subprocess
import sys

import numpy as np
import pytest
from PySide6.QtWidgets import QApplication, QWidget

from difon.app import settings
from difon.app.desktop.hub import Desktop
from difon.app.desktop.keys import Button, Chord
from difon.app.devices.listener import Listener, ListenerState
from difon.core.audio.sound import Sound
from difon.core.dictation.text.word import DictatedWord
from difon.core.results import Alternative
from tests.support.espeak import espeak, in_turn
from tests.support.other_program import OtherProgram, caught_up
from tests.support.scenario import run_scenario, run_tool, speak, wait_until

pytestmark = pytest.mark.skipif(
    not all(map(shutil.which, ("xdotool", "xclip", "setxkbmap"))), reason="needs xdotool, xclip and setxkbmap"
)


class Host:
    """As much of a main window as the desktop needs."""

    def __init__(self):
        self.window, self.listener = QWidget(), Listener()
        self.desktop = Desktop(self.listener, self.window)
        self.problems, self.toggles = [], []
        self.desktop.problem.connect(self.problems.append)
        self.desktop.toggle_requested.connect(lambda: self.toggles.append(True))
        self.desktop.elsewhere = True
        self.desktop.start()
        caught_up(self.desktop)

    def write(self, text, *, erase=0):
        document = self.desktop.document
        document.replace(len(document.text) - erase, len(document.text), text)
        document.commit()
        self.desktop.catch_up()

    def press(self, keys):
        self.desktop.press(Chord.parse(keys))

    def end_loan(self):
        """Wait until the clipboard is no longer borrowed for a paste."""
        caught_up(self.desktop)
        wait_until(lambda: self.desktop.typist._system._loan_ends == float("inf"))
        caught_up(self.desktop)

    def expect_problem(self, words):
        assert words in wait_until(lambda: self.problems).pop()


def clipboard(kind="UTF8_STRING"):
    return run_tool("xclip", "-out", "-selection", "clipboard", "-target", kind)


def dictate_under_each_layout():
    from difon.core import Speaker
    from difon.core.dictation.session import Dictation
    from difon.core.results import Recording

    words = ["привет", "запятая", "мир", "точка"]
    speaker = Speaker.create("espeak")
    speaker.enroll(Recording(espeak(word, speed=speed), word) for word in words for speed in (130, 150))
    dictation = Dictation(speaker, vocabulary=["привет", "мир", "дом", "ответ", "море"])
    dictation.prepare()
    other, host = OtherProgram(), Host()

    def dictate(utterance):
        dictation.document = host.desktop.document
        dictation.apply(dictation.hear(utterance).run())
        host.desktop.catch_up()

    host.listener.utterance.connect(dictate)
    host.listener.start()
    wait_until(lambda: host.listener.state is ListenerState.LISTENING)
    for lines, layout in enumerate(["us", "ru", "us,ru"]):
        run_tool("setxkbmap", layout)
        speak(in_turn([espeak(word) for word in words]))
        other.expect("Привет, мир.\n" * lines + "Привет, мир.")
        host.press("enter")
    assert not host.problems
    host.listener.close()
    host.desktop.close()


def test_speech_arrives_exactly_under_every_layout():
    run_scenario(dictate_under_each_layout)


def send_many_words():
    copied = {"text/plain": ("своё", 1), "text/html": ("<b>своё</b>", 1), "image/x-test": ("\0\1\2", 400_000)}
    other, host = OtherProgram(clipboard=copied), Host()
    run_tool("setxkbmap", "ru")
    words = [f"{('сөз', 'Әң', 'word', 'ёж')[number % 4]}{number} " for number in range(200)]
    for word in words:
        host.write(word)
    other.expect("".join(words), 120)
    host.end_loan()
    for kind, (text, times) in copied.items():
        assert clipboard(kind) == text.encode() * times

    run_tool("xclip", "-in", "-selection", "clipboard", given=b"copied later")
    host.press("ctrl+shift+home")
    host.write("вместо")
    other.expect("вместо")
    host.end_loan()
    assert clipboard() == b"copied later"
    assert not host.problems
    host.desktop.close()


def test_200_words_arrive_in_order_and_the_clipboard_is_given_back():
    run_scenario(send_many_words, microphone=False)


def correct_and_move_about():
    first, second, host = OtherProgram(), OtherProgram(), Host()
    host.write("Один два")
    host.write("три", erase=3)
    second.expect("Один три")

    # The focus moves, and a deletion is asked for before the interface has heard of it.
    subprocess.run(["xdotool", "windowactivate", "--sync", str(first.window)], check=True)
    host.write("", erase=3)
    host.expect_problem("Another window")
    assert host.desktop.document.text == ""
    host.write("Другое")
    first.expect("Другое")

    subprocess.run(["xdotool", "key", "Left"], check=True)
    host.write("", erase=2)
    host.expect_problem("left as it is")
    run_tool("xdotool", "mousemove", "--window", first.window, 300, 200, "click", 1)
    wait_until(lambda: host.desktop.document.text == "")

    host.write("!")
    first.expect("Другое!")
    run_tool("xdotool", "key", "Return")
    wait_until(lambda: host.desktop.document.text == "")

    host.desktop.switch_window()
    wait_until(lambda: second.active and host.desktop.document.text)
    assert host.desktop.document.settled == len(host.desktop.document.text)
    host.press("tab")
    second.expect("Один три\t")
    assert first.text == "Другое!\n"

    host.desktop.go_home()
    wait_until(host.window.isActiveWindow)
    assert host.desktop.document is None
    host.desktop.paste("Весь текст\nписьма")
    second.expect("Один три\tВесь текст\nписьма")

    host.desktop.go_elsewhere()
    OtherProgram(read_only=True)
    caught_up(host.desktop)
    host.write("Некуда")
    host.expect_problem("on the clipboard")
    host.end_loan()
    assert clipboard().decode() == "Некуда"
    host.desktop.close()


def test_nothing_is_erased_once_the_cursor_may_have_moved_and_nothing_is_lost():
    run_scenario(correct_and_move_about, microphone=False)


def use_strip_and_hotkey():
    other, host = OtherProgram(), Host()
    host.write("Море")
    alternatives = tuple(Alternative(word, 1.0, 0.5) for word in ("море", "моря"))
    host.desktop.document.remember(
        DictatedWord(1, 0, 4, "Море", "море", Sound(np.zeros(1), 8000), alternatives, True)
    )
    host.desktop.catch_up()
    other.expect("Море")

    def correct(_word, text):
        caught_up(host.desktop)  # for the click to be noticed, should it count as one in the other window
        host.write(text.capitalize(), erase=4)

    host.desktop.word_chosen.connect(correct)
    choice = host.desktop.strip.choices[1]
    assert choice.text() == "2  моря"
    place = choice.mapToGlobal(choice.rect().center())
    run_tool("xdotool", "mousemove", place.x(), place.y(), "click", 1)
    other.expect("Моря")
    assert other.active
    assert QApplication.focusWindow() is None

    assert host.desktop.strip.isHidden()  # no word is in doubt, and the microphone is off

    for count, (layout, d) in enumerate([("us", 40), ("us(dvorak)", 43), ("ru", 40)], 1):
        run_tool("setxkbmap", layout)
        run_tool("xdotool", "key", 50, "sleep", 0.4)  # the test's keyboard takes the layout at its next key
        run_tool("xdotool", "keydown", f"37+64+{d}", "sleep", 1, "keyup", f"{d}+64+37")  # Ctrl+Alt+D, held
        wait_until(lambda: host.toggles)
        assert len(host.toggles) == count
    run_tool(sys.executable, "-m", "difon.app.cli", "toggle")
    assert len(host.toggles) == 4
    assert not host.problems
    host.desktop.set_hotkey("Alt+Tab")
    host.expect_problem("another hotkey")
    host.desktop.close()


def test_the_strip_corrects_without_taking_the_focus_and_the_hotkey_works_under_any_layout():
    run_scenario(use_strip_and_hotkey, microphone=False)


def hold_to_talk():
    other, host, moves = OtherProgram(), Host(), []
    host.desktop.talk_key_moved.connect(moves.append)
    for key, device, code in (("f9", "key", "F9"), (Button.BACK, "mouse", 8)):
        settings.TALK_KEY.set(str(key))
        host.desktop.adopt_talk_key()
        host.write("Раз два")
        caught_up(host.desktop)
        run_tool("xdotool", f"{device}down", code)
        wait_until(lambda: moves)
        host.write("три. ", erase=3)
        wait_until(lambda: other.text.endswith("три. "))
        assert moves == [True]
        run_tool("xdotool", f"{device}up", code)
        wait_until(lambda: moves == [True, False])
        moves.clear()
    assert (other.text, host.problems) == ("Раз три. Раз три. ", [])
    host.desktop.close()


def test_a_held_key_or_button_is_seen_from_another_program_and_does_not_stop_corrections():
    run_scenario(hold_to_talk, microphone=False)
