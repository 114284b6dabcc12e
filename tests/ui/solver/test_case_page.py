import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog

from tests.support.driver import click, go_to, press, type_text
from tests.support.solver import fill, open_rule, retype, settled, wait_until


@pytest.fixture
def window(start):
    return start("ea2l")


def case_page(window):
    screen = go_to(window, "solver")
    wait_until(lambda: screen.has_case)
    return caught_up(screen.case_page)


def caught_up(page):
    wait_until(lambda: not page.is_busy)
    return page


def pick(picker, words):
    picker.setFocus()
    QTest.keyClicks(picker, words)
    QTest.keyClick(picker, Qt.Key.Key_Return)
    # With no display, the list of matches takes the window's place as the active one.
    QApplication.processEvents()
    picker.window().windowHandle().requestActivate()
    QApplication.processEvents()


def test_the_example_answers_a_dozen_questions(window):
    page = case_page(window)
    click(page.example)
    listed = caught_up(page).results.asked.list
    results = [listed.topLevelItem(n).text(1) for n in range(listed.topLevelItemCount())]
    assert len(results) >= 12 and not {"Needs a fact", "No answer"} & set(results)
    assert results[0] == page.results.result.text() == "$119,583 a year"
    assert "Average pay" in page.results.solution.markdown


def test_it_asks_for_one_needed_fact_at_a_time(window, start):
    page = case_page(window)
    QGuiApplication.clipboard().setText("Name\tHire date\nSmith\t1/1/2016\n")
    page.paste_census()
    pick(caught_up(page).results.asked.picker, "accrued benefit")
    assert "Benefit formula, Rate" in caught_up(page).results.faults.text()
    click(page.results.fix)
    type_text(window, "2%")
    assert "Smith, Compensation" in caught_up(page).results.faults.text()
    page.results.notes.linkActivated.emit("stage:Smith.average_pay")
    type_text(window, "50000")
    press(window, Qt.Key.Key_Return)
    QApplication.processEvents()
    assert caught_up(page).results.result.text() == "$10,000 a year"
    assert "1/1/2026" in page.results.notes.text()

    again = case_page(start())
    assert again.results.result.text() == "$10,000 a year"


def test_a_fact_is_added_by_name_and_solved_for(window, tmp_path, monkeypatch):
    file = tmp_path / "case.yaml"
    file.write_text("people: {Smith: {service: 10, pay: 50000}}\nask: accrued_benefit\n")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(file), ""))
    page = case_page(window)
    page.menu.actions()[0].trigger()
    pick(page.add_fact, "benefit formula rate")
    finder = caught_up(page).results.solve_for
    page.results.tabs.setCurrentIndex(3)
    finder.unknown.setCurrentIndex(finder.unknown.findData("plan.formula.rate"))
    retype(finder.target, "12,500")
    assert caught_up(page).results.result.text() == "2.5%"
    assert "The equation" in page.results.solution.markdown


def test_the_law_year_stays_put(window):
    page = open_rule(window, "ratio percentage test")
    retype(page.law_year, "2020")
    click(page.example)
    assert page.law_year.value() == 2020
    assert open_rule(window, "pbgc premium").law_year.value() == 2020


def test_a_message_above_does_not_move_the_field_being_typed_in(window):
    page = open_rule(window, "unit credit")
    fill(page, "interest_rate", text="7")
    below = page.form.go_to(("facts", "pay"))
    QTest.qWait(60)
    before = below.mapTo(window, QPoint()).y()
    assert settled(page).told is None
    QTest.qWait(60)
    assert below.mapTo(window, QPoint()).y() == before
