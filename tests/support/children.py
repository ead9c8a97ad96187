"""Work done in a forked copy of the test's process, which starts warm and can be killed or confined."""

import ctypes
import gc
import os
import signal
import sys
import traceback

import pytest

needs_fork = pytest.mark.skipif(sys.platform != "linux", reason="forks, and confines the child as Linux can")


class Child:
    """Runs `work(tell)`. Each `tell(text)` is a line for the parent, even if the child then dies."""

    def __init__(self, work):
        reading, writing = os.pipe()
        self._pid = os.fork()
        if self._pid == 0:
            status = 1
            try:
                gc.disable()  # windows that earlier tests left are not this process's to destroy
                signal.signal(signal.SIGALRM, signal.SIG_DFL)
                signal.alarm(240)
                work(lambda text: os.write(writing, f"{text}\n".encode()))
                status = 0
            except BaseException:
                os.write(writing, traceback.format_exc().encode())
            finally:
                os._exit(status)
        os.close(writing)
        self._pipe = os.fdopen(reading, encoding="utf-8")

    def next_line(self):
        return self._pipe.readline().removesuffix("\n")

    def kill(self):
        """The lines told before a `kill -9`."""
        os.kill(self._pid, signal.SIGKILL)
        return self.finish(allowed=(0, -signal.SIGKILL))

    def finish(self, allowed=(0,)):
        with self._pipe:
            told = self._pipe.read()
        assert os.waitstatus_to_exitcode(os.waitpid(self._pid, 0)[1]) in allowed, told
        return told.splitlines()


def obey_permissions():
    """Give up root's power to ignore the permissions of files. Call it in a child."""
    version_3, no_capabilities = 0x20080522, (ctypes.c_uint32 * 6)()
    assert ctypes.CDLL(None).capset((ctypes.c_uint32 * 2)(version_3, 0), no_capabilities) == 0


def limit(name, amount):
    """Lower one of `resource`'s limits, such as "FSIZE". Call it in a child."""
    import resource

    which = getattr(resource, f"RLIMIT_{name}")
    resource.setrlimit(which, (amount, resource.getrlimit(which)[1]))
