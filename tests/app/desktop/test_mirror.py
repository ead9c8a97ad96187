"""What may be erased, against a window system that is only a string."""

from dataclasses import replace

import pytest

from difon.app.desktop.mirror import Mirror
from difon.app.desktop.system import Attention, DesktopError, Failure, System
from difon.app.desktop.typist import Typist
from tests.support.scripted import Desk


class Paper(System):
    sees_focus = True

    def __init__(self):
        self.text, self.now, self.error, self.after_press = "", Attention(window=1), None, list

    def attention(self):
        return self.now

    def write(self, text):
        if self.error:
            raise self.error
        self.text += text

    def press(self, chord, times=1):
        self.text = self.text[:-times]
        self.after_press()


@pytest.fixture
def paper():
    return Paper()


@pytest.fixture
def failures():
    return []


@pytest.fixture
def mirror(qtbot, paper, failures):
    typist = Typist(lambda: paper)
    mirror = Mirror(typist)
    for signal in (typist.failed, mirror.refused):
        signal.connect(lambda failure, text: failures.append((failure, text)))
    with qtbot.waitSignal(mirror.changed):
        typist.start()
        typist.watch(True)
    yield mirror
    typist.close()


@pytest.fixture
def rewrite(qtbot, paper, failures, mirror):
    """Make the document this text, and wait for the text to arrive or a failure to be reported."""

    def rewrite(text):
        known = len(failures)
        mirror.document.replace(0, len(mirror.document.text), text)
        mirror.send()
        qtbot.waitUntil(lambda: paper.text == text or len(failures) > known)

    return rewrite


def test_a_change_in_the_middle_retypes_the_rest(paper, rewrite, failures):
    for text in ("аа", "ааа", "Раз два три", "Раз, две три", "Раз", ""):
        rewrite(text)
    assert not failures


def test_erasing_stops_when_the_focus_moves_meanwhile(paper, rewrite, failures):
    rewrite("а" * 35)
    paper.after_press = lambda: setattr(paper, "now", replace(paper.now, window=2))
    rewrite("б")
    assert (paper.text, failures) == ("а" * 25, [(Failure.FOCUS_MOVED, "б")])


@pytest.mark.parametrize("error", [DesktopError(Failure.NOT_TAKEN), ConnectionError()])
def test_text_that_did_not_arrive_is_handed_back_and_never_erased(paper, rewrite, failures, error):
    rewrite("Раз")
    paper.error = error
    rewrite("Раз два")
    assert failures[0][1] == " два"
    rewrite("Раз дв")
    assert (paper.text, len(failures)) == ("Раз", 2)


@pytest.mark.parametrize(("text", "sees_focus"), [("Раз", False), ("Ра\u0301з", True), ("Р👍", True)])
def test_nothing_is_erased_blindly(paper, rewrite, failures, text, sees_focus):
    paper.sees_focus = sees_focus
    rewrite(text)
    rewrite("Р")
    assert (paper.text, failures) == (text, [(Failure.CANNOT_ERASE, "")])


@pytest.mark.parametrize("sees_focus", [True, False])
def test_an_automatic_sign_is_revised_even_where_nothing_is_erased(
    qtbot, paper, mirror, failures, sees_focus
):
    paper.sees_focus, desk = sees_focus, Desk(settings=["phrases", "punctuation"])
    desk.dictation.document = mirror.document
    for line in ("=Я приду.", "=если успею.", "восклицательный знак", "=Жди меня."):
        desk.say(line)
        mirror.send()
    qtbot.waitUntil(lambda: paper.text == "Я приду, если успею! Жди меня" + "." * sees_focus)
    mirror.send(leaving=True)
    qtbot.waitUntil(lambda: paper.text == "Я приду, если успею! Жди меня.")
    assert not failures
