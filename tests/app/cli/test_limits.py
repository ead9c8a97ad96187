"""Input past a stated limit is refused with its cause, by a process that may not grow past 1 GB."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import soundfile

from tests.support.demo import TESTS

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs sparse files and a cap on memory")

SCRIPT = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
from tests.support.cli import difon
for call in sys.argv[1:]:
    ran = difon(*call.split("|"))
    print(ran.status, *ran.messages)
"""


def test_oversized_input_is_refused_within_a_gigabyte(anna, tmp_path, word_list):
    huge, endless, long = (tmp_path / name for name in ("huge", "endless.txt", "long.flac"))
    with huge.open("wb") as file:
        file.truncate(5 * 2**30)
    endless.write_bytes(b"a.wav\tb\n" * 2_000_000)
    soundfile.write(long, np.zeros(8000 * 600, np.int16), 8000)
    calls = {
        f"enroll|{anna}|{huge}": "limit of 16 MB",
        f"enroll|{anna}|{endless}": "limit of 50000 lines",
        f"words|add|{anna}|--file|{huge}": "limit",
        f"words|add|{anna}|--file|{endless}": "limit",
        f"learn|{anna}|{huge}": "limit of 16 MB",
        f"import|{huge}": "limit of 4 GB",
        f"transcribe|{'да' * 20_000}": "too long",
        f"correct|{anna}|{long}|да": "limit of 30 s",
        f"recognize|{anna}|{long}|--vocabulary|{word_list}": "limit of 30 s",
        f"recognize|{anna}|{TESTS[0].file}|--vocabulary|{huge}": "limit",
    }
    checkout = Path(__file__).parents[3]
    printed = subprocess.check_output([sys.executable, "-c", SCRIPT, *calls], cwd=checkout, encoding="utf-8")
    for line, cause in zip(printed.splitlines(), calls.values(), strict=True):
        assert line.startswith("1 difon: ")
        assert cause in line
