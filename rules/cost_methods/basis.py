"""The assumptions of a valuation at one rate of interest, as the cost methods' facts state them."""

from functools import cached_property
from typing import Any

from pydantic import Field

from rules.actuarial.mortality import TableName
from rules.core import Age, Factor, Facts, Quantity, Rate, Share, number, percent
from rules.model.valuation.assumptions import Assumptions
from rules.valuation.projection import life_annuity_factor
from rules.valuation.stated import StatedAssumptions

_IN_THE_MODEL = {
    "interest_rate": "interest",
    "commutation_d": "dx",
    "commutation_n": "annual_nx",
    "commutation_n_monthly": "nx",
    "decrements_before_retirement": "preretirement_mortality",
}


class CostBasis(Facts):
    """Any sufficient set of the factors will do."""

    interest_rate: Rate
    """The valuation interest rate."""
    salary_scale: Rate = percent(0)
    """The assumed yearly increase in pay."""
    retirement_age: Age = 65
    """The age at which everyone still working is assumed to retire."""
    annuity_factors: dict[Age, Factor] = Field(default={})
    """The value of $1 a year for life, paid as the plan pays it, by the age at which it starts."""
    annual_annuity_factors: dict[Age, Factor] = Field(default={})
    """By age: the value of $1 a year for life, paid yearly in advance."""
    commutation_d: dict[Age, Factor] = Field(default={})
    """D by age."""
    commutation_n: dict[Age, Factor] = Field(default={})
    """N by age, for costs paid yearly."""
    commutation_n_monthly: dict[Age, Factor] = Field(default={})
    """N(12) by age, for an age that has no annuity factor."""
    px: dict[Age, Share] = Field(default={})
    """The chance of living for one more year, by age."""
    qx: dict[Age, Share] = Field(default={})
    """The chance of dying within a year, by age."""
    lx: dict[Age, Factor] = Field(default={})
    """The number living, by age."""
    mortality_table: TableName | None = None
    """A table from which to work any factor that is not given."""
    decrements_before_retirement: bool = False
    """Whether to discount to retirement with D, instead of with interest alone."""

    @cached_property
    def basis(self) -> Assumptions:
        named: dict[str, Any] = {_IN_THE_MODEL.get(name, name): value for name, value in self}
        known = Assumptions.model_fields.keys() & named.keys()
        return StatedAssumptions.model_construct(**{name: named[name] for name in known})

    def annuity_factor(self, age: int) -> Quantity:
        return life_annuity_factor(self.basis, age)

    def discount_factor(self, age: int, to_age: int) -> Quantity:
        if to_age == age:
            return number(1)
        return self.basis.deferral(age, to_age, for_death=self.decrements_before_retirement)
