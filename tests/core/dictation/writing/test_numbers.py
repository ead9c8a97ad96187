import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from num2words import num2words

from difon.core.dictation.outcome import Mode, Notice
from difon.core.dictation.rehearsal import Rehearsal, WritingSettings
from difon.core.language.language import load_language
from difon.core.language.normalization import InverseNormalizer
from tests.support.scripted import Desk

# Most numbers are drawn a group of digits at a time, since zeros and ones are where grammars break.
groups = st.sampled_from([0, 0, 1, 2, 10, 11, 20, 21, 100, 101, 110, 150]) | st.integers(0, 999)
numbers = st.integers(0, 10**12) | st.builds(
    lambda *parts: sum(part * 1000**place for place, part in enumerate(parts)), *[groups] * 4
)
forms = st.fixed_dictionaries(
    {"case": st.sampled_from("ngdaip"), "gender": st.sampled_from("mfn"), "animate": st.booleans()}
)


def in_number_mode(words, code="ru"):
    rehearsal = Rehearsal(load_language(code), WritingSettings(phrases=False), {})
    for word in [rehearsal.dictation.commands.name_for("start numbers"), *words.split()]:
        assert rehearsal.say(word).notice is None
    return rehearsal.dictation.document.text


@given(numbers | st.just(10**12), forms)
@settings(deadline=None)
def test_a_cardinal_in_any_form_comes_back_as_its_digits(number, form):
    words = num2words(number, lang="ru", **form)
    assert in_number_mode(words) == str(number)


@given(numbers | st.just(10**12), forms, st.booleans())
@settings(deadline=None)
def test_an_ordinal_in_any_form_comes_back_as_its_digits(number, form, plural):
    words = num2words(number, lang="ru", to="ordinal", plural=plural, **form)
    digits, ending = in_number_mode(words).split("-")
    assert (digits, words[-len(ending) :]) == (str(number), ending)


@given(numbers)
@settings(deadline=None)
def test_a_kazakh_number_comes_back_as_its_digits(number):
    assert in_number_mode(num2words(number, lang="kz"), "kk") == str(number)


@given(numbers.filter(lambda number: number > 10), forms)
@settings(deadline=None)
def test_running_text_keeps_the_amount(number, form):
    words = [*num2words(number, lang="ru", **form | {"animate": False}).split(), "рублей"]
    found = InverseNormalizer(load_language("ru")).format(words)
    if number > 10**6 and 100 <= number % 10**6 < 1000:  # «два миллиона восемьсот» may mean 2,8 миллиона
        assert found == []
        return
    (written,) = found
    count, _, scale = written.text.replace(" м", "|м").replace(" т", "|т").partition("|")
    scales = {"": 1, "миллион": 10**6, "миллиар": 10**9, "триллио": 10**12}
    assert int(count.replace(" ", "")) * scales[scale[:7]] == number


def test_the_number_mode_listens_for_every_form_of_a_cardinal():
    commands = Desk().dictation.commands
    spelled = (
        num2words(number * scale, lang="ru", case=case, gender=gender)
        for number in (*range(21), *range(30, 100, 10), *range(100, 1000, 100))
        for scale in (1, 1000, 10**6)
        for case in "ngdaip"
        for gender in "mf"
    )
    assert [w for w in set(" ".join(spelled).split()) if not commands.find(Mode.NUMBERS, w)] == []


def marked(desk):
    return [word.text for word in desk.document.words if word.doubtful]


@pytest.mark.parametrize(
    ("script", "number"),
    [
        ("режим чисел, -, тысячи, -, рублей, готово", "1000 рублей"),
        ("режим чисел, три, тысячи, -, готово", "3000"),
        ("режим чисел, три?, тысячи, двести, готово", "3200"),
        ("режим чисел, три, дом, тысячи, готово", "3000"),
        ("три, тысячи, -, рублей", "3000"),
        ("три, тысячи, -", "3000"),
        ("сто, -, пять, рублей", "105"),
        ("-, двести, рублей", "200"),
        ("два, -, рубля", "2"),
        ("три, тысячи?, двести, рублей", "3200"),
        ("три тысячи? двести рублей", "3200"),
        ("три тысячи двери|двести?", "3000"),
        ("три запятая четырнадцать", "3,14"),
    ],
)
def test_a_number_with_a_missed_or_unsure_word_is_marked(script, number):
    desk = Desk(settings=["digits", "phrases"])
    desk.say(script)
    assert number in marked(desk)


def test_a_sure_number_is_not_marked_and_a_doubtful_one_is_announced():
    desk = Desk(settings=["digits"])
    desk.say("-, вот?, три, тысячи, двести, рублей")
    assert marked(desk) == ["Вот"]
    desk.say("сорок?")
    assert (desk.outcome.notice, desk.outcome.subject) == (Notice.CHECK_NUMBER, "40")


@pytest.mark.parametrize("script", ["-, двести", "двести?", "три, запятая, четырнадцать"])
def test_confirming_a_number_clears_its_mark_for_good(script):
    desk = Desk(settings=["digits"])
    desk.say(f"{script}, подтвердить слово, ровно")
    assert marked(desk) == []


@pytest.mark.parametrize("script", ["{}", "режим чисел, {}, готово"])
@pytest.mark.parametrize("words", ["три, тысячи, двести|триста, пять", "три тысячи двести|триста пять"])
def test_a_word_of_a_number_is_corrected_and_only_it_is_learned(script, words):
    desk = Desk("Вот", settings=["digits", "phrases"])
    assert desk.say(f"{script.format(words)}, вариант два") == "Вот 3305"
    assert desk.learned == ["триста"]
    assert (desk.say("отменить"), desk.learned) == ("Вот 3205", [])


def test_a_rescued_word_joins_its_number():
    desk = Desk(settings=["digits"])
    desk.say("три, тысячи, -")
    assert desk.take(desk.dictation.correct(desk.document.chosen, "двести")) == "3200"
    assert (desk.say("рублей"), desk.learned, marked(desk)) == ("3200 рублей", ["двести"], ["3200"])


def test_half_a_command_inside_a_number_counts_as_a_missed_word():
    desk = Desk()
    assert (desk.say("режим чисел, открыть, скобку, пять"), marked(desk)) == ("(5", [])
    assert (desk.say("закрыть, шесть"), marked(desk)) == ("(56", ["(56"])


def test_a_correction_can_make_and_break_a_number():
    desk = Desk(settings=["digits"])
    assert desk.say("сорок, пядь|пять, вариант два") == "45"
    assert desk.take(desk.dictation.correct(desk.document.current, "сорок пядей")) == "40 пядей"
    assert desk.learned == ["пядей"]


@pytest.mark.parametrize("words", ["сорок", "сорок, пять"])
def test_typed_digits_replace_a_number_and_teach_nothing(words):
    desk = Desk(settings=["digits"])
    desk.say(words)
    assert (desk.take(desk.dictation.correct(desk.document.current, "46")), desk.learned) == ("46", [])


def test_a_number_that_was_typed_over_is_left_alone():
    desk = Desk(settings=["digits"])
    desk.say("двадцать")
    desk.type("0")
    assert desk.say("пять") == "200 пять"


@pytest.mark.parametrize(
    ("code", "earlier", "later", "soon", "late"),
    [
        ("ru", "двести", "восемьдесят", "280", "200 80"),
        ("ru", "двадцать", "тысяч", "20 000", "20 тысяч"),
        ("ru", "пять, тысяч", "двести", "5200", "5000 200"),
        ("ru", "двадцать, тысяч", "пятьсот", "20 500", "20 000 пятьсот"),
        ("ru", "в, двенадцать", "сорок", "В 12:40", "В 12 40"),
        ("kk", "екі, жүз", "сексен", "280", "200 80"),
    ],
)
@pytest.mark.parametrize("after_s", [2, 6, 30])
def test_seconds_of_silence_end_a_number(code, earlier, later, soon, late, after_s):
    desk = Desk(language=code, settings=["digits"])
    desk.say(earlier)
    assert desk.say(later, after_s=after_s) == (soon if after_s == 2 else late)


def test_a_new_word_of_a_long_list_has_only_the_list_s_end_read_again(monkeypatch):
    lengths, read = [], InverseNormalizer.format
    monkeypatch.setattr(
        InverseNormalizer,
        "format",
        lambda self, words, *rest: lengths.append(len(words)) or read(self, words, *rest),
    )
    desk = Desk(settings=["digits"])
    assert desk.say(", ".join(["двадцать, пять, рублей"] * 50)) == " ".join(["25 рублей"] * 50)
    assert max(lengths) == max(lengths[:110]) < 110


def test_raw_never_writes_digits():
    assert Desk(settings=["digits"], raw=True).say("сорок, два") == "сорок два"
