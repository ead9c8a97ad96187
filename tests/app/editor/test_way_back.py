"""A person who has only a switch can open again the conversation that they have closed."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from difon.app.conversation import switch
from difon.app.widgets.banners import Topic
from tests.support.windows import said, settle


@pytest.fixture
def close(writer, monkeypatch):
    monkeypatch.setattr(switch, "STEADYING_MS", 0)

    def close(*, used_switch=True):
        writer.window.conversing.open()
        settle()
        view = writer.window.conversing.view
        if used_switch:
            QTest.keyClick(view, Qt.Key.Key_Space)
        QTest.keyClick(view, Qt.Key.Key_Escape)
        settle()
        assert writer.window.conversing.view is None
        assert (writer.page.banners.topic is Topic.SWITCH) == used_switch

    return close


def test_any_switch_leads_back_and_types_nothing(writer, close):
    writer.speaker.bind(said("суббота"), "Хочу пить")
    window = writer.window.windowHandle()
    for press in (
        lambda: QTest.keyClick(window, Qt.Key.Key_Space),
        lambda: QTest.mouseClick(window, Qt.MouseButton.RightButton),
        lambda: writer.say("Хочу пить"),
    ):
        close()
        writer.say("суббота, Хочу пить?")
        assert writer.window.conversing.view is None
        press()
        settle()
        assert writer.window.conversing.view.isVisible()
        assert (writer.text, QApplication.activePopupWidget()) == ("", None)


def test_the_button_beside_the_message_can_be_clicked(writer, close):
    close()
    [button] = writer.page.banners.buttons
    middle = button.mapTo(writer.window, button.rect().center())
    QTest.mouseClick(writer.window.windowHandle(), Qt.MouseButton.LeftButton, pos=middle)
    settle()
    assert writer.window.conversing.view


@pytest.mark.parametrize("how", ["no switch", "typing", "clicking", "dictating"])
def test_otherwise_a_space_is_a_space(writer, close, how):
    close(used_switch=how != "no switch")
    if how == "typing":
        QTest.keyClick(writer.window.windowHandle(), Qt.Key.Key_Home)
    elif how == "clicking":
        QTest.mouseClick(writer.window.windowHandle(), Qt.MouseButton.LeftButton)
        settle()
    elif how == "dictating":
        writer.say("начать диктовку")
    writer.view.setFocus()
    QTest.keyClick(writer.window.windowHandle(), Qt.Key.Key_Space)
    settle()
    assert (writer.text, writer.window.conversing.view) == (" ", None)
    assert not writer.page.banners.text(Topic.SWITCH)
