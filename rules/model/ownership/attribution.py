"""What someone is treated as owning. Each purpose of the law has its own idea of a family.

An interest may pass through any number of businesses, but from one relative to another only once.
"""

from collections.abc import Iterable
from fractions import Fraction
from functools import cache
from typing import Literal

from rules.core import Quantity, Unit, looked_up, total
from rules.figures.law import Law
from rules.model.ownership.family import Family
from rules.model.ownership.owners import Owners, Relation

Purpose = Literal["hce_and_key", "controlled_group", "disqualified_person"]
Names = frozenset[str]

FAMILY_UNDER_318: tuple[Relation, ...] = ("spouse", "child", "grandchild", "parent")
_LINEAL: tuple[Relation, ...] = ("child", "grandchild", "parent", "grandparent")
_NO_ONE: Names = frozenset()


def family_under_4975(family: Family, person: str) -> set[str]:
    """A spouse, ancestors, descendants and the spouses of descendants: IRC 4975(e)(6)."""
    descendants = family.line(person, "child", "grandchild")
    return descendants.union(
        family.of(person, "spouse", "child_in_law"),
        family.line(person, "parent", "grandparent"),
        *(family.of(each, "spouse", "child_in_law") for each in descendants),
    )


class ConstructiveOwnership:
    def __init__(self, owners: Owners, purpose: Purpose, law: Law) -> None:
        self._owners, self._purpose, self._law = owners, purpose, law
        self.family = Family(owners.relatives)
        self._kin = cache(self._find_kin)
        self._holdings = cache(self._find_holdings)

    def sources(self, people: Iterable[str], business: str) -> dict[str, Quantity]:
        """By direct owner, the part of the business that any of the people is treated as owning.

        An interest that is attributed to several of them counts once.
        """
        people = frozenset(people)
        kin = _NO_ONE.union(*(self._kin(person, business, _NO_ONE) for person in people))
        return self._holdings(people, kin, business, _NO_ONE)

    def share(self, people: Iterable[str], business: str) -> Quantity:
        return total(self.sources(people, business).values(), unit=Unit.PERCENT)

    def _find_kin(self, person: str, business: str, below: Names) -> Names:
        """The individuals whose interests in the business count as the person's."""
        if self._purpose == "hce_and_key":
            return frozenset(self.family.of(person, *FAMILY_UNDER_318))
        if self._purpose == "disqualified_person":
            partners = self._partners(person, business, below)
            return frozenset(family_under_4975(self.family, person) | partners)
        owners, family = self._owners, self.family
        kin = family.of(person, "child") & family.minors
        if person in family.minors:
            kin |= family.of(person, "parent")
        if business not in owners.spouse_exceptions or owners.ownership[business].get(person):
            kin |= family.of(person, "spouse")
        wider = family.of(person, *_LINEAL) - kin
        if wider and self._sum({person}, kin, business, below) > self._law.effective_control:
            kin |= wider
        return frozenset(kin)

    def _partners(self, person: str, business: str, below: Names) -> set[str]:
        """A shareholder also owns a partner's stock in that corporation: IRC 267(c)(3)."""
        owners = self._owners
        firms = [owners.ownership[f] for f in owners.partnerships if person in owners.ownership[f]]
        if not firms or business in (*owners.partnerships, *owners.trusts):
            return set()
        partners = {partner for firm in firms for partner in firm} - owners.ownership.keys()
        return partners if self._sum({person}, (), business, below) else set()

    def _sum(
        self, people: Iterable[str], kin: Iterable[str], business: str, below: Names
    ) -> Fraction:
        held = self._holdings(frozenset(people), frozenset(kin), business, below)
        return sum((share.value for share in held.values()), Fraction(0))

    def _least_stake(self, business: str) -> Fraction:
        """The smallest stake in a business through which its own holdings are attributed."""
        if self._purpose == "controlled_group":
            return Fraction(self._law.control_attribution_stake.value)
        is_corporation = business not in (*self._owners.partnerships, *self._owners.trusts)
        if self._purpose == "hce_and_key" and is_corporation:
            return Fraction(self._law.key_attribution_stake.value)
        return Fraction(0)

    def _stake(self, people: Names, kin: Names, business: str, below: Names) -> Fraction:
        """The people's stake in a business that is itself an owner."""
        counted: set[str] = set()
        relatives: set[str] = set()
        for person in people:
            near = self._kin(person, business, below)
            if self._purpose == "controlled_group":
                near |= kin & self.family.of(person, *_LINEAL)
            if self._sum({person}, near, business, below) >= self._least_stake(business):
                counted.add(person)
                relatives |= near
        return self._sum(counted, relatives, business, below) if counted else Fraction(0)

    def _find_holdings(
        self, people: Names, kin: Names, business: str, below: Names
    ) -> dict[str, Quantity]:
        """`below` are the businesses through which this one has been reached."""
        owners, everyone, found = self._owners, people | kin, {}
        options = [] if self._purpose == "disqualified_person" else owners.options
        for owner, share in owners.ownership[business].items():
            if owner in everyone:
                found[owner] = share
                continue
            mine = [o for o in options if (o.business, o.owner) == (business, owner)]
            optioned = [option.share for option in mine if option.holder in everyone]
            parts = [min(total(optioned), share)] if optioned else []
            if owner in owners.ownership and owner not in below | {business}:
                stake = self._stake(people, kin, owner, below | {business})
                rest = share - parts[0] if parts else share
                parts += [looked_up(stake, Unit.PERCENT) * rest] if stake else []
            if parts:
                found[owner] = total(parts).in_unit(Unit.PERCENT)
        return {owner: share for owner, share in found.items() if share}
