"""The real phrases, their speakers, and the two folds by which weights are held out from them.

Speakers are enrolled on single words only; those of `sentences` and `festvox-ru` not at all, though the
starter has heard other sentences of the latter.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from bench.folds import tuning_phrases
from bench.speech import SPEAKERS, enrolled, language_of, recordings
from difon.core import Recording, Speaker
from difon.core.pretrained.catalogue import RECOMMENDED, TURBO
from tools.corpora import festvox

PHRASE_SETS = ("sentences", "room", "phone", "festvox-ru", "kazakh")
# The settings `model` and `sentence_model`.
SET_UPS = {
    "built-in": ("none", "none"),
    "no decoder": (RECOMMENDED.name, "none"),
    "whisper-small": (RECOMMENDED.name, RECOMMENDED.name),
    "turbo too": (RECOMMENDED.name, TURBO.name),
}
HELD_OUT_WEIGHTS = Path(__file__).with_name("held_out_weights.json")
_FESTVOX_SENTENCES = slice(40, 120, 3)  # of the 120 that nothing was trained on


class LabelledPhrase(NamedTuple):
    recording: Recording
    fold: int
    is_reported: bool  # the search's own settings were chosen on the others


def labelled_phrases(name: str) -> list[LabelledPhrase]:
    """One person's `sentences` are all in one fold."""
    if name == "festvox-ru":
        sentences = festvox(held_out=True)[_FESTVOX_SENTENCES]
        phrases = [Recording(each.sound(), " ".join(each.spellings).replace("+", "")) for each in sentences]
    else:
        phrases = recordings(name, "phrases")
    tuned = len(tuning_phrases(name)) if name in SPEAKERS else 0
    people = [int(Path(each.source).name[:2]) if name == "sentences" else n for n, each in enumerate(phrases)]
    return [LabelledPhrase(each, people[n] % 2, n >= tuned) for n, each in enumerate(phrases)]


def reported_phrases(name: str) -> list[Recording]:
    return [each.recording for each in labelled_phrases(name) if each.is_reported]


@contextmanager
def speaker_of(name: str) -> Iterator[Speaker]:
    takes = recordings(name, "enroll")[: SPEAKERS[name]] if name in SPEAKERS else []
    with enrolled(takes, language=language_of(name)) as speaker:
        yield speaker


def set_up(speaker: Speaker, name: str) -> Speaker:
    speaker.settings.model, speaker.settings.sentence_model = SET_UPS[name]
    return speaker
