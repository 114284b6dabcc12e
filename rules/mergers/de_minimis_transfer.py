"""Whether a merger or spin-off is small enough for the 3% rules."""

from typing import Literal

from pydantic import Field

from rules.core import Facts, Money, Working, dollars, greatest, plus, rule


class DeMinimisTransferFacts(Facts):
    transaction: Literal["merger", "spinoff"]
    """Whether benefits come into the larger plan or go out of it."""
    accrued_benefits: Money
    """The present value of the accrued benefits that move, vested or not."""
    assets_transferred: Money | None = None
    """In a spin-off, the assets that move, if not equal to that value."""
    earlier_this_year: Money = dollars(0)
    """The same amount for earlier de minimis transactions of this kind in the plan year."""
    plan_assets: list[Money] = Field(min_length=1)
    """The larger plan's assets on one or more days of its plan year."""


@rule(
    "De minimis merger or spin-off",
    topic="mergers-and-spinoffs",
    cites="26 CFR 1.414(l)-1(h); 26 CFR 1.414(l)-1(n)(2)",
    example={"transaction": "merger", "accrued_benefits": 280_000, "plan_assets": [10_000_000]},
)
def de_minimis_transfer(w: Working, facts: DeMinimisTransferFacts) -> bool:
    """A year's transfers are de minimis if under 3% of the larger plan's assets on any one day."""
    merger = facts.transaction == "merger"
    citation = "26 CFR 1.414(l)-1(h)" if merger else "26 CFR 1.414(l)-1(n)(2)"
    share = w.law.de_minimis_transfer_share
    limit = w.step(
        "limit", share * greatest(*facts.plan_assets), citation, label=f"{share} of plan assets"
    )
    moved = w.step(
        "moved",
        plus(facts.accrued_benefits, facts.earlier_this_year),
        label="Accrued benefits moved this year",
    )
    matched = merger or facts.assets_transferred in (None, facts.accrued_benefits)
    w.note("matched", matched)
    return w.step("de_minimis", matched and moved < limit)
