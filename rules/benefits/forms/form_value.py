"""The annuity factor for a form of payment, from printed factors or from a life table."""

from dataclasses import dataclass
from fractions import Fraction

from rules.actuarial.commutation import commutation
from rules.actuarial.interest import annuity_due
from rules.core import FactError, Quantity, Unit, Working, fraction, looked_up
from rules.errors import MissingFactError
from rules.model.basis import Basis
from rules.model.plan.form import CostOfLiving, Form


@dataclass(frozen=True)
class Lives:
    """The ages when payments begin, and any factors for the beneficiary that are given."""

    age: int
    other_age: int
    other_factor: Quantity | None = None
    joint_factor: Quantity | None = None


def _step(w: Working | None, name: str, value: Quantity, label: str | None = None) -> Quantity:
    return w.step(name, value, label=label, unit=Unit.NUMBER) if w else value


def _on_scale(basis: Basis, factor: Quantity) -> Quantity:
    return factor * 12 if basis.is_monthly else factor


def table_factor(
    table: str,
    rate: Quantity,
    form: Form,
    lives: Lives,
    *,
    years: tuple[int, int | None] = (0, None),
    increases: CostOfLiving | None = None,
) -> Quantity:
    """The value at its start of $1 a year in a form, for some of its years, summed year by year."""
    life = commutation(table, rate).table
    life.check_age(lives.other_age if form.survivor_percent else lives.age)
    share, v = float(form.survivor_percent), 1 / (1 + float(rate))
    rise = float(increases.increase_rate or 0) if increases else 0.0

    def paid(year: int) -> float:
        own = float(life.survival(lives.age, year))
        other = float(life.survival(lives.other_age, year)) if share else 0.0
        if form.reduces_on == "first_death":
            return v**year * (own * other + share * (own + other - 2 * own * other))
        return v**year * (own + share * other * (1 - own))

    def size(year: int) -> float:
        return (1 + rise) ** year if increases and increases.compounding else 1 + rise * year

    first, last = years
    certain, lag = float(annuity_due(rate, 1, per_year=12)), float(fraction(11, 24))
    longest = max(life.survivors) - min(lives.age, lives.other_age) + 1
    values = (
        size(k) * v**k * certain
        if k < form.years_certain
        else size(k) * (paid(k) - lag * (paid(k) - paid(k + 1)))
        for k in range(first, max(longest, form.years_certain) if last is None else last)
    )
    return looked_up(Fraction(sum(values)))


def _certain_and_life(w: Working | None, basis: Basis, age: int, years: int) -> Quantity:
    if basis.interest is None:
        place = basis.place_of("interest", "basis.interest")
        raise MissingFactError(place, "is needed for a period certain")
    certain = _on_scale(basis, annuity_due(basis.interest, years, per_year=12))
    certain = _step(w, "certain_factor", certain)
    return certain + _step(w, "deferred_life_factor", basis.later_payments(age, age + years))


def _joint_and_survivor(w: Working | None, basis: Basis, form: Form, lives: Lives) -> Quantity:
    label = f"Annuity factor at {lives.age}"
    life = _step(w, "participant_factor", basis.annuity(lives.age), label)
    other = _step(w, "beneficiary_factor", lives.other_factor or basis.annuity(lives.other_age))
    joint = lives.joint_factor
    if joint is None:
        table = basis.table_at(basis.interest, "a joint life factor")
        joint = _on_scale(basis, table.joint_annuity(lives.age, lives.other_age))
    if joint > min(life, other):
        raise FactError("joint_life_factor", "cannot be more than the factor for either life")
    both = _step(w, "joint_life_factor", joint)
    if form.pops_up:
        reduced = both + form.survivor_percent * (other - both)
        label = "Factor for all but the participant's years alone"
        return life * _step(w, "pop_up_factor", reduced, label) / both
    if form.reduces_on == "first_death":
        return both + form.survivor_percent * (life + other - 2 * both)
    return life + form.survivor_percent * (other - both)


def form_factor(w: Working | None, basis: Basis, form: Form, lives: Lives) -> Quantity:
    """The factor for the period that the basis prices. With no working, it is one formula."""
    if form.annuity_factor is not None:
        return form.annuity_factor
    if form.years_certain and form.survivor_percent:
        if form.pops_up or basis.mortality_table is None or basis.interest is None:
            reason = "is needed for a joint form with a period certain"
            raise MissingFactError(form.place_of("annuity_factor"), reason)
        return _on_scale(basis, table_factor(basis.mortality_table, basis.interest, form, lives))
    if form.years_certain:
        return _certain_and_life(w, basis, lives.age, form.years_certain)
    if form.survivor_percent:
        return _joint_and_survivor(w, basis, form, lives)
    return basis.annuity(lives.age)
