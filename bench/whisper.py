"""The wait for the final text of a 3 s phrase, beside whisper-large-v3-turbo as people run it; and memory.

Run it on an idle machine. Each row is a process of its own, on every core, with the same phrases: the eight
of `sentences` whose speech is nearest to 3 s long. The models are converted afresh, into a scratch folder.

"From a recording" is the time of one call, given the whole sound. "After speaking" runs from the end of the
speech, so the pause is in it: bench/wait.py follows the window's schedule, but without its drafts.
Turbo alone is CTranslate2 in int8 with the 30 s window; it is told the language and searches greedily.

    STOCK_PYTHON=PYTHON [OTHER_CHECKOUT=FOLDER] python -m bench whisper

PYTHON is the interpreter of an environment with ctranslate2, transformers, torch, soundfile and soxr:
transformers needs an older tokenizers than Difon does. FOLDER holds another version of Difon, which gets a
row with whisper-small. Both are variables, so that they pass through `python -m bench whisper`.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

from huggingface_hub import snapshot_download

from bench.report import print_table
from bench.speech import command_line, recordings
from difon.core import Sound
from difon.core.audio.excerpt import excerpt_of
from difon.core.audio.spectra import HOP_S
from difon.core.pretrained.catalogue import RECOMMENDED, TURBO, PretrainedModel
from tools.debian import WORK_FOLDER

PHRASE_S = 3.0
_HERE = Path(__file__).parent
# The peak that the kernel reports for a child includes its parent's, so a small process stands between.
_WITH_PEAK = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def speech_s(sound: Sound) -> float:
    frames = excerpt_of(sound).frames
    return HOP_S * float(frames[-1] - frames[0])


def published(model: PretrainedModel) -> str:
    wanted = ["*.json", "*.txt", "model.safetensors"]
    return snapshot_download(model.repository, revision=model.revision, allow_patterns=wanted)


def measured(command: Sequence[object], environment: dict[str, str]) -> tuple[list[str], str]:
    """The lines that it prints, and its peak of resident memory."""
    wrapped = [sys.executable, "-c", _WITH_PEAK, *map(str, command)]
    with tempfile.TemporaryDirectory() as elsewhere:
        printed = subprocess.check_output(wrapped, env=os.environ | environment, cwd=elsewhere, text=True)
    *lines, kibibytes = printed.splitlines()
    return lines, f"{int(kibibytes) * 1024 / 1e9:.2f} GB"


def environment_of(checkout: Path, scratch: Path) -> dict[str, str]:
    """`.typing` holds a checkout's folders under the package's name."""
    return {
        "PYTHONPATH": str(checkout.resolve() / ".typing"),
        "DIFON_MODELS": str(scratch / "models"),
        "DIFON_HOME": str(scratch / "home"),
        "DIFON_THREADS": "",
        "OPENBLAS_NUM_THREADS": "1",
    }


def conversion(model: PretrainedModel, environment: dict[str, str]) -> list[str]:
    command, started = command_line("models", "get", model.name, "--from", published(model)), time.monotonic()
    _, peak = measured(command, environment)
    return [model.name, f"{time.monotonic() - started:.0f} s", peak]


def waits(files: Sequence[str], scratch: Path) -> Iterator[tuple[str, list[str], str]]:
    wait, ours = [sys.executable, "-P", _HERE / "wait.py"], environment_of(_HERE.parent, scratch)
    if checkout := os.environ.get("OTHER_CHECKOUT"):
        conversion(RECOMMENDED, theirs := environment_of(Path(checkout), scratch / "other"))
        yield "the other Difon, with whisper-small", *measured([*wait, "", *files], theirs)
    yield "Difon with whisper-small", *measured([*wait, RECOMMENDED.name, *files], ours)
    yield "Difon with turbo too", *measured([*wait, TURBO.name, *files], ours)
    folder = WORK_FOLDER / f"{TURBO.name}-ctranslate2"
    stock = [os.environ["STOCK_PYTHON"], "-P", _HERE / "stock_whisper.py", published(TURBO), folder]
    if not folder.exists():
        measured(stock, {})
    yield "turbo alone, in CTranslate2", *measured([*stock, *files], {})


def run(count: int = 8) -> None:
    if "STOCK_PYTHON" not in os.environ:
        sys.exit(__doc__)
    phrases = sorted(
        recordings("sentences", "phrases"), key=lambda each: abs(speech_s(each.sound) - PHRASE_S)
    )
    files = [each.source for each in phrases[:count]]
    with tempfile.TemporaryDirectory() as scratch:
        environment = environment_of(_HERE.parent, Path(scratch))
        converted = (conversion(model, environment) for model in (RECOMMENDED, TURBO))
        print_table("Converting a model", ["", "time", "peak memory"], converted)
        rows = []
        for name, lines, peak in waits(files, Path(scratch)):
            print(name, *lines, sep="\n  ", flush=True)
            columns = zip(*(json.loads(line)["waits_s"] for line in lines), strict=True)
            rows.append((name, list(map(statistics.median, columns)), peak))
    stock_s = rows[-1][1][0]
    print_table(
        f"The wait for a phrase of 3 s, median of {count}",
        ["", "from a recording", "shorter than turbo's by", "after speaking", "peak memory"],
        (
            [name, f"{whole_s:.2f} s", f"{stock_s / whole_s:.1f} ×", f"{live[0]:.2f} s" if live else "", peak]
            for name, (whole_s, *live), peak in rows
        ),
    )


if __name__ == "__main__":
    run(*map(int, sys.argv[1:]))
