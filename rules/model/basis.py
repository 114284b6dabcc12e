"""Actuarial equivalence at one rate of interest, from a life table or from printed factors."""

from functools import cached_property
from typing import Self, TypeVar

from pydantic import Field, model_validator

from rules.actuarial.commutation import Commutation, commutation
from rules.actuarial.interest import discount, growth
from rules.actuarial.mortality import TableName, life_table
from rules.actuarial.segments import SegmentRates
from rules.core import (
    Age,
    FactError,
    Factor,
    Facts,
    Quantity,
    Rate,
    Share,
    Working,
    number,
    product,
)
from rules.errors import MissingFactError
from rules.model.described import Described, give_places
from rules.model.factors import Kind, Known, derive

B = TypeVar("B", bound="BasisFacts")


class BasisFacts(Described):
    interest: Rate | None = None
    """The rate of interest."""
    preretirement_interest: Rate | None = None
    """The rate before payments begin, if it differs."""
    mortality_table: TableName | None = None
    """The life table."""
    preretirement_mortality: bool | None = None
    """Whether to discount for death before payments begin. If left out, only D values do so."""
    annuity_factors: dict[Age, Factor] = Field(default={})
    """By age: the value of $1 a year for life, paid monthly."""
    monthly_annuity_factors: dict[Age, Factor] = Field(default={})
    """Instead, by age: the value of $1 a month for life (a purchase rate)."""
    dx: dict[Age, Factor] = Field(default={})
    """The commutation function D, by age."""
    nx: dict[Age, Factor] = Field(default={})
    """The commutation function N(12), by age, for $1 a year paid monthly."""
    discount_factors: dict[Age, Factor] = Field(default={})
    """Instead of D, by age: the value of $1 that is due at one common later age."""
    annual_annuity_factors: dict[Age, Factor] = Field(default={})
    """By age: the value of $1 a year for life, paid yearly in advance."""
    annual_nx: dict[Age, Factor] = Field(default={})
    """The commutation function N, by age, for $1 paid yearly."""
    px: dict[Age, Share] = Field(default={})
    """The chance of living for one more year, by age."""
    qx: dict[Age, Share] = Field(default={})
    """The chance of dying within a year, by age."""
    lx: dict[Age, Factor] = Field(default={})
    """The number living, by age."""

    @model_validator(mode="after")
    def _one_scale(self) -> Self:
        if self.monthly_annuity_factors and (self.annuity_factors or self.nx):
            raise FactError("monthly_annuity_factors", "cannot be mixed with factors for $1 a year")
        return self

    def recast(self, kind: type[B]) -> B:
        """These facts as another kind of basis, still at their place in a case."""
        blank = kind()
        if path := self.place_of("interest").rpartition(".")[0]:
            give_places(blank, path)
        return blank.changed_by(self, only=BasisFacts)


class Basis(BasisFacts):
    """Assumptions, or any sufficient set of the factors that they give, which come first."""

    @property
    def is_monthly(self) -> bool:
        """Whether the factors price $1 a month."""
        return bool(self.monthly_annuity_factors)

    def priced(self, monthly: Quantity) -> Quantity:
        """A monthly benefit in the period that the factors price."""
        return monthly if self.is_monthly else monthly * 12

    def _printed(self) -> Known:
        columns: dict[Kind, dict[int, Quantity]] = {
            "D": self.dx,
            "N": self.annual_nx,
            "N12": self.nx,
            "a": self.annual_annuity_factors,
            "a12": self.annuity_factors
            | {x: f / 12 for x, f in self.monthly_annuity_factors.items()},
            "p": {x: 1 - number(q.value) for x, q in self.qx.items()} | self.px,
            "l": self.lx,
        }
        return {(kind, x): value for kind, column in columns.items() for x, value in column.items()}

    @cached_property
    def _derived(self) -> Known:
        return {}

    def known(self, kind: Kind, age: int) -> Quantity | None:
        """A factor that is printed, or that follows from those that are."""
        printed = self._printed()
        if (kind, age) in printed or not printed:
            return printed.get((kind, age))
        interest = self.interest
        if not self._derived:
            self._derived.update(derive(printed, interest))
        return self._derived.get((kind, age))

    def lacks(self, wanted: str, fact: str) -> MissingFactError:
        """In a case the error names the fact to add, and otherwise the basis."""
        reason = f"needs {wanted}, or a life table and a rate of interest"
        return MissingFactError(self.place_of(fact, "basis"), reason)

    def table_at(self, rate: Quantity | None, wanted: str, fact: str = "") -> Commutation:
        if self.mortality_table is None or rate is None:
            lacking = "interest" if self.mortality_table else fact or "mortality_table"
            raise self.lacks(wanted, lacking)
        return commutation(self.mortality_table, rate)

    def annuity(self, age: int) -> Quantity:
        """The factor for a life annuity from this age, for the period that the factors price."""
        if age in self.monthly_annuity_factors:
            return self.monthly_annuity_factors[age]
        return self.annuity_of_one(age) * 12 if self.is_monthly else self.annuity_of_one(age)

    def annuity_of_one(self, age: int, *, per_year: int = 12) -> Quantity:
        """The value of $1 a year for life from this age, paid in advance monthly or yearly."""
        if factor := self.known("a12" if per_year == 12 else "a", age):
            return factor
        table = self.table_at(self.interest, f"an annuity factor at age {age}", "annuity_factors")
        return table.life_annuity(age, per_year=per_year)

    def discounts_for_death(self, age: int | None = None) -> bool:
        if self.preretirement_mortality is None:
            has_chance = age in self.px or age in self.qx or age in self.lx
            return bool(self.dx or self.discount_factors or has_chance)
        return self.preretirement_mortality

    def _ratio(self, kind: Kind, yearly: Kind, age: int, later_age: int) -> Quantity | None:
        now, later = self.known(kind, age), self.known(kind, later_age)
        if now and later:
            return later / now
        years = [self.known(yearly, x) for x in range(age, later_age)]
        return product(filter(None, years)) if years and all(years) else None

    def lists_deaths(self, age: int, later_age: int) -> bool:
        """Whether p, q or l is printed for every year between two ages."""
        return self._ratio("l", "p", age, later_age) is not None

    def last_age(self, age: int) -> int | None:
        """The age that no one outlives, if p or q is printed all the way to it from this one."""
        while (alive := self.known("p", age)) is not None:
            if not alive:
                return age
            age += 1
        return None

    def survival(self, age: int, later_age: int) -> Quantity:
        """The chance of living from one age to a later one."""
        if later_age == age:
            return number(1)
        if chance := self._ratio("l", "p", age, later_age):
            return chance
        if self.interest is not None and (value := self._ratio("D", "E", age, later_age)):
            return value * growth(self.interest, later_age - age)
        if self.mortality_table is None:
            raise self.lacks(f"death rates from age {age} to {later_age}", "qx")
        return life_table(self.mortality_table).survival(age, later_age - age)

    def deferral(self, age: int, later_age: int, *, for_death: bool) -> Quantity:
        """The value at one age of $1 due at a later one."""
        rate = self.interest if self.preretirement_interest is None else self.preretirement_interest
        if not for_death:
            if rate is None:
                reason = "needs a rate of interest for the years of deferral"
                raise MissingFactError(self.place_of("interest", "basis"), reason)
            return discount(number(1), rate, later_age - age)
        if {age, later_age} <= self.dx.keys():
            return self.dx[later_age] / self.dx[age]
        if {age, later_age} <= self.discount_factors.keys():
            return self.discount_factors[age] / self.discount_factors[later_age]
        if rate is not None and (chance := self._ratio("l", "p", age, later_age)):
            return discount(chance, rate, later_age - age)
        if value := self._ratio("D", "E", age, later_age):
            return value
        table = self.table_at(rate, f"D at ages {age} and {later_age}", "dx")
        return table.d(later_age) / table.d(age)

    def later_payments(self, age: int, later_age: int) -> Quantity:
        """The part of a life annuity's factor that is for payments from a later age."""
        if later_age in self.nx and age in self.dx:
            return self.nx[later_age] / self.dx[age]
        in_payment = self.model_copy(update={"preretirement_interest": None})
        return in_payment.deferral(age, later_age, for_death=True) * self.annuity(later_age)


class CommutationValues(Facts):
    """Commutation functions at one segment's rate."""

    dx: dict[Age, Factor] = Field(default={})
    """D, by age."""
    nx: dict[Age, Factor] = Field(default={})
    """N(12), by age."""


class SegmentBasis(Basis):
    """A basis that may also give commutation functions at each of three segment rates."""

    first_segment: CommutationValues | None = None
    """Commutation functions at the first rate, instead of a life table."""
    second_segment: CommutationValues | None = None
    """The same at the second rate."""
    third_segment: CommutationValues | None = None
    """The same at the third rate."""


class ValueBasis(SegmentBasis):
    """A basis that may also use segment rates, or give a deferred annuity's factor outright."""

    segment_rates: SegmentRates | None = None
    """Three rates, instead of one."""
    deferred_factor: Factor | None = None
    """The value today of $1 a year that begins at the later age."""
    deferred_factor_without_mortality: Factor | None = None
    """The same, with no discount for death before payments begin."""

    def printed_deferred(self, *, interest_only: bool) -> Quantity | None:
        if interest_only or self.preretirement_mortality is False:
            if self.deferred_factor_without_mortality is not None:
                return self.deferred_factor_without_mortality
            return self.deferred_factor if self.preretirement_mortality is False else None
        return self.deferred_factor or self.deferred_factor_without_mortality


def annuity_step(w: Working, name: str, basis: Basis, age: int) -> Quantity:
    return w.step(name, basis.annuity(age), label=f"Annuity factor at {age}")


def discount_step(
    w: Working, basis: Basis, age: int, later_age: int, *, for_death: bool
) -> Quantity:
    w.note("for_death", for_death)
    factor = basis.deferral(age, later_age, for_death=for_death)
    return w.step("discount_factor", factor, label=f"Discount from {later_age} to {age}")


def change_of_age(w: Working, basis: Basis, old_age: int, new_age: int) -> Quantity:
    """The life annuity from a new age that is worth as much as $1 from the old age."""
    w.note("old_age", old_age)
    w.note("new_age", new_age)
    label = f"Equivalent at {new_age} of $1 from {old_age}"
    if {old_age, new_age} <= basis.nx.keys() and basis.preretirement_mortality is not False:
        ratio = basis.nx[old_age] / basis.nx[new_age]
    else:
        old = annuity_step(w, "old_annuity_factor", basis, old_age)
        new = annuity_step(w, "new_annuity_factor", basis, new_age)
        younger, older = sorted((old_age, new_age))
        deferral = discount_step(
            w, basis, younger, older, for_death=basis.discounts_for_death(younger)
        )
        ratio = old * deferral / new if new_age < old_age else old / (deferral * new)
    return w.step("age_factor", ratio, "IRC 411(c)(3)", label=label)
