"""One participant's service, pay and pension, now and at each age of leaving."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from functools import cached_property
from math import ceil
from typing import NamedTuple

from rules.actuarial.interest import accumulate, discount
from rules.core import Quantity, Unit, Working, average, least, number, product
from rules.errors import MissingFactError
from rules.model.people.career import Status
from rules.model.plan.early_retirement import EarlyRetirement
from rules.model.plan.formula import BenefitFormula, formula_benefit
from rules.model.plan.vesting_schedules import Schedule, percent_after
from rules.model.valuation.assumptions import Assumptions
from rules.model.valuation.plan_year import PlanYear
from rules.valuation.exits import Cause, departures

PAY_LIMIT = "comp_limit_401a17"


class Exit(NamedTuple):
    """`probability` is None for a certainty, and `vested` is None for full vesting."""

    cause: Cause
    age: int
    start_age: int
    probability: Quantity | None = None
    vested: Quantity | None = None

    @property
    def chance(self) -> Fraction:
        return Fraction(1) if self.probability is None else self.probability.value


@dataclass(eq=False)
class Projection(ABC):
    """A rule's own facts and a case each say where the abstract members come from."""

    w: Working
    assumptions: Assumptions
    year: PlanYear
    age: int
    status: Status

    @property
    @abstractmethod
    def normal_age(self) -> int: ...

    @property
    @abstractmethod
    def early_terms(self) -> EarlyRetirement: ...

    @property
    @abstractmethod
    def formula(self) -> BenefitFormula: ...

    @property
    @abstractmethod
    def years_averaged(self) -> int: ...

    @property
    @abstractmethod
    def service(self) -> Quantity:
        """The years of service on the first day of the plan year."""

    @property
    @abstractmethod
    def known_pay(self) -> dict[int, Quantity]:
        """Pay by year, before any limit."""

    @property
    @abstractmethod
    def vesting(self) -> Schedule:
        """Empty if everyone is fully vested."""

    @abstractmethod
    def early_factor(self, w: Working, start_age: int, exit_age: int) -> Quantity | None:
        """The part of the accrued benefit that is paid from an age, or None if it is all paid."""

    @property
    def stated_pay_limits(self) -> dict[int, Quantity]:
        return {}

    @property
    def born(self) -> date | None:
        return None

    def service_at(self, age: int) -> Quantity:
        years = self.service.value + self.year.elapsed.value + age - self.age
        return number(max(years, Fraction(0)))

    def employment_at(self, age: int) -> Quantity:
        """The service that counts toward early retirement."""
        return self.service_at(age)

    def vesting_service_at(self, age: int) -> Quantity:
        return self.service_at(age)

    def pay_in(self, year: int) -> Quantity:
        """A year whose pay is not known takes the nearest that is, moved by the salary scale."""
        known = self.known_pay
        return known[year] if year in known else self.moved_pay(known, year)

    def moved_pay(self, known: Mapping[int, Quantity], year: int) -> Quantity:
        scale = self.assumptions.salary_scale
        nearest = max((each for each in known if each < year), default=min(known))
        move = accumulate if year > nearest else discount
        return move(known[nearest], scale, abs(year - nearest) if scale else 0)

    def pay_limit(self, year: int) -> Quantity:
        """A limit that is not yet set is taken at this year's."""
        year = min(year, self.year.start.year)
        return self.stated_pay_limits.get(year) or self.w.figures.value(PAY_LIMIT, year)

    def is_over_pay_limit(self, year: int) -> bool:
        pay = self.pay_in(year)
        may_be = self.stated_pay_limits or pay > self.w.law.lowest_pay_limit
        return bool(may_be) and pay > self.pay_limit(year)

    def counted_pay(self, year: int) -> Quantity:
        pay = self.pay_in(year)
        return least(pay, self.pay_limit(year)) if self.is_over_pay_limit(year) else pay

    def final_years(self, age: int) -> range:
        """The years whose pay is averaged for someone who leaves at an age."""
        ends = self.year.start.year + age - self.age + int(self.year.elapsed)
        return range(
            ends - max(min(self.years_averaged, ceil(self.service_at(age).value)), 1), ends
        )

    def final_pay(self, age: int) -> Quantity:
        amounts = [self.counted_pay(year) for year in self.final_years(age)]
        return amounts[0] if len(set(amounts)) == 1 else average(amounts)

    def pension(
        self, service: Quantity, pay: Quantity, *, after: Quantity | None = None
    ) -> Quantity:
        """The yearly pension for so many years of service, leaving out the first `after`."""
        return formula_benefit(None, self.formula, service, pay, after=after).in_unit(Unit.MONEY)

    @cached_property
    def retirement_age(self) -> int:
        """The age by which everyone still working is assumed to retire."""
        return self.assumptions.retirement_age or self.normal_age

    @property
    def deferred_age(self) -> int:
        return self.assumptions.deferred_start_age or self.normal_age

    @cached_property
    def earliest_age(self) -> int:
        """The first age at which the participant can retire: 0 if the plan sets none."""
        terms = self.early_terms
        earliest = terms.from_age or 0
        if terms.service and self.status == "active":
            to_serve = terms.service.value - self.employment_at(self.age).value
            earliest = max(earliest, self.age + ceil(to_serve))
        elif terms.service and self.employment_at(self.age) < terms.service:
            earliest = self.normal_age
        return min(earliest, self.normal_age)

    def vested_at(self, age: int) -> Quantity | None:
        if not self.vesting or age >= self.normal_age:
            return None
        share = percent_after(self.vesting, self.vesting_service_at(age))
        return None if share == 1 else share

    def exits(self, from_age: int | None = None, *, all_by: int | None = None) -> list[Exit]:
        """Each way of leaving. `all_by` brings forward the age at which every pension starts."""
        now = self.age if from_age is None else from_age
        if self.status == "retired":
            return [Exit("retirement", now, now)]
        if self.status == "terminated":
            start = max(all_by or self.deferred_age, now)
            return [Exit("retirement", start, start)]
        table, found = self.assumptions, []
        earliest = self.earliest_age if table.has_early_exits else 0
        for cause, age, chance in departures(
            table, now, all_by or self.retirement_age, earliest=earliest
        ):
            if cause == "termination":
                start = max(all_by or self.deferred_age, age)
                found.append(Exit(cause, age, start, chance, self.vested_at(age)))
            else:
                found.append(Exit(cause, age, age, chance))
        return found

    @cached_property
    def uses_table_before_start(self) -> bool:
        """Whether the basis itself, and not a list of death rates, discounts for early deaths."""
        basis = self.assumptions
        if basis.preretirement_mortality is not None:
            return basis.preretirement_mortality
        if basis.states("death_rates", "service_table"):
            return False
        columns = (basis.dx, basis.discount_factors, basis.px, basis.qx, basis.lx)
        return any(self.age in column for column in columns)

    @property
    def has_early_deaths(self) -> bool:
        return self.uses_table_before_start or bool(self.assumptions.death_rates)

    def listed_survival(self, age: int, later_age: int) -> Quantity | None:
        """The chance of living through the listed death rates, if any falls in those years."""
        rates = sorted(self.assumptions.death_rates.items())
        alive = [1 - number(rate.value) for x, rate in rates if age <= x < later_age]
        return product(alive) if alive else None

    def annuity_factor(self, w: Working, start_age: int) -> Quantity:
        """The value, at one rate of interest, of $1 a year of pension when it starts."""
        return life_annuity_factor(self.assumptions, start_age)

    def discount_factor(self, age: int, later_age: int) -> Quantity:
        """The value at one age of $1 due at a later one, if the participant is then alive."""
        if later_age == age:
            return number(1)
        value = self.assumptions.deferral(age, later_age, for_death=self.uses_table_before_start)
        alive = self.listed_survival(age, later_age)
        return value if alive is None else alive * value


def life_annuity_factor(basis: Assumptions, age: int) -> Quantity:
    per_year = basis.payments_per_year
    if not (basis.known("a12" if per_year == 12 else "a", age) or basis.mortality_table):
        reason = f"needs a factor for age {age}, commutation functions or a life table"
        raise MissingFactError(basis.place_of("annuity_factors"), reason)
    return basis.annuity_factors.get(age) or basis.annuity_of_one(age, per_year=per_year)
