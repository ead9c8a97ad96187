"""The spelling and number modes, from their start to their end."""

from dataclasses import replace

from difon.core.dictation.actions import COMPOSING, Action, Verb
from difon.core.dictation.composing import Composition, spelled
from difon.core.dictation.document import Word
from difon.core.dictation.outcome import Mode
from difon.core.dictation.phrases import Piece
from difon.core.dictation.word import unheard_word
from difon.core.dictation.workspace import Intent, Workspace
from difon.core.dictation.writer import Range


class Composer:
    def __init__(self, space: Workspace) -> None:
        self._space = space

    def start(self, what: str) -> bool:
        """Begin spelling or a number. Respelling puts the result in the current word's place."""
        space = self._space
        document = space.document
        checkpoint, (start, end) = document.checkpoint(), document.selection
        if what == "respelling" and start == end and not space.writer.select("word"):
            return False
        start, end = document.selection
        missed = document.current if start < end else self._chosen_miss() or space.intent.missed
        composition = Composition(
            Mode.NUMBERS if what == "numbers" else Mode.SPELLING, checkpoint, (start, end)
        )
        missed = missed if missed and missed.has_one_sound else None
        space.intent = replace(space.intent, seek="", correcting=None, missed=missed, composition=composition)
        return True

    def add(self, word: Word, actions: tuple[Action, ...] | None) -> bool:
        """Add to the spelling or the number. False if the word has no meaning there."""
        composition = self._space.intent.composition
        is_number = composition and composition.mode is Mode.NUMBERS and self._space.numbers.reads(word.word)
        if composition and (actions or is_number):
            self.rewrite(replace(composition, pieces=(*composition.pieces, Piece(word, actions or ()))))
        return bool(composition and (actions or is_number))

    def perform(self, composition: Composition, action: Action) -> bool:
        pieces = composition.pieces
        if action.verb in COMPOSING:
            self.add(unheard_word(action.argument), (action,))
        elif action.verb in (Verb.UNDO, Verb.DELETE) and pieces:
            whole = action.verb is Verb.DELETE and action.argument != "character"
            left = () if whole else pieces[:-1]
            self.rewrite(replace(composition, pieces=left, gap=composition.gap and bool(left)))
        elif action.verb in (Verb.UNDO, Verb.CANCEL):
            self._space.document.roll_back(composition.checkpoint)
            self._space.intent = Intent()
        else:
            return False
        return True

    def finish(self) -> tuple[Word, str] | None:
        """End spelling or a number. Returns the missed take and its spelling, if they are worth learning."""
        space = self._space
        composition, missed = space.intent.composition, space.intent.missed
        if not composition:
            return None
        start, end = self.rewrite(composition)
        space.intent = Intent()
        spelling = spelled(composition.pieces).strip() if composition.mode is Mode.SPELLING else ""
        if not missed or not spelling:
            return None
        space.document.misses.take(missed)
        word = replace(missed, start=start, end=end, text=space.document.text[start:end], word=spelling)
        space.document.remember(replace(word, doubtful=False, parts=()))
        return missed, spelling

    def rewrite(self, composition: Composition) -> Range:
        space = self._space
        intent = space.intent = replace(space.intent, composition=composition)
        space.document.roll_back(composition.checkpoint)
        space.document.select(*composition.place)
        if composition.mode is Mode.NUMBERS:
            words = [piece.word for piece in composition.pieces if piece.word]
            words[:1] = [replace(word, after_gap=composition.gap) for word in words[:1]]
            piece = space.numbers.in_digits(words, space.commands) if words else None
        else:
            text = spelled(composition.pieces)
            piece = Piece(None, (Action(Verb.WRITE, text),)) if text else None
        if piece is None:
            return space.document.selection
        return space.words.write(piece, intent.case, joined=intent.joined)

    def _chosen_miss(self) -> Word | None:
        return word if (word := self._space.document.chosen) and not word.word else None
