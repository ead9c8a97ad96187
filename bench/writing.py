"""What recognising during the pause costs, and how the number mode fares on real numerals.

Early: `dev.tsv` words are joined by pauses, with noise 35 dB below them, and cut by the endpointer. Each is
recognised from the sound that is handed over early, and from the one at the end of the pause. The head
start is the stream's time between the two, in a microphone's blocks.

Numbers: each numeral of `phone`'s `dev.tsv` is said alone in the number mode. It is right if it gives the
digits that its own spelling does, whatever the ending.

Both use the built-in front end and the `30k` vocabulary, with the spoken words added.
"""

import re
import statistics
from collections.abc import Iterator

from bench.report import print_table, share
from bench.speech import SPEAKERS, enrolled, recordings
from bench.streams import RATE, Stream, coloured_noise, joined
from difon.core import Speaker
from difon.core.audio.endpointer import Endpointer, SpeechSegment
from difon.core.dictation.session import Dictation
from difon.core.dictation.text.document import Document
from difon.core.language.normalization import InverseNormalizer

WORDS, BLOCK_MS = 40, 40


def run() -> None:
    early, numbers = [], []
    for name in ("phone", "hiss", "noisy"):
        with enrolled(recordings(name, "enroll")[: SPEAKERS[name]], recordings(name, "dev")) as speaker:
            early.append((name, *_early(speaker, name)))
            numbers += list(_numbers(speaker)) if name == "phone" else []
    print_table(
        "Recognising during the pause",
        ("", "handed over early", "head start", "right, early", "right, late"),
        early,
    )
    print_table("Real numerals in the number mode", ("", "of all"), numbers)


def _early(speaker: Speaker, name: str) -> tuple[str, str, str, str]:
    fold, takes = speaker.language.fold, recordings(name, "dev")[:WORDS]
    stream = joined([take.sound.resampled(RATE) for take in takes]).with_noise(coloured_noise(20, 1), 35)
    handed = early = late = 0
    for utterance in stream.cut():
        end_s = utterance.start_s + utterance.sound.duration_s
        spans = zip(takes, stream.words_s, strict=True)
        said = [
            fold(take.text) for take, (first, last) in spans if first < end_s and last > utterance.start_s
        ]
        heard = [
            speaker.recognize(sound, "30k").word
            for sound in (utterance.early or utterance.sound, utterance.sound)
        ]
        handed += utterance.early is not None and len(said) == 1
        early += [fold(heard[0] or "")] == said
        late += [fold(heard[1] or "")] == said
    return share(handed, len(takes)), _head_start(stream), share(early, len(takes)), share(late, len(takes))


def _head_start(stream: Stream) -> str:
    endpointer, offered_at, leads = Endpointer(RATE), {}, []
    for block, start in enumerate(range(0, len(stream.samples), BLOCK_MS * RATE // 1000)):
        ended = endpointer.feed(stream.samples[start : start + BLOCK_MS * RATE // 1000])
        leads += [BLOCK_MS * (block - offered_at.get(utterance.early, block)) for utterance in ended]
        if endpointer.early:
            offered_at.setdefault(endpointer.early.sound, block)
    return f"median {statistics.median(leads):.0f} ms"


def _numbers(speaker: Speaker) -> Iterator[tuple[str, str]]:
    normalizer, dictation = InverseNormalizer(speaker.language), Dictation(speaker, vocabulary="30k")
    takes = [take for take in recordings("phone", "dev") if normalizer.is_numeral(take.text)]
    counts = dict.fromkeys(
        ("right", "right, but marked", "rejected", "wrong and marked", "wrong, unmarked"), 0
    )
    for number, take in enumerate(takes):
        dictation.document = document = Document()
        dictation.perform(dictation.commands.name_for("start numbers"))
        dictation.apply(dictation.hear(SpeechSegment(number, take.sound, 10.0 * number, 0.0)).run())
        marked = any(word.doubtful for word in document.words)
        if not document.text:
            counts["rejected"] += 1
        elif re.findall(r"\d+", document.text) == re.findall(r"\d+", normalizer.digits([take.text])):
            counts["right, but marked" if marked else "right"] += 1
        else:
            counts["wrong and marked" if marked else "wrong, unmarked"] += 1
    return ((outcome, share(count, len(takes))) for outcome, count in counts.items())


if __name__ == "__main__":
    run()
