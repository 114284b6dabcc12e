"""Employees as the tests of amounts take them."""

from typing import Any

from rules.core import Quantity, total
from rules.model.people.person import Person
from rules.model.resolver import Case
from rules.nondiscrimination.amounts.testing_rates import RatedEmployee
from rules.nondiscrimination.disparity.covered_compensation import covered_compensation
from rules.stages.census.accruals import (
    TESTING_SOURCES,
    age_in_test,
    allocation_rate,
    is_accrued_to_date,
    is_on_plan_year_pay,
    normal_accrual_rate,
    testing_accrual,
    testing_age,
    testing_assumptions,
    testing_pay,
)
from rules.stages.census.disparity import retirement_age_of
from rules.stages.census.employment import at_year_end
from rules.stages.census.excludable import (
    accrues,
)
from rules.stages.census.status import hce
from rules.stages.people.career import benefit_service
from rules.stages.people.pay import pay_in

SOURCES = TESTING_SOURCES | {
    name: f"plan.testing.{name}"
    for name in ("grouping_midpoints", "most_valuable_midpoints", "disparity_factor")
}


def limited_pay_in(case: Case, person: Person) -> Quantity:
    pay = pay_in(case, person, case.year)
    return (
        pay
        if pay <= case.law.lowest_pay_limit
        else min(pay, case.figure("comp_limit_401a17", case.year))
    )


def disparity_facts(case: Case, person: Person) -> dict[str, Any]:
    facts: dict[str, Any] = {"covered_compensation": case.ask(covered_compensation, person)}
    if case.plan.testing.disparity_factor is None:
        facts["social_security_retirement_age"] = retirement_age_of(case, person)
    if person.states("hired", "service"):
        facts["testing_service"] = at_year_end(case).ask(benefit_service, person)
    return facts


class Rows:
    """Employees as the rules of amounts take them, and the method that their amounts call for."""

    def __init__(
        self,
        case: Case,
        plans: str,
        on: str,
        *,
        imputes: bool,
        deferrals: bool = False,
        takes_rates: bool = True,
    ) -> None:
        self._case, self._plans, self._on = case, plans, on
        self._imputes, self._deferrals, self._takes_rates = imputes, deferrals, takes_rates
        self._converts = False

    def _accrual(self, person: Person) -> dict[str, Any]:
        case = self._case
        if self._plans == "defined_contribution" or not accrues(case, person):
            return {}
        is_rate = self._on == "benefits" and self._takes_rates
        if not case.is_given(normal_accrual_rate, person):
            accrual = case.ask(testing_accrual, person)
        elif is_rate:
            return {"rate": case.ask(normal_accrual_rate, person)}
        else:
            accrual = case.ask(normal_accrual_rate, person) * case.ask(testing_pay, person)
        if accrual < 0 and is_rate:
            return {"rate": case.ask(normal_accrual_rate, person)}
        return {"db_accrual": accrual} if accrual > 0 else {}

    def _allocations(self, person: Person, *, has_accrual: bool) -> dict[str, Any]:
        case, found = self._case, {}
        if self._plans == "defined_benefit":
            return {}
        if not case.is_given(allocation_rate, person):
            found["dc_allocation"] = person.allocation
        elif self._on == "contributions" and self._takes_rates and not has_accrual:
            found["rate"] = case.ask(allocation_rate, person)
        else:
            found["dc_allocation"] = case.ask(allocation_rate, person) * limited_pay_in(
                case, person
            )
        if self._deferrals:
            found["deferrals_and_match"] = total(filter(None, [person.deferrals, person.match]))
        return {name: amount for name, amount in found.items() if amount}

    def _pay_for_accrual(self, person: Person, *, has_allocation: bool) -> dict[str, Quantity]:
        case = self._case
        if is_on_plan_year_pay(case) and not case.is_given(testing_pay, person):
            return {"pay": pay_in(case, person, case.year)}
        return {"db_pay" if has_allocation else "pay": case.ask(testing_pay, person)}

    def amounts(self, person: Person) -> dict[str, Any]:
        case, accrued = self._case, self._accrual(person)
        allocated = self._allocations(person, has_accrual=bool(accrued))
        facts = accrued | allocated
        if allocated and (self._imputes or allocated.keys() != {"rate"}):
            facts["pay"] = pay_in(case, person, case.year)
        if accrued and (self._imputes or "rate" not in accrued):
            facts |= self._pay_for_accrual(person, has_allocation=bool(allocated))
        if accrued if self._on == "contributions" else allocated:
            self._converts = True
            facts["age"] = age_in_test(case, person)
        if facts and self._imputes and self._on == "benefits":
            facts |= disparity_facts(case, person)
        return facts

    def of(self, person: Person, **more: Any) -> RatedEmployee:
        is_hce = self._case.ask(hce, person)
        facts = self.amounts(person) | more
        return RatedEmployee(name=person.name, hce=is_hce, headcount=person.lives, **facts)

    def assumptions(self) -> dict[str, Any]:
        """To be asked for after the rows, which show whether anything has to be converted."""
        return testing_assumptions(self._case) if self._converts else {}

    def method(self) -> dict[str, Any]:
        case, facts = self._case, self.assumptions() | {"basis": self._on}
        if self._imputes:
            facts |= {
                "imputes_disparity": True,
                "disparity_factor": case.plan.testing.disparity_factor,
            }
        if self._imputes and self._on == "benefits":
            facts |= {"testing_age": testing_age(case), "accrued_to_date": is_accrued_to_date(case)}
        return facts


def rows_to_test(case: Case, plans: str, **how: bool) -> Rows:
    choices = case.plan.testing
    return Rows(case, plans, choices.tested_on, imputes=choices.imputes_disparity, **how)
