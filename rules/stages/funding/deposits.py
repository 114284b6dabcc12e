"""What must still be paid, for the whole year or for one installment."""

from typing import Any

from rules.core import FactError, Quantity, Working, dollars, least, less
from rules.funding.contributions.final_contribution import (
    FinalContributionFacts,
    final_contribution,
)
from rules.funding.contributions.installment_payment import (
    InstallmentPaymentFacts,
    installment_payment,
)
from rules.funding.liabilities.effective_interest_rate import effective_interest_rate
from rules.funding.minimum.minimum_contribution import minimum_contribution
from rules.model.described import assume, need
from rules.model.resolver import Case, bind, stage
from rules.stages.funding.balances import (
    moved,
)
from rules.stages.funding.installments import are_required
from rules.stages.funding.minimum import balance_used, usable_balances
from rules.stages.funding.payments import (
    SOURCES,
    has_payments,
    ledger,
)
from rules.stages.funding.years import last_year, place


@stage("Smallest contribution", topic="minimum-contribution")
def smallest_contribution(w: Working, case: Case) -> Quantity:
    """The one deposit that satisfies the minimum once the balances are applied."""
    dates, day = case.plan_year, case.valuation.payment_date
    minimum, used = case.ask(minimum_contribution), case.ask(balance_used)
    if case.is_given(balance_used) and used:
        usable = usable_balances(w, case)
        if used > least(minimum, usable.carryover + usable.prefunding) + 1:
            raise FactError(
                place(case, "balance_used"), "is more than may be applied to the minimum"
            )
    if day and not dates.start <= day <= dates.deadline:
        raise FactError(place(case, "payment_date"), "is outside the time allowed for the year")
    if day and (has_payments(case) or (dates.due_dates[0] < day and are_required(case))):
        return case.ask(final_contribution)
    w.note("minimum", minimum)
    cash = w.step("smallest_contribution", less(minimum, used), "IRC 430(f)(3)(A)")
    if day is None or day == dates.valuation_date:
        return cash
    w.note("payment_date", day)
    paid = moved(case, cash, dates.valuation_date, day)
    return w.step("payment", paid, "IRC 430(j)(2)", label="Contribution on the payment date")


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
