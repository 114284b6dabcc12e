import inspect

import pytest

import rules
from rules.asking import ask_of, begin
from rules.core import Working
from rules.model.case_facts import CaseFacts
from rules.model.described import Described
from rules.model.people.person import Person
from rules.model.plan.terms import Plan
from rules.model.resolver import stage
from rules.model.resolver.loading import MOST_PEOPLE, load
from rules.model.resolver.run import Run
from rules.model.valuation.year import Valuation
from rules.stages import all_stages

CASE = {
    "plan": {"formula": {"rate": "2%"}},
    "people": {
        "Smith": {"born": "1/1/1976", "hired": "1/1/2016", "pay": 50_000},
        "Jones": {"age": 40, "service": 5, "pay": 30_000},
    },
}


def answer(ask, **changes):
    return rules.solve_case(CASE | changes, ask=ask)[ask]


def refusal(ask, **changes):
    with pytest.raises(rules.FactsError) as refused:
        answer(ask, **changes)
    return refused.value.problems[0]


def test_each_stage_is_worked_once():
    answers = rules.solve_case(CASE, ask=["Smith.accrued_benefit", "total.accrued_benefit"])
    one, both = answers.values()
    assert (one.value, both.value) == (10_000, 13_000)
    assert all(any(step is other for other in both.steps) for step in one.steps)
    assert len({step.name for step in both.steps}) == len(both.steps)
    assert both.rules == ["average_pay", "accrued_benefit"]


@pytest.mark.parametrize(
    "changes",
    [
        {"people": {"Smith": {"service": 10, "average_pay": 60_000}}},
        {"people": {"Smith": {}}, "given": {"Smith.average_pay": 60_000, "smith.service": 10}},
        {"people": {"Smith": {"monthly accrued benefit": "$1,000"}}, "plan": {}},
        {"people": {"Smith": {}, "Jones": {}}, "given": {"accrued_benefit": 12_000}},
        {"given": {"Smith.average_pay.average_pay": 60_000}},
    ],
)
def test_a_given_stage_needs_none_of_the_facts_behind_it(changes):
    assert answer("Smith.accrued_benefit", **changes).value == 12_000


def test_a_step_inside_a_stage_may_be_asked():
    assert answer("Smith.formula_benefit.formula.tier_1.accrual").value == 1_000


def test_the_change_between_versions_reuses_what_did_not_change():
    versions = {
        "richer": {"plan": {"formula": {"rate": "3%"}}},
        "gone": {"people": {"Jones": None}},
    }
    change = answer("change.richer.total.accrued_benefit", versions=versions)
    assert change.value == 6_500
    assert [s.key.stage for s in change.workings.values()].count("average_pay") == 2
    assert answer("change.gone.total.accrued_benefit", versions=versions).value == -3_000
    assert answer("change.gone.richer.total.accrued_benefit", versions=versions).value == 9_500


def test_what_was_read_assumed_and_spare():
    found = answer("Smith.accrued_benefit")
    assert {"people.Smith.hired", "plan.formula.rate"} <= found.facts_read
    assert {"people.Jones.age", "people.Jones.service"} <= dict(found.not_needed).keys()
    assert {"as_of", "plan.formula.average_years"} <= {each.fact for each in found.assumed}
    assert "plan.early_retirement" not in found.facts_read


def test_a_missing_fact_is_named_with_what_could_be_given_instead():
    problem = refusal("Smith.accrued_benefit", people={"Smith": {"service": 10}})
    assert problem.field == "people.Smith.pay" and "Or give Smith.average_pay" in problem.reason


@pytest.mark.parametrize(
    ("ask", "changes", "field", "cause"),
    [
        ("Smith.acrued_benefit", {}, "ask", "Did you mean accrued_benefit?"),
        ("Smiht.age", {}, "ask", "Did you mean Smith?"),
        ("Smith.age", {"given": {"Smith.average_pay": "5%"}}, "given.Smith.average_pay", "5%"),
        ("age", {"people": {"A": {"born": "1/1/1990", "age": 50}}}, "people.A.age", "makes it 36"),
        (
            "age",
            {"people": {"A": {"born": "1/1/1990", "hired": "1/1/1980"}}},
            "people.A.hired",
            "before the birth date",
        ),
        ("age", {"people": [{"name": "A"}, {"name": "a"}]}, "people.a", "given twice"),
        ("age", {"people": [{}] * (MOST_PEOPLE + 1)}, "people", "at most"),
        ("age", {"versions": {"b": {"plan": {"formla": {}}}}}, "versions.b.plan.formla", "formula"),
    ],
)
def test_bad_input_is_refused_by_name(ask, changes, field, cause):
    problem = refusal(ask, **changes)
    assert problem.field == field and cause in problem.reason


@pytest.mark.parametrize("model", [Person, Plan, Valuation, CaseFacts])
def test_no_fact_is_defined_twice_or_named_like_a_stage(model):
    parts = [each for each in model.__mro__ if issubclass(each, Described)]
    names = [name for part in parts for name in inspect.get_annotations(part) if name != "ways"]
    assert len(names) == len(set(names))
    # These three are facts as of the case's date, from which the stage moves to any other.
    stages = {
        n for n, s in all_stages().items() if model is Person or s.adds_up or not s.is_personal
    }
    assert set(names) & stages <= {"age", "service", "participation"}


def test_a_circle_is_reported():
    @stage("Hen", topic="")
    def hen(w, case):
        return case.ask(egg)

    @stage("Egg", topic="")
    def egg(w, case):
        return case.ask(hen)

    stages = {"hen": hen, "egg": egg}
    with pytest.raises(rules.RuleError, match="circle: hen needs egg needs hen"):
        ask_of(Run(Working.begin(2026), load({}, stages, 2026), stages), "hen")
    given = load({"given": {"egg": 3}}, stages, 2026)
    assert ask_of(Run(Working.begin(2026), given, stages), "hen").value == 3


def test_a_replacement_reaches_through_every_stage():
    run = begin(CASE, replace={"smith.*.capped_pay": 100_000})
    assert ask_of(run, "total.accrued_benefit").value == 23_000


def test_the_law_is_that_of_the_plan_year_unless_another_is_named():
    assert answer("Smith.age", as_of="12/31/2020").law_year == 2020
    assert answer("Smith.age", as_of="12/31/2020", law_year=2022).law_year == 2022
