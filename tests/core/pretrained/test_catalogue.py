import json
import os

import pytest

from difon.app.cli.main import main
from difon.core import Speaker
from difon.core.pretrained.catalogue import TURBO, known_models, model_named, sentence_model_for
from difon.core.support.errors import DifonError


@pytest.fixture(autouse=True)
def models(tmp_path, monkeypatch):
    monkeypatch.setenv("DIFON_MODELS", str(tmp_path / "models"))


def put(name, language="", time=1):
    model = model_named(name)
    model.folder.mkdir(parents=True)
    for path in (model.encoder_path, model.decoder_path):
        path.touch()
        os.utime(path, (time, time))
    if not model.is_pinned:
        model.record_path.write_text(json.dumps({"name": name, "language": language, "megabytes": 1}))
    return model


def chosen(setting="auto"):
    return [model and model.name for model in (sentence_model_for(code, setting) for code in ("ru", "kk"))]


def test_auto_is_the_best_installed_for_the_language():
    assert chosen() == [None, None]
    put("whisper-small", time=9)
    assert chosen() == ["whisper-small"] * 2
    put(TURBO.name, time=8)
    assert chosen() == [TURBO.name] * 2
    put("Aida/Kazakh", "kk")
    assert chosen() == [TURBO.name, "Aida/Kazakh"]
    put("any/later", time=3)
    put("any/earlier", time=2)
    assert chosen() == ["any/later", "Aida/Kazakh"]


def test_a_named_model_serves_any_language_while_it_is_installed():
    put("whisper-small")
    kazakh = put("aida/kazakh", "kk")
    assert (chosen("none"), chosen("aida/kazakh")) == ([None] * 2, ["aida/kazakh"] * 2)
    assert chosen("whisper-small") == ["whisper-small"] * 2
    kazakh.decoder_path.unlink()
    assert chosen("aida/kazakh") == ["whisper-small"] * 2


@pytest.mark.parametrize(
    "typed", ["aida/kazakh", " Aida/Kazakh ", "https://huggingface.co/Aida/Kazakh/", "aida--kazakh"]
)
def test_a_name_is_found_as_people_type_it(typed):
    put("Aida/Kazakh", "kk")
    assert (model_named(typed).name, model_named(typed).language) == ("Aida/Kazakh", "kk")


@pytest.mark.parametrize("name", ["", "turbo", "../x", "a/..", "a/b/c", "/a", "a\\b/c", "C:/a", "a/b\nc"])
def test_other_names_are_refused(name):
    with pytest.raises(DifonError, match="there is no model"):
        model_named(name)


@pytest.mark.parametrize("record", ["", "[]", '{"name": "../x", "language": "", "megabytes": 1}'])
def test_a_damaged_record_hides_only_its_own_model(record):
    put("a/b").record_path.write_text(record)
    put("c/d")
    assert [model.name for model in known_models()[2:]] == ["c/d"]


def test_the_setting_is_stored_with_the_speaker(capsys):
    def after(*options):
        assert main(["settings", "anna", "--json", *options]) == 0
        printed = capsys.readouterr()
        return json.loads(printed.out)["sentence_model"], "not installed" in printed.err

    Speaker.create("anna").close()
    put("Aida/Kazakh")
    assert after() == ("auto", False)
    assert after("--sentence-model", "aida/kazakh") == after() == ("Aida/Kazakh", False)
    assert after("--sentence-model", TURBO.name) == (TURBO.name, True)
    assert after("--sentence-model", "none") == ("none", False)
    assert main(["settings", "anna", "--sentence-model", "turbo"]) == 1
