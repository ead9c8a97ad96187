"""Putting other words in the place of dictated ones, and learning from that."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from difon.core.dictation.commands import Command, CommandSet
from difon.core.dictation.corrections import Heard, Teacher
from difon.core.dictation.document import Document
from difon.core.dictation.numbers import NumberWriter
from difon.core.dictation.outcome import Mode
from difon.core.dictation.phrases import Piece
from difon.core.dictation.word import Word, fused, stretch, unheard_word
from difon.core.dictation.word_writer import WordWriter
from difon.core.dictation.writer import Range
from difon.core.results import Context
from difon.core.support.errors import TextError


class Corrector:
    def __init__(
        self, document: Document, writer: WordWriter, numbers: NumberWriter, teacher: Teacher
    ) -> None:
        self._document = document
        self._writer = writer
        self._numbers = numbers
        self._teacher = teacher

    def correct(self, word: Word, line: str, commands: CommandSet, *, sure: bool = True) -> Range | None:
        """Returns where the new text stands, or None if the word is no longer on the page.

        Of a stretch, only the words that change are learned from. A line that is not `sure` is marked as
        doubtful instead.
        """
        standing = self.standing(word)
        if not standing or not line.strip():
            return None
        wanted = {atom.sound for atom in word.atoms}
        atoms = [atom for each in standing for atom in each.atoms if atom.sound in wanted]
        repairs = list(_paired(atoms, line.strip()))
        lessons: list[tuple[Word, str]] = []
        start, end = standing[0].start, self._document.mark(standing[-1].end)
        for old, text in reversed(repairs):
            piece, lesson = self._repair(old, text, commands, sure=sure)
            start = min(start, self._put(old, piece, commands)[0])
            lessons[:0] = lesson
        for old_word, text in lessons if sure else ():
            self.teach(old_word, text)
        return start, end.offset

    def rescue(self, miss: Word, line: str, commands: CommandSet, *, sure: bool) -> None:
        """Write what a rejected sound was where it was said, and learn it."""
        document = self._document
        piece, lessons = self._repair([miss], line, commands, sure=sure)
        anchor, cursor = document.mark(document.anchor), document.mark(document.cursor)
        on_the_mark = document.selection == (miss.start, miss.start)
        document.select(miss.start, miss.start)
        self._writer.write(piece)
        if not on_the_mark:
            document.select(anchor.offset, cursor.offset)
        for word, text in lessons if sure else ():
            self._teacher.teach(document, Heard(word.id, word.sound), text, None)

    def teach(self, word: Word, line: str) -> None:
        recognised = word.alternatives[0].word if word.alternatives else None
        in_phrase = (word.phrase.sound, self.context(word)) if word.phrase else ()
        self._teacher.teach(self._document, Heard(word.id, word.sound, *in_phrase), line, recognised)

    def standing(self, word: Word) -> list[Word]:
        """What holds the word's sounds now, since a host may have an older record of it."""
        wanted = {atom.sound for atom in word.atoms}
        holders = [each for each in self._document.words if any(atom.sound in wanted for atom in each.atoms)]
        held = {atom.sound for each in holders for atom in each.atoms}
        return holders if wanted <= held else []

    def context(self, word: Word) -> Context:
        """The rest of a word's phrase: as corrected so far, and as recognised where it has left the page."""
        spans = word.phrase.spans(self._document.words) if word.phrase else []
        start_s, end_s = word.times_s
        before = " ".join(span.label for span in spans if (span.start_s + span.end_s) / 2 < start_s)
        after = " ".join(span.label for span in spans if (span.start_s + span.end_s) / 2 > end_s)
        return Context(before, after, start_s, end_s)

    def _repair(
        self, old: Sequence[Word], line: str, commands: CommandSet, *, sure: bool
    ) -> tuple[Piece, list[tuple[Word, str]]]:
        """What takes the place of these atoms, and what is to be learned from it, if anything."""
        written, command, speakable = _meaning(line, commands, alone=old[0].phrase is None)
        one_sound = len(old) == 1 or stretch(old).has_one_sound
        heard = fused(old) if one_sound else replace(unheard_word(written), id=old[-1].id)
        word = replace(heard, text="", word=written, doubtful=not sure, after_gap=False)
        piece = Piece(word, command.actions) if command else Piece.text(word)
        # Digits that were typed do not say which words were spoken.
        learnable = heard.sound.duration_s > 0 and (speakable or (len(old) == 1 and not written[0].isdigit()))
        taught = f"{written}={command.entry.spoken}" if command else line
        return piece, [(heard, taught)] if learnable else []

    def _put(self, old: Sequence[Word], piece: Piece, commands: CommandSet) -> Range:
        """A number that holds the atoms falls back into its words, unless it is pinned."""
        sounds = {atom.sound for atom in old}
        holders = self.standing(stretch(old))
        atoms = [atom for holder in holders for atom in holder.atoms]
        if piece.word and len(holders) == 1 and not holders[0].parts and holders[0].word == piece.word.word:
            holder = holders[0]
            self._document.remember(replace(holder, doubtful=piece.word.doubtful, after_gap=False))
            return holder.start, holder.end
        pieces = [
            piece if atom.sound is old[0].sound else _as_it_was(atom)
            for atom in atoms
            if atom.sound is old[0].sound or atom.sound not in sounds
        ]
        if len(holders) == 1 and holders[0].parts and holders[0].pinned:
            number = self._numbers.in_digits([each.word for each in pieces if each.word], commands)
            pieces = [number] if number else pieces
        return self._writer.replace(holders, pieces)


def _as_it_was(atom: Word) -> Piece:
    return Piece.text(atom, atom.word if atom.text[:1].isalpha() else atom.text)


def _paired(atoms: Sequence[Word], line: str) -> Iterator[tuple[Sequence[Word], str]]:
    """The atoms that the line changes, with their new text. If it changes none: those that were in doubt."""
    words = line.split()
    if len(atoms) == 1 or "=" in line:
        yield atoms, line
        return
    if words == [word for atom in atoms for word in atom.word.split()]:
        doubted = [atom for atom in atoms if atom.doubtful or atom.after_gap]
        yield from (([atom], atom.word) for atom in doubted or atoms)
        return
    # Something is left on both sides, so that an added or dropped word goes with its neighbour.
    while len(atoms) > 1 and words[: (count := len(atoms[0].word.split()))] == atoms[0].word.split() != words:
        atoms, words = atoms[1:], words[count:]
    while (
        len(atoms) > 1 and words[-(count := len(atoms[-1].word.split())) :] == atoms[-1].word.split() != words
    ):
        atoms, words = atoms[:-1], words[:-count]
    if len(atoms) == len(words) and not stretch(atoms).has_one_sound:
        yield from (([atom], word) for atom, word in zip(atoms, words, strict=True) if atom.word != word)
    else:
        yield atoms, " ".join(words)


def _meaning(line: str, commands: CommandSet, *, alone: bool) -> tuple[str, Command | None, bool]:
    """What a line is written as, the writing command that it names or spells, and whether it can be said."""
    command = commands.find(Mode.WORDS, line) or commands.writing(line)
    if command and command.writes and (alone or not command.saved_text):
        return command.phrase, command, True
    try:
        return commands.language.parse_entry(line).written, None, True
    except TextError:
        return line, None, False
