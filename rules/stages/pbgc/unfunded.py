"""The unfunded vested benefits on which the variable-rate premium is charged."""

from dataclasses import replace
from typing import Any

from rules.actuarial.segments import SegmentRates
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.service.vesting import vesting
from rules.core import Factor, Quantity, Working
from rules.errors import MissingFactError
from rules.funding.liabilities.effective_interest_rate import effective_interest_rate
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.pbgc.premiums.premium_valuation import (
    PremiumValuation,
    unfunded_vested_benefits,
)
from rules.stages.funding.assets import cash_paid, market_assets, receivables_of
from rules.stages.funding.at_risk import earlier_at_risk_years, is_at_risk
from rules.stages.funding.years import last_year, place
from rules.stages.people.vesting import vested_percent
from rules.stages.valuation.benefits import within_415
from rules.stages.valuation.targets import valued, valuing, vested_measure
from rules.stages.valuation.whole_plan import participant_count

_TOPIC = "pbgc-premiums"


@stage("Factor at the premium segment rates", topic=_TOPIC, gives=Factor, varies="by_year")
def premium_factor(w: Working, case: Case, person: Person) -> Quantity:
    """If it is given, the value on the valuation date of $1 a year of the vested benefit."""
    raise MissingFactError(case.valuation.premium.place_of("segment_rates"), "is needed")


def _premium_rates(case: Case) -> SegmentRates:
    filing = case.valuation.premium
    if filing.states("alternative_elected") and filing.alternative_elected:
        return need(filing.segment_rates or case.valuation.unstabilized_segment_rates)
    return need(filing.segment_rates)


@stage("Premium funding target", topic=_TOPIC, **valuing("liability"))
def premium_funding_target(w: Working, case: Case, person: Person) -> Quantity:
    """Only vested benefits count, valued at the premium segment rates."""
    if not case.is_given(premium_factor, person):
        rates, measure = _premium_rates(case), vested_measure(case, person)
        return valued(w, case, person, measure, "29 CFR 4006.4(b)(2)", rates)
    then = case.on(case.plan_year.start)
    if not (vested := then.ask(vesting, person)):
        return vested
    if not then.is_given(vesting, person):
        held, accrued = within_415(then, person), then.ask(accrued_benefit, person)
        vested = vested if held == accrued else held * then.ask(vested_percent, person)
    return w.step("vested_value", vested * case.ask(premium_factor, person), "29 CFR 4006.4(b)(2)")


@stage("Premium funding target on the at-risk assumptions", topic=_TOPIC, **valuing("liability"))
def at_risk_premium_target(w: Working, case: Case, person: Person) -> Quantity:
    """Vested benefits are valued for the earliest retirement and the most valuable form."""
    rates, measure = _premium_rates(case), replace(vested_measure(case, person), at_risk=True)
    return valued(w, case, person, measure, "29 CFR 4006.4(b)(3)", rates)


def states_vested_benefits(case: Case) -> bool:
    """Whether the case has what a premium needs of this plan year's valuation."""
    if not case.has_year(case.year):
        return False
    if case.is_given(premium_unfunded_vested_benefits):
        return True
    has_target = case.is_given(premium_funding_target) or case.valuation.premium.states(
        "segment_rates", "alternative_funding_target"
    )
    return has_target and (case.valuation.states("market_value") or case.is_given(market_assets))


def _target(case: Case) -> dict[str, Any]:
    filing = case.valuation.premium
    if not filing.states("alternative_funding_target", "alternative_elected"):
        return {"premium_funding_target": case.ask(premium_funding_target)}
    if not filing.alternative_elected:
        standard = case.ask(premium_funding_target)
        return {
            "premium_funding_target": standard,
            "alternative_funding_target": filing.alternative_funding_target,
        }
    target = filing.alternative_funding_target
    target = case.ask(premium_funding_target) if target is None else target
    return {"alternative_elected": True, "alternative_funding_target": target}


def _at_risk(case: Case) -> dict[str, Any]:
    law = case.law
    if not (case.is_given(at_risk_premium_target) or is_at_risk(case)):
        return {}
    if not (case.facts.people or case.is_given(at_risk_premium_target)):
        raise MissingFactError(place(case, "at_risk_premium_target"), "is needed, or a census")
    earlier, years = earlier_at_risk_years(case), 1
    while case.law_year - years in earlier:
        years += 1
    recent = sum(year >= case.law_year - law.at_risk_lookback_years for year in earlier)
    return {
        "at_risk_funding_target": case.ask(at_risk_premium_target),
        "years_at_risk": years,
        "at_risk_load_participants": case.ask(participant_count)
        if recent >= law.at_risk_load_years
        else None,
    }


def _assets(case: Case) -> dict[str, Any]:
    if case.is_given(market_assets):
        return {"market_assets": case.ask(market_assets)}
    year, late = case.plan_year, receivables_of(case)
    early = cash_paid(case, before=year.valuation_date) if year.elapsed else []
    if late and not case.valuation.premium.states("filing_date"):
        text = "Last year's contributions are paid before the premium is filed."
        assume(case.valuation.premium.place_of("filing_date"), text)
    return {
        "market_assets": need(case.valuation.market_value),
        "valuation_date": year.valuation_date,
        "contributions": [
            {"paid": each.day, "amount": each.amount, "for_year": kind}
            for kind, payments in (("prior", late), ("current", early))
            for each in payments
        ],
        "prior_effective_rate": last_year(case).ask(effective_interest_rate) if late else None,
        "effective_rate": case.ask(effective_interest_rate) if early else None,
    }


@stage("Unfunded vested benefits for the premium", topic=_TOPIC)
def premium_unfunded_vested_benefits(w: Working, case: Case) -> Quantity:
    """The premium funding target less the market value of assets."""
    if not (
        case.facts.people or states_vested_benefits(case) or case.is_given(premium_funding_target)
    ):
        raise MissingFactError(place(case, "premium_funding_target"), "is needed, or a census")
    facts = PremiumValuation.model_validate(_target(case) | _at_risk(case) | _assets(case))
    filed = case.valuation.premium.filing_date if facts.contributions else None
    return unfunded_vested_benefits(w, facts, case.year, filed)
