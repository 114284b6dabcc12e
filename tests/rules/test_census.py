"""Tests of a whole census, against plain counts and for work in proportion to its size."""

import random

import pytest

import rules
from studyapp.render.case_solution import narrate_answer


@pytest.mark.parametrize("seed", range(5))
def test_every_rate_group_agrees_with_comparing_each_pair(seed):
    draw = random.Random(seed)
    rows = {
        f"P{n}": (n % 3 == 0, draw.randint(1, 4), draw.randint(1, 6), draw.randint(6, 11))
        for n in range(30)
    }
    people = {
        name: {
            "hce": is_hce,
            "lives": lives,
            "normal_accrual_rate": f"{normal}%",
            "most_valuable_accrual_rate": f"{valuable}%",
        }
        for name, (is_hce, lives, normal, valuable) in rows.items()
    }

    def share(hces, normal, valuable):
        kind = [row for row in rows.values() if row[0] == hces]
        members = [row for row in kind if row[2] >= normal and row[3] >= valuable]
        return sum(row[1] for row in members) / sum(row[1] for row in kind)

    expected = {
        f"{name}.rate_group_ratio": share(False, *row[2:]) / share(True, *row[2:])
        for name, row in rows.items()
        if row[0]
    }
    expected["rate_group"] = min(expected.values())
    answers = rules.solve_case({"people": people}, ask=list(expected))
    assert {ask: float(each.value) for ask, each in answers.items()} == pytest.approx(expected)


def _census(size):
    people = {
        f"P{n}": {
            "born": f"1/1/{1965 + n % 30}",
            "hired": f"1/1/{2016 + n % 8}",
            "pay": 300_000 - n if n % 5 == 0 else 50_000 + n,
            "officer": n % 10 == 0,
        }
        for n in range(size)
    }
    plan = {
        "formula": {"monthly_amount": 50},
        "basis": {"interest": "5%", "annuity_factors": {65: 12}},
        "testing": {"top_paid_group_election": True},
    }
    return {"plan": plan, "people": people}


@pytest.mark.parametrize("ask", ["general_test", "top_heavy_ratio"])
def test_a_longer_census_takes_steps_in_proportion_and_is_told_at_one_length(ask):
    short, long = (rules.solve_case(_census(size), ask=ask)[ask] for size in (50, 150))
    assert len(long.steps) < 3.1 * len(short.steps)
    told = [len(narrate_answer(answer).markdown) for answer in (short, long)]
    assert told[1] < 1.25 * told[0]
