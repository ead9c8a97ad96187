"""Fuzz one parser: `python -m tools.fuzz TARGET FOLDER [SECONDS]`. Needs the `fuzz` extra.

FOLDER keeps the corpus between runs, and the finds: an input for each place that raised anything but
DifonError (`error-*`), and one that passed the cap on time or memory, which ends the run.
"""

import os
import sys
import tempfile
import time
import traceback
from pathlib import Path

import atheris

MAX_INPUT_BYTES, MAX_INPUT_S, MAX_MEMORY_MB = 4096, 10, 1500


def main(name: str, kept: Path, seconds: float) -> None:
    with atheris.instrument_imports(include=["difon"]):
        from difon.core.support.errors import DifonError
        from tools.fuzz.targets import TARGETS

    target, scratch, corpus = TARGETS[name], tempfile.TemporaryDirectory(), kept / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(target.seeds(Path(scratch.name))):
        (corpus / f"seed-{number}").write_bytes(seed)
    runs, places, started, started_cpu = 0, set(), time.monotonic(), time.process_time()

    def run(data: bytes) -> None:
        nonlocal runs
        runs += 1
        try:
            target.parse(data, Path(scratch.name))
        except DifonError:
            pass
        except Exception as error:
            frame = [
                frame for frame in traceback.extract_tb(error.__traceback__) if "core" in frame.filename
            ][-1]
            place = f"error-{type(error).__name__}-{Path(frame.filename).stem}-{frame.lineno}"
            if place not in places:
                places.add(place)
                (kept / place).write_bytes(data)
                traceback.print_exc()
        if time.monotonic() - started > seconds:
            cpu_s = time.process_time() - started_cpu
            print(f"{name}: {runs} inputs in {cpu_s:.0f} s of CPU time, {len(places)} errors", flush=True)
            scratch.cleanup()
            os._exit(bool(places))  # libFuzzer would take an ordinary exit for a crash

    options = {"max_len": MAX_INPUT_BYTES, "timeout": MAX_INPUT_S, "rss_limit_mb": MAX_MEMORY_MB}
    flags = [f"-{option}={value}" for option, value in options.items()]
    atheris.Setup([sys.argv[0], *flags, f"-artifact_prefix={kept}/", str(corpus)], run)
    atheris.Fuzz()


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(f"{__doc__}\nTargets: manifest, word-list, textgrid, phrase, rule-file")
    main(sys.argv[1], Path(sys.argv[2]), float(sys.argv[3]) if sys.argv[3:] else 600)
