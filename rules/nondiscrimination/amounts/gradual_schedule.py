"""Whether a schedule of allocation rates is gradual enough to cross-test without the gateway."""

from itertools import pairwise
from typing import Self

from pydantic import Field, model_validator

from rules.core import FactError, Quantity, Unit, Working, rule
from rules.model.plan.testing import AllocationBand, BandMeasure
from rules.nondiscrimination.amounts.testing_rates import TestingAssumptions


class GradualScheduleFacts(TestingAssumptions):
    bands: list[AllocationBand] = Field(min_length=3)
    """The bands, in rising order."""
    based_on: BandMeasure = "age"
    """What the bands measure. Points are age plus service."""

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if any(low.starts_at >= high.starts_at for low, high in pairwise(self.bands)):
            raise FactError("bands", "must be in rising order")
        if not all(band.rate for band in self.bands):
            raise FactError("bands", "must each have a rate above zero")
        return self


def _is_smooth(w: Working, rates: list[Quantity]) -> bool:
    ratios = [high / low for low, high in pairwise(rates)]
    small_steps = all(0 < high - low <= w.law.gradual_largest_rise for low, high in pairwise(rates))
    return (
        small_steps
        and ratios[0] <= w.law.gradual_largest_ratio
        and all(later <= ratio for ratio, later in pairwise(ratios))
    )


def _is_no_steeper(w: Working, facts: GradualScheduleFacts) -> bool:
    """Whether each higher band's oldest member accrues no more than the first band's."""
    oldest = [band.starts_at - 1 for band in facts.bands[1:]]
    oldest.append(max(facts.testing_age, facts.bands[-1].starts_at))
    first, *later = (
        w.part("band", number).step("lowest_accrual_rate", facts.as_benefit(band.rate, age))
        for number, (band, age) in enumerate(zip(facts.bands, oldest, strict=True), start=1)
    )
    return w.step("no_steeper", all(rate <= first for rate in later))


def _minimum_rate_excused(w: Working, facts: GradualScheduleFacts, missing_bands: int) -> bool:
    """A long first band may be a minimum rate laid over a schedule that is gradual."""
    first, second = (band.rate for band in facts.bands[:2])
    lowest = first / (second / first).in_unit(Unit.NUMBER) ** missing_bands
    lowest = w.step("lowest_hypothetical_rate", lowest, "26 CFR 1.401(a)(4)-8(b)(1)(iv)(D)")
    return lowest >= w.law.gradual_lowest_rate or (
        facts.based_on == "age" and _is_no_steeper(w, facts)
    )


@rule(
    "Gradual age or service schedule",
    topic="nondiscrimination",
    cites="26 CFR 1.401(a)(4)-8(b)(1)(iv); 26 CFR 1.401(a)(4)-8(b)(1)(iv)(B); "
    "26 CFR 1.401(a)(4)-8(b)(1)(iv)(C); 26 CFR 1.401(a)(4)-8(b)(1)(iv)(D)",
    example={
        "bands": [
            {"starts_at": 0, "rate": "3%"},
            {"starts_at": 35, "rate": "5%"},
            {"starts_at": 45, "rate": "8%"},
            {"starts_at": 55, "rate": "12%"},
        ]
    },
)
def gradual_schedule(w: Working, facts: GradualScheduleFacts) -> bool:
    """Allocation rates must rise smoothly, over bands of equal length."""
    rates, starts = [band.rate for band in facts.bands], [band.starts_at for band in facts.bands]
    w.note("ratios", [(high / low).in_unit(Unit.NUMBER) for low, high in pairwise(rates)])
    smooth = w.step("increases_smoothly", _is_smooth(w, rates), "26 CFR 1.401(a)(4)-8(b)(1)(iv)(B)")
    length, *other_lengths = {high - low for low, high in pairwise(starts[1:])}
    first_length = starts[1] - (1 if facts.based_on == "service" else w.law.gradual_first_age)
    too_short = facts.based_on == "service" and starts[1] < length
    regular = w.step(
        "regular_intervals", not (other_lengths or too_short), "26 CFR 1.401(a)(4)-8(b)(1)(iv)(C)"
    )
    gradual = smooth and regular
    if gradual and first_length > length:
        gradual = _minimum_rate_excused(w, facts, (first_length - 1) // length)
    return w.step("gradual", gradual, "26 CFR 1.401(a)(4)-8(b)(1)(iv)")
