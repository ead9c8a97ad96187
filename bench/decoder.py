"""Whether the pretrained decoder harms a speaker whom it does not understand.

The speaker is simulated: the studio's words with every frequency lowered to 0.6 of itself, at the same tempo.
She enrols 30 words, and 40 dev words are recognised with the decoder at its fitted weight, and without it.
"""

from dataclasses import replace

from bench.report import print_table
from bench.simulation import at_tempo, changed, in_turn
from bench.speech import Score, enrolled, recordings, standard_model
from difon.core import Sound
from difon.core.pretrained.catalogue import RECOMMENDED

WARP = 0.6


def run() -> None:
    warped = in_turn(
        lambda sound, _: Sound(sound.samples, round(sound.rate * WARP)), at_tempo(1 / WARP, 1 / WARP)
    )
    takes, dev = (
        changed(recordings("studio", part)[:count], warped) for part, count in (("enroll", 30), ("dev", 40))
    )
    rows = []
    with enrolled(takes, model=RECOMMENDED.name) as speaker:
        speaker.confirm(*(take.id for take in speaker.store.takes() if take.doubtful))
        model = standard_model(speaker)
        for label, weight in {"as fitted": model.decoder_weight, "none": 0.0}.items():
            speaker.trainers._pretrained.swap(standard_model(speaker), replace(model, decoder_weight=weight))
            rows.append([f"{label}: {weight:.2f}", Score.of(speaker, dev).share])
    print_table("A simulated speaker whom Whisper fails", ["the decoder's weight", "right first"], rows)


if __name__ == "__main__":
    run()
