"""What must hold of any terminating plan, and what a premium says of the facts that it lacks."""

import random

import pytest

import rules


def drawn_case(seed):
    draw = random.Random(seed)
    first = draw.randrange(20, 300)
    amendments = [
        {"effective": f"{draw.randint(1, 12)}/1/{year}", **change}
        for year, change in zip(
            sorted(draw.sample(range(2020, 2027), 3)),
            [
                {"formula": {"monthly_amount": first + draw.randrange(-15, 80)}},
                {"normal_form": {"years_certain": 10}},
                {"cost_of_living": "2%", "applies_to_former_employees": True},
            ],
            strict=True,
        )
    ]
    people = {}
    for name in "ABCD":
        born = draw.randint(1957, 1985)
        people[name] = {
            "born": f"1/1/{born}",
            "hired": f"1/1/{draw.randint(born + 22, 2022 if born > 1965 else 2005)}",
            "ownership": draw.choice(["0%", "0%", "50%"]) if name == "A" else "0%",
            "termination_factor": 9,
            "increasing_termination_factor": 11,
        } | ({"starts": f"1/1/{born + 60}"} if born < 1966 else {})
    return {
        "termination": {"date": "12/31/2026", "assets": draw.randrange(50_000, 2_000_000)},
        "plan": {
            "effective": f"1/1/{draw.choice([1990, 2017])}",
            "formula": {"monthly_amount": first},
            "vesting": "seven_year_graded",
            "early_retirement": {"from_age": 55, "reduction_per_year": "4%"},
            "amendments": amendments,
        },
        "people": people,
    }


def values(case, *asks):
    answers = rules.solve_case(case, ask=list(asks))
    return [answers[ask].value.value for ask in asks]


@pytest.mark.parametrize("seed", range(8))
def test_a_guarantee_never_exceeds_the_benefit_or_the_maximum(seed):
    asks = ["pbgc_guarantee", "maximum_guarantee", "category_5_benefit.whole.plan_benefit"]
    found = values(drawn_case(seed), *(f"{name}.{ask}" for name in "ABCD" for ask in asks))
    for guarantee, maximum, benefit in zip(found[::3], found[1::3], found[2::3], strict=True):
        assert guarantee <= min(maximum, benefit)


@pytest.mark.parametrize("seed", range(8))
def test_all_assets_are_allocated_up_to_the_liabilities(seed):
    case = drawn_case(seed)
    allocated, owed = values(case, "total.asset_allocation", "benefit_liabilities")
    assert float(allocated) == pytest.approx(min(owed, case["termination"]["assets"]))


@pytest.mark.parametrize(("participants", "others"), [(25, [(25,)]), (2000, [])])
def test_the_size_of_the_employer_is_named_where_it_could_matter(participants, others):
    valuation = {
        "participant_count": participants,
        "premium_funding_target": 600_000,
        "market_value": 500_000,
    }
    answer = rules.solve_case({"law_year": 2020, "valuation": valuation}, ask="pbgc_premium")[
        "pbgc_premium"
    ]
    assert [each.others for each in answer.assumed if each.fact == "employer.employees"] == others
