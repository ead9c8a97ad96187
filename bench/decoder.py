"""Whether a sentence model harms a speaker whom it does not understand.

The speakers are simulated: the studio's words with every frequency lowered by a factor, at the same tempo.
Each enrols 30 words, and 40 dev words are recognised with each sentence model and with none. A model's own
guess shows how far it fails them.
"""

from collections.abc import Iterator

from bench.phrase_sets import set_up
from bench.phrases import guess
from bench.report import print_table, share
from bench.simulation import at_tempo, changed, in_turn
from bench.speech import Score, enrolled, recordings
from difon.core import Sound
from difon.core.language.word_errors import spelled_words

WARPS = (0.6, 0.45, 0.35)


def rows(warp: float) -> Iterator[list[object]]:
    warped = in_turn(
        lambda sound, _: Sound(sound.samples, round(sound.rate * warp)), at_tempo(1 / warp, 1 / warp)
    )
    takes, dev = (
        changed(recordings("studio", part)[:count], warped) for part, count in (("enroll", 30), ("dev", 40))
    )
    with enrolled(takes) as speaker:
        speaker.confirm(*(take.id for take in speaker.store.takes() if take.doubtful))
        without = Score.of(set_up(speaker, "no decoder"), dev).share
        for name in ("whisper-small", "turbo too"):
            model, trust = set_up(speaker, name).trainers.sentence_model()
            pairs = ((each.text, guess(speaker, each.sound)) for each in dev)
            guessed = sum(
                spelled_words(said, speaker.language) == spelled_words(text, speaker.language)
                for said, text in pairs
            )
            yield [
                warp,
                model.name,
                share(guessed, len(dev)),
                f"{trust:.2f}",
                Score.of(speaker, dev).share,
                without,
            ]


def run() -> None:
    header = ["frequencies ×", "model", "the model alone", "trust in it", "Difon with it", "Difon with none"]
    print_table(
        "Simulated speakers whom Whisper fails", header, (row for warp in WARPS for row in rows(warp))
    )


if __name__ == "__main__":
    run()
