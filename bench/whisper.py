"""Difon beside whisper-small as people run it (CTranslate2, int8, a 30 s window), on the same speech.

Whisper is told the language, searches greedily and may not write digits; its capitals and punctuation are
ignored. It takes seconds a word, so the sample is small: evenly spaced dev words, and phrases that settings
were not chosen on. Both use every core. `python -m bench.whisper WORDS PHRASES` sets the sample of each
speaker.
"""

import os
import statistics
import sys
import time
from collections.abc import Iterator, Sequence
from functools import cache

import ctranslate2
import numpy as np
from transformers import WhisperFeatureExtractor, WhisperTokenizer

from bench.phrases import PHRASE_SPEAKERS, Transcripts, reported_phrases
from bench.report import print_table, share
from bench.speech import SPEAKERS, enrolled, language_of, recordings
from difon.core import Recording, Sound
from difon.core.pretrained.catalogue import RECOMMENDED
from tools.debian import WORK_FOLDER


class Whisper:
    def __init__(self, repository: str) -> None:
        folder = WORK_FOLDER / f"{repository.replace('/', '-')}-ctranslate2"
        if not folder.exists():
            ctranslate2.converters.TransformersConverter(repository).convert(str(folder), quantization="int8")
        self._model = ctranslate2.models.Whisper(
            str(folder), compute_type="int8", intra_threads=os.cpu_count()
        )
        self._extractor = WhisperFeatureExtractor.from_pretrained(repository)
        self._tokenizer = WhisperTokenizer.from_pretrained(repository)
        texts = self._tokenizer.batch_decode([[number] for number in range(self._tokenizer.eos_token_id)])
        self._digits = [number for number, text in enumerate(texts) if any(map(str.isdecimal, text))]

    def transcribe(self, sound: Sound, language: str) -> str:
        mel = self._extractor(sound.resampled(16_000).samples, sampling_rate=16_000).input_features
        task = [f"<|{name}|>" for name in ("startoftranscript", language, "transcribe", "notimestamps")]
        features = ctranslate2.StorageView.from_array(np.ascontiguousarray(mel, np.float32))
        [result] = self._model.generate(features, [task], beam_size=1, suppress_tokens=[-1, *self._digits])
        return str(self._tokenizer.decode(result.sequences_ids[0], skip_special_tokens=True))


@cache
def _whisper() -> Whisper:
    return Whisper(RECOMMENDED.repository)


def sample(recorded: Sequence[Recording], count: int) -> list[Recording]:
    return [recorded[index * len(recorded) // count] for index in range(min(count, len(recorded)))]


def by_whisper(tests: Sequence[Recording], language: str) -> Transcripts:
    texts, times_s, whisper = [], [], _whisper()
    for test in tests:
        started = time.perf_counter()
        texts.append(whisper.transcribe(test.sound, language))
        times_s.append(time.perf_counter() - started)
    return Transcripts(tests, texts, times_s, language)


def compared(name: str, ours: Transcripts, theirs: Transcripts, *, phrases: bool) -> list[str]:
    counts = (each.errors if phrases else share(each.right, len(each.texts)) for each in (ours, theirs))
    medians = [statistics.median(each.times_s) for each in (ours, theirs)]
    return [f"`{name}`", *counts, *(f"{each:.2f}" for each in medians), f"{medians[1] / medians[0]:.0f} ×"]


def rows(word_count: int, phrase_count: int) -> Iterator[tuple[bool, list[str]]]:
    for name in dict.fromkeys([*SPEAKERS, *PHRASE_SPEAKERS]):
        language = language_of(name)
        takes = recordings(name, "enroll")[: SPEAKERS[name]] if name in SPEAKERS else []
        words = sample(recordings(name, "dev"), word_count) if name in SPEAKERS else []
        phrases = sample(reported_phrases(name), phrase_count) if name in PHRASE_SPEAKERS else []
        with enrolled(takes, language=language, model="auto") as speaker:
            for are_phrases, tests in ((False, words), (True, phrases)):
                if tests:
                    ours = Transcripts.of(speaker, tests, phrases=are_phrases)
                    yield are_phrases, compared(name, ours, by_whisper(tests, language), phrases=are_phrases)


def run(word_count: int = 10, phrase_count: int = 10) -> None:
    measured = list(rows(word_count, phrase_count))
    header = ["speaker", "Difon", "Whisper", "Difon, median s", "Whisper, median s", "faster by"]
    for are_phrases, title in ((False, "Words right"), (True, "Word errors in phrases")):
        print_table(
            f"{title}, beside Whisper", header, (row for kind, row in measured if kind == are_phrases)
        )


if __name__ == "__main__":
    run(*map(int, sys.argv[1:]))
