"""A plan's terms for starting a pension early, and the factor that they give."""

from fractions import Fraction
from typing import Self

from pydantic import Field, model_validator

from rules.core import (
    Age,
    FactError,
    Facts,
    Number,
    Quantity,
    Rate,
    Ratio,
    Unit,
    Whole,
    total,
)
from rules.model.described import Described
from rules.model.plan.periodic_rate import (
    RateTier,
    by_year_or_month,
    over_tiers,
    periodic,
    rate_tier,
)


class Reduction(Facts):
    per_year: Rate | None = None
    """The reduction for each year, such as 1/15."""
    per_month: Rate | None = None
    """Instead, the reduction for each month, such as 5/9 of 1%."""
    years: Whole | None = None
    """How many years it covers. Leave it out for all the rest."""
    months: Whole | None = None
    """Instead, how many months it covers."""

    _one_rate = by_year_or_month("per_year", "per_month", needed=True)
    _one_length = by_year_or_month("years", "months")


class EarlyRetirement(Described):
    """With no reduction or factors, an early pension is reduced actuarially."""

    ways = tuple(
        frozenset([name])
        for name in ("reduction_per_year", "reduction_per_month", "reductions", "factors")
    )

    from_age: Age | None = Field(default=None, title="Early retirement age")
    """The first age at which a pension may begin."""
    service: Number | None = Field(default=None, title="Service for early retirement")
    """The years of service needed to retire early."""
    reduction_per_year: Rate | None = None
    """One reduction for every year that payments begin early."""
    reduction_per_month: Rate | None = None
    """Instead, one reduction for every month, such as 5/9 of 1%."""
    reductions: list[Reduction] = Field(default=[])
    """Instead, reductions in tiers, beginning with the latest years."""
    factors: dict[Age, Ratio] = Field(default={}, title="Early retirement factors")
    """Instead, the part of the benefit that is paid, by the age at which it begins."""
    reduced_from_age: Age | None = None
    """The age from which reductions are counted, if before normal retirement age."""
    unreduced_age: Age | None = None
    """An age from which there is no reduction at all, though earlier ones count from later."""
    unreduced_service: Number | None = None
    """The years of service needed for that."""
    service_for_subsidy: Number | None = None
    """The service needed for the plan's own reductions. With less, the reduction is actuarial."""
    at_least_equivalent: bool = False
    """Whether the plan pays the actuarial equivalent when it is more than the reduced benefit."""
    projected_reduction_per_year: Rate | None = None
    """If the plan pays the projected benefit when that is more: its own yearly reduction."""

    _one_rate = by_year_or_month("reduction_per_year", "reduction_per_month")

    @model_validator(mode="after")
    def _one_schedule(self) -> Self:
        if self.reductions and periodic(self.reduction_per_year, self.reduction_per_month):
            raise FactError("reductions", "give one rate or tiers, but not both")
        return self

    @property
    def tiers(self) -> list[RateTier]:
        if rate := periodic(self.reduction_per_year, self.reduction_per_month):
            return [RateTier(rate)]
        return [
            rate_tier(periodic(tier.per_year, tier.per_month), tier.years, tier.months)
            for tier in self.reductions
        ]

    @property
    def has_schedule(self) -> bool:
        return bool(self.tiers or self.factors)

    def is_unreduced(self, age: Fraction | int, service: Quantity | None) -> bool:
        """Whether the plan waives its reduction. `service` is needed only if the plan asks it."""
        if self.unreduced_age is None and self.unreduced_service is None:
            return False
        if age < (self.unreduced_age or 0):
            return False
        return not self.unreduced_service or (service or 0) >= self.unreduced_service

    def months_early(self, normal_age: int, age: Fraction | int) -> int:
        return max(int(12 * ((self.reduced_from_age or normal_age) - age)), 0)

    def reduction(self, normal_age: int, age: Fraction | int, *, field: str = "") -> Quantity:
        """The part of the benefit that is lost. `field` is a rule's own name for the schedule."""
        field = field or self.place_of("reductions")
        cuts, left = over_tiers(self.tiers, self.months_early(normal_age, age))
        if left:
            raise FactError(field, "do not reach back to the age at which payments begin")
        lost = total(cuts, unit=Unit.PERCENT).in_unit(Unit.PERCENT)
        if lost > 1:
            raise FactError(field, "come to more than the whole benefit")
        return lost

    def factor(self, normal_age: int, age: Fraction | int, *, field: str = "") -> Quantity | None:
        """The part of the benefit that the schedule pays from an age, or None if it pays it all."""
        if int(age) in self.factors:
            return self.factors[int(age)]
        if not self.months_early(normal_age, age):
            return None
        if not self.tiers:
            raise FactError(field or self.place_of("factors"), f"needs a factor for age {int(age)}")
        lost = self.reduction(normal_age, age, field=field)
        return (1 - lost).in_unit(Unit.PERCENT) if lost else None
