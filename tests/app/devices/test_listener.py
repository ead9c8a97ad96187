import os
import subprocess
from pathlib import Path

import pytest
import soundfile

from difon.app.devices import playback
from difon.app.devices.listener import Listener, ListenerState
from difon.app.devices.microphone import input_devices
from difon.core.audio.quality import level_db
from tests.support.espeak import espeak, in_turn
from tests.support.scenario import plug, run_scenario, speak, unplug, wait_until


class Heard:
    """A listener, and all that it has emitted."""

    def __init__(self):
        self.listener = Listener()
        self.words, self.problems, self.recordings, self.in_word = [], [], [], []
        self.listener.utterance.connect(self.words.append)
        self.listener.problem.connect(self.problems.append)
        self.listener.recorded.connect(self.recordings.append)
        self.listener.in_word.connect(self.in_word.append)

    def reach(self, state):
        wait_until(lambda: self.listener.state is state)

    def start(self):
        self.listener.start()
        self.reach(ListenerState.LISTENING)

    def be_in_a_long_word(self):
        path = Path(os.environ["VIRTUAL_MIC_DIR"], "long.wav")
        sound = espeak("маломальная малиновая мелодия", speed=90)
        soundfile.write(path, sound.samples, sound.rate)
        so_far = []
        self.listener.speaking.connect(so_far.append)
        speaking = subprocess.Popen(["virtual-mic", "play", path], stderr=subprocess.DEVNULL)
        wait_until(lambda: so_far and so_far[-1] and so_far[-1].sound.duration_s > 0.6)
        return speaking


def hear_words_but_not_playback():
    heard = Heard()
    heard.start()
    speak(in_turn([espeak("да"), espeak("отпуск")]))
    wait_until(lambda: len(heard.words) == 2)
    playback.play(espeak("молоко"))
    wait_until(lambda: not playback.is_audible())
    speak(in_turn([espeak("электричество")]))
    wait_until(lambda: len(heard.words) >= 3)
    heard.listener.close()
    assert [word.id for word in heard.words] == [1, 2, 3]
    assert heard.in_word == [True, False] * 3
    assert not heard.problems
    return [word.sound.duration_s for word in heard.words]


def test_words_are_heard_and_playback_is_not():
    durations_s = run_scenario(hear_words_but_not_playback, screen=False)
    spoken_s = [espeak(word).duration_s for word in ("да", "отпуск", "электричество")]
    assert durations_s == pytest.approx(spoken_s, abs=0.25)


def push_to_talk_and_record():
    heard = Heard()
    heard.start()
    speaking = heard.be_in_a_long_word()
    heard.listener.stop()
    assert len(heard.words) == 1
    assert heard.listener.state is ListenerState.OFF

    heard.listener.set_device(input_devices()[0])
    heard.listener.record(0.5)
    wait_until(lambda: heard.recordings)
    assert heard.recordings[0].duration_s == pytest.approx(0.5, abs=0.04)
    assert level_db(heard.recordings[0].samples) > -40
    assert heard.listener.state is ListenerState.OFF
    assert len(heard.words) == 1
    speaking.terminate()
    heard.listener.close()


def test_stopping_gives_the_word_at_once_and_recording_gives_raw_sound():
    run_scenario(push_to_talk_and_record, screen=False)


def lose_and_regain_the_microphone():
    unplug()
    heard = Heard()
    heard.listener.start()
    heard.reach(ListenerState.WAITING)
    with pytest.raises(playback.PlaybackError):
        playback.play(espeak("да"))
    plug()
    heard.reach(ListenerState.LISTENING)

    heard.be_in_a_long_word()
    unplug()
    heard.reach(ListenerState.WAITING)
    assert len(heard.words) == 1
    assert heard.words[0].sound.duration_s > 0.3

    retries = []
    heard.listener._arrived.connect(lambda: retries.append(True))
    wait_until(lambda: retries)
    plug()
    heard.reach(ListenerState.LISTENING)
    speak(in_turn([espeak("да")]))
    wait_until(lambda: len(heard.words) == 2)
    heard.listener.close()
    return heard.problems


def test_unplugging_in_mid_word_is_told_once_loses_nothing_and_listening_resumes():
    missing, unplugged = run_scenario(lose_and_regain_the_microphone, screen=False)
    assert "plug" in missing.lower()
    assert "was unplugged" in unplugged


def test_without_portaudio_the_cure_is_named(qtbot, monkeypatch):
    def missing(**_):
        raise OSError("PortAudio library not found")

    monkeypatch.setattr("difon.app.devices.portaudio.library", missing)
    heard = Heard()
    heard.listener.start()
    qtbot.waitUntil(lambda: bool(heard.problems))
    heard.listener.close()
    assert "libportaudio2" in heard.problems[0]
    assert input_devices() == []


def start_before_the_sound_system():
    configuration = Path(os.environ["ALSA_CONFIG_PATH"])
    sound = configuration.rename(configuration.with_suffix(".sound"))
    configuration.write_text("pcm.default {")  # PortAudio cannot start with this
    heard = Heard()
    heard.listener.start()
    heard.reach(ListenerState.WAITING)
    assert input_devices() == []
    with pytest.raises(playback.PlaybackError, match="sound service"):
        playback.play(espeak("да"))

    sound.replace(configuration)
    heard.reach(ListenerState.LISTENING)
    heard.listener.close()
    return heard.problems


def test_a_sound_system_that_fails_to_start_is_told_once_and_waited_for():
    (problem,) = run_scenario(start_before_the_sound_system, screen=False)
    assert "sound service" in problem


def test_a_driver_that_fails_in_any_other_way_does_not_leave_the_listener_starting(qtbot, monkeypatch):
    def garbled(**_):
        raise UnicodeDecodeError("utf-8", b"\xcc", 0, 1, "a device's name")

    monkeypatch.setattr("difon.app.devices.portaudio.library", garbled)
    heard = Heard()
    heard.listener.start()
    qtbot.waitUntil(lambda: heard.listener.state is ListenerState.WAITING, timeout=60_000)
    heard.listener.close()
    assert "cannot be opened" in heard.problems[0]
