import shutil
from itertools import combinations

import pytest

from difon.core.dictation.commands.actions import Verb
from difon.core.dictation.commands.own import load_commands, remove_own_command, save_own_command
from difon.core.dictation.outcome import Mode, Request, Service
from difon.core.language.language import Language, language_codes, load_language
from difon.core.support.errors import TextError
from tests.support.scripted import Desk


@pytest.fixture(params=language_codes())
def language(request):
    return load_language(request.param)


def phone_edits(one, other):
    row = list(range(len(other) + 1))
    for count, phone in enumerate(one, 1):
        above, row = row, [count]
        for place, rival in enumerate(other):
            row.append(min(above[place] + (phone != rival), above[place + 1] + 1, row[-1] + 1))
    return row[-1]


def test_every_language_can_do_what_russian_can(language):
    def abilities(language):
        commands = load_commands(language).commands
        own = (Verb.CHARACTER, Verb.NUMBER)
        return {
            (mode, c.actions, c.essential)
            for c in commands
            for mode in c.modes
            if c.actions[0].verb not in own
        }

    assert abilities(language) == abilities(load_language("ru"))
    assert 10 <= len({c.name for c in load_commands(language).commands if c.essential}) <= 15


def test_no_phrase_means_two_things_in_one_mode(language):
    commands = load_commands(language)
    for command in commands.commands:
        for entry in (command.entry, *command.synonyms):
            assert language.pronounce(entry)
            assert all(commands.find(mode, entry.written) is command for mode in command.modes)


def test_every_letter_can_be_spelled_by_a_word_far_from_the_others(language):
    spelling = [c for c in load_commands(language).commands if Mode.SPELLING in c.modes]
    assert {c.actions[0].argument for c in spelling} >= {*language.alphabet.letters, *"azq09%№@/"}
    phones = {c.name: language.pronounce(c.entry)[0].phones for c in spelling}
    letters = {c.name for c in spelling if c.actions[0].argument.isalpha()}
    close = [
        pair
        for pair in combinations(phones, 2)
        if letters.intersection(pair) and phone_edits(*map(phones.get, pair)) < 3
    ]
    assert close == []


@pytest.mark.parametrize(
    ("language", "spoken", "text"),
    [
        ("ru", "по буквам, эм, а, ша, а, готово", "Маша"),
        ("ru", "по буквам, эм, о, и краткое, пробел, йо, Жираф, готово", "Мой ёж"),
        ("kk", "әріптеп жазу, қы, а, эл, а, дайын", "Қала"),
    ],
)
def test_letters_are_also_spelled_by_their_ordinary_names(language, spoken, text):
    assert Desk(language=language).say(spoken) == text


def test_a_family_of_commands_is_listed_once_and_each_member_works():
    desk = Desk()
    desk.say("нажать влево семь раз, нажать контрол цэ")
    assert desk.requests == [
        Request(Service.PRESS_KEY, "left", count=7),
        Request(Service.PRESS_KEY, "ctrl+c"),
    ]
    listed = [command.name for _, group in desk.dictation.commands.listing() for command in group]
    assert [phrase for phrase in listed if phrase.startswith("нажать") and "раз" in phrase] == [
        "нажать вниз два раза"
    ]


def test_a_program_is_started_by_the_name_that_its_user_gave_it():
    desk = Desk()
    teach(desk, "открыть почту", "{run Thunderbird -mail}")
    desk.say("открыть почту?")
    assert (desk.requests, desk.dictation.mode) == ([], Mode.CONFIRMING)
    desk.say("да")
    assert desk.requests == [Request(Service.RUN_PROGRAM, "Thunderbird -mail")]


def teach(desk, trigger, meaning):
    save_own_command(desk.speaker.store, desk.speaker.language, trigger, meaning)
    desk.dictation.reload_commands()


def test_one_word_inserts_a_saved_phrase_and_one_undo_removes_it():
    desk = Desk()
    teach(desk, "п+одпись", "с уважением,{новая строка}Анна {{1}}")
    teach(desk, "моя почта", "anna@example.org")
    assert desk.say("моя, почта, абзац, подпись") == "anna@example.org\n\nС уважением,\nАнна {1}"
    assert desk.say("отменить") == "anna@example.org\n\n"


def test_a_saved_text_is_written_only_for_a_whole_utterance():
    desk = Desk(settings=["phrases"])
    teach(desk, "подпись", "Анна Петрова")
    teach(desk, "мой адрес", "Абая, 1")
    teach(desk, "зпт", "{запятая}")
    assert desk.say("нужна ваша подпись зпт вот мой адрес") == "Нужна ваша подпись, вот мой адрес"
    assert desk.say("отменить, мой адрес, подпись, буквально подпись") == "Абая, 1 Анна Петрова подпись"
    assert desk.say("абзац, ваша роспись|подпись, вариант два").endswith("\nВаша подпись")
    assert desk.say("заменить ваша на подпись").endswith("\nПодпись подпись")


def test_an_own_command_works_wherever_its_meaning_does():
    desk = Desk("Раз два три")
    teach(desk, "стереть", "{удалить слово} {удалить слово}")
    teach(desk, "ага", "{да}")
    teach(desk, "отправить", "{точка}{key Ctrl+Enter}")
    assert desk.say("стереть?, ага, ага, отправить") == "Раз ага."
    assert desk.requests == [Request(Service.PRESS_KEY, "ctrl+enter")]
    assert [c.name for c in desk.dictation.commands.listing()[-1][1]] == ["ага", "отправить", "стереть"]


def test_a_trigger_is_one_however_it_is_written():
    desk = Desk()
    teach(desk, "+Адрес", "старый")
    teach(desk, "адрес", "новый")
    assert desk.speaker.store.phrases() == {"адрес": "новый"}
    assert remove_own_command(desk.speaker.store, desk.speaker.language, "АДРЕС")
    assert desk.speaker.store.phrases() == {}


@pytest.mark.parametrize(
    ("trigger", "meaning", "complaint"),
    [
        ("mail", "текст", "cannot be spoken"),
        ("адрес", " ", "no meaning"),
        ("адрес", "{полететь}", "no command"),
        ("адрес", "раз { два", "lone"),
        ("адрес", "{key ctrl+}", "cannot take"),
        ("адрес", "{нажать ввод}текст", "put those last"),
        ("адрес", "{да}{точка}{абзац}", "different modes"),
    ],
)
def test_a_bad_phrase_is_refused(trigger, meaning, complaint):
    desk = Desk()
    with pytest.raises(TextError, match=complaint):
        teach(desk, trigger, meaning)
    assert desk.speaker.store.phrases() == {}


@pytest.mark.parametrize(
    ("good", "bad", "complaint"),
    [
        ('"write ?"', '"wrote ?"', "commands.toml.*вопрос.*no action"),
        ('"write ?"', '"write ?', "commands.toml.*line"),
        ('["words"]', '["word"]', "commands.toml.*Знаки.*modes"),
    ],
)
def test_a_mistake_in_the_data_is_named(tmp_path, good, bad, complaint):
    folder = shutil.copytree(
        load_language("ru").folder, tmp_path / "ru", ignore=shutil.ignore_patterns("*.xz")
    )
    path = folder / "dictation" / "commands.toml"
    path.write_text(path.read_text("utf-8").replace(good, bad, 1), "utf-8")
    with pytest.raises(TextError, match=complaint):
        load_commands(Language(folder))
