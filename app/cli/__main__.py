import sys

from difon.app.cli.no_console import run_showing_failure


def _run() -> int:
    from difon.app.cli.main import main  # a library may fail as early as this

    return main()


sys.exit(_run() if sys.stderr else run_showing_failure(_run))
