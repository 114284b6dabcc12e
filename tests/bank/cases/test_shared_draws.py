from datetime import date

import pytest

import rules
from studyapp.bank.cases.written import filled_case
from studyapp.bank.dice import Dice
from studyapp.bank.errors import QuestionError
from studyapp.bank.expressions.shared_draws import SharedDraws

SEEDS = range(25)


def filled(case, seed=0):
    return filled_case(case, SharedDraws(Dice(seed), 2026).names())


def test_people_are_whole_enough_to_have_a_benefit():
    people = {
        "like": "{{ any_census(3, pay_years=3) }}",
        "Retiree": "{{ any_retiree(years_retired=[0, 5]) }}",
        "Newcomer": "{{ any_employee(age=23) }}",
    }
    case = {"plan": {"formula": {"rate": "1%", "average_years": 3}}, "people": people}
    for seed in SEEDS:
        drawn = filled(case, seed)
        [total] = rules.solve_case(drawn, ask="total.accrued_benefit").values()
        assert total.value > 0 and len(drawn["people"]) == 5
        for person in drawn["people"].values():
            pay = person["pay"]
            assert person["hired"].year - person["born"].year >= 21
            assert min(pay) >= person["hired"].year and list(pay.values()) == sorted(pay.values())
            assert max(pay) == person.get("left", date(2025, 12, 31)).year


def test_rates_rise_and_a_position_keeps_to_its_ranges():
    valuation = {
        "like": "{{ any_funded_position(funded=[60, 65], prefunding=[2, 4]) }}",
        "segment_rates": "{{ any_segment_rates() }}",
    }
    for seed in SEEDS:
        drawn = filled({"valuation": valuation}, seed)["valuation"]
        first, second, third = drawn["segment_rates"]
        assert 0.04 <= float(first) < float(second) < float(third) <= 0.065
        assert 0.599 < float(drawn["assets"] / drawn["funding_target"]) < 0.651
        assert "prefunding_balance" in drawn and "carryover_balance" not in drawn


def test_an_authors_own_facts_lie_over_a_draw():
    smith = {"like": "{{ any_retiree(age=62, service=30) }}", "pay": None, "hired": "7/1/2000"}
    assert filled({"people": {"Smith": smith}})["people"]["Smith"] == {
        "born": date(1964, 1, 1),
        "hired": "7/1/2000",
        "left": date(2025, 12, 31),
        "starts": date(2026, 1, 1),
    }


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("any_census(11)", "from 1 to 10 people"),
        ("any_employee(age=[30, 40, 50])", "its low and its high end"),
        ("any_employee(aeg=30)", "it takes age, service|no argument named aeg"),
    ],
)
def test_a_bad_argument_is_named(call, message):
    with pytest.raises(QuestionError, match=message):
        filled({"people": f"{{{{ {call} }}}}"})
