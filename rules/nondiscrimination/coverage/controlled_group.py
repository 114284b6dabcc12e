"""Which businesses are one employer: parent-subsidiary, brother-sister and combined groups."""

from collections.abc import Collection, Iterable, Iterator
from functools import cache
from itertools import combinations, product
from typing import Self

from pydantic import Field, model_validator

from rules.core import Count, FactError, Quantity, Share, Unit, Working, count, rule, total
from rules.model.ownership.attribution import ConstructiveOwnership
from rules.model.ownership.owners import Owners

_MOST_PEOPLE = 12


class ControlledGroupFacts(Owners):
    ownership: dict[str, dict[str, Share]]
    """For each business, each owner's share. An owner may be a business."""
    sponsor: str
    """The business whose group is wanted."""
    employees: dict[str, Count] = Field(default={})
    """Each business's employees. With these, the result counts employees, not businesses."""
    for_415_limits: bool = False
    """Find the employer for IRC 415, under which a parent needs only more than 50%."""
    before_attribution: bool = False
    """The shares are direct ones, so attribution is still to be done. Relatives imply it."""

    @model_validator(mode="after")
    def _known(self) -> Self:
        for name in (self.sponsor, *self.employees):
            if name not in self.ownership:
                raise FactError("ownership", f"has no entry for {name}")
        return self


class _Holdings:
    """Ownership as each kind of group measures it: 26 CFR 1.414(c)-2(b) and (c)."""

    def __init__(self, w: Working, facts: ControlledGroupFacts) -> None:
        self._facts, self._law = facts, w.law
        self.attributes = bool(facts.before_attribution or facts.relatives or facts.options)
        self._attribution = ConstructiveOwnership(facts, "controlled_group", w.law)
        self.of_people = cache(self._of_people)
        people = [*facts.individuals(), *facts.trusts]
        if not w.law.minor_child_joins_businesses:
            # A parent owns all that a minor child does, except what comes from the other parent.
            people = [each for each in people if each not in self._attribution.family.minors]
        self.people = [
            each
            for each in people
            if sum(bool(self.of_people(b, (each,))) for b in facts.ownership) > 1
        ]
        if len(self.people) > _MOST_PEOPLE:
            raise FactError(
                "ownership", f"is limited to {_MOST_PEOPLE} people with shares in common"
            )

    def of_businesses(self, business: str, owners: Collection[str]) -> Quantity:
        """What is owned directly or under an option, which is all that makes a parent."""
        shares = self._facts.ownership[business]
        optioned = (
            option.share
            for option in self._facts.options
            if option.business == business
            and option.holder in owners
            and option.owner not in owners
        )
        direct = (shares[name] for name in owners if shares.get(name))
        return total([*direct, *optioned], unit=Unit.PERCENT)

    def _of_people(self, business: str, people: tuple[str, ...]) -> Quantity:
        if self.attributes:
            return self._attribution.share(people, business)
        return self.of_businesses(business, people)

    def _is_parental_control(self, share: Quantity, outstanding: Quantity | int = 1) -> bool:
        if self._facts.for_415_limits:
            return bool(share > self._law.parent_control_for_415 * outstanding)
        return bool(share >= self._law.controlling_interest * outstanding)

    def subsidiaries(self, parent: str) -> set[str]:
        """The businesses that the parent and its other subsidiaries together control."""
        held, members = self.of_businesses, set(self._facts.ownership) - {parent}
        while outside := {
            b for b in members if not self._is_parental_control(held(b, members | {parent}))
        }:
            members -= outside
        # The parent itself must control one of them, ignoring what the others hold in it.
        direct = any(
            held(b, [parent]) and self._is_parental_control(held(b, [parent]), 1 - held(b, members))
            for b in members
        )
        return members if direct else set()

    def owner_sets(self, businesses: Collection[str]) -> Iterator[tuple[str, ...]]:
        """Each largest set of five or fewer people who hold part of every one of the businesses."""
        common = [p for p in self.people if all(self.of_people(b, (p,)) for b in businesses)]
        return combinations(common, min(len(common), self._law.most_common_owners))

    def measures(
        self, businesses: Iterable[str], owners: tuple[str, ...]
    ) -> tuple[Quantity, Quantity]:
        """The owners' smallest combined holding in any business, and their identical ownership."""
        own = {b: [self.of_people(b, (owner,)) for owner in owners] for b in businesses}
        control = min(self.of_people(b, owners) for b in own)
        if all(total(own[b], unit=Unit.PERCENT) == self.of_people(b, owners) for b in own):
            return control, total(map(min, zip(*own.values(), strict=True)), unit=Unit.PERCENT)
        # An interest that is attributed to two owners counts for only one. The most that they can
        # then hold alike is the least found by measuring each of them in some one business.
        places = min(
            product(own, repeat=len(owners)),
            key=lambda places: sum(share.value for share in self._measured(owners, places)),
        )
        return control, total(self._measured(owners, places), unit=Unit.PERCENT)

    def _measured(self, owners: tuple[str, ...], places: tuple[str, ...]) -> Iterator[Quantity]:
        for business in dict.fromkeys(places):
            there = (
                owner for owner, place in zip(owners, places, strict=True) if place == business
            )
            yield self.of_people(business, tuple(there))

    def is_group(self, control: Quantity, identical: Quantity) -> bool:
        law = self._law
        return bool(control >= law.controlling_interest and identical > law.effective_control)

    def is_one_group(self, businesses: Collection[str]) -> bool:
        return any(
            all(self.of_people(b, owners) >= self._law.controlling_interest for b in businesses)
            and self.is_group(*self.measures(businesses, owners))
            for owners in self.owner_sets(businesses)
        )


def _siblings(w: Working, holdings: _Holdings, head: str, others: list[str]) -> set[str]:
    """Those in a brother-sister group with `head`. Every pair within a group is itself one."""
    found = set()
    for other in others:
        pair = (head, other)
        measures = {people: holdings.measures(pair, people) for people in holdings.owner_sets(pair)}
        owners = max(
            measures, key=lambda each: (holdings.is_group(*measures[each]), measures[each])
        )
        if not owners:
            continue
        part = w.part("pair", other, label=f"{head} and {other}")
        part.note("owners", owners)
        control = part.step("common_ownership", measures[owners][0])
        identical = part.step("identical_ownership", measures[owners][1])
        is_group = holdings.is_group(control, identical)
        if part.step("brother_sister", is_group, "26 CFR 1.414(c)-2(c)"):
            found.add(other)
    return found


@rule(
    "Controlled group",
    topic="coverage",
    cites="IRC 414(b); IRC 415; IRC 415(h); 26 CFR 1.414(c)-2(b); 26 CFR 1.414(c)-2(c); "
    "26 CFR 1.414(c)-4",
    example={
        "ownership": {
            "A": {"Smith": "60%", "Jones": "40%"},
            "B": {"Smith": "35%", "Jones": "50%", "Brown": "15%"},
            "C": {"B": "80%"},
        },
        "sponsor": "A",
    },
)
def controlled_group(w: Working, facts: ControlledGroupFacts) -> Quantity:
    """Businesses 80% owned by one parent, or by five or fewer people, are one employer."""
    holdings = _Holdings(w, facts)
    shares = {p: [holdings.of_people(b, (p,)) for b in facts.ownership] for p in holdings.people}
    direct = {p: [owners.get(p, 0) for owners in facts.ownership.values()] for p in shares}
    w.note("attributed", shares if shares != direct else {})
    w.note("has_tiers", any(o.keys() & facts.ownership.keys() for o in facts.ownership.values()))
    below = {business: holdings.subsidiaries(business) for business in facts.ownership}
    parents = [business for business in below if facts.sponsor in below[business]]
    head = max(parents, key=lambda business: len(below[business]), default=facts.sponsor)
    others = [business for business in below if business != head and business not in below[head]]
    heads = {head} | _siblings(w, holdings, head, others)
    if len(heads) > 2:
        together = holdings.is_one_group(sorted(heads))
        w.step("single_group", together, "26 CFR 1.414(c)-2(c)", label="They form a single group")
    members = set(heads)
    for business in facts.ownership:
        if business not in heads and (
            share := holdings.of_businesses(
                business, sorted(heads.union(*(below[h] for h in heads)))
            )
        ):
            part = w.part("subsidiary", business, label=business)
            part.step("owned_by_group", share)
            controlled = any(business in below[parent] for parent in heads)
            if part.step("controlled", controlled, "26 CFR 1.414(c)-2(b)"):
                members.add(business)
    w.note("members", sorted(members))
    size = w.step("businesses_in_group", count(len(members)), "IRC 414(b)")
    if not facts.employees:
        return size
    staff = (heads for business, heads in facts.employees.items() if business in members)
    return w.step("employees_in_group", total(staff, unit=Unit.COUNT))
