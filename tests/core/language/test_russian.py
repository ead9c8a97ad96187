import itertools

import pytest

from difon.core.language.language import load_language

RUSSIAN = load_language("ru")


def said(entry, variant=""):
    ways = [way for way in RUSSIAN.pronounce(entry) if way.variant == variant]
    return ["".join(RUSSIAN.phones[index].name for index in way.phones) for way in ways]


@pytest.mark.parametrize(
    "pair",
    """молоко=мълако́ остановка=астано́фкъ сообщение=саапщэ́н'ийе облако=о́блъкъ часы=чисы́ жена=жына́ этаж=ита́ш
    язык=йизы́к м\\оре=мо́р'е м\\оря=мо́р'я знаете=зна́йет'е новая=но́въйя синего=с'и́н'евъ тоже=то́жъ цирк=цы́рк
    кон=ко́н конь=ко́н' мы=мы́ ми=м'и́ степь=с'т'э́п' бантик=ба́н'т'ик аллея=ал'э́йя
    яма=йа́мъ семья=с'им'йа́ съел=сйэ́л чьи=чйи́ бульон=бул'йо́н поёт=пайо́т
    лодка=ло́ткъ гвоздь=гво́с'т' просьба=про́з'бъ сдать=зда́т' свой=сво́й вокзал=вагза́л
    солнце=со́нцъ поздно=по́знъ чувство=чу́ствъ сердце=с'э́рцъ лёгкий=л'о́хк'ий касса=ка́съ ввод=вво́т отдых=о́дых
    счёт=що́т мужчина=мущи́нъ сшить=шшы́т' детский=д'э́цк'ий подсказка=пацска́скъ отца=аца́
    его=йиво́ нового=но́въвъ учащегося=уча́щивъс'я много=мно́гъ сегодня=с'иво́д'н'я какого-то=како́въ-тъ
    боится=баи́цъ бояться=байа́цъ что=што́ что-нибудь=што́н'ибут' конечно=кан'э́шнъ компьютерами=камп'йу́тыръм'и
    елка=йо́лкъ видеозапись=в'и́д'иаза́п'ис' МВД=э́мвэ́дэ́ мвд=э́мвэ́дэ́ НАТО=на́тъ ПГТЖ=пэ́гэ́тэ́жэ́ из-за=иза́""".split(),  # noqa: SIM905
)
def test_ordinary_pronunciation(pair):
    word, phones = pair.split("=")
    assert said(word) == [phones.replace("-", "")]


@pytest.mark.parametrize(
    ("phrase", "phones"),
    [
        ("в конец", "фкан'э́ц"),
        ("с дедом", "з'д'э́дъм"),
        ("в Италии", "выта́л'ии"),
        ("его же", "йиво́жъ"),
        ("дуб рос", "ду́про́с"),
    ],
)
def test_a_phrase_is_one_run_with_its_clitics_joined(phrase, phones):
    assert said(phrase) == [phones]


def test_stress_comes_from_the_entry_then_the_dictionary_then_each_vowel():
    assert said("з\\амок") == ["за́мък"]
    assert sorted(said("замок")) == ["за́мък", "замо́к"]
    assert said("бурумба") == ["бу́румбъ", "буру́мбъ", "бурумба́"]
    assert said("бурёмба") == ["бур'о́мбъ"]


def test_yo_typed_as_ye():
    assert sorted(said("все")) == ["фс'о́", "фс'э́"]
    assert said("всё") == ["фс'о́"]
    assert said("ещ\\е") == said("ещё")


def test_variants():
    assert said("касса", "careful") == ["ка́ссъ"]
    assert said("местный", "careful") == ["м'э́стный"]
    assert "ща́с" in said("сейчас", "casual")
    assert (said("в"), said("в", "letter"), said("в", "casual")) == (["въ"], ["вэ́"], ["ф"])
    assert said("США") == ["сыша́", "сышыа́"]


def test_written_and_spoken_may_differ():
    assert said("Microsoft=майкрос\\офт") == ["мъйкрасо́фт"]


def test_classic_names_drop_stress_and_reduction():
    [way] = RUSSIAN.pronounce("остановка")
    assert "".join(RUSSIAN.phones[index].classic for index in way.phones) == "астанофка"


def test_a_clitic_agrees_in_voice_with_its_word():
    index = {phone.name: place for place, phone in enumerate(RUSSIAN.phones)}

    def before(written, name):
        return [c.phones for c in RUSSIAN.clitics if c.written == written and index[name] in c.neighbours]

    assert (before("в", "п'"), before("в", "д"), before("с", "м")) == (
        [(index["ф"],)],
        [(index["в"],)],
        [(index["с"],)],
    )


@pytest.mark.parametrize(
    ("entry", "shown"),
    [("молоко", "молоко́"), ("Москва", "Москва́"), ("дом", "дом"), ("ёлка", "ёлка"), ("замок", "замок"),
     ("новая книга", "но́вая кни́га"), ("США", "США"), ("Microsoft=майкрос\\офт", "Microsoft")],
)  # fmt: skip
def test_stress_is_shown_where_it_helps(entry, shown):
    assert RUSSIAN.stressed(entry) == shown


def test_paradigms():
    def forms(entry):
        return {form.written: form.spoken for form in RUSSIAN.paradigm(entry)}

    assert {"кошка", "кошки", "кошками"} <= forms("кошка").keys()
    assert "Ксюшей" in forms("Ксюша")
    assert forms("з\\умерка")["зумерками"] == "з\\умерками"
    assert list(forms("Microsoft=майкрос\\офт")) == ["Microsoft"]
    assert list(forms("новая строка")) == ["новая строка"]


def test_every_letter_pair_has_phones():
    letters = RUSSIAN.alphabet.letters
    entries = [
        RUSSIAN.parse_entry(f"{a}{b}{end}")
        for a, b in itertools.product(letters, repeat=2)
        for end in ("", "т\\а")
    ]
    table = RUSSIAN.vocabulary(entries).pronunciations()
    assert len(set(table.word.tolist())) == len(entries)
