"""The language of the interface: the system's, unless the settings name another."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from difon.app import settings
from difon.core.support.folders import RESOURCES

TRANSLATIONS = RESOURCES / "translations"

LANGUAGES = {"en": "English", "ru": "Русский", "kk": "Қазақша"}

_installed: list[QTranslator] = []


def interface_language() -> str:
    """One of `LANGUAGES`."""
    chosen = settings.INTERFACE_LANGUAGE.get()
    if chosen != "system":
        return chosen
    preferred = (tag.partition("-")[0] for tag in QLocale.system().uiLanguages())
    return next((code for code in preferred if code in LANGUAGES), "en")


def install_translations(language: str | None = None) -> None:
    """Translate the windows made from now on, Qt's own buttons and dialogs included."""
    language = language or interface_language()
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    QLocale.setDefault(QLocale(language))
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for path in (f"{qt_folder}/qtbase_{language}.qm", *sorted(TRANSLATIONS.glob(f"*_{language}.qm"))):
        translator = QTranslator()
        if translator.load(str(path)):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)
