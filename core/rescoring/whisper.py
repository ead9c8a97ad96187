"""The pretrained decoder as a language model that has heard the sound.

It suggests and weighs; it never writes.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from itertools import pairwise
from operator import itemgetter

import numpy as np

from difon.core.language.language import Language
from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.pretrained.decoder import Transcription, load_decoder
from difon.core.search.lexicon import Form, Lexicon
from difon.core.support.arrays import Floats
from difon.core.support.errors import TextError

_WORD = re.compile(r"\w+(?:-\w+)*")
_INSIDE_SENTENCE = re.compile(rf"(?<=[\w,-] ){_WORD.pattern}")
_NAME_LOG_FREQUENCY = -20.0  # rarer than any word of the dictionary
_MOST_NATS = 12.0  # by which it may prefer one word to another: the sound must bear the word out


class DecoderModel:
    """For one utterance. `weight`, from 0 to 1, is how well the decoder understands the speaker."""

    def __init__(
        self,
        model: PretrainedModel,
        hidden: Floats,
        language: Language,
        context: Sequence[str],
        weight: float,
    ) -> None:
        self.weight = weight
        self._language = language
        before = re.sub(r" (?=[.,!?])", "", " ".join(context)).lstrip(".,!? ")
        self._transcription = Transcription(load_decoder(model), hidden, language.code, before)

    @cached_property
    def guess(self) -> list[str]:
        """The words that it would write by itself."""
        return _WORD.findall(self._best_text)

    @cached_property
    def guessed_spellings(self) -> dict[str, float]:
        """The words of its guess, and each two neighbours as one word, with how sure it is of each."""
        beginnings = [self._best_text[: word.end()] for word in _WORD.finditer(self._best_text)]
        so_far = self._transcription.log_probabilities(beginnings, [False] * len(beginnings))
        words = list(zip(self.guess, np.exp(np.diff(so_far, prepend=0)).clip(0, 1).tolist(), strict=True))
        pairs = [
            (first + joint + second, chance * next_chance)
            for (first, chance), (second, next_chance) in pairwise(words)
            for joint in ("", "-")
        ]
        return dict(sorted([*words, *pairs], key=itemgetter(1)))

    def guessed_forms(self, lexicon: Lexicon) -> list[tuple[Form, float]]:
        """Those spellings that the lexicon has, but for slurs."""
        return [
            (form, chance)
            for spelling, chance in self.guessed_spellings.items()
            for form in lexicon.look_up(spelling, self._language)
            if not lexicon.is_offensive(form.written)
        ]

    def guessed_names(self, lexicon: Lexicon) -> list[tuple[Form, float]]:
        """What it gives a capital inside a sentence, and even the full vocabulary lacks."""
        language, names = self._language, []
        blocked = set(map(language.fold, lexicon.blocked))
        for name in _INSIDE_SENTENCE.findall(self._best_text) if lexicon.rare else ():
            is_barred = language.fold(name) in blocked or lexicon.is_offensive(name)
            if name.istitle() and not is_barred and not lexicon.look_up(name, language):
                with suppress(TextError):  # a letter of another language
                    ways = tuple(way for way in language.pronounce(name) if not way.variant)
                    names.append((Form(name, ways, _NAME_LOG_FREQUENCY), self.guessed_spellings[name]))
        return names

    def log_odds(self, pairs: Sequence[tuple[Sequence[str], Sequence[str], bool]]) -> Floats:
        """How much likelier the first words are than the second: as a whole text, or as its start."""
        texts = [self._as_it_would_write(words) for *both, _ in pairs for words in both]
        scores = self._transcription.log_probabilities(
            texts, [whole for *_, whole in pairs for _ in range(2)]
        )
        can_judge = [is_writable(" ".join([*first, *second]), self._language) for first, second, _ in pairs]
        return np.asarray(
            self.weight * np.clip(scores[::2] - scores[1::2], -_MOST_NATS, _MOST_NATS) * can_judge
        )

    @cached_property
    def _best_text(self) -> str:
        return self._transcription.best_text()

    def _as_it_would_write(self, words: Sequence[str]) -> str:
        """Its own guess shows where it puts capitals and optional letters."""
        language, guess = self._language, self.guess
        as_guessed = {language.fold(word): word for word in guess}
        if guess and guess[0][0].isupper():
            as_guessed.pop(language.fold(guess[0]))
        text = " ".join(
            as_guessed.get(language.fold(word), language.without_optional_letters(word))
            for word in " ".join(words).split()
        )
        first, space, rest = text.partition(" ")
        if guess and language.fold(first) == language.fold(guess[0]):
            return guess[0] + space + rest
        return text[:1].upper() + text[1:] if not guess or guess[0][0].isupper() else text


def is_writable(text: str, language: Language) -> bool:
    """The decoder can say nothing of a text in another script."""
    return set(language.fold(text)) <= {*language.alphabet.letters, " ", "-"}
