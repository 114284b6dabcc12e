"""The relief that an employer gives back when its withdrawal proves part of a mass withdrawal."""

from rules.core import FactError, Money, Quantity, Working, dollars, plus, rule
from rules.multiemployer.withdrawal_payments import WithdrawalPaymentFacts, withdrawal_payments


class RedeterminationFacts(WithdrawalPaymentFacts):
    de_minimis_reduction: Money = dollars(0)
    """With a given liability: the reduction that was taken off it."""


@rule(
    "Redetermination liability in a mass withdrawal",
    topic="withdrawal-liability",
    cites="29 CFR 4219.13; 29 CFR 4219.14",
    calls=[withdrawal_payments],
    example={
        "allocated_share": 120_000,
        "unfunded_vested_benefits": {"2025": 9_000_000},
        "annual_payment": 7_000,
        "interest_rate": "7%",
    },
)
def redetermination_liability(w: Working, facts: RedeterminationFacts) -> Quantity:
    """After a mass withdrawal, an employer owes its de minimis reduction and the value of the
    payments that the 20-year cap forgave."""
    if facts.interest_rate is None:
        raise FactError("interest_rate", "is needed to value the payments")
    if facts.partial:
        raise FactError("partial", "must be left out: a mass withdrawal is complete")
    initial = w.part("initial", label="Initial liability")
    withdrawal_payments(initial, facts.model_copy(update={"mass_withdrawal": False}))
    reduction = facts.de_minimis_reduction
    if initial.find("complete.de_minimis"):
        share = (
            "share_with_suspension"
            if initial.find("complete.share_with_suspension")
            else "allocated_share"
        )
        reduction = min(initial.amount("complete.de_minimis"), initial.amount(f"complete.{share}"))
    reduction = w.step("de_minimis_amount", reduction, "29 CFR 4219.13")
    forgiven = initial.amount("removed_by_cap") if initial.find("removed_by_cap") else dollars(0)
    forgiven = w.step("limitation_amount", forgiven, "29 CFR 4219.14")
    return w.step("redetermination_liability", plus(reduction, forgiven), "ERISA 4219(c)(1)(D)")
