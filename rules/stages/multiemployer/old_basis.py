"""This year's census, valued on last year's assumptions or by last year's method."""

from rules.cost_methods.present_value_of_future_benefits import present_value_of_future_benefits
from rules.model.described import assume, stated_facts
from rules.model.resolver import Case
from rules.stages.funding.years import last_year, place
from rules.stages.multiemployer.opening import old_rate, valuation_rate
from rules.stages.valuation.costs import (
    accrued_liability,
    entry_age_liability,
    projected_unit_credit_liability,
    unit_credit_liability,
)

_LIABILITIES = (
    accrued_liability,
    unit_credit_liability,
    projected_unit_credit_liability,
    entry_age_liability,
    present_value_of_future_benefits,
)


def has_new_assumptions(case: Case) -> bool:
    old, new = (
        [fact for fact in stated_facts(each.assumptions) if fact[0] != "assumptions.cost_method"]
        for each in (last_year(case), case)
    )
    return old != new or old_rate(case) is not None


def has_new_method(case: Case) -> bool:
    return last_year(case).assumptions.cost_method not in (None, case.assumptions.cost_method)


def has_other_formula(case: Case) -> bool:
    stated, own = (
        vars(case.run.versions[name].facts.plan)["formula"] for name in ("", case.version)
    )
    return list(stated_facts(stated)) != list(stated_facts(own))


def can_revalue(case: Case) -> bool:
    """Whether the liability comes from a census, and so can be worked on last year's basis."""
    if case.valuation.states("liability_on_old_assumptions") or not case.facts.people:
        return False
    # D and N hold at one rate only, so another year's rate needs its own.
    is_shared = last_year(case).assumptions is case.assumptions
    if is_shared and case.assumptions.states("dx", "nx", "annual_nx", "discount_factors"):
        return False
    whose = (None, *case.people)
    return not any(case.is_given(each, person) for each in _LIABILITIES for person in whose)


def on_old_basis(case: Case) -> Case:
    prior = last_year(case)
    old = prior.assumptions
    if old is case.assumptions and not old.states("mortality_table"):
        text = "The annuity factors are the same at both rates of interest."
        assume(place(case, "liability_on_old_assumptions"), text)
    if rate := old_rate(case):
        old = old.model_copy(update={"interest": rate})
    return case.with_assumptions("on last year's basis", old)


def under_old_method(case: Case) -> Case:
    if not has_new_method(case):
        return case
    method = last_year(case).assumptions.cost_method
    update = {"cost_method": method, "interest": case.ask(valuation_rate)}
    old = case.assumptions.model_copy(update=update)
    return case.with_assumptions("by last year's method", old)
