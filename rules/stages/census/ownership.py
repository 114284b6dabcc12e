"""Who owns the employer, and which businesses are one employer with it."""

from collections.abc import Iterable
from typing import Any

from rules.actuarial.dates import add_years
from rules.core import Count, FactError, Quantity, Share, Working, percent
from rules.model.ownership.attribution import ConstructiveOwnership, Purpose
from rules.model.ownership.owners import Owners, Relative
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.nondiscrimination.coverage.controlled_group import ControlledGroupFacts, controlled_group
from rules.nondiscrimination.coverage.owned_share import OwnedShareFacts, owned_share

OWNER_SOURCES = {name: f"employer.{name}" for name in Owners.model_fields}


def _with_age(case: Case, tie: Relative) -> Relative:
    """A child who is in the census is under 21 if their date of birth says so."""
    child = case.facts.people.get(tie.name if tie.relation == "child" else tie.of)
    if tie.relation not in ("child", "parent") or tie.states("under_21"):
        return tie
    if child is None or not child.states("born", "age"):
        return tie
    of_age = add_years(child.birth_date(case.stated_day), case.law.minor_child_age)
    return tie.model_copy(update={"under_21": case.plan_year.start < of_age})


def owner_facts(case: Case, people: Iterable[Person] = ()) -> dict[str, Any]:
    """The employer's list of owners, with the shares of these people and of any that it names."""
    employer, census = case.employer, case.facts.people
    named = (census[name] for name in employer.individuals() if name in census)
    shares = dict(employer.ownership.get(employer.sponsor, {}))
    for person in (*named, *people):
        if person.states("ownership", "ownership_by_year"):
            share = person.owned_directly(case.year)
            if shares.setdefault(person.name, share) != share:
                raise FactError(person.place_of("ownership"), "differs from employer.ownership")
    return {name: getattr(employer, name) for name in Owners.model_fields} | {
        "ownership": {**employer.ownership, employer.sponsor: shares},
        "relatives": [_with_age(case, tie) for tie in employer.relatives],
    }


@bind(controlled_group, "Businesses in the controlled group", gives=Count, sources=OWNER_SOURCES)
def _controlled_group(case: Case) -> ControlledGroupFacts:
    owners = owner_facts(case, case.facts.people.values())
    return ControlledGroupFacts(**owners, sponsor=case.employer.sponsor, before_attribution=True)


def businesses_in_group(case: Case) -> list[str]:
    listed = list(dict.fromkeys([case.employer.sponsor, *case.employer.ownership]))
    if len(listed) == 1:
        return listed
    members: list[str] = case.working(controlled_group).notes.get("members", listed)
    return members


def _is_named(case: Case, person: Person) -> bool:
    return person.name in case.employer.individuals()


def _share(w: Working, case: Case, person: Person, purpose: Purpose, of: list[str]) -> Quantity:
    facts = owner_facts(case)
    attribution = ConstructiveOwnership(Owners(**facts), purpose, case.law)
    business = max(of, key=lambda each: attribution.share([person.name], each))
    asked = OwnedShareFacts(**facts, person=person.name, business=business, purpose=purpose)
    return owned_share(w.part("attribution"), asked)


@stage(
    "Share of the employer", topic="coverage", gives=Share, varies="by_year", sources=OWNER_SOURCES
)
def _owned_share(w: Working, case: Case, person: Person) -> Quantity:
    """For HCEs and key employees: the most owned in any business of the group, under IRC 318."""
    if not _is_named(case, person):
        return person.owned_directly(case.year)
    return _share(w, case, person, "hce_and_key", businesses_in_group(case))


@stage(
    "Share in testing for control",
    topic="coverage",
    gives=Share,
    varies="by_year",
    sources=OWNER_SOURCES,
)
def controlling_share(w: Working, case: Case, person: Person) -> Quantity:
    """For controlled groups and majority owners: the share of the sponsor under IRC 1563(e)."""
    if not _is_named(case, person):
        return share_in(case, person, case.year)
    return _share(w, case, person, "controlled_group", [case.employer.sponsor])


def share_in(case: Case, person: Person, year: int) -> Quantity:
    """The share owned in a plan year. One that is given for the case's own year holds in all."""
    home, then = case.in_year(case.main_year), case.in_year(year)
    if then.is_given(owned_share, person):
        return then.ask(owned_share, person)
    if home.is_given(owned_share, person):
        return home.ask(owned_share, person)
    if not _is_named(case, person):
        return person.owned_directly(year) or percent(0)
    census = case.facts.people
    named = (census[name] for name in case.employer.individuals() if name in census)
    changes = any(each.states("ownership_by_year") for each in named)
    return (then if changes else home).ask(owned_share, person)
