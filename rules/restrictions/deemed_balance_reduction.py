"""Funding balances that a sponsor is treated as giving up to avoid a restriction."""

from typing import Literal

from rules.core import Money, Quantity, Working, dollars, excess, greatest, rule
from rules.core.signs import plus
from rules.restrictions.position import EIGHTY, SIXTY, Position, PositionFacts, position

Event = Literal["amendment", "shutdown", "accruals"]
THRESHOLDS = {"amendment": EIGHTY, "shutdown": SIXTY, "accruals": SIXTY}


class RestrictedPlanFacts(PositionFacts):
    offers_lump_sums: bool = False
    """Whether the plan has any form of benefit that includes a prohibited payment."""
    collectively_bargained: bool = False
    """Whether the plan is collectively bargained."""
    purpose: Event = "amendment"
    """What is at stake: an amendment, shutdown benefits or continued accruals."""
    funding_target_increase: Money = dollars(0)
    """What the amendment or shutdown adds to the funding target at the valuation date."""
    new_plan: bool = False
    """Whether this is one of the first five plan years, counting any predecessor plan's."""


def deemed_reduction(w: Working, facts: RestrictedPlanFacts, plan: Position) -> Quantity:
    """The largest reduction that lifts a restriction and that the balances can cover."""
    bargained = facts.collectively_bargained and not facts.new_plan
    aims: list[tuple[str, Quantity, Quantity]] = []
    if bargained and facts.funding_target_increase:
        aims.append((facts.purpose, THRESHOLDS[facts.purpose], facts.funding_target_increase))
    if facts.offers_lump_sums:
        aims += [("full lump sums", EIGHTY, dollars(0)), ("partial lump sums", SIXTY, dollars(0))]
    elif bargained:
        aims.append(("accruals", SIXTY, dollars(0)))
    reductions: list[Quantity] = []
    for name, threshold, increase in aims:
        gap = threshold * plus(plan.adjusted_target, increase) - plan.net_assets
        if plan.balances and gap > max(reductions, default=dollars(0)):
            part = w.part("aim", name, label=f"For {name}")
            part.note("threshold", threshold)
            needed = part.step("reduction_needed", gap, "IRC 436(f)(3)(A)")
            if part.step("balances_suffice", needed <= plan.balances, "IRC 436(f)(3)(B)"):
                reductions.append(needed)
    return w.step("deemed_reduction", greatest(*reductions) if reductions else dollars(0))


@rule(
    "Deemed reduction of funding balances",
    topic="benefit-restrictions",
    cites="IRC 430(f)(5)(B); IRC 430(g)(4)(A); IRC 436; IRC 436(f)(1); IRC 436(f)(3); "
    "IRC 436(f)(3)(A); IRC 436(f)(3)(B); IRC 436(j)(2); IRC 436(j)(3); "
    "26 CFR 1.436-1(g)(2)(ii); 26 CFR 1.436-1(h)(4)(i)(B); 26 CFR 1.436-1(j)(1)(ii); "
    "26 CFR 1.436-1(j)(1)(iv)",
    example={
        "actuarial_assets": 3_300_000,
        "prefunding_balance": 300_000,
        "presumed_aftap": "75%",
        "offers_lump_sums": True,
    },
)
def deemed_balance_reduction(w: Working, facts: RestrictedPlanFacts) -> Quantity:
    """A sponsor is treated as giving up just enough of its balances to lift a restriction."""
    plan = position(w, facts)
    reduction = deemed_reduction(w, facts, plan)
    if reduction:
        target = plan.adjusted_target
        w.step("aftap_after_reduction", (plan.net_assets + reduction) / target)
    held = w.amount("funding_balances")
    left = w.step("balances_left", excess(held, over=reduction) if reduction else held)
    if facts.carryover_balance and facts.prefunding_balance:
        carryover = excess(facts.carryover_balance, over=reduction)
        carryover = w.step("carryover_balance_left", carryover, "IRC 430(f)(5)(B)")
        w.step("prefunding_balance_left", left - carryover)
    return reduction
