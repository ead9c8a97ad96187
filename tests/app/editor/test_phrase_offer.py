import pytest
from PySide6.QtWidgets import QPushButton

from difon.app.widgets.banners import Topic
from difon.core.store.take import Origin
from tests.support.windows import FILES, LEARNED, press, said, settle


@pytest.mark.parametrize(("label", "phrases"), [("Turn on phrases", True), ("Stay with single words", False)])
def test_phrases_are_offered_once(writer, label, phrases):
    banners, loop = writer.page.banners, writer.window.loop
    assert not banners.text(Topic.PHRASES)
    for word in [word for word in FILES if word not in LEARNED][:14]:
        writer.speaker.store.add_take(said(word), word, word, Origin.PROMPT)
    writer.speaker.prepare = loop.dictation.prepare = lambda *_: None
    loop.prepare()
    settle()
    press(next(button for button in banners.findChildren(QPushButton) if button.text() == label))
    loop.prepare()
    settle()
    assert (banners.text(Topic.PHRASES), loop.dictation.phrases) == ("", phrases)
