import os
import sqlite3
import stat
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import PurePosixPath, PureWindowsPath

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.store import store_format
from difon.core.store.store import Origin, Store
from difon.core.store.store_audio import pack_sound, unpack_sound
from difon.core.store.store_folder import checked_name, speakers_folder
from difon.core.support.errors import AudioError, SpeakerError
from tests.support.stores import contents, filled_store, hum


@pytest.fixture
def store():
    with Store.create("Анна Петровна", "ru", "standard") as store:
        yield store


def test_a_take_comes_back_as_it_was_given(store):
    spans = (Span("д", 0.01, 0.1), Span("о́", 0.1, 0.2))
    text = "'); DROP TABLE takes; --"
    added = store.add_take(
        hum(1), text, "д\\ом", Origin.CORRECTION, source="a.wav", replaced="том", doubtful=True,
        guessed=np.False_, boundaries=spans,
    )  # fmt: skip
    with Store.open("анна  петровна") as again:
        (take,) = again.takes()
        assert (again.name, again.language, again.profile) == ("Анна Петровна", "ru", "standard")
        assert np.array_equal(again.sound(take.id).samples, hum(1).samples)
    assert take == added
    assert (take.text, take.spoken, take.origin, take.source) == (text, "д\\ом", Origin.CORRECTION, "a.wav")
    assert (take.replaced, take.doubtful, take.guessed, take.boundaries) == ("том", True, False, spans)
    assert take.duration_s == hum(1).duration_s


def test_the_same_sound_is_stored_once(store):
    first = store.add_take(hum(1), "дом", "дом", Origin.FILE)
    assert store.add_take(hum(1), "том", "том", Origin.FILE) == first == store.find_take(hum(1))
    assert store.find_take(Sound(hum(1).samples, 8000)) is None
    assert store.takes() == [first]


def test_an_update_changes_only_what_it_names(store):
    take = store.add_take(hum(1), "дом", "дом", Origin.FILE, doubtful=True)
    changed = store.update_take(take.id, doubtful=False, boundaries=[Span("д", 0, 0.1)])
    assert (changed.text, changed.doubtful, changed.boundaries) == ("дом", False, (Span("д", 0, 0.1),))
    assert store.takes() == [changed]


def test_ids_are_never_reused(store):
    first = store.add_take(hum(1), "дом", "дом", Origin.FILE)
    store.remove_take(first.id)
    assert store.add_take(hum(2), "том", "том", Origin.FILE).id > first.id
    for missing in (first.id, -1, 10**30):
        with pytest.raises(SpeakerError, match="no take"):
            store.remove_take(missing)


def test_words_texts_phrases_and_settings(store):
    assert store.add_words([("замок", "з\\амок"), ("замок", "зам\\ок"), ("я", "я"), ("я", "я")]) == 3
    assert store.remove_words(["замок", "нет"]) == 2
    assert store.own_words() == [("я", "я")]
    letter = store.add_text("Здравствуйте", "письмо\udcff.txt")
    assert store.add_text("Здравствуйте", "копия.txt") == letter
    assert store.texts() == [(letter, "письмо?.txt", "Здравствуйте")]
    store.set_phrase("адрес", "старый")
    store.set_phrase("адрес", "новый")
    assert store.phrases() == {"адрес": "новый"}
    assert store.setting("pause_s", 0.4) == 0.4
    store.set_setting("pause_s", None)
    assert store.setting("pause_s", 0.4) is None


def test_what_is_removed_is_gone_from_the_file(store):
    take = store.add_take(hum(1), "тайна", "т\\айна", Origin.FILE)
    store.add_take(hum(2), "дом", "дом", Origin.FILE)
    store.set_room_sound(hum(3))
    store.add_words([("пароль", "пароль")])
    store.set_phrase("адрес", "улица")
    text = store.add_text("дневник", "")
    secrets = [word.encode() for word in ("тайна", "пароль", "улица", "дневник")]
    secrets += [pack_sound(hum(seed)).data[200:232] for seed in (1, 3)]
    assert all(secret in store.path.read_bytes() for secret in secrets)

    store.remove_take(take.id)
    store.set_room_sound(hum(4))
    store.remove_words(["пароль"])
    store.remove_phrase("адрес")
    store.remove_text(text)
    assert not any(secret in store.path.read_bytes() for secret in secrets)


@pytest.mark.skipif(os.name != "posix", reason="Windows protects the user's folder as a whole")
def test_only_the_owner_can_read_anything(home):
    umask = os.umask(0)
    try:
        with filled_store("anna") as store:
            assert store.model_path.parent.is_dir()
    finally:
        os.umask(umask)
    assert {stat.S_IMODE(path.stat().st_mode) for path in [home, *home.rglob("*")]} == {0o600, 0o700}


def test_a_batch_is_stored_whole_or_not_at_all(store):
    def add_two_and_remove(take_id):
        with store.batch():
            for seed in (1, 2):
                store.add_take(hum(seed), "дом", "дом", Origin.FILE)
            store.remove_take(take_id)

    with pytest.raises(SpeakerError):
        add_two_and_remove(3)
    assert store.takes() == []
    add_two_and_remove(1)
    with Store.open(store.name) as again:
        assert [take.id for take in again.takes()] == [2]


def test_threads_share_a_store(store):
    with ThreadPoolExecutor(4) as pool:
        takes = list(pool.map(lambda n: store.add_take(hum(n), str(n), "а", Origin.FILE), range(20)))
    assert store.takes() == sorted(takes, key=lambda take: take.id)


def test_an_older_file_is_upgraded_whole_or_not_at_all(monkeypatch):
    with filled_store("anna") as store:
        before, path = contents(store), store.path
    step = "ALTER TABLE takes ADD COLUMN mood TEXT"
    monkeypatch.setattr(store_format, "FORMAT_VERSION", store_format.FORMAT_VERSION + 1)
    with monkeypatch.context() as patch:
        patch.setattr(store_format, "_STEPS", (*store_format._STEPS, f"{step}; SELECT * FROM nothing"))
        untouched = path.read_bytes()
        with pytest.raises(SpeakerError):
            Store.open("anna")
        assert path.read_bytes() == untouched
    monkeypatch.setattr(store_format, "_STEPS", (*store_format._STEPS, step))
    with Store.open("anna") as store, closing(sqlite3.connect(path)) as database:
        assert contents(store) == before
        assert database.execute("SELECT DISTINCT mood FROM takes").fetchall() == [(None,)]


@settings(max_examples=60, deadline=None)
@given(
    st.one_of(
        arrays(np.float32, st.integers(1, 50), elements=st.floats(-(2**31), 2**31, width=32)),
        arrays(np.int16, st.integers(1, 50)).map(lambda values: np.float32(values / 2**15)),
        arrays(np.int32, st.integers(1, 50)).map(lambda values: np.float32((values >> 8) / 2**23)),
    ),
    st.integers(8000, 192_000),
)
def test_packing_is_lossless(samples, rate):
    sound = unpack_sound(pack_sound(Sound(samples, rate)))
    assert (sound.rate, sound.samples.dtype) == (rate, np.float32)
    assert np.array_equal(sound.samples, samples)


def test_sound_from_integers_is_smaller_than_its_wav():
    sound = hum(1)
    assert len(pack_sound(sound).data) < 0.7 * 2 * len(sound.samples)


@pytest.mark.parametrize("gain", [1, 0.7], ids=["flac", "floats"])
def test_damaged_sound_is_noticed(gain):
    packed = pack_sound(Sound(hum(1).samples * np.float32(gain), 16000))
    flipped = packed.data[:900] + bytes([packed.data[900] ^ 1]) + packed.data[901:]
    for change in ({"data": flipped}, {"data": b""}, {"rate": 8000}, {"length": 2**40}, {"length": 7}):
        assert unpack_sound(packed._replace(**change)) is None


def test_an_empty_sound_is_refused(store):
    with pytest.raises(AudioError):
        store.add_take(Sound(np.zeros(0, np.float32), 16000), "дом", "дом", Origin.FILE)


@pytest.mark.parametrize(
    "name",
    ["", " ", ".", "..", "../x", "..\\x", "/x", "C:x", "a\0b", "NUL", "com1.txt", "a\u202eb", "я" * 61],
)
def test_a_name_that_is_no_safe_file_name_is_refused(name, tmp_path):
    with pytest.raises(SpeakerError, match="cannot be a speaker's name"):
        Store.create(name, "ru", "standard")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["Әлия", "Иванов И. И.", "50% #1 & 'x'", "a.difon", "😀" * 60])
def test_unusual_names_work(name):
    with Store.create(name, "kk", "classic") as store:
        store.set_setting("a", 1)
    with Store.open(unicodedata.normalize("NFD", name)) as store:
        assert (store.name, store.path.parent) == (name, speakers_folder())


@given(st.text(max_size=12) | st.text("./\\:a ", max_size=6))
def test_an_accepted_name_stays_in_its_folder_on_windows_too(name):
    try:
        file_name = checked_name(name) + ".difon"
    except SpeakerError:
        return
    assert PureWindowsPath(file_name).parts == PurePosixPath(file_name).parts == (file_name,)


def test_a_name_is_taken_in_any_letter_case(store):
    with pytest.raises(SpeakerError, match="already a speaker “Анна Петровна”"):
        Store.create("АННА ПЕТРОВНА", "ru", "standard")
