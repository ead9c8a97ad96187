"""Which of the installed sentence models understands a speaker best, judged on their own takes."""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from difon.core.audio.excerpt import excerpt_of
from difon.core.language.language import Language
from difon.core.language.word_errors import spelled_words, word_errors
from difon.core.pretrained.catalogue import RECOMMENDED, PretrainedModel, sentence_models_for
from difon.core.pretrained.decoder import load_decoder
from difon.core.pretrained.encoder import load_encoder
from difon.core.pretrained.sentence_model import transcribe
from difon.core.results import Progress, no_progress
from difon.core.store.store import Store
from difon.core.store.take import Origin, Take
from difon.core.support.cancellation import checkpoint
from difon.core.support.errors import Code, DamagedTakeError, DifonError
from difon.core.training.appraisal import DECODED_TAKES, MOST_SURPRISE, surprise_at

_LEAST_TAKES = 3


class Standing(NamedTuple):
    model: PretrainedModel
    words: int
    errors: int  # in the model's own guesses, with no help from the speaker's base
    surprises: list[float]  # at what was really said in each take, in nats a letter

    @property
    def surprise(self) -> float:
        return float(np.mean(self.surprises))

    def is_behind(self, other: "Standing") -> bool:
        """By more than chance would give, take by take: by two standard errors."""
        gaps = np.subtract(self.surprises, other.surprises)
        return len(gaps) >= _LEAST_TAKES and bool(gaps.mean() > 2 * gaps.std(ddof=1) / len(gaps) ** 0.5)


def compare_sentence_models(
    store: Store, language: Language, progress: Progress = no_progress
) -> list[Standing]:
    """The least surprised first: over so few takes that is steadier than the count of errors."""
    models = sentence_models_for(language.code)
    if not models:
        raise DifonError(f"no sentence model is installed; run `difon models get {RECOMMENDED.name}`")
    plain = [take for take in store.takes() if _is_plain(take, language)]
    takes = sorted(plain, key=lambda take: " " in take.text)[-DECODED_TAKES:]  # sentences, if there are any
    heard = []
    for take in takes:
        with suppress(DamagedTakeError):
            if excerpt := excerpt_of(sound := store.sound(take.id)):
                heard.append((take.text, sound, excerpt))
    if not heard:
        raise DifonError(
            f"{store.name} has no takes to compare the models on; enrol some words first", Code.NO_TAKES
        )
    standings: list[Standing] = []
    for model in models:
        words, errors, surprises = 0, 0, list[float]()
        for text, sound, excerpt in heard:
            checkpoint()
            progress("comparing", len(standings) * len(heard) + len(surprises), len(models) * len(heard))
            transcription, said = (
                transcribe(model, sound, excerpt, language.code),
                spelled_words(text, language),
            )
            words += len(said)
            errors += min(
                len(word_errors(said, spelled_words(transcription.best_text(), language))), len(said)
            )
            surprises.append(min(surprise_at(text, transcription), MOST_SURPRISE))
        standings.append(Standing(model, words, errors, surprises))
        load_encoder.cache_clear()  # each may be a gigabyte
        load_decoder.cache_clear()
    return sorted(standings, key=lambda each: each.surprise)


def _is_plain(take: Take, language: Language) -> bool:
    """Whether its sound is its text and nothing else."""
    return not (take.doubtful or take.within or take.origin is Origin.TEMPLATE) and language.spells(take.text)
