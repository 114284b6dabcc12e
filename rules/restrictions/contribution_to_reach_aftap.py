"""The deposit that raises the AFTAP to a chosen level."""

from typing import Literal

from rules.actuarial.interest import move
from rules.core import (
    Date,
    FactError,
    Quantity,
    Rate,
    Ratio,
    Working,
    dollars,
    excess,
    least,
    rule,
    solve_for,
)
from rules.restrictions.aftap import AftapFacts
from rules.restrictions.position import (
    EIGHTY,
    certified_position,
    full_funding_mark,
    valuation_date,
)


class ReachAftapFacts(AftapFacts):
    target_aftap: Ratio = EIGHTY
    """The AFTAP to be reached."""
    gives_up_balances: bool = False
    """Whether the funding balances are given up, by election or by deemed election."""
    credited_to: Literal["prior_year", "current_year"] = "prior_year"
    """Only a contribution for the prior year can lift the limit on lump sums."""
    contribution_date: Date | None = None
    """When it is paid: the valuation date if left out."""
    effective_interest_rate: Rate | None = None
    """This year's effective interest rate, for a current-year contribution."""


@rule(
    "Contribution to reach an AFTAP",
    topic="benefit-restrictions",
    cites="IRC 430(g)(4)(A); IRC 436; IRC 436(f)(1); IRC 436(j)(2); IRC 436(j)(3); "
    "26 CFR 1.436-1(f)(1); 26 CFR 1.436-1(f)(2)(i)(A); 26 CFR 1.436-1(h)(4)(i)(B); "
    "26 CFR 1.436-1(j)(1)(ii); 26 CFR 1.436-1(j)(1)(iv)",
    example={
        "actuarial_assets": 700_000,
        "funding_target": 1_000_000,
        "contribution_date": "2026-09-15",
        "prior_year_effective_rate": "5.2%",
    },
)
def contribution_to_reach_aftap(w: Working, facts: ReachAftapFacts) -> Quantity:
    """A contribution for the prior year raises the AFTAP by its value at the valuation date."""
    plan = certified_position(w, facts, facts.funding_target)
    assets, balances = plan.net_assets, plan.balances
    if facts.gives_up_balances and balances:
        assets = w.step("assets_with_balances", plan.gross_assets, "26 CFR 1.436-1(f)(1)")
    if assets >= facts.target_aftap * plan.adjusted_target:
        return w.step("contribution", dollars(0))
    needed = solve_for(lambda x: (assets + x) / plan.adjusted_target, equals=facts.target_aftap)
    mark = full_funding_mark(w, facts)
    to_full_funding = excess(mark * facts.funding_target, over=w.amount("assets"))
    if balances and facts.target_aftap <= mark and to_full_funding < needed:
        needed = least(needed, w.step("needed_for_full_funding", to_full_funding, "IRC 436(j)(3)"))
    needed = w.step("needed_at_valuation_date", needed, label="Amount needed at the valuation date")
    valued = valuation_date(w, facts)
    paid = facts.contribution_date or valued
    if paid < valued:
        raise FactError("contribution_date", "is before the valuation date")
    if paid == valued:
        return w.step("contribution", needed)
    if facts.credited_to == "prior_year":
        name, citation = "prior_year_effective_rate", "IRC 430(g)(4)(A)"
    else:
        name, citation = "effective_interest_rate", "26 CFR 1.436-1(f)(2)(i)(A)"
    if getattr(facts, name) is None:
        raise FactError(name, "is needed to add interest")
    rate = w.step("interest_rate", getattr(facts, name))
    return w.step("contribution", move(needed, rate, paid=valued, to=paid), citation)
