"""The speaker's file under kills, full disks and rivals."""

import random
import time

import numpy as np
import pytest

from difon.core.store.speakers import delete_speaker, export_speaker, import_speaker, list_speakers
from difon.core.store.store import Origin, Store
from difon.core.store.store_folder import journal_of
from difon.core.support.errors import SpeakerError
from tests.support.children import Child, limit, needs_fork
from tests.support.stores import contents, filled_store, hum

pytestmark = needs_fork


def test_a_kill_inside_a_transaction_loses_no_acknowledged_take():
    """Writing is all that the child does, and the kill is aimed at a moment when its journal exists."""
    Store.create("anna", "ru", "standard").close()
    with Store.open("anna") as store:
        journal = journal_of(store.path)
    chance, acknowledged, cut_short = random.Random(0), set(), 0
    for turn in range(40):

        def write(tell, start=1000 * turn):
            with Store.open("anna") as store:
                for seed in range(start, start + 1000):
                    tell(store.add_take(hum(seed, 0.1), str(seed), "да", Origin.FILE).text)

        child = Child(write)
        acknowledged.add(child.next_line())
        deadline = time.monotonic() + 1
        while not journal.exists() and time.monotonic() < deadline:
            time.sleep(0.0001)
        time.sleep(chance.uniform(0, 0.002))
        acknowledged.update(child.kill())
        cut_short += journal.exists()
        with Store.open("anna") as store:
            assert acknowledged <= {take.text for take in store.takes()}
    with Store.open("anna") as store:
        for take in store.takes():
            assert np.array_equal(store.sound(take.id).samples, hum(int(take.text), 0.1).samples)
    assert cut_short > 0


def test_a_kill_while_importing_or_deleting_leaves_all_or_nothing(tmp_path, home):
    with filled_store("anna") as store:
        whole = contents(store)
    export_speaker("anna", tmp_path / "backup")

    def churn(tell):
        tell("started")
        while True:
            if list_speakers():
                delete_speaker("anna")
            import_speaker(tmp_path / "backup")

    chance = random.Random(0)
    for _ in range(20):
        child = Child(churn)
        child.next_line()
        time.sleep(chance.uniform(0, 0.06))
        child.kill()
        for info in list_speakers():
            with Store.open(info.name) as store:
                assert contents(store) == whole
    Store.create("other", "ru", "standard").close()
    assert {path.name for path in (home / "speakers").iterdir()} <= {".lock", "anna.difon", "other.difon"}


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
