"""The factors that adjust the maximum guarantee for age and form: 29 CFR 4022.23."""

import csv
from fractions import Fraction
from functools import cache

from rules.core import FactError, Quantity, fraction, number
from rules.figures import FOLDER

# Months in each band below age 65, and the twelfths of 1% that each of them costs.
_AGE_BANDS = ((60, 7), (60, 4), (120, 2), (120, 1))


@cache
def _late_age_factors() -> dict[int, Quantity]:
    """The regulation gives none for ages over 65. These are the PBGC's published ones."""
    with (FOLDER / "pbgc_factors.csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["factor"] == "age"]
    return {int(row["key"]): number(row["value"]) for row in rows if int(row["key"]) >= 65}


def _late_factor(months_over_65: int) -> Quantity:
    factors = _late_age_factors()
    age, months = divmod(65 * 12 + months_over_65, 12)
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
    return number(1 - Fraction(min(months, 60), 2400) - Fraction(max(months - 60, 0), 1200))


def survivor_factor(survivor: Quantity, *, joint_basis: bool) -> Quantity:
    """On the joint basis the payment drops at either death; otherwise only at the participant's."""
    over_half = survivor.value - Fraction(1, 2)
    if over_half < 0:
        raise FactError("form_factor", "is needed when the survivor gets less than 50%")
    return number(1 - over_half * 2 / 5 if joint_basis else Fraction(9, 10) - over_half / 5)


def beneficiary_factor(years_older: int) -> Quantity:
    """For a beneficiary older than the participant or, if negative, younger."""
    if abs(years_older) > 15:
        raise FactError("form_factor", "is needed when the ages differ by more than 15 years")
    return number(1 + Fraction(years_older, 200 if years_older > 0 else 100))
