import os
import random
import sqlite3
from contextlib import closing

import pytest

from difon.core.store import partners, speakers
from difon.core.store.speakers import (
    SpeakerInfo,
    delete_speaker,
    export_speaker,
    import_speaker,
    list_speakers,
    rename_speaker,
)
from difon.core.store.store import Origin, Store
from difon.core.store.store_audio import pack_sound
from difon.core.support.errors import SpeakerError
from tests.support.stores import contents, filled_store, hum


@pytest.fixture
def anna():
    """The path of a closed speaker with three takes and a cached model."""
    with filled_store("Анна") as store:
        store.model_path.write_bytes(b"model")
        return store.path


def read(name):
    with Store.open(name) as store:
        return contents(store)


def edit(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


def flip_a_bit_of_the_second_take(path):
    data = bytearray(path.read_bytes())
    data[data.index(pack_sound(hum(1, 1)).data[-40:-20])] ^= 1
    path.write_bytes(data)


def test_nobody_is_listed_and_nothing_is_made_at_first(home):
    assert list_speakers() == []
    assert not home.exists()


def can_change_case(folder):
    (folder / "a").touch()
    (folder / "a").rename(folder / "A")
    return "A" in [path.name for path in folder.iterdir()]


@pytest.mark.parametrize("new", ["Аня", "АННА"])
def test_renaming_keeps_takes_and_model(anna, new, tmp_path):
    if new == "АННА" and not can_change_case(tmp_path):
        pytest.skip("this system ignores a change of letter case, as Wine 8 does")
    before = read("Анна")
    rename_speaker("Анна", new)
    assert list_speakers() == [SpeakerInfo(new, "ru", "standard", 3)]
    with Store.open(new) as store:
        assert (contents(store), store.model_path.read_bytes()) == (before, b"model")


def test_renaming_replaces_nobody(anna):
    filled_store("Борис", 1).close()
    with pytest.raises(SpeakerError, match="already"):
        rename_speaker("Анна", "борис")
    assert [info.takes for info in list_speakers()] == [3, 1]


@pytest.mark.skipif(os.name != "posix", reason="Windows does not let an open file be moved")
def test_deleting_overwrites_and_leaves_namesakes_alone(anna, home):
    filled_store("Анна.cache", 1).close()
    with anna.open("rb") as witness:
        delete_speaker("анна")
        assert set(witness.read()) == {0}
    assert {path.name for path in home.rglob("*")} == {"speakers", ".lock", "Анна.cache.difon"}


@pytest.mark.skipif(os.name != "posix", reason="Windows does not let an open file be moved")
def test_a_speaker_renamed_elsewhere_takes_no_more_changes(anna):
    with Store.open("Анна") as store:
        rename_speaker("Анна", "Аня")
        with pytest.raises(SpeakerError, match="renamed or deleted"):
            store.add_words([("да", "да")])


def test_deleting_spares_a_hard_linked_backup(anna, tmp_path):
    before = anna.read_bytes()
    (tmp_path / "backup").hardlink_to(anna)
    delete_speaker("Анна")
    assert (tmp_path / "backup").read_bytes() == before


def test_export_then_import_keeps_everything(anna, tmp_path):
    with Store.open("Анна") as store:
        store.remove_take(3)
    rename_speaker("Анна", "Аня")
    before, backup = read("Аня"), tmp_path / ("копия ?#%.bak" if os.name == "posix" else "копия #%.bak")
    export_speaker("Аня", backup)
    export_speaker("Аня", backup)
    with pytest.raises(SpeakerError, match="already"):
        import_speaker(backup)
    delete_speaker("Аня")
    assert (import_speaker(backup), import_speaker(backup, "Другая")) == ("Аня", "Другая")
    assert read("Аня") == read("Другая") == before
    with Store.open("Аня") as store:
        assert store.add_take(hum(9), "да", "да", Origin.FILE).id == 4


def test_export_replaces_no_other_file(anna, tmp_path):
    letter = tmp_path / "letter.txt"
    letter.write_text("dear")
    for target in (letter, anna, anna.with_stem("Борис"), tmp_path, tmp_path / "no" / "folder"):
        with pytest.raises(SpeakerError):
            export_speaker("Анна", target)
    assert letter.read_text() == "dear"
    assert list_speakers() == [SpeakerInfo("Анна", "ru", "standard", 3)]


def test_a_damaged_speaker_does_not_replace_a_good_backup(anna, tmp_path):
    backup = tmp_path / "backup"
    export_speaker("Анна", backup)
    good = backup.read_bytes()
    flip_a_bit_of_the_second_take(anna)
    with pytest.raises(SpeakerError, match=r"Анна.*damaged"):
        export_speaker("Анна", backup)
    assert backup.read_bytes() == good
    assert {path.name for path in tmp_path.iterdir()} == {"backup", "home"}


def test_an_imported_name_cannot_lead_outside(anna, tmp_path):
    export_speaker("Анна", tmp_path / "backup")
    edit(tmp_path / "backup", "UPDATE speaker SET name = '../../outside'")
    with pytest.raises(SpeakerError, match="cannot be a speaker's name"):
        import_speaker(tmp_path / "backup")


def test_an_import_brings_no_triggers(anna):
    edit(anna, "CREATE TRIGGER trap AFTER INSERT ON words BEGIN DELETE FROM takes; END")
    with Store.open(import_speaker(anna, "copy")) as store:
        store.add_words([("да", "да")])
        assert len(store.takes()) == 3


@pytest.mark.parametrize(
    "script",
    [
        "UPDATE takes SET boundaries = '[1]'",
        "UPDATE takes SET origin = 'dream'",
        "UPDATE words SET written = x'00'",
        "UPDATE sounds SET length = 1e12",
        "DELETE FROM speaker",
        "DROP TABLE words; CREATE VIEW words AS SELECT 1 id, 'a' written, 'a' spoken",
    ],
)
def test_an_import_with_impossible_records_is_refused(anna, script):
    edit(anna, script)
    with pytest.raises(SpeakerError, match="damaged"):
        import_speaker(anna, "copy")
    assert {path.name for path in anna.parent.iterdir()} - {".lock"} == {"Анна.difon", "Анна.cache"}


def test_an_oversized_import_is_refused(anna, monkeypatch):
    monkeypatch.setattr(speakers, "MAX_IMPORT_BYTES", 1000)
    with pytest.raises(SpeakerError, match="over the limit"):
        import_speaker(anna, "copy")


def test_salvage_names_the_lost_take_and_keeps_the_rest(anna):
    flip_a_bit_of_the_second_take(anna)
    losses = []
    import_speaker(anna, "copy", on_loss=losses.append)
    assert losses == ["take 2 (“дом1”) is unreadable"]
    assert [take.id for take in read("copy")["takes"]] == [1, 3]


def test_salvage_reads_a_file_whose_end_is_cut_off():
    with filled_store("Анна", takes=20) as store:
        path = store.path
    path.write_bytes(path.read_bytes()[:-40_000])
    losses = []
    import_speaker(path, "copy", on_loss=losses.append)
    assert losses
    assert 10 <= len(read("copy")["takes"]) < 20


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda path: path.write_bytes(b""), "damaged"),
        (lambda path: path.write_bytes(b"not a database" * 100), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:50_000]), "damaged"),
        (lambda path: edit(path, "PRAGMA application_id = 7"), "not a Difon speaker"),
        (lambda path: edit(path, "PRAGMA user_version = 99"), "newer Difon"),
    ],
)
def test_a_file_that_cannot_be_opened_is_named_and_never_overwritten(anna, spoil, cause):
    filled_store("Борис", 1).close()
    spoil(anna)
    before = anna.read_bytes()
    spoilt, healthy = list_speakers()
    assert (spoilt.name, healthy.problem) == ("Анна", None)
    assert cause in spoilt.problem
    for attempt in (
        lambda: Store.open("Анна"),
        lambda: Store.create("Анна", "ru", "standard"),
        lambda: rename_speaker("Борис", "Анна"),
        lambda: import_speaker(anna.with_stem("Борис"), "Анна"),
        lambda: import_speaker(anna, "copy"),
    ):
        with pytest.raises(SpeakerError, match="Анна"):
            attempt()
    assert anna.read_bytes() == before
    delete_speaker("Анна")
    assert list_speakers() == [healthy]


def test_a_file_damaged_deep_inside_is_not_written_to(anna):
    with closing(sqlite3.connect(anna)) as database:
        (page,) = database.execute("SELECT rootpage FROM sqlite_master WHERE name = 'texts'").fetchone()
    with anna.open("r+b") as file:
        file.seek(8192 * (page - 1))
        file.write(b"\xff" * 100)
    before = anna.read_bytes()
    with Store.open("Анна") as store, pytest.raises(SpeakerError, match="damaged"):
        store.add_take(hum(9), "да", "да", Origin.FILE)
    assert anna.read_bytes() == before


def test_random_damage_gives_a_message_or_the_true_sound(anna):
    whole, true_sounds, refused = anna.read_bytes(), read("Анна")["sounds"], 0
    chance = random.Random(0)
    used = [offset for offset, byte in enumerate(whole) if byte]
    for _ in range(150):
        data = bytearray(whole)
        for offset in chance.sample(used[: chance.choice([300, 3000, len(used)])], 2):
            data[offset] = chance.randrange(256)
        anna.write_bytes(data)
        try:
            assert set(read("Анна")["sounds"]) <= {*true_sounds, None}
        except SpeakerError:
            refused += 1
    assert refused > 30


def test_listing_linked_speakers_opens_each_file_twice_at_most(monkeypatch):
    for name in "abc":
        Store.create(name, "ru", "standard").close()
        partners.add_partner(name, name.upper() + "2", "kk")
    opened, open_briefly = [], partners.open_briefly
    monkeypatch.setattr(partners, "open_briefly", lambda path: opened.append(path) or open_briefly(path))
    linked = {each.name: each.partner for each in list_speakers()}
    assert (linked["a"], linked["C2"], len(opened)) == ("A2", "c", 6)
