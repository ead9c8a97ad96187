import pytest

from difon.core.dictation.text import document as documents
from difon.core.dictation.text.subtitles import Cue, cues, subrip, webvtt
from tests.support.scripted import Desk


def timed(desk):
    return [
        (desk.text[t.start : t.end], round(t.start_s, 2), round(t.end_s, 2)) for t in desk.document.timings
    ]


def cues_of(desk):
    return cues(desk.text, desk.document.timings)


def test_a_number_a_compound_and_a_corrected_word_keep_their_times():
    desk = Desk(settings=["phrases", "digits"])
    desk.say("кто то дал двадцать, пять, рублю|рублей, вариант_два", after_s=1, duration_s=2)
    assert timed(desk) == [("Кто-то", 1, 2), ("дал", 2, 2.5), ("25", 2.5, 6), ("рублей", 7, 9)]


def test_times_outlast_the_sounds_and_follow_edits(monkeypatch):
    monkeypatch.setattr(documents, "KEPT_WORDS", 2)
    desk = Desk()
    desk.say("море, шумит, всю, ночь, напролёт", after_s=0.5)
    desk.click(5, 11)
    desk.type("я ")
    assert timed(desk) == [("Море", 0.5, 1), ("всю", 2.5, 3), ("ночь", 3.5, 4), ("напролёт", 4.5, 5)]
    assert [cue.text for cue in cues_of(desk)] == ["Море я", "всю ночь напролёт"]


@pytest.mark.parametrize(
    ("script", "texts"),
    [
        ("море, шумит, точка, ветер, стих", ["Море шумит.", "Ветер стих"]),
        ("море, новая строка, тире, ветер", ["Море", "— Ветер"]),
        ("море, точка, открыть кавычки, ветер, закрыть кавычки, точка, да", ["Море.", "«Ветер».", "Да"]),
        ("море, тире, вода", ["Море — вода"]),
        ("точка", ["."]),
        ("-", []),
    ],
)
def test_a_sentence_is_a_cue_with_its_signs(script, texts):
    desk = Desk()
    desk.say(script, after_s=0.1, duration_s=0.2)
    assert [cue.text for cue in cues_of(desk)] == texts


def test_a_long_sentence_is_parted_at_its_comma_and_loses_nothing():
    desk = Desk(settings=["phrases"])
    desk.say("вчера вечером мы долго гуляли по берегу запятая " + "потом вернулись домой " * 3, duration_s=6)
    desk.say("и очень долго пили чай " * 20, duration_s=40, after_s=2)
    said = cues_of(desk)
    assert said[0].text == "Вчера вечером мы долго гуляли по берегу,"
    assert " ".join(cue.text for cue in said) == desk.text
    assert max(cue.end_s - cue.start_s for cue in said) <= 7
    blocks = [block.splitlines()[2:] for block in subrip(said).strip().split("\n\n")]
    assert all(len(lines) <= 2 and max(map(len, lines)) <= 42 for lines in blocks)


def test_the_two_formats_and_text_that_looks_like_markup():
    said = [Cue("Да.", 0.5, 0.7), Cue("a <b> & --> {c}", 1.2, 1.4), Cue("Нет", 3599.9996, 3602.25)]
    assert webvtt(said) == (
        "WEBVTT\n\n00:00:00.500 --> 00:00:01.200\nДа.\n\n"
        "00:00:01.200 --> 00:00:02.200\na &lt;b&gt; &amp; --&gt; {c}\n\n"
        "01:00:00.000 --> 01:00:02.250\nНет\n\n"
    )
    assert subrip(said[:2]) == (
        "1\n00:00:00,500 --> 00:00:01,200\nДа.\n\n"
        "2\n00:00:01,200 --> 00:00:02,200\na <\u2060b> & --\u2060> {\u2060c}\n\n"
    )
