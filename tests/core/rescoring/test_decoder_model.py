from types import SimpleNamespace

import pytest

from difon.core.language.language import load_language
from difon.core.rescoring.decoder_model import DecoderModel


@pytest.mark.parametrize(
    ("guess", "chosen", "written"),
    [
        ("", "ты выбрал", "Ты выбрал"),
        ("Позвони в МВД, Вера", "позвони в мвд вера", "Позвони в МВД, Вера."),
        ("ТЫ ВЫБРАЛ, Я ЗНАЮ", "ты выбрал я знаю", "Ты выбрал, я знаю."),
        ("МВД, ГИБДД", "мвд гибдд", "МВД, ГИБДД."),
        ("Купи Wi-Fi-роутер", "купи Wi-Fi роутер", "Купи Wi-Fi роутер."),
        (
            "Живу в г. Москве, ул. Мира",
            "живу в городе Москве улица мира",
            "Живу в городе Москве, улица Мира.",
        ),
        ("Т.е. хлеб и т. д. Всё", "то есть хлеб и так далее всё", "То есть хлеб и так далее. Всё."),
        ("Пять тыс. руб. за рубку", "пять тысяч рублей за рубку", "Пять тысяч рублей за рубку."),
    ],
)
def test_the_signs_and_capitals_that_a_guess_gives_the_chosen_words(guess, chosen, written):
    transcription = SimpleNamespace(best_text=lambda _: guess, closing_sign=lambda _: ".")
    marked = DecoderModel(transcription, load_language("ru"), 1.0, "").marked(chosen.split())
    assert " ".join(word + sign for word, sign in marked) == written


@pytest.mark.parametrize(
    ("code", "draft", "gains", "guess"),
    [
        ("kk", "су ішті", True, "beam"),
        ("kk", "су ішті", False, "greedy"),
        ("kk", "су", True, "greedy"),
        ("ru", "а ты", True, "greedy"),
    ],
)
def test_only_a_phrase_that_is_guessed_by_ear_gets_a_beam_search(code, draft, gains, guess):
    transcription = SimpleNamespace(
        best_text=lambda _: "greedy", beam_text=lambda: "beam", gains_by_beam=gains
    )
    assert DecoderModel(transcription, load_language(code), 1.0, draft).guess[0].word == guess
