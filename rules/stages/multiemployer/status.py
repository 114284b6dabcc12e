"""A plan's status under IRC 432, and what follows from it or from a deficiency."""

from typing import Any

from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.core import FactError, Quantity, Ratio, Working, dollars
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.model.valuation.projections import Projections
from rules.multiemployer.benefit_suspension import SuspensionFacts, benefit_suspension
from rules.multiemployer.funding_improvement_benchmark import (
    BenchmarkFacts,
    funding_improvement_benchmark,
)
from rules.multiemployer.funding_standard_account import funding_standard_account
from rules.multiemployer.zone_status import ZoneFacts, zone_status
from rules.pbgc.guarantees.multiemployer_guarantee import multiemployer_guarantee
from rules.stages.funding.years import last_year, place
from rules.stages.multiemployer.opening import TOPIC, valuation_rate
from rules.stages.valuation.costs import normal_cost, unit_credit_liability
from rules.taxes.funding_deficiency_tax import FundingDeficiencyTaxFacts, funding_deficiency_tax

_SOURCES = {name: f"{{valuation}}.projections.{name}" for name in Projections.model_fields}
_STATUSES = {
    "neither": "neither",
    "endangered": "endangered",
    "seriously_endangered": "endangered",
    "critical": "critical",
    "critical_and_declining": "critical",
}


@stage("Funded percentage", topic=TOPIC, gives=Ratio)
def funded_percentage(w: Working, case: Case) -> Quantity:
    """The actuarial value of assets, with any credit balance, over the unit credit liability."""
    ratio = case.ask(actuarial_value_of_assets) / case.ask(unit_credit_liability)
    return w.step("funded_percentage", ratio, "IRC 432(j)(2)")


def _funding(case: Case) -> dict[str, Quantity]:
    if case.is_given(funded_percentage):
        return {"funded_percentage": case.ask(funded_percentage)}
    return {
        "actuarial_assets": case.ask(actuarial_value_of_assets),
        "accrued_liability": case.ask(unit_credit_liability),
    }


def _first_deficiency(case: Case) -> int | None:
    """As projected or else, among the years whose contributions the case lists, as worked."""
    projected = case.valuation.projections
    if year := projected.first_deficiency_year:
        return year
    while case.valuation.states("contributions") or case.is_given(funding_standard_account):
        if case.ask(funding_standard_account) < 0:
            return case.year
        case = case.in_year(case.year + 1)
    assume(projected.place_of("first_deficiency_year"), "No funding deficiency is projected.")
    return None


def _zone_of(case: Case) -> str:
    if (status := _STATUSES.get(str(case.ask(zone_status)).lower().replace(" ", "_"))) is None:
        raise FactError(place(case, "zone_status"), f"must be one of {', '.join(_STATUSES)}")
    return status


def _has_status(case: Case) -> bool:
    return case.is_given(zone_status) or case.valuation.states("projections")


@bind(zone_status, gives=str, sources=_SOURCES)
def _zone_status(case: Case) -> ZoneFacts:
    projected = case.valuation.projections
    facts: dict[str, Any] = {name: getattr(projected, name) for name in Projections.model_fields}
    if projected.states("payments_7_years", "payments_5_years"):
        facts["market_assets"] = need(case.valuation.market_value)
    if projected.states("contributions_this_year"):
        facts |= {"normal_cost": case.ask(normal_cost), "interest_rate": case.ask(valuation_rate)}
    if not projected.states("prior_status"):
        if _has_status(prior := last_year(case)):
            facts["prior_status"] = _zone_of(prior)
        else:
            assume(
                place(prior, "zone_status"), "Last year the plan was not endangered or critical."
            )
    facts["first_deficiency_year"] = _first_deficiency(case)
    return ZoneFacts.model_validate(facts | _funding(case) | {"plan_year": case.year})


@bind(funding_improvement_benchmark, gives=Ratio)
def _funding_improvement_benchmark(case: Case) -> BenchmarkFacts:
    deficiency, last = _first_deficiency(case), case.year + case.law.endangered_deficiency_years
    return BenchmarkFacts(
        deficiency_projected=deficiency is not None and deficiency <= last,
        cannot_meet_usual_benchmark=case.valuation.cannot_meet_usual_benchmark,
        **_funding(case),
    )


@stage("Benefit based on disability", topic=TOPIC, period="monthly", varies="never")
def protected_disability_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """No part of a benefit that is based on disability may be suspended."""
    assume(f"people.{person.name}.protected_disability_benefit", "No benefit is for disability.")
    return dollars(0)


@bind(benefit_suspension, period="monthly", sources={"birth_date": "{person}.born"})
def _benefit_suspension(case: Case, person: Person) -> SuspensionFacts:
    """The benefit after a suspension that takes effect on the day in question."""
    benefit, cut = case.monthly(accrued_benefit, person), case.valuation.suspended_percent
    return SuspensionFacts(
        monthly_benefit=benefit,
        guaranteed_benefit=case.monthly(multiemployer_guarantee, person),
        disability_benefit=case.ask(protected_disability_benefit, person),
        proposed_reduction=None if cut is None else cut * benefit,
        birth_date=person.birth_date(case.stated_day),
        effective_date=case.today,
    )


@bind(funding_deficiency_tax, sources={"uncorrected": "{valuation}.uncorrected"})
def _funding_deficiency_tax(case: Case) -> FundingDeficiencyTaxFacts:
    kind = case.plan.kind if case.plan.states("kind") else "multiemployer"
    if kind not in ("multiemployer", "csec"):
        raise FactError("plan.kind", "must be multiemployer or csec to have a funding deficiency")
    balance = case.ask(funding_standard_account)
    is_critical = kind == "multiemployer" and _has_status(case) and _zone_of(case) == "critical"
    text = "The rehabilitation plan is on schedule." if is_critical else "The plan is not critical."
    assume(place(case, "zone_status"), text)
    return FundingDeficiencyTaxFacts.model_validate(
        {
            "plan_type": kind,
            "funding_deficiency": -balance if balance < 0 else dollars(0),
            "critical_status": is_critical,
            "uncorrected": case.valuation.uncorrected or dollars(0),
        }
    )
