"""Averaging market values, each brought forward with cash flows and expected earnings."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import pairwise

from rules.actuarial.dates import add_days, add_months, months_between, years_between
from rules.actuarial.interest import growth
from rules.core import (
    FactError,
    Quantity,
    Working,
    average,
    least,
    total,
)
from rules.figures.law import Law
from rules.model.valuation.assets import EarlierValue
from rules.model.valuation.cash_flows import CashFlow, net_of


@dataclass(frozen=True)
class Averaging:
    valuation_date: date
    earlier: Sequence[EarlierValue]
    cash_flows: Sequence[CashFlow]
    simple_interest: bool

    def average_value(self, w: Working, market: Quantity, receivable: Quantity) -> Quantity:
        """`market` is the value on the valuation date, which includes `receivable`."""
        earlier = sorted(self.earlier, key=lambda value: value.date)
        dates = [*(value.date for value in earlier), self.valuation_date]
        self._check(w.law, dates)
        receivables = [*(value.receivable for value in earlier[1:]), receivable]
        periods: list[tuple[Working, Quantity, list[Quantity]]] = []
        for value, end, due in zip(earlier, dates[1:], receivables, strict=True):
            part = w.part("period", len(periods) + 1, label=f"Period {len(periods) + 1}")
            periods.append((part, *self._period(part, value, end, due)))
        adjusted = []
        for index, (part, opening, _) in enumerate(periods):
            changes = [change for _, _, later in periods[index:] for change in later]
            citation = "26 CFR 1.430(g)-1(c)(2)(ii)(B)"
            adjusted.append(
                part.step(
                    "adjusted_value",
                    total([opening, *changes]),
                    citation,
                    label="Earlier value brought forward",
                )
            )
        return average([*adjusted, market])

    @cached_property
    def _flows(self) -> list[tuple[str, date, Quantity]]:
        flows = []
        for index, flow in enumerate(self.cash_flows):
            if flow.date is None or flow.amount is None:
                raise FactError(
                    f"cash_flows.{index}.{'amount' if flow.date else 'date'}", "is needed"
                )
            flows.append((flow.kind, flow.date, flow.amount))
        return list(flows)

    def _check(self, law: Law, dates: list[date]) -> None:
        gaps = {months_between(start, end) for start, end in pairwise(dates)}
        longest, back = law.asset_averaging_period_months, law.asset_averaging_months
        if len(gaps) > 1 or not 0 < gaps.pop() <= longest:
            reason = (
                f"must lead up to the valuation date in equal periods of at most {longest} months"
            )
            raise FactError("earlier_values", reason)
        if dates[0] < add_days(add_months(self.valuation_date, 1 - back), -1):
            raise FactError(
                "earlier_values", f"may not begin before the end of the {back}th month back"
            )
        if any(not dates[0] <= day <= dates[-1] for _, day, _ in self._flows):
            raise FactError("cash_flows", "must fall in the averaging period")

    def _period(
        self, w: Working, value: EarlierValue, end: date, receivable: Quantity
    ) -> tuple[Quantity, list[Quantity]]:
        """The opening value, and the period's net cash flow and expected earnings."""
        w.note("start", value.date)
        w.note("end", end)
        w.note("closing_receivable", receivable)
        opening = value.market_value + value.receivable if value.receivable else value.market_value
        opening = w.step("opening_value", opening)
        flows = [
            (kind, day, amount)
            for kind, day, amount in self._flows
            if value.date <= day < end or day == end == self.valuation_date
        ]
        moved = [(kind, amount) for kind, _, amount in flows]
        net = w.step("net_cash_flow", net_of(receivable or None, moved))
        earnings = value.expected_earnings
        if earnings is None:
            rate = self._rate(w, value)
            on_flows = [(kind, self._interest(paid, rate, day, end)) for kind, day, paid in flows]
            earnings = net_of(self._interest(opening, rate, value.date, end), on_flows)
        return opening, [net, w.step("expected_earnings", earnings, "IRC 430(g)(3)(B)")]

    def _rate(self, w: Working, value: EarlierValue) -> Quantity:
        if value.expected_return is None:
            raise FactError("earlier_values", "each needs an expected return or expected earnings")
        w.note("assumed_rate", value.expected_return)
        rates = [r for r in (value.expected_return, value.third_segment_rate) if r is not None]
        return w.step("earnings_rate", least(*rates), "IRC 430(g)(3)(B)")

    def _interest(self, amount: Quantity, rate: Quantity, start: date, end: date) -> Quantity:
        years = years_between(start, end)
        if years == 1:
            return amount * rate
        return amount * rate * years if self.simple_interest else amount * (growth(rate, years) - 1)
