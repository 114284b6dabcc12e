from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from studyapp.study.coach.goal import suspended
from tests.support.driver import click, click_text, go_to, press, wait_until
from tests.support.history import study


def set_date(today, text):
    today.goal.date.selectAll()
    QTest.keyClicks(today.goal.date, text)
    QTest.keyClick(today.goal.date, Qt.Key.Key_Return)


def test_with_no_history_it_says_so(start):
    window = start("ea2l")
    readiness = window.screens["today"].readiness
    assert "Too little history" in readiness.words.text() and not readiness.score.isVisible()
    progress = go_to(window, "progress")
    assert not progress.scores.points and progress.days.text().startswith("0 days")


def test_the_date_counts_down_calls_for_a_mock_and_is_asked_for_again(start, clock):
    window = start("ea2l")
    today = window.screens["today"]
    set_date(today, "31/3/2026")
    assert "not a date" in today.goal.message.text()
    set_date(today, "5/5/2026")
    assert today.countdown.text() == "92 days to EA-2L." and not today.mock.isVisible()
    clock.advance(days=70)
    assert go_to(window, "today").mock.isVisible()
    clock.advance(days=30)
    today = start().screens["today"]
    assert "next sitting" in today.goal.message.text() and today.start.isEnabled()


def test_the_days_minutes_get_used_up(start, clock):
    window = start("ea2l")
    today = window.screens["today"]
    today.goal.minutes.setValue(15)
    click(today.start)
    session = window.screens["practice"].session
    clock.advance(minutes=12)
    click(session.give_up)
    assert go_to(window, "today").headline.text() == "Done for today: 12 minutes"


def test_guessing_and_suspending(start):
    window = start("ea2l")
    click(window.screens["today"].start)
    session = window.screens["practice"].session
    press(window, session.view.variant.answer.lower())
    press(window, Qt.Key.Key_Return)
    click(session.guessing)
    assert session.practice.attempt.guessed
    [suspend] = [a for a in session.view.actions_row.menu.actions() if "Suspend" in a.text()]
    suspend.trigger()
    assert suspended(window.context.store) == {session.view.variant.id}
    click_text(go_to(window, "progress"), "Bring back")
    assert not suspended(window.context.store)


def test_months_of_history_give_an_estimate_charts_and_drills(start, clock, bank):
    window = start("ea2l")
    study(window.context.store, clock, bank, days=70)
    today = go_to(window, "today")
    wait_until(today.readiness.score.isVisible)
    assert "80% chance" in today.readiness.words.text() and len(today.readiness.drills) == 3
    progress = go_to(window, "progress")
    wait_until(lambda: progress.mastery.mastery["top-heavy"][1].text().endswith("%"))
    assert (len(progress.scores.points), len(progress.pace.points)) == (3, 10)
    assert progress.days.text().startswith("60 days") and not progress.grab().isNull()
    click(progress.mastery.topics["top-heavy"])
    session = window.screens["practice"].session
    assert session.view.variant.topic == "top-heavy"
    trap_id, drill = next(iter(go_to(window, "progress").mistakes.drills.items()))
    click(drill)
    wait_until(lambda: window.current == "practice")
    click(window.screens["practice"].offer.replace)
    assert trap_id in [trap.id for trap in session.view.variant.traps]
