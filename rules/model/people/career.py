"""A person's dates, pay and hours."""

from collections.abc import Mapping, Sequence
from datetime import date
from itertools import pairwise
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.dates import add_months, month_end
from rules.core import Count, Date, FactError, Facts, Money, Number, Quantity, Year, count
from rules.core.spelling import plain_key
from rules.model.described import Described, need
from rules.model.people.age import at_turn_of_month

Status = Literal["active", "terminated", "retired"]


class MonthlyPay(Facts):
    since: Date
    """A day in the first month that is paid at this rate."""
    amount: Money
    """The pay for that month, and for each after it until the next rate."""


def check_months(rates: Sequence[MonthlyPay]) -> None:
    if any(later.since <= month_end(earlier.since) for earlier, later in pairwise(rates)):
        raise FactError("pay_by_month", "must be in order, with one rate for a month")


def pay_by_month(rates: Sequence[MonthlyPay], last_month: date) -> dict[date, Quantity]:
    """The pay of each month, by its first day."""
    changes = {rate.since.replace(day=1): rate.amount for rate in rates}
    month, amount, found = min(changes), rates[0].amount, {}
    while month <= last_month:
        found[month] = amount = changes.get(month, amount)
        month = add_months(month, 1)
    return found


_WAYS_OF_PAY = ("pay", "latest_pay", "pay_by_employer", "pay_by_month")


class Career(Described):
    name: str = ""
    """What to call the person, or the group of people who are alike."""
    lives: Count = count(1)
    """How many identical people the entry stands for. A total counts it so many times."""
    total_lives: Count | None = None
    """In place of `lives`: a head count that also takes in the entries named in `including`."""
    including: list[str] = Field(default=[], title="Entries included in the total")
    """Other entries whose lives are part of `total_lives`. This one stands for the rest."""
    group: str | None = None
    """A class of employees, such as hourly, for which the plan may have terms of its own."""
    status: Status | None = None
    """Needed only if the dates do not show it."""
    born: Date | None = Field(default=None, title="Date of birth")
    """The date of birth."""
    age: Number | None = None
    """Instead of the date of birth: the age on the case's date."""
    hired: Date | None = Field(default=None, title="Date of hire")
    """The first day of employment."""
    service: Number | None = Field(default=None, title="Years of service")
    """Instead of the date of hire: years of service on the case's date, or on leaving."""
    entered: Date | None = Field(default=None, title="Date of participation")
    """The date of entry into the plan, if the plan's terms do not settle it."""
    participation: Number | None = Field(default=None, title="Years of participation")
    """Instead of that: years of participation on the case's date, or on leaving."""
    left: Date | None = Field(default=None, title="Date of termination")
    """The last day of employment."""
    starts: Date | None = Field(default=None, title="Annuity starting date")
    """The day on which the pension begins."""
    start_age: Number | None = Field(default=None, title="Age when payments begin")
    """Instead of that: the age at which it begins."""
    died: Date | None = Field(default=None, title="Date of death")
    """The date of death."""
    pay: dict[Year, Money] = Field(default={}, title="Compensation")
    """Pay by plan year, before any limit. One amount is level pay; a list, the latest years'."""
    latest_pay: list[Money] = Field(default=[], title="Compensation in the latest years")
    """Instead: pay for consecutive years, ending with the last one worked by the case's date."""
    pay_by_employer: dict[str, dict[Year, Money]] = Field(default={}, title="Compensation")
    """Instead, in a plan of several employers: each one's pay, which has a limit of its own."""
    pay_by_month: list[MonthlyPay] = Field(default=[], title="Monthly compensation")
    """Instead: each monthly rate of pay, in order."""
    level_pay: Money | None = Field(default=None, title="Compensation in each year")
    """Pay for every year up to the case's date that is not listed."""
    hours: dict[Year, Number] = Field(default={}, title="Hours of service")
    """Hours of service by plan year, if the plan counts them."""
    spouse_born: Date | None = Field(default=None, title="Spouse's date of birth")
    """The date of birth of the spouse or other beneficiary."""
    spouse_age: Number | None = Field(default=None, title="Spouse's age")
    """Instead of that: their age on the case's date."""

    @model_validator(mode="before")
    @classmethod
    def _pay_in_short(cls, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return data

        def field(key: Any, value: Any) -> Any:
            if plain_key(key) != "pay" or isinstance(value, Mapping):
                return key
            return "latest_pay" if isinstance(value, list) else "level_pay"

        return {field(key, value): value for key, value in data.items()}

    @model_validator(mode="after")
    def _one_way_of_pay(self) -> Self:
        if len(stated := [name for name in _WAYS_OF_PAY if vars(self)[name]]) > 1:
            raise FactError(stated[1], f"give either this or {stated[0]}, not both")
        if not all(vars(self)["pay_by_employer"].values()):
            raise FactError("pay_by_employer", "needs a year of pay from each employer")
        check_months(vars(self)["pay_by_month"])
        return self

    @property
    def has_pay(self) -> bool:
        return self.states("level_pay", *_WAYS_OF_PAY)

    def birth_date(self, stated_day: date) -> date:
        """The date of birth, or the one that a stated age implies."""
        if self.states("age") and not self.states("born"):
            return add_months(at_turn_of_month(stated_day), -int(12 * need(self.age)))
        return need(self.born)

    def first_day(self, stated_day: date) -> date:
        """The date of hire, or the one that stated years of service imply."""
        if self.states("service") and not self.states("hired"):
            end = min(self.last_day(stated_day) or stated_day, stated_day)
            return add_months(at_turn_of_month(end), -int(12 * need(self.service)))
        return need(self.hired)

    def start_date(self, stated_day: date) -> date | None:
        """The day on which the pension begins, if the case says."""
        if self.starts or self.start_age is None:
            return self.starts
        return add_months(self.birth_date(stated_day), int(12 * self.start_age))

    def last_day(self, stated_day: date) -> date | None:
        """The last day of work, past or to come. None for someone who works on."""
        if self.left:
            return self.left
        days = [self.died]
        if self.states("starts", "born", "age"):
            days.append(self.start_date(stated_day))
        if self.status in ("terminated", "retired"):
            days.append(stated_day)
        return min(filter(None, days), default=None)

    def works_until(self, day: date, stated_day: date) -> date:
        return min(day, self.last_day(stated_day) or day)

    def status_on(self, day: date, stated_day: date) -> Status:
        if self.status and day == stated_day:
            return self.status
        starts = self.start_date(stated_day) if self.states("starts", "born", "age") else None
        last_day = self.last_day(stated_day)
        if starts <= day if starts else self.status == "retired":
            return "retired"
        return "terminated" if last_day and last_day <= day else "active"
