"""A person's dates, pay and hours."""

from collections.abc import Mapping
from datetime import date
from typing import Any, Literal

from pydantic import Field, model_validator

from rules.actuarial.dates import add_months
from rules.core import Count, Date, Money, Number, Year, count
from rules.core.spelling import plain_key
from rules.model.described import Described, need
from rules.model.people.age import at_turn_of_month

Status = Literal["active", "terminated", "retired"]


class Career(Described):
    name: str = ""
    """What to call the person, or the group of people who are alike."""
    lives: Count = count(1)
    """How many identical people the entry stands for. A total counts it so many times."""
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
    """Pay by calendar year, before any limit. One amount is read as level pay."""
    level_pay: Money | None = Field(default=None, title="Compensation in each year")
    """Pay for every year up to the case's date that is not listed."""
    hours: dict[Year, Number] = Field(default={}, title="Hours of service")
    """Hours of service by calendar year, if the plan counts them."""
    spouse_born: Date | None = Field(default=None, title="Spouse's date of birth")
    """The date of birth of the spouse or other beneficiary."""
    spouse_age: Number | None = Field(default=None, title="Spouse's age")
    """Instead of that: their age on the case's date."""

    @model_validator(mode="before")
    @classmethod
    def _one_amount_is_level_pay(cls, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return data
        level = [k for k, v in data.items() if plain_key(k) == "pay" and not isinstance(v, Mapping)]
        return {"level_pay" if key in level else key: value for key, value in data.items()}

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
        starts, last_day = self.start_date(stated_day), self.last_day(stated_day)
        if starts <= day if starts else self.status == "retired":
            return "retired"
        return "terminated" if last_day and last_day <= day else "active"
