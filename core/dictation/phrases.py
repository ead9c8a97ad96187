"""Which words of a phrase are text, and which are signs or other commands that work inside one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from difon.core.dictation.actions import COMPOSING, WRITING, Action, Verb
from difon.core.dictation.commands import Command, CommandSet
from difon.core.dictation.files import read_table
from difon.core.dictation.outcome import Mode
from difon.core.dictation.word import Word, fused
from difon.core.language.idioms import Idioms
from difon.core.language.language import Language
from difon.core.support.errors import TextError

PHRASES_FILE = "phrases.toml"

_LONGEST_COMMAND = 5  # words
_SHORTEST_STEM, _ENDING = 4, 2  # letters
_LITERAL = Action(Verb.NEXT, "literal")
_ABOUT_NEXT_WORD = frozenset(Action(Verb.NEXT, how) for how in ("capital", "lower", "upper", "joined"))


@dataclass(frozen=True)
class Piece:
    """What a word does. Without a `word`, it was not said in one breath and cannot be corrected."""

    word: Word | None
    actions: tuple[Action, ...]

    @classmethod
    def text(cls, word: Word, text: str = "") -> "Piece":
        return cls(word, (Action(Verb.WRITE, text or word.word),))

    @property
    def is_text(self) -> bool:
        """Whether it writes just what was said."""
        return self.word is not None and self.actions == (Action(Verb.WRITE, self.word.word),)


def works_inside(command: Command, mode: Mode) -> bool:
    """An edit or a saved text must be all of its utterance, or ordinary speech would set it off."""
    if mode is Mode.WORDS:
        return not command.saved_text and all(
            action.verb in WRITING or action in _ABOUT_NEXT_WORD for action in command.actions
        )
    return all(action.verb in COMPOSING for action in command.actions)


def parse_phrase(
    words: Sequence[Word], commands: CommandSet, mode: Mode, *, literal: bool = False
) -> Iterator[tuple[Word, Command | None]]:
    """Each word, or each command with its words fused. With `literal`, the first command is only words."""
    said = [word.word for word in words]
    for span, command in _spans(said, commands, mode, literal=literal):
        if command:
            yield fused(words[span.start : span.stop]), command
        else:
            yield from ((words[place], None) for place in span)


def belong_together(earlier: Sequence[Word], later: Sequence[Word], commands: CommandSet) -> bool:
    """Whether the pause between two utterances fell inside a sign's name or an idiom."""

    def found(words: Sequence[Word]) -> list[Command]:
        spans = _spans([word.word for word in words], commands, Mode.WORDS, literal=False)
        return [command for _, command in spans if command]

    return found([*earlier, *later]) != [*found(earlier), *found(later)]


def _spans(
    said: Sequence[str], commands: CommandSet, mode: Mode, *, literal: bool
) -> Iterator[tuple[range, Command | None]]:
    fixed = _idioms(commands.language).places(said) if mode is Mode.WORDS else set()

    def longest(start: int) -> tuple[int, Command | None]:
        for end in range(min(start + _LONGEST_COMMAND, len(said)), start, -1):
            command = commands.find(mode, " ".join(said[start:end]))
            # Letters and digits may be ended in the same breath, since nothing else is said among them.
            ends_mode = command and end == len(said) and mode is not Mode.WORDS and _is(command, Verb.DONE)
            if command and (works_inside(command, mode) or ends_mode) and fixed.isdisjoint(range(start, end)):
                return end, command
        return start + 1, None

    start = 0
    while start < len(said):
        end, command = longest(start)
        prefix = None if literal else commands.find(mode, said[start])
        if prefix and prefix.actions == (_LITERAL,) and _names_command(said[end:], commands):
            yield range(start, end), prefix
            literal = True
        else:
            yield range(start, end), None if literal else command
            literal = False
        start = end


def _names_command(said: Sequence[str], commands: CommandSet) -> bool:
    """Before anything else, the word for "literally" is itself an ordinary word."""
    named = (commands.find(Mode.WORDS, " ".join(said[:end])) for end in range(1, _LONGEST_COMMAND + 1))
    return any(command and (command.writes or works_inside(command, Mode.WORDS)) for command in named)


def _is(command: Command, verb: Verb) -> bool:
    return command.actions[0].verb is verb


@cache
def _idioms(language: Language) -> Idioms:
    path = language.folder / "dictation" / PHRASES_FILE
    try:
        return Idioms(read_table(path).get("idioms", []), language.fold)
    except re.error as error:
        raise TextError(f"{path}: idioms: {error}; mend the pattern") from None


def misheard_command(words: Sequence[Word], commands: CommandSet) -> Command | None:
    """The command that a whole phrase would be with another vowel in one word's ending.

    Unstressed endings sound alike, and in a phrase word frequency chooses among them.
    """
    said, vowels = [word.word for word in words], commands.language.alphabet.vowels
    for place, word in enumerate(said if 1 < len(said) <= _LONGEST_COMMAND else ()):
        ending = [
            at for at in range(max(len(word) - _ENDING, _SHORTEST_STEM), len(word)) if word[at] in vowels
        ]
        for other in (word[:at] + vowel + word[at + 1 :] for at in ending for vowel in vowels):
            command = commands.find(Mode.WORDS, " ".join([*said[:place], other, *said[place + 1 :]]))
            if command and not (command.writes or works_inside(command, Mode.WORDS)):
                return command
    return None
