import itertools
import re

import pytest

from rules import MissingFigureError
from studyapp.bank.catalog import Bank
from studyapp.bank.dice import Dice
from studyapp.bank.drawing import draw
from studyapp.bank.errors import QuestionError, errors_in
from studyapp.bank.expressions import functions, sandbox
from studyapp.errors import FileError
from tests.support.packs import EXAMPLE, QUESTIONS, example_with, line_holding

NAMES = functions.names_for(2026, {}) | functions.random_names(Dice(1))
TABLE, RATE, DAY = "'applicable_2024'", "percent(5)", "date(2026, 1, 31)"
RATES, MONEY = f"[{RATE}, {RATE}, {RATE}]", "dollars(5)"
GOOD = {
    "dollars percent number count whole chance annuity_symbol certain_symbol": ["5"],
    "floor ceil": [MONEY],
    "rounded excess least greatest any_of": [MONEY, "2"],
    "range": ["1", "9", "2"],
    "symbol": ["'N'", "65"],
    "total average shuffled": [f"[{MONEY}]"],
    "zip": ["[1]", "[2]"],
    "dict": ["[[1, 2]]"],
    "merged": ["{1: 2}", "{3: 4}"],
    "by_year": ["2020", "[1]"],
    "sample": ["[1, 2]", "1"],
    "date": ["2026", "1", "31"],
    "any_dollars any_percent any_number any_count any_whole": ["1", "9", "1", "2"],
    "rising": [MONEY, "2", "1", "3", "10"],
    "add_days add_months add_years": [DAY, "1"],
    "month_end": [DAY],
    "days_between whole_months whole_years years_between": [DAY, DAY],
    "accumulate discount": [MONEY, RATE, "2"],
    "annuity_due annuity_immediate": [RATE, "2"],
    "amortization_factor": [RATES, "7"],
    "death_rate": [TABLE, "65"],
    "survival": [TABLE, "65", "2"],
    "commutation_d commutation_n life_annuity": [TABLE, RATE, "65"],
    "joint_annuity": [TABLE, RATE, "65", "62"],
    "segment_annuity": [TABLE, RATES, "65"],
    "segment_commutation": [TABLE, RATES, "[65]"],
    "figure has_figure": ["'comp_limit_401a17'", "2024"],
    "solve": ["'average_pay'", "{'pay': {2024: 1} }", "2024"],
}
CALLS = {name: arguments for names, arguments in GOOD.items() for name in names.split()}
BAD = [
    "0",
    "-1",
    "percent(-100)",
    "2.5",
    "99999999999",
    "[]",
    "['a']",
    "{}",
    "''",
    "'a'",
    "none",
    DAY,
]
PYTHON = re.compile(
    r"Fraction|Quantity|Decimal|NoneType|object|operand|instance|attribute|positional|lambda"
    r"|'(int|str|list|dict)'|\bindex\b|pydantic|\bC (int|long)|<|\w\(\) "
)


def failure_of(source):
    try:
        with errors_in("draw.x"):
            sandbox.evaluate(source, NAMES)
    except QuestionError as error:
        return str(error)
    except MissingFigureError as error:
        assert error.figure and error.year is not None
    return None


def test_every_function_is_tried():
    assert set(CALLS) == set(NAMES) - {"year"}


@pytest.mark.parametrize("name", CALLS)
def test_a_function_that_fails_is_named_with_a_plain_cause(name):
    good = CALLS[name]
    assert failure_of(f"{name}({', '.join(good)})") is None
    spoiled = [[*good[:n], bad, *good[n + 1 :]] for n in range(len(good)) for bad in BAD]
    calls = [f"{name}({', '.join(each)})" for each in [*spoiled, [], good * 6, [*good, "up=1"]]]
    failures = [failure for failure in map(failure_of, calls) if failure]
    assert failures
    for failure in failures:
        assert failure.startswith(f"draw.x: {name}(") and not PYTHON.search(failure), failure
        assert "cannot work with these values" not in failure, failure


@pytest.mark.parametrize("sign", ["+", "-", "*", "/", "//", "%", "**", "<", "in"])
def test_so_is_an_operator(sign):
    values = ["0", "-1", MONEY, "[]", "'a'", "none", DAY]
    for left, right in itertools.product(values, repeat=2):
        failure = failure_of(f"({left}) {sign} ({right})")
        assert not PYTHON.search(failure or ""), (left, right, failure)


@pytest.mark.parametrize(
    "name", ["fixed(2)", "listed", "plural('year')", "ordinal", "humanize", "abs", "join", "max"]
)
def test_and_a_filter(name):
    for failure in filter(None, (failure_of(f"({bad}) | {name}") for bad in BAD)):
        assert not PYTHON.search(failure), failure


@pytest.mark.parametrize(
    ("source", "said"),
    [
        ("rounded(dollars(5), to=0)", "rounded($5, to=0): to must be a number above zero"),
        ("average([])", "average([]): the 1st argument must be a list of one or more amounts"),
        ("date(2026, 2, 30)", "date(2026, 2, 30): that month has no such day"),
        ("rounded(nobody)", "'nobody' is undefined"),
        ("excess(dollars(5))", "excess($5): it takes amount, over"),
        ("7 // 0", "7 // 0: it divides by zero"),
    ],
)
def test_wording(source, said):
    assert failure_of(source) == f"draw.x: {said}"


def test_the_question_the_key_and_the_line_are_named(write_pack):
    call = "any_dollars(420_000, 480_000, 5_000)"
    bank = Bank([write_pack(example_with(call, "rounded(dollars(5), 0)"))])
    with pytest.raises(FileError) as refused:
        draw(bank, "my-pay-average", 0, 2030)
    assert refused.value.line == line_holding(EXAMPLE[QUESTIONS], call)
    assert refused.value.reason == (
        "my-pay-average, seed 0: draw.later: rounded($5, 0): "
        "the 2nd argument must be a number above zero"
    )
