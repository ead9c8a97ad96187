"""Starting as Windows' shortcuts do: through pythonw, where there is nowhere to print."""

import runpy
import sys
from types import SimpleNamespace

import pytest

OLD_PROCESSOR = "NumPy was built with baseline optimizations: (X86_V2) but your machine doesn't support"
ENGLISH, RUSSIAN, KAZAKH = 0x0409, 0x0419, 0x043F


def start(monkeypatch, *arguments, language=ENGLISH):
    """The exit status, and the text of each message box."""
    shown = []

    def show(_owner, text, _title, _style):
        shown.append(text)

    windows = SimpleNamespace(
        kernel32=SimpleNamespace(GetUserDefaultUILanguage=lambda: language),
        user32=SimpleNamespace(MessageBoxW=show),
    )
    with monkeypatch.context() as patch, pytest.raises(SystemExit) as ended:  # noqa: PT012
        patch.setattr("difon.app.cli.no_console.ctypes", SimpleNamespace(windll=windows))
        patch.setattr("difon.app.cli.no_console.sys", SimpleNamespace(platform="win32"))
        patch.setattr(sys, "argv", ["difon", *arguments])
        patch.setattr(sys, "stderr", None)
        runpy.run_module("difon.app.cli", run_name="__main__")
    return ended.value.code, shown


def break_import(monkeypatch, module, failure):
    def find_spec(name, *_):
        if name == module:
            raise failure

    parent, _, child = module.rpartition(".")
    monkeypatch.delitem(sys.modules, module, raising=False)
    monkeypatch.delattr(sys.modules.get(parent), child, raising=False)
    monkeypatch.setattr(sys, "meta_path", [SimpleNamespace(find_spec=find_spec), *sys.meta_path])


@pytest.mark.parametrize(
    ("module", "failure"),
    [
        ("difon.app.cli.main", ImportError("No module named 'typer'")),
        ("PySide6.QtWidgets", ImportError("DLL load failed while importing QtWidgets")),
        ("difon.app.window.main", RuntimeError(OLD_PROCESSOR)),
        ("difon.app.window.main", OSError("cannot load library 'libsndfile.dll'")),
    ],
)
def test_an_import_that_fails_is_shown_with_its_cause(monkeypatch, module, failure):
    break_import(monkeypatch, module, failure)
    status, (message,) = start(monkeypatch)
    assert (status, str(failure) in message) == (1, True)


@pytest.mark.parametrize(("language", "word"), [(ENGLISH, "cause"), (RUSSIAN, "Причина"), (KAZAKH, "Себебі")])
def test_the_message_is_in_the_language_of_windows(monkeypatch, language, word):
    break_import(monkeypatch, "difon.app.cli.main", ImportError())
    assert word in start(monkeypatch, language=language)[1][0]


def test_a_good_end_shows_nothing(monkeypatch):
    assert start(monkeypatch, "--help") == (0, [])
