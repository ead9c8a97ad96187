import os
import subprocess
import sys

import pytest

PROGRAM = """
from difon.core.support.compiled import compiled

@compiled
def whole(value): return value
@compiled
def emptied(value): return value
@compiled
def cut(value): return value
@compiled
def holed(value): return value
@compiled
def unindexed(value): return value

for function in (whole, emptied, cut, holed, unindexed):
    assert function(2) == 2
    if function.stats.cache_hits:
        print(function.__name__)
"""
DAMAGE = {
    "*.emptied-*.nbc": lambda data: b"",
    "*.cut-*.nb?": lambda data: data[: len(data) // 2],
    "*.holed-*.nbc": lambda data: data[: len(data) // 4] + b"\xcc" * 64 + data[len(data) // 4 + 64 :],
    "*.unindexed-*.nbi": lambda data: bytes(len(data)),
}


def found_in_cache(folder, prologue=""):
    if not (program := folder / "program.py").exists():
        program.write_text(prologue + PROGRAM)
    environment = os.environ | {"DIFON_CACHE": str(folder / "cache")}
    names = subprocess.check_output([sys.executable, program], env=environment, text=True).split()
    assert {path.name for path in folder.iterdir()} == {"program.py", "cache"}
    return names


def test_damaged_code_is_compiled_again_and_the_rest_is_kept(tmp_path):
    assert found_in_cache(tmp_path) == []
    for pattern, spoil in DAMAGE.items():
        assert [path.write_bytes(spoil(path.read_bytes())) for path in tmp_path.rglob(pattern)]
    assert found_in_cache(tmp_path) == ["whole"]
    assert found_in_cache(tmp_path) == ["whole", "emptied", "cut", "holed", "unindexed"]


def test_it_runs_where_the_cache_cannot_be_made(tmp_path):
    (tmp_path / "cache").touch()
    assert found_in_cache(tmp_path) == []


@pytest.mark.skipif(sys.platform == "win32", reason="limits the size of files")
def test_it_runs_on_a_full_disk(tmp_path):
    limit = "import resource, sys; sys.dont_write_bytecode = True\n"
    limit += "resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))"
    assert found_in_cache(tmp_path, limit) == []
