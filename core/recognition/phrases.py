"""An utterance as several words: the beam search's paths, verified and rescored."""

from collections.abc import Sequence

import numpy as np

from difon.core.recognition.phrase_search import NAT, WORD_COST, Decoding, Entry
from difon.core.recognition.phrase_words import Change, alternatives, changes_of, rescored, with_changes
from difon.core.recognition.utterance import Utterance
from difon.core.recognition.verdict import is_unsure, is_word, of_words
from difon.core.recognition.verification import phrase_probability
from difon.core.rescoring.whisper import DecoderModel
from difon.core.results import Alternative, Recognition, RecognizedWord
from difon.core.search.lattice import Path

_LONGEST_WORD_FRAMES = 450  # of laboured speech
_ONE_WORD_MARGIN = 60.0  # by which several words must beat one
_PLAINLY_A_PHRASE = 400.0
_GUESSED_SHARE = 0.7  # of a word's rarity, forgiven if the decoder has guessed it


def phrase_of(utterance: Utterance) -> Recognition | None:
    """None if the utterance is better taken as one word, or as none."""
    decoding, query = utterance.decoding, utterance.query
    if not decoding.paths or _lead_over_one_word(utterance, decoding.paths[0]) < _ONE_WORD_MARGIN:
        return None
    chance = _probability(utterance, decoding)
    if not is_word(chance, query.strictness):
        return of_words([])
    changes = changes_of(decoding.paths)
    if decoder := utterance.decoder:
        decoding = utterance.phrase_search.decode(_favoured(utterance, decoder))
        changes = rescored(decoding.paths[0], changes_of(decoding.paths), decoder)
    path = with_changes(decoding.paths[0], changes)
    if len(path.nodes) == 1 and len(utterance.excerpt.frames) < _LONGEST_WORD_FRAMES:
        return None
    spans = utterance.phrase_search.spans(decoding, path)
    return of_words(
        [_word(utterance, decoding, changes, *each, chance) for each in zip(path.texts, spans, strict=True)]
    )


def sounds_like_phrase(utterance: Utterance) -> bool:
    """For someone who dictates word by word. No words can fit better than the free loop, which is known."""
    nbest = utterance.nbest
    nearest = min((each.distance for each in nbest.candidates), default=np.inf)
    if (
        not utterance.query.lexicon.clitics
        or not _PLAINLY_A_PHRASE < nearest - nbest.table.free_cost < np.inf
    ):
        return False
    decoding = utterance.decoding
    if (
        not decoding.paths
        or _lead_over_one_word(utterance, decoding.paths[0], joined=True) < _PLAINLY_A_PHRASE
    ):
        return False
    return is_word(_probability(utterance, decoding), utterance.query.strictness)


def _lead_over_one_word(utterance: Utterance, path: Path, *, joined: bool = False) -> float:
    """With `joined`, a word and its preposition count as one."""
    if len(utterance.excerpt.frames) > _LONGEST_WORD_FRAMES:
        return np.inf
    if len(path.nodes) == 1:
        return 0.0
    words = [each for each in utterance.nbest.candidates if joined or " " not in each.text or not each.phones]
    return (
        min((each.distance - NAT * each.log_prior + WORD_COST for each in words), default=np.inf) - path.cost
    )


def _probability(utterance: Utterance, decoding: Decoding) -> float:
    words = [decoding.phones[node] for node in decoding.paths[0].nodes]
    return phrase_probability(utterance.features, words, utterance.condition.usual)


def _favoured(utterance: Utterance, decoder: DecoderModel) -> list[Entry]:
    lexicon, kept = utterance.query.lexicon, 1 - _GUESSED_SHARE * decoder.weight
    guessed = set(map(utterance.model.language.fold, decoder.guess))
    forms = [form for form in decoder.guessed_forms(lexicon) if not lexicon.is_offensive(form.written)]
    entries = [
        (form.written, way.phones, form.log_frequency) for form in forms for way in form.pronunciations
    ]
    entries += [
        (each.written, each.phones, each.log_frequency) for each in lexicon.clitics if each.written in guessed
    ]
    return [(text, phones, kept * log_frequency) for text, phones, log_frequency in entries]


def _word(
    utterance: Utterance,
    decoding: Decoding,
    changes: Sequence[Change],
    text: str,
    span: tuple[int, int],
    chance: float,
) -> RecognizedWord:
    query, written = utterance.query, utterance.query.spelled(text)
    found = alternatives(decoding, changes, span, query.spelled)
    own = next(
        (each for each in found if each.word == written), Alternative(written, decoding.paths[0].cost, 0.5)
    )
    ordered = [own, *(each for each in found if each is not own)][: query.top]
    listed = tuple(Alternative(each.word, each.distance, chance * each.probability) for each in ordered)
    confidence = listed[0].probability
    return RecognizedWord(
        written, *utterance.seconds(*span), confidence, is_unsure(confidence, query.strictness), listed
    )
