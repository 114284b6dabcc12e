"""The roll-forward of an employer's projected benefit obligation under ASC 715."""

from typing import Literal

from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    SignedMoney,
    Working,
    dollars,
    less,
    plus,
    rule,
)


class ObligationFacts(Facts):
    pbo_at_start: Money
    """The projected benefit obligation at the start of the fiscal year."""
    service_cost: Money = dollars(0)
    """The year's service cost."""
    service_cost_as_of: Literal["end", "start"] = "end"
    """Whether the service cost already includes interest to the end of the year."""
    benefits_paid: Money = dollars(0)
    """Benefits paid, on average in the middle of the year."""
    discount_rate: Rate
    """The discount rate at the start of the year. Interest for half a year is simple."""


class RollForwardFacts(ObligationFacts):
    amendments: SignedMoney = dollars(0)
    """Prior service cost from amendments, at the end of the year."""
    actuarial_loss: SignedMoney = dollars(0)
    """The year's loss from experience and new assumptions. A gain is negative."""
    pbo_at_end: Money | None = None
    """Give the closing obligation to find the actuarial loss instead."""
    assets_at_end: Money | None = None
    """Give the fair value of assets at the end of the year to find the funded status."""


def interest_cost(w: Working, facts: ObligationFacts) -> Quantity:
    earning = facts.pbo_at_start
    if facts.service_cost_as_of == "start":
        earning = plus(earning, facts.service_cost)
    earning = less(earning, facts.benefits_paid / 2)
    if earning < 0:
        raise FactError("benefits_paid", "are more than all the benefits owed")
    return w.step("interest_cost", facts.discount_rate * earning, "ASC 715")


@rule(
    "Projected benefit obligation under ASC 715",
    topic="accounting",
    cites="ASC 715",
    example={
        "pbo_at_start": 2_000_000,
        "service_cost": 150_000,
        "benefits_paid": 80_000,
        "discount_rate": "5.5%",
    },
)
def projected_benefit_obligation(w: Working, facts: RollForwardFacts) -> Quantity:
    """The obligation grows with service cost and interest cost, and falls with benefits paid."""
    if facts.pbo_at_end is not None and facts.actuarial_loss:
        raise FactError("actuarial_loss", "leave out either this or the closing obligation")
    grown = plus(facts.pbo_at_start, facts.service_cost, interest_cost(w, facts))
    expected = w.step("expected_pbo", less(grown, facts.benefits_paid))
    closing = facts.pbo_at_end
    if closing is None:
        result = plus(expected, facts.amendments, facts.actuarial_loss)
        if result < 0:
            credit = "actuarial_loss" if facts.actuarial_loss < 0 else "amendments"
            field = "benefits_paid" if expected < 0 else credit
            raise FactError(field, "would leave a negative obligation at the end of the year")
        result = closing = w.step("pbo_at_end", result)
    else:
        result = w.step("actuarial_loss", less(closing, expected, facts.amendments))
    if facts.assets_at_end is None:
        return result
    return w.step("funded_status", facts.assets_at_end - closing, "ASC 715")
