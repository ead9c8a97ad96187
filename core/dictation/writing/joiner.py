"""Keeping compounds written as one, as their words arrive."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from difon.core.dictation.commands.parsing import Piece
from difon.core.dictation.text.document import Document
from difon.core.dictation.text.word import VARIANTS, DictatedWord, fused, unheard_word
from difon.core.dictation.writing.compounds import Rewrite, load_compounds
from difon.core.dictation.writing.typesetter import Typesetter
from difon.core.language.language import Language

_REACH = 12  # dictated words before the new ones


class Joiner:
    """Only dictated words change, and none that is pinned."""

    def __init__(self, document: Document, typesetter: Typesetter, language: Language) -> None:
        self._document = document
        self._typesetter = typesetter
        self._compounds = load_compounds(language)

    def tidy(self, start: int, end: int) -> None:
        """Rewrite what the words from `start` to `end` complete."""
        document = self._document
        before, last = document.mark(start - 1), document.mark(end)
        self._part_again(start, end)
        for find in self._compounds.finders:
            words = [word for word in document.words if word.start < last.offset]
            words = words[-_REACH - sum(word.start > before.offset for word in words) :]
            offset = words[0].start if words else last.offset
            for found in reversed(list(find(document.text[offset : last.offset]))):
                rewrite = replace(found, start=found.start + offset, end=found.end + offset)
                if rewrite.end > before.offset + 1:
                    self._apply(rewrite)

    def _part_again(self, start: int, end: int) -> None:
        """«по-новому» was right until «адресу» came."""
        word, following = self._document.word_at(start), self._document.text[start:end].split()
        if word and word.compound and self._compounds.stands_apart(word.text.split("-"), following[:1]):
            self._typesetter.replace(
                [word], [Piece.text(replace(word, word=word.word.replace("-", " "), compound=False))]
            )

    def _apply(self, rewrite: Rewrite) -> None:
        text = self._document.text
        old = [word for word in self._document.words if word.start < rewrite.end and rewrite.start < word.end]
        if not old or rewrite.start < old[0].start or old[-1].end < rewrite.end:
            return
        start, end = old[0].start, old[-1].end
        new = text[start : rewrite.start] + rewrite.text + text[rewrite.end : end]
        has_typed = any(text[left.end : right.start].strip(" ") for left, right in pairwise(old))
        if has_typed or new == text[start:end] or any(word.pinned for word in old):
            return
        if new.lower() == text[start:end].lower():
            self._document.recase(start, new)
        elif "." in new or not _are_parted(old):
            self._typesetter.replace(old, [Piece.text(_compound(old, new, guessed=rewrite.guessed), new)])


def _are_parted(words: Sequence[DictatedWord]) -> bool:
    """Neither seconds of silence nor a comma fall inside a word: «если что, то приходи»."""
    return words[0].spurt != words[-1].spurt or any(
        word.sign and word.id == following.id for word, following in pairwise(words)
    )


def _compound(words: Sequence[DictatedWord], text: str, *, guessed: bool) -> DictatedWord:
    """One word, whose second alternative is its parts as they were said."""
    word = fused(words)
    if len(words) > 1 and word.phrase is None:  # there is no one sound to learn from
        word = replace(word, sound=unheard_word("").sound)
    spelling = text[0].lower() + text[1:] if word.word[0].islower() and text[1:].islower() else text
    itself = [replace(said, word=spelling) for said in word.alternatives[:1]]
    return replace(
        word,
        word=spelling,
        alternatives=(*itself, *word.alternatives)[:VARIANTS],
        doubtful=word.doubtful or guessed,
        compound=True,
    )
