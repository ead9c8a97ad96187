"""Whichever block of a speaker's file is lost, every use of it ends, and none passes the damage on."""

import random
import signal
from contextlib import contextmanager, suppress

import pytest

from difon.core.store.speakers import delete_speaker, export_speaker, import_speaker, list_speakers
from difon.core.store.store import Origin, Store
from difon.core.support.errors import SpeakerError
from tests.support.stores import contents, filled_store, hum

BLOCK = 4096
MOST_CPU_S = 10


@contextmanager
def cpu_limit():
    def stop(*_):
        pytest.fail("it does not end")

    earlier = signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, MOST_CPU_S)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, earlier)


def imported(path, **options):
    """What an import of the file holds; None if it is refused."""
    try:
        name = import_speaker(path, "copy", **options)
    except SpeakerError:
        return None
    with Store.open(name) as store:
        found = contents(store)
    delete_speaker(name)
    return found


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs a timer of CPU time")
@pytest.mark.parametrize(
    "damage",
    [bytes, pytest.param(random.Random(0).randbytes, marks=pytest.mark.slow)],
    ids=["zeros", "noise"],
)
def test_any_one_damaged_block_is_refused_or_salvaged(tmp_path, damage):
    with filled_store("Анна", takes=1) as store:
        for seed in range(10, 16):
            store.add_take(hum(seed, 0.1), "да", "да", Origin.FILE)
        store.add_words((f"слово{number}", "слово") for number in range(300))
        if damage is bytes:  # a text has no checksum, so only zeros show in it
            store.add_text("Мама мыла раму. " * 700, "")
        path, truth = store.path, contents(store)
    whole, backup, salvaged = path.read_bytes(), tmp_path / "backup", 0
    for start in range(0, len(whole), BLOCK):
        path.write_bytes(whole[:start] + damage(BLOCK) + whole[start + BLOCK :])
        backup.unlink(missing_ok=True)
        losses = []
        with cpu_limit():
            assert len(list_speakers()) == 1
            with suppress(SpeakerError), Store(path) as store:
                assert set(contents(store)["sounds"]) <= {*truth["sounds"], None}
            with suppress(SpeakerError):
                export_speaker("Анна", backup)
            strict, saved = imported(path), imported(path, on_loss=losses.append)
        roomless = truth | {"sounds": [*truth["sounds"][:-1], None]}  # the room is simply heard again
        assert strict in (None, truth, roomless), start
        assert backup.exists() == (strict is not None), start
        if saved:
            assert bool(losses) == (strict is None), start
            for part in ("takes", "sounds", "words", "texts"):
                assert set(saved[part]) <= {*truth[part], None}, start
            salvaged += bool(losses)
    assert salvaged > 10
