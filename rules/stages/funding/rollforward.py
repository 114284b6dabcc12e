"""The funding balances that a plan year hands to the next."""

from typing import Any

from rules.core import dollars, total
from rules.funding.assets.rate_of_return import rate_of_return
from rules.funding.contributions.balance_rollforward import (
    BalanceRollforwardFacts,
    balance_rollforward,
)
from rules.funding.liabilities.effective_interest_rate import effective_interest_rate
from rules.funding.minimum.funding_balances import may_be_used
from rules.funding.minimum.minimum_contribution import minimum_contribution
from rules.model.described import assume
from rules.model.resolver import Case, bind
from rules.stages.funding.balances import (
    deemed_reduction,
    funding_balances,
    moved,
    opening_carryover_balance,
    opening_prefunding_balance,
    ratio_for_use,
)
from rules.stages.funding.installments import schedule
from rules.stages.funding.payments import (
    SOURCES,
    amount_elected,
    has_payments,
    is_as_needed,
    ledger,
)
from rules.stages.funding.years import minimum_if_known, place


def _rollforward(case: Case, **find: Any) -> BalanceRollforwardFacts:
    year, dates = case.valuation, case.plan_year
    carryover, prefunding = (
        case.ask(opening_carryover_balance),
        case.ask(opening_prefunding_balance),
    )
    held, as_needed = funding_balances(case).held(), is_as_needed(case)
    minimum = None
    if as_needed or find:
        minimum = case.ask(minimum_contribution)
    elif has_payments(case):
        minimum = minimum_if_known(case)
    facts: dict[str, Any] = {"balance_used": dollars(0) if as_needed else amount_elected(case)}
    elections = [each for each in year.contributions if each.from_balance]
    if minimum is not None:
        facts = ledger(case, minimum=minimum, **facts)
    else:
        facts |= schedule(case, required=False)
        facts |= {"valuation_date": dates.valuation_date, "contributions": elections}
    is_paid = minimum is not None and has_payments(case)
    if is_paid or elections or dates.elapsed:
        facts["effective_interest_rate"] = case.ask(effective_interest_rate)
    if is_paid or year.states("addition_elected"):
        facts["addition_elected"] = year.addition_elected
    else:
        assume(place(case, "contributions"), f"There are no excess contributions for {case.year}.")
    if held and (is_paid or facts["balance_used"] < total(held)):
        facts["actual_return"] = case.ask(rate_of_return)
    if held and (as_needed or elections or facts["balance_used"]):
        ratio = ratio_for_use(case)
        is_barred = as_needed and not may_be_used(case.law, ratio)
        facts |= {"prior_year_funding_ratio": ratio, "use_as_needed": as_needed and not is_barred}
    deemed = moved(case, deemed_reduction(case), dates.valuation_date, dates.start)
    if not (find or carryover):
        find = {"find": "prefunding_balance"}
    return BalanceRollforwardFacts(
        carryover_balance=carryover,
        prefunding_balance=prefunding,
        balance_reduction=total(filter(None, [year.balance_reduction, deemed])),
        **facts,
        **find,
    )


@bind(balance_rollforward, sources=SOURCES)
def _balance_rollforward(case: Case) -> BalanceRollforwardFacts:
    """The two balances together on the first day of the next plan year."""
    return _rollforward(case)


@bind(balance_rollforward, "Largest addition to the prefunding balance", sources=SOURCES)
def largest_prefunding_addition(case: Case) -> BalanceRollforwardFacts:
    """This year's excess contributions, with interest to the first day of the next."""
    return _rollforward(case, find="largest_addition")
