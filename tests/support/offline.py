"""Running a program with no network, and seeing what it and its libraries try to reach or write."""

import os
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]

_UNSHARE = ("unshare", "--net", "--mount", "--map-root-user")
# The empty /run hides the system's services, through which a name could still be looked up.
_NAMESPACE = (
    *_UNSHARE,
    *("sh", "-c", 'mount -t tmpfs none /run && ip link set lo up && exec "$@"', "-"),
)
_SENDING = "connect|sendto|sendmsg|sendmmsg"
_OPENING = "open|openat|openat2"
_CHANGING = "creat|truncate|(mkdir|mknod|rename|link|symlink|unlink)(at2?)?|rmdir"
_PATH = re.compile(r'(?:<([^<>]*)>, )?"([^"]*)"')  # after the folder that it is relative to, if any
_NO_FILES = (Path("/dev"), Path("/proc"))


@dataclass(frozen=True)
class Trace:
    addresses: set[str]  # "host:port"
    written: set[Path]

    def written_outside(self, *folders):
        """The parents of a folder have to be made on the way to it."""
        return sorted(
            path
            for path in self.written
            if not any(path.is_relative_to(each) or each.is_relative_to(path) for each in folders)
        )


def run_offline(folder, *arguments, **environment):
    """Trace Python with these arguments. It gets `folder`'s `user` as its home, and `tmp` and `work`."""
    if sys.platform != "linux" or subprocess.run([*_UNSHARE, "true"], check=False).returncode:
        pytest.skip("this system allows no network namespace")
    user, temporary, work = (folder / name for name in ("user", "tmp", "work"))
    for each in (user, temporary, work):
        each.mkdir(exist_ok=True)
    # Nothing else is inherited: libraries keep quiet where they see CI, and Difon must set their switches.
    environment |= {
        **{
            "PATH": f"{os.environ['PATH']}:/sbin",
            "PYTHONPATH": f"{os.environ.get('PYTHONPATH', CHECKOUT)}:{CHECKOUT}",
        },
        **{"HOME": user, "TMPDIR": temporary, "PYTHONDONTWRITEBYTECODE": "1", "LC_ALL": "C.UTF-8"},
    }
    strace = ("strace", "--follow-forks", "--seccomp-bpf", "--decode-fds=path", "--output", folder / "trace")
    calls = f"--trace=/^({_SENDING}|{_OPENING}|{_CHANGING})$"
    command = [*_NAMESPACE, *strace, calls, sys.executable, *arguments]
    ran = subprocess.run(command, env=environment, cwd=work, input="", capture_output=True, text=True)
    assert (ran.returncode, "Traceback" in ran.stderr) == (0, False), ran.stderr
    return _read_trace(folder / "trace", work)


def _read_trace(log, work):
    addresses, written = set(), set()
    for call, details in re.findall(r"^\d+ +(\w+)\((.*)", log.read_text(encoding="ascii"), re.MULTILINE):
        if re.fullmatch(_SENDING, call):
            found = re.findall(r'sin6?_port=htons\((\d+)\)[^"]*"([^"]*)"', details)
            addresses |= {f"{host}:{port}" for port, host in found}
        elif re.fullmatch(_CHANGING, call) or re.search("O_WRONLY|O_RDWR|O_CREAT", details):
            paths = [work / _unescaped(base) / _unescaped(name) for base, name in _PATH.findall(details)]
            written |= {Path(os.path.normpath(path)) for path in (paths[-1:] if "link" in call else paths)}
    return Trace(addresses, {path for path in written if not any(map(path.is_relative_to, _NO_FILES))})


def _unescaped(text):
    return os.fsdecode(text.encode().decode("unicode_escape").encode("latin-1"))
