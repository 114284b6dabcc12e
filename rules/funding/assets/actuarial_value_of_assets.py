"""The value of a single-employer plan's assets under IRC 430(g)."""

from datetime import date
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.interest import move
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    Working,
    clamp,
    dollars,
    excess,
    rule,
    total,
)
from rules.figures.law import Law
from rules.funding.assets.asset_averaging import Averaging
from rules.model.valuation.assets import EarlierValue
from rules.model.valuation.cash_flows import CashFlow, Payment
from rules.model.valuation.plan_year import PlanYear, final_due_date

_CORRIDOR = "IRC 430(g)(3)(B)(iii)"


class AssetValueFacts(Facts):
    valuation_date: Date | None = None
    """Left out, it is 1/1 of the law year."""
    plan_year_start: Date | None = None
    """Left out, it is the valuation date, or 1/1 for a valuation on 12/31."""
    market_value: Money
    """What the trust holds on the valuation date, without contributions receivable."""
    receivables: list[Payment] = Field(default=[])
    """Contributions for the prior plan year that are paid after the valuation date."""
    prior_year_effective_rate: Rate | None = None
    """It discounts the receivables."""
    receivables_at_face: bool = False
    """For the accrual basis of the plan's accounts: no discount and no deadline."""
    contribution_deadline: Date | None = None
    """The prior year's deadline, if it is not 8 1/2 months after that year ends."""
    current_year_contributions: list[Payment] = Field(default=[])
    """Contributions for this plan year paid before the valuation date. Not cash flows too."""
    effective_rate: Rate | None = None
    """This year's effective interest rate, at which those contributions are removed."""
    count_days: bool = False
    """Count days for interest on contributions, instead of half-months."""
    earlier_values: list[EarlierValue] = Field(default=[])
    """For an average value: the market values on the earlier determination dates."""
    cash_flows: list[CashFlow] = Field(default=[])
    """For an average value: what was paid in and out since the first of those dates."""
    simple_interest: bool = False
    """Whether expected earnings for part of a year use simple interest."""
    average_value: Money | None = None
    """Instead of the earlier values: the average, with receivables, before the corridor."""
    corridor_edge: Literal["lowest", "highest"] | None = None
    """Instead of an average: find the least or the most that any average could give."""

    @model_validator(mode="after")
    def _has_one_method(self) -> Self:
        methods = [self.earlier_values, self.average_value is not None, self.corridor_edge]
        if sum(map(bool, methods)) > 1:
            raise FactError("average_value", "give only one of it, earlier values and an edge")
        if self.cash_flows and not self.earlier_values:
            raise FactError("earlier_values", "are needed to use the cash flows")
        return self


def _moved(facts: AssetValueFacts, deposit: Payment, rate_name: str, to: date) -> Quantity:
    rate: Quantity | None = getattr(facts, rate_name)
    if rate is None:
        raise FactError(rate_name, "is needed to adjust a contribution for interest")
    return move(deposit.amount, rate, paid=deposit.day, to=to, count_days=facts.count_days)


def _receivables(w: Working, facts: AssetValueFacts, start: date, valued: date) -> Quantity:
    deadline = facts.contribution_deadline or final_due_date(start)
    at_face = facts.receivables_at_face or not Law(start.year).receivables_are_discounted
    w.note("deadline", deadline)
    w.note("at_face", at_face)
    values = []
    for position, deposit in enumerate(facts.receivables, start=1):
        if deposit.date is not None and deposit.date < valued:
            raise FactError("receivables", "one paid before the valuation date is already an asset")
        part = w.part("receivable", position)
        part.note("deposit", deposit)
        if deposit.date is not None and not facts.receivables_at_face:
            citation = "26 CFR 1.430(g)-1(d)(1)(i)"
            if not part.step(
                "is_timely",
                deposit.date <= deadline,
                citation,
                label="Paid by the funding deadline",
            ):
                continue
        rate = "prior_year_effective_rate"
        value = deposit.amount if at_face else _moved(facts, deposit, rate, valued)
        citation = "" if facts.receivables_at_face else "IRC 430(g)(4)(A)"
        values.append(part.step("receivable_value", value, citation))
    return w.step("receivables", total(values))


def _paid_early(w: Working, facts: AssetValueFacts, start: date, valued: date) -> Quantity:
    values = []
    for position, deposit in enumerate(facts.current_year_contributions, start=1):
        if deposit.date is not None and not start <= deposit.date <= valued:
            reason = "must be paid in the plan year and by the valuation date"
            raise FactError("current_year_contributions", reason)
        part = w.part("contribution", position)
        part.note("deposit", deposit)
        value = _moved(facts, deposit, "effective_rate", valued)
        values.append(part.step("value_with_interest", value, "IRC 430(g)(4)(B)"))
    return w.step("current_year_contributions", total(values))


@rule(
    "Actuarial value of assets",
    topic="asset-valuation",
    cites="IRC 430(g)(3)(B); IRC 430(g)(3)(B)(iii); IRC 430(g)(4)(A); IRC 430(g)(4)(B); "
    "26 CFR 1.430(g)-1(c)(2)(ii)(B); 26 CFR 1.430(g)-1(d)(1)(i)",
    example={
        "valuation_date": "2026-01-01",
        "market_value": 4_000_000,
        "receivables": [{"date": "2026-07-01", "amount": 150_000}],
        "prior_year_effective_rate": "5.4%",
        "average_value": 4_700_000,
    },
)
def actuarial_value_of_assets(w: Working, facts: AssetValueFacts) -> Quantity:
    """Assets are taken at market with receivables, or at an average within 10% of that."""
    year = PlanYear.of(w.law_year, start=facts.plan_year_start, valued=facts.valuation_date)
    start, valued = year.start, year.valuation_date
    receivable = _receivables(w, facts, start, valued) if facts.receivables else dollars(0)
    market = facts.market_value + receivable if receivable else facts.market_value
    if facts.current_year_contributions:
        market = excess(market, over=_paid_early(w, facts, start, valued))
    market = w.step("adjusted_market_value", market)
    mean = facts.average_value
    if facts.earlier_values:
        averaging = Averaging(valued, facts.earlier_values, facts.cash_flows, facts.simple_interest)
        mean = averaging.average_value(w, market, receivable)
    if mean is None and facts.corridor_edge is None:
        return market
    if mean is not None:
        mean = w.step("average_value", mean, "IRC 430(g)(3)(B)")
    low: Quantity = w.law.asset_corridor_low * market
    high: Quantity = w.law.asset_corridor_high * market
    low = w.step("corridor_low", low, _CORRIDOR, label="Bottom of the corridor")
    high = w.step("corridor_high", high, _CORRIDOR, label="Top of the corridor")
    if mean is None:
        return low if facts.corridor_edge == "lowest" else high
    return w.step("actuarial_value", clamp(mean, low=low, high=high), _CORRIDOR)
