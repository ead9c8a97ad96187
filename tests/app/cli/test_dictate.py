import signal
import subprocess
import sys

import pytest
import soundfile

from difon.app.cli.transcript import LiveTranscript, Transcript
from difon.core.audio.reading import read_sound
from difon.core.results import Recognition, RecognizedWord
from difon.core.speaker import Speaker
from difon.core.store.speakers import delete_speaker
from difon.core.store.store_folder import speakers_folder
from tests.support.cli import difon
from tests.support.demo import TESTS
from tests.support.espeak import in_turn
from tests.support.scenario import run_scenario, speak
from tests.support.scripted import Desk

WORDS = TESTS[2:]  # after a dozen takes, the first two are near the line between sure and unsure


@pytest.fixture
def recording(tmp_path):
    def record(*rows, name="speech.wav"):
        sound = in_turn([read_sound(row.file) for row in rows], pause_s=0.8)
        soundfile.write(tmp_path / name, sound.samples, sound.rate)
        return tmp_path / name

    return record


def test_words_apart_by_pauses_become_text(anna, word_list, recording):
    file, words = recording(*WORDS[:3]), " ".join(row.text for row in WORDS[:3])
    raw = difon("dictate", anna, file, "--vocabulary", word_list, "--raw")
    assert (raw.status, raw.out, raw.messages) == (0, f"{words}\n", [])
    assert difon("dictate", anna, file, "--vocabulary", word_list).out == f"{words.capitalize()}\n"


def test_a_saved_phrase_is_added_dictated_listed_and_removed(anna, word_list, recording):
    assert difon("phrases", "add", anna, WORDS[1].text, "{запятая}утром{точка}").status == 0
    ran = difon("dictate", anna, recording(*WORDS[:3]), "--vocabulary", word_list)
    assert ran.out == f"{WORDS[0].text.capitalize()}, утром. {WORDS[2].text.capitalize()}\n"
    assert [line["phrase"] for line in difon("phrases", "list", anna, "--json").objects] == [WORDS[1].text]
    assert "удалить слово" in difon("phrases", "list", anna, "--all").out
    assert [difon("phrases", "remove", anna, WORDS[1].text).status for _ in range(2)] == [0, 1]
    assert difon("phrases", "list", anna).out == ""


def test_formats_give_the_times_at_which_the_words_were_said(anna, word_list, recording):
    file = recording(*WORDS[:2])
    json, srt, vtt = (
        difon("dictate", anna, file, "--vocabulary", word_list, "--format", name)
        for name in ("json", "srt", "vtt")
    )
    (result,) = json.objects
    assert result["text"] == f"{WORDS[0].text.capitalize()} {WORDS[1].text}"
    assert [word["word"] for word in result["words"]] == result["text"].split()
    for word, row in zip(result["words"], WORDS, strict=False):
        soundfile.write(alone := file.with_name("word.wav"), *_samples(file, word["start"], word["end"]))
        assert (
            difon("recognize", anna, alone, "--vocabulary", word_list, "--json").objects[0]["word"]
            == row.text
        )
        assert word["unsure"] is False
    start = f"00:00:{result['words'][0]['start']:05.2f}"[:-1]
    assert srt.out.startswith(f"1\n{start.replace('.', ',')}")
    assert vtt.out.startswith(f"WEBVTT\n\n{start}")


def _samples(file, start_s, end_s):
    sound = read_sound(file).cut(start_s - 0.1, end_s + 0.1)
    return sound.samples, sound.rate


def test_unsure_words_are_named(anna, word_list, recording, monkeypatch):
    def hear(self, sound, *_, **__):
        words = [RecognizedWord(word, 0, 0.1, 0.5, word != "морской", ()) for word in ("морской", "лев")]
        return Recognition("морской лев", 0.5, True, (), False, 1.0, tuple(words))

    monkeypatch.setattr(Speaker, "recognize_phrase", hear)
    ran = difon("dictate", anna, recording(WORDS[0]), "--vocabulary", word_list)
    assert (ran.status, ran.out) == (0, "Морской лев\n")
    assert [message.partition(" s: ")[2] for message in ran.messages] == ["unsure of «лев»"]


@pytest.mark.parametrize("meaning", ["{run mail}", "{key ctrl+enter}", "{сохранить файл}"])
def test_a_recording_asks_nothing_of_the_computer(anna, word_list, recording, meaning):
    assert difon("phrases", "add", anna, WORDS[1].text, meaning).status == 0
    ran = difon("dictate", anna, recording(*WORDS[:2]), "--vocabulary", word_list)
    assert ran.out == f"{WORDS[0].text.capitalize()}\n"
    assert f"«{WORDS[1].text}» works only in the window" in ran.err


@pytest.mark.skipif(sys.platform == "win32", reason="Windows does not let an open file be deleted")
def test_a_speaker_who_is_deleted_meanwhile_is_not_called_damaged(anna, word_list, recording, monkeypatch):
    monkeypatch.setattr(Transcript, "update", lambda *_, **__: delete_speaker(anna))
    ran = difon("dictate", anna, recording(*WORDS[:2]), "--vocabulary", word_list)
    assert (ran.status, ran.out) == (1, f"{WORDS[0].text.capitalize()}\n")
    assert ran.messages == ["difon: speaker “Анна” was deleted meanwhile; choose another speaker"]
    assert list(speakers_folder().glob("Анна*")) == []


def test_any_sound_can_stand_for_a_command(anna, tmp_path, recording):
    words = tmp_path / "two.txt"
    words.write_text(f"{WORDS[0].text}\n{WORDS[2].text}", "utf-8")
    assert difon("phrases", "bind", anna, "Вопросительный знак", WORDS[1].file).status == 0
    ran = difon("dictate", anna, recording(*WORDS[:2]), "--vocabulary", words)
    assert ran.out == f"{WORDS[0].text.capitalize()}?\n"


def dictate_into_the_microphone(name, words):
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job's children ignore Ctrl-C
    command = [sys.executable, "-m", "difon.app.cli", "dictate", name, "--vocabulary", words]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"
    ) as process:
        try:
            assert any("listening" in line for line in process.stderr)
            speak(in_turn([read_sound(row.file) for row in WORDS[:2]], pause_s=1.0))
            early = process.stdout.read(len(WORDS[0].text))  # a pipe gets the text after some silence
        finally:
            process.send_signal(signal.SIGINT)
        return early + process.stdout.read(), process.wait()


def test_the_microphone_is_heard_until_ctrl_c(anna, word_list):
    result = run_scenario(dictate_into_the_microphone, anna, str(word_list), screen=False, timeout_s=120)
    assert result == [f"{WORDS[0].text.capitalize()} {WORDS[1].text}\n", 0]


def test_mistakes_get_one_line(anna, word_list, tmp_path):
    for arguments in (
        ["dictate", anna, tmp_path / "missing.wav", "--vocabulary", word_list],
        ["phrases", "add", anna, "адрес", "{полететь}"],
        ["phrases", "bind", anna, "полететь", WORDS[0].file],
    ):
        ran = difon(*arguments)
        assert (ran.status, ran.out, len(ran.messages)) == (1, "", 1)


def test_the_words_before_a_files_damage_are_written(anna, word_list, recording):
    file = recording(*WORDS * 2, name="speech.flac")
    file.write_bytes(file.read_bytes()[: file.stat().st_size * 3 // 4])
    ran = difon("dictate", anna, file, "--vocabulary", word_list, "--raw")
    *cut_word, damage = ran.messages
    assert ran.status == 1
    assert "speech.flac" in damage
    assert all("not understood" in message for message in cut_word)
    assert ran.out.startswith(f"{WORDS[0].text} ")
    assert ran.out.endswith("\n")


@pytest.mark.parametrize("kind", [Transcript, LiveTranscript])
def test_a_long_text_leaves_as_it_grows_and_its_end_can_be_corrected(kind, capsys):
    desk = Desk()
    with kind(desk.dictation) as transcript:
        for said in [*["дом"] * 300, "том", "удалить", "слово", "точка"]:
            desk.say(said)
            transcript.update(everything=False)
        printed = capsys.readouterr().out
        assert printed.count("дом") > 190
        assert len(desk.document.words) < 110
    assert (printed + capsys.readouterr().out).split() == ["Дом", *["дом"] * 298, "дом."]
