import mmap

import numpy as np
import pytest
from safetensors.numpy import load_file

from difon.core.support.cache import cached_arrays, read_arrays, write_arrays
from difon.core.support.statistics import wilson_interval

ARRAYS = {
    "table": np.arange(6, dtype=np.float32).reshape(2, 3),
    "names": np.array(["да", "нет"]),
    "none": np.zeros((0, 4)),
    "no names": np.array([], str),
    "transposed": np.arange(6, dtype=np.float16).reshape(2, 3).T,
    "flags": np.array([True, False, True]),
    "scalar": np.array(7),
}


@pytest.mark.parametrize("mapped", [True, False])
def test_arrays_come_back_as_written(tmp_path, mapped):
    write_arrays(tmp_path / "a", ARRAYS)
    arrays = read_arrays(tmp_path / "a", mapped=mapped)
    assert list(arrays) == list(ARRAYS)
    for name, array in arrays.items():
        np.testing.assert_array_equal(array, ARRAYS[name], strict=True)
        assert array.flags.aligned
        assert not array.flags.writeable
    assert isinstance(arrays["table"].base.base.obj, mmap.mmap) == mapped


def test_any_reader_of_safetensors_opens_the_file(tmp_path):
    write_arrays(tmp_path / "a", ARRAYS)
    np.testing.assert_array_equal(load_file(tmp_path / "a")["transposed"], ARRAYS["transposed"], strict=True)


def test_any_changed_byte_or_cut_off_end_is_noticed_or_harmless(tmp_path):
    write_arrays(tmp_path / "a", ARRAYS)
    whole = (tmp_path / "a").read_bytes()
    for place in range(len(whole)):
        (tmp_path / "b").write_bytes(whole[:place])
        assert read_arrays(tmp_path / "b", mapped=False) is None
        (tmp_path / "b").write_bytes(whole[:place] + bytes([whole[place] ^ 1]) + whole[place + 1 :])
        arrays = read_arrays(tmp_path / "b", mapped=False)
        assert arrays is None or repr(arrays) == repr(ARRAYS)


def test_unreadable_caches_are_rebuilt(tmp_path, monkeypatch):
    monkeypatch.setenv("DIFON_CACHE", str(tmp_path))
    (tmp_path / "wanted.arrays").write_bytes(b"DIFONARR" + bytes(100))
    np.testing.assert_equal(cached_arrays("wanted", lambda: ARRAYS), ARRAYS)
    assert read_arrays(tmp_path / "wanted.arrays") is not None


def test_a_cache_is_built_once_and_done_without_where_it_cannot_be_written(tmp_path, monkeypatch):
    monkeypatch.setenv("DIFON_CACHE", str(tmp_path))
    cached_arrays("a", lambda: ARRAYS)
    np.testing.assert_equal(cached_arrays("a", dict), ARRAYS)
    monkeypatch.setenv("DIFON_CACHE", str(tmp_path / "a.arrays" / "under a file"))
    assert cached_arrays("a", lambda: ARRAYS) is ARRAYS


def test_wilson_interval_of_a_textbook_case():
    assert wilson_interval(8, 10) == pytest.approx((0.490, 0.943), abs=1e-3)
