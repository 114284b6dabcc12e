"""Solving a case for a fact. The accrued benefit is 2% × 10 years × $50,000 = $10,000."""

import pytest

import rules
from studyapp.render.case_solution import narrate_answer
from studyapp.render.plain import to_text

CASE = {
    "plan": {"formula": {"rate": "2%"}},
    "people": {
        "Smith": {"age": 50, "service": 10, "pay": {2025: 50_000}},
        "Jones": {"age": 40, "service": 5, "pay": 30_000},
    },
}


def found(ask, **changes):
    answer = rules.solve_case(CASE | changes, ask=ask)[ask]
    return answer.value, to_text(narrate_answer(answer).markdown)


@pytest.mark.parametrize(
    ("fact", "goal", "expected"),
    [
        ("plan.formula.rate", "Smith.accrued_benefit is $12,500", 0.025),
        ("people.Smith.pay.2025", "Smith.monthly_accrued_benefit = 1000", 60_000),
        ("people.Jones.pay", "total.accrued_benefit is 15000", 50_000),
        ("people.Jones.service", "Jones.accrued_benefit is Smith.accrued_benefit", 50 / 3),
        ("given.Smith.average_pay", "Smith.accrued_benefit is 8000", 40_000),
        ("people.Smith.average_pay", "Smith.accrued_benefit is 8000", 40_000),
        # 2% × 12 × 50,000 × 1.05²
        ("assumptions.salary_scale", "12/31/2027.Smith.accrued_benefit is 13230", 0.05),
    ],
)
def test_an_algebraic_working_shows_its_equation(fact, goal, expected):
    value, solution = found(f"find {fact} so that {goal}")
    assert float(value) == pytest.approx(expected)
    assert "1. The equation" in solution and "X" in solution.split("gives:")[1].split("=")[0]


def test_the_equation_is_that_of_the_side_of_a_cap_where_the_answer_lies():
    people = {"Smith": {"service": 10, "pay": {2025: 900_000}}}
    value, _ = found("find people.Smith.pay.2025 so that accrued_benefit is 40000", people=people)
    assert value == 200_000


def test_a_whole_number_is_searched_for():
    people = {"Smith": {"service": 10, "pay": {2023: 30_000, 2024: 40_000, 2025: 80_000}}}
    ask = "find plan.formula.average_years so that accrued_benefit is 12000"
    value, solution = found(ask, people=people)
    assert value == 2 and "values of X are tried" in solution


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        # Pay is limited to $350,000 in 2025.
        (
            "people.Smith.pay.2025 so that Smith.accrued_benefit is 80000",
            r"between \$0 and \$70,000",
        ),
        ("people.Smith.pay.2025 so that Smith.accrued_benefit is 70000", r"\$350,000 or more"),
        ("people.Smith.born so that Smith.age is 60", "not a number"),
        ("plan.formula.rat so that Smith.accrued_benefit is 1", "Did you mean rate"),
    ],
)
def test_what_has_no_one_answer_is_refused(ask, cause):
    with pytest.raises(rules.RuleError, match=cause):
        found(f"find {ask}")
