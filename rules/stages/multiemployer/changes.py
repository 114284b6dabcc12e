"""The changes in a year's unfunded liability, each of which becomes a base."""

from rules.core import Quantity, SignedMoney, Working, dollars, excess, less
from rules.cost_methods.experience_gain import experience_gain
from rules.errors import MissingFactError
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.model.described import assume, need
from rules.model.resolver import Case, stage
from rules.stages.funding.years import if_known, last_year, place
from rules.stages.multiemployer.old_basis import (
    can_revalue,
    has_new_assumptions,
    has_new_method,
    has_other_formula,
    on_old_basis,
    under_old_method,
)
from rules.stages.multiemployer.opening import TOPIC
from rules.stages.valuation.benefits import counted_amendments
from rules.stages.valuation.changes import stated_increase
from rules.stages.valuation.costs import (
    accrued_liability,
)

_SPREAD_GAIN = (
    "aggregate",
    "individual_aggregate",
    "frozen_initial_liability",
    "attained_age_normal",
)


def spreads_gains(case: Case) -> bool:
    return case.assumptions.cost_method in _SPREAD_GAIN


def has_bases(case: Case) -> bool:
    return case.assumptions.cost_method not in ("aggregate", "individual_aggregate")


def is_first_year(case: Case) -> bool:
    began = case.plan.effective
    return began is not None and case.plan_year.start <= began <= case.plan_year.end


def has_assets(case: Case) -> bool:
    is_stated = case.valuation.states("assets", "market_value")
    return is_stated or case.is_given(actuarial_value_of_assets)


def has_unfunded_liability(case: Case) -> bool:
    return has_assets(case) and if_known(case, accrued_liability) is not None


@stage("Initial unfunded liability", topic=TOPIC)
def initial_liability(w: Working, case: Case) -> Quantity:
    """A new plan's accrued liability is unfunded, but for any assets that it begins with."""
    if not (is_first_year(case) and has_bases(case)):
        return dollars(0)
    if not has_assets(case):
        assume(place(case, "assets"), "The new plan has no assets.")
        return case.ask(accrued_liability)
    unfunded = excess(case.ask(accrued_liability), over=case.ask(actuarial_value_of_assets))
    return w.step("initial_liability", unfunded)


@stage("Increase in liability from amendments", topic=TOPIC, gives=SignedMoney)
def amendment_increase(w: Working, case: Case) -> Quantity:
    """The accrued liability is compared with what last year's terms would give."""
    if is_first_year(case) or not has_bases(case):
        return dollars(0)
    if has_other_formula(case):
        text = "A version's formula has always applied: only an amendment makes a base."
        assume(f"versions.{case.version}.plan.amendments", text)
    before = counted_amendments(last_year(case))
    if (has_new_assumptions(case) or has_new_method(case)) and can_revalue(case):
        case = on_old_basis(case)
    if (stated := stated_increase(case, accrued_liability, "amendment")) is not None:
        return stated
    if before == counted_amendments(case):
        return dollars(0)
    unamended = case.with_amendments(before).ask(accrued_liability)
    return w.step("increase", case.ask(accrued_liability) - unamended)


@stage("Increase in liability from a new method", topic=TOPIC, gives=SignedMoney)
def method_increase(w: Working, case: Case) -> Quantity:
    """What a change of funding method adds to the unfunded liability."""
    if (stated := stated_increase(case, accrued_liability, "method")) is not None:
        return stated
    if has_new_method(case) and has_bases(case):
        if spreads_gains(case) or spreads_gains(last_year(case)) or not can_revalue(case):
            raise MissingFactError(place(case, "method_increase"), "is needed for the new method")
        before = under_old_method(case).ask(accrued_liability)
        return w.step("increase", case.ask(accrued_liability) - before)
    assume(place(case, "method_increase"), "The funding method has not changed.")
    return dollars(0)


@stage("Increase in liability from new assumptions", topic=TOPIC, gives=SignedMoney)
def assumption_increase(w: Working, case: Case) -> Quantity:
    """The accrued liability is compared with what last year's assumptions would give."""
    if (stated := stated_increase(case, accrued_liability, "assumptions")) is not None:
        return stated
    has_changed = case.valuation.states("liability_on_old_assumptions") or has_new_assumptions(case)
    if is_first_year(case) or not (has_changed and has_bases(case)):
        assume(place(case, "assumption_increase"), "No change of assumptions makes a base.")
        return dollars(0)
    if can_revalue(case):
        before = on_old_basis(case).ask(accrued_liability)
        return w.step("increase", under_old_method(case).ask(accrued_liability) - before)
    before = need(case.valuation.liability_on_old_assumptions)
    return w.step("increase", less(case.ask(accrued_liability), case.ask(method_increase), before))


def liability_before_changes(case: Case) -> Quantity:
    changes = (amendment_increase, assumption_increase, method_increase)
    return less(case.ask(accrued_liability), *map(case.ask, changes))


@stage("Experience loss", topic=TOPIC, gives=SignedMoney)
def experience_loss(w: Working, case: Case) -> Quantity:
    """A gain is a negative loss."""
    return -case.ask(experience_gain)


def has_own_loss(case: Case) -> bool:
    """Whether last year's experience is given, or follows from its own valuation."""
    if case.is_given(experience_loss) or case.is_given(experience_gain):
        return True
    prior = last_year(case)
    has_both = has_unfunded_liability(case) and has_unfunded_liability(prior)
    return has_both and prior.valuation.states("contributions")
