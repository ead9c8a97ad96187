"""An optional yardstick, outside the usual run: openai/whisper-small on the first 100 studio dev words.

It needs `pip install torch transformers` and downloads the model from huggingface.co. Whisper is told the
language, has never heard the speaker and has no word list; its punctuation and capitals are ignored.
"""

import re
import resource
import statistics
import time

from transformers import pipeline

from bench.report import print_table, share
from bench.speech import Score, enrolled, recordings

MODEL = "openai/whisper-small"


def run() -> None:
    words = recordings("studio", "dev")[:100]
    with enrolled(recordings("studio", "enroll")[:300]) as speaker:
        speaker.prepare("full")
        score, fold = Score.of(speaker, words, "full"), speaker.language.fold
    ours = [
        share(sum(score.right), len(words)),
        f"{statistics.median(r.ms for r in score.results):.0f}",
        _peak_mb(),
    ]
    whisper, right, times_ms = pipeline("automatic-speech-recognition", MODEL), 0, []
    for word in words:
        started = time.perf_counter()
        text = whisper(
            word.sound.resampled(16_000).samples, generate_kwargs={"language": "ru", "num_beams": 1}
        )["text"]
        times_ms.append(1000 * (time.perf_counter() - started))
        right += fold(re.sub(r"[^\w\s-]", "", text).strip()) == fold(word.text)
    theirs = [share(right, len(words)), f"{statistics.median(times_ms):.0f}", _peak_mb()]
    header = ["", "right first", "ms a word", "peak MB of this process so far"]
    print_table("Beside Whisper", header, [["Difon, `full`, after 300", *ours], [MODEL, *theirs]])


def _peak_mb() -> int:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024


if __name__ == "__main__":
    run()
