"""Memory over an hour of phrases, with the model.

`difon dictate --phrases` reads an hour in which `phone` (after 30 words) says one of her phrases every twelve
seconds, each in other simulated noise 40 dB below. Its resident memory is read twice a second.
"""

import subprocess
import tempfile
import time
from itertools import cycle, islice
from pathlib import Path

import numpy as np
import soundfile

from bench.report import print_table
from bench.speech import command_line, enrolled, recordings
from bench.streams import RATE

PHRASES, EVERY_S = 300, 12


def write_hour(path: Path) -> None:
    random = np.random.default_rng(0)
    with soundfile.SoundFile(path, "w", RATE, 1, "FLOAT") as file:
        for phrase in islice(cycle(recordings("phone", "phrases")), PHRASES):
            speech = phrase.sound.resampled(RATE).samples[: (EVERY_S - 2) * RATE]
            padded = np.pad(speech, (RATE, (EVERY_S - 1) * RATE - len(speech)))
            file.write(padded + random.normal(0, speech.std() / 100, len(padded)))


def resident_mb(command: list[str], output: Path) -> list[float]:
    readings = []
    with output.open("w") as text, subprocess.Popen(command, stdout=text) as process:
        while process.poll() is None:
            status = Path(f"/proc/{process.pid}/status").read_text()
            readings += [int(each.split()[0]) / 1024 for each in status.split("VmRSS:")[1:]]
            time.sleep(0.5)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return readings


def run() -> None:
    with (
        enrolled(recordings("phone", "enroll"), model="auto") as speaker,
        tempfile.TemporaryDirectory() as folder,
    ):
        sound, text = Path(folder) / "hour.wav", Path(folder) / "hour.txt"
        write_hour(sound)
        readings = resident_mb(command_line("dictate", speaker.name, sound, "--phrases", "--raw"), text)
        word_count = len(text.read_text().split())
    peaks = (f"{quarter.max():.0f} MB" for quarter in np.array_split(readings, 4))
    header = ["words written", *(f"most in quarter {number}" for number in range(1, 5))]
    print_table("An hour of phrases", header, [[str(word_count), *peaks]])


if __name__ == "__main__":
    run()
