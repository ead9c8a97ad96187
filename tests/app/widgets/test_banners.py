from types import SimpleNamespace

from PySide6.QtGui import QAccessible

from difon.app.widgets import banners
from difon.app.widgets.banners import Banners, Topic, announce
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
