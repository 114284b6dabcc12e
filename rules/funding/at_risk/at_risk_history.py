"""What a plan's earlier at-risk years decide: the load and the phase-in."""

from pydantic import Field

from rules.core import FactError, Facts, Quantity, Working, Year, count, greatest, percent
from rules.funding.at_risk.at_risk_status import AtRiskStatusFacts, at_risk_status


class AtRiskHistory(Facts):
    earlier_at_risk_years: list[Year] = Field(default=[])
    """The earlier plan years in which the plan was at risk."""
    status: AtRiskStatusFacts | None = None
    """The facts that decide this year's status. Left out, the plan is at risk."""


def is_at_risk(w: Working, history: AtRiskHistory) -> bool:
    first = w.law.since("has_funding_target")
    if any(not first <= year < w.law_year for year in history.earlier_at_risk_years):
        raise FactError("earlier_at_risk_years", f"must be from {first} and before {w.law_year}")
    return history.status is None or at_risk_status(w.part("status"), history.status)


def is_loaded(w: Working, history: AtRiskHistory) -> bool:
    recent = {
        y for y in history.earlier_at_risk_years if y >= w.law_year - w.law.at_risk_lookback_years
    }
    w.note("recent_years", sorted(recent))
    loaded: bool = len(recent) >= w.law.at_risk_load_years
    return w.step("is_loaded", loaded, "IRC 430(i)(1)(A)(ii)", label="The load applies")


def phased_in(
    w: Working, history: AtRiskHistory, ordinary: Quantity, at_risk: Quantity
) -> Quantity:
    """The ordinary amount, moved toward the at-risk one by 20% for each consecutive year."""
    if at_risk < ordinary:
        at_risk = w.step("at_least_ordinary", greatest(at_risk, ordinary), "IRC 430(i)(3)")
    years, yearly = 1, w.law.at_risk_phase_in
    while years * yearly < 1 and w.law_year - years in history.earlier_at_risk_years:
        years += 1
    consecutive = w.step("consecutive_years", count(years), label="Consecutive years at risk")
    share = percent(100 * yearly.value * consecutive.value)
    share = w.step("transition_percentage", share, "IRC 430(i)(5)")
    return at_risk if share == 1 else ordinary + share * (at_risk - ordinary)
