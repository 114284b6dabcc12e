"""Sharing out the assets of a terminating single-employer plan."""

from typing import Self

from pydantic import Field, model_validator

from rules.core import FactError, Facts, Money, Quantity, Working, dollars, rule, total
from rules.pbgc.guarantees.category_values import (
    CategoryValues,
    Claims,
    Tier,
    claims_from_plan,
    was_amended_lately,
)
from rules.pbgc.guarantees.terminating_plan import TerminatingPlan


class AllocationFacts(Facts):
    assets: Money
    """The assets available to pay benefits."""
    allocate_to: str | None = None
    """The name of the person whose share is wanted. The first one if it is left out."""
    values: list[CategoryValues] = Field(default=[])
    """The present values of everyone's benefits, by category."""
    plan: TerminatingPlan | None = None
    """Instead of the values, the terms and participants from which to work them."""

    @property
    def names(self) -> list[str]:
        return [each.name for each in (self.plan.participants if self.plan else self.values)]

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if bool(self.values) == (self.plan is not None):
            raise FactError("values", "give either the values or the plan")
        if len(set(self.names)) < len(self.names):
            raise FactError(
                "values" if self.values else "plan", "each person needs a different name"
            )
        if self.allocate_to and self.allocate_to not in self.names:
            raise FactError("allocate_to", f"must be one of {', '.join(self.names)}")
        return self


def _claims(w: Working, facts: AllocationFacts) -> dict[str, Claims]:
    if facts.plan is None:
        return {each.name: each.claims() for each in facts.values}
    return claims_from_plan(w, facts.plan, facts.assets)


def _title(tier: Tier) -> str:
    category, layer = tier
    if not layer:
        return f"Category {category}"
    return "Category 4, majority owners" if category == 4 else f"Category 5, amendment {layer}"


@rule(
    "Allocation of assets under ERISA 4044",
    topic="plan-termination",
    example={
        "assets": 500_000,
        "values": [
            {"name": "Smith", "category_3": 150_000, "category_4": 100_000},
            {"name": "Jones", "category_4": 400_000, "category_5": 60_000},
        ],
    },
)
def asset_allocation(w: Working, facts: AllocationFacts) -> Quantity:
    """Assets fill each priority category in turn, and are shared pro rata where they run out."""
    claims, name = _claims(w, facts), facts.allocate_to or facts.names[0]
    w.note("name", name)
    tiers = sorted({tier for each in claims.values() for tier, value in each.items() if value})
    left, shares = facts.assets, []
    for tier in tiers:
        part = w.part("tier", f"{tier[0]}_{tier[1]}", label=_title(tier))
        part.note("place", tier)
        owed = total(each[tier] for each in claims.values() if each.get(tier))
        owed = part.step("tier_value", owed, "ERISA 4044(a)", label="Value of benefits")
        own = claims[name].get(tier, dollars(0))
        if left >= owed:
            shares.append(part.step("share", own, label="Assets allocated"))
            left = part.step("assets_left", left - owed)
            continue
        if tier[0] == 5 and facts.plan and was_amended_lately(facts.plan):
            raise FactError("values", "are needed by amendment when assets run out in category 5")
        funded = part.step("funded_share", left / owed, "29 CFR 4044.10(e)")
        shares.append(part.step("share", own * funded, label="Assets allocated"))
        break
    return w.step("allocated", total(filter(None, shares)), label=f"Assets allocated to {name}")
