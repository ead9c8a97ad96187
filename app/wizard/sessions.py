"""What to ask for next, and what to do with the answer. All of it runs off the interface thread."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property

from difon.app import settings
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.dictation.commands.own import load_commands
from difon.core.language.language import Entry
from difon.core.results import TakeReport, TakeStatus
from difon.core.speaker import Speaker
from difon.core.training.prompts import nonsense_prompts
from difon.core.training.sentences import sentence_prompts

WORDS_IN_A_ROUND = 20
SENTENCES_IN_A_ROUND = 10

_MOST_REFUSALS = 3
_SKIPPED = "skipped_prompts"


@dataclass(frozen=True)
class Prompt:
    text: str  # what the take is stored as
    shown: str
    note: str = ""
    repeat: int = 0  # how many takes of it come before this one


class Verdict(Enum):
    NONE = auto()
    LEARNED = auto()
    ONCE_MORE = auto()
    NOT_HEARD = auto()
    SKIPPED = auto()
    STOPPED = auto()  # the person said the `way_out`


@dataclass(frozen=True)
class Answer:
    prompt: Prompt
    sound: Sound
    take_id: int | None  # None if this session did not store it, and so may not remove it


@dataclass(frozen=True)
class Step:
    """Where a session stands. `prompt` is None at its end."""

    prompt: Prompt | None
    verdict: Verdict
    done: int
    total: int
    last: Answer | None
    way_out: str


class EnrolmentSession(ABC):
    """Prompts, one at a time. Nobody is held up: a second take is believed, and a hopeless prompt passed."""

    def __init__(self, speaker: Speaker, total: int) -> None:
        self.speaker = speaker
        self._total = total
        self._prompt: Prompt | None = None
        self._answers: list[Answer] = []
        self._doubtful: Answer | None = None
        self._refusals = 0

    @cached_property
    def way_out(self) -> Entry:
        """What to say in place of a prompt, to end the session."""
        commands = load_commands(self.speaker.language)
        name = commands.name_for("host stop_reading")
        return next(command.entry for command in commands.commands if command.name == name)

    @abstractmethod
    def _choose(self) -> Prompt | None: ...

    @abstractmethod
    def _learn(self, sound: Sound, prompt: Prompt, *, insisted: bool) -> TakeReport: ...

    @abstractmethod
    def _pass_over(self, prompt: Prompt) -> None: ...

    def begin(self) -> Step:
        return self._advance(Verdict.NONE)

    def hear(self, sound: Sound) -> Step:
        if (prompt := self._prompt) is None:
            return self._step(Verdict.NONE)
        if self._is_way_out(sound, prompt):
            return self._step(Verdict.STOPPED)
        insisted = self._doubtful is not None
        report = self._learn(sound, prompt, insisted=insisted)
        if report.status == TakeStatus.REFUSED:
            self._refusals += 1
            return self.skip() if self._refusals == _MOST_REFUSALS else self._step(Verdict.NOT_HEARD)
        answer = Answer(prompt, sound, None if report.status == TakeStatus.ALREADY_STORED else report.take_id)
        if report.status == TakeStatus.DOUBTFUL and not insisted:
            self._doubtful = answer
            return self._step(Verdict.ONCE_MORE)
        if self._doubtful and self._doubtful.take_id == report.take_id:
            answer, self._doubtful = self._doubtful, None  # the very same sound, as from a file
        self._answers.append(answer)
        return self._advance(Verdict.LEARNED)

    def skip(self) -> Step:
        if self._prompt is not None:
            self._pass_over(self._prompt)
        return self._advance(Verdict.SKIPPED)

    def redo(self) -> Step:
        """Forget the last take and ask for it again."""
        if self._doubtful is None and self._answers:
            last = self._answers[-1]
            self._forget(last)
            self._prompt = self._answers.pop().prompt
        self._start_afresh()
        return self._step(Verdict.NONE)

    def _is_way_out(self, sound: Sound, prompt: Prompt) -> bool:
        """It must beat the prompt and the whole vocabulary, as any command does."""
        stop = self.way_out
        lines = [f"{stop.written}={stop.spoken}", *self._expected(prompt)]
        heard = self.speaker.recognize(sound, settings.VOCABULARY.get(), top=1, phrases=lines)
        return heard.word == stop.written

    def _expected(self, prompt: Prompt) -> list[str]:
        return []

    def _advance(self, verdict: Verdict) -> Step:
        self._start_afresh()
        self._prompt = self._choose() if len(self._answers) < self._total else None
        return self._step(verdict)

    def _start_afresh(self) -> None:
        if self._doubtful is not None:
            self._forget(self._doubtful)
        self._doubtful, self._refusals = None, 0

    def _forget(self, answer: Answer) -> None:
        if answer.take_id is not None:
            self.speaker.remove_take(answer.take_id)

    def _step(self, verdict: Verdict) -> Step:
        last = self._doubtful or (self._answers[-1] if self._answers else None)
        return Step(self._prompt, verdict, len(self._answers), self._total, last, self.way_out.written)


class WordSession(EnrolmentSession):
    """Ordinary words, each chosen for what the voice still lacks."""

    def __init__(self, speaker: Speaker, total: int = WORDS_IN_A_ROUND) -> None:
        super().__init__(speaker, total)
        self._store, self._language, self._enrolment = speaker.store, speaker.language, speaker.enrolment

    def labels(self, answer: Answer) -> tuple[Sequence[Span], Sequence[Span]]:
        """The classes and the phones of an answer."""
        phones = self.speaker.align(answer.sound, answer.prompt.text).phones
        kinds = {phone.name: phone.kind for phone in self._language.phones}
        return [replace(phone, label=kinds[phone.label]) for phone in phones], phones

    def _choose(self) -> Prompt | None:
        if (entry := self._next_entry()) is None:
            return None
        return Prompt(f"{entry.written}={entry.spoken}", self._language.stressed(entry))

    def _expected(self, prompt: Prompt) -> list[str]:
        return [prompt.text]

    def _next_entry(self) -> Entry | None:
        return next(iter(self._enrolment.next_prompts(1, self._skipped())), None)

    def _learn(self, sound: Sound, prompt: Prompt, *, insisted: bool) -> TakeReport:
        return self._enrolment.add_take(sound, prompt.text, confirmed=insisted)

    def _pass_over(self, prompt: Prompt) -> None:
        written = self._language.parse_entry(prompt.text).written
        self._store.set_setting(_SKIPPED, [*self._skipped(), written])

    def _spent(self) -> set[str]:
        return {take.text for take in self._store.takes() if not take.doubtful}.union(self._skipped())

    def _skipped(self) -> list[str]:
        stored = self._store.setting(_SKIPPED, [])
        return [word for word in stored if isinstance(word, str)] if isinstance(stored, list) else []


class NonsenseSession(WordSession):
    """The published method's made-up words, which between them hold every diphone."""

    def _next_entry(self) -> Entry | None:
        spent = self._spent()
        return next((entry for entry in nonsense_prompts(self._language) if entry.written not in spent), None)


def word_session(speaker: Speaker, total: int = WORDS_IN_A_ROUND) -> WordSession:
    return (NonsenseSession if settings.NONSENSE_PROMPTS.get() else WordSession)(speaker, total)


class SentenceSession(WordSession):
    """Short sentences, each said in one breath."""

    def __init__(self, speaker: Speaker) -> None:
        super().__init__(speaker, SENTENCES_IN_A_ROUND)

    def unread(self) -> list[Prompt]:
        spent = self._spent()
        sentences = sentence_prompts(self._language)
        return [Prompt(each.words, each.shown) for each in sentences if each.words not in spent]

    def _choose(self) -> Prompt | None:
        return next(iter(self.unread()), None)


class SoundSession(EnrolmentSession):
    """Whole-word templates: any sound for each of the prompts, which may repeat."""

    def __init__(self, speaker: Speaker, prompts: Sequence[Prompt]) -> None:
        super().__init__(speaker, len(prompts))
        self._prompts = list(prompts)

    def _choose(self) -> Prompt | None:
        return self._prompts[len(self._answers)]

    def _learn(self, sound: Sound, prompt: Prompt, *, insisted: bool) -> TakeReport:
        return self.speaker.bind(sound, prompt.text)

    def _pass_over(self, prompt: Prompt) -> None:
        done = len(self._answers)
        self._prompts[done:] = [later for later in self._prompts[done:] if later.text != prompt.text]
        self._total = len(self._prompts)
