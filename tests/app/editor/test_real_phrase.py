"""A phrase through a real X server, sound server and recogniser. Commands are bound to espeak-ng's voice."""

import pytest

from difon.app import settings
from difon.app.devices.listener import ListenerState
from difon.app.window.main import open_window
from difon.core.audio.reading import read_sound
from difon.core.corpus.manifest import read_manifest
from difon.core.results import Recording
from difon.core.speaker import Speaker
from tests.support.espeak import espeak
from tests.support.scenario import run_scenario, speak, wait_until
from tests.support.windows import settle

COMMANDS = ["курсор влево", "вариант два", "отменить"]
PATIENCE_S = 200  # the first run builds the vocabulary's tree and compiles


def dictate_correct_and_undo(recording):
    window = open_window(["--asleep"])
    view, outcomes, states = window.page.view, [], []
    window.loop.problem.connect(print)
    window.loop.happened.connect(outcomes.append)
    try:
        wait_until(lambda: window.loop.ready and window.listener.state is ListenerState.LISTENING, PATIENCE_S)
        window.microphone.turn_on()
        for sound in [read_sound(recording), *map(espeak, COMMANDS)]:
            outcomes.clear()
            speak(sound)
            wait_until(lambda: outcomes, PATIENCE_S)
            settle()
            takes = [take for take in window.voice.speaker.store.takes() if take.within]
            states.append([view.model.text, [[t.within.before, t.text, t.within.after] for t in takes]])
        return states, view.model.words[1].alternatives[1].word
    finally:
        window.shut_down()


@pytest.mark.slow
def test_the_second_word_of_a_real_phrase_is_corrected_by_voice_and_that_is_undone(shared):
    settings.VOCABULARY.set("30k")
    folder = shared / "speech" / "phone"
    with Speaker.create("phone") as speaker:
        rows = read_manifest(folder / "enroll.tsv", speaker.language).rows
        speaker.enroll(Recording(read_sound(row.file), row.text) for row in rows)
        speaker.settings.phrases = True
        for command in COMMANDS:
            for speed in (130, 140, 150):
                speaker.bind(espeak(command, speed=speed), command)
    states, other = run_scenario(
        dictate_correct_and_undo, str(folder / "phrases" / "024.flac"), timeout_s=600
    )
    dictated, _, corrected, undone = states
    assert dictated == undone == ["Для дополнительных параметров", []]
    assert corrected == [f"Для {other} параметров", [["для", other, "параметров"]]]
