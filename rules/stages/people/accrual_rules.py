"""The accrual rules of IRC 411(b)(1), for a plan's formula and for one person's benefit."""

from itertools import pairwise
from typing import Literal

from rules.benefits.accrual.accrual_rule_test import AccrualRuleFacts, accrual_rule_test
from rules.benefits.accrual.average_pay import average_pay
from rules.benefits.accrual.minimum_accrued_benefit import (
    MinimumAccrualFacts,
    minimum_accrued_benefit,
)
from rules.core import FactError, Quantity, Working, least, number
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.plan.formula import Tier, years_by_tier
from rules.model.plan.terms import Plan
from rules.model.resolver import Case, bind, stage
from rules.model.resolver.stage import How
from rules.stages.people.accounts import crediting_rate
from rules.stages.people.career import participation
from rules.stages.people.formula import formula_for, service_facts, whole_formula
from rules.stages.people.pay import plan_pay

_USUAL_ENTRY_AGE = 21
_SOURCES = {
    "tiers": "plan.formula.tiers",
    "pay": "plan.formula.tiers",
    "earliest_entry_age": "plan.eligibility.minimum_age",
    "prior_benefit": "{person}.prior_benefit",
}
_VERDICT: How = {"gives": bool, "varies": "by_day", "sources": _SOURCES}
_MINIMUM: How = {"period": "annual", "varies": "while_working", "sources": _SOURCES}


def _earliest_entry_age(plan: Plan) -> int:
    if plan.eligibility.states("minimum_age"):
        return plan.eligibility.minimum_age
    text = f"No one can enter the plan before age {_USUAL_ENTRY_AGE}."
    assume(plan.eligibility.place_of("minimum_age"), text, _USUAL_ENTRY_AGE)
    return _USUAL_ENTRY_AGE


def _pay_credits(case: Case) -> dict[str, object]:
    terms, entry_age = case.plan.cash_balance, _earliest_entry_age(case.plan)
    if terms.states("credits_by_age"):
        by_age = terms.credits_by_age
        ages = sorted({entry_age, *(age for age in by_age if age > entry_age)})
        rates = [by_age.get(max((a for a in by_age if a <= age), default=age), 0) for age in ages]
        spans = [*(later - age for age, later in pairwise(ages)), None]
        tiers = [
            Tier.model_validate({"years": n, "rate": r}) for n, r in zip(spans, rates, strict=True)
        ]
    elif terms.states("pay_credit"):
        # A level amount passes or fails as any level percentage does.
        tiers = [Tier.model_validate({"rate": "1%"})]
    else:
        tiers = terms.tiers or [Tier(rate=need(terms.pay_credit_rate))]
    is_variable = terms.states("interest_credit_rates")
    is_projected = terms.states("interest_credit_rate")
    rate = terms.interest_credit_rate if is_projected else crediting_rate(terms, case.year)
    return {"tiers": tiers, "interest_credit_rate": rate, "variable_rate": is_variable}


def _accruals(case: Case) -> dict[str, object]:
    if case.plan.states("cash_balance"):
        return _pay_credits(case)
    if case.plan.states("pension_equity"):
        raise FactError(case.plan.place_of("pension_equity"), "cannot be tested for back-loading")
    formula = whole_formula(case.plan.formula)
    if formula.kind == "flat" or formula.accrual == "fractional":
        reason = "has no yearly rates to test. Ask for a person's minimum_accrued_benefit"
        raise FactError(formula.place_of("kind" if formula.kind == "flat" else "accrual"), reason)
    if not formula.service_cap:
        return {"tiers": formula.bands}
    spans = years_by_tier(formula.bands, formula.service_cap)
    return {"tiers": [t.model_copy(update={"years": number(years.value)}) for t, years in spans]}


def _test_facts(case: Case, test: str) -> AccrualRuleFacts:
    plan = case.plan
    ages = {
        "earliest_entry_age": _earliest_entry_age(plan),
        "normal_retirement_age": plan.normal_retirement_age,
    }
    return AccrualRuleFacts.model_validate(_accruals(case) | ages | {"test": test})


@bind(accrual_rule_test, "Whether the formula meets an accrual rule", **_VERDICT)
def _accrual_rule_test(case: Case) -> AccrualRuleFacts:
    return _test_facts(case, "any")


@bind(accrual_rule_test, "Whether the formula meets the 3% rule", **_VERDICT)
def meets_3_percent_rule(case: Case) -> AccrualRuleFacts:
    """Each year must earn 3% of the benefit for a full career."""
    return _test_facts(case, "3_percent")


@bind(accrual_rule_test, "Whether the formula meets the 133 1/3% rule", **_VERDICT)
def meets_133_percent_rule(case: Case) -> AccrualRuleFacts:
    """No year may earn more than 4/3 of what an earlier year does."""
    return _test_facts(case, "133_percent")


@bind(accrual_rule_test, "Whether the formula meets the fractional rule", **_VERDICT)
def meets_fractional_rule(case: Case) -> AccrualRuleFacts:
    """The benefit must build up at least evenly to normal retirement age."""
    return _test_facts(case, "fractional")


def _minimum_facts(
    case: Case, person: Person, test: Literal["3_percent", "fractional"]
) -> MinimumAccrualFacts:
    formula, plan = formula_for(case, person), case.plan_for(person)
    tested = formula.model_copy(
        update={"accrual": "fractional" if test == "fractional" else "formula"}
    )
    facts = service_facts(case, person, tested)
    facts |= {"formula": formula, "test": test, "normal_retirement_age": plan.normal_retirement_age}
    facts["years_of_participation"] = case.ask(participation, person)
    if formula.uses_pay and "pay_history" not in facts and "average_pay" not in facts:
        if case.is_given(average_pay, person):
            facts["average_pay"] = case.ask(average_pay, person)
        else:
            facts["pay_history"] = plan_pay(case, person)
    if test == "3_percent":
        facts["earliest_entry_age"] = _earliest_entry_age(plan) if formula.uses_service else 0
    return MinimumAccrualFacts.model_validate(facts)


@bind(minimum_accrued_benefit, "Least benefit under the 3% rule", **_MINIMUM)
def three_percent_minimum(case: Case, person: Person) -> MinimumAccrualFacts:
    """Each year of participation must earn 3% of the benefit for a full career."""
    return _minimum_facts(case, person, "3_percent")


@bind(minimum_accrued_benefit, "Least benefit under the fractional rule", **_MINIMUM)
def fractional_minimum(case: Case, person: Person) -> MinimumAccrualFacts:
    """The projected benefit is prorated on years of participation."""
    return _minimum_facts(case, person, "fractional")


@stage("Least benefit under the 3% or the fractional rule", topic="accrued-benefits", **_MINIMUM)
def _minimum_accrued_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """A plan need meet only one accrual rule, so the smaller of the two minimums can be enough."""
    both = (case.ask(each, person) for each in (three_percent_minimum, fractional_minimum))
    return w.step("minimum", least(*both), "IRC 411(b)(1)", label="Minimum accrued benefit")
