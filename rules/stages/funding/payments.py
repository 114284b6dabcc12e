"""A plan year's payments: their value, and what they leave unpaid."""

from typing import Any

from rules.core import FactError, Quantity, Working, dollars, total
from rules.funding.contributions.balance_rollforward import balance_rollforward
from rules.funding.contributions.discounted_contributions import (
    DiscountedContributionsFacts,
    discounted_contributions,
)
from rules.funding.liabilities.effective_interest_rate import effective_interest_rate
from rules.funding.minimum.minimum_contribution import minimum_contribution
from rules.model.described import assume, need
from rules.model.resolver import Case, bind, stage
from rules.model.valuation.cash_flows import Contribution
from rules.stages.funding.balances import (
    funding_balances,
    prefunding_balance,
)
from rules.stages.funding.installments import are_required, schedule
from rules.stages.funding.minimum import balance_used
from rules.stages.funding.years import has_history, if_known, last_year, minimum_if_known, place
from rules.stages.valuation.rates import has_funding_rates
from rules.taxes.unpaid_minimum_tax import (
    EarlierUnpaid,
    UnpaidMinimumTaxFacts,
    correct_earlier,
    unpaid_minimum_tax,
)

_OWN = (
    "contributions",
    "balance_used",
    "balance_election_date",
    "balance_reduction",
    "addition_elected",
    "effective_interest_rate",
    "prior_year_funding_ratio",
    "installment_number",
    "payment_date",
    "standing_election",
    "uncorrected",
)
SOURCES = {name: f"{{valuation}}.{name}" for name in _OWN} | {
    "final_payment_date": "{valuation}.payment_date",
    "actual_return": "{valuation}.rate_of_return",
}


def amount_elected(case: Case) -> Quantity:
    """What is drawn from the balances, apart from any elections among the contributions."""
    year = case.valuation
    if case.is_given(balance_used):
        return case.ask(balance_used)
    if any(each.from_balance for each in year.contributions) or not funding_balances(case).held():
        return dollars(0)
    if minimum_if_known(case) is not None:
        return case.ask(balance_used)
    if year.balances_elected != "neither":
        assume(place(case, "balance_used"), f"No funding balance is used for {case.year}.", 0)
    return dollars(0)


def ledger(case: Case, *, presumed: bool = False, **settled: Any) -> dict[str, Any]:
    """The facts that every rule on payments takes, but for those already `settled`."""
    year, dates = case.valuation, case.plan_year
    facts = schedule(case, required=are_required(case, presumed=presumed), sized=True) | settled
    if "contributions" not in facts:
        facts["contributions"] = _after_corrections(case)
    if "balance_used" not in facts:
        facts["balance_used"] = amount_elected(case)
    days = {each.day for each in facts["contributions"]} | {dates.start}
    if days != {dates.valuation_date} or facts["installments_required"]:
        facts["effective_interest_rate"] = case.ask(effective_interest_rate)
    return facts | {
        "valuation_date": dates.valuation_date,
        "installments_paid_when_due": year.installments_paid_when_due,
        "balance_election_date": year.balance_election_date,
        "count_days": year.count_days,
    }


def has_payments(case: Case) -> bool:
    return case.valuation.states("contributions", "installments_paid_when_due")


@bind(discounted_contributions, sources=SOURCES)
def _discounted_contributions(case: Case) -> DiscountedContributionsFacts:
    if not has_payments(case):
        need(case.valuation.contributions)
    return DiscountedContributionsFacts(**ledger(case))


@bind(discounted_contributions, "Unpaid minimum", sources=SOURCES)
def unpaid_minimum(case: Case) -> DiscountedContributionsFacts:
    """What the payments made by the final due date leave owing, at the valuation date."""
    minimum = case.ask(minimum_contribution)
    if not has_payments(case):
        need(case.valuation.contributions)
    return DiscountedContributionsFacts(**ledger(case, minimum=minimum), find="unpaid_minimum")


@bind(discounted_contributions, "Excess contributions", sources=SOURCES)
def excess_contribution(case: Case) -> DiscountedContributionsFacts:
    """What the payments are worth above the minimum that the balances leave."""
    facts: dict[str, Any] = {"minimum": case.ask(minimum_contribution)}
    if not has_payments(case):
        need(case.valuation.contributions)
    if is_as_needed(case):
        facts["balance_used"] = dollars(0)
    return DiscountedContributionsFacts(**ledger(case, **facts), find="excess_contribution")


def is_as_needed(case: Case) -> bool:
    year = case.valuation
    return year.states("balances_elected") and year.balances_elected == "as_needed"


@stage("Unpaid minimums of earlier years", topic="funding-excise-taxes")
def earlier_unpaid_minimums(w: Working, case: Case) -> Quantity:
    """A minimum stays unpaid from year to year until a payment corrects it."""
    prior, unpaid = last_year(case), []
    if has_history(case):
        unpaid = earlier_unpaid(prior)
        if unpaid and (has_payments(prior) or any(each.corrected_on for each in unpaid)):
            unpaid = _still_unpaid(prior, unpaid)
        is_worked = has_payments(prior) and minimum_if_known(prior) is not None
        is_worked = is_worked and not _follows_an_excess(case)
        if (prior.is_given(unpaid_minimum) or is_worked) and prior.ask(unpaid_minimum):
            unpaid = [*unpaid, _left_by(prior, prior.ask(unpaid_minimum))]
    w.note("unpaid", unpaid)
    return total(each.amount for each in unpaid)


def _follows_an_excess(case: Case) -> bool:
    """Rolling the balances forward may already have shown that last year was overpaid."""
    prior = last_year(case)
    if case.is_given(prefunding_balance) or if_known(prior, balance_rollforward) is None:
        return False
    excess = prior.working(balance_rollforward).find("excess_contribution")
    return bool(excess and excess.value)


def _left_by(case: Case, amount: Quantity) -> EarlierUnpaid:
    """A deficiency from before IRC 430 is as of the end of its year, at the valuation rate."""
    dates, is_old = case.plan_year, not case.law.has_funding_target
    has_rate = case.is_given(effective_interest_rate) or has_funding_rates(case)
    rate = if_known(case, effective_interest_rate) if has_rate else None
    return EarlierUnpaid(
        year=case.year,
        amount=amount,
        interest_rate=case.assumptions.interest if is_old and rate is None else rate,
        as_of=dates.end if is_old else dates.valuation_date,
        corrected_on=case.valuation.corrected_on,
    )


def _still_unpaid(case: Case, unpaid: list[EarlierUnpaid]) -> list[EarlierUnpaid]:
    """Those earlier minimums, once this year's final due date has passed."""
    if not has_payments(case):
        deadline = case.plan_year.deadline
        return [each for each in unpaid if not each.corrected_on or each.corrected_on > deadline]
    w = _corrections(case)
    left = [(each, w.amount(f"year_{each.year}.still_unpaid")) for each in unpaid]
    return [each.model_copy(update={"amount": amount}) for each, amount in left if amount]


def earlier_unpaid(case: Case) -> list[EarlierUnpaid]:
    if case.is_given(earlier_unpaid_minimums):
        return [_left_by(last_year(case), case.ask(earlier_unpaid_minimums))]
    unpaid: list[EarlierUnpaid] = case.working(earlier_unpaid_minimums).notes["unpaid"]
    return unpaid


@stage("Earlier minimums still unpaid", topic="funding-excise-taxes", sources=SOURCES)
def still_unpaid_minimums(w: Working, case: Case) -> Quantity:
    """A payment goes to the oldest unpaid minimum before any of it counts for a later year."""
    year = case.valuation
    unpaid, rest = correct_earlier(
        w, case.plan_year, earlier_unpaid(case), year.contributions, count_days=year.count_days
    )
    w.note("rest", rest)
    return w.step("still_unpaid", total(unpaid), label="Earlier minimums still unpaid")


def _after_corrections(case: Case) -> list[Contribution]:
    """The payments that are left for this year, once earlier unpaid minimums have had theirs."""
    if not (case.valuation.contributions and has_history(case) and earlier_unpaid(case)):
        return case.valuation.contributions
    rest: list[Contribution] = _corrections(case).notes["rest"]
    return rest


def _corrections(case: Case) -> Working:
    if case.is_given(still_unpaid_minimums):
        reason = "does not say which years are unpaid. Give each year's unpaid_minimum instead"
        raise FactError(place(case, still_unpaid_minimums.id), reason)
    return case.working(still_unpaid_minimums)


@bind(unpaid_minimum_tax, sources=SOURCES)
def _unpaid_minimum_tax(case: Case) -> UnpaidMinimumTaxFacts:
    year, earlier = case.valuation, earlier_unpaid(case)
    if case.is_given(unpaid_minimum):
        earlier = _still_unpaid(case, earlier) if earlier and has_payments(case) else earlier
        facts = schedule(case, required=False)
        facts["minimum"] = case.ask(unpaid_minimum)
    else:
        minimum = case.ask(minimum_contribution)
        if not has_payments(case):
            need(year.contributions)
        facts = ledger(case, minimum=minimum, contributions=year.contributions)
    return UnpaidMinimumTaxFacts(**facts, earlier_unpaid=earlier, uncorrected=year.uncorrected)
