"""The plans, values and distributions that a top-heavy test takes in."""

from typing import Literal, Self

from pydantic import model_validator

from rules.core import Date, FactError, Money, Whole, dollars
from rules.model.described import Described


class OtherPlan(Described):
    name: str
    """The name by which benefits and distributions refer to the plan."""
    year_end_month: Whole | None = None
    """The month, 1 to 12, in which its plan year ends, if not that of the plan being tested."""
    supports_key_plan: bool = False
    """A plan with a key employee relies on this one to pass IRC 401(a)(4) or 410."""
    permissively_aggregated: bool = False
    """The employer chooses to add this plan, and the group still passes those tests."""

    @model_validator(mode="after")
    def _real_month(self) -> Self:
        if self.year_end_month is not None and not 1 <= self.year_end_month <= 12:
            raise FactError("year_end_month", "must be from 1 to 12")
        return self


class PlanValue(Described):
    person: str
    """The person's name."""
    plan: str = ""
    """The plan's name, if there are several."""
    value: Money
    """The present value of the accrued benefit, or the account balance."""
    valuation_date: Date | None = None
    """Needed only to choose among several valuations, or to place a distribution."""
    unrelated_rollover: Money = dollars(0)
    """The part of the value that the employee rolled over from an unrelated employer's plan."""

    @model_validator(mode="after")
    def _rollover_within_value(self) -> Self:
        if self.unrelated_rollover > self.value:
            raise FactError("unrelated_rollover", "is more than the value that includes it")
        return self


class PastDistribution(Described):
    person: str
    """The person's name."""
    plan: str = ""
    """The plan's name, if there are several."""
    paid_on: Date
    """The date of payment."""
    amount: Money
    """The amount paid, less any part rolled over to another plan of the same employer."""
    reason: Literal["severance", "death", "disability", "in_service"] = "severance"
    """Why it was paid. Any reason but the first three counts as in service."""
