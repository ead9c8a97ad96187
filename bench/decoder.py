"""Whether the pretrained decoder harms a speaker whom it does not understand.

The speakers are simulated: the studio's words with every frequency lowered by a factor, at the same tempo.
Each enrols 30 words, and 40 dev words are recognised with the decoder at its fitted weight, and without it.
The decoder's own guess shows how far it fails them.
"""

from dataclasses import replace

from bench.report import print_table, share
from bench.simulation import at_tempo, changed, in_turn
from bench.speech import Score, enrolled, recordings, standard_model, utterance_of
from difon.core import Recording, Sound, Speaker
from difon.core.pretrained.catalogue import RECOMMENDED

WARPS = (0.6, 0.45, 0.35)


def set_decoder_weight(speaker: Speaker, weight: float) -> None:
    model = standard_model(speaker)
    speaker.trainers._pretrained.swap(model, replace(model, decoder_weight=weight))


def is_guessed(speaker: Speaker, word: Recording) -> bool:
    utterance, fold = utterance_of(speaker, word.sound), speaker.language.fold
    return bool(
        utterance and utterance.decoder and fold(" ".join(utterance.decoder.guess)) == fold(word.text)
    )


def row(warp: float) -> list[str]:
    warped = in_turn(
        lambda sound, _: Sound(sound.samples, round(sound.rate * warp)), at_tempo(1 / warp, 1 / warp)
    )
    takes, dev = (
        changed(recordings("studio", part)[:count], warped) for part, count in (("enroll", 30), ("dev", 40))
    )
    with enrolled(takes, model=RECOMMENDED.name) as speaker:
        speaker.confirm(*(take.id for take in speaker.store.takes() if take.doubtful))
        fitted, as_fitted = standard_model(speaker).decoder_weight, Score.of(speaker, dev).share
        set_decoder_weight(speaker, 0.0)
        without = Score.of(speaker, dev).share
        set_decoder_weight(speaker, 1.0)
        guessed = share(sum(is_guessed(speaker, word) for word in dev), len(dev))
    return [str(warp), guessed, f"{fitted:.2f}", as_fitted, without]


def run() -> None:
    header = ["frequencies ×", "the decoder alone", "its fitted weight", "Difon with it", "Difon without it"]
    print_table("Simulated speakers whom Whisper fails", header, map(row, WARPS))


if __name__ == "__main__":
    run()
