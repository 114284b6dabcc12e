"""Businesses, those who own them, and how the owners are related."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import FactError, Share, Unit, total
from rules.model.described import Described

Relation = Literal[
    "spouse",
    "child",
    "parent",
    "grandchild",
    "grandparent",
    "sibling",
    "child_in_law",
    "parent_in_law",
]

# Not legal limits: every chain of holdings is followed, which is slow in a longer list.
MOST_BUSINESSES, _MOST_TIES = 8, 60


class Relative(Described):
    """One tie, read as "Ann is the child of Smith". A child has an entry for each parent."""

    name: str
    """The person."""
    relation: Relation
    """What that person is to the other. Leave out a spouse who is legally separated."""
    of: str
    """The other person."""
    under_21: bool = False
    """Between a parent and a child: whether the child is under 21."""

    @model_validator(mode="after")
    def _two_people(self) -> Self:
        if self.name == self.of:
            raise FactError("of", "must be someone else")
        return self


class PurchaseOption(Described):
    holder: str
    """Who has the option to buy."""
    business: str
    """The business in which the interest is."""
    owner: str
    """Who owns that interest now."""
    share: Share
    """The share of the whole business that may be bought."""


class Owners(Described):
    ownership: dict[str, dict[str, Share]] = Field(default={})
    """For each business, each owner's direct share. An owner may be another business."""
    relatives: list[Relative] = Field(default=[])
    """The family ties of the owners."""
    partnerships: list[str] = Field(default=[])
    """The businesses that are partnerships or S corporations. The rest are other corporations."""
    trusts: list[str] = Field(default=[])
    """Those that are trusts or estates, whose owners are their beneficiaries."""
    options: list[PurchaseOption] = Field(default=[], title="Options to buy")
    """Options to buy an interest that is outstanding."""
    spouse_exceptions: list[str] = Field(default=[], title="Businesses kept apart from a spouse")
    """Active businesses in which the owner's spouse has no job, no say and no hold on a sale."""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        for business, owners in self.ownership.items():
            if total(owners.values(), unit=Unit.PERCENT) > 1:
                raise FactError(f"ownership.{business}", "adds up to more than 100%")
        if len(self.ownership) > MOST_BUSINESSES:
            raise FactError("ownership", f"is limited to {MOST_BUSINESSES} businesses")
        if len(self.relatives) > _MOST_TIES:
            raise FactError("relatives", f"is limited to {_MOST_TIES} ties")
        for field in ("partnerships", "trusts", "spouse_exceptions"):
            self.check_businesses(field, *getattr(self, field))
        for index, option in enumerate(self.options):
            if option.share > self.ownership.get(option.business, {}).get(option.owner, 0):
                reason = f"is more than {option.owner} owns of {option.business}"
                raise FactError(f"options.{index}.share", reason)
        return self

    def check_businesses(self, field: str, *names: str) -> None:
        for name in names:
            if name not in self.ownership:
                raise FactError(field, f"names {name}, which has no entry under ownership")

    def individuals(self) -> list[str]:
        """Everyone who is named, other than the businesses."""
        names = [owner for owners in self.ownership.values() for owner in owners]
        names += [name for tie in self.relatives for name in (tie.name, tie.of)]
        names += [option.holder for option in self.options]
        return [name for name in dict.fromkeys(names) if name not in self.ownership]
