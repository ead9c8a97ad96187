"""An utterance as several words: the beam search's paths, verified and rescored."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, pairwise

import numpy as np

from difon.core.audio.phrasing import LONGEST_PART_S
from difon.core.language.language import Clitic
from difon.core.language.phones import SILENCE
from difon.core.recognition.first_pass import nbest
from difon.core.recognition.phrase_corrections import with_corrections
from difon.core.recognition.phrase_search import NAT, WORD_COST, Decoding, Entry
from difon.core.recognition.phrase_words import Change, alternatives, changes_of, rescored, with_changes
from difon.core.recognition.utterance import Utterance
from difon.core.recognition.verdict import is_unsure, is_word, of_words
from difon.core.recognition.verification import longest_phone_frames, phrase_probability
from difon.core.rescoring.whisper import DecoderModel
from difon.core.results import Alternative, Recognition, RecognizedWord
from difon.core.search.hypothesis import Hypothesis, Phones
from difon.core.search.lattice import Path
from difon.core.search.lexicon import Form

_LONGEST_WORD_FRAMES = 450  # of laboured speech
_MOST_PIECES_OF_A_WORD = 3
# By which several words must beat one. A drawn-out phone is easily taken for one more short word, so the
# margin grows with the frames of the speaker's usual longest phone.
_ONE_WORD_MARGINS = {18: 60.0, 26: 250.0}
_PLAINLY_A_PHRASE = 400.0
_PAUSE_FRAMES = 4
_LEAST_ALTERNATIVES = 2
_FORGIVEN = (0.15, 0.8)  # of a guessed word's rarity: if the decoder doubts it, and if it is sure
_NAME_CHANCE = 0.5  # that a name which no dictionary has is spelled right
_GUIDED_WORD_COST = 200.0  # higher, since the guess has made its words cheap


def phrase_of(utterance: Utterance) -> Recognition | None:
    """None if the utterance is better taken as one word, or as none."""
    decoding, query, search = utterance.decoding, utterance.query, utterance.phrase_search
    if not decoding.paths or _lead_over_one_word(utterance, decoding.paths[0]) < _margin(utterance):
        return None
    chance = _probability(utterance, decoding)
    may_be_one_word = len(utterance.excerpt.frames) < _LONGEST_WORD_FRAMES
    if not is_word(chance, query.strictness):
        best = decoding.paths[0]
        rejected = replace(of_words([]), alternatives=(Alternative(" ".join(best.texts), best.cost, chance),))
        return None if may_be_one_word and len(best.nodes) <= _MOST_PIECES_OF_A_WORD else rejected
    changes, names = changes_of(decoding.paths), set()
    if decoder := utterance.decoder:
        names = {form.written for form, _ in decoder.guessed_names(query.lexicon)}
        word_cost = WORD_COST + decoder.weight * (_GUIDED_WORD_COST - WORD_COST)
        if (guided := search.decode(_favoured(utterance, decoder), word_cost)).paths:
            decoding, changes = guided, rescored(guided.paths[0], changes_of(guided.paths), decoder)
    path = with_changes(decoding.paths[0], changes)
    if len(path.nodes) == 1 and may_be_one_word:
        return None
    spans = search.spans(decoding, path)
    words = [
        _word(utterance, decoding, changes, text, span, chance * (_NAME_CHANCE if text in names else 1))
        for text, span in zip(path.texts, spans, strict=True)
    ]
    return of_words(with_corrections(utterance, words, [decoding.phones[node] for node in path.nodes], spans))


def sounds_like_phrase(utterance: Utterance) -> bool:
    """For someone who dictates word by word. No words can fit better than the free loop, which is known."""
    if utterance.excerpt.take_s > LONGEST_PART_S:  # too long to be worth the search, or to be a word
        return len(utterance.excerpt.frames) > 2 * _LONGEST_WORD_FRAMES
    found = utterance.nbest
    nearest = min((each.distance for each in found.candidates), default=np.inf)
    if (
        not utterance.query.lexicon.clitics
        or not _PLAINLY_A_PHRASE < nearest - found.table.free_cost < np.inf
    ):
        return False
    decoding = utterance.decoding
    if (
        not decoding.paths
        or _lead_over_one_word(utterance, decoding.paths[0], joined=True) < _PLAINLY_A_PHRASE
    ):
        return False
    return is_word(_probability(utterance, decoding), utterance.query.strictness)


def _margin(utterance: Utterance) -> float:
    frames = longest_phone_frames(utterance.condition.usual)
    return float(np.interp(frames, list(_ONE_WORD_MARGINS), list(_ONE_WORD_MARGINS.values())))


def _lead_over_one_word(utterance: Utterance, path: Path, *, joined: bool = False) -> float:
    """With `joined`, a word and its preposition count as one."""
    if len(utterance.excerpt.frames) > _LONGEST_WORD_FRAMES or len(path.nodes) > _MOST_PIECES_OF_A_WORD:
        return np.inf
    if len(path.nodes) == 1:
        return 0.0
    lexicon, language = utterance.query.lexicon, utterance.model.language

    def is_one_entry(word: Hypothesis) -> bool:
        """A command or a bound sound is, whatever spaces it has."""
        return " " not in word.text or not word.phones or bool(lexicon.spellings(word.text, language))

    words = [each for each in utterance.nbest.candidates if joined or is_one_entry(each)]
    return (
        min((each.distance - NAT * each.log_prior + WORD_COST for each in words), default=np.inf) - path.cost
    )


def _probability(utterance: Utterance, decoding: Decoding) -> float:
    """Bound sounds have passed a test of their own, so each run of other words is judged without them."""
    path, chances = decoding.paths[0], []
    words = zip(
        (decoding.phones[node] for node in path.nodes),
        utterance.phrase_search.spans(decoding, path),
        strict=True,
    )
    runs = [list(run) for is_spelled, run in groupby(words, lambda word: bool(word[0])) if is_spelled]
    for run in runs:
        is_whole = len(run) == len(path.nodes)
        features = utterance.features if is_whole else utterance.features.between(run[0][1][0], run[-1][1][1])
        chances.append(phrase_probability(features, with_pauses(run), utterance.condition.usual))
    return max(chances, default=1.0)


def with_pauses(words: Sequence[tuple[Phones, tuple[int, int]]]) -> Phones:
    """The phones of words that have these frames."""
    phones = words[0][0]
    for (_, (_, end)), (following, (start, _)) in pairwise(words):
        phones += (SILENCE, *following) if start - end >= _PAUSE_FRAMES else following
    return phones


def _favoured(utterance: Utterance, decoder: DecoderModel) -> list[Entry]:
    """The surer the decoder is of a word, the more of the word's rarity is forgiven."""
    lexicon, fold = utterance.query.lexicon, utterance.model.language.fold
    forms = [*decoder.guessed_forms(lexicon), *decoder.guessed_names(lexicon)]
    guessed: list[tuple[Form | Clitic, Phones, float]] = [
        (form, way.phones, chance) for form, chance in forms for way in form.pronunciations
    ]
    guessed += [
        (clitic, clitic.phones, chance)
        for spelling, chance in decoder.guessed_spellings.items()
        for clitic in lexicon.clitics
        if clitic.written == fold(spelling)
    ]
    return [
        (
            word.written,
            phones,
            word.log_frequency * (1 - decoder.weight * np.interp(chance, [0, 1], _FORGIVEN)),
        )
        for word, phones, chance in guessed
    ]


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
    ordered = [own, *(each for each in found if each is not own)]
    if len(ordered) < min(query.top, _LEAST_ALTERNATIVES):
        ordered += [
            each
            for each in _nearest_words(utterance, span)
            if all(each.word != other.word for other in ordered)
        ]
    listed = tuple(replace(each, probability=chance * each.probability) for each in ordered)
    confidence = listed[0].probability
    return RecognizedWord(
        written,
        *utterance.seconds(*span),
        confidence,
        is_unsure(confidence, query.strictness),
        listed[: query.top],
    )


def _nearest_words(utterance: Utterance, span: tuple[int, int]) -> list[Alternative]:
    """For a word so clear that the lattice has no rival: there must still be something to correct it to."""
    features, query = utterance.features.between(*span), utterance.query
    found = nbest(
        features.base, features.frames, query.lexicon, utterance.model.variant_nats, _LEAST_ALTERNATIVES + 1
    )
    distances = {query.spelled(each.text): each.distance for each in found.candidates}
    return [Alternative(word, distance, 0.0) for word, distance in distances.items()]
