"""The facade: open a speaker, enrol, recognise, correct."""

import threading
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Self

import numpy as np

from difon.core.audio.endpoints import NO_SPEECH
from difon.core.audio.excerpt import excerpt_of
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.errors import AudioError, DifonError, TextError
from difon.core.language.language import Entry, load_language
from difon.core.voice import prompts
from difon.core.voice.aligner import Reading, aligned
from difon.core.voice.enrolment import Enrolment
from difon.core.voice.habits import Habits
from difon.core.voice.own_words import OwnWords
from difon.core.voice.profile import load_profile
from difon.core.voice.results import (
    Alignment,
    Progress,
    Recognition,
    Recording,
    Sighting,
    TakeReport,
    no_progress,
)
from difon.core.voice.room import RoomFollower
from difon.core.voice.shelf import Choice, Shelf
from difon.core.voice.store import Origin, Store
from difon.core.voice.trainer import Trainer
from difon.core.voice.verdict import verdict
from difon.core.voice.wording import Wording

if TYPE_CHECKING:
    from difon.core.acoustics.segmentation.record import Segmentation

_UNSCORED_TAKES = 5  # the first were guessed by a model that hardly knew the voice
_SCORED_TAKES = 50  # the accuracy estimate forgets older ones, which a weaker model scored


class Speaker:
    """One person's voice, words and settings. Any thread may call it; changes happen one at a time."""

    def __init__(self, store: Store, *, background: bool = False) -> None:
        self.store = store
        self.name = store.name
        try:
            self.language = load_language(store.language)
            self._own_words = OwnWords(store, self.language)
            self._shelf = Shelf(self.language, self._own_words.entries())
        except DifonError:
            store.close()
            raise
        self._writing = threading.RLock()
        self._trainer = Trainer(store, self.language, background=background)
        self._enrolment = Enrolment(store, self.language, self._trainer)
        self._wording = Wording(store, self.language)
        self._room = RoomFollower(store, self._trainer, background=background)
        self._habits = Habits(store, self.language, self._trainer)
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
        with self._writing:
            self._room.wait()
            self._trainer.close()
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
        self._shelf.lexicon(vocabulary)
        self._usual_vocabulary = vocabulary
        progress("vocabulary", 1, 1)
        self._trainer.snapshot(progress)
        progress("compiling", 0, 1)
        self.recognize(_hum(), vocabulary, top=1)
        self._wording.context().prepare()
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
        model, lexicon = self._trainer.snapshot().model, self._shelf.lexicon(vocabulary, phrases)
        started = time.perf_counter()
        settings = {"interphoneme": self.store.setting("interphoneme", False)}
        spelled = str if self.write_optional_letters else self.language.without_optional_letters
        # One more than asked for, since two spellings may be written alike.
        ranking = model.rank(sound, lexicon, top + 1, settings)
        self._room.hear_word(ranking)
        lines = [*phrases, *(() if isinstance(vocabulary, str | Path) else vocabulary)]
        commands = {line.partition("=")[0] for line in lines}
        result = verdict(
            ranking, top, self.strictness, spelled, partial(self._wording.log_odds, context, commands)
        )
        return replace(result, ms=1000 * (time.perf_counter() - started))

    def spot(self, blocks: Iterable[Sound], phrases: Sequence[str]) -> Iterator[Sighting]:
        """Where the phrases occur in running sound, in order of time."""
        from difon.core.voice.spotting import spot

        return spot(self._trainer.snapshot(), blocks, [self.language.parse_entry(line) for line in phrases])

    def align(self, sound: Sound, text: str) -> Alignment:
        """Match the sound with one word. A stored take keeps the boundaries that a person gave it."""
        entry, take, excerpt = self._own_words.entry(text), self.store.find_take(sound), excerpt_of(sound)
        if excerpt is None:
            raise AudioError(NO_SPEECH)
        stored = take and take.text == entry.written and self._trainer.reading(take)
        alignment = aligned(
            self._trainer.snapshot().aligner, stored or Reading(excerpt, self.language.pronounce(entry))
        )
        if alignment is None:
            raise AudioError(f"it is too short to hold “{text}”; check the word and the recording")
        return alignment

    def segment(self, sound: Sound, text: str | None = None, profile: str | None = None) -> "Segmentation":
        """W/C/F/P labels as this speaker's profile, or another, sets them; with the text, its phones too."""
        labeller = self._habits.labeller(profile or self.profile)
        return labeller.segment(sound, self.align(sound, text).phones if text else ())

    def hear_room(self, sound: Sound, *, keep: bool = False) -> None:
        """Take note of the noise between words; with `keep`, store it, to start from on later days."""
        if keep:
            self.store.set_room_sound(sound)
        self._room.hear_room(sound)

    # Teaching

    def enroll(self, recordings: Iterable[Recording], progress: Progress | None = None) -> list[TakeReport]:
        """Learn many takes at once. A take that does not fit its word is stored but waits for `confirm`."""
        with self._training(progress):
            return self._enrolment.add_many(recordings, progress or no_progress)

    def add_take(self, sound: Sound, text: str, *, confirmed: bool = False) -> TakeReport:
        """Learn one prompt, after noting whether it would have been recognised."""
        entry = self._enrolment.spoken_entry(text)
        with self._training():
            aligner, guessed = self._trainer.snapshot().aligner, self._would_guess(sound, entry)
            report = self._enrolment.add(Recording(sound, text), entry, Origin.PROMPT, guessed=guessed)
            if confirmed and report.take_id is not None and self.store.take(report.take_id).doubtful:
                return self._enrolment.insist(sound, entry, Origin.PROMPT)
            return report if confirmed else self._enrolment.checked(report, aligner)

    def correct(self, sound: Sound, text: str, replaced: str | None = None) -> TakeReport:
        """Learn that the sound is `text`, not `replaced`. An unknown word joins the own words."""
        entry = self._own_words.entry(text)
        self.language.pronounce(entry)
        if replaced == entry.written:
            replaced = None
        with self._training():
            origin = Origin.CORRECTION if replaced else Origin.CONFIRMATION
            report = self._enrolment.insist(sound, entry, origin, replaced)
            if report.take_id is not None and not self.knows(entry.written):
                self.add_words([text])
            return report

    def bind(self, sound: Sound, text: str) -> TakeReport:
        """Make the sound, whatever it is, stand for the text. Two or three takes of it are enough."""
        if not text.strip():
            raise TextError("there is no text to bind the sound to; give a word or a phrase")
        with self._training():
            return self._enrolment.insist(sound, Entry(text, ""), Origin.TEMPLATE)

    def confirm(self, *take_ids: int) -> None:
        """Learn takes that were doubted."""
        with self._training(), self.store.batch():
            for take_id in take_ids:
                self._enrolment.confirm(take_id)

    def remove_take(self, *take_ids: int) -> None:
        """Forget takes, as if they had never been given. This undoes a correction's training."""
        with self._training():
            with self.store.batch():
                for take_id in take_ids:
                    self.store.remove_take(take_id)
            self._trainer.forget_removed()

    def set_boundaries(self, take_id: int, phones: Sequence[Span]) -> None:
        with self._training():
            self.store.update_take(take_id, boundaries=phones, doubtful=False)

    def switch_profile(self, profile: str, progress: Progress | None = None) -> None:
        load_profile(profile)
        with self._training(progress):
            self.store.set_profile(profile)

    def learn_text(self, text: str, source: str = "") -> int:
        """Learn which words follow which. Gives the id under which the text is stored."""
        with self._writing:
            return self._wording.learn(text, source)

    def next_prompts(self, count: int = 1, skipped: Sequence[str] = ()) -> list[Entry]:
        takes = self.store.takes()
        confused = [take.spoken for take in takes if take.spoken and (take.guessed is False or take.replaced)]
        return prompts.next_prompts(self.language, self._spoken(), confused, count, skipped)

    def coverage(self) -> prompts.Coverage:
        return prompts.coverage(self.language, self._spoken())

    def accuracy(self) -> tuple[int, int]:
        """Right and tried, among the latest prompts that were recognised before being learned."""
        tried = [
            take.guessed for take in self.store.takes() if take.guessed is not None and not take.doubtful
        ]
        latest = tried[_UNSCORED_TAKES:][-_SCORED_TAKES:]
        return sum(latest), len(latest)

    # Own words

    def add_words(self, lines: Iterable[str], *, paradigm: bool = False) -> int:
        with self._changing_words():
            return self._own_words.add(lines, paradigm)

    def remove_words(self, lines: Iterable[str], *, paradigm: bool = False) -> int:
        with self._changing_words():
            return self._own_words.remove(lines, paradigm)

    def own_words(self) -> list[Entry]:
        return self._own_words.entries()

    def knows(self, word: str) -> bool:
        return self._own_words.knows(word)

    # Settings

    @property
    def profile(self) -> str:
        return self.store.profile

    @property
    def pause_s(self) -> float:
        """The silence that ends a word: learned from the takes, unless set. Set None to learn it again."""
        chosen = self.store.setting("pause_s")
        return float(chosen) if isinstance(chosen, int | float) else self._habits.pause_s()

    @pause_s.setter
    def pause_s(self, seconds: float | None) -> None:
        self.store.set_setting("pause_s", seconds)

    @property
    def strictness(self) -> float:
        """From 0 to 1: how readily a sound is rejected or a word marked as unsure."""
        chosen = self.store.setting("strictness")
        return float(chosen) if isinstance(chosen, int | float) else 0.5

    @strictness.setter
    def strictness(self, value: float) -> None:
        self.store.set_setting("strictness", value)

    @property
    def write_optional_letters(self) -> bool:
        """Whether to write the letters that print often leaves out, such as the Russian yo."""
        return bool(self.store.setting("write_optional_letters", True))

    @write_optional_letters.setter
    def write_optional_letters(self, value: bool) -> None:
        self.store.set_setting("write_optional_letters", value)

    @contextmanager
    def _training(self, progress: Progress | None = None) -> Iterator[None]:
        with self._writing:
            yield
            self._trainer.update(progress or no_progress)
            self._wording.note_corrections()

    @contextmanager
    def _changing_words(self) -> Iterator[None]:
        with self._writing:
            yield
            self._shelf.set_own_words(self._own_words.entries())

    def _spoken(self) -> list[str]:
        return [take.spoken for take in self.store.takes() if take.spoken and not take.doubtful]

    def _would_guess(self, sound: Sound, entry: Entry) -> bool | None:
        """None for a prompt that is no word of the language, or one heard before, which would flatter."""
        folded = self.language.fold(entry.written)
        heard = {self.language.fold(take.text) for take in self.store.takes() if not take.doubtful}
        if folded in heard or not self.language.look_up(entry.written):
            return None
        return self.language.fold(self.recognize(sound, self._usual_vocabulary, top=1).word or "") == folded


def _hum() -> Sound:
    """Something like a syllable, to run every loop once."""
    times_s = np.arange(8000, dtype=np.float32) / 16_000
    return Sound(((times_s * 120 % 1 - 0.5) * (np.abs(times_s - 0.25) < 0.08)).astype(np.float32), 16_000)
