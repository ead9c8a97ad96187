"""Cutting speech into words, the cost of idle listening, and an hour's recording in constant memory.

Cutting: the `dev.tsv` recordings are joined by 0.6 s of silence, whole or trimmed to where they stay
within 25 dB of their peak. A word is cut right if one utterance holds all of that part and nothing of
another word. Noise, echo and the gaps of halting speech are simulated; the rain is a recording.
The settings were chosen on `enroll.tsv` and on other noises, four other recordings of rain among them.

Idle: the process's CPU time, all threads, while the listener hears pink noise from the virtual
microphone at 48 kHz and other windows are followed under Xvfb.

An hour: a 16 kHz file of the same words goes through `stream_sound` and the endpointer. Memory is the
peak of the whole process, which also holds Qt and pytest.
"""

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import soundfile

from bench.report import SHARED, print_table, share
from bench.streams import RATE, Stream, coloured_noise, joined, trimmed, with_gaps
from difon.core.audio.endpointer import DEFAULT_PAUSE_S, Endpointer, longest_gap_s, pause_for
from difon.core.audio.reading import read_sound, stream_sound
from difon.core.audio.sound import Sound

_IDLE_S = 20.0


def run() -> None:
    words = _recordings("studio", "dev.tsv")
    print_table(
        "Cutting a stream into words", ("stream", "words", "utterances", "cut right"), _cutting(words)
    )
    print_table("Listening", ("", "measured"), _costs(joined(words[:50])))


def _recordings(folder: str, manifest: str) -> list[Sound]:
    place = SHARED / "speech" / folder
    rows = (place / manifest).read_text(encoding="utf-8").splitlines()[1:]
    return [read_sound(place / row.split("\t")[0]).resampled(RATE) for row in rows]


def _cutting(words: list[Sound]) -> Iterator[tuple[str, int, int, str]]:
    def row(name: str, stream: Stream, pause_s: float = DEFAULT_PAUSE_S) -> tuple[str, int, int, str]:
        utterances, count = stream.cut(pause_s), len(stream.words_s)
        return name, count, len(utterances), share(stream.whole_words(utterances), count)

    tight = joined([trimmed(word) for word in words])
    rain = read_sound(SHARED / "speech" / "sounds" / "rain_1-17367-A.ogg").resampled(RATE).samples
    yield row("`studio`, first 50 whole files", joined(words[:50]))
    yield row("`studio`, whole files", joined(words))
    yield row("`studio`, trimmed", tight)
    yield row("trimmed, 20 dB quieter", Stream(tight.samples / 10, tight.words_s))
    yield row("trimmed, pink noise 10 dB below", tight.with_noise(coloured_noise(47, 1, seed=1), 10))
    yield row("trimmed, rain 10 dB below", tight.with_noise(rain, 10))
    for decay_s in (0.5, 0.9):
        yield row(f"trimmed, simulated echo of {decay_s} s", tight.with_echo(decay_s))
    for folder in ("room", "noisy"):
        yield row(f"`{folder}`", joined(_recordings(folder, "dev.tsv")))
    takes = with_gaps(_recordings("studio", "enroll.tsv")[:300], seed=10)
    pause_s = pause_for([longest_gap_s(take) for take in takes])
    name = f"simulated 300–800 ms gaps in a third of the words, 1.5 s apart; learned pause {pause_s} s"
    yield row(name, joined(with_gaps(words, seed=11), 1.5), pause_s)


def _costs(stream: Stream) -> Iterator[tuple[str, str]]:
    from tests.support.scenario import run_scenario

    yield "idle listening, share of a core", f"{run_scenario(_idle_share):.1%}"
    for minutes in (6, 60):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "long.wav")
            with soundfile.SoundFile(path, "w", RATE, 1) as file:
                while (left := minutes * 60 * RATE - file.frames) > 0:
                    file.write(stream.samples[:left])
            count, peak_mb = run_scenario(_streamed, str(path), screen=False, microphone=False, timeout_s=900)
        yield f"memory to stream {minutes} minutes", f"{peak_mb} MB for {count} words"


def _streamed(path: str) -> tuple[int, int]:
    """The words found and the peak resident memory in MB, in a process of its own."""
    endpointer = Endpointer(RATE)
    count = sum(len(endpointer.feed(block.samples)) for block in stream_sound(Path(path)))
    status = dict(line.split(":", 1) for line in Path("/proc/self/status").read_text().splitlines())
    return count, int(status["VmHWM"].split()[0]) // 1024


def _idle_share() -> float:
    """Runs in a process of its own, with a screen and a microphone."""
    import os

    from PySide6.QtWidgets import QWidget

    from difon.app.desktop.hub import Desktop
    from difon.app.devices.listener import Listener, ListenerState
    from tests.support.scenario import speak, wait_until

    with tempfile.TemporaryDirectory() as os.environ["DIFON_HOME"]:
        window, listener = QWidget(), Listener()
        desktop = Desktop(listener, window)
        desktop.elsewhere = True
        desktop.start()
        listener.start()
        wait_until(lambda: listener.state is ListenerState.LISTENING)
        noise = Sound(0.003 * coloured_noise(_IDLE_S, 1), RATE)
        cpu_s, wall_s = time.process_time(), time.perf_counter()
        speak(noise)
        used = (time.process_time() - cpu_s) / (time.perf_counter() - wall_s)
        listener.close()
        desktop.close()
    return used


if __name__ == "__main__":
    run()
