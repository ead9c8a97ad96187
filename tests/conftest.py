import os
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[1]

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# Trees and word tables are named by their content, so tests may share them.
os.environ.setdefault("DIFON_CACHE", str(CHECKOUT / ".pytest_cache" / "difon"))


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
