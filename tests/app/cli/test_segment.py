import csv
import shutil
import subprocess
import sys

import numpy as np
import pytest
import soundfile
from PySide6.QtGui import QImage

from difon.core import Speaker
from difon.core.corpus.textgrid import read_tiers
from tests.support.cli import difon
from tests.support.demo import TESTS, write_manifest

SATURDAY = next(row.file for row in TESTS if row.text == "суббота")


@pytest.mark.parametrize(
    ("profile", "step"), [("standard", "probability_W"), ("classic", "1_voicing_balance")]
)
def test_json_csv_and_textgrid_tell_the_same(tmp_path, profile, step):
    table, grid = tmp_path / "steps.csv", tmp_path / "a.TextGrid"
    ran = difon("segment", SATURDAY, "--profile", profile, "--json", "--csv", table, "--textgrid", grid)
    assert ran.status == 0
    assert {tuple(line) for line in ran.objects} == {("start", "end", "label")}
    tiers = read_tiers(grid)
    assert list(tiers) == ["class", "phone", "diphone"]
    assert tiers["class"][-1].end_s == pytest.approx(soundfile.info(SATURDAY).duration)
    written = [span for span in tiers["class"] if span.label]
    assert [span.label for span in written] == [line["label"] for line in ran.objects]
    assert [span.start_s for span in written] == pytest.approx(
        [line["start"] for line in ran.objects], abs=1e-4
    )
    rows = list(csv.DictReader(table.read_text("utf-8").splitlines()))
    assert step in rows[0]
    for line in ran.objects:
        assert [
            list(row.values())[-1] for row in rows if abs(float(row["start"]) - line["start"]) < 1e-3
        ] == [line["label"]]


def test_the_picture_needs_no_screen(tmp_path, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    picture = tmp_path / "a.png"
    command = ["segment", SATURDAY, "--word", "суббота", "--plot", picture]
    subprocess.run([sys.executable, "-m", "difon.app.cli", *command], check=True, capture_output=True)
    image = QImage(str(picture))
    assert len({image.pixel(x, 45) for x in range(image.width())}) >= 5  # paper, and a tint for each class


def test_a_speakers_profile_is_used_unless_another_is_named(anna, tmp_path):
    table = tmp_path / "steps.csv"
    for options, step in [((), "probability_W"), (("--profile", "classic"), "4_zh_z")]:
        ran = difon(
            "segment", SATURDAY, "--speaker", anna, "--word", "суббота", "--json", "--csv", table, *options
        )
        assert [line["phone"] for line in ran.objects] == ["с", "у", "б", "о́", "т", "ъ"]
        assert step in table.read_text("utf-8")


def test_a_corrected_textgrid_is_enrolled_with_its_recording(tmp_path):
    recording = shutil.copy(SATURDAY, tmp_path)
    grid = (tmp_path / SATURDAY.name).with_suffix(".TextGrid")
    difon("segment", recording, "--word", "суббота", "--textgrid", grid)
    grid.write_text(grid.read_text("utf-8").replace('"ъ"', '"а"'), "utf-16")
    assert (
        difon("enroll", "Вера", write_manifest(tmp_path / "words.tsv", [(recording, "суббота")])).status == 0
    )
    with Speaker.open("Вера") as speaker:
        assert [span.label for span in speaker.store.takes()[0].boundaries] == ["с", "у", "б", "о́", "т", "а"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_an_edited_textgrid_is_replaced_only_by_force(tmp_path, encoding):
    grid, other = tmp_path / "a.TextGrid", TESTS[0].file
    assert difon("segment", other, "--textgrid", grid).status == 0
    assert difon("segment", SATURDAY, "--word", "суббота", "--textgrid", grid).status == 0
    grid.write_text(grid.read_text("utf-8").replace('"ъ"', '"а"'), encoding)
    edited = grid.read_bytes()
    for recording in (other, SATURDAY):
        ran = difon("segment", recording, "--textgrid", grid)
        assert (ran.status, "--force" in ran.err, grid.read_bytes()) == (1, True, edited)
    assert difon("segment", other, "--textgrid", grid, "--force").status == 0
    assert grid.read_bytes() != edited


@pytest.mark.parametrize("options", [(), ("--word", "да"), ("--profile", "classic")])
def test_silence_is_named(tmp_path, options):
    soundfile.write(tmp_path / "quiet.wav", np.zeros(8000), 8000)
    ran = difon("segment", tmp_path / "quiet.wav", *options)
    assert (ran.status, ran.out) == (1, "")
    assert "quiet.wav: there is no speech" in ran.err


def test_an_output_that_cannot_be_written_does_not_stop_the_rest(tmp_path):
    ran = difon(
        "segment", SATURDAY, "--textgrid", tmp_path / "no" / "a.TextGrid", "--csv", tmp_path / "a.csv"
    )
    assert (ran.status, len(ran.messages)) == (1, 1)
    assert ran.out
    assert (tmp_path / "a.csv").exists()


def test_the_recording_is_never_overwritten(tmp_path):
    recording = shutil.copy(SATURDAY, tmp_path)
    assert difon("segment", recording, "--csv", recording).status == 2
    assert (tmp_path / SATURDAY.name).read_bytes() == SATURDAY.read_bytes()
