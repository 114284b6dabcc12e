"""The roll-forward of a plan's accumulated benefits under ASC 960."""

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


class AccumulatedBenefitsFacts(Facts):
    value_at_start: Money
    """The present value of accumulated plan benefits at the start of the year."""
    benefits_accumulated: Money = dollars(0)
    """The value, at the start of the year, of the benefits earned during it."""
    benefits_paid: Money = dollars(0)
    """Benefits paid, on average in the middle of the year."""
    interest_rate: Rate
    """The assumed rate of return. Interest for half a year is simple."""
    amendments: SignedMoney = dollars(0)
    """The year-end change from plan amendments."""
    assumption_changes: SignedMoney = dollars(0)
    """The year-end change from new assumptions."""
    experience_loss: SignedMoney = dollars(0)
    """The year's experience loss. A gain is negative."""
    value_at_end: Money | None = None
    """Give the closing value to find the experience loss instead."""


@rule(
    "Accumulated plan benefits under ASC 960",
    topic="accounting",
    cites="ASC 960",
    example={
        "value_at_start": 900_000,
        "benefits_accumulated": 80_000,
        "benefits_paid": 40_000,
        "interest_rate": "7%",
    },
)
def accumulated_plan_benefits(w: Working, facts: AccumulatedBenefitsFacts) -> Quantity:
    """The value grows with new benefits and interest, and falls with the benefits paid."""
    if facts.value_at_end is not None and facts.experience_loss:
        raise FactError("experience_loss", "leave out either this or the closing value")
    opening = plus(facts.value_at_start, facts.benefits_accumulated)
    interest = facts.interest_rate * less(opening, facts.benefits_paid / 2)
    interest = w.step("interest", interest, "ASC 960", label="Interest for the year")
    expected = w.step("expected_at_end", less(plus(opening, interest), facts.benefits_paid))
    if expected < 0:
        raise FactError("benefits_paid", "are more than all the benefits owed")
    changes = (facts.amendments, facts.assumption_changes)
    if facts.value_at_end is not None:
        return w.step("experience_loss", less(facts.value_at_end, expected, *changes))
    return w.step("value_at_end", plus(expected, *changes, facts.experience_loss))
