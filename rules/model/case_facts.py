"""All that a case says: a plan, its sponsor, its people and its valuations."""

from collections.abc import Sequence
from datetime import date
from functools import cached_property

from pydantic import Field

from rules.actuarial.dates import add_days, add_years, month_end
from rules.core import Date, FactError, Facts, Quantity, Year, count
from rules.model.described import assume, give_places
from rules.model.employer import Employer
from rules.model.events.spinoff import SpinoffEvents
from rules.model.events.termination import TerminationEvents
from rules.model.events.transactions import TransactionEvents
from rules.model.events.withdrawal import WithdrawalEvents
from rules.model.people.life import check_life
from rules.model.people.person import Person
from rules.model.plan.terms import Plan
from rules.model.valuation.assumptions import Assumptions
from rules.model.valuation.plan_year import PlanYear
from rules.model.valuation.year import Valuation


class CaseFacts(SpinoffEvents, TransactionEvents, WithdrawalEvents, TerminationEvents):
    as_of: Date | None = Field(default=None, title="Date of the calculation")
    """The day as of which benefits are wanted, if it is not the valuation date."""
    plan: Plan = Field(default_factory=Plan)
    """The plan's terms."""
    employer: Employer = Field(default_factory=Employer)
    """The sponsor and its controlled group."""
    people: dict[str, Person] = Field(default={})
    """Each person by name, or a list of rows that have names."""
    assumptions: Assumptions = Field(default_factory=Assumptions)
    """The actuary's assumptions."""
    valuation: Valuation = Field(default_factory=Valuation)
    """The plan year that the case is about."""
    years: dict[Year, Valuation] = Field(default={}, title="Other plan years")
    """Other plan years, by the calendar year in which each begins."""

    @property
    def stated_date(self) -> date | None:
        """The day that the case is about, if it names one."""
        return self.as_of or self.valuation.date or self.termination.date

    @property
    def first_month(self) -> int:
        """The month in which a plan year begins."""
        month, valued = self.plan.year_start_month, self.valuation.date
        if month is None and valued and (valued.day == 1 or valued == month_end(valued)):
            month = (valued if valued.day == 1 else add_days(valued, 1)).month
        return month or 1

    def _year_start(self, day: date) -> date:
        start = date(day.year, self.first_month, 1)
        return start if start <= day else add_years(start, -1)

    def main_year(self, otherwise: int) -> int:
        """The calendar year in which the plan year of the case begins."""
        if day := self.valuation.date or self.stated_date:
            return self._year_start(day).year
        return max(self.years) if self.years and not self.states("valuation") else otherwise

    @cached_property
    def _blank_years(self) -> dict[int, Valuation]:
        return {}

    def valuation_of(self, year: int, main_year: int) -> Valuation:
        """A year of which the case says nothing has a valuation with nothing in it."""
        if year in self.years:
            return self.years[year]
        if year == main_year:
            return self.valuation
        if year not in self._blank_years:
            give_places(self._blank_years.setdefault(year, Valuation()), f"years.{year}")
        return self._blank_years[year]

    def plan_year(self, year: int, main_year: int) -> PlanYear:
        valuation, usual = self.valuation_of(year, main_year), self.valuation.date
        start = self._year_start(date(year, 12, 31))
        for earlier in sorted(each for each in {main_year, *self.years} if each < year):
            if (then := self.valuation_of(earlier, main_year)).states("year_ends"):
                short = then.year_ends or start
                start = add_years(add_days(short, 1), year - earlier - 1)
                usual = usual if main_year > earlier else None
        valued = valuation.date or (add_years(usual, year - main_year) if usual else start)
        end = valuation.year_ends or add_days(add_years(start, 1), -1)
        return PlanYear(start, end, valued)

    def date_in(self, year: int, main_year: int) -> date:
        if year == main_year and (stated := self.stated_date):
            return stated
        day = self.plan_year(year, main_year).valuation_date
        if year == main_year and not self.valuation_of(year, main_year).date:
            assume("as_of", f"The date of the calculation is {day.month}/1/{day.year}.", day)
        return day

    def check(self, law_year: int, outer: Sequence[Facts]) -> None:
        main_year = self.main_year(law_year)
        if main_year in self.years and self.valuation.states():
            raise FactError(f"years.{main_year}", "is the year that `valuation` already describes")
        for year in {main_year, *self.years}:
            dates, valuation = self.plan_year(year, main_year), self.valuation_of(year, main_year)
            if not dates.start <= dates.end < add_years(dates.start, 1):
                raise FactError(valuation.place_of("year_ends"), f"is not in the {year} plan year")
            if not dates.start <= dates.valuation_date <= dates.end:
                raise FactError(valuation.place_of("date"), f"is not in the {year} plan year")
        if self.people and self.spinoff.states("participants"):
            self.spinoff.check_names([*self.people, *(each.group for each in self.people.values())])
        day = self.date_in(main_year, main_year)
        for name, person in self.people.items():
            try:
                check_life(person, day, main_year)
                if person.states("total_lives", "including"):
                    vars(person)["lives"] = self._rest_of_total(person)
            except FactError as error:
                raise FactError(f"people.{name}.{error.field}", error.reason) from None

    def _rest_of_total(self, person: Person) -> Quantity:
        if (rest := person.total_lives) is None:
            raise FactError("including", "needs total_lives")
        if person.states("lives"):
            raise FactError("total_lives", "cannot be given with lives")
        for name in dict.fromkeys(person.including):
            if name not in self.people or self.people[name].states("total_lives"):
                raise FactError("including", f"names {name}, which is no entry with its own lives")
            rest -= self.people[name].lives
        if rest < 1:
            raise FactError("total_lives", "must be more than the entries that it includes")
        return count(int(rest))
