"""The funding target of a plan in at-risk status."""

from rules.core import Count, FactError, Money, Quantity, Working, rule
from rules.funding.at_risk.at_risk_history import AtRiskHistory, is_at_risk, is_loaded, phased_in


class AtRiskTargetFacts(AtRiskHistory):
    funding_target: Money
    """On the ordinary assumptions."""
    at_risk_funding_target: Money
    """On the at-risk assumptions, before any load or phase-in."""
    participant_count: Count | None = None
    """Active and inactive participants and beneficiaries. Needed for the load."""


@rule(
    "Funding target of an at-risk plan",
    topic="funding-target",
    cites="IRC 430(a); IRC 430(d)(1); IRC 430(d)(2); IRC 430(f)(4)(B); IRC 430(i)(1)(A); "
    "IRC 430(i)(1)(A)(ii); IRC 430(i)(1)(C); IRC 430(i)(3); IRC 430(i)(4); "
    "IRC 430(i)(4)(A); IRC 430(i)(4)(A)(i); IRC 430(i)(4)(A)(ii); IRC 430(i)(5); "
    "IRC 430(i)(6)",
    example={
        "funding_target": 40_000_000,
        "at_risk_funding_target": 44_000_000,
        "participant_count": 900,
        "earlier_at_risk_years": [2023, 2025],
    },
)
def at_risk_funding_target(w: Working, facts: AtRiskTargetFacts) -> Quantity:
    """An at-risk plan's target rests on harsher assumptions and a load, phased in over 5 years."""
    if not is_at_risk(w, facts):
        return w.step("funding_target", facts.funding_target, "IRC 430(d)(1)")
    at_risk = facts.at_risk_funding_target
    if is_loaded(w, facts):
        if facts.participant_count is None:
            raise FactError("participant_count", "is needed for the load")
        load = (
            w.law.at_risk_load_per_participant * facts.participant_count
            + w.law.at_risk_load_rate * facts.funding_target
        )
        at_risk = at_risk + w.step("load", load, "IRC 430(i)(1)(C)", label="At-risk load")
    at_risk = w.step("at_risk_target", at_risk, "IRC 430(i)(1)(A)", label="At-risk funding target")
    return w.step("funding_target", phased_in(w, facts, facts.funding_target, at_risk))
