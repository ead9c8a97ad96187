"""A dictated text as subtitles: SubRip and WebVTT."""

import html
import re
import textwrap
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from difon.core.dictation.text.timeline import Timing

_LINE_LENGTH, _LINES = 42, 2
_SHORTEST_S, _LONGEST_S = 1.0, 7.0
_PAUSE_S = 1.0  # ends a cue wherever it falls
_COMMA_S = 0.5  # as a place to part a long cue, a sign is worth a pause this long
_OFF_CENTRE_S = 0.3  # and parting it at its very edge costs this
_SENTENCE_END = re.compile(r"[.!?…][»”“\")]*\s*\Z|\n")
_OPENING = re.compile(r"(?:(?<=\n)— |(?<=[.!?…] )— |(?<=\s))\S*\Z")  # what leans on the next word
_SUBRIP_MARKUP = re.compile(r"(?<=[<{])|(?<=--)(?=>)")
_WORD_JOINER = "\u2060"


class Cue(NamedTuple):
    text: str
    start_s: float
    end_s: float


def cues(text: str, timings: Sequence[Timing]) -> list[Cue]:
    """All of the text, a sentence at a time or in parts of two lines, in the order in which it was said."""
    sentences: list[list[Cue]] = []
    for word in _words(text, timings):
        last = sentences[-1][-1] if sentences else None
        if (
            last
            and last.start_s <= word.start_s < last.end_s + _PAUSE_S
            and not _SENTENCE_END.search(last.text)
        ):
            sentences[-1].append(word)
        else:
            sentences.append([word])
    return sorted((cue for words in sentences for cue in _parted(words)), key=lambda cue: cue.start_s)


def subrip(said: Sequence[Cue]) -> str:
    """It has no escapes, so an invisible word joiner keeps players from taking text for markup."""
    return "".join(
        f"{number}\n{times.replace('.', ',')}\n{_SUBRIP_MARKUP.sub(_WORD_JOINER, text)}\n\n"
        for number, (times, text) in enumerate(_shown(said), 1)
    )


def webvtt(said: Sequence[Cue]) -> str:
    blocks = (f"{times}\n{html.escape(text, quote=False)}\n\n" for times, text in _shown(said))
    return "WEBVTT\n\n" + "".join(blocks)


def _words(text: str, timings: Sequence[Timing]) -> Iterator[Cue]:
    """Each with the signs that lean on it, and with whatever follows that has no time of its own."""
    if not (spoken := [each for each in timings if any(map(str.isalnum, text[each.start : each.end]))]):
        spoken = list(timings[:1])
    start, group = 0, spoken[:1]
    for before, after in pairwise(spoken):
        if opening := _OPENING.search(text[before.end : after.start]):
            yield Cue(text[start : before.end + opening.start()], group[0].start_s, group[-1].end_s)
            start, group = before.end + opening.start(), []
        group.append(after)
    if group:
        yield Cue(text[start:], group[0].start_s, group[-1].end_s)


def _parted(words: Sequence[Cue]) -> Iterator[Cue]:
    whole = Cue(" ".join("".join(word.text for word in words).split()), words[0].start_s, words[-1].end_s)
    if len(words) == 1 or (whole.end_s - whole.start_s <= _LONGEST_S and len(_lines(whole.text)) <= _LINES):
        yield whole
        return

    def fitness(count: int) -> float:
        before, after = words[count - 1 : count + 1]
        has_sign, off_centre = not before.text.rstrip()[-1].isalnum(), abs(2 * count / len(words) - 1)
        is_proclitic = len(before.text.strip()) <= 2 and not has_sign
        return (
            after.start_s - before.end_s + _COMMA_S * (has_sign - is_proclitic) - _OFF_CENTRE_S * off_centre
        )

    margin = max(len(words) // 5, 1)
    count = max(range(margin, len(words) - margin + 1), key=fitness)
    yield from _parted(words[:count])
    yield from _parted(words[count:])


def _shown(said: Sequence[Cue]) -> Iterator[tuple[str, str]]:
    """Each cue's times and lines. A short one stays until it can have been read, or the next one comes."""
    for cue, following in zip(said, [*said[1:], None], strict=False):
        end_s = max(cue.end_s, cue.start_s + _SHORTEST_S)
        end_s = min(end_s, following.start_s) if following and following.start_s > cue.start_s else end_s
        yield f"{_timestamp(cue.start_s)} --> {_timestamp(end_s)}", "\n".join(_even_lines(cue.text))


def _lines(text: str, width: int = _LINE_LENGTH) -> list[str]:
    return textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)


def _even_lines(text: str) -> list[str]:
    count = len(_lines(text))
    tries = (_lines(text, width) for width in range(min(len(text) // count, _LINE_LENGTH), _LINE_LENGTH + 1))
    return next(lines for lines in tries if len(lines) == count)


def _timestamp(seconds: float) -> str:
    minutes, ms = divmod(round(1000 * seconds), 60_000)
    return f"{minutes // 60:02}:{minutes % 60:02}:{ms / 1000:06.3f}"
