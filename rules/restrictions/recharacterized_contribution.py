"""The part of an IRC 436 contribution that turns out not to have been needed."""

from rules.actuarial.interest import move
from rules.core import FactError, Money, Quantity, Working, excess, rule
from rules.restrictions.contribution_436 import Contribution436Facts, contribution_436, payment_date
from rules.restrictions.position import valuation_date


class RecharacterizationFacts(Contribution436Facts):
    contribution_paid: Money
    """The IRC 436 contribution that was paid before the AFTAP was certified."""
    paid_under_presumption: bool = False
    """Whether a presumed AFTAP applied when it was paid."""


@rule(
    "Recharacterized IRC 436 contribution",
    topic="benefit-restrictions",
    cites="IRC 430; 26 CFR 1.436-1(g)(3)(ii)(B)",
    calls=[contribution_436],
    example={
        "actuarial_assets": 2_500_000,
        "prefunding_balance": 150_000,
        "funding_target": 2_800_000,
        "funding_target_increase": 350_000,
        "contribution_date": "2026-02-01",
        "contribution_paid": 196_048,
        "effective_interest_rate": "5.25%",
    },
)
def recharacterized_contribution(w: Working, facts: RecharacterizationFacts) -> Quantity:
    """What the certified figures show to be excess becomes an ordinary contribution."""
    effective, highest = facts.effective_interest_rate, facts.highest_segment_rate
    if effective is None:
        raise FactError("effective_interest_rate", "is needed")
    if not w.step("only_interest_returns", facts.paid_under_presumption):
        # A bargained plan is not deemed, after the event, to have given up balances instead.
        certified = facts.model_copy(update={"collectively_bargained": False})
        needed = contribution_436(w.part("certified"), certified)
        surplus = excess(facts.contribution_paid, over=needed)
        return w.step(
            "recharacterized",
            surplus,
            "26 CFR 1.436-1(g)(3)(ii)(B)",
            label="Amount recharacterized",
        )
    if highest is None:
        raise FactError("highest_segment_rate", "is needed to find the excess interest")
    valued, paid = valuation_date(w, facts), payment_date(w, facts)
    principal = w.step("principal", move(facts.contribution_paid, highest, paid=paid, to=valued))
    needed = w.step("needed_at_effective_rate", move(principal, effective, paid=valued, to=paid))
    surplus = excess(facts.contribution_paid, over=needed)
    return w.step(
        "recharacterized", surplus, "26 CFR 1.436-1(f)(2)(i)(A)", label="Amount recharacterized"
    )
