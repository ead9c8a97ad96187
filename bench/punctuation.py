"""Commas and sentence ends in dictation: `sentences` joined into one recording, with default settings.

Each sentence keeps 0.1 s of its own silence at each end, and 0.6 s more part them. Pauses to think are
simulated: every other sentence is cut between two of its words, and goes on 2 s later. The rules are given
the same words as turbo, without its signs.
"""

import random
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

import numpy as np

from bench.phrase_sets import set_up, speaker_of
from bench.report import print_table, share
from bench.speech import recordings
from bench.streams import RATE, Stream, joined, loud_part_s
from difon.core import Sound, Speaker
from difon.core.audio.endpointer import SpeechSegment
from difon.core.dictation.listening.requests import RecognitionResponse
from difon.core.dictation.session import Dictation
from difon.core.language.language import load_language

SIGNS = {"commas": ",", "sentence ends": "[.?!]"}
_MARGIN_S, _THINKING_S, _ROOM_S = 0.1, 2.0, 0.3
_WORD_AND_SIGNS = re.compile(r"(\w+(?:-\w+)*)(\W*)")


def counts(true: str, written: str, sign: str) -> tuple[int, int, int]:
    """How many signs are right, written and wanted. One after a wrong word may still be right."""
    wanted, given = (_WORD_AND_SIGNS.findall(load_language("ru").fold(text)) for text in (true, written))
    matcher = SequenceMatcher(None, [word for word, _ in wanted], [word for word, _ in given], autojunk=False)
    places: dict[int, int] = {}
    for _, first, last, start, end in matcher.get_opcodes():
        if last - first == end - start:
            places |= zip(range(first, last), range(start, end), strict=True)
        else:
            places[last - 1] = end - 1
    true_places = [places.get(at) for at, (_, after) in enumerate(wanted) if re.search(sign, after)]
    written_places = {at for at, (_, after) in enumerate(given) if re.search(sign, after)}
    return len(written_places.intersection(true_places)), len(written_places), len(true_places)


def dictated(speaker: Speaker, segments: Sequence[SpeechSegment]) -> tuple[str, list[RecognitionResponse]]:
    dictation, responses = Dictation(speaker), []
    for segment in segments:
        responses.append(dictation.hear(segment).run())
        dictation.apply(responses[-1])
    return dictation.document.text, responses


def by_rule(speaker: Speaker, responses: Sequence[RecognitionResponse]) -> str:
    dictation = Dictation(speaker)
    for response in responses:
        if heard := response.recognition:
            plain = replace(heard, words=tuple(replace(word, written=None) for word in heard.words))
            request = dictation.hear(response.request.utterance)
            dictation.apply(replace(response, request=request, recognition=plain))
    return dictation.document.text


def with_hesitations(stream: Stream, responses: Sequence[RecognitionResponse]) -> Iterator[SpeechSegment]:
    chance, delay_s = random.Random(0), 0.0
    for response in responses:
        segment, words = (
            response.request.utterance,
            response.recognition.words if response.recognition else (),
        )
        sound, start_s = segment.sound, segment.start_s + delay_s
        sentence = sum(begins_s < response.end_s - _ROOM_S for begins_s, _ in stream.words_s) - 1
        if sentence % 2 or len(words) < 5:
            yield replace(segment, id=2 * segment.id, start_s=start_s)
            continue
        place = chance.randint(2, len(words) - 2)
        cut = round((words[place - 1].end_s + words[place].start_s) / 2 * sound.rate)
        room = np.zeros(round(_ROOM_S * sound.rate), np.float32)
        head, tail = np.r_[sound.samples[:cut], room], np.r_[room, sound.samples[cut:]]
        yield SpeechSegment(2 * segment.id, Sound(head, sound.rate), start_s, 0.0)
        delay_s += _THINKING_S - _ROOM_S
        resumes_s = segment.start_s + cut / sound.rate + delay_s
        yield SpeechSegment(2 * segment.id + 1, Sound(tail, sound.rate), resumes_s, 0.0)
        delay_s += _ROOM_S


def rows() -> Iterator[list[str]]:
    sentences = recordings("sentences", "phrases")
    true = " ".join(each.text + "." * each.text[-1].isalpha() for each in sentences)
    stream = joined([_with_margins(each.sound) for each in sentences])
    with speaker_of("sentences") as speaker:
        segments = stream.cut(speaker.settings.pause_s)
        for speech in ("as read", "with pauses to think (simulated)"):
            text, responses = dictated(set_up(speaker, "turbo too"), segments)
            texts = {"turbo": text, "rules": by_rule(speaker, responses)}
            texts["whisper-small"], _ = dictated(set_up(speaker, "whisper-small"), segments)
            for name in ("turbo", "whisper-small", "rules"):
                yield [
                    speech,
                    name,
                    *(cell for sign in SIGNS.values() for cell in _cells(true, texts[name], sign)),
                ]
            segments = list(with_hesitations(stream, responses))


def _cells(true: str, written: str, sign: str) -> list[str]:
    right, given, wanted = counts(true, written, sign)
    return [f"{2 * right / (given + wanted):.2f}", share(right, given), share(right, wanted)]


def _with_margins(sound: Sound) -> Sound:
    start_s, end_s = loud_part_s(sound)
    return sound.cut(max(start_s - _MARGIN_S, 0), min(end_s + _MARGIN_S, sound.duration_s)).resampled(RATE)


if __name__ == "__main__":
    measures = [cell for name in SIGNS for cell in (f"{name}: F1", "precision", "recall")]
    print_table("Punctuation", ("speech", "signs from", *measures), rows())
