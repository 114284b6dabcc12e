"""Breaks in a person's employment, and their contributions and accounts."""

from typing import Self

from pydantic import Field, model_validator

from rules.core import Date, FactError, Money, Number, SignedMoney, Year, dollars
from rules.model.described import Described
from rules.model.people.timesheet import Timesheet


class Rehire(Described):
    left: Date = Field(title="Date of termination")
    """The date of a quit, discharge or retirement."""
    rehired: Date = Field(title="Date of rehire")
    """The first day of work after it."""
    absent_from: Date | None = None
    """The first day of a layoff or leave that lasted until the termination."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.rehired <= self.left:
            raise FactError("rehired", "must be after the date of termination")
        if self.absent_from and self.absent_from > self.left:
            raise FactError("absent_from", "is after the date of termination")
        return self


class Earnings(Described):
    rehires: list[Rehire] = Field(default=[], title="Breaks in employment")
    """Each time that the person left and came back, in order."""
    hours_per_week: Number | None = None
    """Instead of hours by year: the hours of every week of employment."""
    hours_per_month: Number | None = None
    """Instead: the hours of every month of employment."""
    hours_in_first_12_months: Number | None = None
    """For eligibility: hours of service in the 12 months from hire."""
    timesheet: Timesheet | None = None
    """The work and paid absences of one year, to find its hours of service."""
    parental_leave_hours: dict[Year, Number] = Field(default={})
    """Hours missed for a birth or adoption, by the year in which the absence began."""
    prior_benefit: Money | None = Field(default=None, title="Benefit for earlier years")
    """An annual benefit that is added, as for the years before those with pay listed."""
    account_balance: Money | None = Field(default=None, title="Cash balance account")
    """The account in a cash balance plan."""
    account_date: Date | None = Field(default=None, title="Date of the account balance")
    """The first or last day of the plan year on which it stood, if not the case's date."""
    total_pay_credits: Money | None = None
    """The pay credits behind that balance, below which a payment cannot fall."""
    interest_credits: dict[Year, SignedMoney] = Field(default={})
    """Instead of the plan's rate: a year's interest credit in dollars."""
    deferral_balance: Money = Field(default=dollars(0), title="401(k) deferrals in the account")
    """In a floor-offset plan: the part of the defined contribution account that is not offset."""
    contributions: dict[Year, Money] = Field(default={}, title="Employee contributions")
    """Mandatory contributions by plan year, if the plan's rate does not settle them."""
    contribution_balance: Money | None = Field(default=None, title="Contributions with interest")
    """Their balance at the start of the first year listed or, with none, on the case's date."""

    @property
    def has_regular_hours(self) -> bool:
        return self.states("hours_per_week", "hours_per_month")

    @property
    def counts_hours(self) -> bool:
        return self.states("hours", "hours_per_week", "hours_per_month")
