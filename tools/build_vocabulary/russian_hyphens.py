"""Frequencies for hyphenated words, which wordfreq counts only as their separate parts."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping

from pymorphy3 import MorphAnalyzer

_PRONOUNS = "кто что какой чей"
_ADVERBS = "где куда откуда когда как почему зачем сколько отчего"
_MAX_QUESTION_FREQUENCY = 8e-4  # the commoner ones are mostly conjunctions
# Rough guesses of how often a question word carries each particle.
_PATTERNS = {"{}-то": 0.1, "{}-нибудь": 0.02, "{}-либо": 0.01, "кое-{}": 0.004}
_MANNER_SHARE = 0.05  # по-русски, по-новому, beside the word alone
_FREE_PART_SHARE = 0.005
_MAX_FREE_FREQUENCY = 3e-7
_MIN_FREQUENCY = 1e-8


def hyphenated(
    attested: Iterable[str],
    frequency: Mapping[str, float],
    analyser: MorphAnalyzer,
    stands_alone: Callable[[str], bool],
) -> dict[str, float]:
    """Estimates for the `attested` words and the regular patterns, by folded spelling."""
    estimates = {}
    sharing: dict[str, dict[str, float]] = defaultdict(dict)
    for word in attested:
        parts = sorted(word.split("-"), key=lambda part: frequency.get(part, 0))
        if parts[0] not in frequency:
            continue
        bound = [part for part in parts if len(part) > 2 and not stands_alone(part)]
        if bound:
            # A part that never stands alone (санкт, северо) owes its whole count to such words.
            others = [frequency[part] for part in parts if part != bound[0]]
            sharing[bound[0]][word] = min(others, default=frequency[bound[0]])
        else:
            estimates[word] = min(_FREE_PART_SHARE * frequency[parts[0]], _MAX_FREE_FREQUENCY)
    for part, words in sharing.items():
        scale = min(frequency[part] / sum(words.values()), 1) / 2
        estimates |= {word: scale * weight for word, weight in words.items()}

    for word, share in frequency.items():
        if word.endswith(("ски", "цки", "ьи", "ому", "ему")) and analyser.word_is_known(f"по-{word}"):
            estimates[f"по-{word}"] = _MANNER_SHARE * share if word.endswith("му") else share / 2
    for word in _question_words(analyser):
        for pattern, share in _PATTERNS.items():
            if analyser.word_is_known(pattern.format(word)):
                estimates[pattern.format(word)] = share * min(frequency.get(word, 0), _MAX_QUESTION_FREQUENCY)
    return {word: max(estimate, _MIN_FREQUENCY) for word, estimate in estimates.items()}


def _question_words(analyser: MorphAnalyzer) -> set[str]:
    parses = [parse for word in _PRONOUNS.split() for parse in analyser.parse(word)]
    forms = {form.word.replace("ё", "е") for parse in parses for form in parse.lexeme}
    return forms | set(_ADVERBS.split())
