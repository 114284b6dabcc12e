"""What a controlled group owes the PBGC after a distress or involuntary termination."""

from typing import Literal

from pydantic import Field

from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    SignedMoney,
    Working,
    excess,
    least,
    rule,
    total,
)


class TerminationLiabilityFacts(Facts):
    benefit_liabilities: Money
    """All benefit liabilities on the termination date, on the PBGC's assumptions."""
    assets: Money
    """The market value of plan assets on that date."""
    net_worths: dict[str, SignedMoney] = Field(default={})
    """The net worth of the sponsor and of each member of its controlled group."""
    find: Literal["liability", "due_at_once", "payable_on_terms"] = "liability"
    """Which amount is wanted. The amount due at once is also the most that a lien can secure."""


@rule(
    "Employer liability under ERISA 4062",
    topic="plan-termination",
    cites="ERISA 4062(b)(1)(A); ERISA 4062(b)(2); ERISA 4062(d)(1); ERISA 4068(a)",
    example={"benefit_liabilities": 48_000_000, "assets": 31_000_000},
)
def termination_liability(w: Working, facts: TerminationLiabilityFacts) -> Quantity:
    """The group owes all unfunded benefit liabilities: at once, up to 30% of its net worth."""
    unfunded = excess(facts.benefit_liabilities, over=facts.assets)
    liability = w.step("unfunded_benefit_liabilities", unfunded, "ERISA 4062(b)(1)(A)")
    if facts.find == "liability":
        return liability
    if not facts.net_worths:
        raise FactError("net_worths", "are needed to split the liability")
    positive = total(worth for worth in facts.net_worths.values() if worth > 0)
    collective = w.step("collective_net_worth", positive, "ERISA 4062(d)(1)")
    at_once = least(liability, w.law.termination_net_worth_share * collective)
    at_once = w.step("due_at_once", at_once, "ERISA 4062(b)(2)")
    return (
        at_once if facts.find == "due_at_once" else w.step("payable_on_terms", liability - at_once)
    )
