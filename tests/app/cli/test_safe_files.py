"""No command destroys a file by a slip, misplaces the blame, or obeys what a stranger's file says."""

import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from difon.core.dictation.commands.own import enabled_commands
from difon.core.language.language import load_language
from difon.core.store import store_folder
from difon.core.store.store import Origin, Store
from tests.support.children import Child, needs_fork, obey_permissions
from tests.support.cli import difon
from tests.support.demo import TESTS
from tests.support.documents import docx
from tests.support.stores import filled_store, hum


@pytest.fixture
def backup(tmp_path):
    filled_store("Анна", 1).close()
    assert difon("export", "Анна", tmp_path / "backup").status == 0
    return tmp_path / "backup"


def edit(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


def test_an_export_replaces_only_the_same_speakers(backup):
    with Store.open("Анна") as store:
        store.add_take(hum(7), "да", "да", Origin.FILE)
    assert difon("export", "анна", backup).status == 0
    before = backup.read_bytes()
    filled_store("Борис", 1).close()
    difon("delete", "Анна", "--yes")
    Store.create("Анна", "ru", "standard").close()
    for name, cause in (("Борис", "is the backup of “Анна”"), ("Анна", "with other takes")):
        ran = difon("export", name, backup)
        assert (ran.status, cause in ran.err, "--force" in ran.err) == (1, True, True)
    assert backup.read_bytes() == before
    assert difon("export", "Борис", backup, "--force").status == 0
    assert difon("import", backup).messages[0].startswith("difon: there is already a speaker “Борис”")


def test_a_write_protected_export_needs_force(backup):
    backup.chmod(0o400)
    assert "write-protected" in difon("export", "Анна", backup).err
    assert difon("export", "Анна", backup, "--force").status == 0


def test_an_export_wipes_what_a_killed_one_left(backup):
    script = (
        "import os, sys; from pathlib import Path; from difon.core.store import speakers, store_folder;"
        "store_folder.publish = lambda *_: os._exit(9); speakers.export_speaker('Анна', Path(sys.argv[1]))"
    )
    subprocess.run([sys.executable, "-c", script, backup.with_name("other")], check=False)
    assert len(list(backup.parent.glob(".*.part"))) == 1
    assert difon("export", "Анна", backup).status == 0
    assert {path.name for path in backup.parent.iterdir()} == {"backup", "home"}


@pytest.mark.parametrize("option", ["--textgrid", "--csv", "--plot"])
def test_segment_replaces_only_its_own_kind_of_output(tmp_path, option, qapp):
    other = shutil.copy(TESTS[1].file, tmp_path / "b.flac")
    ran = difon("segment", TESTS[0].file, option, other)
    assert (ran.status, "b.flac: exists and is not" in ran.err) == (1, True)
    assert other.read_bytes() == TESTS[1].file.read_bytes()
    assert [difon("segment", TESTS[0].file, option, tmp_path / "out").status for _ in range(2)] == [0, 0]


def test_imported_phrases_that_act_elsewhere_are_off_until_accepted(backup):
    def enabled():
        with Store.open("гость") as store:
            return set(enabled_commands(store, load_language("ru")))

    for phrase in (("отпр\\авить", "{key ctrl+enter}"), ("почта", "{run mail}"), ("конец", "Всё{точка}")):
        assert difon("phrases", "add", "Анна", *phrase).status == 0
    difon("export", "Анна", backup)
    ran = difon("import", backup, "--name", "гость")
    assert (ran.status, "почта\t{run mail}" in ran.out, "конец" in ran.out) == (0, True, False)
    assert enabled() == {"мой адрес", "конец"}
    assert "почта\t{run mail}\toff until accepted" in difon("phrases", "list", "гость").out
    assert difon("phrases", "accept", "гость", "Отправить", "нет такой").status == 1
    assert enabled() == {"мой адрес", "конец", "отпр\\авить"}
    listed = difon("phrases", "list", "гость", "--json").objects
    assert [row["phrase"] for row in listed if not row["enabled"]] == ["почта"]
    difon("phrases", "add", "гость", "почта", "{run mail}")
    assert len(enabled()) == 4


@pytest.mark.parametrize(
    "meaning",
    ["{удалить весь текст}{сохранить файл}", "{сохранить файл}", "Да{удалить слово}", "{отменить}", "{да}"],
)
def test_an_imported_phrase_that_is_more_than_text_is_off(backup, meaning):
    assert difon("phrases", "add", "Анна", "привет", meaning).status == 0
    assert difon("phrases", "add", "Анна", "стоп", "Да{запятая}конечно{новая строка}").status == 0
    difon("export", "Анна", backup)
    assert f"привет\t{meaning}" in difon("import", backup, "--name", "гость").out
    listed = difon("phrases", "list", "гость", "--json").objects
    assert [row["phrase"] for row in listed if not row["enabled"]] == ["привет"]


@pytest.mark.parametrize(
    "spans",
    ['[["д",NaN,0.2]]', '[["д",0,Infinity]]', '[["д",0.3,0.4],["о́",0.1,0.2]]', '[["д",-1e300,1e300]]'],
)
def test_impossible_boundaries_and_settings_are_ignored(backup, spans, word_list):
    edit(backup, f"UPDATE takes SET boundaries = '{spans}'; UPDATE settings SET value = 'NaN'")
    assert difon("import", backup, "--name", "гость").status == 0
    with Store.open("гость") as store:
        assert (store.takes()[0].boundaries, store.setting("strictness")) == ((), None)
    assert difon("recognize", "гость", TESTS[0].file, "--vocabulary", word_list).status == 0


@pytest.mark.parametrize("value", ["1e999", "-5", "9" * 400])
def test_settings_out_of_range_are_brought_into_it(backup, value):
    edit(backup, f"REPLACE INTO settings VALUES ('strictness', '{value}'), ('pause_s', '{value}')")
    difon("import", backup, "--name", "гость")
    [settings] = difon("settings", "гость", "--json").objects
    assert 0 <= settings["strictness"] <= 1
    assert 0.2 <= settings["pause"] <= 3


def test_an_impossible_stretch_of_a_phrase_is_refused(backup):
    edit(backup, """UPDATE takes SET within = '["", "", 0.1, 1e999]'""")
    assert "is damaged" in difon("import", backup, "--name", "гость").err


def test_a_view_that_never_ends_is_not_read(backup):
    endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT max(i) name FROM n"
    edit(backup, f"DROP TABLE speaker; CREATE VIEW speaker AS {endless}")
    assert "is damaged" in difon("import", backup).err


def without_root(*calls):
    """The status and the first line of each call, in a process that rights apply to."""

    def work(tell):
        obey_permissions()
        for call in calls:
            ran = difon(*call)
            tell(f"{ran.status} {[*ran.messages, *ran.out.splitlines(), ''][0]}")

    return Child(work).finish()


@needs_fork
def test_a_read_only_cache_is_deleted_all_the_same(backup):
    with Store.open("Анна") as store:
        model = store.model_path
    model.write_bytes(b"model")
    model.parent.chmod(0o500)
    assert without_root(["delete", "Анна", "--yes"]) == ["0 Анна is deleted"]
    assert not model.parent.exists()


def test_deleting_says_what_is_left(backup, monkeypatch):
    with Store.open("Анна") as store:
        model = store.model_path
    model.write_bytes(b"model")

    def refuse(path):
        raise PermissionError(13, os.strerror(13))

    monkeypatch.setattr(Path, "rmdir", refuse)  # as for another user's folder
    ran = difon("delete", "Анна", "--yes")
    assert ran.status == 1
    assert f"“Анна” is deleted, but their model in {model.parent} could not be removed" in ran.err
    assert (difon("speakers").out, model.exists()) == ("", False)


@needs_fork
def test_a_read_only_folder_is_blamed_and_its_older_speaker_can_still_be_read(backup):
    folder = store_folder.speakers_folder()
    old = shutil.copyfile(Path(__file__).parents[2] / "fixtures" / "speaker-v1.difon", folder / "Ольга.difon")
    before = old.read_bytes()
    for path in (old, folder):
        path.chmod(0o500)
    imported, deleted, added, listed, exported = without_root(
        ["import", backup, "--name", "гость"],
        ["delete", "Ольга", "--yes"],
        ["phrases", "add", "Ольга", "привет", "Привет!"],
        ["takes", "list", "Ольга"],
        ["export", "Ольга", backup.with_name("Ольга")],
    )
    assert imported.startswith(f"1 difon: {folder}: the file or its folder is read-only")
    assert all("so nothing was changed" in line for line in (deleted, added))
    assert (listed[:7], exported[:19]) == ("0 1\tдва", "0 Ольга is exported")
    assert old.read_bytes() == before


@pytest.mark.skipif(os.name != "posix", reason="Windows has no such file names")
def test_control_characters_are_shown_escaped(anna, tmp_path):
    trap = "a\x1b[2J\x9b\u202e"
    file = shutil.copy(TESTS[0].file, tmp_path / f"{trap}.flac")
    letter = docx(tmp_path / f"{trap}.docx", "<w:p><w:r><w:t>Дорогой друг</w:t></w:r></w:p>")
    outputs = [difon("bind", anna, trap, file).out, difon("learn", anna, letter).out]
    difon("phrases", "add", anna, "привет", trap), difon("words", "add", anna, f"{trap}=зумер")
    outputs += [difon(kind, "list", anna).out for kind in ("phrases", "words", "takes", "texts")]
    outputs.append(difon("learn", anna, tmp_path / trap).err)
    for output in outputs:
        assert "a\\u001b[2J\\u009b\\u202e" in output
        assert output.replace("\n", "").replace("\t", "").isprintable()
    assert outputs[5].endswith("\tДорогой друг\n")
    assert difon("phrases", "list", anna, "--json").objects[0]["meaning"] == trap


@pytest.mark.parametrize(("version", "counts"), [(1, [23, 2, 1, 1]), (2, [15, 9, 1, 2])])
def test_a_released_speaker_opens_whole(shared, tmp_path, version, counts):
    released = shared / "formats" / f"format-{version}.difon"
    copy = shutil.copyfile(released, tmp_path / "old.difon")
    queries = [
        "SELECT takes.id, text, spoken, origin, source, replaced, doubtful, guessed, boundaries, recorded_at,"
        " digest, data FROM takes JOIN sounds ON sounds.id = sound ORDER BY takes.id",
        *(f"SELECT * FROM {table}" for table in ("words", "texts", "phrases")),
    ]

    def records(path):
        with closing(sqlite3.connect(path)) as database:
            return [database.execute(query).fetchall() for query in queries]

    given = records(copy)
    assert list(map(len, given)) == counts
    assert difon("import", copy, "--name", "imported").status == 0
    shutil.copyfile(released, store_folder.speakers_folder() / "upgraded.difon")
    for name, phrases in (("imported", 1), ("upgraded", counts[-1])):  # one of them presses keys
        with Store.open(name) as store:
            assert [bool(take.boundaries) for take in store.takes()] == [row[8] != "[]" for row in given[0]]
            assert all(store.sound(take.id).duration_s > 0 for take in store.takes())
            assert len(enabled_commands(store, load_language("ru"))) == phrases
        assert records(store.path) == given
