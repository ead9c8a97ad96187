import json

import pytest

from difon.app import settings


@pytest.fixture
def restart(monkeypatch):
    return lambda: monkeypatch.setattr(settings, "_loaded", {})


def test_settings_survive_a_restart(restart):
    settings.TEXT_SCALE.set(2.0)
    settings.RECENT_FILES.set(("письмо.txt",))
    restart()
    assert (settings.TEXT_SCALE.get(), settings.RECENT_FILES.get()) == (2.0, ("письмо.txt",))


@pytest.mark.parametrize("damage", [b"", b'{"theme": "da', b"\xff\x00\xfe", b"[1]", b"[" * 100_000], ids=len)
def test_a_damaged_file_is_replaced_by_its_spare(home, restart, damage):
    settings.THEME.set("dark")
    (home / "settings.json").write_bytes(damage)
    restart()
    assert settings.THEME.get() == "dark"


def test_a_bad_value_costs_only_itself_and_other_versions_keep_theirs(home):
    home.mkdir()
    stored = {"theme": "sepia", "text_scale": 2, "push_to_talk": 1, "recent_files": [3], "future": [1]}
    (home / "settings.json").write_text(json.dumps(stored))
    read = [settings.THEME, settings.TEXT_SCALE, settings.PUSH_TO_TALK, settings.RECENT_FILES]
    assert [setting.get() for setting in read] == ["system", 2.0, False, ()]
    settings.THEME.set("light")
    assert json.loads((home / "settings.json").read_text()) == stored | {"theme": "light"}


def test_settings_that_cannot_be_written_last_for_the_run(home):
    home.write_text("a file in the folder's place")
    settings.THEME.set("dark")
    assert settings.THEME.get() == "dark"
