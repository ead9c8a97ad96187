"""Crashes, full disks, rivals and damage, through the commands and a real model."""

import random
import shutil
import sqlite3
import stat
import sys
import time
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

from difon.core.audio.reading import read_sound
from difon.core.audio.sound import Sound
from difon.core.results import Recording
from difon.core.speaker import Speaker
from difon.core.store.store import Origin, Store
from difon.core.store.store_format import FORMAT_VERSION, check_structure
from tests.support.children import Child, limit, needs_fork, obey_permissions
from tests.support.cli import difon
from tests.support.demo import ENROLL, LESSONS, LESSONS_LEARNED, TEST, TESTS, write_manifest

FIXTURES = Path(__file__).parents[2] / "fixtures"


def results(name, vocabulary):
    ran = difon("recognize", name, *(row.file for row in TESTS[:3]), "--vocabulary", vocabulary, "--json")
    assert ran.status == 0, ran.err
    return [(found["word"], found["confidence"], found["alternatives"]) for found in ran.objects]


def texts_of(name):
    with Store.open(name) as store:
        return [take.text for take in store.takes()]


@pytest.fixture
def file(anna, home):
    return home / "speakers" / f"{anna}.difon"


@pytest.mark.slow
@needs_fork
def test_a_kill_at_any_moment_loses_no_acknowledged_take(anna, home, tmp_path):
    sounds = {row.text: read_sound(row.file) for row in TESTS[:3]}
    corrected, *enrolled = sounds
    shutil.copytree(home, tmp_path / "before")

    def teach(tell):
        tell("started")
        with Speaker.open(anna) as speaker:
            tell(speaker.correct(sounds[corrected], corrected, "дом").text)
            recordings = [Recording(sounds[text], text) for text in enrolled]
            # Progress on the takes begins once they are stored, so it acknowledges them.
            speaker.enroll(recordings, lambda *_: tell("\n".join(enrolled)))

    def started():
        shutil.rmtree(home)
        shutil.copytree(tmp_path / "before", home)
        child = Child(teach)
        child.next_line()
        return child

    teach(lambda text: None)  # compiles and loads all that the children need
    child, start = started(), time.monotonic()
    assert [child.next_line() for _ in sounds] == list(sounds)
    storing_s = time.monotonic() - start
    child.finish()
    whole_s, chance, stages_met = time.monotonic() - start, random.Random(0), set()
    for turn in range(100):
        # The refit at the end is long and writes once, so it gets only a few of the kills.
        is_thorough = turn % 25 == 0
        child = started()
        time.sleep(chance.uniform(0, whole_s if is_thorough else 1.2 * storing_s))
        acknowledged = child.kill()
        stages_met.add(len(set(acknowledged)))
        with Store.open(anna) as store, closing(sqlite3.connect(store.path)) as database:
            check_structure(database)
            new = {take.text: store.sound(take.id).samples for take in store.takes()[LESSONS_LEARNED:]}
        assert set(acknowledged) <= set(new)
        assert all(np.array_equal(samples, sounds[text].samples) for text, samples in new.items())
        if is_thorough:
            with Speaker.open(anna) as speaker:
                assert speaker.recognize(sounds[corrected], list(sounds)).word == corrected
    assert len(stages_met) > 1


@needs_fork
def test_a_full_disk_gives_a_message_and_harms_nothing(anna, file, word_list):
    before, expected = file.read_bytes(), results(anna, word_list)

    def overfill(tell):
        limit("FSIZE", len(before))
        for call in (["enroll", anna, TEST], ["correct", anna, TESTS[0].file, TESTS[0].text]):
            ran = difon(*call)
            assert (ran.status, ran.out, len(ran.messages)) == (1, "", 1)
            assert "disk is full" in ran.messages[0]

    Child(overfill).finish()
    assert file.read_bytes() == before
    assert results(anna, word_list) == expected


@needs_fork
@pytest.mark.parametrize("file_mode", [0o600, 0o400])
def test_a_read_only_speaker_recognises_and_refuses_changes(anna, file, word_list, tmp_path, file_mode):
    before, expected = file.read_bytes(), results(anna, word_list)
    shutil.rmtree(file.with_suffix(".cache"))

    def use(tell):
        obey_permissions()
        assert results(anna, word_list) == expected
        assert difon("export", anna, tmp_path / "backup").status == 0
        for call in (
            ["correct", anna, TESTS[0].file, TESTS[0].text],
            ["words", "add", anna, "куздра"],
            ["enroll", "new", ENROLL],
            ["import", tmp_path / "backup", "--name", "new"],
            ["rename", anna, "new"],
            ["delete", anna, "--yes"],
        ):
            ran = difon(*call)
            assert (ran.status, len(ran.messages)) == (1, 1), call
            assert "read-only" in ran.messages[0]

    file.chmod(file_mode)
    file.parent.chmod(0o500)
    try:
        Child(use).finish()
    finally:
        file.parent.chmod(0o700)
    assert file.read_bytes() == before


@needs_fork
def test_two_processes_enrol_one_new_speaker_at_once(tmp_path, word_list):
    def enrolling(rows):
        manifest = write_manifest(tmp_path / f"{rows[0].text}.tsv", [(row.file, row.text) for row in rows])
        return Child(lambda tell: tell(difon("enroll", "anna", manifest).status))

    children = [enrolling(LESSONS[:8]), enrolling(LESSONS[4:12])]
    assert [child.finish() for child in children] == [["0"], ["0"]]
    assert sorted(texts_of("anna")) == sorted(row.text for row in LESSONS[:12])
    assert [word for word, _, _ in results("anna", word_list)] == [row.text for row in TESTS[:3]]


def spoil(path):
    data = bytearray(path.read_bytes())
    data[len(data) // 2] ^= 0xFF
    path.write_bytes(data)
    return bytes(data)


def test_damaged_caches_are_rebuilt(anna, file, tmp_path, monkeypatch):
    expected = results(anna, "30k")
    cache = tmp_path / "cache"
    monkeypatch.setenv("DIFON_CACHE", str(cache))
    assert results(anna, "30k") == expected
    cache = shutil.copytree(cache, tmp_path / "copy")  # the first may still be mapped
    monkeypatch.setenv("DIFON_CACHE", str(cache))
    caches = [*cache.glob("tree*.arrays"), *file.with_suffix(".cache").glob("*.arrays")]
    assert len(caches) >= 2
    spoilt = {path: spoil(path) for path in caches}
    assert results(anna, "30k") == expected
    assert all(path.read_bytes() != data for path, data in spoilt.items())


def test_a_damaged_take_costs_only_itself(anna, file, word_list):
    with closing(sqlite3.connect(file)) as database, database:
        database.execute("UPDATE sounds SET data = substr(data, 1, 500) WHERE id = 3")
    shutil.rmtree(file.with_suffix(".cache"))
    assert [word for word, _, _ in results(anna, word_list)] == [row.text for row in TESTS[:3]]
    ran = difon("import", file, "--salvage", "--name", "saved")
    assert (ran.status, len(texts_of("saved"))) == (1, LESSONS_LEARNED - 1)
    assert f"take 3 (“{LESSONS[2].text}”)" in ran.messages[0]


@pytest.mark.parametrize(("offset", "cause"), [(0, "damaged"), (60, "newer Difon")])
def test_an_unreadable_speaker_is_named_and_left_alone(anna, file, offset, cause):
    Store.create("Борис", "ru", "standard").close()
    with file.open("r+b") as opened:
        opened.seek(offset)  # SQLite's signature, or the format version
        opened.write(b"\0\0\0\x63")
    before = file.read_bytes()
    for call in (["speakers"], ["enroll", anna, ENROLL], ["recognize", anna, TESTS[0].file]):
        ran = difon(*call)
        (message,) = ran.messages
        assert ran.status == 1
        assert anna in message
        assert cause in message
    assert [speaker["name"] for speaker in difon("speakers", "--json").objects] == ["Борис"]
    assert file.read_bytes() == before


def test_export_then_import_gives_identical_results(anna, tmp_path, home):
    difon("correct", anna, TESTS[0].file, TESTS[0].text, "--instead-of", "воскресение")
    difon("bind", anna, "☺", TESTS[5].file)
    difon("words", "add", anna, "фторник")
    difon("settings", anna, "--strictness", "0.3")
    expected = results(anna, "30k")
    assert difon("export", anna, tmp_path / "копия").status == 0
    if sys.platform != "win32":
        personal = [tmp_path / "копия", *(home / "speakers").rglob("*")]
        assert {stat.S_IMODE(path.stat().st_mode) for path in personal} == {0o600, 0o700}
    assert difon("delete", anna, "--yes").status == 0
    assert {path.name for path in home.rglob("*")} - {".lock"} == {"speakers"}
    assert difon("import", tmp_path / "копия").status == 0
    assert results(anna, "30k") == expected


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_file_of_each_format_version_still_works(version, home, word_list):
    fixture = FIXTURES / f"speaker-v{version}.difon"
    (home / "speakers").mkdir(parents=True)
    shutil.copy(fixture, home / "speakers" / "opened.difon")
    assert difon("import", fixture).out == "Ольга is imported\n"
    for name in ("opened", "Ольга"):
        with Store.open(name) as store:
            takes = store.takes()
            assert [(take.id, take.text, take.origin, take.replaced) for take in takes] == [
                (1, "два", Origin.FILE, None),
                (3, "три", Origin.CORRECTION, "при"),
                (4, "5", Origin.TEMPLATE, None),
            ]
            assert [span.label for span in takes[0].boundaries] == ["д", "в", "а́"]
            assert all(isinstance(store.sound(take.id), Sound) for take in takes)
            assert (takes[1].within and takes[1].within.start_s) == (0.05 if version > 1 else None)
            assert store.room_sound().rate == 8000
            assert store.own_words() == [("Microsoft", "майкрос\\офт")]
            assert store.texts() == [(1, "письмо.txt", "Мама мыла раму.")]
            assert store.phrases() == {"мой адрес": "улица Абая, 1"}
        assert difon("settings", name, "--json").objects[0]["strictness"] == 0.4
        assert results(name, word_list)[0][2][0]["word"] == TESTS[0].text


@needs_fork
def test_no_command_opens_a_socket(word_list, tmp_path):
    def work(tell):
        sys.addaudithook(lambda event, _: event.startswith("socket.") and tell(event))
        for call in (
            ["enroll", "anna", ENROLL, "--first", 3],
            ["words", "add", "anna", "куздра", "--paradigm"],
            ["recognize", "anna", TESTS[0].file, "--vocabulary", word_list],
            ["dictate", "anna", TESTS[0].file, "--vocabulary", word_list],
            ["export", "anna", tmp_path / "backup"],
        ):
            assert difon(*call).status == 0, call

    assert Child(work).finish() == []
