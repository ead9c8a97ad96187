"""Running part of a test in a process of its own, with a private screen and microphone.

A scenario is a top-level function of a test module. It takes and returns what JSON can hold, may
assert, and finds a QApplication ready. The helpers below `run_scenario` are for use inside it.
"""

import faulthandler
import importlib.util
import inspect
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import pytest
import soundfile
from PySide6.QtCore import QEventLoop, QTimer

from difon.app.widgets.floating import application_that_can_float

CHECKOUT = Path(__file__).resolve().parents[2]


def run_scenario(scenario, *arguments, screen=True, microphone=True, timeout_s=240):
    """What `scenario(*arguments)` returns. The test is skipped where the tools are missing.

    `screen` may be a context manager's function, which is given the environment and yields changes to it.
    """
    screen = _x11 if screen is True else screen
    for tool in ["Xvfb", "openbox"] * (screen is _x11) + ["pulseaudio", "paplay"] * microphone:
        if not shutil.which(tool):
            pytest.skip(f"needs {tool}")
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        environment = _private_environment(folder)
        if screen:
            environment |= stack.enter_context(screen(environment))
        call = [inspect.getfile(scenario), scenario.__name__, json.dumps(arguments), folder / "result"]
        command = [sys.executable, "-m", "tests.support.scenario", *call, str(timeout_s)]
        if microphone:
            command = [CHECKOUT / "tests" / "virtual-mic", "run", *command]
        log = stack.enter_context((folder / "log").open("w"))
        with running(command, env=environment, cwd=CHECKOUT, stdout=log, stderr=log) as process:
            status = process.wait(timeout_s + 20)
        output = (folder / "log").read_text(errors="replace")
        # An exception in a Qt slot is only printed.
        if status or "Traceback (most recent call last)" in output:
            pytest.fail(f"{scenario.__name__} ended with status {status}:\n{output}", pytrace=False)
        print(output, end="")
        return json.loads((folder / "result").read_text())


def wait_until(condition, timeout_s=30, every_s=0.01):
    """Let Qt work until the condition holds, and return its value."""
    deadline = time.monotonic() + timeout_s
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"still false after {timeout_s} s")
        wait(every_s)
    return value


def wait(duration_s):
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * duration_s), loop.quit)
    loop.exec()


def run_tool(*command, given=b""):
    """A program's output. Qt works meanwhile, since the program may be asking it for the clipboard."""
    with tempfile.TemporaryFile() as source, tempfile.TemporaryFile() as output:
        source.write(given)
        source.seek(0)
        process = subprocess.Popen([str(part) for part in command], stdin=source, stdout=output)
        wait_until(lambda: process.poll() is not None, 120, every_s=0.05)
        assert process.returncode == 0, command
        output.seek(0)
        return output.read()


def speak(sound):
    """Say a Sound into the microphone, and return when it is over."""
    with tempfile.TemporaryDirectory() as folder:
        soundfile.write(Path(folder, "spoken.wav"), sound.samples, sound.rate)
        run_tool("virtual-mic", "play", Path(folder, "spoken.wav"))


def unplug():
    run_tool("virtual-mic", "unplug")


def plug():
    run_tool("virtual-mic", "plug")


def _private_environment(folder):
    """Nothing in it leads to the desktop of whoever runs the tests."""
    shared = ("DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "XDG_CURRENT_DESKTOP", "SESSION_MANAGER")
    return {name: value for name, value in os.environ.items() if name not in shared} | {
        "QT_QPA_PLATFORM": "offscreen",
        "DBUS_SESSION_BUS_ADDRESS": "disabled:",
        "XDG_RUNTIME_DIR": str(folder),
        "XDG_CONFIG_HOME": str(folder / "config"),
    }


@contextmanager
def _x11(environment):
    server = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset"]
    quiet = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with running(server, **quiet) as xvfb:
        display = f":{int(xvfb.stdout.readline())}"
        manager = ["openbox", "--sm-disable", "--startup", "echo ready"]
        with running(manager, env=environment | {"DISPLAY": display}, **quiet) as openbox:
            next(line for line in openbox.stdout if line == "ready\n")
            yield {"DISPLAY": display, "QT_QPA_PLATFORM": "xcb"}


@contextmanager
def running(command, **options):
    """A process that ends with the block, and takes along whatever it started."""
    with subprocess.Popen(command, start_new_session=True, stdin=subprocess.DEVNULL, **options) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGTERM)


if __name__ == "__main__":
    file, name, arguments, result, timeout_s = sys.argv[1:]
    faulthandler.enable()
    faulthandler.dump_traceback_later(float(timeout_s), exit=True)
    application = application_that_can_float()
    application.setQuitOnLastWindowClosed(False)
    spec = importlib.util.spec_from_file_location("scenarios", file)
    module = sys.modules["scenarios"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    Path(result).write_text(json.dumps(getattr(module, name)(*json.loads(arguments))))
