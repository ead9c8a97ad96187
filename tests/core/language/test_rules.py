import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from difon.core.language.datafile import data_lines
from difon.core.language.rules import Rules
from difon.core.support.errors import TextError


def rewritten(text, words, variant=""):
    rules = Rules(data_lines(text, "rules.txt"))
    return ["".join(rules.symbols.names(codes)) for codes in rules.apply(words, variant)]


@pytest.mark.parametrize(
    ("text", "word", "result"),
    [
        ("\\о=1\nо=а\n1=\\о\nвк=фк", "остан\\овка", "астан\\офка"),  # the published notation
        ("ью=jю", "пью", "пjю"),
        ("о=а", "хол\\одно", "хал\\одна"),
        ("о́=у", "д\\ом", "дум"),
        ("а=б\nб=в", "аб", "вв"),
        ("а=б, б=а", "аб", "ба"),
        ("ь=  # silent", "соль", "сол"),
        ("б=п / _ $", "боб", "боп"),
        ("б=п / ^ _", "боб-боб боб", "поб-поб поб"),
        ("а=о / к _ | _ т", "каратра", "коротра"),
        ("[б д]=[п т] / _ к", "бкдкд", "пкткд"),
        ("class v: а о\nclass all: {v} у\n{all}=й{all} / {v} _", "аоуу", "айойуу"),
        ("а=о / _ [к т]* $", "акатк", "акотк"),
        ("а=о / _ к? т", "атактаккт", "отоктаккт"),
        ("а=о / _ [! к]", "акатa-а", "акотa-а"),
        ("л=л' / _ и\nл=в", "лил", "л'ив"),
        ("аа=а", "ааааа", "ааа"),
    ],
)
def test_notation(text, word, result):
    assert rewritten(text, [word]) == [result]


def test_a_rule_may_serve_or_spare_one_variant():
    text = "careful: а=о\nnot careful: нн=н"
    assert rewritten(text, ["анна"]) == ["ана"]
    assert rewritten(text, ["анна"], "careful") == ["онно"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("аб", "exactly one ="),
        ("а=б=в", "exactly one ="),
        ("=б", "nothing stands before"),
        ("а=б / в", "exactly one _"),
        ("а=б / в* _", "only after the _"),
        ("{vowel}=а", "no class {vowel}"),
        ("[а б=в", "cannot read"),
        ("[]=в", "not a set"),
        ("[а б]=[в]", "same size"),
        ("а=[б в]", "same size"),
        ("а$=б", "use them in the context"),
        ("class v: б", "already defined"),
        ("{v}" * 9 + "=а", "too many classes"),
        ("а" * 2000 + "=б", "longer than"),
    ],
)
def test_a_broken_file_is_refused_with_line_and_cause(line, cause):
    with pytest.raises(TextError, match=r"^rules\.txt, line 4: ") as error:
        rewritten(f"# comment\nclass v: а о у\n\n{line}\n", [])
    assert cause in str(error.value)


def test_rules_that_blow_words_up_are_stopped():
    with pytest.raises(TextError, match=r"line \d+: the rules make words"):
        rewritten("а=аа\n" * 60, ["мама"])


letters = st.text("абв", min_size=1, max_size=3)


@settings(deadline=None)
@given(
    st.lists(
        st.tuples(
            letters, st.text("абв", max_size=2), st.text("абв", max_size=1), st.text("абв", max_size=1)
        ),
        max_size=3,
    ),
    st.lists(st.text("абв", max_size=8), max_size=4),
)
def test_words_in_bulk_equal_a_plain_scan_of_each(rules, words):
    def scan(word, left, right, before, after):
        result, place = "", 0
        while place < len(word):
            fits = word[:place].endswith(before) and word.startswith(left + after, place)
            result += right if fits else word[place]
            place += len(left) if fits else 1
        return result

    expected = words
    for rule in rules:
        expected = [scan(word, *rule) for word in expected]
    text = "\n".join(
        f"{left}={right}" + (f" / {before} _ {after}" if before or after else "")
        for left, right, before, after in rules
    )
    assert rewritten(text, words) == expected


@settings(max_examples=200, deadline=None)
@given(
    st.lists(
        st.sampled_from([*"аб=/_|,[]!{}^$*?\\'-&~.( \n\u0301", "class v:", "{v}", "not ", "careful:"]),
        max_size=14,
    )
)
def test_any_text_gives_rules_or_a_message(pieces):
    try:
        assert len(rewritten("".join(pieces), ["аб", "б\\а"])) == 2
    except TextError as error:
        assert str(error).startswith("rules.txt, line ")  # noqa: PT017
