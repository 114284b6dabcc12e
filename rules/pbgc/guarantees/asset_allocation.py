"""Sharing out the assets of a terminating single-employer plan."""

from collections.abc import Iterable
from typing import Self

from pydantic import Field, model_validator

from rules.core import FactError, Facts, Money, Quantity, Working, dollars, rule, total
from rules.pbgc.guarantees.category_values import (
    CategoryValues,
    Claims,
    Rank,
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


def _title(tier: Rank) -> str:
    category, layer = tier
    if not layer:
        return f"Category {category}"
    return "Category 4, majority owners" if category == 4 else f"Category 5, amendment {layer}"


def _part(w: Working, rank: Rank) -> Working:
    key = f"{rank[0]}_{rank[1]}"
    part = w.parts.get(f"tier_{key}") or w.part("tier", key, label=_title(rank))
    part.note("place", rank)
    return part


def fund(
    w: Working, assets: Quantity, values: Iterable[tuple[Rank, Quantity]]
) -> dict[Rank, Quantity | None]:
    """The funded share of each rank that the assets reach, or None if it is funded in full."""
    funded: dict[Rank, Quantity | None] = {}
    for rank, owed in values:
        part = _part(w, rank)
        owed = part.step("tier_value", owed, "ERISA 4044(a)", label="Value of benefits")
        if assets < owed:
            return funded | {rank: part.step("funded_share", assets / owed, "29 CFR 4044.10(e)")}
        funded[rank], assets = None, part.step("assets_left", assets - owed)
    return funded


def allocate(w: Working, name: str, own: Claims, funded: dict[Rank, Quantity | None]) -> Quantity:
    shares = []
    for rank, share in funded.items():
        value = own.get(rank, dollars(0))
        value = value if share is None else value * share
        shares.append(_part(w, rank).step("share", value, label="Assets allocated"))
    return w.step("allocated", total(filter(None, shares)), label=f"Assets allocated to {name}")


@rule(
    "Allocation of assets under ERISA 4044",
    topic="plan-termination",
    cites="IRC 401(a)(17); IRC 411(a)(7)(A); IRC 411(b)(1)(C); IRC 411(b)(4)(C); ERISA 4022(a); "
    "ERISA 4022(b)(3); ERISA 4022(b)(3)(B); ERISA 4022(b)(5)(A); ERISA 4022(b)(5)(B); "
    "ERISA 4022(b)(7); ERISA 4022(g); ERISA 4044(a); ERISA 4044(a)(2); ERISA 4044(a)(3); "
    "ERISA 4044(a)(4); ERISA 4044(a)(5); ERISA 4044(a)(6); 26 CFR 1.401(a)(17)-1(b)(2); "
    "26 CFR 1.401(a)(17)-1(b)(3)(ii); 26 CFR 1.401(a)(17)-1(b)(3)(iii); "
    "26 CFR 1.401(a)(17)-1(b)(4); 29 CFR 2530.204-2(c)(1); 29 CFR 2530.204-2(d); "
    "29 CFR 4022.22(a)(1); 29 CFR 4022.23(b); 29 CFR 4022.23(c); 29 CFR 4022.23(d); "
    "29 CFR 4022.23(d)(1); 29 CFR 4022.23(e); 29 CFR 4022.24(c); 29 CFR 4022.25(c); "
    "29 CFR 4022.26(b); 29 CFR 4044.10(e); 29 CFR 4044.13(b)(1); 29 CFR 4044.13(b)(3); "
    "former 29 CFR 4022.26; former ERISA 4022(b)(5)",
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
    ranks = sorted({rank for each in claims.values() for rank, value in each.items() if value})
    owed = [(r, total(each[r] for each in claims.values() if each.get(r))) for r in ranks]
    funded = fund(w, facts.assets, owed)
    if funded.get((5, 0)) is not None and facts.plan and was_amended_lately(w, facts.plan):
        raise FactError("values", "are needed by amendment when assets run out in category 5")
    return allocate(w, name, claims[name], funded)
