"""The liabilities on which the deduction limit rests: at segment rates without stabilization."""

from typing import Any

from rules.core import Quantity, Working
from rules.errors import MissingFactError
from rules.funding.at_risk.at_risk_funding_target import at_risk_funding_target
from rules.funding.at_risk.at_risk_normal_cost import at_risk_normal_cost
from rules.funding.liabilities.funding_target import funding_target
from rules.funding.liabilities.target_normal_cost import adjusted_normal_cost, target_normal_cost
from rules.model.described import assume
from rules.model.resolver import Case, stage
from rules.stages.funding.at_risk import is_at_risk
from rules.stages.funding.years import if_known, place
from rules.stages.valuation.targets import (
    accruals_on_at_risk_assumptions,
    projected_funding_target,
    target_on_at_risk_assumptions,
)

_TOPIC = "deduction-limits"


def _has_own_rates(case: Case) -> bool:
    if case.valuation.unstabilized_segment_rates is not None:
        return True
    if case.law.deduction_rates_differ:
        text = "The rates and liabilities given are those without segment rate stabilization."
        assume(place(case, "unstabilized_segment_rates"), text)
    return False


@stage("Funding target without stabilization", topic=_TOPIC)
def unstabilized_funding_target(w: Working, case: Case) -> Quantity:
    """The deduction limit values the accrued benefits at the segment rates without the corridor."""
    if not _has_own_rates(case):
        return case.ask(funding_target)
    raise MissingFactError(place(case, "unstabilized_funding_target"), "is needed")


@stage("Target normal cost without stabilization", topic=_TOPIC)
def unstabilized_normal_cost(w: Working, case: Case) -> Quantity:
    """The year's accruals are valued at the same rates, and expenses are added as usual."""
    if not _has_own_rates(case):
        return case.ask(target_normal_cost)
    raise MissingFactError(place(case, "unstabilized_normal_cost"), "is needed")


def _as_if_at_risk(case: Case) -> dict[str, Any]:
    """Those of a plan that is not at risk, if the case has them."""
    year = case.valuation
    if case.is_given(at_risk_funding_target):
        target = case.ask(at_risk_funding_target)
    elif case.is_given(target_on_at_risk_assumptions):
        target = case.ask(target_on_at_risk_assumptions)
    else:
        text = "The at-risk assumptions would not give a higher deduction limit."
        assume(place(case, "target_on_at_risk_assumptions"), text)
        return {}
    if case.is_given(at_risk_normal_cost):
        cost = case.ask(at_risk_normal_cost)
    else:
        accruals = case.ask(accruals_on_at_risk_assumptions)
        cost = adjusted_normal_cost(
            case.law_year, accruals, year.expenses, year.employee_contributions
        )
    return {"at_risk_funding_target": target, "at_risk_target_normal_cost": cost}


def liabilities_for_deduction(case: Case) -> dict[str, Any]:
    if is_at_risk(case):
        _has_own_rates(case)
        facts = {
            "at_risk": True,
            "funding_target": case.ask(at_risk_funding_target),
            "target_normal_cost": case.ask(at_risk_normal_cost),
        }
    else:
        facts = {
            "funding_target": case.ask(unstabilized_funding_target),
            "target_normal_cost": case.ask(unstabilized_normal_cost),
        } | _as_if_at_risk(case)
    if not case.valuation.deduction.states("future_increase"):
        facts["projected_funding_target"] = if_known(case, projected_funding_target)
    return facts
