import subprocess
import sys

import numpy as np
import pytest

from difon.core.language.agreement import Agreement
from difon.core.language.context import WordContext, last_tokens
from difon.core.language.context_counts import NGramCounts, Seen
from difon.core.language.datafile import data_lines
from difon.core.language.language import load_language
from difon.core.support.errors import TextError


@pytest.fixture(scope="module")
def context():
    return WordContext(load_language("ru"))


@pytest.mark.parametrize(
    ("before", "right", "wrong"),
    [
        ("в", "городе", "города"),
        ("новая", "книга", "книгу"),
        ("у", "моря", "море"),
        ("в новой", "книге", "книги"),  # the adjective alone would allow either
        ("хочу", "учиться", "учится"),
        ("он не", "учится", "учиться"),
        ("она уже", "знала", "знало"),
        ("две", "книги", "книге"),
        ("окно ,", "которое", "которая"),
        ("", "в городе", "в города"),
    ],
)
def test_the_form_that_agrees_is_likelier(context, before, right, wrong):
    odds = context.log_odds(before.split(), [right, wrong])
    assert odds[0] > odds[1] + 0.5


def test_with_no_evidence_the_odds_are_even(context):
    assert context.log_odds([], ["море", "моря", "Microsoft", "%", ""]).tolist() == [0] * 5


def test_a_text_orders_homophones_that_grammar_cannot(context):
    candidates = ["кот", "код"]
    learned = context.with_text("Введите секретный код. Спит рыжий кот.")
    assert np.argmax(learned.log_odds(["Секретный"], candidates)) == 1
    assert np.argmax(learned.log_odds(["рыжий"], candidates)) == 0
    assert np.ptp(context.log_odds(["рыжий"], candidates)) < 0.5


def test_a_text_tells_a_name_from_a_word(context):
    learned = context.with_text("Пришла тётя Вера. Это слепая вера.")
    assert np.argmax(learned.log_odds(["тётя"], ["вера", "Вера"])) == 1
    assert np.argmax(learned.log_odds(["слепая"], ["вера", "Вера"])) == 0


def test_where_no_rule_speaks_the_texts_decide():
    context = WordContext(load_language("kk"))
    assert not context.log_odds(["жақсы"], ["күн", "түн"]).any()
    odds = context.with_text("Бүгін жақсы күн.").log_odds(["жақсы"], ["күн", "түн"])
    assert odds[0] > 0 > odds[1]


@pytest.mark.parametrize(
    "case",
    [
        "келді ме ма",
        "келген бе ме",
        "рас па пе",
        "кітап та да",
        "кешке дейін кейін",
        "сабақтан кейін дейін",
        "менің атым атың",
        "сенің атың атым",
        "мектептің ауласы аулада",
        "біз келдік келдім",
    ],
)
def test_kazakh_endings_and_particles_follow_the_word_before(case):
    before, *rivals = case.split()
    right, wrong = WordContext(load_language("kk")).log_odds([before], rivals)
    assert right > wrong + 0.5


def test_russian_words_in_kazakh_follow_the_speakers_habit():
    context, unwritten = WordContext(load_language("kk")), ["вообще", "терезе"]
    mixing = context.with_text("Ол сразу келді, конечно, бірақ просто отырды. " * 50)
    pure = context.with_text("Ол бірден келді, әрине, бірақ жай отырды. " * 50)
    assert np.diff(mixing.log_odds([], unwritten)) < -1
    assert np.diff(pure.log_odds([], unwritten)) > 0.3


def test_counts_add_up_over_runs():
    counts = NGramCounts().with_run(list(".aba"), list("abac")).with_run(list(".a"), list("ab"))
    assert counts.after([], "a") == Seen(times=3, total=6, kinds=3)
    assert counts.after(["a"], "b") == Seen(times=2, total=3, kinds=2)
    assert counts.after(["b", "a"], "c") == Seen(times=1, total=1, kinds=1)
    assert counts.after(["a"], "z") == Seen(times=0, total=3, kinds=2)
    assert counts.after(["z"], "a") == Seen(0, 0, 0)


def test_the_context_is_the_words_and_signs_before_the_cursor():
    assert last_tokens("Да!\nКто-то, в «новом» доме", 21) == ("Кто-то", ",", "в", "новом")


@pytest.mark.parametrize(
    ("line", "complaint"),
    [("A | B | tense | 1", "not defined"), ("A | B | | much", "no log odds"), ("A", "columns")],
)
def test_a_bad_rule_is_named(line, complaint):
    with pytest.raises(TextError, match=f"rules.txt, line 2.*{complaint}"):
        Agreement(data_lines(f"case = nomn gent\n{line}", "rules.txt"), "pymorphy3:ru")


def test_single_words_without_context_do_not_load_the_morphology():
    script = (
        "import sys; from difon.core.language import context, language;"
        "context.WordContext(language.load_language('ru')).log_odds([], ['a']);"
        "sys.exit('pymorphy3' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
