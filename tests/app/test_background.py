import threading

import shiboken6
from PySide6.QtCore import QObject

from difon.app.background import Lane, run_in_background, wait_for_background


def test_work_runs_elsewhere_in_order_and_reports_here(qapp):
    reports = []
    for number in range(20):
        run_in_background(
            lambda number=number: (number, threading.current_thread() is threading.main_thread()),
            lambda result: reports.append((*result, threading.current_thread() is threading.main_thread())),
        )
    wait_for_background()
    qapp.processEvents()
    assert reports == [(number, False, True) for number in range(20)]


def test_recognition_does_not_wait_for_training(qtbot):
    training, heard = threading.Event(), []
    run_in_background(lambda: training.wait(30))
    run_in_background(lambda: "word", heard.append, lane=Lane.RECOGNIZE)
    qtbot.waitUntil(lambda: heard == ["word"])
    training.set()


def test_a_destroyed_owner_is_told_nothing_but_its_work_is_done(qapp):
    owner, done, told = QObject(), [], []
    run_in_background(lambda: done.append(1), told.append, owner=owner)
    shiboken6.delete(owner)
    wait_for_background()
    qapp.processEvents()
    assert (done, told) == ([1], [])


def test_no_error_passes_in_silence(qtbot, qapp):
    handled = []
    with qtbot.captureExceptions() as unhandled:
        run_in_background(lambda: 1 / 0, on_error=handled.append)
        run_in_background(lambda: {}["key"])
        wait_for_background()
        qapp.processEvents()
    assert [type(error) for error in handled] == [ZeroDivisionError]
    assert [kind for kind, *_ in unhandled] == [KeyError]
