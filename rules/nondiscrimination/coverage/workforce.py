"""Who is counted in a coverage test, and who is excludable."""

from dataclasses import dataclass
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import Age, Count, FactError, Facts, Quantity, Unit, Whole, Working, count, total
from rules.figures.law import Law

Status = Literal[
    "benefiting",
    "not_benefiting",
    "short_of_age_or_service",
    "otherwise_excludable",
    "bargained",
    "nonresident_alien",
    "terminated_with_500_hours",
    "other_line_of_business",
    "excludable",
]
_EXCLUSIONS = {
    "excludable": "26 CFR 1.410(b)-6",
    "short_of_age_or_service": "26 CFR 1.410(b)-6(b)",
    "otherwise_excludable": "26 CFR 1.410(b)-6(b)(3)",
    "nonresident_alien": "26 CFR 1.410(b)-6(c)",
    "bargained": "26 CFR 1.410(b)-6(d)",
    "other_line_of_business": "26 CFR 1.410(b)-6(e)",
    "terminated_with_500_hours": "26 CFR 1.410(b)-6(f)",
}


class EntryCondition(Facts):
    age: Age = 0
    """The minimum age."""
    months_of_service: Whole = 0
    """The minimum service."""

    @model_validator(mode="after")
    def _permitted(self) -> Self:
        if self.age > 26 or self.months_of_service > 24:
            raise FactError("", "asks for more age or service than IRC 410(a) allows")
        return self


class EmployeeGroup(Facts):
    name: str
    """What to call these employees."""
    hces: Count = count(0)
    """How many are highly compensated."""
    nhces: Count = count(0)
    """How many are not."""
    status: Status = "benefiting"
    """Their standing under the tested plan. The 500-hour status is only for its participants."""
    age: Age | None = None
    """Their age, if the entry conditions are to decide whether they are excludable."""
    months_of_service: Whole | None = None
    """Their service, for the same purpose."""


class WorkforceFacts(Facts):
    groups: list[EmployeeGroup] = Field(default=[])
    """All employees of the controlled group, in groups that are treated alike."""
    entry_conditions: list[EntryCondition] = Field(default=[])
    """Each set of age and service conditions in the plans that are tested together."""
    separates_otherwise_excludable: bool = False
    """Whether those under 21 or with under a year of service are tested separately."""
    nonexcludable_hces: Count = count(0)
    """Instead of groups: the HCEs who are counted."""
    nonexcludable_nhces: Count = count(0)
    """Instead of groups: the NHCEs who are counted."""
    benefiting_hces: Count = count(0)
    """Instead of groups: the counted HCEs who benefit."""
    benefiting_nhces: Count = count(0)
    """Instead of groups: the counted NHCEs who benefit."""

    @model_validator(mode="after")
    def _counts_agree(self) -> Self:
        if bool(self.groups) == bool(self.nonexcludable_hces or self.nonexcludable_nhces):
            raise FactError("groups", "give either the groups or the nonexcludable counts")
        for kind in ("hces", "nhces"):
            if getattr(self, f"benefiting_{kind}") > getattr(self, f"nonexcludable_{kind}"):
                raise FactError(f"benefiting_{kind}", "is more than the number counted")
        return self


@dataclass(frozen=True)
class CoverageCount:
    hces: Quantity
    nhces: Quantity
    benefiting_hces: Quantity
    benefiting_nhces: Quantity


def _meets(age: int | None, months: int | None, least_age: int, least_months: int) -> bool:
    return (age is None or age >= least_age) and (months is None or months >= least_months)


def is_otherwise_excludable(law: Law, age: int | None, months: int | None) -> bool:
    """Whether someone is short of the most age and service that any plan may ask."""
    return not _meets(age, months, law.excludable_age, law.excludable_months)


def _status(law: Law, group: EmployeeGroup, facts: WorkforceFacts) -> str:
    if group.status in _EXCLUSIONS:
        return group.status
    age, months, conditions = group.age, group.months_of_service, facts.entry_conditions
    if conditions and not any(_meets(age, months, c.age, c.months_of_service) for c in conditions):
        return "short_of_age_or_service"
    if facts.separates_otherwise_excludable and is_otherwise_excludable(law, age, months):
        return "otherwise_excludable"
    return group.status


def headcount(w: Working, facts: WorkforceFacts, *, with_benefiting: bool = True) -> CoverageCount:
    """The nonexcludable employees, and those of them who benefit."""
    counted, benefiting = [], []
    for group in facts.groups:
        part = w.part("group", group.name, label=group.name)
        part.note("group", group)
        status = _status(w.law, group, facts)
        status = part.step("status", status, _EXCLUSIONS.get(status, ""))
        if status not in _EXCLUSIONS:
            counted.append(group)
        if status == "benefiting":
            benefiting.append(group)

    def tally(standing: str, kind: str, groups: list[EmployeeGroup]) -> Quantity:
        name = f"{standing}_{kind}"
        sizes = filter(None, (getattr(group, kind) for group in groups))
        size: Quantity = total(sizes, unit=Unit.COUNT) if facts.groups else getattr(facts, name)
        return w.step(name, size) if with_benefiting or standing == "nonexcludable" else size

    heads = CoverageCount(
        tally("nonexcludable", "hces", counted),
        tally("nonexcludable", "nhces", counted),
        tally("benefiting", "hces", benefiting),
        tally("benefiting", "nhces", benefiting),
    )
    if not (heads.hces or heads.nhces):
        raise FactError("groups", "every employee is excludable")
    return heads
