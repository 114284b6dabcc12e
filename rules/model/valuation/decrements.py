"""The assumed chances of retiring, leaving and dying, as rates or as a service table."""

from itertools import pairwise
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import Age, FactError, Factor, Number, Quantity, Share, number
from rules.model.described import Described, assumed

_RATES = ("retirement_rates", "termination_rates", "death_rates")


def check_probabilities(name: str, rates: dict[int, Quantity]) -> None:
    for key, rate in rates.items():
        if rate > 1:
            raise FactError(f"{name}.{key}", "cannot be more than 100%")


class ServiceRow(Described):
    """One age of a service table. Any other fall in the lives is an exit that pays nothing."""

    age: Age
    """The age."""
    lives: Factor
    """How many are active at that age, before its exits."""
    retirements: Number = number(0)
    """How many of them retire."""
    terminations: Number = number(0)
    """How many leave."""
    deaths: Number = number(0)
    """How many die."""

    @property
    def staying(self) -> Quantity:
        exits = (self.retirements, self.terminations, self.deaths)
        return number(self.lives.value - sum(each.value for each in exits))


class Decrements(Described):
    retirement_rates: dict[Age, Share] = Field(default={})
    """The chance of retiring at each age before the last."""
    termination_rates: dict[Age, Share] = assumed({}, "No one leaves before retirement.")
    """The chance of leaving, with a deferred benefit if vested, at each age."""
    death_rates: dict[Age, Share] = Field(default={})
    """The chance of dying at each age before payments start. It is zero at any other."""
    active_lives: dict[Age, Number] = Field(default={})
    """Instead of retirement rates: the lives still working at each age, where retirement at the
    end of a year is the only decrement."""
    service_table: list[ServiceRow] = Field(default=[])
    """Instead of all those: the lives in service, and the exits of each kind, by age."""
    decrement_timing: Literal["start_of_year", "end_of_year"] = assumed(
        "start_of_year", "Exits occur at the start of the year of age.", others=("end_of_year",)
    )
    """Whether the exits listed for an age occur on reaching it, or a year later."""
    deferred_start_age: Age | None = None
    """The age at which a former employee's pension is assumed to start."""

    @model_validator(mode="after")
    def _one_table(self) -> Self:
        for name in _RATES:
            check_probabilities(name, getattr(self, name))
        lives = self.active_lives
        if lives and self.retirement_rates:
            raise FactError("active_lives", "cannot be given with retirement rates")
        if any(lives[age] > lives[age - 1] for age in lives if age - 1 in lives):
            raise FactError("active_lives", "cannot rise with age")
        rows = self.service_table
        if rows and (lives or any(getattr(self, name) for name in _RATES)):
            raise FactError("service_table", "cannot be given with rates or active lives")
        for index, row in enumerate(rows):
            if row.staying < 0:
                raise FactError(f"service_table.{index}.lives", "are fewer than the exits")
        for index, (row, later) in enumerate(pairwise(rows), start=1):
            if later.age <= row.age:
                raise FactError(f"service_table.{index}.age", "must be above the age before")
            if later.lives > row.staying:
                reason = f"cannot be more than the {row.staying} who stay from age {row.age}"
                raise FactError(f"service_table.{index}.lives", reason)
        return self

    def check_own_mortality(self) -> None:
        """Refuse deaths that are listed here when a life table already allows for them."""
        if self.death_rates or any(row.deaths for row in self.service_table):
            name = "death_rates" if self.death_rates else "service_table"
            raise FactError(name, "cannot be added to the table's own mortality")

    @property
    def has_early_exits(self) -> bool:
        lists = (self.retirement_rates, self.termination_rates, self.active_lives)
        return bool(self.service_table) or any(lists)
