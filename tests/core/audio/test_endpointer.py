import tracemalloc
from itertools import pairwise

import numpy as np
import pytest

from bench.streams import RATE, Stream, coloured_noise, joined, trimmed, with_gaps
from difon.core.audio.endpointer import (
    DEFAULT_PAUSE_S,
    MAX_UTTERANCE_S,
    Endpointer,
    longest_gap_s,
    pause_for,
)
from difon.core.audio.reading import read_sound
from difon.core.audio.sound import Sound
from difon.core.support.folders import RESOURCES
from tests.support.espeak import espeak


def recordings(manifest, count):
    rows = manifest.read_text(encoding="utf-8").splitlines()[1 : count + 1]
    return [read_sound(manifest.parent / row.split("\t")[0]).resampled(RATE) for row in rows]


@pytest.fixture(scope="module")
def words():
    return [trimmed(sound) for sound in recordings(RESOURCES / "demo" / "enroll.tsv", 12)]


def assert_cut_into_its_words(stream, pause_s=DEFAULT_PAUSE_S):
    utterances = stream.cut(pause_s)
    assert len(utterances) == stream.whole_words(utterances) == len(stream.words_s)
    for before, after in pairwise(utterances):
        assert before.start_s + before.sound.duration_s <= after.start_s + 1e-9


def noise(duration_s, level, seed=0):
    return level * coloured_noise(duration_s, 1, seed)


def cut(*parts):
    return Stream(np.concatenate(parts), []).cut()


@pytest.mark.parametrize(
    "condition",
    [
        pytest.param(lambda stream: stream, id="digital silence"),
        pytest.param(lambda stream: stream.with_noise(coloured_noise(20, 1), 10), id="noise"),
        pytest.param(lambda stream: stream.with_echo(0.6), id="echo"),
        pytest.param(lambda stream: Stream(stream.samples / 100, stream.words_s), id="40 dB quieter"),
        pytest.param(lambda stream: Stream(stream.samples + 0.2, stream.words_s), id="offset"),
    ],
)
def test_every_word_from_the_first_comes_out_whole_and_alone(words, condition):
    assert_cut_into_its_words(condition(joined(words)))


@pytest.mark.parametrize("prepare", [lambda sound: sound, trimmed], ids=["whole", "trimmed"])
@pytest.mark.parametrize(("folder", "count"), [("studio", 50), ("room", 30), ("noisy", 30)])
def test_real_recordings_joined_by_pauses(shared, folder, count, prepare):
    sounds = recordings(shared / "speech" / folder / "enroll.tsv", count)
    assert_cut_into_its_words(joined([prepare(sound) for sound in sounds]))


def test_noisy_clips_come_out_without_the_digital_silence_between_them(words):
    clips = [np.pad(word.samples, RATE // 10) for word in words]
    clips = [clip + noise(len(clip) / RATE, clip.std() / 3) for clip in clips]
    utterances = joined([Sound(clip, RATE) for clip in clips]).cut()
    assert [len(u.sound.samples) for u in utterances] == pytest.approx(list(map(len, clips)), abs=5)


@pytest.mark.parametrize("rate", [8_000, 22_050, 192_000])
def test_the_size_of_blocks_changes_nothing(words, rate):
    stream = joined(words[:4]).with_noise(coloured_noise(5, 1), 25)
    samples = Sound(stream.samples, RATE).resampled(rate).samples
    results = []
    for size in (len(samples), rate // 1000 + 1, 4097):
        endpointer = Endpointer(rate)
        blocks = (samples[start : start + size] for start in range(0, len(samples), size))
        utterances = [u for block in blocks for u in endpointer.feed(block)] + endpointer.flush()
        results.append([(u.id, u.start_s, u.sound.samples.tobytes()) for u in utterances])
    assert results[0] == results[1] == results[2]
    assert [result[0] for result in results[0]] == [1, 2, 3, 4]


def test_a_short_word_is_kept_and_a_closure_splits_nothing():
    stream = joined([espeak("да", speed=220), espeak("отпуск", speed=100), espeak("да", speed=220)])
    assert_cut_into_its_words(stream.with_noise(coloured_noise(5, 1), 20))


def test_a_word_is_given_as_its_pause_ends(words):
    endpointer = Endpointer(RATE, pause_s=0.7)
    assert not endpointer.feed(np.concatenate([noise(1, 1e-3), words[0].samples, noise(0.5, 1e-3)]))
    assert endpointer.in_word
    (utterance,) = endpointer.feed(noise(0.25, 1e-3))
    assert not endpointer.in_word
    assert utterance.start_s == pytest.approx(0.7, abs=0.05)


def test_an_utterance_is_offered_early_and_known_again_at_the_end_of_its_pause(words):
    endpointer = Endpointer(RATE)
    assert not endpointer.feed(np.concatenate([noise(1, 1e-3), words[0].samples, noise(0.25, 1e-3)]))
    early = endpointer.early
    assert early.start_s + early.sound.duration_s > 1 + words[0].duration_s
    (utterance,) = endpointer.feed(noise(0.25, 1e-3))
    assert (utterance.early, utterance.start_s, endpointer.early) == (early.sound, early.start_s, None)


@pytest.mark.parametrize(("ending", "tail_s"), [(0, 0.1), (0.05, 0.18)], ids=["silence", "a weak ending"])
def test_long_speech_is_offered_sooner_and_again_if_it_was_not_over(ending, tail_s):
    times_s = np.arange(int(1.5 * RATE)) / RATE
    speech = 0.3 * np.sin(2 * np.pi * 300 * times_s)
    endpointer = Endpointer(RATE)
    endpointer.feed(np.concatenate([noise(1, 1e-4), speech, noise(0.14, 1e-4)]))
    first = endpointer.early
    release = ending * speech[: int(0.03 * RATE)] + noise(0.03, 1e-4)
    (utterance,) = endpointer.feed(np.concatenate([release, noise(0.5, 1e-4)]))
    assert (utterance.early is first.sound) == (not ending)
    assert utterance.start_s + utterance.early.duration_s == pytest.approx(2.5 + tail_s, abs=0.03)


def test_an_early_utterance_is_withdrawn_when_the_speech_goes_on(words):
    endpointer = Endpointer(RATE, pause_s=1)
    endpointer.feed(np.concatenate([noise(1, 1e-3), words[0].samples, noise(0.5, 1e-3)]))
    first = endpointer.early
    endpointer.feed(words[1].samples)
    assert (bool(first), endpointer.early) == (True, None)
    (utterance,) = endpointer.feed(noise(1.2, 1e-3))
    assert utterance.early.duration_s > first.sound.duration_s + words[1].duration_s


def test_the_speech_so_far_grows_and_ends_with_the_utterance(words):
    endpointer = Endpointer(RATE)
    endpointer.feed(noise(2, 1e-3))
    assert endpointer.so_far() is None
    heard_s = 2
    for word in words[:3]:
        endpointer.feed(word.samples)
        heard_s += word.duration_s
        so_far = endpointer.so_far()
        assert so_far.start_s == pytest.approx(1.7, abs=0.05)
        assert so_far.start_s + so_far.sound.duration_s == pytest.approx(heard_s)
    assert endpointer.feed(noise(1, 1e-3))
    assert endpointer.so_far() is None


def test_long_speech_is_cut_at_a_clear_gap(words):
    breath = np.concatenate([word.samples for word in words * 2])[: round((MAX_UTTERANCE_S - 2) * RATE)]
    first, second = cut(noise(1, 1e-3), breath, noise(0.35, 1e-3), breath[: 3 * RATE], noise(1, 1e-3))
    gap_s = 1 + len(breath) / RATE
    assert gap_s < first.start_s + first.sound.duration_s <= second.start_s + 1e-9 < gap_s + 0.35
    assert not first.unfinished


@pytest.mark.parametrize("more_s", [0.4, 1, 12])
def test_speech_cut_with_no_gap_says_so_and_goes_on_in_the_next_utterance(words, more_s):
    breath = np.concatenate([word.samples for word in words * 5])[: round((MAX_UTTERANCE_S + more_s) * RATE)]
    parts = cut(noise(1, 1e-3), breath, noise(1, 1e-3))
    assert len(parts) > 1
    assert [part.unfinished for part in parts] == [True] * (len(parts) - 1) + [False]
    assert all(after.start_s == pytest.approx(before.end_s, abs=0.01) for before, after in pairwise(parts))


def test_clicks_neither_make_a_word_nor_join_two(words):
    pause = noise(0.7, 1e-3)
    for place in (0.2, 0.45):
        pause[round(place * RATE) :][:200] += noise(200 / RATE, 0.2)
    assert not cut(pause, pause)
    assert len(cut(pause, words[0].samples, pause, words[1].samples, pause)) == 2


def test_noise_that_starts_and_stops_is_no_word_and_hides_none(words):
    quiet, loud = noise(4, 1e-3), noise(4, 0.02)
    assert not cut(quiet, loud, quiet)
    word = words[0].samples
    loud[RATE:][: len(word)] += word
    assert len(cut(quiet, loud, quiet, word / 10, quiet)) == 2


def test_room_sound_holds_the_latest_noise_and_no_speech(words):
    endpointer = Endpointer(RATE)
    assert endpointer.room_sound() is None
    word = words[0].samples
    endpointer.feed(np.concatenate([noise(3, 1e-4), noise(4, 2e-3), word, noise(2, 2e-3), word]))
    room = endpointer.room_sound()
    assert room.duration_s == 2
    assert room.samples.std() == pytest.approx(2e-3, rel=0.2)


def test_with_a_learned_pause_no_halting_word_is_split(words):
    stream = joined(with_gaps(words, seed=1), pause_s=1.6)
    assert len(stream.cut()) > len(words)
    pause_s = pause_for([longest_gap_s(take) for take in with_gaps(words * 3, seed=2)])
    assert_cut_into_its_words(stream, pause_s)


def test_fluent_takes_and_one_accident_keep_the_default_pause(words):
    assert pause_for([]) == DEFAULT_PAUSE_S
    assert pause_for([*map(longest_gap_s, words * 4), 2.5]) == DEFAULT_PAUSE_S


def test_endless_talk_comes_in_capped_pieces_and_memory_stays_flat(words):
    talk = joined(words, pause_s=0.05).samples
    endpointer = Endpointer(RATE)
    durations_s = []
    tracemalloc.start()
    try:
        for _ in range(12):
            durations_s += [utterance.sound.duration_s for utterance in endpointer.feed(talk)]
        assert tracemalloc.get_traced_memory()[1] < 8_000_000
    finally:
        tracemalloc.stop()
    assert max(durations_s) < MAX_UTTERANCE_S + 1
    assert sum(durations_s) > 12 * len(talk) / RATE - MAX_UTTERANCE_S - 1


@pytest.mark.parametrize("length", [0, 1, 319, 1500, RATE])
@pytest.mark.parametrize("value", [0, 0.5, np.nan])
def test_nothing_gives_nothing(length, value):
    assert not cut(np.full(length, value, np.float32))
