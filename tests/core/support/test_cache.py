import numpy as np
import pytest

from difon.core.support.cache import cached_arrays, read_arrays, write_arrays
from difon.core.support.statistics import wilson_interval

ARRAYS = {
    "table": np.arange(6, dtype=np.float32).reshape(2, 3),
    "names": np.array(["да", "нет"]),
    "none": np.zeros((0, 4)),
}


@pytest.mark.parametrize("mapped", [True, False])
def test_arrays_come_back_as_written(tmp_path, mapped):
    write_arrays(tmp_path / "a", ARRAYS)
    np.testing.assert_equal(read_arrays(tmp_path / "a", mapped=mapped), ARRAYS)


def test_any_changed_byte_or_cut_off_end_is_noticed(tmp_path):
    write_arrays(tmp_path / "a", ARRAYS)
    whole = (tmp_path / "a").read_bytes()
    for place in range(len(whole)):
        for damaged in (whole[:place], whole[:place] + bytes([whole[place] ^ 1]) + whole[place + 1 :]):
            (tmp_path / "b").write_bytes(damaged)
            assert read_arrays(tmp_path / "b", mapped=False) is None


def test_a_cache_is_built_once_and_done_without_where_it_cannot_be_written(tmp_path, monkeypatch):
    monkeypatch.setenv("DIFON_CACHE", str(tmp_path))
    cached_arrays("a", lambda: ARRAYS)
    np.testing.assert_equal(cached_arrays("a", dict), ARRAYS)
    monkeypatch.setenv("DIFON_CACHE", str(tmp_path / "a.arrays" / "under a file"))
    assert cached_arrays("a", lambda: ARRAYS) is ARRAYS


def test_wilson_interval_of_a_textbook_case():
    assert wilson_interval(8, 10) == pytest.approx((0.490, 0.943), abs=1e-3)
