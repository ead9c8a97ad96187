"""Time and memory with each front end, for the studio speaker after 100 words. Run it on an idle machine.

Time per word is `Recognition.ms`, from samples in memory to the result, over 60 dev words (`full`). The
yardstick is dtaidistance's C DTW between the same frames and the template of every word of `30k`, in the same
run. Start-up rows run the real command in a new process. Phrases are the first three seconds of held-out
festvox-ru sentences.
"""

import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

import numpy as np
from dtaidistance import dtw_ndim

from bench.report import SHARED, print_table
from bench.speech import FRONT_ENDS, Score, command_line, enrolled, recordings, standard_model, use_model
from difon.core import Recording, Speaker
from difon.core.audio.excerpt import excerpt_of
from tools.corpora import festvox

YARDSTICK_WORDS = 1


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


def column(speaker: Speaker) -> dict[str, str]:
    dev, figures = recordings("studio", "dev")[:60], {}
    times_ms = word_ms(speaker, dev, "full")
    figures["a word: median, 95th percentile"] = (
        f"{np.median(times_ms):.0f}, {np.percentile(times_ms, 95):.0f} ms"
    )
    phrases = [each.sound().cut(0.3, 3.3) for each in festvox(held_out=True)[40:50]]
    speaker.recognize_phrase(phrases[0])
    for label, draft in (("a draft of", True), ("the final text of", False)):
        times_ms = [speaker.recognize_phrase(sound, draft=draft).ms for sound in phrases]
        figures[f"{label} a 3 s phrase, median"] = f"{np.median(times_ms):.0f} ms"
    files = [word.source for word in dev[:20]]
    taken_s, megabytes, _ = min(first_result("recognize", speaker.name, *files) for _ in range(2))
    figures["`recognize`, warm start"] = f"{taken_s:.1f} s, {megabytes:.0f} MB"
    hidden = {} if speaker.settings.model == "auto" else {"DIFON_MODELS": os.devnull}
    enroll = command_line(
        "enroll", f"new-{speaker.settings.model}", SHARED / "speech/studio/enroll.tsv", "--first", 20
    )
    run_it = partial(subprocess.run, enroll, capture_output=True, check=True, env=os.environ | hidden)
    figures["`enroll`, 20 words"] = f"{seconds(run_it):.1f} s"
    return figures | change_times()


def _high_water_mb(status: str) -> float:
    return int(status.split("VmHWM:")[1].split()[0]) / 1024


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
    dev = recordings("studio", "dev")[:60]
    with enrolled(recordings("studio", "enroll")[:100]) as speaker:
        ours, plain = float(np.median(word_ms(speaker, dev, "30k"))), plain_dtw_ms(speaker, dev)
        columns = [column(use_model(speaker, model)) for model in FRONT_ENDS.values()]
    print_table(
        "Speed and memory",
        ["", *FRONT_ENDS],
        ([name, *(each[name] for each in columns)] for name in columns[0]),
    )
    print(f"\nAmong `30k`: {ours:.0f} ms a word, and {plain:.0f} ms by plain DTW ({plain / ours:.0f} ×).")


if __name__ == "__main__":
    run()
