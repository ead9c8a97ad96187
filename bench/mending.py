"""How many utterances it takes to mend an error by voice.

Real sentences are dictated, and each run of wrong words is one error. The user is simulated: the commands and
numbers are taken as heard rightly, and words said again are the same recording, 10–15% slower or faster, in
pink noise 30 dB below it. Those are really recognised. Nothing is learned meanwhile.
"""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import count

import numpy as np

from bench.phrase_sets import reported_phrases, set_up, speaker_of
from bench.report import print_table, share
from bench.simulation import at_tempo, in_turn, steady_noise, with_noise
from difon.core import Recognition, Sound, Speaker
from difon.core.audio.endpointer import SpeechSegment
from difon.core.dictation.listening.requests import RecognitionResponse
from difon.core.dictation.session import Dictation
from difon.core.dictation.text.document import Document
from difon.core.dictation.text.word import DictatedWord, likely_alternatives
from difon.core.language.word_errors import spelled_words
from difon.core.results import RecognizedWord

SETS = ("sentences", "phone", "festvox-ru")
REPEATS = (at_tempo(0.85, 0.9), at_tempo(1.1, 1.15))
SPELLING = 2  # «исправить по буквам», and the letters with «готово»


class User:
    def __init__(self, speaker: Speaker) -> None:
        speaker.settings.digits = speaker.settings.punctuation = False
        self.dictation = Dictation(speaker, run=lambda job: None)
        self.utterances = 0
        self._ids = count(1)
        self._noise, self._random = with_noise(steady_noise("pink"), 30), np.random.default_rng(0)

    def words(self, text: str) -> list[str]:
        return spelled_words(text, self.dictation.speaker.language)

    def say(self, what: Sound | str) -> None:
        number = next(self._ids)
        sound = what if isinstance(what, Sound) else Sound(np.zeros(1600, np.float32), 16_000)
        request = self.dictation.hear(SpeechSegment(number, sound, 60.0 * number, 0.0))
        if isinstance(what, str):
            words = tuple(RecognizedWord(word, 0.0, 0.1, 1.0, False, ()) for word in what.split())
            heard = Recognition(what, 1.0, False, (), False, 0.0, words)
            self.dictation.apply(RecognitionResponse(request, request.utterance, 0.4, heard))
        else:
            self.dictation.apply(request.run())
        self.utterances += 1

    def dictate(self, sound: Sound, text: str) -> Iterator[int]:
        """The utterances for each error, from the last to the first."""
        document = self.dictation.document = Document()
        self.say(sound)
        written = [(part, word) for word in document.words for part in self.words(word.word)]
        said = self.words(text)
        matcher = SequenceMatcher(None, [part for part, _ in written], said, autojunk=False)
        for kind, start, end, first, last in reversed(matcher.get_opcodes()):
            if kind == "equal":
                continue
            self.utterances = 0
            if not written:
                yield 1 + SPELLING
                continue
            # The neighbours are said too, since a word cut out of running speech is no word said alone.
            before, after = min(start, first, 1), min(len(written) - end, len(said) - last, 1)
            around = [word for _, word in written[start - before : end + after]]
            if kind == "insert":
                start, end, first, last = start - before, end + 1 - before, first - before, last + 1 - before
            span = written[start][1].start, written[end - 1][1].end
            self._mend(span, said[first:last], around)
            yield self.utterances

    def _mend(self, span: tuple[int, int], right: list[str], around: Sequence[DictatedWord]) -> None:
        document = self.dictation.document
        before, after = document.mark(span[0] - 1), len(document.text) - span[1]
        ends = document.text[: span[0]], document.text[span[1] :]
        wanted = [*self.words(ends[0]), *right, *self.words(ends[1])]
        self._name("исправить" if right else "удалить", *span)
        for attempt, tempo in enumerate(REPEATS):
            if self.words(document.text) == wanted:
                return
            if attempt:
                self._name("исправить", max(before.offset + 1, 0), len(document.text) - after)
            shown = likely_alternatives(word) if (word := document.chosen) else ()
            if numbers := [n for n, each in enumerate(shown, 1) if self.words(each.word) == right]:
                self.say(self.dictation.commands.name_for(f"variant {numbers[0]}"))
            else:
                whole = around[0].phrase.sound if around[0].phrase else around[0].sound
                cut = whole.cut(around[0].times_s[0], around[-1].times_s[1]) if around[0].phrase else whole
                self.say(in_turn(tempo, self._noise)(cut, self._random))
        if self.words(document.text) != wanted:
            self.utterances += SPELLING

    def _name(self, verb: str, start: int, end: int) -> None:
        self.say(f"{verb} {' '.join(self.words(self.dictation.document.text[start:end]))}")
        if (question := self.dictation.question) and question.places:
            number = 1 + min(range(len(question.places)), key=lambda n: abs(question.places[n][0] - start))
            self.say(self.dictation.commands.name_for(f"choose {number}"))


def row(title: str, costs: Sequence[int]) -> list[object]:
    within = (share(sum(cost <= most for cost in costs), len(costs)) for most in (2, 3))
    return [title, f"{np.mean(costs):.2f}", *within]


def rows() -> Iterator[list[object]]:
    every: list[int] = []
    for name in SETS:
        with speaker_of(name) as speaker:
            user = User(set_up(speaker, "whisper-small"))
            costs = [cost for each in reported_phrases(name) for cost in user.dictate(each.sound, each.text)]
        every += costs
        yield row(f"`{name}`", costs)
    yield row("all", every)


def run() -> None:
    print_table("Mending errors", ["speech", "utterances an error", "mended in 2", "in 3"], rows())


if __name__ == "__main__":
    run()
