"""The facade: open a speaker, enrol, recognise, correct."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Self

import numpy as np

from difon.core.audio.endpoints import NO_SPEECH
from difon.core.audio.excerpt import excerpt_of
from difon.core.audio.sound import Sound
from difon.core.language.habits import Habit
from difon.core.language.language import Entry, load_language
from difon.core.model.aligner import Supervision, aligned
from difon.core.recognition.language_model import AdaptedLanguageModel
from difon.core.recognition.recognizer import Recognizer
from difon.core.recognition.rivals import rivals
from difon.core.recognition.spotting import spot
from difon.core.recognition.standard import StandardModel
from difon.core.recognition.text_costs import text_costs
from difon.core.recognition.utterance import Query
from difon.core.results import (
    Alignment,
    Alternative,
    Context,
    Detection,
    Progress,
    Recognition,
    Recording,
    TakeReport,
    no_progress,
)
from difon.core.search.lexicon_cache import Choice, LexiconCache
from difon.core.segmentation.record import Segmentation
from difon.core.store.blocked_words import BlockedWords
from difon.core.store.own_words import OwnWords
from difon.core.store.phrasebook import Phrasebook
from difon.core.store.settings import Settings
from difon.core.store.store import Store
from difon.core.support.errors import AudioError, Code, DifonError
from difon.core.training.enrolment import Enrolment
from difon.core.training.front_ends import Trainers
from difon.core.training.pauses import PauseEstimator
from difon.core.training.profiles import load_profile
from difon.core.training.room import RoomFollower
from difon.core.training.segmenters import SegmenterCache
from difon.core.training.sittings import Sittings
from difon.core.training.trials import Trials


class Speaker:
    """One person's voice, words and settings. Any thread may call it; changes happen one at a time."""

    def __init__(self, store: Store, *, background: bool = False) -> None:
        self.store = store
        self.name = store.name
        try:
            self.language = language = load_language(store.language)
            self.settings = Settings(
                store, PauseEstimator(store).pause_s, lambda: self.trainers.has_sentence_model
            )
            self._own_words = OwnWords(store, language)
            self._lexicons = LexiconCache(language, self._own_words.entries())
            self.blocked_words = BlockedWords(store, language, self._lexicons.set_blocked)
            self.phrasebook = Phrasebook(store, language)
            self._language_model = AdaptedLanguageModel(store, language)
            self.trainers = trainers = Trainers(store, language, self.settings, background=background)
            self._room = RoomFollower(store, trainers.built_in, background=background)
        except DifonError:
            store.close()
            raise
        self.enrolment = Enrolment(
            store, language, trainers, self._guess, self._language_model.note_corrections
        )
        self._segmenters = SegmenterCache(store, language, trainers.built_in)
        self._recognizer = Recognizer(
            language,
            trainers,
            self._language_model,
            self.settings,
            self._room.hear_speech,
        )
        self.sittings = Sittings(store, language, self.settings, self.enrolment, self.phrasebook)
        self.trials = Trials(store, trainers, self._recognizer, partial(self.query, "full"))
        self._is_interactive = background
        self._usual_vocabulary: Choice = "full"

    @classmethod
    def create(
        cls, name: str, language: str = "ru", profile: str = "standard", *, background: bool = False
    ) -> Self:
        """With `background`, the occasional full refit runs on a thread and holds up no correction."""
        load_language(language), load_profile(profile)  # refuse before a file is made
        return cls(Store.create(name, language, profile), background=background)

    @classmethod
    def open(cls, name: str, *, background: bool = False) -> Self:
        return cls(Store.open(name), background=background)

    def close(self) -> None:
        with self.enrolment.lock:
            self.trainers.close()
            self._language_model.close()
            self.store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    # Recognising

    def prepare(self, vocabulary: Choice = "full", progress: Progress | None = None) -> None:
        """Do now what would make the first `recognize` slow."""
        progress = progress or no_progress
        progress("vocabulary", 0, 1)
        self._lexicons.lexicon(vocabulary)
        self._usual_vocabulary = vocabulary
        progress("vocabulary", 1, 1)
        self.trainers.snapshot(progress)
        progress("compiling", 0, 1)
        self._recognizer.recognize(_hum(), self.query(vocabulary), draft=True)
        if self._is_interactive or self.settings.phrases:  # word by word, a phrase is rare enough to wait for
            self.recognize_phrase(_hum(), vocabulary, draft=True)
        self._language_model.context().prepare()
        progress("compiling", 1, 1)

    def recognize(
        self,
        sound: Sound,
        vocabulary: Choice = "full",
        top: int = 5,
        *,
        phrases: Sequence[str] = (),
        context: Sequence[str] = (),
    ) -> Recognition:
        """The word in the sound. `phrases` join the vocabulary; `context` is the words before it."""
        return self._recognizer.recognize(sound, self.query(vocabulary, top, phrases, context))

    def recognize_phrase(
        self,
        sound: Sound,
        vocabulary: Choice = "full",
        top: int = 5,
        *,
        phrases: Sequence[str] = (),
        context: Sequence[str] = (),
        draft: bool = False,
    ) -> Recognition:
        """However many words the sound holds. A `draft` is a quick guess at speech that is not over yet."""
        query = self.query(vocabulary, 1 if draft else top, phrases, context)
        return self._recognizer.recognize(sound, query, phrase=True, draft=draft)

    def encode_ahead(self, so_far: Sound) -> None:
        """Call it again and again while a phrase is spoken, and `recognize_phrase` has less left to do."""
        self._recognizer.encode_ahead(so_far)

    def query(
        self, vocabulary: Choice, top: int = 5, phrases: Sequence[str] = (), context: Sequence[str] = ()
    ) -> Query:
        lines = [*phrases, *(() if isinstance(vocabulary, str | Path) else vocabulary)]
        commands = {line.partition("=")[0] for line in lines}
        return self._recognizer.query(self._lexicons.lexicon(vocabulary, phrases), context, top, commands)

    def costs(self, sound: Sound, texts: Sequence[str]) -> list[float]:
        """How badly each text fits a sound that has just been recognised, in nats."""
        utterance = self._recognizer.utterance(sound, self.query(self._usual_vocabulary))
        return text_costs(utterance, texts, self._own_words.entry) if utterance else [np.inf] * len(texts)

    def search(self, sound: Sound, vocabulary: Choice) -> Sequence[str]:
        """The beam's best path through a sound that has just been recognised."""
        utterance = self._recognizer.utterance(sound, self.query(vocabulary))
        return paths[0].texts if utterance and (paths := utterance.phrase_search.decoding.paths) else ()

    def rivals(
        self, sound: Sound, text: str, within: Context, vocabulary: Choice = "full"
    ) -> list[Alternative]:
        """What else may have been said where a phrase was heard to hold `text`."""
        utterance = self._recognizer.utterance(sound, self.query(vocabulary))
        return rivals(utterance, text, within) if utterance else []

    def as_heard(self, sound: Sound) -> Sound:
        """What is worth keeping of a recognised sound, to learn from."""
        return self._recognizer.as_heard(sound)

    def spot(self, blocks: Iterable[Sound], phrases: Sequence[str]) -> Iterator[Detection]:
        """Where the phrases occur in running sound, in order of time."""
        snapshot = self.trainers.built_in.snapshot()
        model = snapshot.model if isinstance(snapshot.model, StandardModel) else snapshot.aligner
        return spot(model, blocks, [self.language.parse_entry(line) for line in phrases])

    def align(self, sound: Sound, text: str) -> Alignment:
        """Match the sound with one word. A stored take keeps the boundaries that a person gave it."""
        entry, take, excerpt = self._own_words.entry(text), self.store.find_take(sound), excerpt_of(sound)
        if excerpt is None:
            raise AudioError(NO_SPEECH, Code.NO_SPEECH)
        stored = take and take.text == entry.written and self.trainers.built_in.supervision(take)
        alignment = aligned(
            self.trainers.built_in.snapshot().aligner,
            stored or Supervision(excerpt, self.language.pronounce(entry)),
        )
        if alignment is None:
            raise AudioError(f"it is too short to hold “{text}”; check the word and the recording")
        return alignment

    def segment(self, sound: Sound, text: str | None = None, profile: str | None = None) -> Segmentation:
        """W/C/F/P labels as this speaker's profile, or another, sets them; with the text, its phones too."""
        labeller = self._segmenters.labeller(profile or self.settings.profile)
        return labeller.segment(sound, self.align(sound, text).phones if text else ())

    def hear_room(self, sound: Sound, *, keep: bool = False) -> None:
        """Take note of the noise between words; with `keep`, store it, to start from on later days."""
        if keep:
            self.store.set_room_sound(sound)
        self._room.hear_room(sound)

    def habits(self) -> list[Habit]:
        """The sounds that the takes show the speaker to drop, swap or add, the most often first."""
        return self.trainers.snapshot().habits.listed()

    # Teaching

    def enroll(self, recordings: Iterable[Recording], progress: Progress | None = None) -> list[TakeReport]:
        """Learn many takes at once. A take that does not fit its word is stored but waits for `confirm`."""
        return self.enrolment.add_recordings(recordings, progress or no_progress)

    def correct(
        self, sound: Sound, text: str, replaced: str | None = None, *, within: Context | None = None
    ) -> TakeReport:
        """Learn that the sound is `text`, not `replaced`. An unknown word joins the own words.

        It is learned even if it does not sound like that word; the report then has a `reason`.
        With `within`, the sound is a phrase and the text fills only that stretch of it.
        """
        with self._changing_words():
            report = self.enrolment.correct(sound, self._own_words.entry(text), replaced, within)
            if report.take_id is not None and not self._own_words.knows(report.text, rare_too=False):
                self._own_words.add_taught(text)
            return report

    def bind(self, sound: Sound, text: str) -> TakeReport:
        """Make the sound, whatever it is, stand for the text. Two or three takes of it are enough."""
        with self._changing_words():
            return self.enrolment.bind(sound, text)

    def confirm(self, take_id: int | None = None, *more: int) -> None:
        """Learn takes that were doubted."""
        self.enrolment.confirm(() if take_id is None else (take_id, *more))

    def remove_take(self, take_id: int | None = None, *more: int) -> None:
        """Forget takes, as if they had never been given. This undoes a correction's training."""
        take_ids = () if take_id is None else (take_id, *more)
        with self._changing_words(), self.trials.removing(take_ids):
            self.enrolment.remove(take_ids)
        self._segmenters.clear()

    def switch_profile(self, profile: str, progress: Progress | None = None) -> None:
        self.enrolment.switch_profile(profile, progress or no_progress)

    def learn_text(self, text: str, source: str = "") -> int:
        """Learn which words follow which. Gives the id under which the text is stored."""
        with self.enrolment.lock:
            return self._language_model.learn(text, source)

    # Own words

    def add_words(self, lines: Iterable[str], paradigm: bool = False) -> int:
        with self._changing_words():
            return self._own_words.add(lines, paradigm)

    def remove_words(self, lines: Iterable[str], paradigm: bool = False) -> int:
        with self._changing_words():
            return self._own_words.remove(lines, paradigm)

    def own_words(self) -> list[Entry]:
        return self._own_words.entries()

    def knows(self, word: str) -> bool:
        return self._own_words.knows(word)

    @contextmanager
    def _changing_words(self) -> Iterator[None]:
        with self.enrolment.lock:
            before = self._own_words.entries()
            yield
            self._own_words.drop_untaught()
            if (after := self._own_words.entries()) != before:
                self._lexicons.set_own_words(after)
                self.blocked_words.admit(entry.written for entry in set(after) - set(before))

    def _guess(self, sound: Sound) -> str | None:
        return self.recognize(sound, self._usual_vocabulary, top=1).word


def _hum() -> Sound:
    """Something like a syllable, to run every loop once."""
    times_s = np.arange(8000, dtype=np.float32) / 16_000
    return Sound(((times_s * 120 % 1 - 0.5) * (np.abs(times_s - 0.25) < 0.08)).astype(np.float32), 16_000)
