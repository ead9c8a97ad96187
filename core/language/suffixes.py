"""The forms of an agglutinating language, from its suffixes.toml: chains of suffixes that adapt to a stem."""

import heapq
import re
import tomllib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_text

SUFFIXES_FILE = "suffixes.toml"
_END = "end"
_JOINT = "+"

Chain = tuple[str, ...]


class Stem(NamedTuple):
    text: str
    state: str  # which suffixes may follow


class Suffixes:
    def __init__(self, path: Path) -> None:
        try:
            table = tomllib.loads(read_text(path))
            named: dict[str, str] = {}

            def expanded(pattern: str) -> str:
                return re.sub(r"\{([a-z]+)\}", lambda name: named[name[1]], pattern)

            for name, pattern in table["patterns"].items():
                named[name] = f"(?:{expanded(pattern)})"
            self._stems = [(re.compile(expanded(old)), new, state) for old, new, state in table["stems"]]
            self._joints = [(re.compile(expanded(old)), new) for old, new in table["joints"]]
            self._letters = {
                letter: [(re.compile(f"(?:{expanded(before)})$"), new) for before, new in choices]
                for letter, choices in table["letters"].items()
            }
            self._states = {
                state: [
                    (suffix, after, weight / sum(row[2] for row in rows)) for suffix, after, weight in rows
                ]
                for state, rows in table["states"].items()
            }
            mentioned = {after for rows in self._states.values() for _, after, _ in rows}
            if unknown := (mentioned | {state for *_, state in self._stems}) - {_END, *self._states}:
                raise KeyError(min(unknown))
        except KeyError as error:
            raise TextError(f"{path}: {error} is not defined; see docs/languages.md") from None
        except (ValueError, TypeError, AttributeError, ZeroDivisionError, re.error) as error:
            raise TextError(f"{path}: {error}; see docs/languages.md") from None
        self.chains = cache(self._chains)

    def stem_of(self, dictionary_form: str) -> Stem | None:
        for pattern, replacement, state in self._stems:
            if pattern.search(dictionary_form):
                return Stem(pattern.sub(replacement, dictionary_form, count=1), state)
        return None

    def form(self, stem: str, chain: Chain) -> str:
        """Harmony and assimilation see the parts whole; only then do their joints change."""
        parts = [before := stem.lower()]
        for suffix in chain:
            start = len(before)
            for letter in suffix:
                before += self._spelled(letter, before)
            parts.append(before[start:])
        word = _JOINT.join(filter(None, parts))
        for pattern, replacement in self._joints:
            word = pattern.sub(replacement, word)
        return word.replace(_JOINT, "")

    def _spelled(self, letter: str, before: str) -> str:
        if letter not in self._letters:
            return letter
        choices = (new for pattern, new in self._letters[letter] if pattern.search(before))
        return self._spelled(next(choices, ""), before)

    def _chains(self, state: str, count: int) -> dict[Chain, float]:
        """The likeliest chains that can follow a stem, with their probabilities."""
        found: dict[Chain, float] = {}
        for chain, probability in self._likeliest_first(state):
            found[chain] = found.get(chain, 0) + probability
            if len(found) == count:
                break
        return found

    def _likeliest_first(self, state: str) -> Iterator[tuple[Chain, float]]:
        queue: list[tuple[float, Chain, str]] = [(-1.0, (), state)]
        while queue:
            negated, chain, state = heapq.heappop(queue)
            if state == _END:
                yield chain, -negated
            for suffix, after, share in self._states.get(state, ()):
                heapq.heappush(queue, (negated * share, (*chain, suffix) if suffix else chain, after))
