"""What cutting costs in speech that never pauses: real phrases, joined with their silences taken out.

A word is at a cut if it is the last before it or the first after it. Speakers are enrolled on single words,
and `sentences` not at all.
"""

import sys
from collections.abc import Iterator, Sequence
from itertools import accumulate

from bench.report import print_table, share
from bench.speech import FRONT_ENDS, SPEAKERS, enrolled, recordings
from bench.streams import RATE, joined, loud_part_s
from difon.core import Recording, Sound, Speaker
from difon.core.dictation.session import Dictation
from difon.core.language.word_errors import aligned_words, spelled_words

PHRASES = {"phone": 60, "room": 70, "sentences": 30}
_MARGIN_S = 0.04


def without_silence(sound: Sound) -> Sound:
    """And at one level, since `sentences` has many microphones."""
    start_s, end_s = loud_part_s(sound)
    samples = sound.cut(start_s - _MARGIN_S, end_s + _MARGIN_S).samples
    return Sound(0.05 * samples / samples.std(), sound.rate)


def dictated_parts(speaker: Speaker, phrases: Sequence[Recording]) -> list[list[str]]:
    """The words of each utterance."""
    dictation, parts = Dictation(speaker, raw=True, phrases=True), []
    for utterance in joined([without_silence(each.sound).resampled(RATE) for each in phrases], 0).cut():
        length = len(dictation.document.text)
        dictation.apply(dictation.hear(utterance).run())
        parts.append(spelled_words(dictation.document.text[length:], speaker.language))
    return parts


def row(speaker: Speaker, phrases: Sequence[Recording]) -> list[str]:
    said = [word for each in phrases for word in spelled_words(each.text, speaker.language)]
    parts = dictated_parts(speaker, phrases)
    pairs = aligned_words(said, [word for part in parts for word in part])
    places = [place for place, (_, written) in enumerate(pairs) if written]
    cuts = [count for count in accumulate(map(len, parts[:-1])) if 0 < count < len(places)]
    around = [pairs[places[count - 1] : places[count] + 1] for count in cuts]
    for at_cut in around:
        if any(word != written for word, written in at_cut):
            print(at_cut, file=sys.stderr)
    return [
        share(sum(any(word is None for word, _ in at_cut) for at_cut in around), len(cuts)),
        share(sum(word != written for at_cut in around for word, written in at_cut), sum(map(len, around))),
        share(sum(word != written for word, written in pairs), len(said)),
    ]


def rows(model: str) -> Iterator[list[str]]:
    for name, count in PHRASES.items():
        takes = recordings(name, "enroll")[: SPEAKERS[name]] if name in SPEAKERS else []
        with enrolled(takes, model=model) as speaker:
            yield [f"`{name}`", *row(speaker, recordings(name, "phrases")[-count:])]


def run() -> None:
    header = ["speaker", "cuts that add a word", "errors at cuts", "all errors"]
    for name, model in FRONT_ENDS.items():
        print_table(f"Speech without pauses, {name}", header, rows(model))


if __name__ == "__main__":
    run()
