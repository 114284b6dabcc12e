"""The early flat-rate estimate that large plans paid before 2014."""

from rules.core import Count, Facts, Quantity, Unit, Working, ceil, excess, least, rule


class EstimatedPremiumFacts(Facts):
    participants: Count
    """The actual participant count for the premium payment year."""
    prior_year_participants: Count | None = None
    """The participant count for the year before."""
    participants_paid_for: Count | None = None
    """The count on which the estimate was paid."""


@rule(
    "Estimated flat-rate premium safe harbor, before 2014",
    topic="pbgc-premiums",
    cites="former 29 CFR 4007.8",
    example={"participants": 2600, "participants_paid_for": 2500},
)
def estimated_premium_safe_harbor(w: Working, facts: EstimatedPremiumFacts) -> Quantity:
    """An estimate escaped penalty if it covered 90% of the count, or all of the prior year's."""
    needed = ceil(w.law.premium_estimate_share * facts.participants)
    if facts.prior_year_participants is not None:
        needed = least(needed, facts.prior_year_participants)
    needed = w.step("safe_harbor_count", needed, "former 29 CFR 4007.8", unit=Unit.COUNT)
    if facts.participants_paid_for is not None:
        w.step("margin", facts.participants_paid_for - needed)
        w.step(
            "participants_underpaid", excess(facts.participants, over=facts.participants_paid_for)
        )
    return needed
