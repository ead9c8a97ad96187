"""Draw the word that docs/architecture.md shows, and print its figures: `python -m tools.engine_picture`."""

import os
import tempfile
from itertools import pairwise
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from difon.core import Recording, Speaker, read_sound
from difon.core.audio.excerpt import excerpt_of
from difon.core.audio.spectra import HOP_S, decibels
from difon.core.corpus.manifest import read_manifest
from difon.core.recognition.utterance import Utterance
from difon.core.support.folders import RESOURCES, cache_folder

WORD = "пятница"
PICTURE = Path(__file__).resolve().parents[1] / "docs" / "images" / "one-word.png"


def draw(speaker: Speaker, recording: Recording) -> None:
    excerpt, sound = excerpt_of(recording.sound), recording.sound
    utterance = Utterance(speaker.trainers.model(), sound, excerpt, speaker.query("full"))
    best = utterance.nbest.candidates[0]
    distances, _, path = utterance.features.match(best.phones)
    extent = excerpt.times_s[0], excerpt.times_s[-1] + HOP_S

    figure = Figure(figsize=(8, 6), layout="constrained")
    wave, bands, table = figure.subplots(3, sharex=True, height_ratios=(1, 1.3, 3))
    wave.plot(np.arange(len(sound.samples)) / sound.rate, sound.samples, linewidth=0.4)
    wave.set(title=f"«{recording.text}»: the sound", yticks=[])
    bands.imshow(decibels(excerpt.powers).T, origin="lower", aspect="auto", extent=(*extent, 0, 1), vmin=-65)
    bands.set(title="Its excerpt, in 26 mel bands", yticks=[])
    names = [speaker.language.phones[phone].name for phone in (0, *best.phones, 0)]
    table.imshow(
        distances, "gray", origin="lower", aspect="auto", extent=(*extent, 0, len(distances)), vmax=150
    )
    table.plot(excerpt.times_s + HOP_S / 2, path + 0.5, color="orange")
    table.set_yticks(np.arange(2, len(distances), 4), map("–".join, pairwise(names)))
    table.set(title="Distances to the glued template (dark is near), and the DTW path", xlabel="seconds")
    figure.savefig(PICTURE, dpi=100)
    print(
        f"{len(excerpt.powers)} frames", *utterance.nbest.candidates[:3], speaker.recognize(sound), sep="\n"
    )


def main() -> None:
    os.environ["DIFON_CACHE"] = str(cache_folder())
    with tempfile.TemporaryDirectory() as os.environ["DIFON_HOME"], Speaker.create("demo") as speaker:
        speaker.settings.model = "none"
        takes, tests = (
            [Recording(read_sound(row.file), row.text) for row in read_manifest(path, speaker.language).rows]
            for path in (RESOURCES / "demo" / "enroll.tsv", RESOURCES / "demo" / "test.tsv")
        )
        speaker.enroll(takes)
        draw(speaker, next(each for each in tests if each.text == WORD))


if __name__ == "__main__":
    main()
