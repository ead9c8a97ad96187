"""Saving while another program has the file open, as an antivirus does."""

import numpy as np
import pytest

from difon.app.editor.textfile import TextFile
from difon.core.store.speakers import delete_speaker, export_speaker, list_speakers, rename_speaker
from difon.core.store.store import Store
from difon.core.support import held_files
from difon.core.support.cache import read_arrays, write_arrays
from difon.core.support.errors import SpeakerError
from tests.support.stores import filled_store


@pytest.fixture
def hold(monkeypatch):
    """Keeps a file open until Difon has paused for it three times."""
    files, pauses = [], []

    def pause(duration_s):
        pauses.append(duration_s)
        if len(pauses) == 3:
            files[0].close()

    monkeypatch.setattr(held_files, "sleep", pause)
    yield lambda path: files.append(path.open("rb"))
    assert len(pauses) == 3


@pytest.fixture
def anna():
    with filled_store("Анна") as store:
        return store.path


def test_a_document_is_saved(hold, tmp_path):
    document = TextFile(tmp_path / "хат.txt").write("бір")
    hold(document.path)
    document.write("екі")
    assert [path.read_text(encoding="utf-8") for path in tmp_path.iterdir()] == ["екі"]


def test_a_model_is_stored(hold, tmp_path):
    path = tmp_path / "model.arrays"
    write_arrays(path, {"means": np.zeros(1)})
    hold(path)
    write_arrays(path, {"means": np.ones(1)})
    assert read_arrays(path, mapped=False)["means"] == 1


def test_a_backup_is_replaced(hold, anna, tmp_path):
    backup = tmp_path / "копия.difon"
    export_speaker("Анна", backup)
    with Store.open("Анна") as store:
        store.set_phrase("моё имя", "Анна Каренина")
    hold(backup)
    export_speaker("Анна", backup)
    assert "Каренина".encode() in backup.read_bytes()


def test_a_speaker_is_renamed(hold, anna):
    hold(anna)
    rename_speaker("Анна", "Аня")
    assert [speaker.name for speaker in list_speakers()] == ["Аня"]


def test_a_speaker_is_deleted(hold, anna):
    hold(anna)
    delete_speaker("Анна")
    assert list_speakers() == []


def test_a_file_that_is_never_released_is_left_whole_and_the_error_says_so(anna, tmp_path, monkeypatch):
    monkeypatch.setattr(held_files, "sleep", lambda _: None)
    document = TextFile(tmp_path / "хат.txt").write("бір")
    with document.path.open("rb"), pytest.raises(PermissionError):
        document.write("екі")
    assert document.path.read_text(encoding="utf-8") == "бір"
    with anna.open("rb"), pytest.raises(SpeakerError, match="in use by another program"):
        rename_speaker("Анна", "Аня")
    assert [speaker.takes for speaker in list_speakers()] == [3]
