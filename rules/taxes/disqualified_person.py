"""Who is a disqualified person under IRC 4975(e)(2)."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, Self

from pydantic import Field, model_validator

from rules.core import FactError, Quantity, Working, rule
from rules.figures.law import Law
from rules.model.events.transactions import Insiders
from rules.model.ownership.attribution import ConstructiveOwnership, family_under_4975
from rules.model.ownership.owners import Owners


class DisqualifiedPersonFacts(Insiders, Owners):
    person: str
    """The individual or business in question."""
    employers: list[str] = Field(min_length=1)
    """The employers whose employees the plan covers."""

    @model_validator(mode="after")
    def _known(self) -> Self:
        named = [*self.individuals(), *self.ownership, *self.employers, *self.unions]
        named += [*self.fiduciaries, *self.service_providers]
        named += [
            n for names in (*self.officers.values(), *self.wage_shares.values()) for n in names
        ]
        if self.person not in named:
            raise FactError("person", "is named nowhere else in these facts")
        return self


class Ground(NamedTuple):
    """A subparagraph of IRC 4975(e)(2), with the tie through which it applies."""

    person: str
    letter: str
    through: str = ""
    share: Quantity | None = None


def _people(grounds: Iterable[Ground], letters: str) -> list[str]:
    return list(dict.fromkeys(each.person for each in grounds if each.letter in letters))


def _insiders(
    facts: DisqualifiedPersonFacts, attribution: ConstructiveOwnership, law: Law, business: str
) -> Iterator[Ground]:
    """Only a partner's share is found with attribution: IRC 4975(e)(4) and (5)."""
    yield from (Ground(name, "H", business) for name in facts.officers.get(business, []))
    is_partnership = business in facts.partnerships
    shares = {} if business in facts.trusts else facts.ownership.get(business, {})
    if is_partnership:
        shares = {name: attribution.share([name], business) for name in (*shares, facts.person)}
    letter = "I" if is_partnership else "H"
    for letter_of, held in ((letter, shares), ("H", facts.wage_shares.get(business, {}))):
        for name, share in held.items():
            if share >= law.disqualifying_stake and name != business:
                yield Ground(name, letter_of, business, share)


def _grounds(facts: DisqualifiedPersonFacts, law: Law) -> list[Ground]:
    attribution = ConstructiveOwnership(facts, "disqualified_person", law)
    roles = (facts.fiduciaries, facts.service_providers, facts.employers, facts.unions)
    found = [Ground(n, letter) for letter, names in zip("ABCD", roles, strict=True) for n in names]
    for business in filter(facts.ownership.__contains__, _people(found, "CD")):
        for name in (*facts.individuals(), *facts.ownership):
            share = attribution.share([name], business)
            if share >= law.disqualifying_control and name != business:
                found.append(Ground(name, "E", business, share))
    for name in _people(found, "ABCE"):
        found += [
            Ground(kin, "F", name) for kin in sorted(family_under_4975(attribution.family, name))
        ]
    for business in facts.ownership:
        share = attribution.share(set(_people(found, "ABCDE")) - {business}, business)
        if share >= law.disqualifying_control:
            found.append(Ground(business, "G", share=share))
    for business in _people(found, "CDEG"):
        found += _insiders(facts, attribution, law, business)
    return found


@rule(
    "Disqualified person",
    topic="fiduciaries",
    cites="IRC 4975(e)(2); IRC 4975(e)(6)",
    example={
        "employers": ["A"],
        "ownership": {"A": {"Smith": "60%", "Jones": "40%"}},
        "relatives": [{"name": "Brown", "relation": "child_in_law", "of": "Smith"}],
        "person": "Brown",
    },
)
def disqualified_person(w: Working, facts: DisqualifiedPersonFacts) -> bool:
    """Fiduciaries, service providers, the employer and its majority owners are disqualified
    persons, as are their families, the businesses that they control, and those who run them.
    """
    ground = next((each for each in _grounds(facts, w.law) if each.person == facts.person), None)
    w.note("ground", ground)
    if ground and ground.share is not None:
        w.step("share", ground.share, label="Share that is counted")
    return w.step("disqualified", bool(ground), "IRC 4975(e)(2)", label="Disqualified person")
