"""Sentences of simulated disorders: `festvox-ru`'s, as `bench.impair` edits them, with turbo.

He read no single words, so the 100 that he enrols on are cut from other sentences. *Without habits* is the
same voice, searched with the dictionary's phones. Settings were chosen on the first 40 held-out sentences.
"""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from unittest.mock import patch

from bench.disorders import TAKES, without_habits
from bench.impair import impaired_festvox_words, impaired_sentences
from bench.phrases import guess
from bench.report import print_table, share
from bench.speech import enrolled
from difon.core.language.word_errors import spelled_words, word_errors
from difon.core.pretrained import sentence_model
from difon.core.pretrained.catalogue import TURBO
from difon.core.pretrained.encoder import Encoder
from difon.core.support.arrays import Floats

_SENTENCES = range(40, 120, 2)
_DISORDERS = ("substitutes", "drops", "both", "both, halting")


def encoding_once() -> AbstractContextManager[object]:
    """Each sentence is heard three times, and turbo's encoder takes seconds."""
    known, finish = dict[bytes, Floats](), sentence_model.finish

    def remembering(encoder: Encoder, spectra: Floats) -> Floats:
        if (key := spectra.tobytes()) not in known:
            known[key] = finish(encoder, spectra)
        return known[key]

    return patch.object(sentence_model, "finish", remembering)


def sentence_errors(disorder: str) -> list[int]:
    """Turbo's alone, Difon's without habits and with them, and the number of words."""
    sentences = impaired_sentences(disorder, _SENTENCES)
    with (
        encoding_once(),
        enrolled(impaired_festvox_words(disorder, TAKES), model="auto", sentence_model=TURBO.name) as speaker,
    ):
        said = [spelled_words(each.text, speaker.language) for each in sentences]

        def errors(texts: Sequence[str]) -> int:
            return sum(
                map(len, map(word_errors, said, (spelled_words(text, speaker.language) for text in texts)))
            )

        def recognised() -> list[str]:
            speaker._recognizer.channel.forget()
            return [speaker.recognize_phrase(each.sound).word or "" for each in sentences]

        with without_habits(speaker):
            before = recognised()
        alone = [guess(speaker, each.sound) for each in sentences]
        return [*map(errors, (alone, before, recognised())), sum(map(len, said))]


def run() -> None:
    counts = {f"`{name}`": sentence_errors(name) for name in _DISORDERS}
    counts["all"] = list(map(sum, zip(*counts.values(), strict=True)))
    print_table(
        "Word errors in sentences of simulated disorders",
        ["disorder", "turbo alone", "Difon without habits", "Difon"],
        (
            [name, *(share(min(count, total), total) for count in errors)]
            for name, (*errors, total) in counts.items()
        ),
    )


if __name__ == "__main__":
    run()
