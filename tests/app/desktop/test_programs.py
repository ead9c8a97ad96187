import sys

import pytest

from difon.app.desktop.programs import installed_programs, start_program


def test_a_program_is_started_with_its_arguments_and_no_shell(qtbot, tmp_path):
    mark = tmp_path / "a b; $HOME"
    assert start_program(f'"{sys.executable}" -c "import sys; open(sys.argv[1], chr(119))" "{mark}"')
    qtbot.waitUntil(mark.exists, timeout=30_000)
    assert not start_program("no-such-program-here")
    assert not start_program('""')


@pytest.mark.skipif(sys.platform != "linux", reason="desktop entries are Linux's")
def test_the_menu_of_programs_is_read(qapp, tmp_path, monkeypatch):
    for name in ("XDG_DATA_HOME", "XDG_DATA_DIRS"):
        monkeypatch.setenv(name, str(tmp_path))
    (folder := tmp_path / "applications").mkdir()
    (folder / "mail.desktop").write_text("[Desktop Entry]\nName=Mail\nExec=mail --new %U\n")
    (folder / "hidden.desktop").write_text("[Desktop Entry]\nName=Helper\nExec=helper\nNoDisplay=true\n")
    (folder / "broken.desktop").write_bytes(b"\xff\xfe")
    assert installed_programs() == {"Mail": "mail --new"}
