import numpy as np
import pytest

from difon.core.recognition.confidence import chosen_words
from difon.core.recognition.second_pass import Rescoring
from difon.core.recognition.sentence import Change, Sentence
from difon.core.recognition.word_graph import WordGraph
from difon.core.search.hypothesis import Hypothesis


def words(text):
    return tuple(Hypothesis(each, (1,), 0.0, 0.0) for each in text.split())


SENTENCE = Sentence(words("по ездка была"), ((0, 10), (10, 40), (40, 60)))
CHANGES = [
    Change(0, 2, words("поездка"), ((0, 40),), 0.0),
    Change(1, 2, words("ездке"), ((10, 40),), 0.0),
    Change(2, 3, words("было"), ((40, 60),), 0.0),
]
SCORES = np.log([6, 3, 0.25])


def test_a_graph_worked_out_on_paper():
    graph = WordGraph.of(SENTENCE, CHANGES, SCORES)
    assert [arc.texts for arc in graph.best_path()] == [["поездка"], ["была"]]
    assert graph.posteriors() == pytest.approx([0.4, 0.1, 0.8, 0.6, 0.3, 0.2])


def test_a_chosen_word_shares_its_frames_with_its_rivals():
    joined, last = chosen_words(Rescoring(SENTENCE, CHANGES, "", {}, np.zeros(3)), SCORES, str)
    assert (joined.word.text, joined.span, joined.posterior) == ("поездка", (0, 40), pytest.approx(0.6))
    assert {text: round(chance, 2) for text, (chance, _) in joined.rivals.items()} == {
        "по ездке": 0.3,
        "по ездка": 0.1,
    }
    assert (last.posterior, list(last.rivals)) == (pytest.approx(0.8), ["было"])
