import sys

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication, QFileDialog

from studyapp.store import backups
from studyapp.store.database import DamagedError
from studyapp.study.practice import Pick, Plan
from studyapp.ui import menus, recovery
from studyapp.ui.faults import LOG_FILE, FaultHandler
from tests.support.driver import click, press, type_text, wait_until

PLAN = Plan("Practice", "ea2l", (Pick("high-average-pay-limited", 3),))


@pytest.fixture
def practicing(start, monkeypatch):
    def begin():
        window = start("ea2l")
        monkeypatch.setattr(sys, "excepthook", FaultHandler(window))
        window.open("practice", PLAN)
        return window, window.screens["practice"].session

    return begin


@pytest.mark.qt_no_exception_capture
def test_a_failed_save_is_reported_at_once_and_the_answer_stays(practicing):
    window, session = practicing()
    window.context.store.database.rows("PRAGMA query_only = ON")
    type_text(window, session.view.variant.value_text)
    assert "read-only" in window.notice.text.text() and window.notice.isVisible()
    click(session.check)
    assert (
        session.view.entry.text() == session.view.variant.value_text and not session.view.is_marked
    )
    window.context.store.database.rows("PRAGMA query_only = OFF")
    click(session.check)
    assert session.view.verdict.text() == "✓ Correct"


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_shows_a_dialog_and_the_session_survives(practicing, monkeypatch):
    window, session = practicing()
    monkeypatch.setattr(session.practice, "give_up", lambda: 1 / 0)
    click(session.give_up)
    assert sys.excepthook.dialog.isVisible()
    assert "ZeroDivisionError" in (window.context.store.folder / LOG_FILE).read_text()
    sys.excepthook.dialog.accept()
    session.view.setFocus()
    press(window, "c")
    press(window, Qt.Key.Key_Return)
    assert session.view.is_marked


def test_back_up_and_restore_from_the_menu(program, tmp_path, monkeypatch):
    running, export = program(), (str(tmp_path / "mine.sqlite3"), "")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: export)
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: export)
    monkeypatch.setattr(menus, "confirm", lambda *_: True)
    running.window.context.choose_exam("db")
    running.window.menus.actions["Back up my data…"].trigger()
    running.window.context.choose_exam("ea2f")
    running.window.menus.actions["Restore from a backup…"].trigger()
    QApplication.processEvents()
    assert running.window.isVisible() and running.window.context.exam == "db"


def test_a_damaged_file_is_kept_aside_and_the_last_backup_offered(
    program, data_folder, monkeypatch
):
    running = program()
    running.window.context.choose_exam("db")
    database = running.window.context.store.database.path
    running.back_up()
    wait_until(lambda: backups.last_good(database))
    running.close()
    database.write_bytes(b"not a database")
    monkeypatch.setattr(recovery, "confirm", lambda *_: False)
    with pytest.raises(DamagedError, match="left as it is"):
        program()
    offers = []
    monkeypatch.setattr(recovery, "confirm", lambda *offer: offers.append(offer) or True)
    assert program().window.context.exam == "db" and offers[0][-1] == "Restore the backup"
    assert [path.read_bytes() for path in data_folder.glob("damaged-*")] == [b"not a database"]


def test_declining_to_recover_damage_found_while_running_quits_cleanly(program, monkeypatch):
    running, exits = program(), []
    database = running.window.context.store.database.path

    def find_damage(*_):
        raise DamagedError("damaged")

    def decline(*_):
        database.write_bytes(b"not a database")
        return False

    monkeypatch.setattr(backups, "rotate", find_damage)
    monkeypatch.setattr(recovery, "confirm", decline)
    monkeypatch.setattr(QApplication, "exit", exits.append)
    running.back_up()
    wait_until(lambda: exits)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    running.close()
    assert exits == [2] and database.read_bytes() == b"not a database"
