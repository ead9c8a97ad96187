import shutil
import sys

import numpy as np
import pytest

from difon.core.language.context import WordContext
from difon.core.language.language import load_language
from difon.core.recognition import text_counts
from difon.core.recognition.language_model import AdaptedLanguageModel
from difon.core.store.speakers import delete_speaker
from difon.core.store.store import Store
from difon.core.store.store_folder import counts_folder, wipe_model

LONG, SHORT = "Бүгін жақсы күн. Ертең жақсы түн. Бүгін жақсы күн.", "Кеше жақсы түн. Ал жақсы ат."
WORDS = ["күн", "түн", "ат", "су"]


@pytest.fixture
def store(monkeypatch):
    monkeypatch.setattr(text_counts, "_MOST_UNCACHED_LETTERS", len(LONG) - 1)
    with Store.create("Айгүл", "kk", "standard") as store:
        started(store).learn(LONG, "")
        yield store


def started(store):
    return AdaptedLanguageModel(store, load_language("kk"))


def odds(context):
    return np.array([context.log_odds(before, WORDS) for before in (["жақсы"], ["Бүгін", "жақсы"], ["су"])])


def counted(*texts):
    context = WordContext(load_language("kk"))
    for text in texts:
        context = context.with_text(text)
    return odds(context)


def test_a_start_reads_only_the_texts_that_the_cache_lacks(store, monkeypatch):
    short = started(store).learn(SHORT, "")
    read = []
    monkeypatch.setattr(store, "text", lambda text_id: read.append(text_id) or SHORT)
    np.testing.assert_array_equal(odds(started(store).context()), counted(LONG, SHORT))
    assert read == [short]


def test_a_later_cache_takes_the_place_of_the_earlier(store):
    started(store).learn(SHORT + LONG, "")
    if sys.platform != "win32":  # there the earlier was still mapped
        assert len(list(counts_folder(store.path).iterdir())) == 1
    np.testing.assert_array_equal(odds(started(store).context()), counted(LONG, SHORT + LONG))


def test_a_removed_text_is_wiped_and_unlearned_even_by_a_running_program(store):
    running = started(store)
    running.learn(SHORT, "")
    [cache] = counts_folder(store.path).iterdir()
    with cache.open("rb") as witness:
        store.remove_text(1)
        assert set(witness.read()) == {0}
    np.testing.assert_array_equal(odds(running.context()), counted(SHORT))


def test_the_counts_outlive_the_model_but_not_the_speaker(store):
    [cache] = counts_folder(store.path).iterdir()
    wipe_model(store.path)
    assert cache.exists()
    store.close()
    delete_speaker(store.name)
    assert not cache.parent.parent.exists()


def test_a_damaged_cache_or_another_speakers_is_not_used(store):
    with Store.create("Болат", "kk", "standard") as other:
        other.add_text(SHORT, "")
        shutil.copytree(counts_folder(store.path), counts_folder(other.path))
        np.testing.assert_array_equal(odds(started(other).context()), counted(SHORT))
    [cache] = counts_folder(store.path).iterdir()
    cache.write_bytes(cache.read_bytes()[:-8])
    np.testing.assert_array_equal(odds(started(store).context()), counted(LONG))
