import pytest
import soundfile

from difon.app.widgets.banners import Topic
from difon.core.dictation.commands.own import save_own_command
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
