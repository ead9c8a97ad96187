import threading
from contextvars import copy_context

import pytest

from difon.core.support.cancellation import CancelledError, Interrupt, interruptible, meanwhile, stop_signal

PATIENCE_S = 60


def native_call(started, broken_off):
    """Like ONNX Runtime's, it ends only when told to, and then with an error of its own."""
    with interruptible(broken_off.set):
        started.set()
        assert broken_off.wait(PATIENCE_S)
        raise RuntimeError("terminated")


def test_work_on_the_side_gives_its_result_or_its_error():
    with meanwhile(threading.get_ident) as result:
        assert result() != threading.get_ident()
    with meanwhile(lambda: 1 / 0) as result, pytest.raises(ZeroDivisionError):
        result()


def test_work_that_is_not_waited_for_is_broken_off():
    started, broken_off = threading.Event(), threading.Event()
    with meanwhile(lambda: native_call(started, broken_off)) as result:
        assert started.wait(PATIENCE_S)
    with pytest.raises(CancelledError):
        result()


@pytest.mark.parametrize("stop", [threading.Event(), Interrupt()])
def test_stopping_the_one_who_waits_stops_the_work(stop):
    started, broken_off = threading.Event(), threading.Event()

    def wait_for_it():
        stop_signal.set(stop)
        with meanwhile(lambda: native_call(started, broken_off)) as result:
            assert started.wait(PATIENCE_S)
            stop.set()
            result()

    with pytest.raises(CancelledError):
        copy_context().run(wait_for_it)
    assert broken_off.is_set()
