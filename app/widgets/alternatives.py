"""Which of a word's alternatives are worth reading."""

from difon.core.dictation.text.word import DictatedWord
from difon.core.results import Alternative

MOST_SHOWN = 5
_LEAST_SHARE = 0.1


def likely_alternatives(word: DictatedWord) -> tuple[Alternative, ...]:
    """Whoever looks at them suspects the written word, so each is weighed against its rivals only.

    Only the end of the list is cut: the numbers stay those that are said.
    """
    rivals = sum(each.probability for each in word.alternatives if each.word != word.word)
    kept = [
        count
        for count, each in enumerate(word.alternatives, 1)
        if each.word == word.word or (count <= MOST_SHOWN and each.probability >= _LEAST_SHARE * rivals)
    ]
    return word.alternatives[: max(kept, default=0)]
