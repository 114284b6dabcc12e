"""A spin-off of part of a plan."""

from collections.abc import Iterable
from functools import cached_property

from pydantic import Field

from rules.core import FactError, Money, Quantity, dollars
from rules.core.spelling import plain_key
from rules.model.described import Described, assumed


class PlanPart(Described):
    name: str
    """One of the plans that result from the spin-off."""
    category_1: Money = dollars(0)
    """The present value of its benefits in priority category 1 of ERISA 4044."""
    category_2: Money = dollars(0)
    """The same for category 2."""
    category_3: Money = dollars(0)
    """The same for category 3, or for categories 1 to 3 where they are given together."""
    category_4: Money = dollars(0)
    """The same for category 4."""
    category_5: Money = dollars(0)
    """The same for category 5."""
    category_6: Money = dollars(0)
    """The same for category 6, or all accrued benefits where the assets cover them."""

    def categories(self) -> dict[int, Quantity]:
        return {number: getattr(self, f"category_{number}") for number in range(1, 7)}


class SpunOffPlan(PlanPart):
    funding_target: Money | None = None
    """Needed only to share a surplus. Before 2008, give the full funding liability instead."""
    target_normal_cost: Money = dollars(0)
    """Its target normal cost."""
    shares_surplus: bool = True
    """False for a plan that leaves the controlled group or terminates in the transaction."""


class ResultingPlan(SpunOffPlan):
    accrued_liability: Money | None = None
    """Before 2008: its accrued liability under the plan's immediate gain method."""


class Spinoff(Described):
    """It takes place on the case's date."""

    participants: list[str] = assumed([], "Everyone who is listed is spun off.")
    """The names of the people, or of the groups, whose benefits move."""
    plans: list[ResultingPlan] = Field(default=[], title="Resulting plans")
    """All of the plans that result, including what is left of the original."""
    plan: str | None = Field(default=None, title="Plan asked about")
    """The first if left out."""
    assets_transferred: Money | None = None
    """The assets that move, if not the value of the accrued benefits."""
    earlier_this_year: Money = assumed(dollars(0), "It is the year's first de minimis spin-off.")
    """The assets that moved in earlier de minimis spin-offs of the plan year."""

    @cached_property
    def _moving(self) -> set[str]:
        return set(map(plain_key, vars(self)["participants"]))

    def includes(self, name: str, group: str | None) -> bool:
        return not self.participants or not self._moving.isdisjoint(map(plain_key, (name, group)))

    def check_names(self, known: Iterable[str | None]) -> None:
        names = set(map(plain_key, known))
        for each in self.participants:
            if plain_key(each) not in names:
                raise FactError("spinoff.participants", f"has {each}, who is not in the case")


class SpinoffEvents(Described):
    spinoff: Spinoff = Field(default_factory=Spinoff, title="Spin-off")
    """A division of the plan under IRC 414(l)."""
