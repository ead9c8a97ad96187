import sys

from difon.app.devices import system_voice


def test_text_reaches_the_voice_on_no_command_line_and_never_as_an_order(qtbot, qapp, monkeypatch, tmp_path):
    heard = tmp_path / "heard"
    script = f"import sys; open({str(heard)!r}, 'w').write(ascii((sys.argv[1:], sys.stdin.read())))"
    monkeypatch.setattr(system_voice, "speech_command", lambda _: (sys.executable, "-c", script))
    voice = system_voice.SystemVoice(qapp)
    with qtbot.waitSignal(voice.finished, timeout=60_000):
        voice.say("!-!SET SELF RATE 100", "ru")
    assert heard.read_text() == ascii(([], " !-!SET SELF RATE 100\n"))
