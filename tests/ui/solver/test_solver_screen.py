import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLabel, QWidget

import rules
from studyapp.bank.drawing import draw
from studyapp.cli import main
from studyapp.study.practice import Pick, Plan
from studyapp.ui import exports
from studyapp.ui.solver.table import TableEditor
from studyapp.ui.widgets.attempt_actions import AttemptActions
from tests.support.driver import click, go_to, press, type_text
from tests.support.solver import fill, open_rule, paste, retype, settled, wait_until


@pytest.fixture
def window(start):
    return start("ea2l")


def blank_form(window, query, law_year=2026):
    page = open_rule(window, query)
    click(page.clear)
    retype(page.law_year, str(law_year))
    return page


def warnings_in(page):
    labels = page.form.findChildren(QLabel)
    return [each.text() for each in labels if each.isVisible() and each.text().startswith("⚠")]


def test_every_rule_is_listed_and_a_search_narrows_them(window):
    screen = go_to(window, "solver")
    screen.show_chooser()
    chooser = screen.chooser
    wait_until(lambda: chooser.is_loaded)
    topics = map(chooser.tree.topLevelItem, range(chooser.tree.topLevelItemCount()))
    assert sum(topic.childCount() for topic in topics) == len(rules.rule_ids())
    type_text(window, "415b limit")
    assert chooser.tree.currentItem().text(0) == "IRC 415(b) limit"
    type_text(window, " zebra")
    assert chooser.status.text().startswith("No rule")


def test_a_pbgc_guarantee_from_the_ea2b_study_guide(window):
    page = blank_form(window, "pbgc guaranteed benefit", 1998)
    fill(page, "termination_date", text="12/31/1998")
    fill(page, "maximum_at_65", text="2880.68")
    paste(page, "provisions", text="Effective\tMonthly benefit\n1/1/1990\t1200\n3/1/1995\t1600")
    for name, text in {
        "birth_date": "1/1/1939",
        "commencement_date": "1/1/1997",
        "form": "Joint c",
        "survivor_percent": "100%",
        "form_factor": "0.8",
    }.items():
        fill(page, "participants", 0, name, text=text)
    assert settled(page).result.text() == "$1,378.77"


def test_an_excise_tax_from_the_2009_ea2a_exam(window):
    page = blank_form(window, "tax unpaid minimum", 2010)
    fill(page, "minimum", text="900,000")
    fill(page, "effective_interest_rate", text="6%")
    fill(page, "contributions", 0, "date", text="Sep 15, 2011")
    fill(page, "contributions", 0, "amount", text="700000")
    assert settled(page).result.text() == "$26,632"


def test_an_accrued_benefit_from_the_asppa_guide(window):
    page = blank_form(window, "accrued benefit", 2016)
    fill(page, "years_of_service", text="10")
    fill(page, "formula", "rate", text="2%")
    fill(page, "pay_history", "years_averaged", text="5")
    pay = enumerate([20, 27, 29, 29, 30, 30, 35, 50, 60, 70], start=2006)
    paste(page, "pay_history", "pay", text="\n".join(f"{y}\t{n}000" for y, n in pay))
    assert settled(page).result.text() == "$9,800"


def test_an_impossible_fact_is_marked_at_its_field_until_it_is_put_right(window):
    page = open_rule(window, "eligibility entry date")
    fill(page, "hire_date", text="1/1/1900")
    results = settled(page)
    assert warnings_in(page) == ["⚠ Is before the birth date."]
    assert results.faults.text() == "Hire date: is before the birth date."
    assert not results.result.isVisible() and not page.pdf.isEnabled()
    click(results.fix)
    assert window.focusWidget().accessibleName() == "Hire date"
    click(page.example)
    assert settled(page).result.isVisible() and warnings_in(page) == []


def test_a_missing_figure_is_supplied_and_saved_for_the_command_line(
    window, tmp_path, monkeypatch, capsys
):
    page = blank_form(window, "average pay 401", 2040)
    paste(page, "pay", text="2040\t900000")
    assert "not known for 2040" in settled(page).faults.text()
    click(page.results.fix)
    assert settled(page).faults.text() == "Yearly figures, row 1, Value: is needed."
    type_text(window, "500000")
    press(window, Qt.Key.Key_Return)
    QApplication.processEvents()
    assert settled(page).result.text() == "$500,000"

    path = str(tmp_path / "problem.yaml")
    for dialog in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, dialog, lambda *_: (path, ""))
    open_file, save = page.menu.actions()
    save.trigger()
    assert main(["--data-dir", str(tmp_path), "solve", "average_pay", path]) == 0
    assert "Result under 2040 law: $500,000" in capsys.readouterr().out
    click(page.example)
    open_file.trigger()
    assert (settled(page).result.text(), page.law_year.value()) == ("$500,000", 2040)


def test_a_half_typed_problem_survives_a_restart(start):
    page = blank_form(start("ea2l"), "average pay 401", 2015)
    fill(page, "years_averaged", text="thr")
    settled(page)
    page.form.go_to(("facts", "pay", 0, "#"))
    type_text(page.window(), "201")
    page = go_to(start(), "solver").rule_page
    assert page.isVisible() and page.law_year.value() == 2015
    assert page.form.go_to(("facts", "years_averaged")).text() == "thr"
    assert page.form.go_to(("facts", "pay")).item(0, 0).text() == "201"


def test_rows_are_removed_and_clearing_is_undone(window):
    page = blank_form(window, "average pay 401")
    paste(page, "pay", text="2023\t1000\n2024\t2000\n2025\t6000")
    settled(page)
    [table] = [each for each in page.findChildren(TableEditor) if each.isVisible()]
    page.form.go_to(("facts", "pay", 2))
    click(table.remove)
    assert settled(page).result.text() == "$1,500"
    click(page.clear)
    assert settled(page).told is None
    click(page.undo)
    assert settled(page).result.text() == "$1,500"


def test_a_different_number_is_explained_and_a_fact_is_solved_for(window):
    page = blank_form(window, "average pay 401")
    paste(page, "pay", text="2023\t100000\n2024\t400000")
    results = settled(page)
    results.tabs.setCurrentWidget(results.different)
    retype(results.different.typed, "250,000")
    assert "Skipped the 401(a)(17) pay limit" in settled(page).different.reply.toPlainText()
    results.tabs.setCurrentWidget(results.solve_for)
    assert results.solve_for.unknown.currentText() == "Pay, 2023"
    retype(results.solve_for.target, "200,000")
    assert "Pay, 2023: $55,000" in settled(page).solve_for.reply.toPlainText()
    click(results.solve_for.use)
    assert settled(page).result.text() == "$200,000"


def test_a_practice_question_opens_in_the_solver(window, bank):
    variant = draw(bank, "average-pay-amended-period", 3)
    window.open("practice", Plan("Practice", "ea2l", (Pick(variant.id, 3),)))
    press(window, "a")
    press(window, Qt.Key.Key_Return)
    [actions] = [each for each in window.findChildren(AttemptActions) if each.isVisible()]
    [offer] = [each for each in actions.menu.actions() if each.text() == "Open in the solver"]
    offer.trigger()
    screen = window.screens["solver"]
    wait_until(lambda: screen.has_case and not screen.case_page.is_busy)
    assert screen.case_page.isVisible()
    assert float(screen.case_page.results.reply.answer.value) == pytest.approx(variant.value)


def test_the_solution_is_saved_as_a_pdf(window, tmp_path, monkeypatch):
    path = tmp_path / "solution.pdf"
    monkeypatch.setattr(exports.QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))
    click(open_rule(window, "average pay 401").pdf)
    wait_until(lambda: path.exists() and path.stat().st_size)
    assert path.read_bytes().startswith(b"%PDF")


def test_tab_runs_down_the_form_through_named_controls(window):
    page = open_rule(window, "minimum required contribution")
    page.form.go_to(("facts", "amortization_factors"))
    QApplication.processEvents()
    page.form.go_to(("facts",))
    inside, heights = page.form.widget(), []
    while inside.isAncestorOf(control := window.focusWidget()):
        assert control.accessibleName() or QAbstractButton.text(control)
        heights.append(QWidget.mapTo(control, inside, control.rect().center()).y())
        press(window, Qt.Key.Key_Tab)
    assert len(heights) > 12 and heights == sorted(heights)
