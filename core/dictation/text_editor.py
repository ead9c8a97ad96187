"""Carries out, in one document, the words and commands that concern its text."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from difon.core.audio.endpointer import Utterance
from difon.core.dictation.actions import WRITING, Action, Verb
from difon.core.dictation.commands import CommandSet
from difon.core.dictation.composer import Composer
from difon.core.dictation.composing import Composition
from difon.core.dictation.corrections import Teacher
from difon.core.dictation.document import Checkpoint, Document
from difon.core.dictation.outcome import Mode
from difon.core.dictation.patterns import Match, Purpose, places
from difon.core.dictation.phrase_writer import PhraseWriter
from difon.core.dictation.phrases import Piece
from difon.core.dictation.reviser import Reviser
from difon.core.dictation.typography import Case, Typography
from difon.core.dictation.word import heard_words
from difon.core.dictation.workspace import Intent, Style, Workspace
from difon.core.dictation.writer import Range, nearest
from difon.core.results import Recognition

_LIKELY_READINGS = 2


@dataclass(frozen=True)
class Moment:
    checkpoint: Checkpoint
    intent: Intent


class TextEditor(Workspace):
    def __init__(
        self, document: Document, typography: Typography, style: Style, commands: CommandSet, teacher: Teacher
    ) -> None:
        super().__init__(document, typography, style, commands)
        self.phrases = PhraseWriter(self)
        self.composer = Composer(self)
        self.reviser = Reviser(self, teacher)

    def moment(self) -> Moment:
        return Moment(self.document.checkpoint(), self.intent)

    def return_to(self, moment: Moment) -> None:
        self.document.roll_back(moment.checkpoint)
        self.intent = moment.intent
        if composition := self.intent.composition:
            self.composer.rewrite(composition)

    def interrupt(self) -> None:
        """The person has changed things by hand: what was being composed stays, and a new piece begins."""
        composition, document = self.intent.composition, self.document
        fresh = (
            Composition(composition.mode, document.checkpoint(), document.selection) if composition else None
        )
        self.intent = replace(self.intent, missed=None, correcting=None, composition=fresh)

    def miss(self, utterance: Utterance, recognition: Recognition) -> None:
        if composition := self.intent.composition:
            self.composer.rewrite(replace(composition, gap=True))
        else:
            missed = self.phrases.without_commands(heard_words(utterance, replace(recognition, word=None))[0])
            self.intent = replace(self.intent, missed=missed)
            self.numbers.doubt_last()
            # The mark of a command that failed would catch its second try.
            likely = (
                self.commands.find(Mode.WORDS, other.word)
                for other in recognition.alternatives[:_LIKELY_READINGS]
            )
            if all(command is None or command.writes for command in likely):
                self.document.misses.add(missed, self.document.selection[1])

    def finds(self, match: Match, skipping: Collection[int] = ()) -> tuple[Range, Range] | None:
        """Where a pattern's X and, if it must be there too, its Y stand; apart from these utterances."""
        document, language = self.document, self.commands.language
        firsts = places(match.first, document, language, skipping)
        if match.pattern.purpose is Purpose.REPLACE:
            return (place := nearest(firsts, document.selection[1]), place) if firsts else None
        lasts = places(match.second, document, language, skipping)
        if starts := [first for first in firsts if lasts and first < lasts[-1]]:
            first = nearest(starts, document.selection[1])
            return first, next(last for last in lasts if last > first)
        return None

    def carry_out(self, match: Match) -> bool:
        if (found := self.finds(match)) is None:
            return False
        self.intent, (start, _), (_, end) = Intent(), *found
        if match.pattern.purpose is Purpose.REPLACE:
            self.phrases.write_over(match.second, start, end)
        else:
            self.document.select(start, end)
        return True

    def seek(self, recognition: Recognition) -> bool:
        how, self.intent = self.intent.seek, Intent()
        names = [recognition.word or "", *(alternative.word for alternative in recognition.alternatives)]
        return self.writer.seek(names, how, self.commands.language.fold)

    def perform(self, action: Action) -> bool:
        """False if there was nothing to act on."""
        if composition := self.intent.composition:
            return self.composer.perform(composition, action)
        if action.verb in WRITING:
            self.phrases.write_pieces([Piece(None, (action,))], goes_on=False)
        elif action.verb is Verb.NEXT and action.argument == "correction":
            self.intent = Intent(correcting=self.document.chosen)
            return self.intent.waiting
        elif action.verb is Verb.NEXT:
            self.phrases.note_about_next(action.argument)
        elif action.verb is Verb.SEEK:
            self.intent = Intent(seek=action.argument)
        elif action.verb is Verb.UNDO and self.intent.waiting:
            self.intent = Intent()
        else:
            before = [atom for word in self.document.words for atom in word.atoms]
            done = self._edit(action)
            remaining = {atom.sound for word in self.document.words for atom in word.atoms}
            gone = [atom for atom in before if atom.sound not in remaining]
            self.intent = Intent(missed=gone[0] if len(gone) == 1 else None)
            return done
        return True

    def _edit(self, action: Action) -> bool:
        writer, word = self.writer, self.document.chosen
        match action.verb:
            case Verb.UNDO:
                return self.document.undo()
            case Verb.REDO:
                return self.document.redo()
            case Verb.DELETE | Verb.SELECT | Verb.MOVE | Verb.CLIPBOARD:
                return self.editing.perform(action)
            case Verb.CASE:
                return writer.recase(Case(action.argument))
            case Verb.JOIN:
                return writer.join(action.argument)
            case Verb.RESTYLE if action.argument == "words":
                return self.numbers.to_words()
            case Verb.RESTYLE:
                return self.numbers.to_digits(self.commands)
            case Verb.CONFIRM if word:
                return self.reviser.correct(word, word.word)
            case Verb.VARIANT:
                return self.reviser.take_variant(int(action.argument))
        return False
