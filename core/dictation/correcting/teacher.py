"""What dictation teaches the speaker's model: corrected sounds, and accepted text."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING
from weakref import WeakSet

from difon.core.audio.sound import Sound
from difon.core.dictation.outcome import Notice
from difon.core.dictation.text.document import Document
from difon.core.dictation.text.word import DictatedWord
from difon.core.results import Context, TakeReport, TakeStatus
from difon.core.store.store import Origin, Take
from difon.core.support.errors import AudioError, Code, TextError

if TYPE_CHECKING:
    from difon.core.speaker import Speaker

Runner = Callable[[Callable[[], None]], None]
Consent = Callable[[int, Callable[[], None]], None]  # given an utterance's id: calls back now, later or never

TEXT_SOURCE = "dictation"
_LONGEST_TYPED_GAP = 80  # characters between two dictated words that still count as one passage


@dataclass(frozen=True)
class Heard:
    """A word's own sound and, if it was said among others, their whole `phrase` and its place `within` it."""

    utterance_id: int
    sound: Sound
    phrase: Sound | None = None
    within: Context | None = None


class Teacher:
    """Hands all that is slow to `run`, which must keep the order."""

    def __init__(
        self,
        speaker: "Speaker",
        run: Runner,
        tell: Callable[[Notice, str], None],
        warn: Callable[[str], None],
        consent: Consent,
    ) -> None:
        self.speaker = speaker
        self.run = run
        self.tell = tell
        self.warn = warn
        self.consent = consent
        self._accepted: WeakSet[Sound] = WeakSet()

    def teach(self, document: Document, heard: Heard, line: str, replaced: str | None) -> None:
        """Learn that a sound is this word-list line, until the document's current step is undone."""
        correction = Correction(self, heard, line, replaced)
        document.attach(correction)
        correction.redo()

    def accept_text(self, document: Document) -> None:
        fresh = [word for word in document.words if word.atoms[-1].sound not in self._accepted]
        if text := "\n".join(_passages(document.text, fresh)):
            self._accepted.update(word.atoms[-1].sound for word in fresh if not word.doubtful)
            self.run(lambda: self._learn_text(text))

    def _learn_text(self, text: str) -> None:
        self.speaker.learn_text(text, TEXT_SOURCE)


def _passages(text: str, words: Sequence[DictatedWord]) -> Iterator[str]:
    """Runs of dictated words, less those still in doubt: a mistake that is learned comes back more often."""
    for doubtful, group in groupby(words, key=lambda word: word.doubtful):
        if doubtful:
            continue
        first, *rest = group
        start, end = first.start, first.end
        for word in rest:
            if word.start - end > _LONGEST_TYPED_GAP:
                yield text[start:end]
                start = word.start
            end = word.end
        yield text[start:end]


class Correction:
    def __init__(self, teacher: Teacher, heard: Heard, line: str, replaced: str | None) -> None:
        self._teacher = teacher
        self._heard = heard
        self._line = line
        self._written = line.rpartition("=")[0] or line
        self._replaced = replaced
        self._earlier: Take | None = None  # what the same sound had been taught before
        self._new_words: list[str] = []
        self._wanted = self._begun = False

    def redo(self) -> None:
        self._wanted = True
        self._teacher.consent(self._heard.utterance_id, self._begin)

    def undo(self) -> None:
        if self._begun:
            self._teacher.tell(Notice.UNLEARNED, self._written)
            self._teacher.run(self._unlearn)
        self._wanted = self._begun = False

    def _begin(self) -> None:
        if self._wanted and not self._begun:
            self._begun = True
            self._teacher.tell(Notice.LEARNED, self._written)
            self._teacher.run(self._learn)

    def _learn(self) -> None:
        speaker = self._teacher.speaker
        self._earlier = self._take()
        own = set(speaker.store.own_words())
        report = self._train(self._line, self._written, self._replaced)
        self._new_words = [written for written, _ in set(speaker.store.own_words()) - own]
        if report.status is TakeStatus.REFUSED:
            raise AudioError(
                f"«{self._written}» was not learned: {report.reason}", Code.NOT_LEARNED, self._written
            )
        if report.reason:
            self._teacher.warn(self._written)

    def _unlearn(self) -> None:
        speaker, earlier = self._teacher.speaker, self._earlier
        if earlier:
            self._train(f"{earlier.text}={earlier.spoken}", earlier.text, earlier.replaced)
        elif take := self._take():
            speaker.remove_take(take.id)
        if self._new_words:
            speaker.remove_words(self._new_words)

    def _take(self) -> Take | None:
        store, heard = self._teacher.speaker.store, self._heard
        in_phrase = heard.phrase and store.find_take(heard.phrase, heard.within)
        return in_phrase or store.find_take(heard.sound)

    def _train(self, line: str, written: str, replaced: str | None) -> TakeReport:
        """A text whose sound is not its spelling's (Latin letters, a bound sound) is learned as a whole."""
        speaker, heard = self._teacher.speaker, self._heard
        if any(take.origin is Origin.TEMPLATE and take.text == written for take in speaker.store.takes()):
            return speaker.bind(heard.sound, written)
        try:
            if heard.phrase:
                return speaker.correct(heard.phrase, line, replaced, within=heard.within)
            return speaker.correct(heard.sound, line, replaced)
        except TextError:
            return speaker.bind(heard.sound, line)
