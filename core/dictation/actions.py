"""What a command can do, and how the data files spell it: a verb, then its argument."""

import re
from dataclasses import dataclass
from enum import StrEnum, auto

from difon.core.dictation.outcome import Service
from difon.core.errors import TextError


class Verb(StrEnum):
    WRITE = auto()
    OPEN = auto()
    CLOSE = auto()
    TOGGLE = auto()
    NEXT = auto()
    SEEK = auto()
    MOVE = auto()
    SELECT = auto()
    DELETE = auto()
    CASE = auto()
    JOIN = auto()
    VARIANT = auto()
    CONFIRM = auto()
    UNDO = auto()
    REDO = auto()
    START = auto()
    DONE = auto()
    CANCEL = auto()
    SLEEP = auto()
    WAKE = auto()
    YES = auto()
    NO = auto()
    CHOOSE = auto()
    CHARACTER = auto()
    SHIFT = auto()
    NUMBER = auto()
    TIMES = auto()
    PLACES = auto()
    UNIT = auto()
    KEY = auto()
    HOST = auto()


WRITING = frozenset({Verb.WRITE, Verb.OPEN, Verb.CLOSE, Verb.TOGGLE})
COMPOSING = frozenset({Verb.CHARACTER, Verb.SHIFT, Verb.NUMBER, Verb.TIMES, Verb.PLACES, Verb.UNIT})

_PAIRS = r"(\S\S)+"
_COUNT = r"[1-9][0-9]*"
_KEYS = "enter|tab|escape|space|backspace|delete|up|down|left|right|home|end|pageup|pagedown"
_NOT_ASKED_FOR = (Service.PRESS_KEY, Service.CHOSEN, Service.ANSWERED, Service.CANCELLED)
_ARGUMENTS = {  # a verb that is not here takes none
    Verb.WRITE: ".+",
    Verb.OPEN: _PAIRS,
    Verb.CLOSE: _PAIRS,
    Verb.TOGGLE: _PAIRS,
    Verb.NEXT: "capital|lower|upper|joined|literal",
    Verb.SEEK: "select|before|after",
    Verb.MOVE: "start|end|previous|next|doubtful",
    Verb.SELECT: "word|more|sentence|line|all|none",
    Verb.DELETE: "character|word|sentence|all",
    Verb.CASE: "capital|lower|upper",
    Verb.JOIN: r"\S?",
    Verb.VARIANT: "[1-9]",
    Verb.START: "spelling|respelling|numbers",
    Verb.CHOOSE: _COUNT,
    Verb.CHARACTER: ".",
    Verb.NUMBER: "[0-9]+",
    Verb.TIMES: "10+",
    Verb.PLACES: _COUNT,
    Verb.UNIT: ".+",
    Verb.KEY: rf"((ctrl|shift|alt|super)\+)*({_KEYS}|f[1-9]|f1[0-2]|[a-z0-9])",
    Verb.HOST: "|".join(service for service in Service if service not in _NOT_ASKED_FOR),
}


@dataclass(frozen=True)
class Action:
    verb: Verb
    argument: str = ""

    @property
    def service(self) -> Service | None:
        """What the host must be able to do for this action."""
        if self.verb is Verb.HOST:
            return Service(self.argument)
        return Service.PRESS_KEY if self.verb is Verb.KEY else None

    @property
    def edits(self) -> bool:
        """Whether what it does depends on the text and the cursor."""
        return self.verb not in (Verb.HOST, Verb.SLEEP, Verb.NEXT, Verb.SEEK)

    @property
    def destructive(self) -> bool:
        """Whether it removes text, answers a dialog, or does something in another program."""
        risky = (Service.PRESS_KEY, Service.PASTE_ALL, Service.NEW_DOCUMENT)
        return self.verb in (Verb.DELETE, Verb.CANCEL, Verb.CHOOSE) or self.service in risky


def parse_action(text: str) -> Action:
    name, _, argument = text.partition(" ")
    try:
        verb = Verb(name)
    except ValueError:
        raise TextError(f"there is no action {name!r}; use one of {', '.join(Verb)}") from None
    pattern = _ARGUMENTS.get(verb, "")
    if not re.fullmatch(pattern, argument, re.DOTALL):
        cure = f"give it something that matches {pattern}" if pattern else "leave that out"
        raise TextError(f"{name} cannot take {argument!r}; {cure}")
    return Action(verb, argument)
