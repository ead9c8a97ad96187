from types import SimpleNamespace

from PySide6.QtGui import QAccessible

from difon.app.widgets import banners
from difon.app.widgets.banners import Banners, Topic, announce
from difon.app.widgets.dialogs import Choice
from difon.app.widgets.theme import plain_label


def test_a_screen_reader_is_given_the_words_of_a_new_banner_and_no_alert(qtbot, monkeypatch):
    events = []
    monkeypatch.setattr(banners, "QAccessible", SimpleNamespace(updateAccessibility=events.append))
    qtbot.addWidget(shown := Banners())
    for _ in range(2):
        shown.post(Topic.MICROPHONE, "Микрофон отключился.")
    announce(plain_label(""))
    (event,) = events
    assert (event.type(), event.message()) == (QAccessible.Event.Announcement, "Микрофон отключился.")


def test_one_message_shows_at_a_time_and_only_a_question_stays(qtbot, monkeypatch):
    monkeypatch.setattr(banners, "MS_A_LETTER", 0)
    monkeypatch.setitem(banners.PASSING_MS, Topic.PROBLEM, 1)
    qtbot.addWidget(line := Banners())
    line.post(Topic.HINT, "Speak.")
    line.post(Topic.PROBLEM, "It failed.")
    line.post(Topic.QUESTION, "Delete?", [Choice("Yes", lambda: line.clear(Topic.QUESTION))])
    assert line.label.text() == "Delete?"
    line.buttons[0].click()
    assert (line.label.text(), line.buttons) == ("It failed.", [])
    qtbot.waitUntil(lambda: line.label.text() == "Speak.")


def test_a_message_that_counts_keeps_its_button(qtbot):
    qtbot.addWidget(line := Banners())
    pressed = []
    line.post(Topic.RECORDING, "1%", [Choice("Stop", lambda: pressed.append(1))])
    [stop] = line.buttons
    line.post(Topic.RECORDING, "2%", [Choice("Stop", lambda: pressed.append(2))])
    stop.click()
    assert pressed == [2]
