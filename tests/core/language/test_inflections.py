import random

import pytest

from difon.core.language.language import language_codes, load_language
from difon.core.language.morphology import analyser
from difon.core.search.lexicon_cache import LexiconCache

RUSSIAN = load_language("ru")


@pytest.mark.parametrize(
    "lemma", ["подмигивать", "перепилить", "шероховатый", "горжетка", "котёнок", "стеречь", "Ярославович"]
)
def test_every_form_of_a_lexeme_is_known(lemma):
    lexeme = analyser("pymorphy3:ru").parse(lemma)[0].lexeme
    assert [form.word for form in lexeme if not RUSSIAN.look_up(form.word)] == []


@pytest.mark.parametrize(
    "reading",
    ["перепил\\ившими", "подм\\игивающую", "надв\\ёртывающимися", "горж\\етками", "стерег\\ущимися"],
)
def test_a_rare_form_has_its_stress(reading):
    written = reading.replace("\\", "")
    assert RUSSIAN.rare_forms(written) == [(written, [reading])]
    assert RUSSIAN.pronounce(written) == RUSSIAN.pronounce(reading)


@pytest.mark.parametrize(
    "word",
    ["двухсотого", "восьмисотыми", "шестьюстами", "девятистах", "двухтысячному", "полутораста"],
)
def test_numerals_are_common_enough_in_every_case(word):
    found = RUSSIAN.vocabulary("full").find(word)
    assert found[0] < 100_000


@pytest.mark.parametrize("word", ["осёкся", "Белозёров", "Белозёровыми", "Ростове-на-Дону", "афера", "опека"])
def test_words_are_written_as_in_print(word):
    assert [each.written for each in RUSSIAN.look_up(word)] == [word]


@pytest.mark.parametrize("junk", ["городъ", "черезъ", "кошкаами", "ъ", ""])
def test_junk_is_no_word(junk):
    assert RUSSIAN.look_up(junk) == []


@pytest.mark.parametrize("code", language_codes())
def test_stems_and_endings_sound_as_the_whole_forms_do(code):
    """If this fails after a change of rules, build the dictionary again: its classes follow the rules."""
    language = load_language(code)
    rare = LexiconCache(language, []).lexicon("full").rare
    tree, inflections, pick = rare.tree, rare.inflections, random.Random(0)
    assert len(inflections) > 2_400_000
    stems = tree.onward.nonzero()[0].tolist()
    glued, readings = [], []
    for stem in pick.sample(stems, 2000):
        node = int(tree.onward[stem])
        while children := range(*tree.first_child[node : node + 2]):
            if tree.first_leaf[node] < tree.first_leaf[node + 1] and pick.random() < 0.3:
                break
            node = pick.choice(children)
        glued.append(bytes(tree.phones_to(tree.node_of(stem)) + tree.phones_to(node)))
        readings.append(inflections.word(tree.word[stem], tree.word[tree.first_leaf[node]]).readings[0])
    whole = language.transcriber.ordinary_phones(readings)
    assert sum(map(bytes.__eq__, glued, whole)) > 0.97 * len(whole)
