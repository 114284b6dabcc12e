"""Segment rate stabilization."""

from typing import Literal

from rules.actuarial.segments import SEGMENT_NAMES, SegmentRates
from rules.core import FactError, Facts, Quantity, Working, clamp, greatest, rule

_CITATION = "IRC 430(h)(2)(C)(iv)(I)"


class CorridorFacts(Facts):
    segment_rates: SegmentRates
    """The 24-month averages for the applicable month."""
    long_term_averages: SegmentRates = SegmentRates()
    """The 25-year average of each rate, before the 5% floor."""
    segment: Literal["first", "second", "third"] = "first"
    """The rate that is wanted. Each rate given is worked out."""
    kept_earlier_corridor: bool = False
    """For 2020 or 2021: the sponsor put off the narrower corridor and the floor."""


def _corridor(w: Working, kept_earlier: bool) -> tuple[Quantity, Quantity]:
    if kept_earlier and not w.law.may_keep_earlier_corridor:
        raise FactError("kept_earlier_corridor", "could be elected only for 2020 and 2021")
    suffix = "_pre_arpa" if kept_earlier else ""
    low = w.figure("minimum_percentage", f"corridor_min_pct{suffix}", w.law_year)
    return low, w.figure("maximum_percentage", f"corridor_max_pct{suffix}", w.law_year)


@rule(
    "Segment rate corridor",
    topic="funding-target",
    cites="IRC 430(h)(2)(C); IRC 430(h)(2)(C)(iv); IRC 430(h)(2)(C)(iv)(I); "
    "former IRC 430(h)(2)(C)(iv)",
    example={
        "segment_rates": {"first": "4.40%", "second": "5.30%", "third": "6.40%"},
        "long_term_averages": {"first": "3.60%", "second": "5.10%", "third": "5.90%"},
    },
)
def segment_rate_corridor(w: Working, facts: CorridorFacts) -> Quantity:
    """For minimum funding, each segment rate is held close to its 25-year average."""
    wanted = facts.segment_rates.of_segment(SEGMENT_NAMES.index(facts.segment) + 1)
    if not w.law.has_rate_corridor:
        return w.step("rate", wanted, "IRC 430(h)(2)(C)")
    low, high = _corridor(w, facts.kept_earlier_corridor)
    label = f"{w.law.long_term_average_years}-year average"
    for name in SEGMENT_NAMES:
        rate, mean = getattr(facts.segment_rates, name), getattr(facts.long_term_averages, name)
        if rate is None:
            continue
        if mean is None:
            raise FactError(f"long_term_averages.{name}", "is needed")
        part = w.part(name, label=f"{name.capitalize()} segment")
        part.note("stated_average", mean)
        if w.law.long_term_average_floor and not facts.kept_earlier_corridor:
            mean = greatest(mean, w.law.long_term_average_floor)
        mean = part.step("long_term_average", mean, _CITATION, label=label)
        floor = part.step("lowest_rate", low * mean, places=6)
        ceiling = part.step("highest_rate", high * mean, places=6)
        part.step("stabilized_rate", clamp(rate, low=floor, high=ceiling), _CITATION, places=6)
    return w.amount(f"{facts.segment}.stabilized_rate")
