"""A reduction or increase that a plan may state for each year or for each month."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from pydantic import model_validator

from rules.actuarial.dates import months_as_years
from rules.core import FactError, Facts, Quantity, fraction, number, percent
from rules.core.display import exact_places


@dataclass(frozen=True)
class PeriodicRate:
    rate: Quantity
    monthly: bool

    def over(self, years: Quantity) -> Quantity:
        """The whole change over some years, not compounded, counted as the plan counts it."""
        if not self.monthly:
            return years * self.rate
        months, points = number(12 * years.value), 100 * self.rate.value
        if exact_places(points) is None:
            return months * fraction(points.numerator, points.denominator) * percent(1)
        return months * self.rate


def periodic(per_year: Quantity | None, per_month: Quantity | None) -> PeriodicRate | None:
    """The rate in whichever way it was given, if it was."""
    if per_month is not None:
        return PeriodicRate(per_month, monthly=True)
    return None if per_year is None else PeriodicRate(per_year, monthly=False)


def by_year_or_month(yearly: str, monthly: str, *, needed: bool = False) -> Any:
    """A validator for a model with two fields that state the same thing."""

    def check(facts: Facts) -> Facts:
        by_year, by_month = getattr(facts, yearly), getattr(facts, monthly)
        if by_year and by_month is not None:
            raise FactError(monthly, f"give either this or {yearly}, not both")
        if needed and by_year is None and by_month is None:
            raise FactError(yearly, f"is needed, or else {monthly}")
        return facts

    return model_validator(mode="after")(check)


@dataclass(frozen=True)
class RateTier:
    """A rate and the months that it covers: all that remain, if there is no number."""

    rate: PeriodicRate
    months: int | None = None


def rate_tier(rate: PeriodicRate | None, years: int | None, months: int | None) -> RateTier:
    length = 12 * years if months is None and years is not None else months
    return RateTier(rate or PeriodicRate(percent(0), monthly=False), length)


def over_tiers(tiers: Iterable[RateTier], months: int) -> tuple[list[Quantity], int]:
    """The change in each tier that so many months reach, and the months that none covers."""
    changes = []
    for tier in tiers:
        covered = months if tier.months is None else min(months, tier.months)
        if covered > 0:
            changes.append(tier.rate.over(months_as_years(covered)))
            months -= covered
    return changes, months
