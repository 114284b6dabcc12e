"""Which businesses are one employer: parent-subsidiary, brother-sister and combined groups."""

from collections.abc import Collection, Iterable, Iterator
from itertools import combinations
from typing import Self

from pydantic import Field, model_validator

from rules.core import (
    Count,
    FactError,
    Facts,
    Quantity,
    Share,
    Unit,
    Working,
    count,
    percent,
    rule,
    total,
)

_WHOLE, _CONTROL, _EFFECTIVE_CONTROL = percent(100), percent(80), percent(50)
_MOST_BUSINESSES, _MOST_PEOPLE = 8, 12


class ControlledGroupFacts(Facts):
    ownership: dict[str, dict[str, Share]]
    """For each business, each owner's share after attribution. An owner may be a business."""
    sponsor: str
    """The business whose group is wanted."""
    employees: dict[str, Count] = Field(default={})
    """Each business's employees. With these, the result counts employees, not businesses."""
    for_415_limits: bool = False
    """Find the employer for IRC 415, under which a parent needs only more than 50%."""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        for name in (self.sponsor, *self.employees):
            if name not in self.ownership:
                raise FactError("ownership", f"has no entry for {name}")
        for business, owners in self.ownership.items():
            if total(owners.values(), unit=Unit.PERCENT) > 1:
                raise FactError(f"ownership.{business}", "adds up to more than 100%")
        if len(self.ownership) > _MOST_BUSINESSES or len(self.people()) > _MOST_PEOPLE:
            raise FactError(
                "ownership",
                f"is limited to {_MOST_BUSINESSES} businesses and {_MOST_PEOPLE} people",
            )
        return self

    def people(self) -> list[str]:
        owners = (owner for shares in self.ownership.values() for owner in shares)
        return [owner for owner in dict.fromkeys(owners) if owner not in self.ownership]

    def held(self, business: str, owners: Iterable[str]) -> Quantity:
        shares = self.ownership[business]
        return total((shares[name] for name in owners if shares.get(name)), unit=Unit.PERCENT)

    def is_parental_control(self, share: Quantity, outstanding: Quantity = _WHOLE) -> bool:
        if self.for_415_limits:
            return share > _EFFECTIVE_CONTROL * outstanding
        return share >= _CONTROL * outstanding


def _subsidiaries(facts: ControlledGroupFacts, parent: str) -> set[str]:
    """The businesses that the parent and its other subsidiaries together control."""
    members = set(facts.ownership) - {parent}
    while outside := {
        b for b in members if not facts.is_parental_control(facts.held(b, members | {parent}))
    }:
        members -= outside
    # The parent itself must control one of them, ignoring what the others hold in it.
    direct = any(
        facts.held(b, [parent])
        and facts.is_parental_control(facts.held(b, [parent]), 1 - facts.held(b, members))
        for b in members
    )
    return members if direct else set()


def _owner_sets(
    facts: ControlledGroupFacts, businesses: Collection[str]
) -> Iterator[tuple[str, ...]]:
    """Each largest set of five or fewer people who hold part of every one of the businesses."""
    common = [p for p in facts.people() if all(facts.held(b, [p]) for b in businesses)]
    return combinations(common, min(len(common), 5))


def _measures(
    facts: ControlledGroupFacts, businesses: Collection[str], owners: Collection[str]
) -> tuple[Quantity, Quantity]:
    """The owners' smallest combined holding in any one business, and their identical ownership."""
    smallest = (
        min(facts.ownership[business][owner] for business in businesses) for owner in owners
    )
    return min(facts.held(business, owners) for business in businesses), total(
        smallest, unit=Unit.PERCENT
    )


def _is_group(control: Quantity, identical: Quantity) -> bool:
    return control >= _CONTROL and identical > _EFFECTIVE_CONTROL


def _siblings(w: Working, facts: ControlledGroupFacts, head: str, others: list[str]) -> set[str]:
    """Those in a brother-sister group with `head`. Every pair within a group is itself one."""
    found = set()
    for other in others:
        pair = (head, other)
        owners = max(
            _owner_sets(facts, pair),
            key=lambda people: (
                _is_group(*_measures(facts, pair, people)),
                _measures(facts, pair, people),
            ),
        )
        if not owners:
            continue
        part = w.part("pair", other, label=f"{head} and {other}")
        part.note("owners", owners)
        control, identical = _measures(facts, pair, owners)
        control = part.step("common_ownership", control)
        identical = part.step("identical_ownership", identical)
        if part.step("brother_sister", _is_group(control, identical), "26 CFR 1.414(c)-2(c)"):
            found.add(other)
    return found


@rule(
    "Controlled group",
    topic="coverage",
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
    below = {business: _subsidiaries(facts, business) for business in facts.ownership}
    parents = [business for business in below if facts.sponsor in below[business]]
    head = max(parents, key=lambda business: len(below[business]), default=facts.sponsor)
    others = [business for business in below if business != head and business not in below[head]]
    heads = {head} | _siblings(w, facts, head, others)
    if len(heads) > 2:
        together = any(_is_group(*_measures(facts, heads, o)) for o in _owner_sets(facts, heads))
        w.step("single_group", together, "26 CFR 1.414(c)-2(c)", label="They form a single group")
    members = set(heads)
    for business in facts.ownership:
        if business not in heads and (
            share := facts.held(business, sorted(heads.union(*(below[h] for h in heads))))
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
