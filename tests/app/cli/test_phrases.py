"""The phrase is the demo speaker's words, run together."""

import numpy as np
import pytest
import soundfile

from bench.streams import RATE, trimmed
from tests.support.cli import difon
from tests.support.windows import said

WORDS = ["понедельник", "четверг", "суббота"]


@pytest.fixture
def phrase(tmp_path):
    words = [trimmed(said(word).resampled(RATE)).samples for word in WORDS]
    soundfile.write(tmp_path / "phrase.wav", np.pad(np.concatenate(words), RATE // 3), RATE)
    return tmp_path / "phrase.wav"


def test_a_phrase_is_recognised_with_its_words_in_time(anna, phrase, word_list):
    (result,) = difon("recognize", anna, phrase, "--phrase", "--json", "--vocabulary", word_list).objects
    assert result["text"].split() == [word["word"] for word in result["words"]] == WORDS
    assert result["written"] == result["text"]  # no sentence model has heard it
    times_s = [word[edge] for word in result["words"] for edge in ("start", "end")]
    assert times_s == sorted(times_s)
    assert all(word["alternatives"][0]["word"] == word["word"] for word in result["words"])


def test_a_phrase_counts_in_the_word_error_rate(anna, phrase, word_list, tmp_path):
    (tmp_path / "rows.tsv").write_text("file\ttext\nphrase.wav\tПонедельник, среда, суббота\n", "utf-8")
    ran = difon("evaluate", anna, tmp_path / "rows.tsv", "--phrase", "--json", "--vocabulary", word_list)
    assert [ran.objects[0][key] for key in ("total", "passages", "passage_words", "word_errors")] == [
        0,
        1,
        3,
        1,
    ]


def test_dictation_hears_phrases_unless_told_not_to(anna, phrase, word_list):
    plain = difon("dictate", anna, phrase, "--vocabulary", "30k", "--no-phrases")
    assert (plain.out, "pause after each word" in plain.err) == ("", True)
    assert difon("dictate", anna, phrase, "--vocabulary", word_list).out.lower().split() == WORDS
