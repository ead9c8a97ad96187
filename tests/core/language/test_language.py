"""A language is a folder of data: here is one in Latin letters, made from nothing."""

import pytest

from difon.core.language.language import Language, language_codes, load_language
from difon.core.support.errors import TextError

FILES = {
    "language.toml": 'name = "Toy"\nstarter = "ru"\nvowels = "ao"\nfree_stress = false\n'
    'letters = { a = "a", o = "o", k = "ka", c = "ko", t = "ta" }',
    "phones.txt": "a | a | W | | а́ | vowel\no | o | W | | о́ | vowel\n"
    "k | k | P | | к | stop\nt | t | P | | т | stop",
    "rules.txt": "c=k",
    "exceptions.txt": "toto=tata\ncat*=cot*\ncasual: taco=tak",
    "clitics.txt": "to | before | t o | k t | 100",
}


@pytest.fixture
def toy(tmp_path):
    def toy(**additions):
        for name, text in FILES.items():
            (tmp_path / name).write_text(
                f"{text}\n{additions.get(name.partition('.')[0], '')}", encoding="utf-8"
            )
        return Language(tmp_path)

    return toy


def said(language, word):
    return [
        ("".join(language.phones[index].name for index in way.phones), way.variant)
        for way in language.pronounce(word)
    ]


def test_a_new_language_needs_no_code(toy):
    language = toy()
    assert said(language, "Toto") == [("tata", "")]
    assert said(language, "cata") == [("kota", "")]
    assert said(language, "taco") == [("tako", ""), ("tak", "casual")]
    assert said(language, "kt") == [("kata", "")]
    assert language.paradigm("taco") == [language.parse_entry("taco")]


def test_the_key_follows_the_rules_and_not_their_comments(toy):
    assert toy().key == toy(rules="# a remark").key != toy(rules="o=a").key


@pytest.mark.parametrize(
    ("file", "line", "message"),
    [
        ("phones", "a | a | W | | |", r"phones\.txt, line 5: the name «a»"),
        ("phones", "e | e | V | | |", "line 5: «V» is no class"),
        ("phones", "e | e", "line 5: found 2 columns"),
        ("rules", "o", r"rules\.txt, line 2: "),
        ("exceptions", "toto", r"exceptions\.txt, line 4: cannot read"),
        ("exceptions", "toto*=tata", "line 4: only one side"),
        ("exceptions", "to*=ta*", "line 4: a stem needs 3"),
        ("exceptions", "tutu=tata", "line 4: .*«u» is not a letter"),
        ("clitics", "ta | after | t u | a | 5", r"clitics\.txt, line 2: «u» is not a phone"),
        ("clitics", "ta | inside | t a | a | 5", "line 2: write before or after"),
        ("language", "morphology = 5", "«morphology» is missing or of the wrong kind"),
        ("language", "name\n", r"language\.toml: .*line 6"),
    ],
)
def test_a_broken_file_is_refused_with_line_and_cause(toy, file, line, message):
    with pytest.raises(TextError, match=message):
        toy(**{file: line})


def test_a_symbol_that_no_rule_removes_is_named(toy):
    with pytest.raises(TextError, match="the rules leave «1» in «tot»"):
        toy(rules="o=1").pronounce("tot")


def test_a_missing_or_damaged_dictionary_is_named(toy, tmp_path):
    with pytest.raises(TextError, match="no such dictionary"):
        toy().vocabulary("full")
    (tmp_path / "words.txt.xz").write_bytes(b"not a dictionary")
    with pytest.raises(TextError, match=r"words\.txt\.xz: the dictionary cannot be read"):
        toy().vocabulary("full")


def test_an_unknown_language_is_refused():
    with pytest.raises(TextError, match="choose one of kk, ru"):
        load_language("../ru")


@pytest.mark.parametrize("code", language_codes())
def test_every_phone_has_a_starter_phone(code):
    language = load_language(code)
    assert {name for phone in language.phones for name in phone.starter.split()} <= {
        phone.name for phone in load_language(language.starter).phones
    }
