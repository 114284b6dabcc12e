"""The premium that follows a distress or involuntary termination."""

from rules.core import Count, Facts, Quantity, Working, dollars, rule
from rules.model.events.termination import TerminationKind


class TerminationPremiumFacts(Facts):
    participants: Count
    """The participants on the day before the termination date."""
    termination: TerminationKind
    """How the plan ended. Choose liquidation only if the whole controlled group is liquidating."""


@rule(
    "PBGC termination premium",
    topic="pbgc-premiums",
    cites="ERISA 4006(a)(7); 29 CFR 4007.13(a)",
    example={"participants": 400, "termination": "distress_reorganization"},
)
def termination_premium(w: Working, facts: TerminationPremiumFacts) -> Quantity:
    """A sponsor that outlives its underfunded plan owes $1,250 a participant for three years."""
    applies = facts.termination not in ("standard", "distress_liquidation")
    applies = applies and w.law.has_termination_premium
    if not w.step("premium_applies", applies, "29 CFR 4007.13(a)"):
        return w.step("total_termination_premium", dollars(0))
    yearly: Quantity = w.law.termination_premium_rate * facts.participants
    yearly = w.step("yearly_premium", yearly, "ERISA 4006(a)(7)")
    return w.step("total_termination_premium", int(w.law.termination_premium_years) * yearly)
