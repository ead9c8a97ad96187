"""What may wait for what. Threads are held at events, so no test depends on a clock."""

import gc
import sqlite3
import threading
import weakref
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from difon.core import Speaker
from difon.core.language.context import WordContext
from difon.core.recognition.standard import StandardModel
from difon.core.search.lexicon_cache import LexiconCache
from difon.core.support.cancellation import stop_signal

PATIENCE_S = 20  # less than the store's, so that a test fails where the product would only wait


def recognised_meanwhile(speaker, sound):
    def recognise():
        return speaker.settings.pause_s and speaker.recognize(sound, "30k", context=["в"]).word

    return ThreadPoolExecutor(1).submit(recognise).result(PATIENCE_S)


@pytest.fixture
def ready(vera):
    vera.prepare("30k")
    assert vera.settings.pause_s
    return vera


def test_recognition_does_not_wait_for_a_transaction(ready, unheard):
    with ready.store.batch():
        assert recognised_meanwhile(ready, unheard["вторник"]) == "вторник"


def test_recognition_does_not_wait_for_another_program(ready, unheard):
    with closing(sqlite3.connect(ready.store.path, isolation_level=None)) as other:
        other.execute("BEGIN EXCLUSIVE")
        assert recognised_meanwhile(ready, unheard["вторник"]) == "вторник"
        other.execute("REPLACE INTO settings VALUES ('strictness', '0.25')")
        other.execute("COMMIT")
    assert ready.settings.strictness == 0.25


@pytest.mark.parametrize(
    ("owner", "slow", "change"),
    [
        (WordContext, "with_text", lambda speaker: speaker.learn_text("во вторник")),
        (LexiconCache, "_has", lambda speaker: speaker.add_words(["зумер"])),
    ],
)
def test_recognition_does_not_wait_for_texts_or_words(ready, unheard, monkeypatch, owner, slow, change):
    original, heard = getattr(owner, slow), []

    def held(*arguments):
        heard.append(recognised_meanwhile(ready, unheard["вторник"]))
        return original(*arguments)

    monkeypatch.setattr(owner, slow, held)
    change(ready)
    assert heard == ["вторник"]


def test_closing_stops_a_refit_and_the_next_start_makes_it_up(vera, unheard, monkeypatch):
    train, started, finished = StandardModel.train, threading.Event(), threading.Event()

    def train_once_closing(*arguments):
        started.set()
        assert stop_signal.get().wait(PATIENCE_S)
        model = train(*arguments)
        finished.set()
        return model

    with monkeypatch.context() as patch, Speaker.open("vera", background=True) as speaker:
        patch.setattr(StandardModel, "train", train_once_closing)
        for text, sound in list(unheard.items())[:5]:
            speaker.correct(sound, text)
        assert started.wait(PATIENCE_S)
    assert not finished.is_set()
    with Speaker.open("vera") as speaker:
        assert speaker.trainers.built_in.snapshot().fitted == 35


def test_threads_share_one_excerpt_of_a_take(vera):
    takes = vera.store.takes()
    with ThreadPoolExecutor(4) as threads:
        seen = list(threads.map(lambda _: list(map(vera.trainers.built_in.excerpts.of, takes)), range(4)))
    assert all(each == seen[0] for each in seen)


def test_threads_that_hear_one_room_start_one_refit(ready, unheard, monkeypatch):
    from tests.core.recognition.test_hard_conditions import in_noise

    word = in_noise(unheard["пятница"], 15)
    ready.recognize(word, "30k")
    fit, together, fits = StandardModel.fit_to_room, threading.Barrier(4), []
    monkeypatch.setattr(StandardModel, "fit_to_room", lambda *given: fits.append(1) or fit(*given))
    with ThreadPoolExecutor(4) as threads:
        list(threads.map(lambda _: (together.wait(), ready.hear_room(word.cut(0, 0.3))), range(4)))
    assert len(fits) == 1


@pytest.mark.parametrize("teach", [Speaker.correct, Speaker.bind])
def test_nothing_of_a_removed_take_stays_in_memory(vera, unheard, teach):
    report = teach(vera, unheard["вторник"], "вторник")
    vera.recognize(unheard["вторник"], "30k")
    model = vera.trainers.built_in.snapshot().model
    traces = [weakref.ref(model.utterances[-1])]
    if teach is Speaker.correct:
        traces.append(weakref.ref(model.conditions[0].acoustic.base))
    del model
    vera.remove_take(report.take_id)
    gc.collect()
    assert not any(trace() for trace in traces)
