import pytest

from difon.core.language.language import load_language
from difon.core.language.suffixes import SUFFIXES_FILE, Suffixes
from difon.core.support.errors import TextError

KAZAKH = load_language("kk")
SUFFIXES = Suffixes(KAZAKH.folder / SUFFIXES_FILE)


@pytest.mark.parametrize(
    ("word", "right", "wrong"),
    [
        ("кітап", "кітаптар кітабы кітапқа кітаппен кітаптарымызда", "кітаплар кітапы кітапке"),
        ("әке", "әкелер әкесі әкемнің әкеме әкесіне әкені", "әкелар әкеі әкемге әкесіге"),
        ("қыз", "қыздар қызбен қыздан қызға", "қызлар қызмен"),
        ("адам", "адамдар адамнан адамның адамды адаммен", "адамдан адамны"),
        ("су", "сулар суы судың", "сусы суның"),
        ("ауыз", "аузы ауызға", "ауызы"),
        ("институт", "институтқа", "институтке"),
        ("Назарбаев", "назарбаевқа назарбаевтың", "назарбаевке"),
        ("Әуезов", "әуезовке", "әуезовқа"),
        ("оқу", "оқиды оқыған оқып оқуы оқымаймын оқитын", "оқыйды оқыу"),
        ("келу", "келеді келмеді келіңіздер келсек келейік", "келады"),
        ("қою", "қояды қойып қоюға", "қойады"),
        ("табу", "табады тауып тапқан таппады", "табып"),
        ("сену", "сенбеді", "сенмеді"),
    ],
)
def test_suffixes_follow_harmony_and_assimilate(word, right, wrong):
    stem = SUFFIXES.stem_of(word)
    forms = {SUFFIXES.form(stem.text, chain) for chain in SUFFIXES.chains(stem.state, 300)}
    assert set(right.split()) <= forms
    assert forms.isdisjoint(wrong.split())


@pytest.mark.parametrize(
    "word", ["кітаптарымыздағы", "мектептеріңізден", "оқымағандықтан", "ата-аналарымызбен"]
)
def test_long_chains_are_in_the_vocabulary(word):
    assert [each.written for each in KAZAKH.look_up(word)] == [word]


@pytest.mark.parametrize(
    ("word", "some"),
    [
        ("кітап", "кітабы кітаптарға"),
        ("кітаптарға", "кітап кітабым"),
        ("келді", "келу келеді"),
        ("Гүлжайнарым", "Гүлжайнарымның Гүлжайнарымға"),
        ("тиктокер", "тиктокерлер тиктокермен"),
    ],
)
def test_paradigms(word, some):
    forms = [form.written for form in KAZAKH.paradigm(word)]
    assert forms[0] == word
    assert set(some.split()) <= set(forms)
    assert len(set(forms)) == len(forms) <= 101


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [('"owner", 84', '"ownr", 84', "ownr"), ("{front}", "{frnt}", "frnt"), ("[letters]", "[", "line")],
)
def test_a_broken_file_is_refused(tmp_path, old, new, cause):
    text = (KAZAKH.folder / SUFFIXES_FILE).read_text(encoding="utf-8")
    (tmp_path / SUFFIXES_FILE).write_text(text.replace(old, new), encoding="utf-8")
    with pytest.raises(TextError, match=cause):
        Suffixes(tmp_path / SUFFIXES_FILE)
