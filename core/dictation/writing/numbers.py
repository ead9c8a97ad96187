"""Keeping the numbers among dictated words in digits, as words arrive and are corrected."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from difon.core.dictation.commands.actions import COMPOSING
from difon.core.dictation.commands.command_set import CommandSet
from difon.core.dictation.commands.parsing import Piece
from difon.core.dictation.outcome import Mode
from difon.core.dictation.text.document import Document
from difon.core.dictation.text.word import DictatedWord, stretch
from difon.core.dictation.writing.typesetter import Typesetter
from difon.core.language.language import Language
from difon.core.language.normalization import InverseNormalizer
from difon.core.language.number_rows import CONTEXT_WORDS

# In a long list of numbers, each new word would otherwise have the whole list read again.
_REWRITTEN_WORDS = 30  # to either side of a change
_READ_WORDS = 2 * _REWRITTEN_WORDS


@dataclass(frozen=True)
class _Digits:
    """The atoms at `places` are to be written as `text`."""

    places: range
    text: str
    guessed: bool


class Numbers:
    """A number is marked as doubtful if any of it is, or if a word of it may have been missed."""

    def __init__(self, document: Document, typesetter: Typesetter, language: Language) -> None:
        self._document = document
        self._typesetter = typesetter
        self._language = language
        self._normalizer = InverseNormalizer(language)

    def reads(self, word: str) -> bool:
        return all(map(self._normalizer.is_inside_numbers, word.split()))

    def continues(self, earlier: DictatedWord, later: DictatedWord) -> bool:
        """Whether a pause between the two may lie inside a number."""
        last, first = earlier.word.split()[-1:], later.word.split()[:1]
        return (
            not _are_apart(earlier, later) and len(last + first) == 2 and all(map(self.reads, last + first))
        )

    def in_digits(self, atoms: Sequence[DictatedWord], commands: CommandSet) -> Piece | None:
        """Words that are all meant as one number, with its signs and units."""
        tokens = [token for atom in atoms for token in _mode_tokens(atom.word, commands)]
        if not (text := self._normalizer.digits(tokens)):
            return None
        doubtful = any(atom.doubtful or atom.after_gap for atom in atoms)
        return Piece.text(replace(stretch(atoms), doubtful=doubtful, pinned=True), text)

    def tidy(self, start: int, end: int) -> None:
        """Write afresh the numbers that the words from `start` to `end` are part of or have a say in."""
        words, near = self._document.words, self._places(start, end, _REWRITTEN_WORDS)
        for run in reversed(self._runs(start, end)):
            for old, new in reversed(list(self._changes(run))):
                if old[-1].end >= words[near[0]].end and old[0].start <= words[near[-1]].start:
                    self._typesetter.replace(old, new)

    def doubt_last(self) -> None:
        """A sound was rejected at the cursor: it may have been the rest of the number before it."""
        word = self._document.current
        if word and word.parts and not word.doubtful and self._document.selection[0] >= word.end:
            parts = (*word.parts[:-1], replace(word.parts[-1], doubtful=True))
            self._document.remember(replace(word, parts=parts, doubtful=True))

    def to_words(self) -> bool:
        """Spell out the number at the cursor, or the last one before it, as it was said."""
        number = next((word for word in reversed(self._up_to_cursor()) if word.parts), None)
        if number:
            self._typesetter.replace(
                [number], [Piece.text(replace(part, pinned=True)) for part in number.parts]
            )
        return number is not None

    def to_digits(self, commands: CommandSet) -> bool:
        """The same the other way, for the last number that stands in words."""
        words = self._up_to_cursor()
        while words and (
            words[-1].parts or not any(map(self._normalizer.is_numeral, self._tokens(words[-1])))
        ):
            words.pop()
        if not words:
            return False
        run = self._run_around(words[-1])
        first = last = run.index(words[-1])
        while first and self._is_inside(run, first - 1):
            first -= 1
        while last + 1 < len(run) and self._is_inside(run, last + 1):
            last += 1
        old = run[first : last + 1]
        if piece := self.in_digits([atom for word in old for atom in word.atoms], commands):
            self._typesetter.replace(old, [piece])
        return piece is not None

    def _is_inside(self, run: Sequence[DictatedWord], place: int) -> bool:
        """A number word, or what joins two in one number: the start of "and a half", or a sign's name."""

        def numeric(word: DictatedWord) -> bool:
            return not word.parts and any(map(self._normalizer.is_inside_numbers, self._tokens(word)))

        word = run[place]
        between = 0 < place < len(run) - 1 and numeric(run[place - 1]) and numeric(run[place + 1])
        links = not word.parts and (word.pinned or self._normalizer.leads_half(word.word))
        return numeric(word) or (between and links)

    def _up_to_cursor(self) -> list[DictatedWord]:
        return [word for word in self._document.words if word.start < self._document.selection[1]]

    def _run_around(self, word: DictatedWord) -> list[DictatedWord]:
        return next(run for run in self._runs(word.start, word.end) if word in run)

    def _runs(self, start: int, end: int) -> list[list[DictatedWord]]:
        """Unbroken rows of dictated words around a range, with enough others at each end to judge by."""
        words, text = self._document.words, self._document.text
        if not (inside := self._places(start, end)):
            return []
        first, last = self._reach(words, inside[0], -1), self._reach(words, inside[-1], 1)
        runs: list[list[DictatedWord]] = []
        for word in words[first : last + 1]:
            if not runs or text[runs[-1][-1].end : word.start] not in ("", " "):
                runs.append([])
            runs[-1].append(word)
        return runs

    def _places(self, start: int, end: int, margin: int = 0) -> range:
        """Which of the document's words touch a range, with a margin of words around them."""
        words = self._document.words
        first = bisect_left(words, start, key=lambda word: word.end)
        stop = bisect_right(words, end, key=lambda word: word.start)
        return range(max(first - margin, 0), min(stop + margin, len(words)))

    def _reach(self, words: Sequence[DictatedWord], place: int, step: int) -> int:
        others, limit = 0, place + step * _READ_WORDS
        while 0 <= place + step < len(words) and others <= CONTEXT_WORDS and place != limit:
            place += step
            word = words[place]
            others = 0 if word.parts or any(map(self.reads, word.word.split())) else others + 1
        return place

    def _changes(self, run: Sequence[DictatedWord]) -> Iterator[tuple[Sequence[DictatedWord], list[Piece]]]:
        """The least stretches of the run that differ from how it should be written."""
        groups = [(word,) if word.pinned else word.atoms for word in run]
        atoms = [atom for group in groups for atom in group]
        word_ending_at = {end: count for count, end in enumerate(accumulate(map(len, groups)), 1)}
        done, pieces = 0, []
        for end, piece in self._wanted(atoms):
            pieces.append(piece)
            if count := word_ending_at.get(end):
                if not _is_same(run[done:count], pieces):
                    yield run[done:count], pieces
                done, pieces = count, []

    def _wanted(self, atoms: Sequence[DictatedWord]) -> Iterator[tuple[int, Piece]]:
        """Each number and each other word, after the place among the atoms at which it ends."""
        numbers = {digits.places.start: digits for digits in self._digits(atoms)}
        place = 0
        while place < len(atoms):
            if digits := numbers.get(place):
                parts, place = atoms[place : digits.places.stop], digits.places.stop
                doubtful = digits.guessed or self._is_doubtful(atoms, digits.places)
                yield place, Piece.text(replace(stretch(parts), doubtful=doubtful), digits.text)
            else:
                atom, place = atoms[place], place + 1
                yield place, Piece.text(atom, atom.word if self._is_plain(atom) else atom.text)

    def _digits(self, atoms: Sequence[DictatedWord]) -> list[_Digits]:
        """A preposition said in one breath with a number word goes with the digits."""
        tokens: list[str] = []
        owners: list[int] = []
        pauses, signs = set(), {}
        for place, (earlier, atom) in enumerate(pairwise([atoms[0], *atoms])):
            if earlier.id != atom.id:
                pauses.add(len(tokens))
            elif place and earlier.sign and self._is_plain(earlier) and self._is_plain(atom):
                signs[len(tokens)] = earlier.sign
            own = [""] * _are_apart(earlier, atom) + ([""] if atom.pinned else self._tokens(atom))
            tokens += own
            owners += [place] * len(own)
        written = list(tokens)
        found: list[tuple[range, bool]] = []
        for number in self._normalizer.format(tokens, pauses, signs):
            source, guessed = number.source, number.guessed
            written[source.start : source.stop] = [number.text] + [""] * (len(source) - 1)
            first = owners[source.start]
            if found and first in found[-1][0]:
                first, guessed = found[-1][0].start, found.pop()[1] or guessed
            found.append((range(first, owners[source.stop - 1] + 1), guessed))

        def text(places: range) -> str:
            first, stop = bisect_left(owners, places.start), bisect_left(owners, places.stop)
            return " ".join(filter(None, written[first:stop]))

        return [_Digits(places, text(places), guessed) for places, guessed in found]

    def _tokens(self, atom: DictatedWord) -> list[str]:
        """A word's own words, or the sign that it wrote. A saved text is never part of a number."""
        if self._is_plain(atom):
            return atom.word.split() or [""]
        return [atom.text if len(atom.text) == 1 else ""]

    def _is_plain(self, atom: DictatedWord) -> bool:
        return not atom.text or self._language.fold(atom.text) == self._language.fold(atom.word)

    def _is_doubtful(self, atoms: Sequence[DictatedWord], places: range) -> bool:
        before, after = atoms[max(places.start - 1, 0) : places.start], atoms[places.stop : places.stop + 1]
        inside = atoms[places.start : places.stop]
        return (
            any(atom.doubtful or atom.after_gap for atom in inside)
            or any(atom.sign in (".", "?", "!") for atom in inside[:-1])  # a sentence may have ended there
            or any(atom.after_gap for atom in after)
            or any(self._may_be_misheard_part(atom) for atom in (*before, *after))
        )

    def _may_be_misheard_part(self, neighbour: DictatedWord) -> bool:
        readings = [neighbour.word, *(other.word for other in neighbour.alternatives)]
        return not neighbour.word or (
            neighbour.doubtful and any(map(self._normalizer.bears_on_numbers, readings))
        )


def _are_apart(earlier: DictatedWord, later: DictatedWord) -> bool:
    """Seconds of silence end a number."""
    return None not in (earlier.spurt, later.spurt) and earlier.spurt != later.spurt


def _mode_tokens(word: str, commands: CommandSet) -> list[str]:
    command = commands.find(Mode.NUMBERS, word)
    is_part = command and all(action.verb in COMPOSING for action in command.actions)
    texts = [action.argument for action in command.actions] if command and is_part else [word]
    return [token for text in texts for token in text.split() or [text]]


def _is_same(words: Sequence[DictatedWord], pieces: Sequence[Piece]) -> bool:
    if len(words) != 1 or len(pieces) != 1 or (new := pieces[0].word) is None:
        return False
    (old,) = words
    same_text = old.text.lower() == pieces[0].actions[0].argument.lower()
    return new is old or (same_text and (old.doubtful, old.parts) == (new.doubtful, new.parts))
