"""What the user wrote or said is closed to the computer's other accounts."""

import os
import stat
import sys

import pytest

from difon.app import settings
from difon.app.editor.recovery import UnsavedText, draft_path, read_draft, write_draft
from difon.core.speaker import Speaker
from tests.support.cli import difon

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows closes the whole profile instead")


@pytest.fixture(autouse=True)
def _shared_home(home):
    before = os.umask(0o022)
    home.mkdir(mode=0o755)
    yield
    os.umask(before)


def modes(folder):
    return {path.name: stat.S_IMODE(path.stat().st_mode) for path in folder.iterdir()}


@pytest.mark.parametrize("existed", [False, True])
def test_the_draft_and_the_settings_are_private_in_a_folder_that_is_not(home, existed):
    if existed:
        draft_path().touch(0o644)
    write_draft(draft_path(), UnsavedText("Мой диагноз", None))
    settings.RECENT_FILES.set(("завещание.txt",))
    assert modes(home) == dict.fromkeys(("unsaved.json", "settings.json", "settings.spare.json"), 0o600)


def test_any_command_closes_what_was_left_open_and_nothing_else(home):
    Speaker.create("Анна").close()
    write_draft(draft_path(), draft := UnsavedText("Мой диагноз", None))
    settings.SPEAKER.set("Анна")
    (home / "mine.txt").touch()
    private = modes(home)
    for path in home.iterdir():
        path.chmod(0o755 if path.is_dir() else 0o644)
    assert difon("speakers").status == 0
    assert modes(home) == private
    assert (private["speakers"], private["mine.txt"], stat.S_IMODE(home.stat().st_mode)) == (
        0o700,
        0o644,
        0o755,
    )
    assert read_draft(draft_path()) == draft
