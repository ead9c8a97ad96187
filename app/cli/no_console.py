"""Saying why Difon ended where there is no console, as under Windows' pythonw.

Only the standard library is used, since any other may be what failed.
"""

import ctypes
import io
import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stderr

_HEADINGS = {  # by Windows' number for the language
    0x19: "Difon не может работать. Попробуйте установить его заново. Причина:",
    0x3F: "Difon жұмыс істей алмайды. Оны қайта орнатып көріңіз. Себебі:",
}
_HEADING = "Difon cannot run. Try installing it again. The cause:"
_PRIMARY_LANGUAGE = 0x3FF
_ERROR_IN_FRONT = 0x10010
_LONGEST_CAUSE = 1200  # characters, so that the button stays on the screen


def run_showing_failure(run: Callable[[], int]) -> int:
    with redirect_stderr(io.StringIO()) as said:
        try:
            status = run()
            cause = said.getvalue()
        except Exception as error:
            status, cause = 1, "".join(traceback.format_exception_only(error))
    if status and cause:
        _show(cause.strip()[-_LONGEST_CAUSE:])
    return status


def _show(cause: str) -> None:
    if sys.platform == "win32":
        heading = _HEADINGS.get(
            ctypes.windll.kernel32.GetUserDefaultUILanguage() & _PRIMARY_LANGUAGE, _HEADING
        )
        ctypes.windll.user32.MessageBoxW(None, f"{heading}\n\n{cause}", "Difon", _ERROR_IN_FRONT)
