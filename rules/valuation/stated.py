"""The facts that IRC 430's rules and the cost methods state alike, when no case is behind them."""

from datetime import date
from typing import Any

from pydantic import Field

from rules.core import FactError, Facts, Money, Quantity, Year
from rules.model.people.age import AgeBasis, whole_age
from rules.model.people.service import PartYears, years_served
from rules.model.plan.formula import CompleteFormula
from rules.model.valuation.assumptions import Assumptions
from rules.model.valuation.decrements import Decrements


class Counting(Facts):
    """How dates and pay become an age, service and a benefit."""

    formula: CompleteFormula | None = None
    """Instead of one rate or amount: any formula for each year of service, tiered or integrated."""
    age_basis: AgeBasis = "nearest_birthday"
    """How an age is taken from a birth date."""
    part_years: PartYears = "months"
    """How a part year of service is counted from a hire date."""
    pay_limits: dict[Year, Money] = Field(default={})
    """IRC 401(a)(17) limits to use instead of the published ones."""

    def check_formula(self, *, has_another: bool) -> None:
        if self.formula and has_another:
            raise FactError("formula", "give either this or one rate or amount, not both")
        if self.formula and (self.formula.kind, self.formula.accrual) != ("unit", "formula"):
            raise FactError("formula", "must accrue by year of service. A case takes any other")


class StatedAssumptions(Assumptions):
    """The model's assumptions, made from a rule's own facts and refused by their names."""

    def place_of(self, name: str, otherwise: str = "") -> str:
        return {"dx": "commutation_d", "qx": "mortality_table"}.get(name, name)


def age_on(
    day: date, born: date | None, stated: int | None, basis: AgeBasis = "nearest_birthday"
) -> int:
    if stated is not None:
        return stated
    if born is None:
        raise FactError("birth_date", "is needed, or the age")
    if born > day:
        raise FactError("birth_date", "is after the valuation date")
    return whole_age(born, day, basis)


def service_on(
    day: date, hired: date | None, stated: Quantity | None, part_years: PartYears = "months"
) -> Quantity:
    if stated is not None:
        return stated
    if hired is None:
        raise FactError("service", "give the service or the hire date")
    return years_served(hired, day, part_years)


def decrements_of(facts: Decrements) -> dict[str, Any]:
    return {
        name: vars(facts)[name] for name in facts.model_fields_set & set(Decrements.model_fields)
    }
