"""The excise taxes on a prohibited transaction."""

import calendar
from datetime import date

from rules.actuarial.dates import add_days, years_between
from rules.core import (
    FactError,
    Quantity,
    Working,
    dollars,
    excess,
    fraction,
    greatest,
    rule,
    total,
)
from rules.core.display import format_date
from rules.model.events.transactions import Transaction

# Not a legal limit: a longer period is a mistyped year, and slow to work out.
_MOST_YEARS = 50


def _for_period(facts: Transaction, yearly: Quantity, first: date, last: date) -> Quantity:
    """A yearly amount for the days from `first` to `last`, which are in one calendar year."""
    if facts.count_days:
        part = fraction((last - first).days + 1, 365 + calendar.isleap(first.year))
    else:
        part = years_between(first, add_days(last, 1))
    return yearly if part == 1 else yearly * part


def _greater(paid: Quantity | None, fair: Quantity | None) -> Quantity:
    return greatest(*(amount for amount in (paid, fair) if amount is not None))


def _amounts_for_use(w: Working, facts: Transaction, end: date) -> dict[int, Quantity]:
    """The amount involved in each year's loan or lease: the value of that year's use."""
    citation = "IRC 4975(f)(4)"
    if facts.kind == "lease":
        price = w.step("yearly_rent", _greater(facts.amount, facts.fair_value), citation)
    else:
        price = w.step("loan_rate", _greater(facts.interest_rate, facts.market_rate), citation)
    amounts: dict[int, Quantity] = {}
    unpaid: list[Quantity] = []
    for year in range(facts.transaction_date.year, end.year + 1):
        part = w.part("year", year)
        first = max(facts.transaction_date, date(year, 1, 1))
        last = min(end, date(year, 12, 31))
        yearly = price
        if facts.kind == "loan":
            repaid = [paid for day, paid in facts.principal_repayments.items() if day < first]
            principal = facts.amount - total(repaid) if repaid else facts.amount
            balance = part.step(
                "balance",
                total([principal, *unpaid]),
                "Rev. Rul. 2002-43",
                label="Amount owed on the loan",
            )
            yearly = balance * price
            if facts.adds_unpaid_interest and facts.interest_rate and year < end.year:
                owed, since = balance, first
                if payments := [
                    day for day in facts.interest_payment_dates if first <= day <= last
                ]:
                    owed, since, unpaid = principal, add_days(max(payments), 1), []
                accrued = _for_period(facts, owed * facts.interest_rate, since, last)
                unpaid.append(part.step("unpaid_interest", accrued))
        amounts[year] = part.step("amount_involved", _for_period(facts, yearly, first, last))
    return amounts


def _single_amount(w: Working, facts: Transaction) -> Quantity:
    if facts.kind == "services" and facts.fair_value is not None:
        amount = excess(facts.amount, over=facts.fair_value)
    elif facts.exempt_but_for_price and facts.fair_value is not None:
        shortfall = excess(facts.fair_value, over=facts.amount)
        return w.step("amount_involved", shortfall, "26 CFR 53.4941(e)-1(b)(2)(iii)")
    else:
        amount = _greater(facts.amount, facts.fair_value)
    return w.step("amount_involved", amount, "IRC 4975(f)(4)")


@rule(
    "Excise tax on a prohibited transaction",
    topic="fiduciaries",
    cites="IRC 4975(a); IRC 4975(b); IRC 4975(f)(2); IRC 4975(f)(4); IRC 4975(f)(4)(B); "
    "26 CFR 53.4941(e)-1(b)(2)(iii); 26 CFR 53.4941(e)-1(e)(1); Rev. Rul. 2002-43",
    example={
        "transaction_date": "2024-07-01",
        "end_date": "2026-03-31",
        "amount": 200_000,
        "interest_rate": "6%",
    },
)
def prohibited_transaction_tax(w: Working, facts: Transaction) -> Quantity:
    """The tax is 15% of the amount involved for each year or part of a year until correction,
    and a further 100% if there is none.
    """
    rate: Quantity = w.law.prohibited_transaction_rate
    since = w.law.prohibited_transaction_rate_from
    if facts.transaction_date < since:
        reason = f"is before the {rate} rate began on {format_date(since)}"
        raise FactError("transaction_date", reason)
    ends = [facts.end_date, date(facts.tax_year, 12, 31) if facts.tax_year else None]
    if (end := min(filter(None, ends), default=None)) is None:
        raise FactError("end_date", "is needed, or a tax year")
    if end.year - facts.transaction_date.year > _MOST_YEARS:
        late = "end_date" if end == facts.end_date else "tax_year"
        raise FactError(late, f"is more than {_MOST_YEARS} years after the transaction")
    if facts.kind in ("loan", "lease"):
        amounts = _amounts_for_use(w, facts, end)
    else:
        amounts = {facts.transaction_date.year: _single_amount(w, facts)}
    w.note("latest_amount", amounts[max(amounts)])

    if facts.tax_year is not None:
        open_amounts = total(amounts.values()) if facts.tax_year == end.year else dollars(0)
        base = w.step("taxable_amount", open_amounts, "IRC 4975(f)(2)")
        return w.step("initial_tax", rate * base, "IRC 4975(a)")

    taxed = []
    for year, amount in amounts.items():
        years = w.part("period", year).step("years_taxed", end.year - year + 1, "IRC 4975(f)(2)")
        taxed.append(amount * years if years > 1 else amount)
    base = w.step("taxable_amount", total(taxed))
    initial = w.step("initial_tax", rate * base, "IRC 4975(a)")
    if facts.corrected:
        return initial
    highest = total(amounts.values())
    if facts.kind == "sale" and facts.highest_value is not None:
        peak = facts.highest_value
        if facts.exempt_but_for_price:
            peak = excess(peak, over=facts.amount)
        highest = greatest(highest, peak)
    additional = w.step("additional_tax", highest, "IRC 4975(b)")
    return w.step("total_tax", initial + additional)
