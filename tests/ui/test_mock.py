import pytest
from PySide6.QtCore import Qt

from studyapp.study.mock import record_paper
from tests.support.driver import click, go_to, press, type_text, wait_until
from tests.support.variants import paper

ENTER = Qt.Key.Key_Return


def begin(window, *, size="full", strict=False):
    screen = go_to(window, "mock")
    click(screen.setup.sizes[size])
    click(screen.setup.strict if strict else screen.setup.pausable)
    click(screen.setup.start)
    wait_until(lambda: screen.exam_screen is not None)
    return screen.exam_screen


def short_exam(window, clock, *, strict):
    record_paper(window.context.store, clock, paper(minutes=12), strict=strict)
    screen = go_to(window, "mock")
    if not strict:
        click(screen.resume)
    return screen.exam_screen


def test_sit_both_whole_papers_quit_reopen_and_review_them(start, clock):
    window, sat = start("ea2l"), {}
    for exam, name, points in (("ea2l", "EA-2L", 100), ("ea2f", "EA-2F", 160)):
        window.sidebar.exam.setCurrentText(name)
        exam_screen = begin(window, strict=exam == "ea2f")
        first, lost = exam_screen.view.variant.question, exam_screen.view.variant.points
        press(window, ENTER)
        while exam_screen.view.isVisible():
            clock.advance(seconds=25)
            press(window, exam_screen.view.variant.answer.lower())
            assert not exam_screen.view.solution.isVisible() and not window.sidebar.isVisible()
            press(window, ENTER)
        assert exam_screen.submit_page.list.count() == 1
        click(exam_screen.submit_page.submit)
        sat[name] = (first, f"{points - lost} of {points}")
        assert window.screens["review"].report.score.text().startswith(sat[name][1])
    review = go_to(start(), "review")
    review.tabs.setCurrentIndex(1)
    for name, (first, score) in sat.items():
        review.sitting.setCurrentIndex(review.sitting.findText(name, Qt.MatchFlag.MatchStartsWith))
        assert review.report.score.text().startswith(score)
        assert "against the 1.5" in review.report.pace.text()
        review.report.setCurrentIndex(1)
        view = review.report.solutions.view
        assert view.variant.question == first and view.solution.isVisible()


def test_answers_flags_strikes_position_and_clock_come_back(start, clock):
    window = start("ea2l")
    exam_screen = short_exam(window, clock, strict=False)
    press(window, "b")
    press(window, "m")
    click(exam_screen.navigator.keys[2])
    click(exam_screen.view.choices.rows["A"].strike)
    type_text(window, "93,5")
    clock.advance(seconds=20)
    exam_screen.timer.timeout.emit()
    clock.advance(hours=5)
    screen = start().screens["mock"]
    click(screen.resume)
    exam_screen = screen.exam_screen
    assert (exam_screen.countdown.text(), exam_screen.view.entry.text()) == ("11:40 left", "93,5")
    assert exam_screen.position.text().endswith("question 3 of 3")
    assert exam_screen.view.choices.rows["A"].text.font().strikeOut()
    assert exam_screen.navigator.keys[0].accessibleName() == "Question 1, answered B, flagged"


def test_the_clock_warns_and_then_marks_what_is_being_typed(start, clock):
    window = start("ea2l")
    exam_screen = short_exam(window, clock, strict=True)
    assert not exam_screen.pause.isVisible()
    clock.advance(minutes=2)
    exam_screen.timer.timeout.emit()
    assert window.notice.text.text() == "10 minutes left."
    type_text(window, "93,500")
    clock.advance(minutes=10)
    exam_screen.timer.timeout.emit()
    assert "Time is up" in window.notice.text.text() and window.sidebar.isVisible()
    assert window.screens["review"].report.score.text().startswith("3 of 9")


def test_nothing_else_opens_while_the_clock_runs(start, clock):
    window = start("ea2l")
    exam_screen = short_exam(window, clock, strict=False)
    press(window, "6", Qt.KeyboardModifier.ControlModifier)
    assert window.current == "mock"
    press(window, "c")
    click(exam_screen.pause)
    assert not exam_screen.isVisible()
    assert go_to(window, "review").history.attempts == []


@pytest.mark.parametrize(("exam", "size", "questions"), [("db", "full", 65), ("db", "quarter", 16)])
def test_the_db_paper_has_its_length(start, exam, size, questions):
    assert len(begin(start(exam), size=size).navigator.keys) == questions
