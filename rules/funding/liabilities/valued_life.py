"""What IRC 430 needs to know of one participant, beyond what every valuation does."""

from abc import abstractmethod
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from rules.actuarial.interest import accumulate, growth
from rules.actuarial.segments import SEGMENT_NAMES, SegmentRates, segment_of
from rules.core import FactError, Quantity, Working, average, excess, least, total
from rules.errors import MissingFactError
from rules.model.basis import SegmentBasis
from rules.model.people.valued import OwnFactors
from rules.model.plan.ancillary import DeathBenefit, Supplement
from rules.model.valuation.assumptions import AssumedForm
from rules.valuation.projection import PAY_LIMIT, Exit, Projection

Timing = tuple[int, int]
"""The age at which a pension starts, and that at which a lump sum would replace it."""


LIFE_ANNUITY, LUMP_SUM = (
    AssumedForm.model_construct(kind=each) for each in ("annuity", "lump_sum")
)


class Increases(NamedTuple):
    """A fixed cost-of-living increase, on a pension that has been paid for so many years."""

    rate: Fraction
    compounding: bool
    years_paid: int = 0

    def after(self, years: int) -> Fraction:
        if self.compounding:
            return (1 + self.rate) ** years
        return (1 + self.rate * (self.years_paid + years)) / (1 + self.rate * self.years_paid)


class Account(NamedTuple):
    """`amount` is the balance at the start of the plan year, or the year's pay credit."""

    amount: Quantity
    rate: Quantity
    is_at_start: bool = True


def has_columns(basis: SegmentBasis) -> bool:
    return any(getattr(basis, f"{name}_segment") for name in SEGMENT_NAMES)


@dataclass(eq=False)
class ValuedLife(Projection):
    own: OwnFactors

    @property
    @abstractmethod
    def rates(self) -> SegmentRates: ...

    @property
    @abstractmethod
    def spouse_age(self) -> int: ...

    @property
    @abstractmethod
    def forms(self) -> list[AssumedForm]: ...

    @property
    @abstractmethod
    def has_account(self) -> bool: ...

    @property
    @abstractmethod
    def death_benefit(self) -> DeathBenefit | None: ...

    @abstractmethod
    def account(self, *, accruing: bool) -> Account: ...

    @abstractmethod
    def account_conversion(self, w: Working, age: int) -> Quantity:
        """What an account is divided by to give an annual pension from an age."""

    @abstractmethod
    def benefit(self, *, at_year_end: bool = False) -> Quantity:
        """The annual benefit accrued on the first day of the plan year, or on its last."""

    @abstractmethod
    def average_pay(self, *, at_year_end: bool = False) -> Quantity: ...

    @abstractmethod
    def projected_benefit(self, w: Working, age: int, limit_growth: Quantity) -> Quantity:
        """The benefit for service to date, on the pay expected on leaving at an age."""

    @property
    def year_end_service(self) -> Quantity:
        return self.service + 1

    @property
    def normal_form(self) -> AssumedForm | None:
        """The annuity that a lump sum replaces, if it is not a plain life annuity."""
        return None

    @property
    def supplement(self) -> Supplement | None:
        return None

    @property
    def increases(self) -> Increases | None:
        return None

    def accrual(self) -> Quantity:
        opening = self.benefit()
        gain = excess(self.benefit(at_year_end=True), over=opening)
        return self.w.step("accrual", gain, "IRC 430(b)(2)")

    def conversion(self, form: AssumedForm, age: int) -> Quantity | None:
        """The pension in a form for each $1 of accrued benefit, or None if it is the same."""
        return form.conversion_factor

    def plan_lump_sum_factor(self, form: AssumedForm, age: int) -> Quantity | None:
        return form.plan_lump_sum_factors.get(age)

    def rate(self, segment: int) -> Quantity:
        return self.rates.of_segment(segment)

    def given_factor(self, start_age: int) -> Quantity | None:
        """The value of $1 a year when it starts, if it is handed over for this participant."""
        return None

    def worked_factor(self, timing: Timing) -> Quantity | None:
        """The value today of $1 a year over all forms, if it has been worked elsewhere."""
        return None

    def limited(
        self, w: Working, start_age: int, early: Quantity | None, *, accruing: bool
    ) -> Quantity | None:
        """The benefit valued from an age, if the IRC 415 limit for that age changes it."""
        return None

    def over_lump_sum_limit(self, w: Working, leaving: Exit, *, accruing: bool) -> Quantity | None:
        """How much of an exit's value is that of a lump sum above the IRC 415 limit."""
        return None

    def make_do(self, lack: FactError, assumption: str) -> None:
        """A rule's own facts must be complete. A case goes on, and says what it assumed."""
        raise lack

    def column(self, basis: SegmentBasis, segment: int, function: str, age: int) -> Quantity:
        """`dx` or `nx` at an age, at one segment's rate."""
        name = f"{SEGMENT_NAMES[segment - 1]}_segment"
        values: dict[int, Quantity] = getattr(getattr(basis, name), function, {})
        if age not in values:
            raise MissingFactError(f"{self.column_place(basis, name, function)}.{age}", "is needed")
        return values[age]

    def column_place(self, basis: SegmentBasis, name: str, function: str) -> str:
        return f"{basis.place_of(name)}.{function}"

    @property
    def loses_on_death(self) -> bool:
        benefit = self.death_benefit
        return benefit is None or benefit.kind != "present_value"

    def survival(self, age: int) -> Quantity | None:
        """The chance of living to an age, or None if no one is assumed to die before it."""
        basis, own = self.assumptions, self.own
        if age == self.age:
            return None
        if own.survival_probability is not None:
            if age != (self.retirement_age if self.status == "active" else self.deferred_age):
                place = own.place_of("survival_probability")
                raise FactError(place, "needs a single retirement age, and no death benefit")
            return own.survival_probability
        if not self.uses_table_before_start:
            return self.listed_survival(self.age, age)
        if has_columns(basis) and not basis.lists_deaths(self.age, age):
            segment = segment_of(age - self.age)
            later, now = (self.column(basis, segment, "dx", x) for x in (age, self.age))
            return later / now * growth(self.rate(segment), age - self.age)
        return basis.survival(self.age, age)

    def projected_average_pay(self, w: Working, age: int, limit_growth: Quantity) -> Quantity:
        amounts = []
        for year in self.final_years(age):
            if year < self.year.start.year and year not in self.known_pay:
                continue
            part = w.part("year", year)
            pay = part.step("projected_pay", self.pay_in(year))
            if pay > w.law.lowest_pay_limit:
                known = min(year, self.year.start.year)
                limit = part.figure("pay_limit", PAY_LIMIT, known, given=self.pay_limit(year))
                limit = accumulate(limit, limit_growth, year - known if limit_growth else 0)
                pay = part.step("capped_projected_pay", least(pay, limit), "IRC 404(o)(3)(B)")
            amounts.append(pay)
        return w.step("projected_average_pay", average(amounts) if amounts else total([]))
