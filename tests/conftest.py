import os
from pathlib import Path

import pytest

from difon.core.pretrained.catalogue import RECOMMENDED, models_folder

CHECKOUT = Path(__file__).resolve().parents[1]

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# Trees and word tables are named by their content, so tests may share them.
os.environ.setdefault("DIFON_CACHE", str(CHECKOUT / ".pytest_cache" / "difon"))
# A test has no pretrained model unless it asks for the one that is installed.
INSTALLED_MODELS = os.environ.setdefault("DIFON_TEST_MODELS", str(models_folder()))
os.environ["DIFON_MODELS"] = str(CHECKOUT / ".pytest_cache" / "no-models")


@pytest.fixture(scope="session")
def installed_model():
    """The folder of the real whisper-small. CI fetches it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DIFON_MODELS", INSTALLED_MODELS)
        if not RECOMMENDED.installed_at:
            (pytest.fail if os.environ.get("CI") else pytest.skip)("needs the model: run `./run models get`")
        return RECOMMENDED.folder


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """A data folder of the test's own, so that no test meets a real speaker."""
    folder = tmp_path / "home"
    monkeypatch.setenv("DIFON_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def shared():
    folder = CHECKOUT.parent / "shared"
    if not (folder / "speech").is_dir():
        pytest.skip("needs the recordings and word lists in ../shared")
    return folder
