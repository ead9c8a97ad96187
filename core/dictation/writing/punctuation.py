"""Signs and capitals that were not dictated: as the sentence model heard them, or else by rule."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

from difon.core.dictation.commands.parsing import Piece
from difon.core.dictation.text.document import Document
from difon.core.dictation.text.word import DictatedWord
from difon.core.dictation.writing.sign_rules import load_sign_rules
from difon.core.dictation.writing.typesetter import Typesetter
from difon.core.language.language import Language

SENTENCE_PAUSE_S = 1.0  # by rule, a pause this much longer than the one that ends a phrase ends a sentence

_FINAL = (".", "?", "!")
_SENTENCE_END = re.compile(r"[.!?…](?!\w)|\n")
_TAKES_SIGN = re.compile(r"[\w»“)%]\Z")
_SPOKEN_SIGNS = tuple(".,!?:;…)»“%-—")
_REACH, _COMING = 300, 60  # characters


class Punctuator:
    """A phrase is closed at once, since no more may come, and the next one may revise that sign."""

    def __init__(self, document: Document, typesetter: Typesetter, language: Language) -> None:
        self._rules = load_sign_rules(language)
        self._document = document
        self._typesetter = typesetter

    def join(self, pieces: Sequence[Piece], *, goes_on: bool, bound: bool, automatic: bool) -> bool:
        """Settle the sign between the text and the pieces. True if they go on with a phrase's sentence.

        `goes_on` says that the pause before them was too short to end a sentence, and `bound` that no sign
        can stand there.
        """
        document, last = self._document, self._document.current
        if last is None:
            return False
        old, text = document.sign_after(last), self._typesetter.text_of(pieces[0].actions[0])
        start, end = document.selection
        if not last.end <= end <= last.end + len(old) or text.startswith("\n"):
            return False
        if text.startswith(_SPOKEN_SIGNS) and start == end:
            new = ""
        elif not self._ends_line(last.end + len(old)):
            return False
        elif bound or start < last.end + len(old) or (last.closed and not old):  # or the person edits its end
            new = ""
        else:
            new = self._between(last, old, pieces, goes_on=goes_on) if automatic else old
        if new != old:
            self._set(last, new)
        return new not in _FINAL and bool((last.closed or last.phrase) and _TAKES_SIGN.search(last.text))

    def as_heard(self, pieces: Sequence[Piece], *, opens: bool) -> Iterator[Piece]:
        """With the capitals of names, and no sign beside a spoken one: the model took that for a word."""
        for piece, following in zip_longest(pieces, pieces[1:]):
            if not (word := piece.word) or word.sign is None:
                yield piece
                continue
            sign, text = word.sign, _with_capitals(word, opens=opens)
            opens = sign in _FINAL
            if following is None:
                sign = sign if piece.is_text or opens else ""
            elif following.actions[0].argument.startswith("\n"):
                sign = sign if piece.is_text else ""
            elif not (
                piece.is_text and following.is_text and following.word and following.word.id == word.id
            ):
                sign = ""
            word = replace(word, sign=sign)
            yield Piece.text(word, text) if piece.is_text else replace(piece, word=word)

    def punctuate(self, start: int, *, closing: bool) -> None:
        """Put signs among the words from `start` to the cursor, and with `closing` after them."""
        document = self._document

        def words() -> list[DictatedWord]:
            return [word for word in document.words if start < word.end and word.start < document.cursor]

        for place in range(len(words()) - 1):
            word, following = words()[place : place + 2]
            if document.text[word.end : following.start].strip(" ") or following.text[0] in _SPOKEN_SIGNS:
                continue
            coming = document.text[word.end : word.end + _COMING]
            if coming[0].isspace() and (sign := self._inner_sign(word, coming.lstrip(" "))):
                self._set(word, sign)
        last = document.current
        if closing and last and last.end == document.cursor and self._ends_line(last.end):
            self._set(last, self._last_sign(last))

    def revise(self, start: int, end: int) -> None:
        """Ask the rules again about the commas beside changed words. A sign that was heard stays."""
        document = self._document
        for place in reversed(range(len(document.words))):
            word = document.words[place]
            old = document.sign_after(word)
            if not start - len(old) - 1 <= word.end <= end:
                continue
            coming = document.text[word.end + len(old) :][:_COMING]
            if not _TAKES_SIGN.search(word.text) or coming.startswith(_SPOKEN_SIGNS):
                new = ""
            elif coming[:1] != " " or not coming[1:2].isalpha() or old not in ("", ","):
                new = old
            elif self._rules.needs_comma(self._sentence(word), coming[1:]):
                new = ","
            else:
                new = "" if word.sign is None else old
            if new != old:
                self._set(word, new)

    def _between(self, last: DictatedWord, old: str, pieces: Sequence[Piece], *, goes_on: bool) -> str:
        """If the model heard both phrases, the pause's length says nothing: it may be one to think."""
        first, coming = pieces[0].word, " ".join(piece.actions[0].argument for piece in pieces)
        if first and first.cased and last.sign is not None:
            goes_on = first.cased[0].islower() and not first.cased.isascii()
        if old and not (old in _FINAL and (goes_on or (old == "." and self._rules.goes_on_with(coming)))):
            return old
        return "," if pieces[0].is_text and self._rules.needs_comma(self._sentence(last), coming) else ""

    def _inner_sign(self, word: DictatedWord, coming: str) -> str:
        if word.sign is not None:
            return word.sign
        return "," if coming[0].isalpha() and self._rules.needs_comma(self._sentence(word), coming) else ""

    def _last_sign(self, word: DictatedWord) -> str:
        sentence = self._sentence(word)
        if word.sign is None:
            sign, text = self._rules.closing_sign(sentence), self._document.text
            # A question that was heard is still one when a word is added to it.
            earlier = (
                each for each in self._document.words if word.end - len(sentence) < each.end < word.end
            )
            return (
                "?" if sign and any(each.sign == "?" and text[each.end] == " " for each in earlier) else sign
            )
        return (
            ""
            if word.sign == "—" or (word.sign == "." and self._rules.is_unfinished(sentence))
            else word.sign
        )

    def _set(self, word: DictatedWord, sign: str) -> None:
        """In place of the automatic sign that the word has, if any."""
        document = self._document
        if old := document.sign_after(word):
            with document.selecting(word.end, word.end):
                self._typesetter.erase(word.end, word.end + len(old))
        if sign := sign if _TAKES_SIGN.search(word.text) else "":
            with document.selecting(word.end, word.end):
                self._typesetter.insert(sign)
        if old or sign:
            document.remember(replace(word, closed=bool(sign)))

    def _ends_line(self, offset: int) -> bool:
        return self._document.text[offset : offset + 1] in "\n"

    def _sentence(self, last: DictatedWord) -> str:
        before = self._document.text[max(last.end - _REACH, 0) : last.end]
        return _SENTENCE_END.split(before)[-1].strip(" —«")


def _with_capitals(word: DictatedWord, *, opens: bool) -> str:
    """A sentence's capital is left to the typography, since the model's sentence may have begun earlier."""
    if not word.cased or word.cased.lower() != word.word.lower():
        return word.word
    return word.word[0] + word.cased[1:] if opens and not word.cased[1:2].isupper() else word.cased
