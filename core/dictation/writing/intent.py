"""What the latest commands said about the words to come."""

from dataclasses import dataclass

from difon.core.dictation.commands.parsing import Piece
from difon.core.dictation.outcome import Mode
from difon.core.dictation.text.document import Checkpoint, Mark, Range
from difon.core.dictation.text.word import DictatedWord
from difon.core.dictation.writing.typography import Case


@dataclass(frozen=True)
class Composition:
    """A word being spelled or a number being said. Each piece rewrites all of it from the checkpoint."""

    mode: Mode
    checkpoint: Checkpoint
    place: Range  # what it is written over
    pieces: tuple[Piece, ...] = ()
    gap: bool = False  # a sound among the pieces was rejected


@dataclass(frozen=True)
class Intent:
    case: Case | None = None
    joined: bool = False
    literal: bool = False
    seek: str = ""
    correcting: DictatedWord | None = None  # the next words are what this one should have been
    resume: Mark | None = None  # where the cursor was before it went to that word
    missed: DictatedWord | None = None  # rejected or just removed: spelling it out next offers to learn it
    composition: Composition | None = None

    @property
    def waiting(self) -> bool:
        return bool(self.case or self.joined or self.literal or self.seek or self.correcting)
