from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from difon.core.language.habits import Realisation
from difon.core.recognition.second_pass import Rescoring
from difon.core.recognition.sentence import Change, Sentence
from difon.core.recognition.weights import load_weights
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


@pytest.mark.parametrize(
    ("said", "departures"), [("мысль", 0), ("мы", 3), ("мыси", 2), ("мысэль", 1), ("мытэль", 2)]
)
def test_dropped_swapped_and_added_sounds_are_counted_once_each(said, departures):
    spelled, heard = (tuple(map(ord, each)) for each in ("мысль", said))
    assert (
        Hypothesis("мысль", spelled, 0.0, 0.0, realisation=Realisation(heard, 0.3)).departures == departures
    )


@pytest.mark.parametrize("decision", ["word", "phrase"])
def test_the_decoder_does_not_charge_a_word_for_sounds_that_the_speaker_drops(decision):
    short, full = words("мы мысль")
    dropped = replace(full, realisation=Realisation(short.phones, 0.3))
    utterance = SimpleNamespace(
        query=SimpleNamespace(context=(), log_odds=lambda _, rivals: np.zeros(len(rivals))),
        features=SimpleNamespace(front_end="pretrained"),
        model=SimpleNamespace(rescorers=lambda *_: {}),
        condition=SimpleNamespace(acoustic=None),
    )
    changes, weights = [Change(0, 1, (each,), (), 0) for each in (dropped, full)], load_weights()[decision]
    decoder = SimpleNamespace(trust=1.0, log_odds=lambda _, edits: np.full(len(edits), -6.0))
    second = Rescoring.of(utterance, Sentence((short,), ()), changes, ()).with_decoder(decoder, weights)
    as_said, as_spelled = second.scores(weights)
    assert as_spelled < 0 < as_said
