"""The liabilities on which the deduction limit rests: at segment rates without stabilization."""

from typing import Any

from rules.core import Quantity, Working, excess
from rules.errors import MissingFactError
from rules.funding.at_risk.at_risk_funding_target import AtRiskTargetFacts, at_risk_funding_target
from rules.funding.at_risk.at_risk_normal_cost import AtRiskNormalCostFacts, at_risk_normal_cost
from rules.funding.liabilities.funding_target import funding_target
from rules.funding.liabilities.participant_values import Measure
from rules.funding.liabilities.target_normal_cost import adjusted_normal_cost, target_normal_cost
from rules.model.described import assume, need, recording
from rules.model.people.person import Person
from rules.model.resolver import Case, Stage, bind, stage
from rules.model.resolver.case import Askable
from rules.stages.funding.at_risk import cost_facts, is_at_risk, target_facts
from rules.stages.funding.years import if_known, place
from rules.stages.valuation.targets import (
    accruals_on_at_risk_assumptions,
    projected_funding_target,
    target_on_at_risk_assumptions,
    value_of_accruals,
    valued,
    valuing,
)

_TOPIC = "deduction-limits"


def _valued(w: Working, case: Case, person: Person, measure: Measure) -> Quantity:
    rates = need(case.valuation.unstabilized_segment_rates)
    return valued(w, case, person, measure, "IRC 404(o)(6)", rates)


@stage("Funding target without stabilization", topic=_TOPIC, **valuing("liability"))
def unstabilized_funding_target(w: Working, case: Case, person: Person) -> Quantity:
    """The accrued benefit, valued at the segment rates without the corridor."""
    return _valued(w, case, person, Measure())


@stage("Value of accruals without stabilization", topic=_TOPIC, **valuing("normal_cost"))
def unstabilized_accruals(w: Working, case: Case, person: Person) -> Quantity:
    """The year's accrual, valued at the segment rates without the corridor."""
    return _valued(w, case, person, Measure(accruing=True))


@stage("At-risk target without stabilization", topic=_TOPIC, **valuing("liability"))
def unstabilized_at_risk_target(w: Working, case: Case, person: Person) -> Quantity:
    """The accrued benefit on the at-risk assumptions, at the segment rates without the corridor."""
    return _valued(w, case, person, Measure(at_risk=True))


@stage("At-risk accruals without stabilization", topic=_TOPIC, **valuing("normal_cost"))
def unstabilized_at_risk_accruals(w: Working, case: Case, person: Person) -> Quantity:
    """The year's accrual on the at-risk assumptions, at the segment rates without the corridor."""
    return _valued(w, case, person, Measure(accruing=True, at_risk=True))


@stage("Target normal cost without stabilization", topic=_TOPIC)
def unstabilized_normal_cost(w: Working, case: Case) -> Quantity:
    """The accruals at those rates, plus plan-paid expenses, less employee contributions."""
    accruals = case.ask(unstabilized_accruals)
    cost = _with_expenses(case, accruals)
    return cost if cost is accruals else w.step("target_normal_cost", cost, "IRC 430(b)(1)")


def _with_expenses(case: Case, accruals: Quantity) -> Quantity:
    year = case.valuation
    return adjusted_normal_cost(case.law_year, accruals, year.expenses, year.employee_contributions)


def _stands_apart(case: Case) -> bool:
    """Whether the case tells the deduction's liabilities from those of the minimum."""
    has_rates = case.valuation.unstabilized_segment_rates is not None
    return has_rates or case.is_given(unstabilized_funding_target)


def _for_deduction(case: Case, own: Stage[Quantity], ordinary: Askable[Quantity]) -> Quantity:
    """A liability without stabilization, or the ordinary one if the case has only that."""
    if case.is_given(own):
        return case.ask(own)
    if not _stands_apart(case):
        if case.law.deduction_rates_differ:
            text = "The rates and liabilities given are those without segment rate stabilization."
            assume(place(case, "unstabilized_segment_rates"), text)
        return case.ask(ordinary)
    if not (case.facts.people or (case.is_given(unstabilized_accruals) and not own.is_personal)):
        raise MissingFactError(place(case, own.id), "is needed, or the people to value")
    return case.ask(own)


@bind(at_risk_funding_target, "At-risk funding target for the deduction")
def at_risk_target_for_deduction(case: Case) -> AtRiskTargetFacts:
    """The target with its load and phase-in, at the segment rates without the corridor."""
    return target_facts(
        case,
        _for_deduction(case, unstabilized_funding_target, funding_target),
        _for_deduction(case, unstabilized_at_risk_target, target_on_at_risk_assumptions),
    )


@bind(at_risk_normal_cost, "At-risk normal cost for the deduction")
def at_risk_cost_for_deduction(case: Case) -> AtRiskNormalCostFacts:
    """The normal cost with its load and phase-in, at the segment rates without the corridor."""
    return cost_facts(
        case,
        _for_deduction(case, unstabilized_accruals, value_of_accruals),
        _for_deduction(case, unstabilized_at_risk_accruals, accruals_on_at_risk_assumptions),
    )


def _has_at_risk_values(case: Case) -> bool:
    """Only an early start or a choice of forms makes the at-risk assumptions differ."""
    if case.is_given(unstabilized_at_risk_target):
        return True
    if case.is_given(target_on_at_risk_assumptions):
        return bool(case.facts.people) or not _stands_apart(case)
    if not case.facts.people or case.is_given(funding_target):
        return False
    with recording(None):
        may_differ = case.plan.early_retirement.states() or case.assumptions.states("forms")
    wanted = unstabilized_at_risk_target if _stands_apart(case) else target_on_at_risk_assumptions
    return may_differ and if_known(case, wanted) is not None


def _as_if_at_risk(case: Case) -> dict[str, Any]:
    if case.is_given(at_risk_funding_target):
        target, cost = case.ask(at_risk_funding_target), case.ask(at_risk_normal_cost)
        return {"at_risk_funding_target": target, "at_risk_target_normal_cost": cost}
    if not _has_at_risk_values(case):
        text = "The at-risk assumptions would not give a higher deduction limit."
        assume(place(case, "target_on_at_risk_assumptions"), text)
        return {}
    text = "The at-risk alternative to the deduction limit has no load or phase-in."
    assume(place(case, "at_risk_funding_target"), text)
    target = _for_deduction(case, unstabilized_at_risk_target, target_on_at_risk_assumptions)
    cost = _for_deduction(case, unstabilized_at_risk_accruals, accruals_on_at_risk_assumptions)
    return {
        "at_risk_funding_target": target,
        "at_risk_target_normal_cost": _with_expenses(case, cost),
    }


def _projected(case: Case) -> Quantity | None:
    if case.valuation.deduction.states("future_increase"):
        return None
    if case.is_given(projected_funding_target) or (
        case.facts.people and case.assumptions.salary_scale
    ):
        return case.ask(projected_funding_target)
    text = "Future increases in pay or benefits add nothing to the cushion."
    assume(place(case, "projected_funding_target"), text)
    return None


def target_for_deduction(case: Case) -> Quantity:
    if not is_at_risk(case):
        return _for_deduction(case, unstabilized_funding_target, funding_target)
    if _stands_apart(case):
        return case.ask(at_risk_target_for_deduction)
    return _for_deduction(case, at_risk_target_for_deduction, at_risk_funding_target)


def liabilities_for_deduction(case: Case) -> dict[str, Any]:
    facts: dict[str, Any] = {"funding_target": target_for_deduction(case)}
    facts["future_increase"] = case.valuation.deduction.future_increase
    if not is_at_risk(case):
        facts["target_normal_cost"] = _for_deduction(
            case, unstabilized_normal_cost, target_normal_cost
        )
        return facts | {"projected_funding_target": _projected(case)} | _as_if_at_risk(case)
    cost = at_risk_cost_for_deduction if _stands_apart(case) else at_risk_normal_cost
    facts |= {"at_risk": True, "target_normal_cost": case.ask(cost)}
    if (projected := _projected(case)) is not None:
        # The projected target is on the ordinary assumptions, so its increase is measured on them.
        ordinary = _for_deduction(case, unstabilized_funding_target, funding_target)
        facts["future_increase"] = excess(projected, over=ordinary)
    return facts
