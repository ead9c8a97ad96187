"""The ways to put a word right: dictated, rejected or typed; by an alternative, or by saying it again."""

from dataclasses import replace

from difon.core.dictation.actions import Action, Verb
from difon.core.dictation.corrections import Teacher
from difon.core.dictation.corrector import Corrector
from difon.core.dictation.document import Word
from difon.core.dictation.phrases import Piece
from difon.core.dictation.sound_alikes import sound_alikes
from difon.core.dictation.word import unheard_word
from difon.core.dictation.workspace import Intent, Workspace
from difon.core.dictation.writer import Range
from difon.core.results import Recognition


class Reviser:
    def __init__(self, space: Workspace, teacher: Teacher) -> None:
        self._space = space
        self._corrector = Corrector(space.document, space.words, space.numbers, teacher)

    def correct(self, word: Word, line: str, *, sure: bool = True) -> bool:
        """Put other words, or a word-list line, in the place of a word or a stretch, and learn from it."""
        space = self._space
        document = space.document
        if line.strip() and (miss := document.misses.take(word)):
            space.intent = Intent()
            self._corrector.rescue(miss, line.strip(), space.commands, sure=sure)
            for rescued in self._corrector.standing(miss) if space.style.digits else ():
                space.numbers.tidy(rescued.start, rescued.end)
            return True
        place = self._corrector.correct(word, line, space.commands, sure=sure) or self._rewrite_plain(
            word, line
        )
        if place is None:
            return False
        if document.selection == place:  # or the next word would take its place
            document.select(place[1], place[1])
        if space.style.digits:
            space.numbers.tidy(*place)
        if line == word.word and sure:  # confirmed: not even a doubtful neighbour counts against it now
            for number in (each for each in self._corrector.standing(word) if each.doubtful and word.parts):
                document.remember(replace(number, doubtful=False, pinned=True))
        return True

    def correct_to_said(self, recognition: Recognition) -> bool:
        """The word was called wrong, so if it is heard once more, the runner-up is what was said."""
        word, self._space.intent = self._space.intent.correcting, Intent()
        readings = [recognition.word or "", *(other.word for other in recognition.alternatives)]
        line = next((line for line in readings if word and line != word.word), None)
        sure = line == recognition.word and not recognition.unsure
        return bool(word and line and self.correct(word, line, sure=sure))

    def take_variant(self, number: int) -> bool:
        word = self._space.document.chosen
        alternatives = word.alternatives if word else ()
        if word is None and (word := self.plain_word()):
            alternatives = sound_alikes(self._space.commands.language, word.word)
        return bool(
            word and number <= len(alternatives) and self.correct(word, alternatives[number - 1].word)
        )

    def teach(self, word: Word, line: str) -> None:
        self._corrector.teach(word, line)

    def plain_word(self) -> Word | None:
        """The word at the cursor as one that can be corrected, though nobody was heard saying it."""
        if (place := self._space.editing.word_at_cursor()) is None:
            return None
        text = self._space.document.text[slice(*place)]
        known = [each.written for each in self._space.commands.language.look_up(text)]
        word = text.lower() if any(map(str.islower, known)) else text
        return replace(unheard_word(word), start=place[0], end=place[1], text=text)

    def _rewrite_plain(self, word: Word, line: str) -> Range | None:
        stands = word.text and self._space.document.text[word.start : word.end] == word.text
        if word.sound.duration_s or not stands or not line.strip():
            return None
        return self._space.words.replace(
            [word], [Piece(None, (Action(Verb.WRITE, line.strip().partition("=")[0]),))]
        )
