"""Ordered rewriting rules that know no language. docs/languages.md describes the file.

Each rule becomes one regular expression, so a single pass rewrites any number of words joined by newlines.
"""

import itertools
import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from difon.core.language.datafile import Line
from difon.core.language.symbols import SYMBOL, Symbols
from difon.core.support.errors import TextError

_EDGES = "\n -"  # what may stand before and after a word
_TOKEN = re.compile(rf"\s*(\{{[^{{}}]*\}}|\[[^\[\]]*\]|[\^$]|{SYMBOL})([*?]?)")
_CLASS = re.compile(r"class\s+([\w-]+)\s*:(.*)")
_CONDITION = re.compile(r"(not\s+)?([a-z]{2,})\s*:(.*)")
_MAX_LINE_LENGTH = 1000
_MAX_SPELLINGS = 10_000  # that one left side may stand for
_MAX_GROWTH = 8


@dataclass(frozen=True)
class _Slot:
    """One position in a rule: the symbols that may fill it."""

    members: str
    is_set: bool = False
    negated: bool = False
    repeat: str = ""

    def pattern(self) -> str:
        members = re.escape(self.members + (_EDGES if self.negated else ""))
        # A possessive repeat never backtracks, so no rule can take exponential time.
        return f"[{'^' * self.negated}{members}]{self.repeat and self.repeat + '+'}"


@dataclass(frozen=True)
class _Rule:
    line: Line
    rewrite: Callable[[str], str]
    variant: str  # the kind of pronunciation that the rule is for, or that it spares
    spares: bool

    def serves(self, variant: str) -> bool:
        return not self.variant or (variant == self.variant) != self.spares


class Rules:
    """A parsed rules file; TextError names the line of the first fault."""

    def __init__(self, lines: Iterable[Line]) -> None:
        self.symbols = Symbols()
        self._classes: dict[str, str] = {}
        self._rules: list[_Rule] = []
        for line in lines:
            with line.blamed():
                self._parse_line(line)
        self.variants = tuple(dict.fromkeys(rule.variant for rule in self._rules if rule.variant))

    def apply(self, spellings: Sequence[str], variant: str = "") -> list[str]:
        """Rewrite each spelling; the results are strings of `symbols` codes."""
        text = self.symbols.encode("\n".join(["", *spellings, ""]))
        longest = _MAX_GROWTH * len(text)
        for rule in self._rules:
            if rule.serves(variant):
                text = rule.rewrite(text)
                if len(text) > longest:
                    with rule.line.blamed():
                        raise TextError(f"the rules make words over {_MAX_GROWTH} times longer; mend them")
        return text.split("\n")[1:-1]

    def members(self, text: str) -> str:
        """The codes of the symbols and classes listed in `text`."""
        slots = self._slots(text)
        _require_plain(slots, "a list of symbols")
        return "".join(slot.members for slot in slots)

    def _parse_line(self, line: Line) -> None:
        if len(line.text) > _MAX_LINE_LENGTH:
            raise TextError(f"longer than {_MAX_LINE_LENGTH} characters; split the rule")
        if definition := _CLASS.fullmatch(line.text):
            name, members = definition[1], self.members(definition[2])
            if name in self._classes or not members:
                raise TextError(f"the class «{name}» is empty or already defined; define it once")
            self._classes[name] = members
            return
        condition = _CONDITION.fullmatch(line.text)
        spares, variant, text = condition.groups("") if condition else ("", "", line.text)
        changes, slash, contexts = text.partition("/")
        surroundings = [self._context(context) for context in contexts.split("|")] if slash else [("", "")]
        replacements: dict[str, str] = {}
        targets: list[str] = []
        for change in changes.split(","):
            if change.count("=") != 1:
                raise TextError(f"«{change.strip()}» needs exactly one =; write left=right")
            left, right = map(self._slots, change.split("="))
            replacements = _replacements(left, right) | replacements
            targets.append("".join(slot.pattern() for slot in left))
        if all(len(spelling) == 1 for spelling in replacements):
            targets = [_Slot("".join(replacements)).pattern()]
        pattern = "|".join(_in_context(target, surroundings) for target in targets)
        rewrite = _rewriter(re.compile(f"({pattern})"), replacements, everywhere=not slash)
        self._rules.append(_Rule(line, rewrite, variant, bool(spares)))

    def _context(self, text: str) -> tuple[str, str]:
        """The patterns of what stands before and after."""
        if text.count("_") != 1:
            raise TextError(f"the context «{text.strip()}» needs exactly one _; write before _ after")
        before, after = map(self._slots, text.split("_"))
        if any(slot.repeat for slot in before):
            raise TextError("* and ? work only after the _; list the cases with | instead")
        return "".join(slot.pattern() for slot in before), "".join(slot.pattern() for slot in after)

    def _slots(self, text: str) -> list[_Slot]:
        slots, position, text = [], 0, text.strip()
        while position < len(text):
            token = _TOKEN.match(text, position)
            if not token:
                raise TextError(f"cannot read «{text[position:].strip()}»; check brackets and marks")
            slots.append(self._slot(*token.groups()))
            position = token.end()
        return slots

    def _slot(self, token: str, repeat: str) -> _Slot:
        if token in ("^", "$"):
            return _Slot(_EDGES, repeat=repeat)
        if token.startswith("{"):
            if token[1:-1] not in self._classes:
                raise TextError(f"no class {token}; define it above, as class {token[1:-1]}: …")
            return _Slot(self._classes[token[1:-1]], is_set=True, repeat=repeat)
        if token.startswith("["):
            slots = self._slots(token[1:-1].removeprefix("!"))
            if not slots or any(slot.repeat for slot in slots):
                raise TextError(f"{token} is not a set; list symbols and classes between the brackets")
            members = "".join(slot.members for slot in slots)
            return _Slot(members, is_set=True, negated=token.startswith("[!"), repeat=repeat)
        return _Slot(self.symbols.code(token), repeat=repeat)


def _rewriter(
    pattern: re.Pattern[str], replacements: dict[str, str], everywhere: bool
) -> Callable[[str], str]:
    """The fastest way to make all of a rule's replacements at once."""
    results = set(replacements.values())

    def one_by_one(text: str) -> str:
        for symbol, result in replacements.items():
            text = text.replace(symbol, result)
        return text

    def by_table(text: str) -> str:
        parts = pattern.split(text)
        parts[1::2] = map(replacements.__getitem__, parts[1::2])
        return "".join(parts)

    if everywhere and all(len(symbol) == 1 and symbol not in "".join(results) for symbol in replacements):
        return one_by_one
    return partial(pattern.sub, results.pop()) if len(results) == 1 else by_table


def _in_context(target: str, surroundings: list[tuple[str, str]]) -> str:
    # The target comes first and looks behind itself, because `re` skips quickly to a known first symbol.
    checks = (f"(?<={before}{target})" * bool(before) + f"(?={after})" for before, after in surroundings)
    return f"{target}(?:{'|'.join(checks)})"


def _require_plain(slots: list[_Slot], place: str) -> None:
    if any(slot.repeat or slot.negated or "\n" in slot.members for slot in slots):
        raise TextError(f"^ $ * ? and ! do not work in {place}; use them in the context, after /")


def _replacements(left: list[_Slot], right: list[_Slot]) -> dict[str, str]:
    """What each spelling of `left` becomes. The n-th set on the right follows the n-th on the left."""
    if not left:
        raise TextError("nothing stands before the =; name what is replaced")
    _require_plain(left + right, "left=right")
    if math.prod(len(slot.members) for slot in left) > _MAX_SPELLINGS:
        raise TextError("too many classes before the =; move some into the context, after /")
    sources = [place for place, slot in enumerate(left) if slot.is_set]
    followers = [place for place, slot in enumerate(right) if slot.is_set]
    source_of = dict(zip(followers, sources, strict=False))
    for place in followers:
        if place not in source_of or len(right[place].members) != len(left[source_of[place]].members):
            raise TextError("a set after the = needs a set of the same size before it; count their members")
    replacements: dict[str, str] = {}
    for picks in itertools.product(*(range(len(slot.members)) for slot in left)):
        spelling = "".join(slot.members[pick] for slot, pick in zip(left, picks, strict=True))
        result = (slot.members[picks[source_of[at]] if slot.is_set else 0] for at, slot in enumerate(right))
        replacements.setdefault(spelling, "".join(result))
    return replacements
