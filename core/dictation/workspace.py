"""What the parts of a `TextEditor` share: the document, the means to write in it, and what is pending."""

from dataclasses import dataclass
from typing import Protocol

from difon.core.dictation.commands import CommandSet
from difon.core.dictation.composing import Composition
from difon.core.dictation.compound_writer import CompoundWriter
from difon.core.dictation.document import Document, Word
from difon.core.dictation.editing import Editing
from difon.core.dictation.numbers import NumberWriter
from difon.core.dictation.typography import Case, Typography
from difon.core.dictation.word_writer import WordWriter
from difon.core.dictation.writer import Writer


class Style(Protocol):
    """The settings that decide how words are written."""

    @property
    def digits(self) -> bool: ...
    @property
    def punctuation(self) -> bool: ...


@dataclass(frozen=True)
class PlainStyle:
    digits: bool = False
    punctuation: bool = False


@dataclass(frozen=True)
class Intent:
    """What the latest commands said about the next words."""

    case: Case | None = None
    joined: bool = False
    literal: bool = False
    seek: str = ""
    correcting: Word | None = None  # the next words are what this one should have been
    missed: Word | None = None  # rejected or just removed: spelling it out next offers to learn it
    composition: Composition | None = None

    @property
    def waiting(self) -> bool:
        return bool(self.case or self.joined or self.literal or self.seek or self.correcting)


class Workspace:
    def __init__(
        self, document: Document, typography: Typography, style: Style, commands: CommandSet
    ) -> None:
        self.document = document
        self.commands = commands
        self.style = style
        self.intent = Intent()
        self.writer = Writer(document, typography)
        self.editing = Editing(document, self.writer)
        self.words = WordWriter(document, self.writer)
        self.numbers = NumberWriter(document, self.words, commands.language)
        self.compounds = CompoundWriter(document, self.words, commands.language)

    def normalize(self, start: int, end: int) -> None:
        """Give the words of a stretch, with their neighbours, their written form."""
        first, last = self.document.mark(start - 1), self.document.mark(end)
        if self.style.digits:
            self.numbers.tidy(start, end)
        if self.commands.commands:
            self.compounds.tidy(first.offset + 1, last.offset)
