"""The share of a business that someone is treated as owning."""

from typing import Self

from pydantic import model_validator

from rules.core import FactError, Quantity, Unit, Working, rule, total
from rules.model.ownership.attribution import ConstructiveOwnership, Purpose
from rules.model.ownership.owners import Owners

_CITATIONS: dict[Purpose, str] = {
    "hce_and_key": "IRC 318(a)",
    "controlled_group": "26 CFR 1.414(c)-4",
    "disqualified_person": "IRC 4975(e)(4)",
}


class OwnedShareFacts(Owners):
    person: str
    """The person whose share is wanted."""
    business: str
    """The business in which it is wanted."""
    purpose: Purpose = "hce_and_key"
    """The test for which it is wanted. Each has its own rules of attribution."""

    @model_validator(mode="after")
    def _known(self) -> Self:
        self.check_businesses("business", self.business)
        if self.person not in (*self.individuals(), *self.ownership):
            raise FactError("person", "is not among the owners or their relatives")
        return self


@rule(
    "Ownership by attribution",
    topic="coverage",
    cites="IRC 318(a); IRC 4975(e)(4); 26 CFR 1.414(c)-4",
    example={
        "ownership": {"A": {"Smith": "2%", "Jones": "3%", "B": "40%"}, "B": {"Smith": "10%"}},
        "relatives": [{"name": "Jones", "relation": "child", "of": "Smith"}],
        "person": "Smith",
        "business": "A",
    },
)
def owned_share(w: Working, facts: OwnedShareFacts) -> Quantity:
    """A person also owns what close relatives own, and a part of what their businesses own."""
    sources = ConstructiveOwnership(facts, facts.purpose, w.law).sources(
        [facts.person], facts.business
    )
    shares = [
        w.part("owner", owner, label=owner).step("attributed", share, label="Share counted")
        for owner, share in sources.items()
    ]
    owned = total(shares, unit=Unit.PERCENT)
    return w.step("owned_share", owned, _CITATIONS[facts.purpose], label="Share treated as owned")
