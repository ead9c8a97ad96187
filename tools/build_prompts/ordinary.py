"""Ordinary prompts: the forms of everyday words that between them hold the commonest diphones."""

import itertools
from collections.abc import Sequence

import numpy as np

from difon.core.language.language import Language
from difon.core.training.prompts import diphone_use
from tools.build_prompts.cover import best_first, diphones_of

_COUNT = 600
_LETTERS = range(3, 11)
_MAX_SYLLABLES = 4
_FAMILIAR_RANK = 15_000  # a rarer form of an easy word may be hard all the same
_FORMS_OF_A_WORD = 2
_REPEAT_WORTH = 0.3


def ordinary_words(language: Language, seeds: Sequence[str]) -> list[str]:
    common = language.vocabulary("30k")
    seed_of = {}
    for seed in seeds:
        for form in language.paradigm(seed):
            known = language.look_up(form.written)
            is_easy = (
                len(form.written) in _LETTERS
                and len(language.alphabet.vowel_places(form.spoken)) <= _MAX_SYLLABLES
            )
            # A homograph could be read as another word than the one meant.
            is_plain = len(known) == 1 and known[0].written == form.written and len(known[0].readings) == 1
            is_familiar = any(rank < _FAMILIAR_RANK for rank in common.find(form.written))
            if is_easy and is_plain and (form.written == seed or is_familiar):
                seed_of[known[0].readings[0]] = seed

    words = diphones_of(language, list(seed_of))
    root_use = np.sqrt(diphone_use(language)).ravel()  # the pool must serve rare diphones too
    by_seed: dict[str, list[str]] = {}
    for word in best_first(words, root_use.copy(), _REPEAT_WORTH):
        by_seed.setdefault(seed_of[word], []).append(word)
    kept = {word: words[word] for forms in by_seed.values() for word in forms[:_FORMS_OF_A_WORD]}
    return sorted(itertools.islice(best_first(kept, root_use, _REPEAT_WORTH), _COUNT), key=language.fold)
