import pytest

from difon.app.widgets.model_offer import ModelOffer, model_fetcher


@pytest.fixture(autouse=True)
def no_model(tmp_path, monkeypatch):
    monkeypatch.setenv("DIFON_MODELS", str(tmp_path / "models"))
    yield
    model_fetcher().problem = ""


def offered(qtbot, *, once):
    offer = ModelOffer(once=once)
    qtbot.addWidget(offer)
    return offer


def test_a_no_hides_the_offer_but_not_the_settings_button(qtbot):
    offer = offered(qtbot, once=True)
    offer.show()
    assert "969 MB" in offer.text.text()
    offer.decline_button.click()
    assert offer.isHidden()
    assert not offered(qtbot, once=False).download_button.isHidden()


def test_a_folder_without_the_files_is_named_and_the_offer_stands(qtbot, tmp_path):
    offer = offered(qtbot, once=False)
    model_fetcher().start(tmp_path)
    assert (offer.stop_button.isHidden(), offer.download_button.isHidden()) == (False, True)
    qtbot.waitUntil(lambda: model_fetcher().progress is None, timeout=60_000)
    assert offer.text.text().startswith("“tokenizer.json” is not there")
    assert not offer.download_button.isHidden()
