"""The factors that adjust the maximum guarantee for age and form: 29 CFR 4022.23."""

import csv
from fractions import Fraction
from functools import cache

from rules.core import FactError, Quantity, fraction, number
from rules.core.working import LAST_LAW_YEAR
from rules.figures import FOLDER
from rules.figures.law import Law

# The factors are the same in every law year.
_LAW = Law(LAST_LAW_YEAR)
# Months in each band below age 65, and the twelfths of 1% that each of them costs.
_AGE_BANDS = ((60, 7), (60, 4), (120, 2), (120, 1))


@cache
def _late_age_factors() -> dict[int, Quantity]:
    """The regulation gives none for ages over 65. These are the PBGC's published ones."""
    with (FOLDER / "pbgc_factors.csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["factor"] == "age"]
    return {
        int(row["key"]): number(row["value"])
        for row in rows
        if int(row["key"]) >= _LAW.pbgc_guarantee_age
    }


def _late_factor(months_over_65: int) -> Quantity:
    factors = _late_age_factors()
    age, months = divmod(_LAW.pbgc_guarantee_age * 12 + months_over_65, 12)
    if age + bool(months) not in factors:
        raise FactError("age_factor", f"is needed for an age over {max(factors)}")
    if not months:
        return factors[age]
    return factors[age] + (factors[age + 1] - factors[age]) * fraction(months, 12)


def _early_factor(months_below_65: int) -> Quantity:
    reduction, left = Fraction(0), months_below_65
    bands: list[tuple[int, Fraction]] = [(n, Fraction(cost, 1200)) for n, cost in _AGE_BANDS]
    while left:
        length, cost = bands.pop(0)
        bands = bands or [(120, cost / 2)]
        reduction += min(left, length) * cost
        left -= min(left, length)
    return number(1 - reduction)


def age_factor(months_below_65: int) -> Quantity:
    """Months over 65 are negative. Between whole ages the factor moves in a straight line."""
    if months_below_65 <= 0:
        return _late_factor(-months_below_65)
    years, months = divmod(months_below_65, 12)
    younger, older = _early_factor(12 * years + 12), _early_factor(12 * years)
    return younger + (older - younger) * fraction(12 - months, 12) if months else older


def certain_factor(months: int) -> Quantity:
    """For a certain and life annuity with this many certain months to run."""
    first = min(months, _LAW.pbgc_certain_months)
    lost = first * _LAW.pbgc_certain_rate + (months - first) * _LAW.pbgc_later_certain_rate
    return number(1 - lost.value)


def survivor_factor(survivor: Quantity, *, joint_basis: bool) -> Quantity:
    """On the joint basis the payment drops at either death; otherwise only at the participant's."""
    least = _LAW.pbgc_survivor_share
    if survivor < least:
        raise FactError("form_factor", f"is needed when the survivor gets less than {least}")
    points = 100 * (survivor - least).value
    if joint_basis:
        return number(1 - points * _LAW.pbgc_joint_basis_rate.value)
    return number(
        1 - _LAW.pbgc_contingent_reduction.value - points * _LAW.pbgc_contingent_rate.value
    )


def beneficiary_factor(years_older: int) -> Quantity:
    """For a beneficiary older than the participant or, if negative, younger."""
    if abs(years_older) > (most := _LAW.pbgc_age_difference_years):
        raise FactError("form_factor", f"is needed when the ages differ by more than {most} years")
    rate = (
        _LAW.pbgc_older_beneficiary_rate if years_older > 0 else _LAW.pbgc_younger_beneficiary_rate
    )
    return number(1 + years_older * rate.value)
