import errno
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from filelock import FileLock

from difon.core.pretrained import migration
from difon.core.pretrained.migration import read_model_file
from difon.core.pretrained.runtime import DamagedModelError, read_converted
from difon.core.support.cache import read_arrays

ARRAYS = {"graph": np.array([1, 2, 3], np.uint8), "padding": np.array([[0.5, -2]], np.float16)}
# What version 0.1 wrote for them.
RELEASED = bytes.fromhex(
    "4449464f4e415252802dac13330000005b5b226772617068222c20227c7531222c205b335d5d2c205b2270616464696e6722"
    "2c20223c6632222c205b312c20325d5d5d000000000000000000000000000000000000000000000000000000000000000000"
    "0000000000000000000000000000000000000000000000000000000001020300000000000000000000000000000000000000"
    "000000000000000000000000000000000000000000000000000000000000000000000000000000000000003800c0"
)


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "whisper-small" / "encoder-1.arrays"
    path.parent.mkdir()
    path.write_bytes(RELEASED)
    return path


def assert_migrated(path):
    np.testing.assert_equal(read_arrays(path), ARRAYS)
    assert list(path.parent.iterdir()) == [path]


def test_a_released_model_is_read_and_rewritten_with_its_date_and_permissions(path):
    path.chmod(0o644)
    os.utime(path, (10**9, 10**9))
    before = path.stat()
    for _ in range(2):
        tables, graphs = read_converted(path, "graph")
        assert (tables["padding"].tolist(), graphs) == ([[0.5, -2]], [b"\1\2\3"])
        assert_migrated(path)
    assert (path.stat().st_mtime, path.stat().st_mode) == (before.st_mtime, before.st_mode)


def test_a_damaged_released_model_is_not_given_a_new_checksum(path):
    for damaged in (RELEASED[:5], RELEASED[:-1], RELEASED[:-1] + b"\1"):
        path.write_bytes(damaged)
        with pytest.raises(DamagedModelError):
            read_converted(path, "graph")
        assert path.read_bytes() == damaged


@pytest.mark.parametrize(("step", "cause"), [("FileLock", errno.EROFS), ("write_arrays", errno.ENOSPC)])
def test_it_serves_unchanged_from_a_read_only_or_full_disk(path, monkeypatch, step, cause):
    def refuse(*_, **__):
        raise OSError(cause, os.strerror(cause))

    monkeypatch.setattr(migration, step, refuse)
    np.testing.assert_equal(read_model_file(path), ARRAYS)
    assert path.read_bytes() == RELEASED


def test_it_serves_unchanged_while_another_difon_has_the_model(path, tmp_path):
    with FileLock(tmp_path / ".whisper-small.lock"):
        np.testing.assert_equal(read_model_file(path), ARRAYS)
    assert path.read_bytes() == RELEASED


def test_many_readers_at_once_all_get_the_model(path):
    with ThreadPoolExecutor(8) as pool:
        for arrays in pool.map(lambda _: read_model_file(path, mapped=False), range(32)):
            np.testing.assert_equal(arrays, ARRAYS)
    assert_migrated(path)


@pytest.mark.parametrize("step", ["fdopen", "fsync"])
def test_a_crash_leaves_the_old_file_and_the_next_start_finishes(path, step):
    script = (
        "import os, pathlib, sys; from difon.core.pretrained.migration import read_model_file;"
        f"os.{step} = lambda *_: os._exit(9); read_model_file(pathlib.Path(sys.argv[1]))"
    )
    assert subprocess.run([sys.executable, "-c", script, path]).returncode == 9
    assert (path.read_bytes(), len(list(path.parent.iterdir()))) == (RELEASED, 2)
    np.testing.assert_equal(read_model_file(path), ARRAYS)
    assert_migrated(path)
