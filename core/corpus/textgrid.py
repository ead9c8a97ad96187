"""Praat's TextGrids: segmentations go out in them, and corrected phones come back."""

import re
import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path

from difon.core.audio.spans import Span
from difon.core.corpus.phone_labels import is_pause, phone_names
from difon.core.language.language import Language
from difon.core.support.errors import TextError
from difon.core.support.textfiles import read_text

CLASS_TIER, PHONE_TIER, DIPHONE_TIER = "class", "phone", "diphone"

_PHONE_TIER_NAME = re.compile(r"(?<![a-z])(phon(e|eme)?s?|segments?|mau)(?![a-z])|фонем|звук", re.IGNORECASE)
_MAX_BYTES = 4 * 2**20
_SLACK_S = 0.02  # decoders disagree a little about a compressed file's length
_TIERS_START = "item []: "
# A comment, which Praat does not save again.
_CHECKSUM = re.compile(r"(?<=item \[\]: )! checksum ([0-9a-f]{8})")
_TINY_TIME = re.compile(r"(?<== )-?\d[\d.]*e-\d+(?= *$)", re.MULTILINE)  # praatio cannot read 6.25e-05
_TIER_SIZE = re.compile(r"intervals: size = (\d+)")


def write_textgrid(path: Path, tiers: Mapping[str, Sequence[Span]], duration_s: float) -> None:
    """Write interval tiers over a whole recording, in Praat's long text format. Raises OSError."""
    from praatio.utilities.textgrid_io import getTextgridAsStr

    domain, written = {"xmin": 0, "xmax": duration_s}, []
    for name, spans in tiers.items():
        # Rounding makes the end of one span and the start of the next the same number.
        edges = [[min(max(round(t, 6), 0), duration_s) for t in (span.start_s, span.end_s)] for span in spans]
        entries = [
            (start, end, span.label) for span, (start, end) in zip(spans, edges, strict=True) if start < end
        ]
        written.append({"class": "IntervalTier", "name": name, "entries": entries, **domain})
    text = getTextgridAsStr({"tiers": written, **domain}, "long_textgrid", includeBlankSpaces=True)
    path.write_text(text.replace(_TIERS_START, f"{_TIERS_START}! checksum {_checksum(text)}", 1), "utf-8")


def is_as_written(path: Path) -> bool:
    """Whether `write_textgrid` made this file, and nobody has edited it since."""
    text = path.read_text("utf-8", "replace")
    return _CHECKSUM.findall(text) == [_checksum(_CHECKSUM.sub("", text))]


def _checksum(text: str) -> str:
    return f"{zlib.crc32(text.encode()):08x}"


def textgrid_beside(recording: Path) -> Path | None:
    """The TextGrid that has the recording's name, if there is one."""
    candidates = (recording.with_suffix(suffix) for suffix in (".TextGrid", ".textgrid"))
    return next((path for path in candidates if path.is_file()), None)


def read_boundaries(path: Path, language: Language, duration_s: float, text: str = "") -> tuple[Span, ...]:
    """The phones of a TextGrid's phone tier, for enrolling the recording of `text` that it describes.

    There are none if that tier is missing or empty, as in the TextGrid of a word that was not given.
    """
    tiers = {
        name: [span for span in tier if not is_pause(span.label)]
        for name, tier in read_tiers(path).items()
        if _PHONE_TIER_NAME.search(name)
    }
    intervals = tiers.get(PHONE_TIER) or next(filter(None, tiers.values()), [])
    names = phone_names([span.label for span in intervals], language, text)
    phones = []
    for name, span in zip(names, intervals, strict=True):
        if name is None:
            choice = " ".join(phone.name for phone in language.phones[1:])
            raise TextError(
                f"{path}, at {span.start_s:g} s: “{_shown(span.label)}” is not a phone; use IPA, or {choice}"
            )
        if span.start_s < 0 or span.start_s >= duration_s or span.end_s > duration_s + _SLACK_S:
            raise TextError(
                f"{path}, at {span.start_s:g} s: “{_shown(span.label)}” lies outside the recording's "
                f"{duration_s:.2f} s; is this another file's TextGrid?"
            )
        phones.append(Span(name, span.start_s, min(span.end_s, duration_s)))
    return tuple(phones)


def _shown(label: str) -> str:
    return " ".join(label.split())[:20]


def read_tiers(path: Path) -> dict[str, list[Span]]:
    """The interval tiers of a TextGrid in either of Praat's text formats."""
    from praatio.textgrid import IntervalTier
    from praatio.utilities.errors import PraatioException
    from praatio.utilities.textgrid_io import parseTextgridStr

    text = read_text(path, max_bytes=_MAX_BYTES) + "\n"
    try:
        if '"TextGrid"' not in text[:100]:
            raise ValueError("its header does not say so")
        text = _TINY_TIME.sub(lambda time: f"{float(time[0]):.12f}", text)
        parsed = parseTextgridStr(text, includeEmptyIntervals=True)["tiers"]
        if not parsed:
            raise ValueError("it has no tiers")
        tiers: dict[str, list[Span]] = {}
        last_size = _TIER_SIZE.findall(text.rpartition('"IntervalTier"')[2])
        for tier in (tier for tier in parsed if tier["class"] == "IntervalTier"):
            # Aligners write empty intervals for the pauses that were not made.
            entries = [entry for entry in tier["entries"] if float(entry.start) != float(entry.end)]
            checked = IntervalTier(tier["name"], entries, tier["xmin"], tier["xmax"]).entries
            spans = [Span(label, start_s, end_s) for start_s, end_s, label in checked]
            if not all(span.start_s < span.end_s for span in spans):
                raise ValueError("a time is not a number")
            # praatio reads a file that was cut short as far as it goes. Some tools leave the last pause out.
            reaches_end = spans and spans[-1].end_s > tier["xmax"] - _SLACK_S
            if tier is parsed[-1] and not (reaches_end or last_size == [str(len(tier["entries"]))]):
                raise ValueError(f"the tier “{tier['name']}” stops before its end")
            tiers.setdefault(tier["name"].strip(), spans)
    except (PraatioException, ValueError, LookupError, TypeError, RecursionError) as error:
        cause = " ".join(str(error).split())[:200]
        raise TextError(f"{path}: not a whole TextGrid ({cause}); in Praat, use Save as text file") from None
    return tiers
