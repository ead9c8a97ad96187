import shutil

import pytest

from tests.support.cli import difon
from tests.support.demo import ENROLL, LESSONS_LEARNED, TESTS


@pytest.fixture(scope="session")
def _enrolled_home(tmp_path_factory):
    folder = tmp_path_factory.mktemp("enrolled")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DIFON_HOME", str(folder))
        assert difon("enroll", "Анна", ENROLL, "--first", LESSONS_LEARNED).status == 0
    return folder


@pytest.fixture
def anna(_enrolled_home, home):
    """The name of a speaker who has enrolled on the demo's first recordings."""
    shutil.copytree(_enrolled_home, home, dirs_exist_ok=True)
    return "Анна"


@pytest.fixture
def word_list(tmp_path):
    """A vocabulary of the demo's test words."""
    path = tmp_path / "words.txt"
    path.write_text("\n".join(row.text for row in TESTS), encoding="utf-8")
    return path
