"""A data folder written by the first release opens whole."""

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from studyapp.store import backups
from studyapp.study.coach.goal import suspended
from studyapp.ui import recovery
from studyapp.ui.widgets.attempt_actions import AttemptActions
from tests.support.driver import click, click_text, go_to
from tests.support.stored import copy_first_release


@pytest.fixture
def window(program, data_folder, clock, monkeypatch):
    database = copy_first_release(data_folder)
    monkeypatch.setattr(recovery, "confirm", lambda *offer: pytest.fail(str(offer)))
    clock.advance(days=3)
    yield program().window
    backups.rotate(database, clock.now())
    assert not list(data_folder.glob("unreadable-*")) + list(data_folder.glob("backups/kept-*"))


def finish_the_mock(window):
    screen = window.screens["mock"]
    click(screen.resume)
    screen.exam_screen.submit_page.submitted.emit()


def test_the_mock_resumes(window):
    screen = window.screens[window.current]
    assert "35:25 left, and have answered 2 of 15" in screen.paused_status.text()
    click(screen.resume)
    exam = screen.exam_screen
    assert (exam.countdown.text(), exam.view.entry.text()) == ("35:25 left", "93,5")
    assert exam.position.text().endswith("question 8 of 15")
    assert "Smith was hired on 1/1/2008" in exam.view.variant.question
    struck = [
        letter for letter, row in exam.view.choices.rows.items() if row.strike.text() == "Restore"
    ]
    assert struck == ["A", "E"]
    for position, wanted in enumerate([("B", True), ("A", False), (None, False)]):
        exam.go_to(position)
        assert (exam.view.letter, exam.flag.isChecked()) == wanted
    exam.submit_page.submitted.emit()
    assert window.screens["review"].report.score.text().startswith("1 of 25")


def test_the_printed_paper_can_be_graded(window):
    finish_the_mock(window)
    setup = go_to(window, "mock").setup
    QApplication.processEvents()
    click_text(setup, "Type the letters…")
    QTest.keyClicks(setup.printed.dialog.letters, "BBABABADABBCBD")
    click(setup.printed.dialog.submit)
    assert window.screens["review"].report.score.text().startswith("25 of 25")


def test_the_guided_session_goes_on(window):
    session = go_to(window, "practice").session
    assert session.position.text() == "Practice: question 2 of 3"
    guide = session.guide.guide
    assert [(step.typed, step.correct) for step in guide.entered] == [("$126,500", True)]
    assert (guide.hints_here, session.guide.entry.text()) == (1, "12,3")
    click(session.end)
    assert go_to(window, "today") and go_to(window, "practice").setup.length.value() == 7


def test_the_bookmark_and_its_note_are_there(window):
    review = go_to(window, "review")
    click(review.bookmarked)
    actions = review.history.view.findChild(AttemptActions)
    assert review.history.list.count() == 1 and actions.bookmark.isChecked()
    assert actions.note.toPlainText() == "Cap each year’s pay first"


def test_the_goals_and_preferences_are_there(window):
    context, goal = window.context, go_to(window, "today").goal
    assert (goal.date.text(), goal.minutes.value(), goal.target.value()) == ("5/5/2026", 60, 70)
    window.sidebar.exam.setCurrentText("EA-2F")
    assert (goal.date.text(), goal.minutes.value(), goal.target.value()) == ("11/3/2026", 30, 60)
    assert (context.theme.mode, context.theme.zoom) == ("dark", 1.15)
    assert suspended(context.store) == {"withdrawal-presumptive-from-uvb"}


def test_the_solver_opens_on_its_draft(window):
    page = go_to(window, "solver").rule_page
    assert (page.draft.rule, page.law_year.value()) == ("discounted_contributions", 2025)
    facts = page.draft.entries["facts"]
    assert facts["effective_interest_rate"] == "6.125%"
    assert facts["contributions"][1] == {"date": "10/15/2026", "amount": "$130,000"}
