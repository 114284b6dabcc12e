"""The value of an annuity, at one rate of interest or across the three segments."""

from pydantic import Field

from rules.actuarial.interest import discount
from rules.actuarial.segments import SEGMENT_NAMES, SegmentRates, segment_spans
from rules.benefits.forms.form_value import Lives, form_factor, table_factor
from rules.benefits.forms.pension import Pension
from rules.core import Age, FactError, Quantity, Working, total
from rules.model.basis import ValueBasis, discount_step
from rules.model.plan.form import CostOfLiving, Form


class ValuedPension(Pension):
    """A pension that may have a period certain, a survivor or yearly increases."""

    age: Age
    """The participant's age on the date of the value."""
    normal_form: Form = Field(default_factory=Form)
    """The form in which the benefit is stated. A deferred factor that is given prices this form."""
    cost_of_living: CostOfLiving = Field(default_factory=CostOfLiving)
    """A fixed yearly increase after payments begin."""
    beneficiary_age: Age | None = None
    """For a joint form: the beneficiary's age on the same date, if it is not the same."""

    @property
    def is_level_life_annuity(self) -> bool:
        return self.normal_form.is_life_annuity and not self.cost_of_living.has_increases


def _shaped_piece(
    basis: ValueBasis,
    pension: ValuedPension,
    rate: Quantity | None,
    starts_at: int,
    years: tuple[int, int | None] = (0, None),
) -> Quantity:
    """The value at their start of some years of payments that are not a level life annuity."""
    if pension.cost_of_living.index_changes:
        raise FactError("cost_of_living.increase_rate", "is needed to value increases to come")
    if pension.normal_form.pops_up:
        raise FactError("normal_form.pops_up", "can be valued only at one rate, with no increases")
    table = basis.table_at(rate, "a factor for the form of payment").table.name
    assert rate is not None
    form, lives = pension.normal_form, _lives(pension, starts_at)
    return table_factor(table, rate, form, lives, years=years, increases=pension.cost_of_living)


def _lives(pension: ValuedPension, starts_at: int) -> Lives:
    return Lives(starts_at, (pension.beneficiary_age or pension.age) + starts_at - pension.age)


def _shaped_factor(basis: ValueBasis, pension: ValuedPension, starts_at: int) -> Quantity:
    if pension.normal_form.annuity_factor or not pension.cost_of_living.has_increases:
        return form_factor(None, basis, pension.normal_form, _lives(pension, starts_at))
    factor = _shaped_piece(basis, pension, basis.interest, starts_at)
    return factor * 12 if basis.is_monthly else factor


def _segment_piece(
    basis: ValueBasis, segment: int, rate: Quantity, valued_at: int, start: int, end: int | None
) -> Quantity:
    """The value at one age of the payments from `start` up to `end`, at one segment's rate."""
    printed = (basis.first_segment, basis.second_segment, basis.third_segment)[segment - 1]
    name = f"{SEGMENT_NAMES[segment - 1]}_segment"
    if printed is None:
        table = basis.table_at(rate, f"commutation functions for the {name.replace('_', ' ')}")
        return table.life_annuity(valued_at, starts_at=start, until=end)
    try:
        paid = printed.nx[start] if end is None else printed.nx[start] - printed.nx[end]
        piece = paid / printed.dx[valued_at]
    except KeyError as age:
        raise FactError(name, f"lacks a value at age {age}") from None
    if piece < 0:
        raise FactError(f"{name}.nx", "must fall with age")
    return piece


def _across_segments(
    w: Working,
    basis: ValueBasis,
    rates: SegmentRates,
    age: int,
    starts_at: int,
    *,
    for_death: bool,
    shape: ValuedPension | None,
) -> Quantity:
    w.note("for_death", for_death)
    valued_at = age if for_death else starts_at
    pieces = []
    for segment, start, end in segment_spans(starts_at - age):
        part = w.part("segment", segment)
        last = None if end is None else age + end
        part.note("from_age", age + start)
        part.note("to_age", last)
        rate = part.step("segment_rate", rates.of_segment(segment), "26 CFR 1.417(e)-1(d)(3)")
        if shape:
            years = (age + start - starts_at, last and last - starts_at)
            piece = _shaped_piece(basis, shape, rate, starts_at, years)
            if valued_at < starts_at:
                piece = discount(piece * basis.survival(age, starts_at), rate, starts_at - age)
        else:
            piece = _segment_piece(basis, segment, rate, valued_at, age + start, last)
        if valued_at > age:
            piece = part.step("segment_annuity", piece, label=f"Factor at {valued_at}")
        pieces.append(part.step("segment_factor", discount(piece, rate, valued_at - age)))
    return w.step("total_factor", total(pieces), label="Annuity factor for all segments")


def annuity_value(
    w: Working,
    basis: ValueBasis,
    monthly: Quantity,
    age: int,
    starts_at: int,
    *,
    interest_only: bool = False,
    pension: ValuedPension | None = None,
) -> Quantity:
    """The value at `age` of a monthly annuity: level and for life, unless `pension` says not.

    `interest_only` bars a discount for death before it starts.
    """
    shape = None if pension is None or pension.is_level_life_annuity else pension
    w.note("shape", shape)
    starts_at = max(starts_at, age)
    w.note("age", age)
    w.note("starts_at", starts_at)
    w.note("is_monthly", basis.is_monthly)
    for_death = basis.discounts_for_death(age) and not interest_only
    printed = basis.printed_deferred(interest_only=interest_only)
    if printed is not None and starts_at > age:
        return w.step(
            "present_value",
            monthly * 12 * w.step("deferred_factor", printed, label="Deferred annuity factor"),
        )
    has_factor = starts_at == age and age in (basis.annuity_factors | basis.monthly_annuity_factors)
    if basis.segment_rates is not None and (shape or not has_factor):
        factor = _across_segments(
            w, basis, basis.segment_rates, age, starts_at, for_death=for_death, shape=shape
        )
        return w.step("present_value", monthly * 12 * factor)
    if not shape and for_death and starts_at > age and starts_at in basis.nx and age in basis.dx:
        factor = w.step(
            "deferred_factor", basis.nx[starts_at] / basis.dx[age], label="Deferred annuity factor"
        )
        return w.step("present_value", monthly * 12 * factor)
    factor = _shaped_factor(basis, shape, starts_at) if shape else basis.annuity(starts_at)
    factor = w.step("annuity_factor", factor, label=f"Annuity factor at {starts_at}")
    worth = basis.priced(monthly) * factor
    if starts_at == age:
        return w.step("present_value", worth)
    at_start = w.step("value_at_commencement", worth, label=f"Value at {starts_at}")
    deferral = discount_step(w, basis, age, starts_at, for_death=for_death)
    return w.step("present_value", at_start * deferral)
