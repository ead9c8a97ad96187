"""Carries out, in one document, the words and commands that concern its text."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from difon.core.audio.endpointer import Utterance
from difon.core.dictation.actions import COMPOSING, WRITING, Action, Verb
from difon.core.dictation.commands import Command, CommandSet
from difon.core.dictation.composing import compose
from difon.core.dictation.corrections import Teacher
from difon.core.dictation.document import Checkpoint, Document, Word
from difon.core.dictation.outcome import Mode
from difon.core.dictation.typography import Case, Typography, with_sentence_capital
from difon.core.dictation.writer import Range, Writer
from difon.core.errors import TextError
from difon.core.results import Recognition


@dataclass(frozen=True)
class Composition:
    """A word being spelled or a number being said. Each new part writes all of it afresh."""

    mode: Mode
    checkpoint: Checkpoint
    actions: tuple[Action, ...] = ()


@dataclass(frozen=True)
class Intent:
    """What the latest commands said about the next words."""

    case: Case | None = None
    joined: bool = False
    literal: bool = False
    seek: str = ""
    missed: Word | None = None  # rejected or just removed: spelling it out next offers to learn it
    composition: Composition | None = None

    @property
    def waiting(self) -> bool:
        return bool(self.case or self.joined or self.literal or self.seek)


@dataclass(frozen=True)
class Moment:
    checkpoint: Checkpoint
    intent: Intent


class TextEditor:
    def __init__(
        self, document: Document, typography: Typography, commands: CommandSet, teacher: Teacher
    ) -> None:
        self.document = document
        self.commands = commands
        self.intent = Intent()
        self._writer = Writer(document, typography)
        self._teacher = teacher

    def moment(self) -> Moment:
        return Moment(self.document.checkpoint(), self.intent)

    def return_to(self, moment: Moment) -> None:
        self.document.roll_back(moment.checkpoint)
        self.intent = moment.intent
        if composition := self.intent.composition:
            self._compose(composition, composition.actions)

    def interrupt(self) -> None:
        """The person has changed things by hand: what was being composed stays, and a new piece begins."""
        composition = self.intent.composition
        fresh = Composition(composition.mode, self.document.checkpoint()) if composition else None
        self.intent = replace(self.intent, missed=None, composition=fresh)

    def write(self, utterance: Utterance, recognition: Recognition, command: Command | None) -> None:
        """Write a recognised word, or what its `command` writes, and remember where it came from."""
        word = self._word(utterance, recognition)
        start, end = self._write_all(command.actions if command else [Action(Verb.WRITE, word.word)])
        self.document.remember(replace(word, start=start, end=end, text=self.document.text[start:end]))

    def write_at(
        self, offset: int, utterance: Utterance, recognition: Recognition, command: Command | None
    ) -> None:
        """The person has typed or clicked since: the word goes where it was said, and their cursor stays."""
        document = self.document
        anchor, cursor = document.mark(document.anchor), document.mark(document.cursor)
        document.select(offset, offset)
        self.write(utterance, recognition, command)
        document.select(anchor.offset, cursor.offset)

    def miss(self, utterance: Utterance, recognition: Recognition) -> None:
        if not self.intent.composition:
            self.intent = replace(self.intent, missed=self._word(utterance, recognition))

    def seek(self, recognition: Recognition) -> bool:
        how, self.intent = self.intent.seek, Intent()
        names = [alternative.word for alternative in recognition.alternatives]
        return self._writer.seek(names, how, self.commands.language.fold)

    def perform(self, action: Action) -> bool:
        """False if there was nothing to act on."""
        if composition := self.intent.composition:
            return self._perform_composing(composition, action)
        if action.verb in WRITING:
            self._write_all([action])
        elif action.verb is Verb.NEXT and action.argument in ("joined", "literal"):
            joined, literal = action.argument == "joined", action.argument == "literal"
            self.intent = replace(self.intent, joined=self.intent.joined or joined, literal=literal)
        elif action.verb is Verb.NEXT:
            self.intent = replace(self.intent, case=Case(action.argument))
        elif action.verb is Verb.SEEK:
            self.intent = Intent(seek=action.argument)
        elif action.verb is Verb.UNDO and self.intent.waiting:
            self.intent = Intent()
        else:
            before = self.document.words
            done = self._edit(action)
            remaining = {word.sound for word in self.document.words}
            gone = [word for word in before if word.sound not in remaining]
            self.intent = Intent(missed=gone[0] if len(gone) == 1 else None)
            return done
        return True

    def start(self, what: str) -> bool:
        """Begin spelling or a number. Respelling puts the result in the current word's place."""
        document = self.document
        start, end = document.selection
        if what == "respelling" and start == end and not self._writer.select("word"):
            return False
        start, end = document.selection
        missed = document.current if start < end else self.intent.missed
        mode = Mode.NUMBERS if what == "numbers" else Mode.SPELLING
        self.intent = replace(
            self.intent, seek="", missed=missed, composition=Composition(mode, document.checkpoint())
        )
        return True

    def finish(self) -> tuple[Word, str] | None:
        """End spelling or a number. Returns the missed take and its spelling, if they are worth learning."""
        composition, missed = self.intent.composition, self.intent.missed
        if not composition:
            return None
        start, end = self._compose(composition, composition.actions)
        self.intent = Intent()
        spelled = compose(composition.actions).strip()
        if not missed or composition.mode is not Mode.SPELLING or not spelled:
            return None
        text = self.document.text[start:end]
        self.document.remember(replace(missed, start=start, end=end, text=text, word=spelled, doubtful=False))
        return missed, spelled

    def correct(self, word: Word, line: str) -> bool:
        """Put another word, given as a word-list line, in a dictated word's place, and learn from it."""
        standing = self._standing(word)
        if standing is None or not line.strip():
            return False
        written, command = self._meaning(line.strip())
        start, end = standing.start, standing.end
        if written != standing.word:
            start, end = self._rewrite(
                standing, command.actions if command else [Action(Verb.WRITE, written)]
            )
        text = self.document.text[start:end]
        self.document.remember(
            replace(standing, start=start, end=end, text=text, word=written, doubtful=False)
        )
        if self.document.selection == (start, end):  # or the next word would take its place
            self.document.select(end, end)
        taught = f"{written}={command.entry.spoken}" if command else line.strip()
        self.teach(standing, taught)
        return True

    def teach(self, word: Word, line: str) -> None:
        recognised = word.alternatives[0].word if word.alternatives else None
        self._teacher.teach(self.document, word.sound, line, recognised)

    def _edit(self, action: Action) -> bool:
        writer, word = self._writer, self.document.current
        match action.verb:
            case Verb.UNDO:
                return self.document.undo()
            case Verb.REDO:
                return self.document.redo()
            case Verb.DELETE:
                return writer.delete(action.argument)
            case Verb.SELECT:
                return writer.select(action.argument)
            case Verb.MOVE:
                return writer.move(action.argument)
            case Verb.CASE:
                return writer.recase(Case(action.argument))
            case Verb.JOIN:
                return writer.join(action.argument)
            case Verb.CONFIRM if word:
                return self.correct(word, word.word)
            case Verb.VARIANT if word and int(action.argument) <= len(word.alternatives):
                return self.correct(word, word.alternatives[int(action.argument) - 1].word)
        return False

    def _perform_composing(self, composition: Composition, action: Action) -> bool:
        actions = composition.actions
        if action.verb in COMPOSING:
            self._compose(composition, (*actions, action))
        elif action.verb in (Verb.UNDO, Verb.DELETE) and actions:
            whole = action.verb is Verb.DELETE and action.argument != "character"
            self._compose(composition, () if whole else actions[:-1])
        elif action.verb in (Verb.UNDO, Verb.CANCEL):
            self.document.roll_back(composition.checkpoint)
            self.intent = Intent()
        else:
            return False
        return True

    def _compose(self, composition: Composition, actions: tuple[Action, ...]) -> Range:
        self.intent = replace(self.intent, composition=replace(composition, actions=actions))
        self.document.roll_back(composition.checkpoint)
        text = compose(actions, self.commands.named_numbers)
        if not text:
            return self.document.selection
        return self._writer.write(text, self.intent.case, joined=self.intent.joined)

    def _write_all(self, actions: Sequence[Action]) -> Range:
        ranges = []
        for action in actions:
            text, intent = self._writer.text_of(action), self.intent
            ranges.append(self._writer.write(text, intent.case, joined=intent.joined))
            # A capital that was asked for waits for a letter, past an opening quote.
            self.intent = Intent(case=None if text.lower() != text.upper() else intent.case)
        return min(start for start, _ in ranges), ranges[-1][1]

    def _rewrite(self, word: Word, actions: Sequence[Action]) -> Range:
        """Write in a word's place, in the case it was given, and leave the cursor where it was."""
        document, intent = self.document, self.intent
        anchor, cursor = document.mark(document.anchor), document.mark(document.cursor)
        inside = word.start <= document.selection[0] and document.selection[1] <= word.end
        joined = document.text[word.start - 1 : word.start].isalnum() and word.text[:1].isalnum()
        document.select(word.start, word.end)
        self.intent = Intent(case=self._given_case(word), joined=joined)
        start, end = self._write_all(actions)
        self.intent = intent
        if not inside:
            document.select(anchor.offset, cursor.offset)
        return start, end

    def _given_case(self, word: Word) -> Case | None:
        """The case that a word has by command, rather than by its spelling or its place."""
        usual = with_sentence_capital(word.word) if self._writer.starts_sentence(word.start) else word.word
        return next((case for case in Case if word.text != usual and word.text == case.of(word.word)), None)

    def _meaning(self, line: str) -> tuple[str, Command | None]:
        """What a line is written as, and the writing command that it names or spells."""
        command = self.commands.find(Mode.WORDS, line) or self.commands.writing(line)
        if command and command.writes:
            return command.phrase, command
        try:
            return self.commands.language.parse_entry(line).written, None
        except TextError:
            return line, None

    def _standing(self, word: Word) -> Word | None:
        """The same utterance's word as it stands now, since a host may hold an older record of it."""
        return next((other for other in self.document.words if other.sound is word.sound), None)

    def _word(self, utterance: Utterance, recognition: Recognition) -> Word:
        """A word that has no place yet. Commands that write nothing are no use as its alternatives."""
        alternatives = tuple(
            alternative
            for alternative in recognition.alternatives
            if self.intent.literal
            or (command := self.commands.find(Mode.WORDS, alternative.word)) is None
            or command.writes
        )
        return Word(
            utterance.id, 0, 0, "", recognition.word or "", utterance.sound, alternatives, recognition.unsure
        )
