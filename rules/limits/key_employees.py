"""Who is a key employee for the top-heavy rules."""

from collections.abc import Sequence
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

_OWNER_PAY = dollars(150_000)
_FEWEST_OFFICERS, _MOST_OFFICERS = 3, 50
_ATTRIBUTED_FROM = ("spouse", "child", "grandchild", "parent")


class Employee(Facts):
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
    employees: list[Employee] = Field(min_length=1)
    """Everyone who might be key."""
    determination_year: Year | None = None
    """The year that holds the determination date. If left out, the year before the law year."""


def check_names(field: str, names: Sequence[str]) -> None:
    if repeated := sorted({name for name in names if names.count(name) > 1}):
        raise FactError(field, f"lists {repeated[0]} twice")


def key_officers(
    w: Working, facts: OfficerFacts, employees: Sequence[Employee], year: int
) -> set[str]:
    """The officers paid above the threshold, highest paid first, up to the number allowed."""
    officers = [employee for employee in employees if employee.officer]
    if not officers:
        return set()
    threshold = w.figure(
        "officer_threshold", "key_officer_416i", year, given=facts.officer_threshold
    )
    above = sorted((o for o in officers if o.pay > threshold), key=lambda o: o.pay, reverse=True)
    if len(above) > _FEWEST_OFFICERS:
        tenth = ceil((facts.employee_count or count(len(employees))) / 10)
        allowed = clamp(tenth, low=_FEWEST_OFFICERS, high=_MOST_OFFICERS)
        above = above[
            : int(
                w.step(
                    "officer_cap",
                    allowed,
                    "IRC 416(i)(1)(A)",
                    unit=Unit.COUNT,
                    label="Most officers who can be key",
                )
            )
        ]
    return {officer.name for officer in above}


def is_key(w: Working, employee: Employee, officers: set[str]) -> bool:
    """Whether one employee is key. The ground is kept for the solution."""
    owned = employee.ownership
    if employee.relative in _ATTRIBUTED_FROM:
        owned = owned + employee.relative_ownership
    owned = w.step("ownership", owned, "IRC 416(i)(1)(B)")
    grounds = {
        "owns more than 5%": owned > percent(5),
        "owns more than 1% and is paid over $150,000": (
            owned > percent(1) and employee.pay > _OWNER_PAY
        ),
        "officer paid over the threshold": employee.name in officers,
    }
    w.note("employee", employee)
    w.note("ground", next((ground for ground, holds in grounds.items() if holds), ""))
    return w.step("is_key", any(grounds.values()), "IRC 416(i)(1)(A)", label="Key employee")


@rule(
    "Key employees",
    topic="top-heavy",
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
        is_key(w.part("person", employee.name, label=employee.name), employee, officers)
        for employee in facts.employees
    ]
    return w.step("key_employees", count(sum(keys)))
