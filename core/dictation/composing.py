"""A word being spelled or a number being said, a part at a time."""

from collections.abc import Sequence
from dataclasses import dataclass

from difon.core.dictation.actions import Verb
from difon.core.dictation.document import Checkpoint
from difon.core.dictation.outcome import Mode
from difon.core.dictation.phrases import Piece


@dataclass(frozen=True)
class Composition:
    """Each new piece writes all of it afresh, from the checkpoint."""

    mode: Mode
    checkpoint: Checkpoint
    place: tuple[int, int]  # what it is written over
    pieces: tuple[Piece, ...] = ()
    gap: bool = False  # a sound among the pieces was rejected


def spelled(pieces: Sequence[Piece]) -> str:
    text, shifted = "", False
    for action in (action for piece in pieces for action in piece.actions):
        text += action.argument.upper() if shifted else action.argument
        shifted = action.verb is Verb.SHIFT
    return text
