"""A sentence model's view of one utterance, in words: its own guess, its odds for others, and its signs."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np

from difon.core.language.language import Language
from difon.core.pretrained.decoder import Transcription
from difon.core.support.arrays import Floats

_WORD_AND_SIGN = re.compile(r"([A-Za-z]+(?:[-.@][A-Za-z]+)+(?:-\w+)*|\w+(?:-\w+)*)(\W*)")
_ENDS_SENTENCE = re.compile(r"[.!?]")
_ADDRESS = re.compile(r"\w[.@]\w")
_TOKENS_A_WORD = 30  # that may be run to score the rivals; clear speech needs far fewer
_LONGEST_ABBREVIATION = 5


class Marked(NamedTuple):
    """A word in its capitals, and the sign after it."""

    word: str
    sign: str


class Edit(NamedTuple):
    start: int
    end: int
    words: Sequence[str]
    needed: float  # the log odds below which it is of no interest


class DecoderModel:
    """`trust`, from 0 to 1, is how well the model understands the speaker. A `draft` saves time."""

    def __init__(self, transcription: Transcription, language: Language, trust: float, draft: str) -> None:
        self.trust = trust
        self._transcription, self._language = transcription, language
        if language.guessed_by_ear and " " in draft and transcription.gains_by_beam:
            text = language.in_full(transcription.beam_text())
        else:
            text = language.in_full(transcription.best_text(language.without_optional_letters(draft)))
        self.guess = [Marked(word, sign.rstrip()) for word, sign in _WORD_AND_SIGN.findall(text)]
        if len(self.guess) > 1:
            self.guess[-1] = self.guess[-1]._replace(sign=transcription.closing_sign(_text(self.guess)))
        self._folded = [language.fold(each.word) for each in self.guess]
        # Whisper has learned from subtitles, some of which are all in capitals.
        self._is_shouted = text.isupper() and max(map(len, self._folded)) > _LONGEST_ABBREVIATION

    def is_name(self, index: int) -> bool:
        """Whether that word of the guess has a capital that does not come from opening a sentence."""
        if self._is_shouted:
            return False
        opens = index == 0 or _ENDS_SENTENCE.search(self.guess[index - 1].sign)
        rest = self.guess[index].word[bool(opens) :]
        return bool(rest) and not rest.islower() and not _ADDRESS.search(self.guess[index].word)

    @cached_property
    def log_probabilities(self) -> dict[str, float]:
        """Of the guess's words, by folded spelling, each after those before it."""
        beginnings = [_text(self.guess[: count + 1]) for count in range(len(self.guess))]
        so_far = self._transcription.log_probabilities(beginnings, [False] * len(beginnings))
        return dict(zip(self._folded, np.diff(so_far, prepend=0).tolist(), strict=True))

    def log_odds(self, words: Sequence[str], edits: Sequence[Edit]) -> Floats:
        """How much likelier each edit makes the words, read as far as the word after it."""
        transcription, whole = self._transcription, self._as_it_would_write(words)
        ends = [min(edit.end + 1, len(words)) for edit in edits]
        finished = [edit.end == len(words) for edit in edits]
        keys = list(dict.fromkeys(zip(ends, finished, strict=True)))
        scores = transcription.log_probabilities(
            [_text(whole[:end]) for end, _ in keys], [f for _, f in keys]
        )
        unedited = np.array([scores[keys.index(key)] for key in zip(ends, finished, strict=True)])
        texts = []
        for edit, end in zip(edits, ends, strict=True):
            edited = self._as_it_would_write([*words[: edit.start], *edit.words, *words[edit.end :]])
            texts.append(_text(edited[: end + len(edited) - len(words)]))
        floors, budget = unedited + [edit.needed for edit in edits], _TOKENS_A_WORD * (len(words) + 1)
        return np.asarray(transcription.pruned_log_probabilities(texts, finished, floors, budget) - unedited)

    def marked(self, texts: Sequence[str], *, as_guessed: bool = False) -> list[Marked]:
        """The texts, each of one word or several, with the guess's capitals and signs."""
        words = " ".join(texts).split()
        signs, folded = [""] * len(words), list(map(self._language.fold, words))
        matcher = SequenceMatcher(None, self._folded, folded, autojunk=False)
        for kind, first, last, start, end in matcher.get_opcodes():
            if last - first == end - start:
                signs[start:end] = [each.sign for each in self.guess[first:last]]
            elif end and last > first:
                signs[end - 1] = self.guess[last - 1].sign or signs[end - 1]
            elif start and first == len(self.guess):
                signs[start - 1], signs[end - 1] = "", signs[start - 1]
            for theirs, ours in (
                zip(range(first, last), range(start, end), strict=True) if kind == "equal" else ()
            ):
                if as_guessed:
                    words[ours] = self.guess[theirs].word
                elif self.is_name(theirs) and words[ours].islower():
                    words[ours] = (
                        words[ours].upper() if self.guess[theirs].word.isupper() else _capital(words[ours])
                    )
        opens = not self.guess or self.guess[0].word[0].isupper()
        for index, sign in enumerate(signs):
            if opens and words[index].islower() and not _ADDRESS.search(words[index]):
                words[index] = _capital(words[index])
            opens = bool(_ENDS_SENTENCE.search(sign)) and "..." not in sign
        each_word = map(Marked, words, signs)
        groups = (list(islice(each_word, len(text.split()))) for text in texts)
        return [Marked(_text(group), group[-1].sign if group else "") for group in groups]

    def _as_it_would_write(self, words: Sequence[str]) -> list[Marked]:
        return self.marked(list(map(self._language.without_optional_letters, words)), as_guessed=True)


def _text(words: Sequence[Marked]) -> str:
    """Without the last sign."""
    return " ".join([*(word + sign for word, sign in words[:-1]), *(word for word, _ in words[-1:])])


def _capital(word: str) -> str:
    return word[:1].upper() + word[1:]
