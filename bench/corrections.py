"""What a correction teaches, with each front end.

Each misrecognised dev word is corrected, and heard again as a simulated repeat: 10–15% faster or slower, with
pink noise 30 dB below it. That speaker is thrown away afterwards.

The second table is all real speech: the dev words, each said once, are dictated without corrections and then
with each error corrected as it comes. So a correction can help only later words, and other ones.
"""

from collections.abc import Iterator, Sequence
from itertools import chain, product

from bench.report import print_table, share
from bench.simulation import at_tempo, changed, in_turn, steady_noise, with_noise
from bench.speech import FRONT_ENDS, SPEAKERS, Score, enrolled, language_of, recordings
from difon.core import Recording, Speaker
from difon.core.pretrained.catalogue import RECOMMENDED

_FIRST_TAKES, _MOST_WORDS = 20, 100


def after_corrections(speaker: Speaker, dev: Sequence[Recording]) -> list[str]:
    before = Score.of(speaker, dev)
    wrong = [
        (word, result)
        for word, result, right in zip(dev, before.results, before.right, strict=True)
        if not right
    ]
    others = [word for word, right in zip(dev, before.right, strict=True) if right]
    noise = with_noise(steady_noise("pink"), 30)
    tempi = at_tempo(0.85, 0.9), at_tempo(1.1, 1.15)
    repeats = [
        copy for tempo in tempi for copy in changed([word for word, _ in wrong], in_turn(tempo, noise))
    ]
    uncorrected = sum(Score.of(speaker, repeats).right)
    for word, result in wrong:
        speaker.correct(word.sound, word.text, result.word)
    counts = uncorrected, sum(Score.of(speaker, repeats).right)
    return [
        *(share(count, len(repeats)) for count in counts),
        share(sum(Score.of(speaker, others).right), len(others)),
    ]


def rows() -> Iterator[list[str]]:
    for name, (front_end, model) in product(("room", "hiss"), FRONT_ENDS.items()):
        takes = recordings(name, "enroll")[: SPEAKERS[name]]
        with enrolled(takes, model=model, sentence_model=RECOMMENDED.name) as speaker:
            yield [f"`{name}`, {front_end}", *after_corrections(speaker, recordings(name, "dev"))]


def right_while_corrected(speaker: Speaker, dev: Sequence[Recording]) -> Iterator[bool]:
    speaker._recognizer.channel.forget()
    for word in dev:
        heard = speaker.recognize(word.sound).word
        yield (is_right := speaker.language.fold(heard or "") == speaker.language.fold(word.text))
        if not is_right:
            speaker.correct(word.sound, word.text, heard)


def later_words(name: str, model: str) -> list[tuple[bool, bool]]:
    """Whether each is right without corrections, and with them."""
    takes, dev = recordings(name, "enroll")[:_FIRST_TAKES], recordings(name, "dev")[:_MOST_WORDS]
    with enrolled(takes, language=language_of(name), model=model, sentence_model=RECOMMENDED.name) as speaker:
        return list(zip(Score.of(speaker, dev).right, right_while_corrected(speaker, dev), strict=True))


def later_rows() -> Iterator[list[object]]:
    for front_end, model in FRONT_ENDS.items():
        found = {f"`{name}`": later_words(name, model) for name in SPEAKERS}
        for name, pairs in (found | {"all": list(chain(*found.values()))}).items():
            errors = (share(column.count(False), len(pairs)) for column in zip(*pairs, strict=True))
            yield [f"{name}, {front_end}", *errors, pairs.count((False, True)), pairs.count((True, False))]


def run() -> None:
    header = ["speaker", "repeats right, uncorrected", "corrected", "other words still right"]
    print_table("Learning from mistakes", header, rows())
    header = ["speaker", "errors, uncorrected", "corrected as they come", "words gained", "lost"]
    print_table(f"Later, other words, after {_FIRST_TAKES} takes", header, later_rows())


if __name__ == "__main__":
    run()
