"""Each place that takes a typed value reads it as the others do."""

from datetime import date
from fractions import Fraction

import pytest

import rules
from studyapp.bank.expressions import sandbox
from studyapp.bank.expressions.literals import literal
from studyapp.bank.problem_file import ProblemFile
from studyapp.errors import FileError
from studyapp.study.calculator import Calculator
from studyapp.study.marking import read_number
from studyapp.study.solver.answers import Stated
from studyapp.study.solver.draft import Draft
from studyapp.study.solver.pasting import paste

PERCENTS = {"5/9 of 1%": "1/180", "66⅔%": "2/3", "½%": "1/200", "—５ percent": "-1/20"}


@pytest.mark.parametrize(("text", "value"), PERCENTS.items())
def test_a_percentage_is_the_same_in_a_pack_an_answer_and_the_calculator(text, value):
    assert literal(text).value == Calculator().enter(text) == Fraction(value)
    assert read_number(text, "percent", 0.5) == float(Fraction(value))


def test_a_fraction_character_is_one_number_in_a_sum():
    assert Calculator().enter("1/½ + 2 ¼ − ¹¹⁄₄") == Fraction(3, 2)


@pytest.mark.parametrize(
    "text", ["May 1st, 2026", "2026–05–01", "5/1/2026 0:00", "5-1-2026", "2026/05/01", "2026-5-1"]
)
def test_a_pack_reads_a_date_as_a_date(text):
    assert literal(text) == date(2026, 5, 1)


@pytest.mark.parametrize(
    "text", ["20260501", "1-1/2", "2026 - may - 1", "'5%'", "pay % 5", "1/15", "2000/12/12"]
)
def test_an_expression_in_a_pack_stays_one(text):
    assert literal(text) is None


def test_a_word_processor_does_not_spoil_the_expressions_of_a_pack():
    names = {"year": 2026, "kind": "a – b"}
    assert sandbox.evaluate("(year – 2020) × 2 if kind == “a – b” else 0", names) == 12
    assert sandbox.render("“So” – {{ 'x–y' if year − 1 ≥ 2025 }}", names).strip() == "“So” – x–y"


def test_a_result_typed_with_a_fraction_character_is_exact():
    like = rules.solve("qosa_percent", {"qjsa_survivor_percent": "50%"}).result
    assert Stated.read("66⅔%", like) == Stated(Fraction(2, 3), Fraction(0))


@pytest.mark.parametrize(
    ("typed", "line", "cause"),
    [
        ("law_year: 2024\nLaw Year: 2025", 2, "law_year is given twice"),
        ("a: 1\nlaw_year: soon", 2, "must be a year"),
        ("figures:\n  comp_limt_401a17: {2024: 1}", 1, "Did you mean comp_limit_401a17"),
    ],
)
def test_a_problem_file_names_the_line_of_a_bad_setting(typed, line, cause):
    with pytest.raises(FileError, match=cause) as refusal:
        ProblemFile.parse(typed, "problem.yaml")
    assert refusal.value.line == line


def test_the_form_marks_the_second_spelling_of_a_key():
    draft = Draft.of("prohibited_transaction_tax")
    rows = [{"#": "6/1/2026", "=": "1"}, {"#": "June 1st, 2026", "=": "2"}]
    draft.entries["facts"]["principal_repayments"] = rows
    [fault] = draft.work({}).faults
    assert (fault.place[-2:], fault.reason) == ((1, "#"), "Is repeated.")


def test_a_pasted_row_that_begins_with_a_word_is_not_taken_for_headings():
    facts = Draft("prohibited_transaction_tax").form.fields[0]
    table = next(field for field in facts.fields if field.name == "principal_repayments")
    rows, copied = [], "Jun 1, 2026 12:00 AM\tUSD 1.5k\n\u200b\t\n1-Jul-2026\t＄２００"
    paste(table, rows, copied, list(table.fields), 0)
    assert rows == [{"#": "6/1/2026", "=": "$1,500"}, {"#": "7/1/2026", "=": "$200"}]
