"""Contributions and benefit payments carried to the end of a plan year."""

from collections.abc import Sequence
from datetime import date
from typing import Literal

from rules.actuarial.dates import add_years, years_between
from rules.actuarial.interest import accumulate
from rules.core import FactError, Quantity, total
from rules.model.valuation.cash_flows import Payment

InterestMethod = Literal["compound", "simple"]


def with_interest(
    amount: Quantity, rate: Quantity, years: Quantity, method: InterestMethod = "compound"
) -> Quantity:
    if method == "simple" and 0 < years < 1:
        return amount * (1 + rate * years)
    return accumulate(amount, rate, years)


def at_year_end(
    field: str,
    flows: Sequence[Payment],
    rate: Quantity,
    next_year_begins: date,
    method: InterestMethod = "compound",
) -> Quantity:
    """A year's payments with interest. One made after the year is deemed made on its last day."""
    if undated := [index for index, flow in enumerate(flows) if flow.date is None]:
        raise FactError(f"{field}.{undated[0]}.date", "is needed")
    if any(flow.day < add_years(next_year_begins, -1) for flow in flows):
        raise FactError(field, "has a payment made before the plan year began")
    return total(
        with_interest(
            flow.amount,
            rate,
            years_between(min(flow.day, next_year_begins), next_year_begins),
            method,
        )
        for flow in flows
    )
