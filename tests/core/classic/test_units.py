import pytest

from difon.core.audio.spans import Span
from difon.core.classic.units import diphone_names, diphone_spans
from difon.core.language.language import load_language


@pytest.mark.parametrize(
    ("word", "names"),
    [
        ("остановка", "а0 ас ст та ан но оф фк ка а2"),
        ("палка", "па0 ал лк ка а2"),
        ("кто", "кт0 то о2"),
        ("фон", "ф0 фо он н2"),
    ],
)
def test_units_are_named_as_in_the_paper(word, names):
    russian = load_language("ru")
    assert " ".join(diphone_names(russian.pronounce(word)[0].phones, russian)) == names


def test_units_reach_three_frames_or_the_middle_of_a_phone():
    phones = [Span("к", 0.0, 0.04), Span("о́", 0.04, 0.34), Span("н", 0.34, 0.4)]
    spans = diphone_spans(phones, load_language("ru"))
    assert [(span.label, round(span.start_s, 2), round(span.end_s, 2)) for span in spans] == [
        ("ко0", 0.0, 0.09),
        ("он", 0.29, 0.37),
        ("н2", 0.37, 0.4),
    ]
