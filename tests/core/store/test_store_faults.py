"""The speaker's file under kills, full disks and rivals."""

import signal
import sqlite3
import sys
from itertools import count

import numpy as np
import pytest

from difon.core.store import store_folder
from difon.core.store.speakers import delete_speaker, export_speaker, import_speaker, list_speakers
from difon.core.store.store import Origin, Store
from difon.core.store.store_folder import journal_of
from difon.core.support.errors import SpeakerError
from tests.support.children import Child, limit, needs_fork
from tests.support.stores import contents, filled_store, hum

pytestmark = needs_fork


def before_each_step(work, action):
    """A child that does `work`, and `action(number, tell)` before each SQL statement and change of a file."""

    def traced_work(tell):
        numbers, connect = count(), sqlite3.connect

        def step(*_):
            action(next(numbers), tell)

        def traced(*arguments, **options):
            database = connect(*arguments, **options)
            database.set_trace_callback(step)
            return database

        sqlite3.connect = traced
        sys.addaudithook(lambda event, _: event in ("os.rename", "os.remove") and step())
        work()

    return Child(traced_work)


def kills_inside(work):
    """Let `work` finish once, then kill it at ten steps, first to last. Yields whether it was killed."""
    steps = len(before_each_step(work, lambda number, tell: tell(number)).finish())
    yield False
    for chosen in sorted({round(step) for step in np.linspace(0, steps - 1, 10)}):

        def stop(number, tell, chosen=chosen):
            if number == chosen:
                tell("stopped inside")
                signal.pause()

        child = before_each_step(work, stop)
        assert child.next_line() == "stopped inside"
        child.kill()
        yield True


def test_a_kill_inside_a_transaction_loses_no_earlier_take_and_leaves_no_part_of_its_own():
    with filled_store("anna") as store:
        before, takes, journal = contents(store), len(store.takes()), journal_of(store.path)

    def add_a_take():
        with Store.open("anna") as store:
            store.add_take(hum(9, 0.1), "нет", "нет", Origin.FILE)

    with_a_journal = 0
    for _ in kills_inside(add_a_take):
        with_a_journal += journal.exists()
        with Store.open("anna") as store:
            for take in store.takes()[takes:]:
                assert np.array_equal(store.sound(take.id).samples, hum(9, 0.1).samples)
                store.remove_take(take.id)
            assert contents(store) == before
    assert with_a_journal > 0


def test_a_kill_inside_an_import_leaves_all_or_nothing(tmp_path, home):
    with filled_store("anna") as store:
        whole = contents(store)
    export_speaker("anna", backup := tmp_path / "backup")
    delete_speaker("anna")
    scratch, outcomes, draft_sizes = home / "speakers" / ".scratch", set(), set()
    for is_killed in kills_inside(lambda: import_speaker(backup)):
        if scratch.exists():
            draft_sizes.add(scratch.stat().st_size)
        names = tuple(info.name for info in list_speakers())
        outcomes.add((is_killed, names))
        if not names:
            import_speaker(backup)  # the dead process holds no lock, and its draft is not in the way
        with Store.open("anna") as store:
            assert contents(store) == whole
        delete_speaker("anna")
        assert {path.name for path in scratch.parent.iterdir()} <= {".lock"}
    assert outcomes == {(False, ("anna",)), (True, ()), (True, ("anna",))}
    assert len(draft_sizes) >= 3  # the kills found the draft empty, half copied and whole


def test_a_kill_inside_a_deletion_leaves_all_or_nothing(home):
    with filled_store("anna") as store:
        whole = contents(store)
    outcomes = set()
    for is_killed in kills_inside(lambda: delete_speaker("anna")):
        names = tuple(info.name for info in list_speakers())
        outcomes.add((is_killed, names))
        with Store.open("anna") if names else filled_store("anna") as store:
            assert not names or contents(store) == whole
            whole = contents(store)
        Store.create("other", "ru", "standard").close()
        delete_speaker("other")
        assert {path.name for path in (home / "speakers").iterdir()} <= {".lock", "anna.difon"}
    assert outcomes == {(False, ()), (True, ()), (True, ("anna",))}


def test_a_folder_that_another_program_holds_is_said_to_be_in_use(monkeypatch):
    monkeypatch.setattr(store_folder, "WAIT_S", 0)
    with store_folder.locked_folder(), pytest.raises(SpeakerError, match="in use by another program"):
        Store.create("anna", "ru", "standard")
    Store.create("anna", "ru", "standard").close()


@pytest.mark.parametrize("room_bytes", [0, 4000, 60_000, 140_000])
def test_a_full_disk_harms_nothing(room_bytes, tmp_path):
    with filled_store("anna") as store:
        before = contents(store)
    export_speaker("anna", backup := tmp_path / "backup")
    exported = backup.read_bytes()

    def add_a_take():
        with Store.open("anna") as store:
            store.add_take(hum(9, 5), "да", "да", Origin.FILE)

    def overfill(tell):
        limit("FSIZE", room_bytes)
        for attempt in (
            add_a_take,
            lambda: export_speaker("anna", backup),
            lambda: import_speaker(backup, "b"),
        ):
            with pytest.raises(SpeakerError, match="disk is full"):
                attempt()

    assert len(exported) > room_bytes
    Child(overfill).finish()
    with Store.open("anna") as store:
        assert contents(store) == before
    assert backup.read_bytes() == exported
    assert [info.name for info in list_speakers()] == ["anna"]


def test_of_rivals_for_one_name_exactly_one_gets_it():
    def create(tell):
        try:
            Store.create("anna", "ru", "standard").close()
            tell("made it")
        except SpeakerError as error:
            tell(error)

    answers = sorted(line for child in [Child(create) for _ in range(4)] for line in child.finish())
    assert answers == ["made it", *["there is already a speaker “anna”; choose another name"] * 3]
