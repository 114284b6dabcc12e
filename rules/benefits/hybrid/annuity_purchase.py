"""Carrying an account to normal retirement age, and turning it into a pension."""

from pydantic import Field

from rules.actuarial.interest import accumulate
from rules.core import (
    Age,
    FactError,
    Factor,
    Facts,
    Number,
    Quantity,
    Rate,
    Working,
    number,
)
from rules.model.plan.formula import Period


class AnnuityPurchaseFacts(Facts):
    annuity_factor: Factor | None = None
    """The cost at normal retirement age of a pension of $1 a year."""
    monthly_annuity_factor: Factor | None = None
    """Instead: the cost of a pension of $1 a month."""
    period: Period = "annual"
    """Whether benefits, given and found, are annual or monthly."""

    @property
    def has_factor(self) -> bool:
        return bool(self.annuity_factor or self.monthly_annuity_factor)


class DeferredAnnuityFacts(AnnuityPurchaseFacts):
    age: Number | None = None
    """The participant's age now. Leave it out at normal retirement age."""
    normal_retirement_age: Age = 65
    """The plan's normal retirement age."""
    projection_rate: Rate | None = None
    """The interest rate at which the plan carries a value to normal retirement age."""
    dx: dict[Age, Factor] = Field(default={})
    """Instead, where the plan also allows for mortality: D at the two ages."""
    discount_factor: Factor | None = None
    """Instead of D: the value now of $1 that is due at normal retirement age, if living."""


def annuity_from(value: Quantity, facts: AnnuityPurchaseFacts) -> Quantity:
    """The pension that a value at normal retirement age buys."""
    by_year, by_month = facts.annuity_factor, facts.monthly_annuity_factor
    monthly = facts.period == "monthly"
    if by_year and not by_month:
        return value / (12 * by_year if monthly else by_year)
    if by_month and not by_year:
        return (value if monthly else 12 * value) / by_month
    raise FactError("annuity_factor", "give either this or the monthly annuity factor")


def deferred_annuity(
    w: Working, value: Quantity, facts: DeferredAnnuityFacts, *, rate: Quantity | None = None
) -> Quantity:
    """The pension at normal retirement age from a value now. `rate` is the default projection."""
    retires = facts.normal_retirement_age
    if facts.age is not None and facts.age < retires:
        value = w.step("value_now", value, label="Value to carry forward")
        rate = rate if facts.projection_rate is None else facts.projection_rate
        if facts.dx:
            if facts.age.value not in facts.dx or retires not in facts.dx:
                raise FactError("dx", f"is needed at ages {facts.age} and {retires}")
            value = value * facts.dx[int(facts.age)] / facts.dx[retires]
        elif facts.discount_factor:
            value = value / facts.discount_factor
        elif rate is None:
            raise FactError("projection_rate", "is needed before normal retirement age")
        else:
            value = accumulate(value, rate, number(retires - facts.age.value))
        value = w.step("value_at_retirement", value, label="Value at normal retirement age")
    return w.step("annuity", annuity_from(value, facts), label=f"{facts.period.title()} annuity")
