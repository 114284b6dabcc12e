"""What a pension is worth, at one rate of interest, under each way of leaving service."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from rules.actuarial.interest import annuity_due, growth, one_plus
from rules.core import Quantity, Unit, Working, dollars, looked_up, number, percent, product, total
from rules.model.valuation.assumptions import Assumptions
from rules.valuation.exits import years_to_exit
from rules.valuation.projection import Exit, Projection


class CostLife(Projection):
    """The pensions between which a cost method divides a career."""

    @property
    def is_pay_related(self) -> bool:
        return self.formula.uses_pay

    @property
    def uses_formula(self) -> bool:
        """Whether its future pensions are simply the formula on service and final pay."""
        return True

    def whole_pension(self, leaving: "PricedExit") -> Quantity:
        return self.pension(self.service_at(leaving.age), leaving.final_pay)

    def projected_share(self, leaving: "PricedExit", *, accruing: bool) -> Quantity:
        """The projected pension for service so far or, if `accruing`, for this year."""
        if not accruing:
            return self.pension(self.service_at(self.age), leaving.final_pay)
        served = self.service_at(min(self.age + 1, leaving.age))
        return self.pension(served, leaving.final_pay, after=self.service_at(self.age))

    def earned(self, leaving: "PricedExit", *, accruing: bool) -> Quantity:
        """The accrued benefit or, if `accruing`, its growth this year."""
        if not self.is_pay_related or (accruing and leaving.age == self.age):
            return self.projected_share(leaving, accruing=accruing)
        ages = (self.age, self.age + 1)[: 1 + accruing]
        now, *later = (self.pension(self.service_at(age), self.final_pay(age)) for age in ages)
        return later[0] - now if later else now


@dataclass(frozen=True)
class PricedExit:
    """`value_of_one` is the present value of $1 a year of accrued pension, with its chance."""

    w: Working
    age: int
    start_age: int
    final_pay: Quantity
    early: Quantity | None
    value_of_one: Quantity


def _priced(w: Working, life: CostLife, each: Exit, from_age: int, *, with_pay: bool) -> PricedExit:
    w.note("kind", each.cause)
    w.note("starts_at", each.start_age)
    w.note("years_deferred", each.start_age - from_age)
    w.note("is_last", each.age >= life.retirement_age)
    final_pay, factors = dollars(0), []
    if with_pay and life.uses_formula and life.is_pay_related:
        final_pay = w.step("final_pay", life.final_pay(each.age), "26 CFR 1.412(c)(3)-1(c)(4)(ii)")
        w.note("pay_years", len(life.final_years(each.age)))
        w.note("pay_rises", bool(life.assumptions.salary_scale))
        w.note("pay_is_limited", any(map(life.is_over_pay_limit, life.final_years(each.age))))
    if each.probability is not None and each.probability != 1:
        label = "Probability of this exit"
        factors.append(w.step("probability", each.probability, unit=Unit.NUMBER, label=label))
    if each.vested is not None:
        factors.append(w.step("vested_percentage", each.vested))
    early = None if life.status == "retired" else life.early_factor(w, each.start_age, each.age)
    if early is not None:
        early = w.step("early_factor", early, unit=Unit.NUMBER, label="Early retirement factor")
        factors.append(early)
    factors.append(w.step("annuity_factor", life.annuity_factor(w, each.start_age)))
    if each.start_age > from_age:
        w.note("with_survival", life.has_early_deaths)
        factors.append(w.step("discount_factor", life.discount_factor(from_age, each.start_age)))
    label = "Value of $1 a year of pension"
    value = w.step("value_of_one", product(factors), unit=Unit.NUMBER, label=label)
    return PricedExit(w, each.age, each.start_age, final_pay, early, value)


def priced_exits(
    w: Working, life: CostLife, from_age: int, *, with_pay: bool = True
) -> list[PricedExit]:
    """The exits that leave a pension, each in a part of its own, valued at `from_age`."""
    found = []
    for each in life.exits(from_age):
        if not each.chance:
            continue
        if each.cause == "death" or each.vested == 0:
            w.note("forfeitures", each.cause)
        else:
            part = w.part("exit", each.age, label=f"{each.cause.capitalize()} at {each.age}")
            found.append(_priced(part, life, each, from_age, with_pay=with_pay))
    return found


def projected_value(w: Working, life: CostLife, from_age: int) -> Quantity:
    """The value at an age of all the benefits that the participant is expected to receive."""
    values = []
    for each in priced_exits(w, life, from_age):
        if life.uses_formula:
            each.w.note("service", life.service_at(each.age))
        pension = each.w.step("pension", life.whole_pension(each), label="Projected yearly pension")
        values.append(each.w.step("value", pension * each.value_of_one, label="Present value"))
    return w.step("present_value_of_benefits", total(values))


def in_service(basis: Assumptions, exits: Sequence[Exit], now: int, age: int) -> Fraction:
    """The chance of working through the start of the year of an age."""
    staying = sum((each.chance for each in exits if each.age > age), Fraction(0))
    lives = {row.age: row.lives.value for row in basis.service_table}
    if age not in lives:
        return staying
    return lives[age] / lives[now] - sum(
        each.chance for each in exits if each.age == age and not years_to_exit(basis)
    )


def working_annuity(
    basis: Assumptions,
    ages: range,
    discounted: Callable[[int, int], Quantity] | None,
    *,
    rising: bool,
    exits: Sequence[Exit] = (),
) -> Quantity:
    """The value of $1 a year in advance while in service, level or rising with pay.

    `discounted` allows for deaths, if any are assumed, and `exits` for other ways of leaving.
    """
    age, last, scale = ages.start, ages.stop, basis.salary_scale if rising else percent(0)
    if not ages:
        return number(0)
    has_early_exits = any(each.age < last or each.probability is not None for each in exits)
    if discounted is None and not has_early_exits:
        rate = basis.deferral_rate
        if not scale or scale == rate:
            return number(len(ages)) if scale else annuity_due(rate, len(ages))
        ratio = one_plus(scale) / one_plus(rate)
        return (1 - ratio ** len(ages)) / (1 - ratio)
    first, after, now = basis.known("N", age), basis.known("N", last), basis.known("D", age)
    if first and after and now and not (scale or has_early_exits or basis.death_rates):
        return (first - after) / now

    def payment(later: int) -> Quantity:
        if discounted:
            value = discounted(age, later)
        else:
            value = basis.deferral(age, later, for_death=False)
        return value * growth(scale, later - age) if scale else value

    if not has_early_exits:
        return total(map(payment, ages))
    working = (in_service(basis, exits, age, later) * payment(later).value for later in ages)
    return looked_up(sum(working, Fraction(0)))


def service_annuity(life: CostLife, age: int, *, rising: bool) -> Quantity:
    """The value at an age of $1 a year for as long as the participant stays in service."""
    discounted = life.discount_factor if life.has_early_deaths else None
    ages = range(age, life.retirement_age)
    return working_annuity(life.assumptions, ages, discounted, rising=rising, exits=life.exits(age))
