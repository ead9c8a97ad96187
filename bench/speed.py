"""Time and memory with each front end, for the studio speaker after 100 words. Run it on an idle machine.

Time per word is `Recognition.ms`, from samples in memory to the result, over 60 dev words (`full`). Start-up
rows run the real command in a new process. Phrases are the first three seconds of held-out festvox-ru
sentences. The model is whisper-small.
"""

import subprocess
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from bench.report import print_table
from bench.speech import FRONT_ENDS, Score, command_line, enrolled, recordings, standard_model, use_model
from difon.core import Speaker
from difon.core.pretrained.catalogue import RECOMMENDED
from tools.corpora import festvox


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def first_result(*arguments: object) -> tuple[float, float]:
    """Seconds to the first line of output, and peak megabytes."""
    started = time.perf_counter()
    with subprocess.Popen(command_line(*arguments), stdout=subprocess.PIPE) as process:
        if not (process.stdout and process.stdout.readline()):
            raise RuntimeError(f"difon {arguments} printed nothing")
        taken_s = time.perf_counter() - started
        # Read while it runs: the peak that the kernel reports afterwards includes this process's own.
        status = Path(f"/proc/{process.pid}/status").read_text()
        process.communicate()
    return taken_s, int(status.split("VmHWM:")[1].split()[0]) / 1024


def column(speaker: Speaker) -> dict[str, str]:
    dev, figures = recordings("studio", "dev")[:60], {}
    speaker.prepare()
    times_ms = [result.ms for result in Score.of(speaker, dev).results]
    figures["a word: median, 95th percentile"] = (
        f"{np.median(times_ms):.0f}, {np.percentile(times_ms, 95):.0f} ms"
    )
    phrases = [each.sound().cut(0.3, 3.3) for each in festvox(held_out=True)[40:50]]
    speaker.recognize_phrase(phrases[0])
    for label, draft in (("a draft of", True), ("the final text of", False)):
        times_ms = [speaker.recognize_phrase(sound, draft=draft).ms for sound in phrases]
        figures[f"{label} a 3 s phrase, median"] = f"{np.median(times_ms):.0f} ms"
    files = [word.source for word in dev[:5]]
    taken_s, megabytes = min(first_result("recognize", speaker.name, *files) for _ in range(2))
    figures["`recognize`, warm start"] = f"{taken_s:.1f} s, {megabytes:.0f} MB"
    return figures | change_times()


def change_times() -> dict[str, str]:
    """From the change of a word just recognised, until the next would be recognised with that change."""
    takes, figures = recordings("studio", "enroll")[300:307], {}
    with Speaker.open("bench", background=True) as speaker:
        speaker.prepare()
        speaker.trainers.mover.wait()
        for name, change in {
            "a correction": lambda take: speaker.correct(take.sound, take.text, "да"),
            "a new word": lambda take: speaker.add_words([take.text + "ыщ"]),
        }.items():
            times_s = []
            for take in takes:
                speaker.recognize(take.sound)
                times_s.append(seconds(partial(change, take)) + seconds(partial(_templates, speaker)))
            figures[f"{name} taking effect, median"] = f"{1000 * np.median(times_s):.0f} ms"
        speaker.remove_take(*(speaker.store.find_take(take.sound).id for take in takes))
        speaker.remove_words(take.text + "ыщ" for take in takes)
    return figures


def _templates(speaker: Speaker) -> object:
    return standard_model(speaker).conditions[0].acoustic.base.templates


def run() -> None:
    with enrolled(recordings("studio", "enroll")[:100], sentence_model=RECOMMENDED.name) as speaker:
        columns = [column(use_model(speaker, model)) for model in FRONT_ENDS.values()]
    print_table(
        "Speed and memory",
        ["", *FRONT_ENDS],
        ([name, *(each[name] for each in columns)] for name in columns[0]),
    )


if __name__ == "__main__":
    run()
