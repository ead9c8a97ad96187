from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from difon.core.language.habits import Realisation
from difon.core.recognition.second_pass import Rescoring
from difon.core.recognition.sentence import Change, Sentence
from difon.core.recognition.weights import load_weights
from difon.core.recognition.words import ranked
from difon.core.search.hypothesis import Hypothesis


def words(text):
    return tuple(Hypothesis(word, tuple(range(len(word))), 0.0, -9.0) for word in text.split())


@pytest.mark.parametrize(
    ("text", "start", "end", "new", "nearer", "is_judged"),
    [
        ("но и к людям", 2, 3, "и", 100, True),  # it makes a repeat, but of another word
        ("код два пять", 1, 2, "два два", 100, False),
        ("да да да", 0, 2, "да", 100, False),
        ("привет подпишитесь", 1, 2, "", 100, True),
        ("привет подпишитесь", 1, 2, "", 3000, False),  # it was never said
        ("привет подпишитесь", 1, 2, "", -3000, False),  # it plainly was
        ("привет", 0, 1, "привет соседям", 3000, False),
        ("пишу папе", 1, 2, "паты", 3000, True),  # a poor microphone, and no stretch too many
        ("уходящие лук дологи гладкие", 0, 4, "уходя силу дороги глади", 3000, True),  # unclear throughout
    ],
)
def test_what_the_decoder_has_a_say_in(text, start, end, new, nearer, is_judged):
    sentence, change = Sentence(words(text), ()), Change(start, end, words(new), (), nearer)
    decoder = SimpleNamespace(trust=1.0, log_odds=lambda _, edits: np.zeros(len(edits)))
    second = Rescoring(sentence, [change], "pretrained", {"distance": np.array([-nearer])}, np.zeros(1))
    assert second.with_decoder(decoder, load_weights()["phrase"]).trust.tolist() == [is_judged]


def test_a_word_is_not_charged_twice_for_sounds_that_the_speaker_drops():
    short, full = words("мы мысль")
    dropped = replace(full, realisation=Realisation(short.phones, 0.3))
    second = Rescoring(Sentence((short,), ()), [Change(0, 1, (dropped,), (), 0)], "built-in", {}, np.zeros(1))
    second.measures["prior"] = np.zeros(1)
    assert [(each.text, each.score) for each in ranked(second, load_weights()["word"])] == [
        ("мысль", 3),
        ("мы", 0),
    ]
