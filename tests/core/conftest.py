import shutil

import pytest

from difon.core import Recording, Speaker, read_sound
from tests.support.demo import LESSONS, TESTS


@pytest.fixture(scope="session")
def lessons():
    return [Recording(read_sound(row.file), row.text) for row in LESSONS]


@pytest.fixture(scope="session")
def unheard():
    """Real words of the same woman that neither the lessons nor the starter contain."""
    return {row.text: read_sound(row.file) for row in TESTS}


@pytest.fixture(scope="session")
def enrolled_home(tmp_path_factory, lessons):
    folder = tmp_path_factory.mktemp("enrolled")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DIFON_HOME", str(folder))
        with Speaker.create("vera") as speaker:
            speaker.enroll(lessons)
    return folder


@pytest.fixture
def vera(enrolled_home, home):
    """A speaker who has read the demo's thirty lessons."""
    shutil.copytree(enrolled_home, home, dirs_exist_ok=True)
    with Speaker.open("vera") as speaker:
        yield speaker
