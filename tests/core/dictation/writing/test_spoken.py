"""Spoken words and the text that they must give. " / " is a pause, and " | " parts acceptable texts."""

from pathlib import Path

import pytest

from difon.core.dictation.rehearsal import Rehearsal, WritingSettings
from difon.core.language.language import load_language

FIXTURES = Path(__file__).parents[3] / "fixtures"


def rows(name):
    return [line.split("\t") for line in (FIXTURES / name).read_text("utf-8").splitlines()[1:]]


ROWS = rows("spoken.tsv") + rows("spoken-2.tsv")


def composed(spoken, code="ru", **settings):
    rehearsal = Rehearsal(load_language(code), WritingSettings(**settings), {})
    for line in spoken.split(" / "):
        rehearsal.say(line)
    return rehearsal.dictation.document.text


@pytest.mark.parametrize(("kind", "code", "spoken", "expected"), ROWS)
def test_spoken_words_give_their_text(kind, code, spoken, expected):
    assert composed(spoken, code) in expected.replace("\\n", "\n").split(" | ")


@pytest.mark.parametrize(("kind", "code", "spoken", "expected"), [row for row in ROWS if row[0] == "running"])
def test_a_number_is_the_same_word_by_word(kind, code, spoken, expected):
    word_by_word = " / ".join(spoken.replace("/", "").split())
    assert composed(word_by_word, code, phrases=False) in expected.split(" | ")


@pytest.mark.parametrize(
    ("spoken", "text"),
    [
        ("тире да запятая тире сказал он точка тире иди", "— Да, — сказал он. — Иди"),
        ("он сказал двоеточие тире иди", "Он сказал: — Иди"),
        ("по буквам / кавычка / готово / да / по буквам / кавычка / готово / сказал он", '"Да" сказал он'),
        ("это / по буквам / кавычка Анна кавычка готово / точка да", 'Это "а". Да'),
        ("теле дефис запятая радио дефис или видео дефис связь", "Теле-, радио- или видео-связь"),
        ("кто дефис то из дефис за игры", "Кто-то из-за игры"),
        ("режим чисел / пять / готово / по буквам / доллар / готово / за час", "5 $ за час"),
        ("чай и т точка д точка стоят на ул точка мира", "Чай и т. д. стоят на ул. мира"),
        ("и / по буквам / Татьяна точка Дмитрий точка готово / тоже", "И т.д. тоже"),
        ("чай и т точка п точка / точка / потом", "Чай и т. п. Потом"),
        ("это я точка потом", "Это я. Потом"),
        ("он буквально упал", "Он буквально упал"),
        ("это буквально новая строка точка", "Это новая строка."),
        ("это с большой буквы вера новая строка да", "Это Вера\nДа"),
        ("вот отправная точка точка", "Вот отправная точка."),
        ("это моя точка / зрения", "Это моя точка зрения"),
        ("как дела вопросительный / знак хорошо", "Как дела? Хорошо"),
        ("раз два / удалить / слово", "Раз"),
        ("надо удалить / слово", "Надо удалить слово"),
        ("можно отменить встречу / отменить", ""),
        ("два запятая пять миллиона", "2,5 миллиона"),
        ("в двадцать / пятом / доме", "В 25-м доме"),
        ("пять знак процента", "5%"),
        ("ноль пять точка ноль три точка две тысячи один", "05.03.2001"),
        ("буквально / сорок / два", "Сорок два"),
        ("двадцать / новая строка / пять", "20\nПять"),
        ("три тысячи двести рублей / число словами / ровно", "Три тысячи двести рублей ровно"),
        ("два запятая пять процента / число словами / число цифрами", "2,5%"),
        ("у меня два брата / число цифрами / тут", "У меня 2 брата тут"),
        ("двадцать / пять / отменить", "20"),
        ("режим чисел / пять тысяч шесть тысяч готово", "5000 6000"),
        ("режим чисел / двадцать пятое точка ноль три / готово", "25.03"),
        ("режим чисел / полмиллиона / двести / готово", "500200"),
        ("режим чисел / два с половиной миллиона / готово", "2,5 миллиона"),
        ("режим чисел / три / запятая / один / четыре / готово", "3,14"),
    ],
)
def test_more_of_each_kind(spoken, text):
    assert composed(spoken) == text


def test_without_the_setting_numbers_stay_words():
    assert composed("три тысячи двести рублей", digits=False) == "Три тысячи двести рублей"


@pytest.mark.parametrize(
    ("code", "spoken", "text"),
    [
        (
            "ru",
            "я знаю что он придёт но не сегодня / где ты",
            "Я знаю, что он придёт, но не сегодня. Где ты?",
        ),
        (
            "ru",
            "это дом в котором мы живём потому что тепло",
            "Это дом, в котором мы живём, потому что тепло.",
        ),
        ("ru", "он конечно прав / восклицательный / знак", "Он, конечно, прав!"),
        ("ru", "мы поедем в / большой город / новая строка / да", "Мы поедем в большой город.\nДа"),
        ("ru", "знаю запятая что так точка", "Знаю, что так."),
        ("ru", "стоит двадцать / пять рублей", "Стоит 25 рублей."),
        ("ru", "знаю / что / так", "Знаю, что так"),
        ("kk", "мен келдім бірақ ол кетті / сен келесің бе", "Мен келдім, бірақ ол кетті. Сен келесің бе?"),
    ],
)
def test_automatic_punctuation(code, spoken, text):
    assert composed(spoken, code, punctuation=True) == text
