"""Drafts while a phrase is spoken, and recognition during its pause."""

import threading
from dataclasses import replace

import pytest

from difon.app.widgets.banners import Topic
from difon.core.dictation.text.document import Document
from difon.core.results import MicrophoneNews
from difon.core.speaker import Speaker
from difon.core.support.cancellation import stop_signal
from tests.support.windows import settle


@pytest.fixture
def heard(writer, monkeypatch):
    """What the recogniser was asked, with phrases on."""
    asked = []

    def recognize_phrase(_, sound, *arguments, draft=False, **options):
        asked.append((writer.script.lines.get(sound), draft))
        return writer.script.recognize(sound, *arguments, **options)

    monkeypatch.setattr(Speaker, "recognize_phrase", recognize_phrase)
    writer.speaker.settings.phrases = True
    return asked


def emit(signal, *values):
    for value in values:
        signal.emit(value)
    settle()


def test_a_draft_follows_the_voice_and_the_final_text_replaces_it(writer, heard):
    listener, line = writer.window.listener, writer.script.utterance
    writer.say("привет")
    emit(listener.speaking, line("до"), line("доро"), line("дорогой"))
    assert (writer.view.draft, writer.text) == (" дорогой", "Привет")
    assert heard[1:] == [("до", True), ("дорогой", True)]
    assert writer.view.document().firstBlock().layout().preeditAreaText() == " дорогой"
    writer.say("дорогой друг")
    assert (writer.view.draft, writer.text) == ("", "Привет дорогой друг")


def test_encoding_ahead_holds_up_no_draft_and_stops_at_the_pause(writer, heard, monkeypatch, qtbot):
    started, stopped = threading.Event(), []

    def encode_ahead(*_):
        started.set()
        stopped.append(stop_signal.get().wait(60))

    monkeypatch.setattr(Speaker, "encode_ahead", encode_ahead)
    for so_far in ("Дом", "Домой"):
        writer.window.listener.speaking.emit(writer.script.utterance(so_far.lower()))
        qtbot.waitUntil(
            lambda so_far=so_far: writer.view.draft == so_far and started.is_set(), timeout=60_000
        )
    emit(writer.window.listener.paused, writer.script.utterance("домой"))
    assert stopped == [True]


def test_a_draft_goes_when_the_sound_was_no_speech_or_the_person_types(writer, heard):
    emit(writer.window.listener.speaking, writer.script.utterance("шум"))
    assert writer.view.draft == "Шум"
    emit(writer.window.listener.speaking, None)
    assert (writer.view.draft, writer.view.model.can_undo) == ("", False)
    emit(writer.window.listener.speaking, writer.script.utterance("дом"))
    writer.press("A")
    assert (writer.view.draft, writer.text) == ("", "a")


@pytest.mark.parametrize("place", [0, 3, 7])
@pytest.mark.parametrize("change", ["insertPlainText", "load"])
def test_a_draft_leaves_no_trace_in_a_paragraph_that_is_split_or_replaced(writer, place, change):
    view = writer.view
    view.load("Раз два\nТри")
    view.select(place, place)
    view.show_draft(" шум")
    getattr(view, change)("а\nб\n")
    blocks = map(view.document().findBlockByNumber, range(view.blockCount()))
    assert (view.draft, {block.layout().preeditAreaText() for block in blocks}) == ("", {""})


def test_another_program_gets_no_draft(writer, heard):
    writer.window.loop.write_into(elsewhere := Document())
    emit(writer.window.listener.speaking, writer.script.utterance("дом"))
    assert (writer.view.draft, elsewhere.text) == ("", "")


@pytest.mark.parametrize("waits", [True, False], ids=["done in the pause", "still running"])
def test_the_result_from_the_pause_is_written_with_no_second_recognition(writer, heard, waits):
    listener, early = writer.window.listener, writer.script.utterance("дом")
    listener.paused.emit(early)
    if waits:
        settle()
        assert writer.text == ""
    listener.utterance.emit(replace(writer.script.utterance("дом"), early=early.sound))
    listener.speaking.emit(None)
    emit(listener.paused, None)
    assert (writer.text, heard) == ("Дом", [("дом", False)])


def test_the_result_from_the_pause_is_dropped_when_the_speech_goes_on(writer, heard):
    emit(writer.window.listener.paused, writer.script.utterance("удалить слово"))
    emit(writer.window.listener.paused, None)
    writer.say("удалить слово нельзя")
    assert writer.text == "Удалить слово нельзя"


def test_news_of_the_microphone_is_shown_even_from_a_result_that_is_dropped(writer, monkeypatch):
    def recognize(_, *arguments, **options):
        return replace(writer.script.recognize(*arguments, **options), microphone=MicrophoneNews.CLIPPING)

    monkeypatch.setattr(Speaker, "recognize_phrase", recognize)
    emit(writer.window.listener.paused, writer.script.utterance("дом"))
    emit(writer.window.listener.paused, None)
    assert (writer.text, "too loud" in writer.page.banners.text(Topic.SOUND)) == ("", True)
