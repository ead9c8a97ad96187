"""What a correction teaches, with each front end.

Each misrecognised dev word is corrected, and heard again as a simulated repeat: 10–15% faster or slower, with
pink noise 30 dB below it. That speaker is thrown away afterwards.
"""

from collections.abc import Iterator, Sequence
from itertools import product

from bench.report import print_table, share
from bench.simulation import at_tempo, changed, in_turn, steady_noise, with_noise
from bench.speech import FRONT_ENDS, SPEAKERS, Score, enrolled, recordings
from difon.core import Recording, Speaker
from difon.core.pretrained.catalogue import RECOMMENDED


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


def run() -> None:
    header = ["speaker", "repeats right, uncorrected", "corrected", "other words still right"]
    print_table("Learning from mistakes", header, rows())


if __name__ == "__main__":
    run()
