"""Rebuild speakers/kk-accent.arrays: `python -m tools.build_kazakh_starter`.

It needs whisper-small and ../shared/speech/kazakh-talk. `kazakh` is left out: it was no help to other
voices, and so it stays fit to measure on.
"""

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from difon.core import read_sound
from difon.core.audio.excerpt import excerpt_of
from difon.core.corpus.manifest import read_manifest
from difon.core.language.habits import Realisation
from difon.core.language.language import load_language
from difon.core.model.accent import Accent, accent_path
from difon.core.model.base import SKIP_COST, DiphoneBase, centred_on
from difon.core.model.shrinkage import units_of, worth_learning
from difon.core.model.starter import Starter, recorded_starter
from difon.core.pretrained.catalogue import RECOMMENDED
from difon.core.recognition.phrases import with_pauses
from difon.core.search.dtw import align
from difon.core.search.forced import align_words
from difon.core.search.junctions import junctions_of
from difon.core.support.arrays import Floats, Ints
from difon.core.support.cache import write_arrays

MANIFEST = Path(__file__).resolve().parents[2] / "shared" / "speech" / "kazakh-talk" / "phrases.tsv"
# The set does not say who speaks. These runs of its rows are model-labelled, by what is talked about.
VOICES = (range(3), range(3, 7), range(7, 11), range(11, 16))
_VARIANT_COST = 20.0


def aligned(base: DiphoneBase, features: Floats, text: str) -> tuple[Floats, Ints]:
    """The frames of the speech, and their units. The words choose their pronunciations and pauses first."""
    language, frames = base.language, base.projected(features)
    words = [
        [
            (Realisation(way.phones, 0.0), _VARIANT_COST * bool(way.variant))
            for way in language.pronounce(word)
        ]
        for word in text.split()
    ]
    distances = base.all_diphones.distances(frames)
    found = align_words(distances, junctions_of(language), words, SKIP_COST)
    assert found, f"the sound is too short for «{text}»"
    chosen = zip(words, found.ways, found.spans, strict=True)
    phones = with_pauses([(ways[way][0].phones, span) for ways, way, span in chosen])
    _, steps = align(frames.against(base.template(phones)), SKIP_COST)
    kept = worth_learning(steps)
    return features[kept], units_of(phones, len(language.phones))[steps[kept]]


def residuals_of(starter: Starter, voice: Iterable[int]) -> tuple[Ints, Floats]:
    """Each frame's unit and its offset from it. The mean offset is the voice's, not the language's."""
    rows = list(map(read_manifest(MANIFEST, starter.language).rows.__getitem__, voice))
    excerpts = [starter.front_end.extract(each) for row in rows if (each := excerpt_of(read_sound(row.file)))]
    cepstral = centred_on(starter, [each.powers for each in excerpts])
    features = [cepstral.frames(each.powers, each.embedding) for each in excerpts]
    frames: Sequence[Floats] = []
    units: Sequence[Ints] = []
    for _ in range(2):
        base = DiphoneBase.fit(starter, cepstral, frames, units)
        pairs = [aligned(base, each, row.text) for each, row in zip(features, rows, strict=True)]
        frames, units = zip(*pairs, strict=True)
    offsets = np.concatenate(frames) - starter.templates[np.concatenate(units)]
    return np.concatenate(units), offsets - offsets.mean(axis=0)


def fitted_accent(voices: Iterable[range]) -> Accent:
    starter = recorded_starter(load_language("kk"), RECOMMENDED)
    units, offsets = zip(*(residuals_of(starter, voice) for voice in voices), strict=True)
    return Accent.fit(
        np.concatenate(units), np.concatenate(offsets), len(starter.templates), starter.language.phones
    )


def main() -> None:
    language = load_language("kk")
    write_arrays(path := accent_path(language), fitted_accent(VOICES).arrays(language.phones))
    path.chmod(0o644)


if __name__ == "__main__":
    main()
