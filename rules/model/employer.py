"""The plan's sponsor, with the rest of its controlled group."""

from typing import Self

from pydantic import Field, model_validator

from rules.core import Count, FactError
from rules.model.described import assumed
from rules.model.ownership.owners import Owners, Relative
from rules.model.plan.top_heavy import OtherPlan, PlanValue


class Employer(Owners):
    name: str | None = None
    """The sponsor's name under `ownership`. Left out, it is the first business there."""
    employees: Count | None = None
    """How many employees the controlled group has, if the case does not list them all."""
    relatives: list[Relative] = assumed([], "No employee is related to an owner.")
    """The family ties of the owners."""
    other_plans: list[OtherPlan] = Field(default=[])
    """Its other plans, for the top-heavy test."""
    other_plan_values: list[PlanValue] = Field(default=[], title="Values in other plans")
    """Each person's present value or account in those plans."""

    @model_validator(mode="after")
    def _values_name_their_plans(self) -> Self:
        for index, value in enumerate(self.other_plan_values):
            if value.plan not in [plan.name for plan in self.other_plans]:
                raise FactError(f"other_plan_values.{index}.plan", "is not one of the other plans")
        return self

    @property
    def sponsor(self) -> str:
        return self.name or next(iter(self.ownership), "the employer")
