"""Who is a key employee for the top-heavy rules."""

from collections.abc import Mapping, Sequence
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import (
    Count,
    FactError,
    Facts,
    Money,
    Quantity,
    Share,
    Unit,
    Working,
    Year,
    ceil,
    clamp,
    count,
    dollars,
    percent,
    rule,
)
from rules.figures.law import Law
from rules.model.ownership.attribution import FAMILY_UNDER_318
from rules.model.people.rows import check_names, highest_paid


class PossibleKey(Facts):
    name: str
    """A name that no one else in the list has."""
    pay: Money = dollars(0)
    """Pay from the whole controlled group for the year that holds the determination date."""
    officer: bool = False
    """Had the authority of an officer at any time in that year."""
    ownership: Share = percent(0)
    """The largest share owned directly in that year, in any one entity of the group."""
    relative: (
        Literal["spouse", "child", "grandchild", "parent", "grandparent", "sibling", "in_law"]
        | None
    ) = None
    """What a relative who also owns part of the employer is to this employee."""
    relative_ownership: Share = percent(0)
    """The share that the relative owns directly."""
    key: bool | None = None
    """Whether the person is key, if the problem says. Otherwise pay and ownership decide."""
    headcount: Count = count(1)
    """How many employees this row stands for. A row's value is that of them all."""

    @model_validator(mode="after")
    def _possible_ownership(self) -> Self:
        if self.relative_ownership and self.relative is None:
            raise FactError("relative", "is needed with a relative's ownership")
        if self.ownership + self.relative_ownership > 1:
            raise FactError("ownership", "with the relative's share is more than 100%")
        return self


class OfficerFacts(Facts):
    employee_count: Count | None = None
    """Employees other than those excluded by IRC 414(q)(5). If left out, the number listed."""
    officer_threshold: Money | None = None
    """The pay above which an officer is key, to use instead of the published figure."""


class KeyEmployeesFacts(OfficerFacts):
    employees: list[PossibleKey] = Field(min_length=1)
    """Everyone who might be key."""
    determination_year: Year | None = None
    """The year that holds the determination date. If left out, the year before the law year."""


def key_officers(
    w: Working, facts: OfficerFacts, employees: Sequence[PossibleKey], year: int
) -> dict[str, int]:
    """By row, the officers paid over the threshold, highest first, up to the number allowed."""
    officers = [employee for employee in employees if employee.officer]
    if not officers:
        return {}
    law, given = w.law, facts.officer_threshold
    threshold = w.figure("officer_threshold", "key_officer_416i", year, given=given)
    above = [(each.name, each.pay, each.headcount) for each in officers if each.pay > threshold]
    places = sum(int(heads) for _, _, heads in above)
    if places > law.fewest_key_officers:
        staff = facts.employee_count or count(sum(int(each.headcount) for each in employees))
        share = ceil(law.key_officer_share * staff)
        cap = clamp(share, low=law.fewest_key_officers, high=law.most_key_officers)
        label = "Most officers who can be key"
        places = int(w.step("officer_cap", cap, "IRC 416(i)(1)(A)", unit=Unit.COUNT, label=label))
    return highest_paid(above, places)


def ground_as_owner(law: Law, owned: Quantity, pay: Quantity) -> str:
    if owned > law.hce_ownership:
        return "owner"
    is_key = owned > law.key_small_ownership and pay > law.key_small_owner_pay
    return "small_owner" if is_key else ""


def keys_in_row(w: Working, employee: PossibleKey, officers: Mapping[str, int]) -> int:
    """How many of a row are key. The ground is kept for the solution."""
    heads = int(employee.headcount)
    if employee.key is not None:
        return heads * w.step("is_key", employee.key, label="Key employee")
    w.note("employee", employee)
    w.note("own_share", owned := employee.ownership)
    if employee.relative in FAMILY_UNDER_318:
        owned = owned + employee.relative_ownership
    ground = ground_as_owner(w.law, w.step("ownership", owned, "IRC 416(i)(1)(B)"), employee.pay)
    as_officers = 0 if ground else officers.get(employee.name, 0)
    w.note("ground", "officer" if as_officers else ground)
    is_key = w.step("is_key", bool(ground or as_officers), "IRC 416(i)(1)(A)", label="Key employee")
    w.note("key_count", keys := is_key * (as_officers or heads))
    return keys


@rule(
    "Key employees",
    topic="top-heavy",
    cites="IRC 318(a)(1); IRC 416(i)(1)(A); IRC 416(i)(1)(A)(i); IRC 416(i)(1)(B)",
    example={
        "employees": [
            {"name": "Smith", "pay": 300_000, "officer": True},
            {"name": "Jones", "pay": 160_000, "ownership": "2%"},
            {"name": "Brown", "pay": 90_000, "ownership": "5%"},
        ]
    },
)
def key_employees(w: Working, facts: KeyEmployeesFacts) -> Quantity:
    """Key employees are well-paid officers, owners of more than 5%, and owners of more than 1%
    who are paid over $150,000.
    """
    check_names("employees", [employee.name for employee in facts.employees])
    officers = key_officers(w, facts, facts.employees, facts.determination_year or w.law_year - 1)
    keys = [
        keys_in_row(w.part("person", employee.name, label=employee.name), employee, officers)
        for employee in facts.employees
    ]
    return w.step("key_employees", count(sum(keys)))
