"""Facts about one person must agree with each other, in every rule."""

import pytest

import rules
from rules.core import Facts
from rules.model.people.life import LIFE_FACTS, Life

# The two ages of this rule are those of a value and of a later start, in either order.
INDEPENDENT = {"PresentValueFacts"}


def classes(base):
    return {base}.union(*map(classes, base.__subclasses__()))


def test_every_description_of_a_life_is_checked():
    rules.rule_ids()
    unchecked = {
        each.__name__
        for each in classes(Facts)
        if len(LIFE_FACTS & set(each.model_fields)) > 1 and not issubclass(each, Life)
        if each.__module__.startswith("rules.") and not each.__module__.startswith("rules.model")
    }
    assert unchecked <= INDEPENDENT


def changed(rule_id, **facts):
    return {**rules.find_rule(rule_id).example, **facts}


def retiree(**facts):
    return {
        "termination_date": "10/1/2018",
        "provisions": [{"effective": "1/1/1990", "monthly_per_year": 80}],
        "participants": [{"birth_date": "5/1/1958", **facts}],
    }


@pytest.mark.parametrize(
    ("rule_id", "facts", "field", "cause"),
    [
        ("unit_credit", {"birth_date": "6/15/2025"}, "age", "the birth date makes it 0"),
        ("entry_age_normal", {"birth_date": "1/1/1980"}, "age", "the birth date makes it 46"),
        ("unit_credit", {"hire_date": "1/1/2024"}, "service", "the hire date makes it 2"),
        ("unit_credit", {"hire_date": "1/1/1996"}, "service", "the hire date makes it 30"),
        ("unit_credit", {"service": None, "hire_date": "1/1/1960"}, "hire_date", "aged 50"),
        ("early_retirement", {"years_of_service": 60}, "years_of_service", "less than the age"),
        ("vesting", {"age": 30, "years_of_service": 35}, "years_of_service", "less than the age"),
        ("accrued_benefit", {"birth_date": "1/1/2007"}, "hire_date", "before the birth date"),
        (
            "limit_415b",
            {"birth_date": "1/1/2008", "hire_date": "1/1/1956", "commencement_date": "1/1/2026"},
            "hire_date",
            "before the birth date",
        ),
        (
            "limit_415b",
            {"birth_date": "1/1/1961", "commencement_date": "1/1/2026"},
            "commencement_age",
            "the birth date makes it 65",
        ),
        ("limit_415b", {"years_of_service": 61}, "years_of_service", "less than the age"),
        (
            "funding_target",
            {"participants": [{"age": 30, "hire_date": "1/1/1980"}]},
            "participants.0.hire_date",
            "aged 30",
        ),
    ],
)
def test_facts_that_disagree_are_refused(rule_id, facts, field, cause):
    with pytest.raises(rules.FactsError, match=cause) as refused:
        rules.solve(rule_id, changed(rule_id, **facts))
    assert refused.value.problems[0].field == field


@pytest.mark.parametrize("rule_id", ["pbgc_guarantee", "priority_categories"])
def test_no_one_serves_for_longer_than_they_have_lived(rule_id):
    facts = retiree(service=90) | ({"category": 4} if rule_id == "priority_categories" else {})
    with pytest.raises(
        rules.FactsError, match=r"participants.0.service: must be less than the age"
    ):
        rules.solve(rule_id, facts, law_year=2018)


@pytest.mark.parametrize("born", ["1/1/1976", "7/2/1975", "6/30/1976", "3/1/1975"])
def test_an_age_may_be_to_the_last_or_the_nearest_birthday(born):
    # 1.5% × 70,000 × 1.03^14 × 10.9 / 1.07^15
    cost = rules.solve("unit_credit", changed("unit_credit", birth_date=born)).result
    assert float(cost) == pytest.approx(6_274.5, abs=1)
