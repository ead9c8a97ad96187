"""How likely a sound is to be each reading, or none: a log-linear model over forced alignments."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import combinations, pairwise
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.conversation.grammar import Meaning, Reading
from difon.core.language.datafile import STRESS
from difon.core.language.language import Language
from difon.core.recognition.standard import StandardModel
from difon.core.recognition.weights import Measures, Weights, weighted
from difon.core.results import Recognition
from difon.core.speaker import Speaker
from difon.core.support.arrays import Floats
from difon.core.support.folders import STARTERS

WEIGHTS_PATH = STARTERS / "conversation.json"
SURE, WORTH_OFFERING = 0.9, 0.02

# Priors: of stopping inside a saying, for a moment and for good; and of speech that is no saying.
_HALTING, _BROKEN_OFF = 0.3, 0.01
_OTHER_SPEECH = {True: 0.3, False: 0.6}  # by whether the speaker keeps to the phrasebook
_MOST_IN_A_ROW, _MOST_STRAY_WORDS = 3, 4
_SHORT_LETTERS = range(2, 5)  # one letter fits in anywhere, and a long word spoils the fit of the whole
_ADDED_WORD_NATS = 8.0  # that any short word may gain by chance
_NEAR_MISS_SHARES = {0.0: 0.15, 1.0: 0.85}  # by its lead in log cost; neither it nor the saying is then sure
_FURTHEST_NATS = 500.0
_NOISE_CONFIDENCE = 0.001


@cache
def load_weights() -> Weights:
    """`python -m bench phrasebook_weights` fits and writes them."""
    return dict(json.loads(WEIGHTS_PATH.read_bytes()))


class Piece(NamedTuple):
    """The speech between two pauses, as dictation would hear it."""

    sound: Sound
    free: Recognition

    @property
    def may_be_speech(self) -> bool:
        """A short word on its own is often rejected, but seldom as firmly as a noise is."""
        return bool(self.free.word) or self.free.confidence >= _NOISE_CONFIDENCE


class Guess(NamedTuple):
    meanings: tuple[Meaning, ...]
    is_begun: bool
    probability: float


class NearMiss(NamedTuple):
    """Words that differ from the likeliest sayings' by a syllable, and fit the sound no worse."""

    of: tuple[Meaning, ...]
    meaning: Meaning
    share: float  # of their probability


@dataclass(frozen=True, eq=False)
class Match:
    pieces: Sequence[Piece]
    readings: Sequence[Reading]
    costs: Mapping[str, float]  # of the readings' words, and of those freely recognised
    language: Language
    front_end: str
    other_prior: float
    near_miss: NearMiss | None = None

    @cached_property
    def is_recognised(self) -> list[bool]:
        """For each reading, whether free recognition gave its words."""
        fold = self.language.fold
        free = fold(_free_words(self.pieces))
        return [fold(each.words) == free for each in self.readings]

    @cached_property
    def measures(self) -> Measures:
        """Of each reading, and last of any other speech."""
        texts = [*(each.words for each in self.readings), _free_words(self.pieces)]
        costs = np.clip([self.costs[text] for text in texts], 0, _FURTHEST_NATS)
        is_other = np.arange(len(costs)) == len(self.readings)
        frees = [piece.free for piece in self.pieces]
        confidence = np.prod([free.confidence for free in frees])
        letters = np.log([len(text) or 1 for text in texts])
        return {
            "cost": costs * ~is_other,
            "log cost": _log_cost(costs) * ~is_other,
            "log letters": letters * ~is_other,
            "recognised": confidence * np.array([*self.is_recognised, False]),
            "other": 1.0 * is_other,
            "other, log cost": _log_cost(costs) * is_other,
            "other, log letters": letters * is_other,
            "other, recognised": confidence * is_other * (not any(self.is_recognised)),
            "other, no speech": 1.0 * is_other * all(free.word is None for free in frees),
        }

    def log_priors(self, *, is_over: bool = False) -> Floats:
        stopping = _BROKEN_OFF if is_over else _HALTING
        priors = [each.prior * (stopping if each.is_begun else 1) for each in self.readings]
        return np.log([*priors, self.other_prior])

    def guesses(self, *, is_over: bool = False) -> list[Guess]:
        """Likeliest first; what their probabilities leave is that of other speech."""
        scores = weighted(self.measures, load_weights(), self.front_end) + self.log_priors(is_over=is_over)
        merged = defaultdict[tuple[tuple[Meaning, ...], bool], float](float)
        for each, share in zip(self.readings, np.exp(scores - np.logaddexp.reduce(scores)), strict=False):
            merged[each.meanings, each.is_begun] += float(share)
        if miss := self.near_miss:
            merged[(miss.meaning,), False] += (moved := miss.share * merged[miss.of, False])
            merged[miss.of, False] -= moved
        return sorted(
            (Guess(*key, share) for key, share in merged.items()), key=lambda each: -each.probability
        )

    def sure(self, *, is_over: bool = False) -> tuple[Meaning, ...]:
        """What was said, if there is no doubt of it."""
        best = self.guesses(is_over=is_over)[:1]
        return best[0].meanings if best and best[0].probability >= SURE and not best[0].is_begun else ()

    @cached_property
    def explained(self) -> float:
        """The probability that it is any of the readings."""
        return sum(guess.probability for guess in self.guesses())

    def words_for(self, meaning: Meaning) -> str:
        """Of the whole ways to say it, the one that fits best; empty if it was only begun, or has none."""
        own = (each for each in self.readings if each.meanings == (meaning,))
        best = min(own, key=lambda each: (self.costs[each.words], each.is_begun), default=None)
        return best.words if best and not best.is_begun else ""


def match(speaker: Speaker, pieces: Sequence[Piece], readings: Sequence[Reading]) -> Match:
    """The pieces as one sound. If they are no one reading, they may be a few in a row."""
    found, sound = aligned(speaker, pieces, readings), sound_of(pieces)
    if found.explained < SURE and (rows := _rows(speaker, sound, readings)):
        costs = _costs(speaker, sound, [each.words for each in rows])
        found = replace(found, readings=[*readings, *rows], costs={**found.costs, **costs})
    return replace(found, near_miss=_near_miss(speaker, sound, found))


def sound_of(pieces: Sequence[Piece]) -> Sound:
    if len(pieces) == 1:
        return pieces[0].sound
    rate = pieces[-1].sound.rate
    return Sound(np.concatenate([piece.sound.resampled(rate).samples for piece in pieces]), rate)


def aligned(speaker: Speaker, pieces: Sequence[Piece], readings: Sequence[Reading]) -> Match:
    model = speaker.trainers.model()
    return Match(
        pieces,
        readings,
        _costs(speaker, sound_of(pieces), [*(each.words for each in readings), _free_words(pieces)]),
        speaker.language,
        model.starter.front_end.name if isinstance(model, StandardModel) else "built-in",
        _OTHER_SPEECH[speaker.settings.phrasebook_only],
    )


def _log_cost(costs: Floats) -> Floats:
    """The worse the fit, the less a nat says."""
    return np.asarray(np.log(costs.clip(0, _FURTHEST_NATS) + 5))


def _free_words(pieces: Sequence[Piece]) -> str:
    return " ".join(each.word for piece in pieces for each in piece.free.alternatives[:1])


def _costs(speaker: Speaker, sound: Sound, texts: Sequence[str]) -> dict[str, float]:
    distinct = list(dict.fromkeys(texts))
    return dict(zip(distinct, speaker.costs(sound, distinct), strict=True))


def _near_miss(speaker: Speaker, sound: Sound, found: Match) -> NearMiss | None:
    """One syllable hardly changes the cost of a whole saying, and yet it may be "not"."""
    best = next((each for each in found.guesses(is_over=True) if not each.is_begun), None)
    if not best or best.probability < WORTH_OFFERING or best.meanings[0].order:
        return None
    own = (each.words for each in found.readings if each.meanings == best.meanings and not each.is_begun)
    text = min(own, key=found.costs.__getitem__)
    words = text.split()
    others = {*_free_words(found.pieces).lower().split(), *(each.written for each in found.language.clitics)}
    handicaps = {
        " ".join([*words[:place], added, *words[place:]]): _ADDED_WORD_NATS
        for added in others
        if len(added) in _SHORT_LETTERS
        for place in range(len(words) + 1)
    } | dict.fromkeys(speaker.phrasebook.opposites(text), 0.0)
    costs = _costs(speaker, sound, [text, *handicaps])
    cost, miss = min(((costs[miss] + nats, miss) for miss, nats in handicaps.items()), default=(np.inf, ""))
    if cost > costs[text]:
        return None
    lead = np.subtract(*_log_cost(np.array([costs[text], cost])))
    share = float(np.interp(lead, list(_NEAR_MISS_SHARES), list(_NEAR_MISS_SHARES.values())))
    return NearMiss(best.meanings, Meaning(miss.replace(STRESS, "").capitalize()), share)


def _rows(speaker: Speaker, sound: Sound, readings: Sequence[Reading]) -> list[Reading]:
    """The row nearest to what a search over the sayings' words finds, and every row that differs in one."""
    fold = speaker.language.fold
    sayings = [each for each in readings if not each.meanings[0].order]
    whole = [(set(fold(each.words).split()), each) for each in sayings if not each.is_begun]
    vocabulary = sorted({word for each in sayings for word in each.words.split()})
    found = list(map(fold, speaker.search(sound, vocabulary))) if vocabulary else []
    if len(found) < 2:
        return []

    @cache
    def nearest(start: int, end: int) -> tuple[int, Reading]:
        """With the number of words in which it differs."""
        words = set(found[start:end])
        return min(((len(words ^ own), each) for own, each in whole), key=itemgetter(0))

    splits = (
        [nearest(*span) for span in pairwise((0, *cuts, len(found)))]
        for count in range(1, _MOST_IN_A_ROW)
        for cuts in combinations(range(1, len(found)), count)
    )
    strays, row = zip(*min(splits, key=lambda split: sum(stray for stray, _ in split)), strict=True)
    is_one = nearest(0, len(found))[0] <= min(sum(strays), 1)  # a drawn-out sound passes for one more word
    if is_one or sum(strays) > _MOST_STRAY_WORDS:
        return []
    rivals = (
        [*row[:place], other, *row[place + 1 :]]
        for place in range(len(row))
        for other in sayings
        if place == len(row) - 1 or not other.is_begun
    )
    # "No" beside a saying is too like its negation to be said unasked. It is offered as a near miss.
    negate = cache(speaker.phrasebook.negate)
    plain = (each for each in rivals if not any(negate(a.words, b.words) for a, b in pairwise(each)))
    return list(dict.fromkeys(map(Reading.in_a_row, plain)))
