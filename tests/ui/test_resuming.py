"""Work in progress is never replaced unasked, and comes back as it was left."""

import pytest
from PySide6.QtCore import Qt

from studyapp.store.store import Filter
from studyapp.study.mock import record_paper
from studyapp.study.practice import Pick, Plan
from studyapp.ui.widgets.drills import drill_mistake, drill_topic
from tests.support.driver import click, go_to, press, type_text, wait_until
from tests.support.variants import LIABILITY, paper

PAY = "high-average-pay-limited"
ENTER = Qt.Key.Key_Return


def at_second_question(window, exam="ea2l", typed="351,6"):
    window.open("practice", Plan("Mine", exam, tuple(Pick(PAY, seed) for seed in range(3))))
    session = window.screens["practice"].session
    click(session.give_up)
    click(session.next)
    type_text(window, typed)
    return session


WAYS_IN = {
    "today": lambda window: click(go_to(window, "today").start),
    "topic on progress": lambda window: click(
        go_to(window, "progress").mastery.topics["top-heavy"]
    ),
    "topic": lambda window: drill_topic(window.context, "top-heavy"),
    "mistake": lambda window: drill_mistake(window.context, "skipped-pay-limit"),
    "retry": lambda window: click(go_to(window, "review").history.retry),
    "retry those missed": lambda window: click(go_to(window, "review").history.retry_listed),
}


@pytest.mark.parametrize("way_in", WAYS_IN)
def test_every_way_in_offers_to_resume_first(start, way_in):
    window = start("ea2l")
    session = at_second_question(window)
    question, offer = session.view.variant.question, window.screens["practice"].offer
    WAYS_IN[way_in](window)
    wait_until(offer.isVisible, seconds=20)
    assert offer.place.text() == "Mine: question 2 of 3"
    press(window, ENTER)
    assert session.isVisible()
    assert (session.view.variant.question, session.view.entry.text()) == (question, "351,6")


def test_a_session_ends_when_the_learner_says_so_and_keeps_its_answers(start):
    window = start("ea2l")
    session = at_second_question(window)
    drill_topic(window.context, "top-heavy")
    click(window.screens["practice"].offer.replace)
    assert session.position.text() == "Top-heavy plans: question 1 of 10"
    assert len(window.context.store.history(Filter())) == 1


def test_today_offers_the_chosen_exams_session_first(start):
    window = start("ea2l")
    at_second_question(window)
    today = go_to(window, "today")
    assert today.resume.hasFocus() and today.unfinished.text() == "Mine: question 2 of 3"
    window.sidebar.exam.setCurrentText("EA-2F")
    assert not today.resume.isVisible()
    assert start().current == "today"


def test_each_exam_keeps_its_own_session_and_its_time(start, clock):
    window = start("ea2l")
    at_second_question(window, "ea2l", "111")
    clock.advance(seconds=40)
    at_second_question(window, "ea2f", "222")
    assert window.sidebar.exam.currentText() == "EA-2F"
    clock.advance(seconds=500)
    window = start()
    session = window.screens["practice"].session
    assert session.view.entry.text() == "222"
    click(session.end)
    window.sidebar.exam.setCurrentText("EA-2L")
    assert (session.view.entry.text(), session.practice.attempt.seconds) == ("111", 40)


def test_a_session_saved_for_no_exam_in_particular_resumes_under_its_own(start, store):
    attempt = store.add_attempt(LIABILITY, exam="ea2l", heading="Withdrawal")
    store.change_attempt(attempt, typed="93,5")
    picks = [{"item_id": item_id, "seed": 1} for item_id in ("liability", PAY)]
    plan = {"title": "Old", "exam": "ea2l", "picks": picks, "hide_ranges": True, "guided": False}
    store.set_setting("practice", {"plan": plan, "attempts": [attempt.id], "position": 0})
    store.set_setting("exam", "ea2f")
    window = start()
    assert not window.screens["today"].resume.isVisible()
    click(window.screens["today"].start)
    session = window.screens["practice"].session
    window.sidebar.exam.setCurrentText("EA-2L")
    assert (session.view.variant, session.view.entry.text()) == (LIABILITY, "93,5")
    assert not session.view.choices.isVisible()
    click(session.give_up)
    click(session.next)
    session = start().screens["practice"].session
    assert session.position.text() == "Old: question 2 of 2"
    click(session.end)
    assert start().current == "today"


def open_calculator(window, tools):
    press(window, "k", Qt.KeyboardModifier.ControlModifier)
    return tools.calculator


def in_practice(window):
    if window.current != "practice":
        at_second_question(window)
    return open_calculator(window, window.screens["practice"].session.tools)


def in_a_mock(window):
    store = window.context.store
    if not store.open_sitting():
        record_paper(store, window.context.clock, paper())
        window.open("mock")
    click(window.screens["mock"].resume)
    return open_calculator(window, window.screens["mock"].exam_screen.tools)


@pytest.mark.parametrize("reach", [in_practice, in_a_mock])
def test_the_calculator_comes_back_with_its_tape_memory_and_line(start, reach):
    window = start("ea2l")
    calculator = reach(window)
    type_text(window, "1/3")
    click(calculator.keys["M+"])
    type_text(window, "ans*3+")
    window = start()
    calculator = reach(window)
    type_text(window, "m*6")
    press(window, ENTER)
    tape = [calculator.tape.item(n).text() for n in range(calculator.tape.count())]
    assert tape == ["1/3\n= 0.3333333333", "ans*3+m*6\n= 3"]


def test_a_new_session_has_a_clean_tape(start):
    window = start("ea2l")
    calculator = in_practice(window)
    type_text(window, "1/3")
    press(window, ENTER)
    assert calculator.tape.count() == 1
    click(window.screens["practice"].session.end)
    drill_topic(window.context, "top-heavy")
    assert calculator.tape.count() == 0
