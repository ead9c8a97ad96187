"""Label a sentence in the product's own transcription, by the network's ear."""

import numpy as np

from difon.core.audio.excerpt import speech_level
from difon.core.audio.sound import Sound
from difon.core.audio.spectra import band_powers
from difon.core.features.cepstra import cepstra
from difon.core.features.cepstral import cepstral_sum
from difon.core.features.network import Network
from difon.core.language.language import Language
from difon.core.support.arrays import Floats, Ints
from tools.corpora import Sentence, ways_to_say
from tools.starter.passages import PHONES, STATES_PER_PHONE, Passage

_SKIP_COST = 2.0
_WORST_FIT = 1.6  # nats a frame below the best states; beyond it the text is not what was said


def levelled_powers(sound: Sound) -> Floats:
    powers = band_powers(sound)
    return powers / speech_level(powers)


def realigned(sentences: list[Sentence], network: Network, language: Language) -> list[Passage]:
    """The sentences of one voice, less those whose text does not fit their sound."""
    sounds = [sentence.sound() for sentence in sentences]
    powers = [levelled_powers(sound) for sound in sounds]
    total, count = cepstral_sum(np.concatenate(powers))
    posteriors = [
        network.log_posteriors(network.features(network.hidden(cepstra(p) - total / count))) for p in powers
    ]
    log_prior = np.log(np.exp(np.concatenate(posteriors[::5])).mean(axis=0))
    starter_phone = [PHONES.index(phone.starter) for phone in language.phones]
    passages = []
    for sentence, sound, posterior in zip(sentences, sounds, posteriors, strict=True):
        words = [
            [[starter_phone[phone] for phone in phones] for phones in ways_to_say(spelling, language)]
            for spelling in sentence.spellings
        ]
        scores = posterior - log_prior / 2
        passage = _cut_evenly(sound, *_best_phones(words, scores))
        by_phone = scores.reshape(len(scores), -1, STATES_PER_PHONE).max(axis=2)
        fit = by_phone[np.arange(len(scores)), passage.states // STATES_PER_PHONE]
        if (by_phone.max(axis=1) - fit)[passage.states > 0].mean() < _WORST_FIT:
            passages.append(passage)
    print(f"aligned {len(passages)} of {len(sentences)} sentences", flush=True)
    return passages


def _best_phones(words: list[list[list[int]]], scores: Floats) -> tuple[Ints, Ints]:
    """Viterbi through the words' pronunciations and optional pauses: each frame's phone and occurrence."""
    states, occurrences = [0], [0]
    sources: list[list[tuple[int, float]]] = [[(0, 0.0)]]  # per node: where it is entered from, at what cost

    def add(state: int, occurrence: int, entries: list[tuple[int, float]]) -> int:
        states.append(state)
        occurrences.append(occurrence)
        sources.append([(len(sources), 0.0), *entries])
        return len(sources) - 1

    exits = [(0, 0.0)]
    for pronunciations in words:
        ends = []
        for phones in pronunciations:
            entries = exits
            for phone in phones:
                occurrence = len(sources)
                for half in (0, 2):  # the first and third quarters may be skipped
                    state = phone * STATES_PER_PHONE + half
                    optional = add(state, occurrence, entries)
                    skips = [(node, cost + _SKIP_COST) for node, cost in entries]
                    entries = [(add(state + 1, occurrence, [(optional, 0.0), *skips]), 0.0)]
            ends += entries
        exits = [*ends, (add(0, len(sources), [(node, 2 * _SKIP_COST) for node, _ in ends]), 0.0)]

    width = max(map(len, sources))
    table = np.array([entries + [(0, np.inf)] * (width - len(entries)) for entries in sources])
    source, cost, nodes = table[..., 0].astype(int), table[..., 1], np.arange(len(sources))
    best = np.where(nodes == 0, 0.0, -np.inf)
    came_from = []
    for frame in scores[:, states]:
        choice = (best[source] - cost).argmax(axis=1)
        came_from.append(source[nodes, choice])
        best = best[came_from[-1]] - cost[nodes, choice] + frame
    path = [max((node for node, _ in exits), key=lambda node: best[node])]
    for previous in came_from[:0:-1]:
        path.append(previous[path[-1]])
    return np.array(states)[path[::-1]] // STATES_PER_PHONE, np.array(occurrences)[path[::-1]]


def _cut_evenly(sound: Sound, phones: Ints, occurrences: Ints) -> Passage:
    """Only the boundaries are kept: states left to find their own places collapse into one another."""
    starts = np.flatnonzero(np.diff(occurrences, prepend=-1))
    position = np.interp(np.arange(len(phones)) + 0.5, [*starts, len(phones)], np.arange(len(starts) + 1))
    return Passage(sound, phones[starts], (position * STATES_PER_PHONE).astype(int))
