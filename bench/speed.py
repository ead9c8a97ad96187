"""Time and memory, for the studio speaker after 300 words. Run it on an idle machine.

Time per word is `Recognition.ms`, from samples in memory to the result, over the dev words. The yardstick is
dtaidistance's C DTW between the same frames and the template of every word of `30k`, in the same run.
Start-up rows run the real command in a new process.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from unittest.mock import patch

import numpy as np
from dtaidistance import dtw_ndim

from bench.report import SHARED, print_table
from bench.speech import Score, command_line, enrolled, recordings, standard_model
from difon.core import Recording, Speaker
from difon.core.arrays import section
from difon.core.audio.excerpt import excerpt_of
from difon.core.rescoring.second_pass import WEIGHTS

YARDSTICK_WORDS = 3


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def word_ms(speaker: Speaker, words: Sequence[Recording], vocabulary: str) -> list[float]:
    speaker.prepare(vocabulary)
    return [result.ms for result in Score.of(speaker, words, vocabulary).results]


def plain_dtw_ms(speaker: Speaker, words: Sequence[Recording]) -> float:
    base, table = (
        standard_model(speaker).conditions[0].acoustic.base,
        speaker.language.vocabulary("30k").pronunciations(),
    )
    firsts = np.unique(table.word, return_index=True)[1]
    spellings = (tuple(table.phones[table.offsets[i] : table.offsets[i + 1]].tolist()) for i in firsts)
    templates = [base.template(phones).astype(np.float64) for phones in spellings]
    excerpts = sorted(
        filter(None, (excerpt_of(word.sound) for word in words)), key=lambda each: len(each.powers)
    )
    middle = (len(excerpts) - YARDSTICK_WORDS) // 2
    times_s = []
    for excerpt in excerpts[middle : middle + YARDSTICK_WORDS]:
        against = partial(dtw_ndim.distance_fast, base.frames(excerpt.powers).values.astype(np.float64))
        times_s.append(seconds(lambda against=against: min(map(against, templates))))
    return 1000 * float(np.median(times_s))


def first_result(*arguments: object, **environment: str) -> tuple[float, float, str]:
    """Seconds to the first line of output, peak megabytes, and what went to standard error."""
    started = time.perf_counter()
    with tempfile.TemporaryFile("w+") as errors:
        process = subprocess.Popen(
            command_line(*arguments), stdout=subprocess.PIPE, stderr=errors, env=os.environ | environment
        )
        if not (process.stdout and process.stdout.readline()):
            raise RuntimeError(f"difon {arguments} printed nothing")
        taken_s = time.perf_counter() - started
        # Read while it runs: the peak that the kernel reports afterwards includes this process's own.
        status = Path(f"/proc/{process.pid}/status").read_text()
        process.communicate()
        errors.seek(0)
        return taken_s, _high_water_mb(status), errors.read()


def rows(speaker: Speaker) -> Iterator[list[str]]:
    dev = recordings("studio", "dev")
    small, full, plain = (
        word_ms(speaker, dev, "30k"),
        word_ms(speaker, dev, "full"),
        plain_dtw_ms(speaker, dev),
    )
    added = []
    for word in dev:
        with patch.dict(WEIGHTS, triphones=0, hybrid=0, durations=0, mistakes=0):
            without = min(speaker.recognize(word.sound, "30k").ms for _ in range(2))
        added.append(min(speaker.recognize(word.sound, "30k").ms for _ in range(2)) - without)
    median = float(np.median(small))
    yield [
        "a word, `30k`, median",
        f"{median:.1f} ms, {plain / median:.0f} × faster than plain DTW ({plain:.0f} ms)",
        "≥ 75 ×",
    ]
    yield [
        "of which the second pass",
        f"mean {np.mean(added):.1f} ms; {np.percentile(added, 95):.1f} at the 95th percentile",
        "≤ 15 ms",
    ]
    yield [
        "a word, `full`, median",
        f"{np.median(full):.1f} ms, {np.median(full) / median:.2f} × `30k`",
        "≤ 3 ×",
    ]
    yield ["a word, `full`, 99th percentile", f"{np.percentile(full, 99):.0f} ms", "< 150 ms"]

    files = [word.source for word in dev[:20]]
    taken_s, megabytes, _ = min(first_result("recognize", speaker.name, *files) for _ in range(3))
    yield ["`recognize`, `full`, warm start", f"{taken_s:.2f} s, {megabytes:.0f} MB", "< 2 s, < 350 MB"]
    with tempfile.TemporaryDirectory() as empty:
        taken_s, _, progress = first_result("recognize", speaker.name, *files, DIFON_CACHE=empty)
    yield [
        "the same with empty caches",
        f"{taken_s:.1f} s, {len(progress.splitlines())} lines of progress",
        "< 30 s",
    ]
    for count, target in ((30, ""), (300, "< 20 s")):
        command = command_line(
            "enroll", f"first-{count}", SHARED / "speech/studio/enroll.tsv", "--first", count
        )
        taken_s = seconds(partial(subprocess.run, command, capture_output=True, check=True))
        yield [f"`enroll`, {count} words", f"{taken_s:.1f} s", target]


def size_rows(speaker: Speaker) -> Iterator[list[str]]:
    model = standard_model(speaker)
    scorers = [model.hybrid, model.durations, *(fit.triphones for fit in model.conditions)]
    held = sum(array.nbytes for scorer in scorers for array in scorer.arrays().values()) / 2**20
    morphology = _peak_mb("import pymorphy3; pymorphy3.MorphAnalyzer()") - _peak_mb("pass")
    yield [
        "memory of the scorers, and of pymorphy3 for context",
        f"{held:.0f} + {morphology:.0f} MB",
        "≤ 100 MB",
    ]
    shipped = (
        sum(array.nbytes for array in section("triphones", model.hybrid.starter.arrays).values()) / 2**20
    )
    yield ["what the scorers add to the package", f"{shipped:.1f} MB", "≤ 15 MB"]


def _peak_mb(code: str) -> float:
    status = subprocess.check_output(
        [sys.executable, "-c", f"{code}; print(open('/proc/self/status').read())"], text=True
    )
    return _high_water_mb(status)


def _high_water_mb(status: str) -> float:
    return int(status.split("VmHWM:")[1].split()[0]) / 1024


def change_rows() -> Iterator[list[str]]:
    """Each change is timed through the next recognition."""
    takes = recordings("studio", "enroll")[300:310]
    with Speaker.open("bench") as speaker:  # to a round number of takes, so that no refit falls among these
        speaker.confirm(*(take.id for take in speaker.store.takes() if take.doubtful))
    with Speaker.open("bench", background=True) as speaker:
        speaker.prepare()
        changes: dict[str, Callable[[Recording], object]] = {
            "a correction": lambda take: speaker.correct(take.sound, take.text, "да"),
            "a new word": lambda take: speaker.add_words([take.text + "ыщ"]),
        }
        for name, change in changes.items():
            times_s = [
                seconds(partial(change, take)) + seconds(partial(speaker.recognize, take.sound))
                for take in takes
            ]
            yield [f"{name} taking effect, median", f"{1000 * np.median(times_s):.0f} ms", "< 200 ms"]


def run() -> None:
    with enrolled(recordings("studio", "enroll")[:300]) as speaker:
        print_table(
            "Speed and memory",
            ["", "measured", "target"],
            [*rows(speaker), *change_rows(), *size_rows(speaker)],
        )


if __name__ == "__main__":
    run()
