"""Whole-word templates, on simulated repeats: there is only one real recording of each word.

Fifty studio dev words are bound, each from its recording and from one copy at a slightly different tempo. The
tests are other copies, 15% faster and 15% slower, with pink noise 30 dB below them. The speaker has enrolled
nothing else, except in the rows where the templates compete with the vocabulary, which follow 50 enrolment
words.
"""

from collections.abc import Iterator

from bench.report import print_table
from bench.simulation import at_tempo, changed, in_turn, steady_noise, with_noise
from bench.speech import Score, enrolled, recordings
from difon.core import Recording


def rows() -> Iterator[list[str]]:
    # Texts that no vocabulary has, so that only a template can be right.
    words = [
        Recording(word.sound, f"#{number}") for number, word in enumerate(recordings("studio", "dev")[:50])
    ]
    noise = with_noise(steady_noise("pink"), 30)
    tests = [
        copy for tempo in (0.85, 1.15) for copy in changed(words, in_turn(at_tempo(tempo, tempo), noise))
    ]
    others = recordings("studio", "dev")[50:]
    for count, vocabulary in ((0, "templates"), (50, "30k")):
        with enrolled(recordings("studio", "enroll")[:count]) as speaker:
            if count:
                before = Score.of(speaker, others, vocabulary).share
                yield ["standard", "other words, without the templates", before]
            for word in [*words, *changed(words, at_tempo(0.95, 1.05))]:
                speaker.bind(word.sound, word.text)
            if count:
                after = Score.of(speaker, others, vocabulary).share
                yield ["standard", "other words, beside the templates", after]
            for profile in ("standard", "classic"):
                speaker.switch_profile(profile)
                right = Score.of(speaker, tests, vocabulary).share
                yield [profile, f"templates, vocabulary `{vocabulary}`", right]


def run() -> None:
    print_table("Whole-word templates (simulated repeats)", ["profile", "", "right first"], rows())


if __name__ == "__main__":
    run()
