"""A trust's rate of return for one year."""

from datetime import date
from fractions import Fraction
from typing import Literal

from pydantic import Field

from rules.actuarial.dates import add_years, years_between
from rules.actuarial.interest import accumulate
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    SignedMoney,
    Unit,
    Working,
    fraction,
    number,
    product,
    rule,
)
from rules.funding.assets.implied_rate import implied_rate
from rules.model.valuation.cash_flows import CashFlow, is_inflow, net_of

_WORST_RETURN, _BEST_RETURN = Fraction(-99, 100), Fraction(10)


class ReturnFacts(Facts):
    plan_year_start: Date | None = None
    """Left out, it is 1/1 of the law year."""
    market_value_at_start: Money
    """Without receivables."""
    market_value_at_end: Money
    """Without receivables."""
    cash_flows: list[CashFlow] = Field(default=[])
    """Everything paid in or out during the year."""
    investment_income: SignedMoney | None = None
    """Give it only to find a cash flow whose amount is missing."""
    method: Literal["simple", "compound", "time_weighted"] = "simple"
    """Dollar-weighted with simple or compound interest, or time-weighted."""


def _amounts(w: Working, facts: ReturnFacts) -> tuple[list[Quantity], Quantity]:
    """The amount of each cash flow, and the investment income."""
    known = [(flow.kind, flow.amount) for flow in facts.cash_flows if flow.amount is not None]
    unknown = [flow for flow in facts.cash_flows if flow.amount is None]
    if len(unknown) != (facts.investment_income is not None):
        raise FactError("investment_income", "goes with exactly one cash flow that has no amount")
    before = w.step(
        "value_without_income",
        net_of(facts.market_value_at_start, known),
        label="Closing value without investment income",
    )
    if facts.investment_income is None:
        income = w.step("investment_income", facts.market_value_at_end - before)
        return [amount for _, amount in known], income
    income, closing = facts.investment_income, facts.market_value_at_end
    gap = closing - before - income if is_inflow(unknown[0].kind) else before + income - closing
    if gap < 0:
        raise FactError("cash_flows", "the missing amount would be negative")
    missing = w.step("missing_amount", gap)
    return [missing if f.amount is None else f.amount for f in facts.cash_flows], income


def _time_weighted(facts: ReturnFacts, amounts: list[Quantity]) -> Quantity:
    opening, ratios = facts.market_value_at_start, []
    pairs = zip(facts.cash_flows, amounts, strict=True)
    for flow, amount in sorted(pairs, key=lambda pair: pair[0].date or date.min):
        if flow.value_before is None or flow.date is None:
            raise FactError("cash_flows", "each needs its date and the market value before it")
        ratios.append(flow.value_before / opening)
        opening = net_of(flow.value_before, [(flow.kind, amount)])
    return product([*ratios, facts.market_value_at_end / opening]) - 1


@rule(
    "Rate of return",
    topic="asset-valuation",
    example={
        "plan_year_start": "2026-01-01",
        "market_value_at_start": 500_000,
        "market_value_at_end": 590_000,
        "cash_flows": [{"kind": "contribution", "date": "2026-04-01", "amount": 48_000}],
    },
)
def rate_of_return(w: Working, facts: ReturnFacts) -> Quantity:
    """The year's investment income, as a share of the assets that were invested to earn it."""
    start = facts.plan_year_start or date(w.law_year, 1, 1)
    end = add_years(start, 1)
    if any(flow.date and not start <= flow.date < end for flow in facts.cash_flows):
        raise FactError("cash_flows", "must be dated within the plan year")
    amounts, income = _amounts(w, facts)
    flows = [
        (flow.kind, amount, years_between(flow.date, end) if flow.date else fraction(1, 2))
        for flow, amount in zip(facts.cash_flows, amounts, strict=True)
    ]

    def closing_at(rate: Quantity) -> Quantity:
        grown = [(kind, accumulate(amount, rate, left)) for kind, amount, left in flows]
        return net_of(accumulate(facts.market_value_at_start, rate, 1), grown)

    if facts.method == "time_weighted":
        return w.step("rate_of_return", _time_weighted(facts, amounts), unit=Unit.PERCENT)
    weighted = [(kind, amount * left) for kind, amount, left in flows]
    invested = net_of(facts.market_value_at_start, weighted)
    if invested <= 0:
        raise FactError("market_value_at_start", "leaves no assets invested, so there is no rate")
    if facts.method == "simple":
        return w.step("rate_of_return", income / w.step("weighted_assets", invested))
    closing = facts.market_value_at_end
    if not closing_at(number(_WORST_RETURN)) <= closing <= closing_at(number(_BEST_RETURN)):
        raise FactError("market_value_at_end", "is out of reach of any plausible return")
    rate = implied_rate(lambda trial: closing_at(trial) < closing, _WORST_RETURN, _BEST_RETURN)
    rate = w.step("rate_of_return", rate)
    w.step("check", closing_at(rate), label="Closing value at that rate")
    return rate
