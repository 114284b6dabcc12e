"""A plan year's payments: their value, what they leave unpaid, and the balances that follow."""

from typing import Any

from rules.core import FactError, Quantity, Working, dollars, total
from rules.funding.assets.rate_of_return import rate_of_return
from rules.funding.contributions.balance_rollforward import (
    BalanceRollforwardFacts,
    balance_rollforward,
)
from rules.funding.contributions.discounted_contributions import (
    DiscountedContributionsFacts,
    discounted_contributions,
)
from rules.funding.contributions.final_contribution import (
    FinalContributionFacts,
    final_contribution,
)
from rules.funding.contributions.installment_payment import (
    InstallmentPaymentFacts,
    installment_payment,
)
from rules.funding.liabilities.effective_interest_rate import effective_interest_rate
from rules.funding.minimum.funding_balances import may_be_used
from rules.funding.minimum.minimum_contribution import minimum_contribution
from rules.model.described import assume, need
from rules.model.resolver import Case, bind, stage
from rules.model.valuation.cash_flows import Contribution
from rules.stages.funding.balances import (
    balances_of,
    opening_carryover_balance,
    opening_prefunding_balance,
    ratio_for_use,
)
from rules.stages.funding.installments import are_required, schedule
from rules.stages.funding.minimum import balance_used
from rules.stages.funding.years import has_history, if_known, last_year, minimum_if_known, place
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


def _amount_elected(case: Case) -> Quantity:
    """What is drawn from the balances, apart from any elections among the contributions."""
    year = case.valuation
    if case.is_given(balance_used):
        return case.ask(balance_used)
    if any(each.from_balance for each in year.contributions) or not balances_of(case).held():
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
        facts["balance_used"] = _amount_elected(case)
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
    if _is_as_needed(case):
        facts["balance_used"] = dollars(0)
    return DiscountedContributionsFacts(**ledger(case, **facts), find="excess_contribution")


@bind(final_contribution, sources=SOURCES)
def _final_contribution(case: Case) -> FinalContributionFacts:
    facts, day = ledger(case, minimum=case.ask(minimum_contribution)), case.valuation.payment_date
    if day is None:
        assume(place(case, "payment_date"), "The last deposit is made on the final due date.")
    if day != case.plan_year.valuation_date:
        facts["effective_interest_rate"] = case.ask(effective_interest_rate)
    return FinalContributionFacts(**facts, final_payment_date=day)


def _installment(case: Case, *, from_balance: bool) -> InstallmentPaymentFacts:
    year, settled = case.valuation, dict[str, Any]()
    number = need(year.installment_number)
    if year.standing_election:
        settled["prior_year_minimum"] = last_year(case).ask(minimum_contribution)
    if (year.standing_election or from_balance) and not case.is_given(balance_used):
        settled["balance_used"] = dollars(0)
    return InstallmentPaymentFacts(
        **ledger(case, presumed=True, **settled),
        installment_number=number,
        payment_date=year.payment_date,
        standing_election=year.standing_election,
        paid_from_balance=from_balance,
    )


@bind(installment_payment, sources=SOURCES)
def _installment_payment(case: Case) -> InstallmentPaymentFacts:
    return _installment(case, from_balance=False)


@bind(installment_payment, "Funding balance needed for an installment", sources=SOURCES)
def balance_for_installment(case: Case) -> InstallmentPaymentFacts:
    """The balance, as of the valuation date, that it takes to satisfy an installment."""
    return _installment(case, from_balance=True)


def _is_as_needed(case: Case) -> bool:
    year = case.valuation
    return year.states("balances_elected") and year.balances_elected == "as_needed"


def _rollforward(case: Case, **find: Any) -> BalanceRollforwardFacts:
    year, dates = case.valuation, case.plan_year
    carryover, prefunding = (
        case.ask(opening_carryover_balance),
        case.ask(opening_prefunding_balance),
    )
    held, as_needed = balances_of(case).held(), _is_as_needed(case)
    minimum = None
    if as_needed or find:
        minimum = case.ask(minimum_contribution)
    elif has_payments(case):
        minimum = minimum_if_known(case)
    facts: dict[str, Any] = {"balance_used": dollars(0) if as_needed else _amount_elected(case)}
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
    return BalanceRollforwardFacts(
        carryover_balance=carryover,
        prefunding_balance=prefunding,
        balance_reduction=year.balance_reduction,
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


@stage("Unpaid minimums of earlier years", topic="funding-excise-taxes")
def earlier_unpaid_minimums(w: Working, case: Case) -> Quantity:
    """A minimum stays unpaid from year to year until a payment corrects it."""
    prior, unpaid = last_year(case), []
    if has_history(case):
        unpaid = earlier_unpaid(prior)
        if unpaid and (has_payments(prior) or any(each.corrected_on for each in unpaid)):
            unpaid = _still_unpaid(prior, unpaid)
        is_worked = has_payments(prior) and minimum_if_known(prior) is not None
        if (prior.is_given(unpaid_minimum) or is_worked) and prior.ask(unpaid_minimum):
            unpaid = [*unpaid, _left_by(prior, prior.ask(unpaid_minimum))]
    w.note("unpaid", unpaid)
    return total(each.amount for each in unpaid)


def _left_by(case: Case, amount: Quantity) -> EarlierUnpaid:
    """A deficiency from before IRC 430 is as of the end of its year, at the valuation rate."""
    dates, is_old = case.plan_year, not case.law.has_funding_target
    has_rate = case.is_given(effective_interest_rate) or case.valuation.states("segment_rates")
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
        facts = schedule(case, required=False) | {"minimum": case.ask(unpaid_minimum)}
    else:
        minimum = case.ask(minimum_contribution)
        if not has_payments(case):
            need(year.contributions)
        facts = ledger(case, minimum=minimum, contributions=year.contributions)
    return UnpaidMinimumTaxFacts(**facts, earlier_unpaid=earlier, uncorrected=year.uncorrected)
