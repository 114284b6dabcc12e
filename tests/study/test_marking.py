from dataclasses import replace

import pytest

from studyapp.bank.drawing import draw
from studyapp.study import marking
from studyapp.study.practice import Pick, Plan, Practice
from tests.support.variants import LIABILITY

RATIO = replace(LIABILITY, value=0.827, unit="percent", tolerance=0.0008, traps=())


@pytest.mark.parametrize(
    ("typed", "correct"),
    [
        ("$93,500", True),
        ("93 590", True),
        ("93410.00", True),
        ("93,591", False),
        ("(93,500)", False),
    ],
)
def test_a_typed_answer_is_held_to_the_tolerance(typed, correct):
    assert marking.mark_typed(LIABILITY, typed).correct is correct


@pytest.mark.parametrize("typed", ["82.7%", "82.7", "0.827", ".827"])
def test_a_percentage_may_be_typed_either_way(typed):
    assert marking.mark_typed(RATIO, typed).correct


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("12.49*1.05", "number", 13.1145),
        ("=$120,000 – 26,500", "money", 93_500),
        ("5% x 1,000", "money", 50),
        ("(5,000)", "money", -5000),
        ("(2+3)^2", "count", 25),
        ("$800/$1,000", "percent", 0.8),
        ("800/1000*100", "percent", 0.8),
        ("5/9%", "percent", 5 / 900),
        ("66⅔% × 3", "percent", 2),
        ("59-1/2", "number", 59.5),
        ("1-5/15", "number", 2 / 3),
    ],
)
def test_an_entry_may_be_arithmetic(typed, unit, value):
    assert marking.read_entry(typed, unit, near=value * 1.001) == pytest.approx(value)


def test_arithmetic_is_quoted_with_its_result():
    assert marking.as_shown("2*3*1,000") == "2×3×1,000 = 6,000"


def test_a_wrong_answer_is_traced_to_its_trap():
    assert marking.mark_typed(LIABILITY, "73,500").trap_id == "kept-it-all"
    assert marking.mark_choice(LIABILITY, "A").trap_id == "kept-it-all"
    assert marking.mark_typed(LIABILITY, "60,000").trap_id is None


def test_the_tolerance_is_stated_without_giving_the_answer_away():
    assert marking.stated_tolerance(LIABILITY) == "to within 0.1%"


def test_every_printed_answer_is_accepted_and_every_printed_trap_is_not(bank):
    for entry in [e for e in bank.entries.values() if e.source == "questions"][::3]:
        variant = draw(bank, entry.id, 11)
        if variant.tolerance is not None:
            assert marking.mark_typed(variant, variant.value_text).correct, entry.id
            assert not any(marking.mark_typed(variant, t.text).correct for t in variant.traps), (
                entry.id
            )


@pytest.mark.parametrize(
    "typed", ["1,23", "nan", "", "5%", "9*", "1,23*2", "ans+1", "1/0", "1/1/2026"]
)
def test_what_is_not_an_answer_costs_no_attempt(store, clock, typed):
    practice = Practice.start(store, clock, Plan("Practice", "ea2l", (Pick("liability", 1),)))
    practice.put(LIABILITY, "Withdrawal")
    with pytest.raises(marking.UnreadableAnswerError):
        practice.answer(typed=typed)
    assert not practice.attempt.is_marked
    assert practice.answer(typed="93,500").correct
