import threading
from types import SimpleNamespace

import pytest
import soundfile
from PySide6.QtCore import Qt

from difon.app.devices import playback
from difon.app.devices.listener import ListenerState
from difon.app.widgets.banners import Topic
from difon.core.dictation.commands.own import save_own_command
from difon.core.dictation.outcome import Mode
from difon.core.speaker import Speaker
from tests.support.espeak import in_turn
from tests.support.windows import PATIENCE_MS, answer, said, settle


@pytest.fixture
def transcribe(qtbot, script, tmp_path, monkeypatch):
    """Has a window write down a recording in which these lines are said. Gives its count of words."""

    def transcribe(writer, *lines):
        sound, left = in_turn([said("сегодня")] * len(lines), 1.2), list(lines)
        soundfile.write(tmp_path / "note.wav", sound.samples, sound.rate)

        def recognize(_, sound, *arguments, **options):
            script.lines[sound] = left.pop(0)
            return script.recognize(sound, *arguments, **options)

        with monkeypatch.context() as patch:
            patch.setattr(Speaker, "recognize_phrase", recognize)
            with qtbot.waitSignal(writer.window.recording.finished, timeout=PATIENCE_MS) as finished:
                writer.window.recording.start(tmp_path / "note.wav")
        settle()
        return finished.args[0]

    return transcribe


@pytest.fixture
def players(monkeypatch):
    """What was given to the loudspeaker. Each plays as far as a test says."""
    players = []

    def play_blocks(blocks, *, deafening):
        length_s, stopping = sum(block.duration_s for block in blocks), threading.Event()
        player = SimpleNamespace(length_s=length_s, deafening=deafening, position_s=0.0, stopping=stopping)
        player.is_alive = lambda: player.position_s < length_s
        players.append(player)
        return player

    monkeypatch.setattr(playback, "play_blocks", play_blocks)
    return players


def test_progress_is_shown_and_escape_keeps_what_was_written(writer, transcribe):
    shown = []

    def watch(_):
        shown.append(writer.page.banners.label.text())
        if len(shown) == 3:
            writer.window.registry.items["host stop_reading"].trigger()

    writer.window.recording.progressed.connect(watch)
    transcribe(writer, "утро", "день", "вечер", "ночь")
    assert writer.text == "Утро день"
    assert shown[0] == "Writing down “note.wav”…"
    done, total = zip(*(text.rpartition("”: 0:")[2].split(" of 0:") for text in shown[1:]), strict=True)
    assert 0 < int(done[0]) < int(done[1]) < int(total[0]) == int(total[1])
    assert writer.page.banners.text(Topic.RECORDING) == ""


def test_reading_and_typing_meanwhile_do_not_move_the_recording_s_words(writer, transcribe):
    def mend(outcome):
        if writer.text == "Утро день":
            writer.view.select(4, 4)
            writer.view.insertPlainText(",")

    writer.window.loop.happened.connect(mend)
    transcribe(writer, "утро", "день", "вечер", "ночь", "точка")
    assert (writer.text, writer.view.model.selection) == ("Утро, день вечер ночь.", (5, 5))


def test_it_waits_while_the_microphone_is_on_and_loses_no_word_to_sleep(writer, transcribe):
    window, waited = writer.window, []

    def interrupt(text):
        if "waits" in text:
            waited.append(writer.text)
            window.microphone.toggle_sleep()
            window.microphone.turn_off()
        elif writer.text == "Утро" and not waited:
            window.microphone.turn_on()

    window.recording.progressed.connect(interrupt)
    transcribe(writer, "утро", "день", "вечер", "ночь")
    assert (waited, writer.text) == (["Утро день"], "Утро день вечер ночь")


@pytest.mark.parametrize("was_on", [True, False])
def test_the_microphone_is_left_as_it_was(writer, transcribe, was_on):
    microphone = writer.window.microphone
    microphone.turn_on() if was_on else microphone.turn_off()
    transcribe(writer, "утро")
    assert (writer.window.listener.state is not ListenerState.OFF) == was_on


def test_a_change_of_voice_stops_it(writer, transcribe):
    Speaker.create("Иван").close()
    writer.window.loop.drained.connect(lambda: writer.window.voice.open("Иван"), Qt.SingleShotConnection)
    transcribe(writer, "утро", "день", "вечер", "ночь")
    assert (writer.speaker.name, writer.text) == ("Иван", "Утро")


def test_words_said_by_one_voice_do_not_teach_the_next(writer):
    Speaker.create("Иван").close()
    writer.say("сегодня?")
    for name, lessons in (("Иван", []), ("Анна", [("сегодня", None)])):
        writer.window.voice.open(name)
        settle()
        writer.click_word("Сегодня")
        writer.window.corrections.confirm()
        settle()
        assert writer.taught == lessons


def test_it_plays_on_from_a_word_and_the_selection_follows(qtbot, writer, transcribe, players, tmp_path):
    transcribe(writer, "утро", "день", "вечер", "ночь")
    _, day, evening, _ = writer.view.model.timings
    writer.view.select(6, 6)
    writer.press("Shift+F4")
    rest_s = soundfile.info(tmp_path / "note.wav").duration - day.start_s
    assert players[0].length_s == pytest.approx(rest_s, abs=0.2)
    assert (writer.view.selected_text(), writer.panel.isVisible()) == ("день", False)
    players[0].position_s = evening.start_s - day.start_s + 0.1
    qtbot.waitUntil(lambda: writer.view.selected_text() == "вечер")
    writer.press("Esc")
    assert (players[0].stopping.is_set(), writer.view.model.selection) == (True, (15, 15))
    writer.press("Shift+F4")
    assert writer.view.selected_text() == "вечер"
    writer.click_word("день")
    qtbot.waitUntil(players[1].stopping.is_set)
    assert writer.window.corrections.word.text == "день"


def test_playing_starts_and_stops_by_voice_and_is_never_dictated(qtbot, writer, transcribe, players):
    transcribe(writer, "утро", "день")
    writer.window.microphone.turn_on()
    writer.say("прослушать запись")
    assert (writer.view.selected_text(), players[0].deafening) == ("Утро", False)
    writer.say("утро, остановить запись")
    assert (writer.text, players[0].stopping.is_set()) == ("Утро день", True)
    qtbot.waitUntil(lambda: writer.window.loop.mode is Mode.WORDS)


def test_a_recording_needs_no_microphone_and_its_words_are_counted(speaker, launch, room, transcribe):
    room.plugged = False
    writer = launch()
    assert transcribe(writer, "доброе утро всем", "-", "друзья") == 4
    assert writer.text == "Доброе утро всем друзья"


def test_a_broken_recording_is_named(writer, tmp_path):
    (tmp_path / "broken.wav").write_text("no sound")
    writer.window.recording.start(tmp_path / "broken.wav")
    settle()
    assert writer.page.banners.text(Topic.PROBLEM).startswith("“broken.wav” is damaged")
    assert writer.page.banners.text(Topic.RECORDING) == ""


def test_a_recording_asks_nothing_of_the_computer(speaker, launch, transcribe):
    save_own_command(speaker.store, speaker.language, "почта", "{run mail}")
    save_own_command(speaker.store, speaker.language, "отправить", "{key ctrl+enter}")
    writer, requests = launch(), []
    writer.window.registry.trigger = lambda request: requests.append(request) or True
    commands = ("почта", "почта?", "отправить", "сохранить файл", "создать документ", "писать в окно")
    transcribe(writer, "привет", *commands, "точка")
    assert (writer.text, requests) == ("Привет.", [])
    writer.say("почта")
    assert [request.text for request in requests] == ["mail"]


def test_a_recording_is_not_typed_into_another_program(writer, transcribe, monkeypatch):
    desktop = writer.window.desktop
    monkeypatch.setattr("difon.app.desktop.hub.ours_has_focus", lambda: False)
    desktop.elsewhere = True
    desktop.catch_up()
    other = desktop.document
    transcribe(writer, "привет")
    assert (writer.text, other.text, writer.window.loop.document) == ("Привет", "", other)


@pytest.mark.parametrize(("whose", "lessons"), [("Mine", 1), ("Someone else’s", 0)])
def test_nothing_is_learned_from_a_recording_until_it_is_called_ones_own(writer, transcribe, whose, lessons):
    transcribe(writer, "сегодня?")
    for label in ("Cancel", whose):
        writer.window.corrections.confirm()
        settle()
        assert (writer.dialog.windowTitle(), writer.taught) == ("Whose voice?", [])
        answer(writer.window, label)
    assert len(writer.taught) == lessons
    writer.window.corrections.confirm()
    settle()
    assert (writer.dialog, len(writer.taught)) == (None, lessons)
    writer.say("завтра")
    writer.window.corrections.confirm()
    settle()
    assert (writer.dialog, len(writer.taught)) == (None, lessons + 1)
