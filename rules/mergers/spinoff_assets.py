"""The assets that must go with each plan in a spin-off."""

from pydantic import Field

from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    Working,
    excess,
    plus,
    rule,
    total,
)
from rules.mergers.priority import on_termination_basis, position_of
from rules.model.events.spinoff import SpunOffPlan


class SpinoffFacts(Facts):
    market_assets: Money
    """The market value of the original plan's assets just before the spin-off."""
    plans: list[SpunOffPlan] = Field(min_length=2)
    """All of the plans that result, including what is left of the original."""
    plan: str | None = None
    """The plan asked about. The first if left out."""


def _need(w: Working, plan: SpunOffPlan, required: Quantity) -> Quantity:
    if plan.funding_target is None:
        raise FactError("plans", f"{plan.name} needs a funding target to share the surplus")
    part = w.part("sharing", plan.name, label=plan.name)
    part.note("funding_liability", owed := plus(plan.funding_target, plan.target_normal_cost))
    need = excess(owed, over=required)
    return part.step("need", need, "IRC 414(l)(2)(B)", label="Funding need above required assets")


@rule(
    "Assets in a spin-off",
    topic="mergers-and-spinoffs",
    cites="IRC 414(l)(2)(A); IRC 414(l)(2)(B); IRC 414(l)(2)(C); IRC 414(l)(2)(D); ERISA 4044(a); "
    "26 CFR 1.414(l)-1(n)(1)",
    example={
        "market_assets": 8_000_000,
        "plans": [
            {"name": "Plan B", "category_3": 1_000_000, "category_4": 2_000_000},
            {"name": "Plan A", "category_3": 4_000_000, "category_4": 3_000_000},
        ],
    },
)
def spinoff_assets(w: Working, facts: SpinoffFacts) -> Quantity:
    """Each plan takes its benefits on a termination basis, and plans that stay in the controlled
    group share any surplus."""
    asked = position_of(facts.plan, facts.plans)
    required = on_termination_basis(w, facts.market_assets, facts.plans)
    w.note("plan", facts.plans[asked])
    owed = total(amount for plan in facts.plans for amount in plan.categories().values())
    w.note("overfunded", facts.market_assets > owed)
    if facts.market_assets <= owed or not facts.plans[asked].shares_surplus:
        return w.step("allocated_assets", required[asked])
    share = w.step("excess_assets", facts.market_assets - total(required), "IRC 414(l)(2)(C)")
    sharing = [n for n, plan in enumerate(facts.plans) if plan.shares_surplus]
    if len(sharing) > 1:
        needs = {n: _need(w, facts.plans[n], required[n]) for n in sharing}
        if not any(needs.values()):
            raise FactError("plans", "none needs more than its required assets: no ratio results")
        ratio = w.step("applicable_percentage", needs[asked] / total(needs.values()))
        share = ratio * share
    return w.step("allocated_assets", required[asked] + share, "IRC 414(l)(2)(A)")
