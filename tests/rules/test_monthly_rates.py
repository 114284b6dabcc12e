"""A rate stated by the month gives what the cases expect of twelve times that rate by the year."""

import re

import pytest

import rules
from rules.core.parsing import parse_number
from rules.pbgc.guarantees.terminating_plan import Provision
from studyapp.files.documents import read_yaml
from studyapp.render.solution import narrate
from tests.rules.test_cases import FILES, assert_matches

MONTHLY = {
    "reduction_per_year": "reduction_per_month",
    "per_year": "per_month",
    "early_reductions.rate": "per_month",
    "projected_reduction_per_year": "projected_reduction_per_month",
    "early_reduction_per_year": "early_reduction_per_month",
    "late_increase_per_year": "late_increase_per_month",
    "early_retirement_reduction": "early_retirement_reduction_per_month",
    "reduction_before": "reduction_before_per_month",
    "reduction_after": "reduction_after_per_month",
    "charge_per_year": "charge_per_month",
}


def by_month(facts, yearly, within=""):
    if isinstance(facts, list):
        return [by_month(item, yearly, within) for item in facts]
    if not isinstance(facts, dict):
        return facts
    restated = {}
    for key, value in facts.items():
        if yearly in (key, f"{within}.{key}"):
            restated[MONTHLY[yearly]] = parse_number(str(value)).value / 12
        else:
            restated[key] = by_month(value, yearly, key)
    return restated


@pytest.fixture(scope="module")
def cases():
    wanted = re.compile("reduction|per_year")
    files = [path for path in FILES if wanted.search(path.read_text(encoding="utf-8"))]
    return [(path.stem.split("-")[0], case) for path in files for case in read_yaml(path)]


@pytest.mark.parametrize("yearly", MONTHLY)
def test_a_monthly_rate_is_a_twelfth_of_the_yearly(yearly, cases):
    tried = 0
    for rule_id, case in cases:
        facts = by_month(case["facts"], yearly)
        if facts != case["facts"] and "expect" in case:
            law = {"law_year": case.get("law_year", 2026), "figures": case.get("figures")}
            working = rules.solve(rule_id, facts, **law)
            assert_matches(case["id"], working.result, case["expect"], case.get("within"))
            assert narrate(working).markdown
            tried += 1
    assert tried


def test_an_amendment_may_restate_a_monthly_reduction_by_the_year():
    first = Provision.model_validate({"early_reduction_per_month": "0.5%"})
    amended = Provision.model_validate({"early_reduction_per_year": "3%"}).amending(first)
    assert str(amended.early_reduction.rate) == "3%"
