"""Speech that is too long to take whole. Only recognition knows where words end, so it moves the cuts."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from difon.core.audio.phrasing import first_part_s
from difon.core.audio.sound import Sound
from difon.core.recognition.verdict import of_words
from difon.core.results import Recognition, RecognizedWord

_NEAREST_S, _FARTHEST_S = 0.5, 2.2  # from the cut: a word nearer to it may be part of one
_GAP_FOR_CERTAINTY_S = 0.1  # a gap this wide between two words counts as much as being sure of both


def in_parts(sound: Sound, recognize: Callable[[Sound, Sequence[str]], Recognition]) -> Recognition:
    """`recognize` takes a part and the words before it."""
    parts: list[tuple[float, Recognition]] = []
    start_s = 0.0
    while True:
        rest = sound.cut(start_s, sound.duration_s) if parts else sound
        length_s, before = first_part_s(rest), [word.word for _, part in parts for word in part.words]
        if length_s == rest.duration_s:
            return _joined([*parts, (start_s, recognize(rest, before))])
        part = recognize(rest.cut(0, length_s), before)
        if part.words and length_s - part.words[-1].end_s < _GAP_FOR_CERTAINTY_S:
            part, length_s = up_to_boundary(part, length_s)
        parts.append((start_s, part))
        start_s += length_s


def up_to_boundary(recognition: Recognition, cut_s: float) -> tuple[Recognition, float]:
    """The words up to the clearest boundary shortly before a cut, and its time. With none, all as it is."""
    words = recognition.words
    counts = [n for n in range(2, len(words)) if words[n - 1].end_s <= cut_s - _NEAREST_S]
    if not counts:
        return recognition, cut_s

    def clearness(count: int) -> float:
        before, after = words[count - 1 : count + 1]
        return (after.start_s - before.end_s) / _GAP_FOR_CERTAINTY_S + before.confidence * after.confidence

    near = [count for count in counts if words[count].start_s >= cut_s - _FARTHEST_S]
    kept = words[: max(near or counts[-1:], key=clearness)]
    text, unsure = " ".join(word.word for word in kept), any(word.unsure for word in kept)
    boundary_s = (kept[-1].end_s + words[len(kept)].start_s) / 2
    return replace(recognition, word=text, words=kept, unsure=unsure), boundary_s


def _joined(parts: Sequence[tuple[float, Recognition]]) -> Recognition:
    """The results for a long sound's parts, each with its start, as one."""
    if len(parts) == 1:
        return parts[0][1]
    words: list[RecognizedWord] = []
    for start_s, part in parts:
        for word in part.words:
            written = word.written
            if written and word is part.words[0] and words and words[-1].sign not in (".", "?", "!"):
                written = word.word[0] + written[1:]  # the sentence model gives every part a capital
            begins_s, ends_s = round(start_s + word.start_s, 2), round(start_s + word.end_s, 2)
            words.append(replace(word, start_s=begins_s, end_s=ends_s, written=written))
    whole, news = of_words(words), next(filter(None, (part.microphone for _, part in parts)), None)
    is_part_lost = any(part.word is None and part.alternatives for _, part in parts)
    return replace(whole, unsure=whole.unsure or is_part_lost, microphone=news)
