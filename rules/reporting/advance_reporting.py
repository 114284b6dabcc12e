"""Whether a sponsor must tell the PBGC of certain events 30 days ahead."""

from pydantic import Field

from rules.core import Facts, Money, Working, rule, total


class PremiumFigures(Facts):
    premium_funding_target: Money
    """As for the variable-rate premium for the plan year before the event."""
    assets: Money
    """The market value used for that premium."""


class AdvanceReportingFacts(Facts):
    plans: list[PremiumFigures] = Field(min_length=1)
    """Every covered single-employer plan of the controlled group."""
    public_company: bool = False
    """The sponsor, or the group member to which the event relates, is a public company."""


@rule(
    "Advance reporting to the PBGC",
    topic="reporting-and-disclosure",
    cites="29 CFR 4043.61(b); 29 CFR 4043.61(c)",
    example={"plans": [{"premium_funding_target": 400_000_000, "assets": 340_000_000}]},
)
def advance_reporting(w: Working, facts: AdvanceReportingFacts) -> bool:
    """A private group reports ahead if it is over $50 million short and under 90% funded."""
    short = [plan for plan in facts.plans if plan.premium_funding_target > plan.assets]
    if facts.public_company or not short:
        return w.step("reports_in_advance", False, "29 CFR 4043.61(b)")
    target = w.step("group_target", total(plan.premium_funding_target for plan in short))
    assets = w.step("group_assets", total(plan.assets for plan in short), "29 CFR 4043.61(c)")
    unfunded = w.step("group_unfunded", target - assets)
    funded = w.step("group_funded_ratio", assets / target)
    is_large = unfunded > w.law.advance_reporting_shortfall
    subject: bool = is_large and funded < w.law.advance_reporting_ratio
    return w.step("reports_in_advance", subject, "29 CFR 4043.61(b)")
