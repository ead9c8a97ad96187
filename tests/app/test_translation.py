import re
import shutil

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QDialogButtonBox

from difon.app import settings, translation
from tools import build_translations


@pytest.mark.parametrize("language", build_translations.LANGUAGES)
@pytest.mark.parametrize("area", build_translations.AREAS)
def test_every_string_is_translated_and_compiled(area, language, tmp_path):
    shipped = build_translations.catalogue_path(area, language)
    fresh = tmp_path / shipped.name
    shutil.copy(shipped, fresh)
    build_translations.collect_strings(area, fresh)
    assert build_translations.translations(fresh)
    assert build_translations.untranslated(fresh) == []
    compiled = build_translations.compile_catalogue(fresh)
    assert compiled.read_bytes() == shipped.with_suffix(".qm").read_bytes(), "run tools.build_translations"


@pytest.mark.parametrize("language", build_translations.LANGUAGES)
@pytest.mark.parametrize("area", build_translations.AREAS)
def test_translations_keep_their_placeholders(area, language):
    def placeholders(text):
        return set(re.findall(r"\{[^}]*\}|%\d", text))

    for source, forms in build_translations.translations(build_translations.catalogue_path(area, language)):
        assert all(placeholders(form) == placeholders(source) for form in forms), source


@pytest.mark.parametrize(
    ("system", "expected"), [("ru_RU", "ru"), ("kk_KZ", "kk"), ("en_GB", "en"), ("de_DE", "en")]
)
def test_the_system_language_is_followed(monkeypatch, system, expected):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    assert translation.interface_language() == expected


def test_the_setting_overrides_the_system_even_on_standard_buttons(qapp):
    def cancel():
        box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        return box.buttons()[0].text().replace("&", "")

    settings.INTERFACE_LANGUAGE.set("ru")
    translation.install_translations()
    in_russian = cancel()
    translation.install_translations("en")
    assert (in_russian, cancel()) == ("Отмена", "Cancel")
