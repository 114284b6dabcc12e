import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from studyapp import __version__
from studyapp.store.store import Filter
from studyapp.study.practice import Pick, Plan
from tests.support.driver import click, go_to, press, type_text

PAY, AMENDED = "high-average-pay-limited", "average-pay-amended-period"
ENTER = Qt.Key.Key_Return


def practice(window, *ids, **options):
    window.open("practice", Plan("Practice", "ea2l", tuple(Pick(i, 4) for i in ids), **options))
    return window.screens["practice"].session


def test_a_first_start_is_two_clicks_from_a_question(start):
    window = start()
    click(window.screens["welcome"].buttons["ea2f"])
    click(window.screens["today"].start)
    view = window.screens["practice"].session.view
    assert view.isVisible() and "ea2f" in window.context.bank.entry(view.variant.id).exams


def test_a_session_follows_the_choices_made(start):
    window = start("ea2l")
    screen = go_to(window, "practice")
    click(screen.setup.select_none)
    assert not screen.setup.start.isEnabled()
    click(screen.setup.topics["top-heavy"])
    screen.setup.kind.setCurrentText("Calculations")
    screen.setup.length.setValue(3)
    click(screen.setup.start)
    for _ in range(3):
        view = screen.session.view
        assert (view.variant.topic, view.variant.kind) == ("top-heavy", "calculation")
        assert not view.solution.isVisible()
        press(window, view.variant.answer.lower())
        press(window, ENTER)
        assert view.verdict.text() == "✓ Correct" and view.solution.isVisible()
        press(window, ENTER)
    assert screen.score.text() == "3 of 3 correct"


def test_a_wrong_range_names_the_mistake_and_offers_new_numbers(start):
    window = start("ea2l")
    session = practice(window, PAY)
    first, trap = session.view.variant, session.view.variant.traps[0]
    click(session.view.choices.rows[trap.letter].radio)
    click(session.check)
    assert trap.name in session.view.feedback.toPlainText()
    assert "26 CFR" in session.view.solution.toPlainText() and session.view.solution.pictures
    click(session.again)
    assert session.view.variant.id == PAY and session.view.variant.question != first.question


@pytest.mark.parametrize(("typed", "message"), [("1,23", "comma"), ("", "Type a number")])
def test_a_slip_of_the_keys_costs_no_attempt(start, typed, message):
    window = start("ea2l")
    session = practice(window, PAY, hide_ranges=True)
    assert not session.view.choices.isVisible() and "within 0." in session.view.entry_note.text()
    type_text(window, typed)
    press(window, ENTER)
    assert message in session.view.message.text() and not window.context.store.history(Filter())
    session.view.entry.clear()
    type_text(window, session.view.variant.value_text)
    press(window, ENTER)
    assert session.view.verdict.text() == "✓ Correct"


def test_a_half_typed_answer_survives_a_restart(start):
    window = start("ea2l")
    question = practice(window, PAY, AMENDED).view.variant.question
    type_text(window, "351,6")
    view = start().screens["practice"].session.view
    assert (view.variant.question, view.entry.text()) == (question, "351,6")


def test_formulas_stay_readable_when_the_theme_changes(start):
    window = start("ea2l")
    session = practice(window, PAY)
    click(session.give_up)
    for theme, is_light_ink in (("Dark theme", True), ("Light theme", False)):
        window.menus.actions[theme].trigger()
        image = session.view.solution.document().resource(2, "formula:0")
        pixels = [
            image.pixelColor(x, y) for x in range(image.width()) for y in range(image.height())
        ]
        ink = max(pixels, key=lambda color: color.alpha())
        assert ink.alpha() > 200 and (ink.lightness() > 128) is is_light_ink
        assert (window.palette().window().color().lightness() < 128) is is_light_ink


def test_the_tables_conditions_and_calculator_open_beside_the_question(start):
    window = start("ea2l")
    session = practice(window, PAY)
    tools = session.tools
    click(tools.toggles["tables"])
    assert "$290,000" in tools.table.toPlainText()
    click(tools.toggles["conditions"])
    assert "Normal retirement age is 65" in tools.conditions.toPlainText()
    press(window, "k", Qt.KeyboardModifier.ControlModifier)
    type_text(window, "2^10")
    click(tools.calculator.keys["M+"])
    type_text(window, "m/4")
    press(window, ENTER)
    assert [tools.calculator.tape.item(n).text() for n in (0, 1)] == ["2^10\n= 1,024", "m/4\n= 256"]
    assert session.view.isVisible() and not session.view.message.isVisible()


def enter_steps(window, *entries):
    for typed in entries:
        type_text(window, typed)
        press(window, ENTER)


@pytest.mark.parametrize(
    ("answer", "verdict", "mark"),
    [
        ("20,667", "✓ Correct", "✓ Right"),
        ("341667-100000", "✓ Correct on your figures", "✓ Right, on your figures"),
    ],
)
def test_guided_mode_gives_a_second_try_and_takes_either_figure(start, answer, verdict, mark):
    window = start("ea2l")
    session = practice(window, AMENDED)
    click(session.guide_me)
    assert not session.view.choices.isVisible()
    click(session.guide.hint)
    assert "5 years to average" in session.guide.hints.toPlainText()
    enter_steps(window, "90,000")
    window = start()
    session = window.screens["practice"].session
    assert session.guide.message.text() == "✗ 90,000 is not right. Try once more."
    enter_steps(window, "100,000", "1025000/3", answer)
    steps = session.guide.so_far.toPlainText()
    assert "2 of 3 steps right" in steps and steps.count("Should be") == 1
    assert mark in steps.partition("The answer to the question")[2]
    assert session.view.verdict.text() == verdict
    assert "answer is $20,667" in session.view.feedback.toPlainText()
    assert session.practice.attempt.correct and session.practice.attempt.hints == 2


def test_a_problem_report_names_the_variant(start):
    session = practice(start("ea2l"), PAY)
    click(session.give_up)
    [report] = [
        a for a in session.view.actions_row.menu.actions() if a.text() == "Report a problem"
    ]
    report.trigger()
    assert (
        f"{__version__}: question {PAY}, seed 4, law year 2026"
        in QGuiApplication.clipboard().text()
    )


def test_a_hint_comes_by_its_keys(start):
    window = start("ea2l")
    session = practice(window, AMENDED)
    click(session.guide_me)
    press(window, Qt.Key.Key_H, Qt.KeyboardModifier.ControlModifier)
    assert session.practice.attempt.hints == 1 and session.guide.hints.isVisible()
