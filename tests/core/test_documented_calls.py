"""The public interface takes its arguments as the manual shows them: by place, and by those names."""

import inspect

import pytest

from difon.core import Context, Recording, Sound, Speaker, TakeStatus, read_sound

DOCUMENTED = {  # those after the star are named only
    read_sound: "path",
    Sound: "samples rate",
    Recording: "sound text",
    Context: "before after start_s end_s",
    Speaker.create: "name language profile * background",
    Speaker.open: "name * background",
    Speaker.close: "self",
    Speaker.prepare: "self vocabulary",
    Speaker.recognize: "self sound vocabulary top * context",
    Speaker.recognize_phrase: "self sound vocabulary top * context draft",
    Speaker.enroll: "self recordings",
    Speaker.correct: "self sound text replaced * within",
    Speaker.bind: "self sound text",
    Speaker.confirm: "self take_id",
    Speaker.remove_take: "self take_id",
    Speaker.add_words: "self lines paradigm",
    Speaker.remove_words: "self lines paradigm",
    Speaker.learn_text: "self text",
    Speaker.switch_profile: "self profile",
}


@pytest.mark.parametrize(("call", "arguments"), DOCUMENTED.items())
def test_each_argument_has_its_place_and_its_name(call, arguments):
    placed, _, named = (part.split() for part in arguments.partition("*"))
    bind, expected = inspect.signature(call).bind, {name: name for name in placed + named}
    assert bind(*placed, **{name: name for name in named}).arguments == bind(**expected).arguments == expected


def test_words_are_added_and_removed_with_their_forms(vera):
    assert vera.add_words(["зумер"], True) == vera.remove_words(["зумер"], True) > 1


def test_a_take_is_confirmed_and_removed_by_name(vera, unheard):
    [report] = vera.enroll(recordings=[Recording(next(iter(unheard.values())), "шишка")])
    assert report.status is TakeStatus.DOUBTFUL
    vera.confirm(take_id=report.take_id)
    assert not vera.store.take(report.take_id).doubtful
    vera.remove_take(take_id=report.take_id)
    assert report.take_id not in [take.id for take in vera.store.takes()]
