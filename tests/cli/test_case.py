import io
import json
import sys

import pytest

from studyapp.cli import main

CASE = """\
plan: {formula: {rate: 2%}}
people:
  Smith: {born: 1/1/1976, hired: 1/1/2016, pay: 50000}
ask: [accrued_benefit, age]
"""


@pytest.fixture
def run(capsys, monkeypatch):
    def run(text, *arguments):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        status = main(["case", "-", *arguments])
        return status, *capsys.readouterr()

    return run


def test_each_thing_asked_is_a_line_of_json(run):
    status, out, _ = run(CASE, "--json")
    benefit, age = map(json.loads, out.splitlines())
    assert (status, benefit["ask"], benefit["value"], age["value"]) == (
        0,
        "accrued_benefit",
        10_000,
        50,
    )
    assert benefit["rules"] == ["average_pay", "accrued_benefit"]
    assert "2% × $50,000" in benefit["solution"]
    assert "0.02 * 50000" in [step["formula"] for step in benefit["steps"]]
    assert "plan.formula.average_years" in [each["fact"] for each in benefit["assumed"]]


def test_the_flags_win_over_the_file(run):
    _, out, _ = run(CASE, "--json", "--ask", "Smith.age", "--law-year", "2020")
    assert [(line["value"], line["law_year"]) for line in map(json.loads, out.splitlines())] == [
        (44, 2020)
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (CASE.replace("1/1/2016", "1/1/1916"), ":3: people.Smith.hired: is before the birth date"),
        (CASE.replace(", pay: 50000", ""), "people.Smith.pay: is needed"),
        (CASE.replace("ask:", "asks:"), "Did you mean ask?"),
        (CASE.partition("ask")[0], "ask: must list what to work out"),
        ("- a list", "A case has sections"),
    ],
)
def test_bad_input_exits_2_with_its_cause(run, text, cause):
    status, out, error = run(text)
    assert (status, out) == (2, "") and cause in error


def test_the_list_of_stages_gives_each_pension_its_period(capsys):
    assert main(["case", "--stages"]) == 0
    out = capsys.readouterr().out
    assert "Accrued benefit (annual)" in out
    assert "Early retirement benefit (monthly)" in out


def test_an_average_of_all_the_pay_known_is_not_called_final(run):
    _, out, _ = run(CASE.replace("2%", "2%, average_years: 3"), "--ask", "high_three_pay")
    assert "The 3 years to average are 2023-2025." in out
