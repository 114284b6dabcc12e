"""The excise tax on a required minimum distribution that was not paid."""

from datetime import date

from rules.core import (
    FactError,
    Money,
    Quantity,
    Working,
    excess,
    rule,
)
from rules.figures.law import Law
from rules.model.people.payouts import MissedMinimum


class MissedDistributionTaxFacts(MissedMinimum):
    required: Money
    """The minimum required distribution for the year."""


def _corrected_in_time(w: Working, facts: MissedDistributionTaxFacts, year: int) -> bool:
    last_year = year + w.law.distribution_correction_years
    last_day = min(filter(None, [date(last_year, 12, 31), facts.assessed_on]))
    last_day = w.step("window_ends", last_day, "IRC 4974(e)(2)", label="Correction window ends")
    in_time = all(day and day <= last_day for day in (facts.made_up_on, facts.return_filed_on))
    return w.step("corrected_in_time", in_time, "IRC 4974(e)(1)")


@rule(
    "Excise tax on a missed required distribution",
    topic="excise-taxes",
    cites="IRC 4974(a); IRC 4974(e)(1); IRC 4974(e)(2); former IRC 4974(a)",
    example={"required": 48_000, "distributed": 20_000},
)
def missed_distribution_tax(w: Working, facts: MissedDistributionTaxFacts) -> Quantity:
    """The payee owes 25% of the shortfall, or 10% if it is paid and reported in time."""
    year = facts.tax_year or w.law_year
    for name in ("made_up_on", "return_filed_on", "assessed_on"):
        if (day := getattr(facts, name)) and day.year <= year:
            raise FactError(name, "must be after the year of the shortfall")
    shortfall = w.step("shortfall", excess(facts.required, over=facts.distributed), "IRC 4974(a)")
    law = Law(year)
    rate: Quantity = law.missed_distribution_rate
    lower = law.corrected_distribution_rate
    w.note("rates", (rate, lower))
    if lower:
        rate = w.step("tax_rate", lower if _corrected_in_time(w, facts, year) else rate)
    else:
        rate = w.step("tax_rate", rate, "former IRC 4974(a)")
    return w.step("missed_distribution_tax", rate * shortfall, label="Excise tax")
