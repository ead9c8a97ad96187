"""The pretrained decoder as a language model that has heard the sound.

It suggests and weighs; it never writes.
"""

import re
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from difon.core.arrays import Floats
from difon.core.language.language import Language
from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.pretrained.decoder import Transcription, load_decoder
from difon.core.search.lexicon import Form, Lexicon

_WORD = re.compile(r"\w+(?:-\w+)*")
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
        return _WORD.findall(self._transcription.best_text())

    def guessed_forms(self, lexicon: Lexicon) -> list[Form]:
        """Those that the lexicon has, and neighbours among them that it has as one word."""
        pairs = (first + joint + second for first, second in pairwise(self.guess) for joint in ("", "-"))
        spellings = dict.fromkeys([*self.guess, *pairs])
        return [form for spelling in spellings for form in lexicon.look_up(spelling, self._language)]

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
