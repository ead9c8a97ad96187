import numpy as np
import pytest

from difon.core.language.language import language_codes, load_language
from difon.core.training.prompts import coverage, diphone_indices, next_prompts, nonsense_prompts

RUSSIAN = load_language("ru")


def spoken(entries):
    return [entry.spoken for entry in entries]


@pytest.mark.parametrize("code", language_codes())
def test_prompts_are_plain_words_that_cover_the_language_quickly(code):
    language = load_language(code)
    prompts = next_prompts(language, [], count=10_000)
    assert len(set(prompts)) == len(prompts) >= 300
    for entry in prompts:
        [known] = language.look_up(entry.written)
        assert known == (entry.written, [entry.spoken])
    in_alphabetical_order = sorted(spoken(prompts), key=language.fold)
    first_hundred = coverage(language, spoken(prompts[:100])).share
    assert first_hundred > max(0.85, coverage(language, in_alphabetical_order[:100]).share + 0.1)


@pytest.mark.parametrize(("code", "left_out"), [("ru", set()), ("kk", {"щ"})])
def test_the_first_twenty_words_hold_the_sounds_of_the_language(code, left_out):
    language = load_language(code)
    heard = coverage(language, spoken(next_prompts(language, [], count=20))).heard.any(axis=1)
    assert {
        phone.name for phone, is_heard in zip(language.phones, heard, strict=True) if not is_heard
    } <= left_out


def test_asking_one_at_a_time_gives_the_same_order():
    said = []
    for _ in range(10):
        said += spoken(next_prompts(RUSSIAN, said))
    assert said == spoken(next_prompts(RUSSIAN, [], count=10))


def test_skipped_words_never_come_and_said_ones_come_last():
    everything = next_prompts(RUSSIAN, [], count=10_000)
    first, second = everything[:2]
    order = next_prompts(RUSSIAN, [f"{first.written}={first.spoken}"], count=10_000, skipped=[second.written])
    assert order[-1] == first
    assert second not in order
    assert next_prompts(RUSSIAN, [], skipped=[entry.written for entry in everything]) == []


def test_later_prompts_go_to_what_is_confused():
    def diphones(entry):
        return set(diphone_indices(RUSSIAN, RUSSIAN.pronounce(entry)[0].phones))

    said = spoken(next_prompts(RUSSIAN, [], count=100))
    [usual], [aimed] = next_prompts(RUSSIAN, said), next_prompts(RUSSIAN, said, confused=["шапка"])
    assert len(diphones(aimed) & diphones("шапка")) > len(diphones(usual) & diphones("шапка")) + 1


def test_coverage_counts_diphones_and_ignores_what_has_no_phones():
    result = coverage(RUSSIAN, ["да", "да", "Ctrl+Z", ""])
    assert sorted(result.heard[result.heard > 0]) == [2, 2, 2]
    assert result.share == pytest.approx(result.use[result.heard > 0].sum())
    assert result.use.sum() == pytest.approx(1)
    assert coverage(RUSSIAN, []).share == 0


@pytest.mark.parametrize("code", language_codes())
def test_nonsense_prompts_hold_every_diphone(code):
    language = load_language(code)
    result = coverage(language, spoken(nonsense_prompts(language)))
    assert np.all(result.heard[result.use > 0] > 0)
