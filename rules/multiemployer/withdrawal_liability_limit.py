"""The limits on withdrawal liability after a sale of assets or in an insolvent liquidation."""

from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    Working,
    dollars,
    excess,
    greatest,
    least,
    percent,
    rule,
)
from rules.model.events.withdrawal import SaleOrInsolvency

# From each liquidation value: the portion at that value, and the percentage of the excess.
_PORTIONS = (
    (0, 0, 30),
    (5_000_000, 1_500_000, 35),
    (10_000_000, 3_250_000, 40),
    (15_000_000, 5_250_000, 45),
    (17_500_000, 6_375_000, 50),
    (20_000_000, 7_625_000, 60),
    (22_500_000, 9_125_000, 70),
    (25_000_000, 10_875_000, 80),
)


class LiabilityLimitFacts(Facts):
    event: SaleOrInsolvency
    """An arm's-length sale of substantially all assets, or an insolvent employer's liquidation."""
    liability: Money
    """The withdrawal liability after every other adjustment."""
    liquidation_value: Money
    """The employer's liquidation or dissolution value, ignoring the withdrawal liability."""
    attributable_liability: Money | None = None
    """For a sale, if the plan uses direct attribution: the UVB attributable to its employees."""


def _after_sale(w: Working, facts: LiabilityLimitFacts) -> Quantity:
    if not w.law.has_current_sale_table:
        first = w.law.since("has_current_sale_table")
        raise FactError("event", f"a sale can be worked only under the law of {first} on")
    value = facts.liquidation_value
    start, base, points = max(row for row in _PORTIONS if row[0] <= value)
    portion = dollars(base) + percent(points) * (value - start) if base else percent(points) * value
    portion = w.step("portion", portion, "ERISA 4225(a)(2)", label="Portion of liquidation value")
    if facts.attributable_liability is None:
        return portion
    return w.step(
        "limit",
        greatest(portion, facts.attributable_liability),
        "ERISA 4225(a)(1)",
        label="Limit after the sale",
    )


@rule(
    "Withdrawal liability after a sale or insolvency",
    topic="withdrawal-liability",
    cites="ERISA 4225(a)(1); ERISA 4225(a)(2); ERISA 4225(b); ERISA 4225(b)(1); ERISA 4225(b)(2)",
    example={"event": "asset_sale", "liability": 3_000_000, "liquidation_value": 7_000_000},
)
def withdrawal_liability_limit(w: Working, facts: LiabilityLimitFacts) -> Quantity:
    """An employer that sells out or fails owes no more than a part of what it is worth."""
    if facts.event == "asset_sale":
        limited = least(facts.liability, _after_sale(w, facts))
        return w.step("limited_liability", limited, "ERISA 4225(a)(1)")
    half: Quantity = w.law.insolvent_employer_share * facts.liability
    half = w.step("first_half", half, "ERISA 4225(b)(1)")
    left = w.step("value_left", excess(facts.liquidation_value, over=half), "ERISA 4225(b)(2)")
    return w.step("limited_liability", half + least(half, left), "ERISA 4225(b)")
