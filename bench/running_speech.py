"""Words in running speech: prepositions said with their word, and keyword spotting.

Both use the 120 festvox-ru sentences that nothing shipped was built from, cut by the corpus's own labels. The
starter has heard other sentences by this man, so he is an easy speaker. He enrols 300 words cut from those
other sentences. The keywords are the 20 commonest words of three or more syllables in the held-out text;
another form of a keyword that contains it whole counts neither as a hit nor as a false alarm.
"""

import time
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from bench.report import print_table, share
from bench.speech import Score, enrolled, recordings, utterance_of
from difon.core import Recording, Sound, Speaker
from difon.core.audio.spans import Span
from difon.core.language.language import Language, load_language
from difon.core.recognition.words import ranked_words
from difon.core.results import Detection
from difon.core.search.lexicon import Lexicon
from tools.corpora import Sentence, festvox, word_spans

Spoken = list[tuple[Sound, list[Span]]]


def with_words(sentences: Sequence[Sentence], language: Language) -> Spoken:
    return [(sentence.sound(), word_spans(sentence, language)) for sentence in sentences]


def cut(sound: Sound, first: Span, last: Span, text: str) -> Recording:
    """With 0.2 s of the sentence's opening silence on both sides."""
    room, word = sound.cut(0, 0.2).samples, sound.cut(first.start_s, last.end_s).samples
    return Recording(Sound(np.concatenate([room, word, room]), sound.rate), text)


def single_words(spoken: Spoken, language: Language) -> list[Recording]:
    short = {clitic.written for clitic in language.clitics}
    return [
        cut(sound, w, w, w.label)
        for sound, words in spoken
        for w in words
        if w.label not in short and w.duration_s > 0.3
    ]


def pairs(spoken: Spoken, language: Language) -> list[Recording]:
    leading = {clitic.written for clitic in language.clitics if clitic.leads}
    return [
        cut(sound, first, second, f"{first.label} {second.label}")
        for sound, words in spoken
        for first, second in pairwise(words)
        if first.label in leading and second.label not in leading and first.end_s == second.start_s
    ]


def joined_rows(speaker: Speaker, spoken: Spoken) -> Iterator[list[str]]:
    two, one = pairs(spoken, speaker.language), single_words(spoken, speaker.language)[::4]
    for name, tests in (("a short word and its word", two), ("single words", one)):
        score = Score.of(speaker, tests, "full")
        as_two = sum(" " in (result.word or "") for result in score.results)
        yield [name, share(as_two, len(tests)), share(sum(score.right), len(tests))]


def best_text(speaker: Speaker, sound: Sound, lexicon: Lexicon) -> str:
    """Without word context or rejection."""
    if (utterance := utterance_of(speaker, sound, "30k")) is None:
        return ""
    ranked = ranked_words(replace(utterance, query=replace(utterance.query, lexicon=lexicon))).hypotheses
    return ranked[0].text if ranked else ""


def studio_rows() -> Iterator[list[str]]:
    dev, language = recordings("studio", "dev"), load_language("ru")
    with enrolled(recordings("studio", "enroll")[:300]) as speaker:
        lexicon = speaker.query("30k").lexicon
        for name, clitics in (("with short words", lexicon.clitics), ("without them", ())):
            chosen = replace(lexicon, clitics=clitics)
            best = [best_text(speaker, word.sound, chosen) for word in dev]
            right = sum(
                language.fold(text) == language.fold(word.text) for text, word in zip(best, dev, strict=True)
            )
            yield [
                f"studio words, {name}",
                share(sum(" " in text for text in best), len(dev)),
                share(right, len(dev)),
            ]


def keywords_of(spoken: Spoken, language: Language) -> list[str]:
    counts = Counter(word.label for _, words in spoken for word in words)
    return [word for word, _ in counts.most_common() if len(language.alphabet.vowel_places(word)) >= 3][:20]


def is_on(detection: Detection, word: Span) -> bool:
    return word.start_s <= (detection.start_s + detection.end_s) / 2 <= word.end_s


def spotting_rows(speaker: Speaker, spoken: Spoken) -> Iterator[list[str]]:
    keywords = keywords_of(spoken, speaker.language)
    starts_s = np.cumsum([0, *(sound.duration_s for sound, _ in spoken)])
    words = [
        Span(w.label, w.start_s + at_s, w.end_s + at_s)
        for (_, ws), at_s in zip(spoken, starts_s, strict=False)
        for w in ws
    ]
    list(speaker.spot([spoken[0][0]], keywords))  # compile
    started = time.process_time()
    detections = list(speaker.spot((sound for sound, _ in spoken), keywords))
    taken_s = time.process_time() - started
    wanted = [word for word in words if word.label in keywords]
    found = sum(any(s.word == word.label and is_on(s, word) for s in detections) for word in wanted)
    false = [s for s in detections if not any(s.word in word.label and is_on(s, word) for word in words)]
    heard = [f"{s.word} in {next((word.label for word in words if is_on(s, word)), '–')}" for s in false]
    yield ["occurrences found", share(found, len(wanted))]
    rate = len(false) / len(keywords) / (starts_s[-1] / 3600)
    yield ["false alarms per word and hour", f"{rate:.1f} ({len(false)}: {', '.join(heard[:20])})"]
    yield ["times faster than real time", f"{starts_s[-1] / taken_s:.0f}"]


def run() -> None:
    language = load_language("ru")
    spoken = with_words(festvox(held_out=True), language)
    with enrolled(
        single_words(with_words(festvox(held_out=False)[:40], language), language)[:300]
    ) as speaker:
        joined = list(joined_rows(speaker, spoken))
        print_table("Keyword spotting", ["", "measured"], spotting_rows(speaker, spoken))
    header = ["", "written as two words", "exactly right"]
    print_table("Short words said with their neighbour", header, [*joined, *studio_rows()])


if __name__ == "__main__":
    run()
