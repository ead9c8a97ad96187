"""The demo speaker's real words, joined without pauses; and real phrases where ../shared is there."""

import numpy as np
import pytest

from difon.core import Context, Recording, Sound, Speaker, TakeStatus, read_sound
from difon.core.audio.endpoints import find_word
from difon.core.audio.phrasing import LONGEST_PART_S, first_part_s
from difon.core.corpus.manifest import read_manifest
from difon.core.language.word_errors import spelled_words, word_errors
from difon.core.recognition import long_speech

WORDS = ["пятница", "августа", "понедельник"]


def in_one_breath(sounds, pause_s=0.0):
    parts = [sound.cut((span := find_word(sound)).start_s, span.end_s).samples for sound in sounds]
    samples = np.concatenate([np.pad(part, (0, round(pause_s * 16_000))) for part in parts])
    ends_s = 0.2 + np.cumsum([len(part) / 16_000 + pause_s for part in parts])
    samples = np.pad(samples, 3200)
    return Sound(samples + np.random.default_rng(0).normal(0, 1e-4, len(samples)), 16_000), ends_s


@pytest.fixture
def phrase(unheard):
    return in_one_breath(unheard[word] for word in WORDS)


def test_each_word_has_its_times_and_alternatives(vera, phrase):
    result = vera.recognize_phrase(phrase[0], "30k")
    assert result.word == " ".join(WORDS)
    assert [word.end_s for word in result.words] == pytest.approx(phrase[1], abs=0.12)
    assert all(len(word.alternatives) > 1 for word in result.words)
    assert all(word.alternatives[0].word == word.word and 0 < word.confidence <= 1 for word in result.words)


def test_one_word_is_recognised_as_it_is_without_phrases(vera, unheard):
    for sound in unheard.values():
        assert vera.recognize_phrase(sound, "30k").alternatives == vera.recognize(sound, "30k").alternatives


def test_a_phrase_heard_as_one_word_says_so(vera, phrase, unheard):
    assert vera.recognize(phrase[0], "30k").sounds_like_phrase
    assert not any(vera.recognize(sound, "30k").sounds_like_phrase for sound in unheard.values())


def test_a_word_that_leaves_much_of_the_sound_unexplained_is_never_sure(vera, unheard):
    """A list of words has no phrases that could fit better."""
    sound, _ = in_one_breath([unheard["понедельник"], unheard["августа"]])
    words = ["понедельник", "кот", "шея"]
    assert not vera.recognize(unheard["понедельник"], words).unsure
    result = vera.recognize(sound, words)
    assert (result.alternatives[0].word, result.unsure) == ("понедельник", True)
    assert result.confidence < 0.1


def test_no_real_phrase_is_taken_for_a_sure_word(shared):
    with Speaker.create("ivan") as ivan:
        words, phrases = (
            read_manifest(shared / "speech/room" / name, ivan.language).rows
            for name in ("enroll.tsv", "phrases.tsv")
        )
        ivan.enroll(Recording(read_sound(row.file), row.text) for row in words)
        like_words = [row for row in phrases if any(part in row.text for part in (" лев", " луна", " шляпа"))]
        results = [ivan.recognize(read_sound(row.file)) for row in like_words]
    assert len(results) > 4
    assert [result.word for result in results if not result.unsure] == []


def test_own_words_commands_and_bound_sounds_come_inside_a_phrase(vera, phrase, unheard):
    vera.bind(unheard["августа"], "☺")
    vera.add_words(["Friday=п+ятница"])
    vera.blocked_words.block(["пятница"])
    assert vera.recognize_phrase(phrase[0], "30k", phrases=["Monday=понед+ельник"]).word == "Friday ☺ Monday"


def test_a_command_of_two_words_beats_the_same_words_apart(vera, unheard):
    sound, _ = in_one_breath([unheard["пятница"], unheard["августа"]])
    assert [word.word for word in vera.recognize_phrase(sound, "30k", phrases=["пятнице августа"]).words] == [
        "пятнице августа"
    ]


def test_two_words_of_one_phrase_are_corrected_and_undone_apart(vera, phrase):
    sound = phrase[0]
    first, _, last = (
        Context("", "", word.start_s, word.end_s) for word in vera.recognize_phrase(sound, "30k").words
    )
    reports = [
        vera.correct(sound, "пятницы", "пятница", within=first),
        vera.correct(sound, "понедельника", "понедельник", within=last),
    ]
    assert [report.status for report in reports] == [TakeStatus.LEARNED] * 2
    assert vera.recognize_phrase(sound, "30k").word == "пятницы августа понедельника"
    vera.remove_take(reports[0].take_id)
    with Speaker.open("vera") as again:
        assert again.recognize_phrase(sound, "30k").word == "пятница августа понедельника"


def test_a_cut_that_falls_inside_a_word_adds_no_word(vera, unheard, monkeypatch):
    sound, ends_s = in_one_breath(unheard[word] for word in [*WORDS, *WORDS])
    inside_s = ends_s[4] - 0.2
    monkeypatch.setattr(
        long_speech, "first_part_s", lambda rest: inside_s if rest is sound else rest.duration_s
    )
    assert vera.recognize_phrase(sound, "30k").word.split() == WORDS * 2


def test_long_speech_is_cut_between_words(vera, unheard):
    sound, ends_s = in_one_breath([*unheard.values()] * 2, pause_s=0.15)
    assert first_part_s(sound) <= LONGEST_PART_S < sound.duration_s
    assert np.abs(ends_s - 0.08 - first_part_s(sound)).min() < 0.2
    words = vera.recognize_phrase(sound, "30k").words
    assert len(word_errors([*unheard] * 2, [word.word for word in words])) <= 4
    assert words[-1].end_s == pytest.approx(ends_s[-1], abs=0.3)


@pytest.mark.parametrize(
    "samples", [np.zeros(3), np.zeros(16_000), np.random.default_rng(0).normal(0, 0.1, 48_000)]
)
@pytest.mark.parametrize("vocabulary", ["30k", "templates", ["да", "нет"]])
def test_what_is_not_speech_gives_no_phrase(vera, samples, vocabulary):
    result = vera.recognize_phrase(Sound(np.pad(samples, 4000), 16_000), vocabulary)
    assert (result.word, result.words) == (None, ())


def test_real_phrases_after_single_words_and_a_sentence(shared):
    with Speaker.create("elena") as elena:
        words, phrases = (
            read_manifest(shared / "speech/phone" / name, elena.language).rows
            for name in ("enroll.tsv", "phrases.tsv")
        )
        reports = elena.enroll(Recording(read_sound(row.file), row.text) for row in [*words, phrases[0]])
        assert reports[-1].status is TakeStatus.LEARNED
        pairs = [(row.text, elena.recognize_phrase(read_sound(row.file)).word or "") for row in phrases[1:25]]
    said, written = (
        [spelled_words(text, elena.language) for text in texts] for texts in zip(*pairs, strict=True)
    )
    assert sum(map(len, map(word_errors, said, written))) < 0.4 * sum(map(len, said))
