"""Inputs that once got something other than DifonError out of a parser, fed as the fuzzer feeds them."""

from contextlib import suppress

import pytest

from difon.core.support.errors import DifonError
from tools.fuzz.targets import RULE_FILES, TARGETS

SETTINGS = 'name = "x"\nstarter = "ru"\nfree_stress = true\n'


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("language.toml", SETTINGS + 'vowels = "а"\nletters = {"а" = "а"}\nlookalikes = {ab = "а"}', "«ab»"),
        ("language.toml", SETTINGS + 'vowels = "^"\nletters = {"а" = "а"}', "not one letter"),
        ("language.toml", SETTINGS + 'vowels = "а"\nletters = {"а" = 1}', "not in quotes"),
        ("language.toml", "a = " + "[" * 2000, "nested too deep"),
        ("dictation/commands.toml", "group = 1", "each .*group"),
        ("dictation/commands.toml", '[[group]]\nheading = "x"\nmodes = 1\ncommands = 2', "each .*group"),
        ("dictation/commands.toml", "a = " + "[" * 2000, "nested too deep"),
        ("dictation/commands.toml", "a = " + "1" * 5000, "mend the TOML"),
        ("clitics.txt", "в | before | в | а | " + "9" * 400, "a count"),
        ("phones.txt", "𝔞 | a | W | | |", "not a phone"),
    ],
    ids=lambda value: value[:20],
)
def test_a_rule_file_is_refused_with_the_cause(tmp_path, name, text, cause):
    with pytest.raises(DifonError, match=cause):
        TARGETS["rule-file"].parse(bytes([list(RULE_FILES).index(name)]) + text.encode(), tmp_path)


@pytest.mark.parametrize("name", TARGETS)
def test_the_fuzzer_starts_from_inputs_that_parse(tmp_path, name):
    seeds, parsed = TARGETS[name].seeds(tmp_path), 0
    for seed in seeds:
        with suppress(DifonError):
            TARGETS[name].parse(seed, tmp_path)
            parsed += 1
    assert parsed > len(seeds) / 3
