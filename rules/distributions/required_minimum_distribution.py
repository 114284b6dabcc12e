"""The part of a lump sum that is a required minimum distribution."""

from pydantic import Field

from rules.core import (
    Age,
    Date,
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Working,
    least,
    number,
    rule,
    total,
)
from rules.distributions.required_beginning_date import (
    RequiredBeginningDateFacts,
    required_beginning_date,
)
from rules.figures.law import Law

# The Uniform Lifetime Table of 26 CFR 1.401(a)(9)-9(c), from age 72 to 120.
_PERIODS = """
    27.4 26.5 25.5 24.6 23.7 22.9 22.0 21.1 20.2 19.4 18.5 17.7 16.8 16.0 15.2 14.4 13.7
    12.9 12.2 11.5 10.8 10.1  9.5  8.9  8.4  7.8  7.3  6.8  6.4  6.0  5.6  5.2  4.9  4.6
     4.3  4.1  3.9  3.7  3.5  3.4  3.3  3.1  3.0  2.9  2.8  2.7  2.5  2.3  2.0
"""
_UNIFORM_LIFETIME = dict(enumerate(_PERIODS.split(), start=72))


class RequiredMinimumDistributionFacts(Facts):
    participant: RequiredBeginningDateFacts
    """What decides the participant's required beginning date."""
    required_beginning_date: Date | None = None
    """That date, if it is given. Only the birth date is then needed."""
    distribution_date: Date
    """The date on which the whole benefit is paid."""
    lump_sum: Money
    """The amount paid."""
    first_year_paid: bool = False
    """Whether the minimum for the first distribution year has already been paid."""
    distribution_periods: dict[Age, Factor] = Field(default={})
    """Periods by age, instead of the Uniform Lifetime Table. Needed before 2022."""
    annual_annuity: Money | None = None
    """To use the annuity method instead: a year's payments under the benefit as an annuity."""


def _minimum_for(w: Working, facts: RequiredMinimumDistributionFacts, year: int) -> Quantity:
    if facts.annual_annuity is not None:
        return facts.annual_annuity
    age = w.step("age", year - facts.participant.birth_date.year, label="Age on the birthday")
    if age in facts.distribution_periods:
        period = facts.distribution_periods[age]
    elif Law(year).has_present_lifetime_table and age in _UNIFORM_LIFETIME:
        period = number(_UNIFORM_LIFETIME[age])
    else:
        raise FactError("distribution_periods", f"needs the period for age {age} in {year}")
    return facts.lump_sum / w.step("distribution_period", period, "26 CFR 1.401(a)(9)-9(c)")


def _year(w: Working, facts: RequiredMinimumDistributionFacts, year: int) -> Quantity:
    label = "Required minimum for the year"
    return w.step("minimum", _minimum_for(w, facts, year), "26 CFR 1.401(a)(9)-6", label=label)


@rule(
    "Required minimum within a lump sum",
    topic="distributions",
    cites="IRC 402(c)(4)(B); 26 CFR 1.401(a)(9)-9(c)",
    calls=[required_beginning_date],
    example={
        "participant": {"birth_date": "1951-05-10", "retirement_date": "2026-06-30"},
        "distribution_date": "2026-09-01",
        "lump_sum": 480_000,
    },
)
def required_minimum_distribution(w: Working, facts: RequiredMinimumDistributionFacts) -> Quantity:
    """A lump sum holds the year's required minimum, and the first year's if that is still owed."""
    if facts.distribution_date <= facts.participant.birth_date:
        raise FactError("distribution_date", "must be after the birth date")
    begins = facts.required_beginning_date
    first_year = (begins or required_beginning_date(w.part("start"), facts.participant)).year - 1
    year = facts.distribution_date.year
    years = [year] if year >= first_year else []
    if year == first_year + 1 and not facts.first_year_paid:
        years.insert(0, first_year)
    elif year == first_year and facts.first_year_paid:
        years = []
    required = total(_year(w.part("year", each), facts, each) for each in years)
    if required > facts.lump_sum:
        required = least(required, facts.lump_sum)
    return w.step("required_minimum", required, "IRC 402(c)(4)(B)")
