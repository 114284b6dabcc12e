"""The segment rates at which a plan year is funded."""

from rules.actuarial.segments import SEGMENT_NAMES, SegmentRates
from rules.core import Rate
from rules.funding.liabilities.segment_rate_corridor import CorridorFacts, segment_rate_corridor
from rules.model.described import need
from rules.model.resolver import Case, bind

_SOURCES = {
    "segment_rates": "{valuation}.unstabilized_segment_rates",
    "long_term_averages": "{valuation}.long_term_rates",
    "kept_earlier_corridor": "{valuation}.kept_earlier_corridor",
}


@bind(segment_rate_corridor, "First segment rate in the corridor", gives=Rate, sources=_SOURCES)
def _segment_rate_corridor(case: Case) -> CorridorFacts:
    """Each rate is held near its long-term average. The result is the first that is given."""
    year = case.valuation
    rates = need(year.unstabilized_segment_rates)
    return CorridorFacts(
        segment_rates=rates,
        long_term_averages=need(year.long_term_rates),
        segment="first" if rates.first else "second" if rates.second else "third",
        kept_earlier_corridor=year.kept_earlier_corridor,
    )


def has_funding_rates(case: Case) -> bool:
    return case.valuation.states("segment_rates", "long_term_rates")


def funding_rates(case: Case) -> SegmentRates:
    """The rates as stated, or as the corridor leaves them."""
    year = case.valuation
    if year.states("segment_rates") or not year.states("long_term_rates"):
        return need(year.segment_rates)
    if not case.law.has_rate_corridor:
        return need(year.unstabilized_segment_rates)
    worked = case.working(segment_rate_corridor)
    steps = {name: worked.find(f"{name}.stabilized_rate") for name in SEGMENT_NAMES}
    return SegmentRates().model_copy(update={n: step.value for n, step in steps.items() if step})
