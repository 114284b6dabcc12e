"""The liquidity requirement, the tax on missing it, and the lien for missed payments."""

from datetime import date

from rules.actuarial.dates import add_days
from rules.core import FactError, Quantity, Working, dollars, total
from rules.funding.contributions.funding_lien import FundingLienFacts, funding_lien, missed_by
from rules.funding.contributions.liquidity_shortfall import (
    LiquidityShortfallFacts,
    Settlements,
    liquidity_shortfall,
)
from rules.funding.contributions.payment_ledger import PaymentFacts
from rules.funding.contributions.quarterly_installment import quarterly_installment
from rules.funding.contributions.unpaid_liquidity_amount import (
    UnpaidLiquidityFacts,
    unpaid_liquidity_amount,
)
from rules.funding.liabilities.effective_interest_rate import effective_interest_rate
from rules.model.described import assume, need
from rules.model.resolver import Case, bind, stage
from rules.stages.funding.assets import cash_paid
from rules.stages.funding.at_risk import most_participants_last_year
from rules.stages.funding.balances import ftap
from rules.stages.funding.installments import are_required
from rules.stages.funding.payments import SOURCES, has_payments, ledger
from rules.stages.funding.years import if_known, last_year, minimum_if_known, place
from rules.taxes.liquidity_tax import LiquidityTaxFacts, liquidity_tax

_SOURCES = {
    name: f"{{valuation}}.liquidity.{name}"
    for name in ("nonrecurring", "adjusted_disbursements_36_months")
} | {"late_payment_date": "{valuation}.payment_date"}


def _due_date(case: Case) -> date:
    quarter = case.valuation.liquidity
    due = add_days(need(quarter.quarter_end), case.law.installment_due_days)
    if due not in case.plan_year.due_dates:
        raise FactError(quarter.place_of("quarter_end"), f"does not end a quarter of {case.year}")
    return due


def _paid_when_due(case: Case) -> Quantity:
    """Only cash that is paid after the quarter closes, and by the due date, meets a shortfall."""
    if not has_payments(case):
        assume(place(case, "contributions"), "Nothing is paid toward the installment.")
        return dollars(0)
    due, closed = _due_date(case), need(case.valuation.liquidity.quarter_end)
    return total(each.amount for each in cash_paid(case, add_days(closed, 1), add_days(due, 1)))


def _regular_installment(case: Case) -> Quantity:
    if (installment := if_known(case, quarterly_installment)) is None:
        assume(place(case, "quarterly_installment"), "No regular installment is due.", 0)
    return installment or dollars(0)


def _is_small(case: Case) -> bool:
    counted, most = most_participants_last_year(case), case.law.funding_small_plan
    if counted is None:
        text = f"The plan had more than {most} participants last year."
        assume(place(last_year(case), "most_participants"), text)
        return False
    return bool(counted + last_year(case).valuation.other_plans_participants <= most)


@stage(
    "Installment under the liquidity requirement",
    topic="balances-and-quarterlies",
    sources=_SOURCES,
)
def _liquidity_shortfall(w: Working, case: Case) -> Quantity:
    """Only a plan that must pay in installments has a liquidity requirement."""
    quarter = case.valuation.liquidity
    if not are_required(case, presumed=True):
        return w.step("required_payment", dollars(0), "IRC 430(j)(4)(B)")
    regular = _regular_installment(case)
    if _is_small(case):
        none = dollars(0)
        facts = LiquidityShortfallFacts(
            small_plan=True, regular_installment=regular, annuity_payments=none, liquid_assets=none
        )
        return liquidity_shortfall(w, facts)
    earlier = dollars(0)
    if quarter.amount_to_full_funding is not None and regular:
        earlier = regular * case.plan_year.due_dates.index(_due_date(case)) or earlier
    facts = LiquidityShortfallFacts(
        annuity_payments=need(quarter.annuity_payments),
        expenses=quarter.expenses,
        single_sums=[
            Settlements(amount=amount, ftap=case.in_year(year).ask(ftap))
            for year, amount in quarter.single_sums.items()
        ],
        liquid_assets=need(quarter.liquid_assets),
        regular_installment=regular,
        amount_to_full_funding=quarter.amount_to_full_funding,
        earlier_installments=earlier,
        nonrecurring=quarter.nonrecurring,
        adjusted_disbursements_36_months=quarter.adjusted_disbursements_36_months,
    )
    return liquidity_shortfall(w, facts)


@bind(unpaid_liquidity_amount, sources=_SOURCES)
def _unpaid_liquidity_amount(case: Case) -> UnpaidLiquidityFacts:
    return UnpaidLiquidityFacts(
        valuation_date=case.plan_year.valuation_date,
        due_date=_due_date(case),
        required_payment=case.ask(liquidity_shortfall),
        regular_installment=_regular_installment(case),
        paid_by_due_date=_paid_when_due(case),
        effective_interest_rate=case.ask(effective_interest_rate),
        late_payment_date=case.valuation.payment_date,
    )


@bind(liquidity_tax)
def _liquidity_tax(case: Case) -> LiquidityTaxFacts:
    w = case.working(liquidity_shortfall)
    shortfall = case.ask(liquidity_shortfall) if case.is_given(liquidity_shortfall) else dollars(0)
    return LiquidityTaxFacts(
        liquidity_shortfall=w.amount("liquidity_shortfall")
        if w.find("liquidity_shortfall")
        else shortfall,
        paid_by_due_date=_paid_when_due(case),
        later_quarters_short=case.valuation.liquidity.later_quarters_short,
    )


def _account_on(case: Case, day: date) -> PaymentFacts:
    paid = [each for each in case.valuation.contributions if each.day <= day]
    minimum = minimum_if_known(case) if case.plan_year.deadline <= day else None
    facts = ledger(case, contributions=paid)
    facts["effective_interest_rate"] = case.ask(effective_interest_rate)
    if minimum is not None:
        facts["minimum"] = minimum
    return PaymentFacts(**facts)


@stage(
    "Lien for missed contributions", topic="balances-and-quarterlies", gives=bool, sources=SOURCES
)
def _funding_lien(w: Working, case: Case) -> bool:
    """A lien arises only when a required payment has been missed."""
    if (day := case.facts.as_of) is None:
        day = case.plan_year.deadline
        assume("as_of", "The lien is tested once all of the year's payments have fallen due.", day)
    if not has_payments(case):
        need(case.valuation.contributions)
    prior = last_year(case)
    has_prior = has_payments(prior) and (
        prior.is_given(quarterly_installment) or minimum_if_known(prior) is not None
    )
    missed = [
        payment
        for year in ([prior, case] if has_prior else [case])
        for payment in missed_by(
            w.part("year", year.year, law_year=year.law_year), _account_on(year, day), day
        )
    ]
    if not missed:
        return w.step("lien_arises", False, "IRC 430(k)(1)")
    return funding_lien(
        w,
        FundingLienFacts(
            missed=missed, ftap=case.ask(ftap), covered_by_pbgc=case.facts.plan.covered_by_pbgc
        ),
    )
