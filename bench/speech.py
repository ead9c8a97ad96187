"""The real recordings in ../shared/speech, and speakers enrolled on them in a scratch folder."""

import os
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple, cast

from bench.report import SHARED, share
from bench.streams import RATE
from difon.core import Recognition, Recording, Sound, Speaker, read_sound
from difon.core.audio.excerpt import excerpt_of
from difon.core.corpus.manifest import read_manifest
from difon.core.language.language import load_language
from difon.core.pretrained.catalogue import RECOMMENDED
from difon.core.recognition.standard import StandardModel
from difon.core.recognition.utterance import Utterance
from difon.core.support.folders import cache_folder

# How many words of `enroll.tsv` each speaker reads for the headline figures.
SPEAKERS = {"studio": 100, "room": 100, "noisy": 30, "phone": 30, "hiss": 20, "clipped": 20, "kazakh": 20}
FRONT_ENDS = {"built-in": "none", "with the model": "auto"}  # and the speaker's setting for each


def language_of(speaker: str) -> str:
    return "kk" if speaker.startswith("kazakh") else "ru"


@cache
def recordings(speaker: str, part: str) -> list[Recording]:
    """`part` is "enroll", "dev" or "phrases"."""
    rows = read_manifest(
        SHARED / "speech" / speaker / f"{part}.tsv", load_language(language_of(speaker))
    ).rows
    return [Recording(read_sound(row.file), row.text, str(row.file)) for row in rows]


def recorded(folder: str) -> list[Sound]:
    """The "noises" or the "echoes", at RATE."""
    paths = sorted((SHARED / "speech" / folder).glob("*.flac"))
    return [read_sound(path, max_s=600).resampled(RATE) for path in paths]


def everyday_sounds(kind: str = "") -> dict[str, Sound]:
    """Sounds that are not speech, by file name; with `kind`, those whose name starts with it."""
    paths = sorted((SHARED / "speech" / "sounds").glob(f"{kind}*"))
    return {path.name: read_sound(path) for path in paths if path.suffix != ".md"}


@contextmanager
def enrolled(
    takes: Sequence[Recording],
    own_words: Sequence[Recording] = (),
    *,
    language: str = "ru",
    model: str = "none",
    sentence_model: str = "auto",
) -> Iterator[Speaker]:
    """A speaker who has read `takes`, and added the texts of `own_words` to the vocabulary."""
    os.environ["DIFON_CACHE"] = str(cache_folder())
    with tempfile.TemporaryDirectory() as home:
        os.environ["DIFON_HOME"] = home
        with Speaker.create("bench", language) as speaker:
            use_model(speaker, model).settings.sentence_model = sentence_model
            speaker.enroll(takes)
            speaker.add_words(recording.text for recording in own_words)
            yield speaker


def use_model(speaker: Speaker, model: str) -> Speaker:
    if model != "none" and not RECOMMENDED.installed_at:
        sys.exit("this benchmark needs the pretrained model; run `difon models get`")
    speaker.settings.model = model
    return speaker


def standard_model(speaker: Speaker) -> StandardModel:
    return cast(StandardModel, speaker.trainers.model())


def utterance_of(speaker: Speaker, sound: Sound, vocabulary: str = "full") -> Utterance | None:
    """The recogniser's view of a sound, through the microphone as it is."""
    model, excerpt = standard_model(speaker), excerpt_of(sound)
    if excerpt is None:
        return None
    sentence_model = speaker.trainers.sentence_model() if model.starter.model else None
    return Utterance(
        model, sound, model.starter.front_end.extract(excerpt), speaker.query(vocabulary), sentence_model
    )


def command_line(*arguments: object) -> list[str]:
    """Without SciPy, as users have it: Numba would load it just because the benchmarks need it."""
    start = "import sys; sys.modules['scipy'] = None; from difon.app.cli.main import main; main()"
    return [sys.executable, "-c", start, *map(str, arguments)]


class Score(NamedTuple):
    """Exact spelling, optional letters aside. A rejection is an error."""

    results: list[Recognition]
    right: list[bool]
    in_five: list[bool]

    @classmethod
    def of(cls, speaker: Speaker, tests: Sequence[Recording], vocabulary: str = "full") -> "Score":
        fold = speaker.language.fold
        speaker._recognizer.channel.forget()  # or one set's microphone would carry over to the next
        results = [speaker.recognize(test.sound, vocabulary) for test in tests]
        pairs = [(fold(test.text), result) for test, result in zip(tests, results, strict=True)]
        return cls(
            results,
            [word == fold(result.word or "") for word, result in pairs],
            [
                bool(result.word) and word in (fold(each.word) for each in result.alternatives)
                for word, result in pairs
            ],
        )

    @property
    def share(self) -> str:
        return share(sum(self.right), len(self.right))
