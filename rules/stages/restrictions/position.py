"""The two sides of the AFTAP, as the year's valuation gives them."""

from datetime import date
from typing import Any

from rules.actuarial.interest import move
from rules.core import FactError, Quantity, Ratio, Working, excess, total
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.funding.liabilities.effective_interest_rate import effective_interest_rate
from rules.funding.liabilities.funding_target import funding_target
from rules.funding.minimum.funding_balances import Balances
from rules.model.resolver import Case, bind, stage
from rules.restrictions.aftap import AftapFacts, aftap
from rules.stages.funding.assets import receivables_of
from rules.stages.funding.balances import balances_of
from rules.stages.funding.years import last_year

TOPIC = "benefit-restrictions"
SOURCES = {
    "valuation_date": "{valuation}.date",
    "annuity_purchases": "{valuation}.annuity_purchases",
    "redeterminations": "{valuation}.redeterminations",
    "contribution_date": "{valuation}.payment_date",
    "as_of": "as_of",
}


def check_is_restricted(case: Case) -> None:
    if case.plan.kind != "single_employer":
        raise FactError("plan.kind", "IRC 436 restricts only a single-employer plan")


@stage("Assets paid in so far", topic=TOPIC, varies="by_day")
def assets_paid_in(w: Working, case: Case) -> Quantity:
    """The AFTAP cannot count a contribution for last year until it has been paid."""
    assets, valued = case.ask(actuarial_value_of_assets), case.plan_year.valuation_date
    is_stated = case.valuation.states("assets") or case.is_given(actuarial_value_of_assets)
    if is_stated or not case.law.receivables_are_discounted:
        return assets
    if not (unpaid := [each for each in receivables_of(case) if each.day > case.today]):
        return assets
    rate = last_year(case).ask(effective_interest_rate)
    value = total(move(each.amount, rate, paid=each.day, to=valued) for each in unpaid)
    value = w.step("unpaid", value, "26 CFR 1.436-1(h)(4)(i)(B)", label="Not yet paid")
    return w.step("assets", excess(assets, over=value))


def funding_facts(case: Case, balances: Balances, day: date | None) -> dict[str, Any]:
    """What every rule of IRC 436 takes. With a day, contributions paid later are left out."""
    check_is_restricted(case)
    year = case.valuation
    listed = year.annuity_purchases
    facts = {
        "actuarial_assets": (
            case.on(day).ask(assets_paid_in) if day else case.ask(actuarial_value_of_assets)
        ),
        "carryover_balance": balances.carryover,
        "prefunding_balance": balances.prefunding,
        "annuity_purchases": listed,
        "security": year.security,
        "valuation_date": case.plan_year.valuation_date,
        "missed_earlier_transition": year.missed_earlier_transition,
    }
    if not listed or year.states("nhce_annuity_purchases"):
        facts["nhce_annuity_purchases"] = year.nhce_annuity_purchases
    return facts


def aftap_facts(case: Case, balances: Balances) -> AftapFacts:
    facts = funding_facts(case, balances, case.valuation.certified)
    return AftapFacts(funding_target=case.ask(funding_target), **facts)


@bind(aftap, gives=Ratio, sources=SOURCES)
def _aftap(case: Case) -> AftapFacts:
    return aftap_facts(case, balances_of(case))
