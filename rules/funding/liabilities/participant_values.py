"""The present value of one participant's accrued benefit, or of the plan year's accrual."""

from dataclasses import dataclass
from fractions import Fraction

from rules.actuarial.dates import add_years
from rules.actuarial.interest import accumulate
from rules.core import Quantity, Unit, Working, looked_up, number, product, total
from rules.funding.liabilities.ancillary_values import Ancillaries
from rules.funding.liabilities.form_values import start_factor, timing_of
from rules.funding.liabilities.valued_life import Timing, ValuedLife
from rules.valuation.projection import Exit


@dataclass(frozen=True)
class Measure:
    """Which benefits are valued.

    With `pay_limit_growth` they rest on pay at retirement. With `vested`, only so much counts.
    """

    accruing: bool = False
    at_risk: bool = False
    pay_limit_growth: Quantity | None = None
    vested: Quantity | None = None
    with_pension: bool = True


def _at_risk_age(w: Working, life: ValuedLife) -> int:
    terms, year = life.early_terms, life.year
    earliest = life.earliest_age if terms.from_age or terms.service else life.normal_age
    window = w.law.at_risk_retirement_years + 1
    if life.born is None:
        is_near = earliest - life.age + year.elapsed.value < window
    else:
        is_near = add_years(life.born, earliest) < add_years(year.start, window)
    w.note("earliest_age", earliest)
    w.note("near_retirement", is_near)
    usual = max(life.retirement_age if life.status == "active" else life.deferred_age, life.age)
    age = max(earliest, life.age + (year.elapsed < 1)) if is_near and usual > life.age else usual
    label = "At-risk retirement age"
    age = w.step("at_risk_retirement_age", age, "IRC 430(i)(1)(B)(i)", label=label)
    return max(age, life.age)


def valued_exits(life: ValuedLife, all_by: int | None = None) -> list[Exit]:
    """An account is paid on leaving. A death that forfeits nothing is valued as a termination."""
    found = []
    for each in life.exits(all_by=all_by):
        is_deferred = each.cause == "death" and not life.loses_on_death
        start = max(life.deferred_age, each.age) if is_deferred else each.start_age
        is_paid_now = life.has_account and each.cause != "retirement"
        found.append(each._replace(start_age=each.age if is_paid_now else start))
    return found


def pension_exits(life: ValuedLife, exits: list[Exit]) -> list[Exit]:
    return [each for each in exits if each.cause != "death" or not life.loses_on_death]


def value_life(w: Working, life: ValuedLife, measure: Measure) -> Quantity:
    """The value of one life's benefits, as a formula."""
    return _Valuation(w, life, measure).value()


@dataclass(frozen=True)
class _Valuation:
    w: Working
    life: ValuedLife
    measure: Measure

    def value(self) -> Quantity:
        w, life, measure = self.w, self.life, self.measure
        w.note("age", life.age)
        w.note("has_account", life.has_account)
        w.note("at_risk", measure.at_risk)
        w.note("accruing", measure.accruing)
        benefit = self._benefit() if measure.with_pension else None
        is_brought_forward = measure.at_risk and life.status != "retired"
        exits = valued_exits(life, _at_risk_age(w, life) if is_brought_forward else None)
        if measure.accruing and not life.year.elapsed:
            w.note("may_leave_now", exits[0].age == life.age)
            exits = [each for each in exits if each.age > life.age]
        pensions = pension_exits(life, exits) if measure.with_pension else []
        early = [each.age for each in exits[:-1] if each.cause != "death"]
        if len(set(early)) < len(early):
            w.note("has_both_exits", True)
        timings = [timing_of(life, each) for each in pensions]
        factors = {timing: self._factor(timing) for timing in sorted(set(timings))}
        values = [
            self._exit_value(each, benefit, factors[timing])
            for each, timing in zip(pensions, timings, strict=True)
        ]
        return total([*values, *self._ancillary_values(exits)])

    def _benefit(self) -> Quantity | None:
        """What is valued at every exit, if it is one amount."""
        life, measure = self.life, self.measure
        if life.has_account or (life.status == "active" and measure.pay_limit_growth is not None):
            return None
        return life.accrual() if measure.accruing else life.benefit()

    def _factor(self, timing: Timing) -> Quantity:
        life, at_risk = self.life, self.measure.at_risk
        worked = None if at_risk and len(life.forms) > 1 else life.worked_factor(timing)
        return start_factor(self.w, life, timing, at_risk=at_risk) if worked is None else worked

    def _exit_value(self, leaving: Exit, benefit: Quantity | None, factor: Quantity) -> Quantity:
        life, measure = self.life, self.measure
        w = self.w.part("exit", leaving.age, label=f"{leaving.cause} at {leaving.age}")
        w.note("cause", leaving.cause)
        w.note("start_age", leaving.start_age)
        w.note("value_of_one", factor)
        w.note("is_cashed", timing_of(life, leaving)[1] < leaving.start_age)
        terms = []
        if leaving.probability is not None:
            terms.append(w.step("probability", leaving.probability, unit=Unit.PERCENT))
        vested = leaving.vested if measure.vested is None else measure.vested
        if vested is not None and vested != 1:
            terms.append(w.step("vested_percentage", vested))
        if life.has_account:
            benefit = self._projected_account(w, leaving.start_age)
        else:
            benefit = self._pension(w, leaving, benefit)
        w.note("benefit", looked_up(benefit.value, Unit.MONEY))
        over = life.over_lump_sum_limit(w, leaving, accruing=measure.accruing)
        terms += [benefit, factor] if over is None else [benefit * factor - over]
        return w.step("exit_value", product(terms), label="Present value")

    def _pension(self, w: Working, leaving: Exit, benefit: Quantity | None) -> Quantity:
        life, measure = self.life, self.measure
        if benefit is None:
            benefit = life.projected_benefit(w, leaving.age, measure.pay_limit_growth or number(0))
        if life.status == "retired":
            return benefit
        early = life.early_factor(w, leaving.start_age, leaving.age)
        if early is not None:
            early = w.step("early_retirement_factor", early, unit=Unit.PERCENT)
        if measure.pay_limit_growth is None or life.status != "active":
            limited = life.limited(w, leaving.start_age, early, accruing=measure.accruing)
            if limited is not None:
                return limited
        return benefit if early is None else benefit * early

    def _projected_account(self, w: Working, age: int) -> Quantity:
        life = self.life
        account = life.account(accruing=self.measure.accruing)
        years = max(
            life.year.elapsed.value + age - life.age - (not account.is_at_start), Fraction(0)
        )
        w.note("years_credited", number(years))
        projected = accumulate(account.amount, account.rate, number(years))
        return w.step("projected_account", projected, "26 CFR 1.430(d)-1(f)(5)(i)")

    def _ancillary_values(self, exits: list[Exit]) -> list[Quantity]:
        """Of these, only a spouse's annuity is a vested benefit: 29 CFR 4006.4(d)."""
        life, measure, values = self.life, self.measure, []
        on_death = life.death_benefit if life.status != "retired" else None
        if on_death and not life.loses_on_death:
            self.w.note("death_kind", on_death.kind)
            on_death = None
        supplement = life.supplement if life.status != "terminated" else None
        if measure.vested is not None and life.status != "retired":
            on_death, supplement = on_death if on_death and on_death.spouse_percent else None, None
        others = Ancillaries(life, exits, measure.accruing)
        if on_death and (value := others.on_death(self.w, on_death)) is not None:
            values.append(value if measure.vested in (None, 1) else measure.vested * value)
        if supplement:
            values.append(others.of_supplement(self.w, supplement))
        return values
