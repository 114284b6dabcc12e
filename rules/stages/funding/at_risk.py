"""Whether a plan is at risk, and the funding target and normal cost that then apply."""

from rules.core import Quantity, Ratio, Working, excess, greatest, plus
from rules.errors import MissingFactError
from rules.funding.at_risk.at_risk_funding_target import AtRiskTargetFacts, at_risk_funding_target
from rules.funding.at_risk.at_risk_normal_cost import AtRiskNormalCostFacts, at_risk_normal_cost
from rules.funding.at_risk.at_risk_status import AtRiskStatusFacts, at_risk_status
from rules.funding.liabilities.funding_target import funding_target
from rules.funding.liabilities.target_normal_cost import target_normal_cost
from rules.model.described import assume, recording
from rules.model.resolver import Case, bind, stage
from rules.stages.funding.balances import attainment, ftap, net_assets
from rules.stages.funding.years import earlier_years, if_known, last_year, place
from rules.stages.valuation.targets import (
    accruals_on_at_risk_assumptions,
    target_on_at_risk_assumptions,
    value_of_accruals,
)
from rules.stages.valuation.whole_plan import participant_count

_TOPIC = "funding-target"
_SOURCES = {"earlier_at_risk_years": "{valuation}.earlier_at_risk_years"}


def most_participants_last_year(case: Case) -> Quantity | None:
    """In this plan alone. A count for this year stands in for one that last year lacks."""
    prior = last_year(case)
    if (stated := prior.valuation.most_participants) is not None:
        return stated
    known = (if_known(each, participant_count) for each in (prior, case))
    counted = next((each for each in known if each is not None), None)
    if counted is not None:
        text = f"The most participants on any day of {prior.year} was {counted}."
        assume(place(prior, "most_participants"), text)
    return counted


@stage("At-risk FTAP", topic=_TOPIC, gives=Ratio)
def at_risk_ftap(w: Working, case: Case) -> Quantity:
    """Net assets over the funding target on the at-risk assumptions, with no load or phase-in."""
    assets, target = case.ask(net_assets), case.ask(target_on_at_risk_assumptions)
    if (ordinary := if_known(case, funding_target)) is not None and target < ordinary:
        target = greatest(target, ordinary)
    return attainment(w, assets, target)


@bind(at_risk_status, gives=bool)
def _at_risk_status(case: Case) -> AtRiskStatusFacts:
    prior, law = last_year(case), case.law
    counted, others = most_participants_last_year(case), prior.valuation.other_plans_participants
    size = AtRiskStatusFacts(prior_year_participants=counted, other_plans_participants=others)
    if counted is not None and counted + others <= law.at_risk_small_plan:
        return size
    ratios = {"prior_year_ftap": prior.ask(ftap)}
    if ratios["prior_year_ftap"] < law.at_risk_ftap_threshold:
        ratios["prior_year_at_risk_ftap"] = prior.ask(at_risk_ftap)
        if counted is None:
            text = f"The plan had more than {law.at_risk_small_plan} participants last year."
            assume(place(prior, "most_participants"), text)
    return size.model_copy(update=ratios)


def _could_be_at_risk(case: Case) -> bool:
    """Whether the case has last year, and at-risk figures or a large census."""
    prior = last_year(case)
    if not (case.has_year(prior.year) and case.law.has_funding_target):
        return False
    givens = (at_risk_ftap, target_on_at_risk_assumptions)
    if any(year.is_given(wanted) for year in (prior, case) for wanted in givens):
        return True
    if prior.valuation.states("most_participants", "other_plans_participants"):
        return True
    with recording(None):
        lives = sum(int(person.lives) for person in case.facts.people.values())
    return bool(lives > case.law.at_risk_small_plan)


def _status_if_known(case: Case) -> bool | None:
    if not (case.is_given(at_risk_status) or _could_be_at_risk(case)):
        return None
    try:
        return case.ask(at_risk_status)
    except MissingFactError:
        return None


def is_at_risk(case: Case) -> bool:
    if (status := _status_if_known(case)) is not None:
        return status
    assume(place(case, "at_risk_status"), "The plan is not at risk.", False)
    return False


def earlier_at_risk_years(case: Case) -> list[int]:
    """The earlier at-risk years, as numbered under the law year."""
    years = case.valuation.earlier_at_risk_years
    if years is None:
        recent = range(case.year - case.law.at_risk_lookback_years, case.year)
        years = [year for year in recent if _status_if_known(case.in_year(year))]
        for earlier in earlier_years(case):
            years += earlier.valuation.earlier_at_risk_years or []
        if not years:
            assume(place(case, "earlier_at_risk_years"), "The plan was not at risk before.")
    return sorted({year + case.law_year - case.year for year in years})


def target_facts(case: Case, ordinary: Quantity, at_risk: Quantity) -> AtRiskTargetFacts:
    history = earlier_at_risk_years(case)
    recent = [y for y in history if y >= case.law_year - case.law.at_risk_lookback_years]
    is_loaded = len(recent) >= case.law.at_risk_load_years
    return AtRiskTargetFacts(
        earlier_at_risk_years=history,
        funding_target=ordinary,
        at_risk_funding_target=at_risk,
        participant_count=case.ask(participant_count) if is_loaded else None,
    )


def cost_facts(case: Case, ordinary: Quantity, at_risk: Quantity) -> AtRiskNormalCostFacts:
    return AtRiskNormalCostFacts(
        earlier_at_risk_years=earlier_at_risk_years(case),
        value_of_accruals=ordinary,
        at_risk_value_of_accruals=at_risk,
        expenses=case.valuation.expenses,
        employee_contributions=case.valuation.employee_contributions,
    )


@bind(at_risk_funding_target, sources=_SOURCES)
def _at_risk_funding_target(case: Case) -> AtRiskTargetFacts:
    """The target with its load and phase-in, on the footing that the plan is at risk."""
    return target_facts(case, case.ask(funding_target), case.ask(target_on_at_risk_assumptions))


@bind(at_risk_normal_cost, sources=_SOURCES)
def _at_risk_normal_cost(case: Case) -> AtRiskNormalCostFacts:
    """The normal cost with its load and phase-in, on the footing that the plan is at risk."""
    year = case.valuation
    if case.is_given(target_normal_cost) and not case.is_given(value_of_accruals):
        cost = plus(case.ask(target_normal_cost), year.employee_contributions)
        accruals = excess(cost, over=year.expenses) if year.expenses else cost
    else:
        accruals = case.ask(value_of_accruals)
    return cost_facts(case, accruals, case.ask(accruals_on_at_risk_assumptions))


@stage("Funding target that applies", topic=_TOPIC)
def applicable_funding_target(w: Working, case: Case) -> Quantity:
    """The at-risk funding target for a plan that is at risk, and otherwise the ordinary one."""
    return case.ask(at_risk_funding_target) if is_at_risk(case) else case.ask(funding_target)


@stage("Target normal cost that applies", topic=_TOPIC)
def applicable_normal_cost(w: Working, case: Case) -> Quantity:
    """The at-risk normal cost for a plan that is at risk, and otherwise the ordinary one."""
    return case.ask(at_risk_normal_cost) if is_at_risk(case) else case.ask(target_normal_cost)
