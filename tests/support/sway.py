"""A private Wayland session under headless sway, as a `screen` for `run_scenario`."""

import json
import os
import shutil
import subprocess
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from tests.support.scenario import run_tool, running

needs_sway = pytest.mark.skipif(
    not all(map(shutil.which, ("sway", "Xwayland", "xhost", "wtype", "wl-copy", "foot"))),
    reason="needs sway, xwayland, x11-xserver-utils, wtype, wl-clipboard and foot",
)

_NOBODY = 65534
_X_SOCKETS = Path("/tmp/.X11-unix")
_PATIENCE_S = 120

# XWayland lets in only the user who runs it, until it is told otherwise.
_GREETING = """
xhost +si:localuser:{user} && echo "$WAYLAND_DISPLAY $DISPLAY $SWAYSOCK" >names && mv names ready
"""
_CONFIGURATION = """
xwayland force
swaybg_command -
output * resolution 1280x720
# On a busy machine a key may stay down for long.
input * repeat_rate 0
exec sh greeting
"""


@contextmanager
def sway(environment, *, xwayland=True):
    import pwd

    with ExitStack() as stack:
        # Where any user can reach it. XWayland may still be writing its caches there as it ends.
        folder = Path(
            stack.enter_context(tempfile.TemporaryDirectory(dir="/tmp", ignore_cleanup_errors=True))
        )
        (folder / "config").write_text(_CONFIGURATION)
        (folder / "greeting").write_text(_GREETING.format(user=pwd.getpwuid(os.getuid()).pw_name))
        own = {
            **{"PATH": os.environ["PATH"], "HOME": str(folder), "XDG_RUNTIME_DIR": str(folder)},
            **{"WLR_BACKENDS": "headless", "WLR_RENDERER": "pixman", "WLR_LIBINPUT_NO_DEVICES": "1"},
        }
        log = stack.enter_context((folder / "log").open("w"))
        options = {"env": own, "cwd": folder, "stdout": log, "stderr": log, **_not_as_root(folder)}
        # It would refuse to start beside Nvidia's driver, which a headless one never uses.
        compositor = stack.enter_context(running(["sway", "--unsupported-gpu", "-c", "config"], **options))
        # It ends before the rest of its group, or it would start XWayland again and leave that behind.
        stack.callback(compositor.wait, _PATIENCE_S)
        stack.callback(compositor.terminate)
        _await(lambda: (folder / "ready").exists(), compositor, folder)
        socket, display, control = (folder / "ready").read_text().split()
        session = {"WAYLAND_DISPLAY": str(folder / socket), "SWAYSOCK": control, "QT_QPA_PLATFORM": ""}

        # A desk has a keyboard. Without one, programs would begin to listen only after wtype's first keys.
        stack.enter_context(running(["wtype", "-s", str(3600 * 1000)], env=environment | session))
        inputs = ["swaymsg", "--socket", control, "--raw", "--type", "get_inputs"]
        _await(lambda: json.loads(subprocess.check_output(inputs)), compositor, folder)
        yield session | ({"DISPLAY": display} if xwayland else {})


def focused_process():
    """Whose window has the keyboard. For use inside a scenario."""
    nodes = [json.loads(run_tool("swaymsg", "--raw", "--type", "get_tree"))]
    for node in nodes:
        if node["focused"]:
            return node.get("pid")
        nodes += node["nodes"] + node["floating_nodes"]
    return None


def _not_as_root(folder):
    """Sway refuses to run as root, so then it runs as nobody, in a folder that it owns."""
    if os.getuid():
        return {}
    for path in (folder, *folder.iterdir()):
        os.chown(path, _NOBODY, _NOBODY)
    _X_SOCKETS.mkdir(exist_ok=True)  # as a system does at boot; other X servers want it to be root's
    _X_SOCKETS.chmod(0o1777)
    return {"user": _NOBODY, "group": _NOBODY, "extra_groups": []}


def _await(condition, compositor, folder):
    deadline = time.monotonic() + _PATIENCE_S
    while not condition():
        if compositor.poll() is not None or time.monotonic() > deadline:
            pytest.fail(f"sway did not start:\n{(folder / 'log').read_text(errors='replace')}")
        time.sleep(0.05)
