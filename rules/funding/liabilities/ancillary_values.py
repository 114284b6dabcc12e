"""The value of what is paid besides the pension: on an early death, and as a supplement."""

from dataclasses import dataclass
from fractions import Fraction

from rules.core import Quantity, Unit, Working, looked_up, number, product, total
from rules.funding.liabilities.allocation import allocate
from rules.funding.liabilities.segment_values import Start
from rules.funding.liabilities.valued_life import LIFE_ANNUITY, ValuedLife
from rules.model.plan.ancillary import BenefitAmount, DeathBenefit, Supplement
from rules.valuation.exits import years_to_exit
from rules.valuation.projection import Exit

_ANCILLARY = "26 CFR 1.430(d)-1(c)(1)(i)"


def _chance(share: Quantity | None) -> Fraction:
    return Fraction(1) if share is None else share.value


@dataclass(frozen=True)
class Ancillaries:
    life: ValuedLife
    exits: list[Exit]
    accruing: bool

    def _deaths(self, *, is_for_spouse: bool) -> list[Exit]:
        """A single sum is paid on death in service. A spouse is also paid after a vested exit."""
        life = self.life
        if life.assumptions.service_table:
            deaths = [each for each in self.exits if each.cause == "death"]
            return (
                [d._replace(vested=life.vested_at(d.age)) for d in deaths]
                if is_for_spouse
                else deaths
            )

        def covered(each: Exit, age: int) -> Fraction:
            if each.age > age and life.status == "active":
                return _chance(life.vested_at(age)) if is_for_spouse else Fraction(1)
            return _chance(each.vested) if is_for_spouse and each.start_age > age else Fraction(0)

        found, lag = [], years_to_exit(life.assumptions)
        for age in range(life.age, max((each.start_age for each in self.exits), default=0)):
            share = sum(each.chance * covered(each, age) for each in self.exits)
            alive = life.survival(age)
            rate = looked_up(1 - _chance(life.survival(age + 1)) / (_chance(alive) or 1))
            rate = life.assumptions.death_rates.get(age, rate)
            earlier = [looked_up(n) for n in (Fraction(share), _chance(alive)) if n != 1]
            if share and rate:
                found.append(Exit("death", age + lag, age + lag, product([*earlier, rate])))
        is_too_soon = self.accruing and not life.year.elapsed
        return [each for each in found if each.age > life.age or not is_too_soon]

    def _allocated(self, w: Working, amount: BenefitAmount, age: int) -> Quantity:
        part = w.part("allocation", label="")
        return allocate(part, amount, self.life, age, accruing=self.accruing)

    def _value(self, w: Working, leaving: Exit, amount: Quantity, factor: Quantity) -> Quantity:
        chance = leaving.probability or number(1)
        terms = [w.step("probability", chance, unit=Unit.NUMBER)]
        if leaving.vested is not None:
            terms.append(w.step("vested_percentage", leaving.vested))
        terms.append(w.step("benefit", amount, label="Benefit valued"))
        terms.append(w.step("factor", factor, unit=Unit.NUMBER, label="Value of $1"))
        return w.step("exit_value", product(terms), label="Present value")

    def _spouse_annuity(self, w: Working, share: Quantity, death: Exit) -> Quantity:
        life, benefit = self.life, self.life.benefit()
        first = max(life.earliest_age or life.normal_age, death.age)
        w.note("wait", first - life.age)
        married, early = life.assumptions.married_percent, life.early_factor(w, first, death.age)
        terms = [share, life.benefit(at_year_end=True) - benefit if self.accruing else benefit]
        terms += [each for each in (early, married) if each is not None and each != 1]
        start = Start(life, life.spouse_age, life.spouse_age + first - life.age, is_assured=True)
        factor = start.annuity(w.part("annuity", label=""), LIFE_ANNUITY)
        return self._value(w, death, product(terms), factor)

    def on_death(self, w: Working, benefit: DeathBenefit) -> Quantity | None:
        life, values = self.life, []
        for death in self._deaths(is_for_spouse=benefit.spouse_percent is not None):
            part = w.part("death", death.age, label=f"death at {death.age}")
            if benefit.spouse_percent is not None:
                values.append(self._spouse_annuity(part, benefit.spouse_percent, death))
            else:
                amount = self._allocated(part, benefit, death.age)
                factor = Start(life, life.age, death.age, is_assured=True).discounted(
                    part, number(1)
                )
                values.append(self._value(part, death, amount, factor))
        w.note("death_kind", benefit.kind)
        return w.step("death_benefit_value", total(values), _ANCILLARY) if values else None

    def of_supplement(self, w: Working, terms: Supplement) -> Quantity:
        life, values, yearly, until = self.life, [], terms.annual_amount, terms.until_age
        amount = BenefitAmount(flat_amount=yearly)
        for each in self.exits:
            is_due = each.cause == "retirement" and each.age < until
            if is_due and (not terms.service or life.employment_at(each.age) >= terms.service):
                part = w.part("supplement", each.age, label=f"supplement from {each.age}")
                part.note("wait", each.age - life.age)
                paid = yearly
                if life.status == "active":
                    paid = self._allocated(part, amount, each.age)
                start = Start(life, life.age, each.age, until=until)
                factor = start.annuity(part.part("annuity", label=""), LIFE_ANNUITY)
                values.append(self._value(part, each, paid, factor))
        return w.step("supplement_value", total(values), _ANCILLARY)
