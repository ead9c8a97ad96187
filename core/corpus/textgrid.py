"""Praat's TextGrids: segmentations go out in them, and corrected phones come back."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from difon.core.audio.spans import Span
from difon.core.corpus.phone_labels import is_pause, phone_names
from difon.core.language.language import Language
from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_text

CLASS_TIER, PHONE_TIER, DIPHONE_TIER = "class", "phone", "diphone"

_PHONE_TIER_NAME = re.compile(r"(?<![a-z])(phon(e|eme)?s?|segments?|mau)(?![a-z])|фонем|звук", re.IGNORECASE)
_MAX_BYTES = 16 * 2**20
_SLACK_S = 0.02  # decoders disagree a little about a compressed file's length
# Praat reads only texts, numbers and flags. All else in its long format is comment, such as `item [1]:`.
_TOKEN = re.compile(r'"(?:[^"]|"")*"?|![^\n]*|\[[^\[\]\n]*\]|(?<==)[ \t]*[^\s"]+|[^\s"=\[]+')
_VALUE_START = re.compile(r'["<\d+-]|\.\d')


def write_textgrid(path: Path, tiers: Mapping[str, Sequence[Span]], duration_s: float) -> None:
    """Write interval tiers over a whole recording, in Praat's long text format. Raises OSError."""
    from praatio.textgrid import IntervalTier, Textgrid

    grid = Textgrid(0, duration_s)
    for name, spans in tiers.items():
        # Rounding makes the end of one span and the start of the next the same number.
        edges = [[min(max(round(t, 6), 0), duration_s) for t in (span.start_s, span.end_s)] for span in spans]
        entries = [
            (start, end, span.label) for span, (start, end) in zip(spans, edges, strict=True) if start < end
        ]
        grid.addTier(IntervalTier(name, entries, 0, duration_s))
    grid.save(str(path), format="long_textgrid", includeBlankSpaces=True)


def textgrid_beside(recording: Path) -> Path | None:
    """The TextGrid that has the recording's name, if there is one."""
    candidates = (recording.with_suffix(suffix) for suffix in (".TextGrid", ".textgrid"))
    return next((path for path in candidates if path.is_file()), None)


def read_boundaries(path: Path, language: Language, duration_s: float, text: str = "") -> tuple[Span, ...]:
    """The phones of a TextGrid's phone tier, for enrolling the recording of `text` that it describes.

    There are none if that tier is missing or empty, as in the TextGrid of a word that was not given.
    """
    tiers = {
        name: [interval for interval in tier if not is_pause(interval.span.label)]
        for name, tier in read_tiers(path).items()
        if _PHONE_TIER_NAME.search(name)
    }
    intervals = tiers.get(PHONE_TIER) or next(filter(None, tiers.values()), [])
    names = phone_names([span.label for span, _ in intervals], language, text)
    phones = []
    for name, (span, line) in zip(names, intervals, strict=True):
        if name is None:
            choice = " ".join(phone.name for phone in language.phones[1:])
            raise TextError(
                f"{path}, line {line}: “{_shown(span.label)}” is not a phone; use IPA, or {choice}"
            )
        if span.start_s < 0 or span.start_s >= duration_s or span.end_s > duration_s + _SLACK_S:
            raise TextError(
                f"{path}, line {line}: “{_shown(span.label)}” lies outside the recording's "
                f"{duration_s:.2f} s; is this another file's TextGrid?"
            )
        phones.append(Span(name, span.start_s, min(span.end_s, duration_s)))
    return tuple(phones)


def _shown(label: str) -> str:
    return " ".join(label.split())[:20]


class Interval(NamedTuple):
    span: Span
    line: int


def read_tiers(path: Path) -> dict[str, list[Interval]]:
    """The interval tiers of a TextGrid in either of Praat's text formats.

    praatio's reader would do, but that it cannot say on which line a file is broken.
    """
    if _starts_with(path, b"ooBinaryFile"):
        raise TextError(f"{path}, line 1: this TextGrid is binary; in Praat, use Save as text file")
    reader = _Reader(path)
    if not reader.text("the file type").startswith("ooTextFile") or reader.text("the class") != "TextGrid":
        raise reader.error("this is not a TextGrid")
    reader.times()
    tiers: dict[str, list[Interval]] = {}
    for _ in range(reader.count("the number of tiers") if reader.flag() else 0):
        kind = reader.text("a tier's class")
        if kind not in ("IntervalTier", "TextTier"):
            raise reader.error(f"“{kind}” is not a kind of tier")
        name = reader.text("a tier's name")
        reader.times()
        size = reader.count("a tier's size")
        if kind == "IntervalTier":
            tiers.setdefault(name.strip(), _read_intervals(reader, size))
        else:
            for _ in range(size):
                reader.number("a point's time")
                reader.text("a point's mark")
    reader.finish()
    return tiers


def _starts_with(path: Path, magic: bytes) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(len(magic)) == magic
    except OSError:
        return False  # reading it as text will name the cause


def _read_intervals(reader: "_Reader", size: int) -> list[Interval]:
    intervals: list[Interval] = []
    for _ in range(size):
        start_s, end_s = reader.times(after_s=intervals[-1].span.end_s if intervals else -math.inf)
        label = reader.text("an interval's text").strip()
        if start_s < end_s:  # aligners write empty intervals for the pauses that were not made
            intervals.append(Interval(Span(label, start_s, end_s), reader.line))
    return intervals


class _Reader:
    """The values of a Praat text file, one by one, and the line of the latest."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self.line = 1
        self._values = self._scan(read_text(path, max_bytes=_MAX_BYTES))

    def text(self, what: str) -> str:
        value = self._next(what)
        if not value.startswith('"'):
            raise self.error(f"expected {what} in quotes, but found {value[:20]}")
        if value.count('"') % 2 or ("\n" in value and value[:-1].rstrip().endswith("=")):
            raise self.error(f"{what} has no closing quote")
        return value[1:-1].replace('""', '"')

    def number(self, what: str) -> float:
        value = self._next(what)
        try:
            if math.isfinite(number := float(value)):
                return number
        except ValueError:
            pass
        raise self.error(f"expected {what} as a number, but found {value.splitlines()[0][:20]}")

    def count(self, what: str) -> int:
        number = self.number(what)
        if number < 0 or not number.is_integer():
            raise self.error(f"{what} cannot be {number:g}")
        return int(number)

    def times(self, after_s: float = -math.inf) -> tuple[float, float]:
        start_s = self.number("a start time")
        if start_s < after_s - 1e-6:
            raise self.error(f"this interval starts at {start_s:g} s, before the last one has ended")
        end_s = self.number("an end time")
        if end_s < start_s:
            raise self.error(f"the end, {end_s:g} s, is not after the start, {start_s:g} s")
        return start_s, end_s

    def flag(self) -> bool:
        value = self._next("<exists>")
        if value not in ("<exists>", "<absent>"):
            raise self.error("expected <exists> before the tiers")
        return value == "<exists>"

    def finish(self) -> None:
        if next(self._values, None) is not None:
            raise self.error("there is more here than the sizes above announce")

    def error(self, cause: str) -> TextError:
        cause = " ".join(cause.split())
        return TextError(
            f"{self._path}, line {self.line}: {cause}; mend the line, or save it again from Praat"
        )

    def _next(self, what: str) -> str:
        value = next(self._values, None)
        if value is None:
            raise self.error(f"the file ends where {what} should be")
        return value

    def _scan(self, text: str) -> Iterator[str]:
        position = 0
        for token in _TOKEN.finditer(text):
            self.line += text.count("\n", position, token.start())
            position = token.start()
            if _VALUE_START.match(token[0]) or text[position - 1] == "=":
                yield token[0].strip()
