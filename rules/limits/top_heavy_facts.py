"""The plans, people, benefits and distributions of a top-heavy test."""

from collections.abc import Sequence
from typing import Self

from pydantic import Field, model_validator

from rules.core import Date, FactError, Money, dollars
from rules.limits.key_employees import OfficerFacts, PossibleKey
from rules.model.people.rows import check_names
from rules.model.plan.top_heavy import OtherPlan, PastDistribution, PlanValue


class BenefitHolder(PossibleKey):
    formerly_key: bool = False
    """Was a key employee in some earlier year."""
    last_day_worked: Date | None = None
    """Leave it out for someone still employed."""
    value: Money = dollars(0)
    """The present value or account balance, if it is not listed under benefits."""


class TopHeavyRatioFacts(OfficerFacts):
    plan_year_start: Date | None = None
    """The first day of the plan year being tested. It is 1/1 of the law year if left out."""
    first_plan_year: bool = False
    """The year being tested is the plan's first."""
    people: list[BenefitHolder] = Field(min_length=1)
    """Each participant, or group of like participants."""
    plans: list[OtherPlan] = Field(default=[])
    """The employer's plans, if there are several."""
    benefits: list[PlanValue] = Field(default=[])
    """Values by person, plan and valuation date."""
    distributions: list[PastDistribution] = Field(default=[])
    """Amounts paid out in the last five years."""

    @model_validator(mode="after")
    def _names_agree(self) -> Self:
        people, plans = [p.name for p in self.people], [p.name for p in self.plans]
        check_names("people", people)
        check_names("plans", plans)
        known = set(people)
        entries: dict[str, Sequence[PlanValue | PastDistribution]] = {
            "benefits": self.benefits,
            "distributions": self.distributions,
        }
        for field, listed in entries.items():
            for index, entry in enumerate(listed):
                if entry.person not in known:
                    raise FactError(f"{field}.{index}.person", "is not one of the people")
                if entry.plan not in (plans or [""]):
                    raise FactError(f"{field}.{index}.plan", "is not one of the plans")
        if plans and any(person.value for person in self.people):
            raise FactError("benefits", "must hold every value when plans are listed")
        return self

    def all_benefits(self) -> list[PlanValue]:
        own = [PlanValue(person=p.name, value=p.value) for p in self.people if p.value]
        return [*self.benefits, *own]
