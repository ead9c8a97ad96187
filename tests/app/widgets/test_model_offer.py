import json
import sys
from collections import namedtuple

import psutil
import pytest
from PySide6.QtCore import QProcess, Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from difon.app.background import wait_for_background
from difon.app.widgets import model_offer
from difon.app.widgets.model_fetcher import model_fetcher
from difon.app.widgets.model_offer import ModelOffer
from difon.app.widgets.model_settings import ModelSettings
from difon.app.window.preferences import PreferencesDialog
from difon.core import Speaker
from difon.core.pretrained import capacity
from difon.core.pretrained.catalogue import RECOMMENDED, TURBO, model_named, sentence_model_for
from difon.core.support.cache import write_arrays
from tests.checkpoints import write_checkpoint
from tests.mock_hub import serving


@pytest.fixture(autouse=True)
def hub(tmp_path, monkeypatch, qapp):
    monkeypatch.setenv("DIFON_MODELS", str(tmp_path / "models"))
    with serving(monkeypatch) as server:
        yield server
        model_fetcher().stop()
    model_fetcher().problem = ""


@pytest.fixture
def shown(qtbot, qapp, monkeypatch):
    def show(make, *, runs_turbo=False):
        monkeypatch.setattr(model_offer, "_can_run_turbo", lambda: runs_turbo)
        holder = QWidget()
        QVBoxLayout(holder).addWidget(widget := make())
        qtbot.addWidget(holder)
        holders.append(holder)
        holder.show()
        wait_for_background()
        qapp.processEvents()
        return widget

    holders = []
    return show


def once():
    return ModelOffer(once=True)


def in_settings():
    return ModelSettings("auto", "kk", "aida")


def put(model):
    for path in (model.encoder_path, model.decoder_path):
        write_arrays(path, {})
    if not model.is_pinned:
        model.record_path.write_text(json.dumps({"name": model.name, "language": "kk", "megabytes": 1}))


def finish(qtbot):
    qtbot.waitUntil(lambda: not model_fetcher().queue, timeout=120_000)


def items(box):
    return [box.itemText(row) for row in range(box.count())]


@pytest.mark.parametrize(("gigabytes", "wait_s", "can"), [(8, 2, True), (4, 2, False), (8, 5, False)])
def test_turbo_needs_both_memory_and_speed(monkeypatch, gigabytes, wait_s, can):
    assert capacity.turbo_wait_s() > 0
    monkeypatch.setattr(psutil, "virtual_memory", lambda: namedtuple("Memory", "total")(gigabytes * 2**30))
    monkeypatch.setattr(capacity, "turbo_wait_s", lambda: wait_s)
    assert capacity.can_run_turbo.__wrapped__() is can


def test_a_no_hides_the_offer_but_not_the_settings_button(shown):
    offer = shown(once)
    assert ("969 MB" in offer.text.text(), "1620 MB" in offer.text.text()) == (True, False)
    offer.decline_button.click()
    assert offer.isHidden()
    assert shown(once, runs_turbo=True).isHidden()
    assert shown(in_settings).offer.download_button.isVisible()


def test_turbo_is_offered_with_its_size_and_gain_where_it_can_run(shown):
    offer = shown(once, runs_turbo=True)
    assert all(
        figure in offer.text.text() for figure in ("969 MB", "1620 MB", f"{model_offer.TURBO_GAIN} times")
    )
    offer.download_button.click()
    assert model_fetcher().queue == [RECOMMENDED, TURBO]
    offer.stop_button.click()
    assert (model_fetcher().queue, model_fetcher().problem) == ([], "")
    offer.first_button.click()
    assert model_fetcher().queue == [RECOMMENDED]


def test_with_the_small_model_there_only_turbo_is_offered(shown):
    put(RECOMMENDED)
    assert shown(once).isHidden()
    assert "too little speed or memory" in shown(in_settings).offer.text.text()
    offer = shown(once, runs_turbo=True)
    assert (offer.isVisible(), "969" in offer.text.text(), "1620" in offer.text.text()) == (True, False, True)
    put(TURBO)
    assert shown(once, runs_turbo=True).isHidden()


def test_models_are_fetched_in_turn_until_one_fails(qtbot, shown):
    put(RECOMMENDED)
    offer = shown(once)
    model_fetcher().start(RECOMMENDED, model_named("no/such"), TURBO)
    finish(qtbot)
    assert "“no/such”" in offer.problem.text()


def test_a_folder_without_the_files_is_named_and_the_offer_stands(qtbot, shown, tmp_path):
    offer = shown(once)
    model_fetcher().start(RECOMMENDED, folder=tmp_path)
    assert (offer.stop_button.isHidden(), offer.download_button.isHidden()) == (False, True)
    finish(qtbot)
    assert offer.problem.text().startswith("“tokenizer.json” is not there")
    assert not offer.download_button.isHidden()


def test_a_damaged_model_is_offered_again_and_can_be_removed(qtbot, shown):
    put(RECOMMENDED)
    RECOMMENDED.decoder_path.write_bytes(b"cut")
    page = shown(in_settings)
    assert items(page.present) == ["whisper-small, incomplete or damaged"]
    assert page.offer.download_button.isVisible()
    page.remove_button.click()
    qtbot.waitUntil(lambda: not items(page.present))
    assert not RECOMMENDED.folder.exists()


def test_the_choice_of_sentence_model_is_the_speakers_setting(qtbot):
    put(model_named("aida/kazakh"))
    with Speaker.create("aida", "kk") as speaker:
        qtbot.addWidget(dialog := PreferencesDialog(None, speaker))
        box = dialog.findChild(ModelSettings).choice
        assert items(box) == ["The best for my language", "None", "aida/kazakh"]
        box.setCurrentIndex(2)
        box.activated.emit(2)
        wait_for_background()
        assert speaker.settings.sentence_model == "aida/kazakh"


def test_a_model_is_added_by_name_or_folder_for_the_speakers_language(qtbot, shown, hub, tmp_path):
    folder = hub.repositories["Aida/Kazakh"] = write_checkpoint(tmp_path / "мои модели" / "run (2)")
    page = shown(in_settings)
    page.name.setFocus()
    qtbot.keyClicks(page.name, "kazakh")
    qtbot.keyClick(page.name, Qt.Key.Key_Return)
    assert "“kazakh”" in page.offer.problem.text()
    page.name.setText("https://huggingface.co/Aida/Kazakh")
    page.add_button.click()
    finish(qtbot)
    page.add_folder(folder)
    finish(qtbot)
    assert (model_fetcher().problem, items(page.choice)[2:]) == ("", ["Aida/Kazakh", "мои-модели/run-2"])
    assert (sentence_model_for("kk", "auto").name, sentence_model_for("ru", "auto")) == (
        "мои-модели/run-2",
        None,
    )


@pytest.mark.parametrize("is_behind", [True, False])
def test_models_are_compared_and_a_clear_winner_can_be_taken(qtbot, shown, monkeypatch, is_behind):
    put(RECOMMENDED)
    assert not shown(in_settings).comparison.isVisible()
    put(model_named("aida/kazakh"))
    page, chosen = shown(in_settings), []
    page.chosen.connect(chosen.append)
    standings = [
        {"name": RECOMMENDED.name, "words": 20, "errors": 4, "is_behind": False},
        {"name": "aida/kazakh", "words": 20, "errors": 9, "is_behind": is_behind},
    ]
    program, start = f"print({chr(10).join(map(json.dumps, standings))!r})", QProcess.start
    monkeypatch.setattr(
        QProcess, "start", lambda process, *_: start(process, sys.executable, ["-c", program])
    )
    comparison = page.comparison
    comparison.start_button.click()
    qtbot.waitUntil(comparison.start_button.isEnabled, timeout=60_000)
    verdict, _, second = comparison.verdict.text().splitlines()
    assert second.startswith("aida/kazakh: 9 of 20")
    assert verdict.startswith("whisper-small understands" if is_behind else "None is clearly")
    assert comparison.use_button.isVisible() is is_behind
    if is_behind:
        comparison.use_button.click()
        assert (chosen, page.choice.currentText()) == ([RECOMMENDED.name], RECOMMENDED.name)
        assert not comparison.use_button.isVisible()


def test_a_voice_with_no_takes_is_told_to_read_before_comparing(qtbot, shown):
    Speaker.create("aida", "kk").close()
    put(RECOMMENDED), put(TURBO)
    comparison = shown(in_settings).comparison
    comparison.start_button.click()
    qtbot.waitUntil(comparison.start_button.isEnabled, timeout=60_000)
    assert "Read some words" in comparison.verdict.text()


def test_any_other_failure_of_a_comparison_gives_its_own_cause(qtbot, shown, monkeypatch):
    put(RECOMMENDED), put(TURBO)
    comparison, start = shown(in_settings).comparison, QProcess.start
    comparison.start_button.click()
    qtbot.waitUntil(comparison.start_button.isEnabled, timeout=60_000)
    assert comparison.verdict.text().startswith("There is no voice called “aida”")
    crash = ["-c", "raise MemoryError('no room')"]
    monkeypatch.setattr(QProcess, "start", lambda process, *_: start(process, sys.executable, crash))
    comparison.start_button.click()
    qtbot.waitUntil(comparison.start_button.isEnabled, timeout=60_000)
    assert comparison.verdict.text() == "That did not work: MemoryError: no room"
