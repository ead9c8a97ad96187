"""Automatic punctuation by rule: commas at conjunctions and asides, and a sign at the end of a phrase."""

import re
from collections.abc import Sequence
from dataclasses import replace

from difon.core.dictation.commands.actions import WRITING
from difon.core.dictation.commands.parsing import PHRASES_FILE, Piece
from difon.core.dictation.text.document import Document
from difon.core.dictation.writing.typesetter import Typesetter
from difon.core.language.language import Language
from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_toml

SENTENCE_PAUSE_S = 1.0  # a pause this much longer than the one that ends an utterance ends a sentence

_SENTENCE_END = re.compile(r"[.!?…\n]")
_SIGNS = ".,!?:;…)»“%-—"
_REACH = 300  # characters


class Punctuator:
    """A phrase is closed at once, since no more may come, and opened again if the sentence goes on."""

    def __init__(self, document: Document, typesetter: Typesetter, language: Language) -> None:
        path = language.folder / "dictation" / PHRASES_FILE
        table = read_toml(path).get("punctuation", {})

        def any_of(name: str, shape: str) -> re.Pattern[str]:
            try:
                return re.compile(shape.format("|".join(table.get(name) or ["(?!)"])))
            except re.error as error:
                raise TextError(f"{path}: {name}: {error}; mend the pattern") from None

        first, last = r"(?:{})(?![\w-])", r"(?<![\w-])(?:{})\Z"
        self._comma_before = any_of("comma_before", first)
        self._comma_after = any_of("comma_after", last)
        self._unfinished_after = any_of("unfinished_after", last)
        self._question = any_of("question", r"(?<![\w-])(?:{})(?![\w-])")
        self._language = language
        self._document = document
        self._typesetter = typesetter

    def add_comma(self, pieces: Sequence[Piece]) -> None:
        """Write a comma if one belongs before these pieces."""
        coming = " ".join(piece.actions[0].argument for piece in pieces)
        sentence = self._sentence()
        if not pieces[0].is_text or not (sentence[-1:].isalnum() or sentence[-1:] in ("»", ")", "%")):
            return
        opens_clause = self._comma_before.match(self._folded(coming))
        if self._comma_after.search(sentence) or (
            opens_clause and not self._unfinished_after.search(sentence)
        ):
            self._typesetter.insert(",")

    def close(self) -> None:
        """End the sentence at the cursor, if it can end there and nothing follows it on the line."""
        document, sentence = self._document, self._sentence()
        word = document.current
        if word is None or word.end != document.cursor or document.text[word.end : word.end + 1] not in "\n":
            return
        if (sentence[-1:].isalnum() or sentence[-1:] == "%") and not self._unfinished_after.search(sentence):
            self._typesetter.insert("?" if self._question.search(sentence) else ".")
            document.remember(replace(word, closed=True))

    def reopen(self, piece: Piece, *, goes_on: bool) -> bool:
        """Take back the closing sign before the cursor, if the sentence goes on or a sign was said."""
        document = self._document
        word = document.current
        if not (word and word.closed and document.selection == (word.end + 1, word.end + 1)):
            return False
        text = self._typesetter.text_of(piece.actions[0]) if piece.actions[0].verb in WRITING else ""
        is_sign = text[:1] in _SIGNS and bool(text)
        if document.text[word.end] not in ".?" or not (is_sign or (goes_on and text[:1] != "\n")):
            return False
        document.replace(word.end, word.end + 1, "")
        document.remember(replace(word, closed=False))
        return True

    def _sentence(self) -> str:
        """The sentence so far, up to the cursor."""
        cursor = self._document.selection[0]
        before = self._document.text[max(cursor - _REACH, 0) : cursor]
        return self._folded(_SENTENCE_END.split(before)[-1].strip(" —«"))

    def _folded(self, text: str) -> str:
        return self._language.without_optional_letters(text.lower())
