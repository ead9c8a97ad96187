"""How well given texts fit a sound, by forced alignment alone: no word is likelier than another."""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from difon.core.language.habits import Realisation
from difon.core.language.language import Entry
from difon.core.model.base import SKIP_COST
from difon.core.recognition.phrase_search import NAT
from difon.core.recognition.utterance import Utterance
from difon.core.search.forced import align_words
from difon.core.search.junctions import junctions_of
from difon.core.support.errors import TextError

_BASEFORM_NATS = 1.0  # one take is thin evidence


def text_costs(utterance: Utterance, texts: Sequence[str], entry_of: Callable[[str], Entry]) -> list[float]:
    """In nats beyond the free loop. Infinite for a text that cannot be said, or not in so short a sound."""
    model, language = utterance.model, utterance.model.language

    @cache
    def ways(word: str) -> list[tuple[Realisation, float]]:
        """Each with the nats of its kind of pronunciation, which choose it but are not counted."""
        spelled = [
            (way.phones, float(model.variant_nats[language.variants.index(way.variant)]))
            for way in language.pronounce(entry_of(word))
        ]
        spelled += [(clitic.phones, 0.0) for clitic in language.clitics if clitic.written == word]
        by_habits = [(way, nats) for phones, nats in spelled for way in model.habits.realisations(phones)]
        as_read = (said for phones, _ in spelled for said in model.baseforms(phones))
        return by_habits + [(Realisation(said, _BASEFORM_NATS), 0.0) for said in as_read]

    def cost(text: str) -> float:
        try:
            words = list(map(ways, text.split()))
        except TextError:
            return np.inf
        choices = [[(way, NAT * (way.nats + nats)) for way, nats in word] for word in words]
        if not (
            found := align_words(
                utterance.phrase_search.distances, junctions_of(language), choices, SKIP_COST
            )
        ):
            return np.inf
        of_habits = sum(word[way][0].nats for word, way in zip(words, found.ways, strict=True))
        return (found.distance - float(utterance.features.free_costs.sum())) / NAT + of_habits

    return list(map(cost, texts))
