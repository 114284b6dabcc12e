"""Starting, and carrying on, with a data file that is missing, out of date or damaged."""

import shutil

import pytest
from PySide6.QtWidgets import QApplication

from studyapp.store import backups
from studyapp.store.database import DamagedError
from studyapp.store.store import Store
from studyapp.ui import recovery
from tests.support.driver import click, go_to, wait_until
from tests.support.stored import (
    PAGE,
    copy_first_release,
    graded,
    graded_in_backups,
    overwrite,
    run_sql,
    sit_a_mock,
)


@pytest.fixture
def offers(monkeypatch):
    """The words of each offer. It is accepted unless `accept` is turned off."""

    class Offers(list):
        accept = True

    made = Offers()
    monkeypatch.setattr(
        recovery, "confirm", lambda _, *words: made.append(" ".join(words)) or made.accept
    )
    return made


@pytest.fixture(params=["deleted", "emptied", "older copy"])
def lost(request, data_folder, clock, tmp_path):
    """A database that has lost work since a backup of its five answers."""
    older = shutil.copy(sit_a_mock(data_folder, clock, 2), tmp_path / "older")
    database = sit_a_mock(data_folder, clock, 3)
    backups.rotate(database, clock.now())
    database.unlink()
    if request.param == "emptied":
        Store(data_folder).close()
    elif request.param == "older copy":
        shutil.copy(older, database)
    return database


def test_a_backup_with_lost_work_is_offered(lost, program, offers):
    store = program().window.context.store
    assert len(store.finished_sittings()) == 2
    assert len(offers) == 1 and "holds 5 answers" in offers[0]


def test_an_offer_that_is_declined_is_not_repeated_and_its_backup_stays(lost, offers, clock):
    offers.accept = False
    for _ in range(backups.KEPT + 2):
        recovery.open_store(lost.parent, clock).close()
        backups.rotate(lost, clock.now())
        clock.advance(days=1)
    assert len(offers) == 1 and graded(lost) < 5 and graded_in_backups(lost.parent)[-1] == 5


def test_an_older_backup_restored_on_purpose_is_not_questioned(
    data_folder, clock, tmp_path, offers
):
    older = shutil.copy(sit_a_mock(data_folder, clock, 2), tmp_path / "older")
    backups.rotate(database := sit_a_mock(data_folder, clock, 3), clock.now())
    backups.restore(older, database, clock.now())
    recovery.open_store(data_folder, clock).close()
    assert offers == [] and graded(database) == 2


def test_a_zeroed_byte_in_a_setting_costs_only_that_setting(program, data_folder, offers):
    database = copy_first_release(data_folder)
    overwrite(database, database.read_bytes().index(b'"dark"') + 2, b"\0")
    window = program().window
    wait_until(window.notice.isVisible, 5)
    assert "Your saved theme could not be read" in window.notice.text.text()
    assert (window.context.theme.mode, window.context.theme.zoom, offers) == ("system", 1.15, [])


def test_a_draft_that_does_not_suit_its_form_is_set_aside(start):
    window = start("ea2l")
    rule, entries = "discounted_contributions", {"facts": {"contributions": "text"}}
    draft = {"rule": rule, "law_year": 2026, "entries": entries}
    window.context.store.set_setting(f"solver.{rule}", draft)
    go_to(window, "solver").open_rule(rule)
    wait_until(window.notice.isVisible, 5)
    assert "problem in the solver could not be read" in window.notice.text.text()


@pytest.mark.parametrize(
    ("with_backup", "action", "questions"),
    [(True, "Restore the backup", 15), (False, "Keep the rest", 14)],
)
def test_a_mock_with_a_damaged_answer_is_recovered_at_the_start(
    program, data_folder, offers, with_backup, action, questions
):
    database = copy_first_release(data_folder, with_backup=with_backup)
    run_sql(database, "UPDATE attempts SET seconds = 'x' WHERE flagged")
    screen = program().window.screens["mock"]
    click(screen.resume)
    assert len(offers) == 1 and offers[0].endswith(action)
    assert len(screen.exam_screen.mock.attempts) == questions
    assert len(list(data_folder.glob("damaged-*.sqlite3"))) == 1


def test_a_damaged_question_comes_from_the_backup_and_later_answers_stay(
    data_folder, clock, offers
):
    backups.rotate(sit_a_mock(data_folder, clock, 2), clock.now())
    database = sit_a_mock(data_folder, clock, 3)
    run_sql(database, "UPDATE seen SET variant = x'00' WHERE attempt_id = 1")
    recovery.recover(data_folder, clock)
    backups.check(database)
    assert graded(database) == 5 and "with 5 answers" in offers[0]


@pytest.mark.qt_no_exception_capture
def test_damage_met_on_a_screen_leads_to_the_offer_at_once(program, data_folder, offers):
    database = copy_first_release(data_folder)
    run_sql(database, "UPDATE seen SET variant = x'00' WHERE attempt_id = 1")
    running = program()
    running._backup_timer.stop()
    running.window.menus.actions["Review"].trigger()
    wait_until(lambda: offers, 10)
    QApplication.processEvents()
    history = go_to(running.window, "review").history
    assert "average" in history.view.variant.question


@pytest.mark.parametrize("filling", [b"\0" * PAGE, b"\xa5" * 300], ids=["zeroed", "scribbled"])
def test_whichever_page_is_damaged_the_answers_come_back(tmp_path, clock, offers, filling):
    whole = copy_first_release(tmp_path / "whole")
    everything = """SELECT * FROM attempts JOIN seen ON attempt_id = id
        WHERE choice NOTNULL OR marked_at NOTNULL"""
    for end in range(PAGE, whole.stat().st_size + 1, PAGE):
        folder = tmp_path / str(end)
        overwrite(database := copy_first_release(folder), end - len(filling), filling)
        store = recovery.open_store(folder, clock)
        try:
            store.check_settings()
            backups.rotate(database, clock.now())
        except DamagedError:
            store.close()
            recovery.recover(folder, clock)
        store.close()
        for path in (database, backups.last_good(database)):
            backups.check(path)
            assert run_sql(path, everything) == run_sql(whole, everything), end // PAGE
