"""The tests that count employees: coverage and minimum participation."""

from collections import Counter
from typing import Any

from rules.core import Count, FactError, Quantity, Ratio, Share, Working, count
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.nondiscrimination.coverage.classification_test import (
    ClassificationFacts,
    classification_test,
)
from rules.nondiscrimination.coverage.minimum_participation import minimum_participation
from rules.nondiscrimination.coverage.nhce_concentration import nhce_concentration
from rules.nondiscrimination.coverage.ratio_percentage import RatioPercentageFacts, ratio_percentage
from rules.nondiscrimination.coverage.workforce import EmployeeGroup, WorkforceFacts
from rules.stages.census.employment import employees_in
from rules.stages.census.excludable import (
    COUNTED,
    accrues,
    benefiting,
    nonexcludable,
    status_of,
    testing_group,
)
from rules.stages.census.status import hce

_TOPIC = "coverage"
_SOURCES = {"groups": "people"}
# A longer census is counted by its groups.
_MOST_NAMED = 20


def _heads(case: Case, *, hces: bool, only_benefiting: bool) -> Quantity:
    people = [each for each in nonexcludable(case) if case.ask(hce, each) == hces]
    counted = (each for each in people if not only_benefiting or case.ask(benefiting, each))
    return count(sum(int(each.lives) for each in counted))


@stage("Nonexcludable HCEs", topic=_TOPIC, gives=Count)
def nonexcludable_hces(w: Working, case: Case) -> Quantity:
    """The HCEs whom the coverage tests count."""
    return _heads(case, hces=True, only_benefiting=False)


@stage("Nonexcludable NHCEs", topic=_TOPIC, gives=Count)
def nonexcludable_nhces(w: Working, case: Case) -> Quantity:
    """The other employees whom they count."""
    return _heads(case, hces=False, only_benefiting=False)


@stage("HCEs who benefit", topic=_TOPIC, gives=Count)
def benefiting_hces(w: Working, case: Case) -> Quantity:
    """The nonexcludable HCEs who benefit under the plan."""
    return _heads(case, hces=True, only_benefiting=True)


@stage("NHCEs who benefit", topic=_TOPIC, gives=Count)
def benefiting_nhces(w: Working, case: Case) -> Quantity:
    """The nonexcludable NHCEs who benefit under it."""
    return _heads(case, hces=False, only_benefiting=True)


_COUNTS = (nonexcludable_hces, nonexcludable_nhces, benefiting_hces, benefiting_nhces)


def _row(case: Case, person: Person, *, for_participation: bool) -> tuple[str, bool]:
    """A person's status, and whether they are an HCE where that is known or matters."""
    status = status_of(case, person)
    if for_participation:
        counted = "benefiting" if status in COUNTED and accrues(case, person) else "not_benefiting"
        return counted if status in COUNTED else status, False
    if status in COUNTED:
        return status, case.ask(hce, person)
    if not (person.has_pay or person.states("ownership") or case.is_given(hce, person)):
        return status, False
    text = "Where it makes no difference, someone whose pay is not known is shown as an NHCE."
    return status, bool(case.ask_or_assume(hce, person, text=text))


def _workforce(case: Case, counts: int = 4, *, for_participation: bool = False) -> dict[str, Any]:
    if any(map(case.is_given, _COUNTS)):
        return {each.id: case.ask(each) for each in _COUNTS[:counts]}
    nonexcludable(case)
    people = employees_in(case, case.year)
    heads: dict[tuple[str, str], Counter[bool]] = {}
    for person in people:
        name = person.name if len(people) <= _MOST_NAMED else person.group or "Employees"
        status, is_hce = _row(case, person, for_participation=for_participation)
        heads.setdefault((name, status), Counter())[is_hce] += int(person.lives)
    groups = [
        EmployeeGroup.model_validate(
            {"name": name, "status": status, "hces": each[True], "nhces": each[False]}
        )
        for (name, status), each in heads.items()
    ]
    if not groups:
        raise FactError("people", f"has no one who worked in the {case.year} plan year")
    return {"groups": groups}


@bind(ratio_percentage, "Ratio percentage", gives=Ratio, sources=_SOURCES)
def _ratio_percentage(case: Case) -> RatioPercentageFacts:
    return RatioPercentageFacts(**_workforce(case))


@bind(nhce_concentration, "NHCE concentration", gives=Share, sources=_SOURCES)
def _nhce_concentration(case: Case) -> WorkforceFacts:
    return WorkforceFacts(**_workforce(case, counts=2))


@bind(classification_test, gives=str, sources=_SOURCES)
def _classification_test(case: Case) -> ClassificationFacts:
    facts = _workforce(case)
    if "groups" in facts and len(everyone := testing_group(case)) > len(nonexcludable(case)):
        for kind, is_hce in (("hces", True), ("nhces", False)):
            alike = (each for each in everyone if case.ask(hce, each) == is_hce)
            facts[f"testing_group_{kind}"] = sum(int(each.lives) for each in alike)
    return ClassificationFacts(**facts)


@bind(minimum_participation, "Employees who must benefit", gives=Count, sources=_SOURCES)
def _minimum_participation(case: Case) -> WorkforceFacts:
    """The defined benefit plan stands alone in this test, whatever it is aggregated with."""
    counts = 4 if case.is_given(benefiting_hces) or case.is_given(benefiting_nhces) else 2
    return WorkforceFacts(**_workforce(case, counts, for_participation=True))
