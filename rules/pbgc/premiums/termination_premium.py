"""The premium that follows a distress or involuntary termination."""

from typing import Literal

from rules.core import Count, Facts, Quantity, Working, dollars, rule

_FIRST_YEAR = 2006


class TerminationPremiumFacts(Facts):
    participants: Count
    """The participants on the day before the termination date."""
    termination: Literal[
        "involuntary",
        "distress_reorganization",
        "distress_business",
        "distress_liquidation",
        "standard",
    ]
    """How the plan ended. Choose liquidation only if the whole controlled group is liquidating."""


@rule(
    "PBGC termination premium",
    topic="pbgc-premiums",
    example={"participants": 400, "termination": "distress_reorganization"},
)
def termination_premium(w: Working, facts: TerminationPremiumFacts) -> Quantity:
    """A sponsor that outlives its underfunded plan owes $1,250 a participant for three years."""
    applies = facts.termination not in ("standard", "distress_liquidation")
    if not w.step("premium_applies", applies and w.law_year >= _FIRST_YEAR, "29 CFR 4007.13(a)"):
        return w.step("total_termination_premium", dollars(0))
    yearly = w.step("yearly_premium", dollars(1_250) * facts.participants, "ERISA 4006(a)(7)")
    return w.step("total_termination_premium", 3 * yearly)
