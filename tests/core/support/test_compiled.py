import numba
import pytest

from difon.core.support.compiled import compiled


def doubled(value):
    return 2 * value


def with_a_hole(data):
    return data[: len(data) // 4] + bytes(64) + data[len(data) // 4 + 64 :]


@pytest.mark.parametrize(
    ("pattern", "spoil"),
    [("*.nb?", lambda data: data[: len(data) // 2]), ("*.nbc", lambda data: b""), ("*.nbc", with_a_hole)],
)
def test_a_damaged_cache_is_rebuilt(tmp_path, monkeypatch, pattern, spoil):
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path))
    assert compiled(doubled)(1) == 2
    for path in tmp_path.rglob(pattern):
        path.write_bytes(spoil(path.read_bytes()))
    for hits in (0, 1):
        function = compiled(doubled)
        assert (function(2), function.stats.cache_hits.total()) == (4, hits)
