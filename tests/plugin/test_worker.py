import threading

from qgis.PyQt.QtCore import QCoreApplication

from hypercube_planner.plugin.background import Worker


def test_a_reply_that_is_already_on_its_way_never_follows_a_newer_request():
    worker, taken, sent, finished = Worker(dict), [], threading.Event(), threading.Event()

    def job(reply, done):
        return lambda state, send, check: (send((reply, threading.current_thread())), done.set())

    worker.ask("topic", job("old", sent), taken.append, taken.append)
    assert sent.wait(60)
    worker.ask("topic", job("new", finished), taken.append, taken.append)
    assert finished.wait(60)
    QCoreApplication.processEvents()
    worker.stop()
    ((reply, thread),) = taken
    assert reply == "new"
    assert thread is not threading.main_thread()
    assert not thread.is_alive()
