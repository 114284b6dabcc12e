"""A plan's terms for starting a pension late, and the factor that they give."""

from fractions import Fraction
from typing import Literal

from pydantic import Field

from rules.actuarial.dates import months_as_years
from rules.actuarial.interest import growth
from rules.core import Age, Factor, Quantity, Rate, Unit, number
from rules.model.described import Described, assumed
from rules.model.plan.periodic_rate import by_year_or_month, periodic

LateMethod = Literal["greater_of", "sum"]


class LateRetirement(Described):
    """With no increase or factors, a late pension is increased actuarially."""

    ways = tuple(
        frozenset([name]) for name in ("increase_per_year", "increase_per_month", "factors")
    )

    increase_per_year: Rate | None = None
    """The increase for each year of delay."""
    increase_per_month: Rate | None = None
    """Instead, the increase for each month."""
    compounding: bool = assumed(False, "The plan's late retirement increase does not compound.")
    """Whether each increase applies to the benefit as already increased."""
    factors: dict[Age, Factor] = Field(default={}, title="Late retirement factors")
    """Instead, by age: the equivalent of $1 at normal retirement age."""
    method: LateMethod = assumed(
        "greater_of",
        "A year worked after normal retirement age earns the greater of its accrual and its "
        "actuarial increase.",
        others=("sum",),
    )
    """Whether each year gives the greater of the accrual and the increase, or both."""
    benefits_suspended: bool = assumed(False, "Benefits are not suspended during late work.")
    """Whether the plan suspends benefits during work, and gave notice."""

    _one_rate = by_year_or_month("increase_per_year", "increase_per_month")

    @property
    def has_rate(self) -> bool:
        return self.states("increase_per_year", "increase_per_month")

    def factor(self, normal_age: int, age: Fraction | int) -> Quantity | None:
        """What the plan pays from an age for $1 at normal retirement age, if it states that."""
        months = int(12 * (age - normal_age))
        if months <= 0:
            return number(1)
        rate = periodic(self.increase_per_year, self.increase_per_month)
        if rate is None:
            return None if months % 12 else self.factors.get(int(age))
        if self.compounding:
            return growth(rate.rate, months if rate.monthly else months_as_years(months))
        return (1 + rate.over(months_as_years(months))).in_unit(Unit.NUMBER)

    def increase(self, normal_age: int, age: int, months: int = 12) -> Quantity | None:
        """The same, for a delay of some months from an age at or after normal retirement age."""
        if self.increase_per_year is not None and months == 12 and self.compounding:
            return 1 + self.increase_per_year
        before = self.factor(normal_age, age)
        after = self.factor(normal_age, age + Fraction(months, 12))
        if before is None or after is None:
            return None
        return after if age == normal_age else after / before
