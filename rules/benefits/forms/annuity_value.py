"""The value of a life annuity, at one rate of interest or across the three segments."""

from rules.actuarial.interest import discount
from rules.actuarial.segments import SEGMENT_NAMES, SegmentRates, segment_spans
from rules.core import FactError, Quantity, Working, total
from rules.model.basis import ValueBasis, annuity_step, discount_step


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
    w: Working, basis: ValueBasis, rates: SegmentRates, age: int, starts_at: int, *, for_death: bool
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
        piece = _segment_piece(basis, segment, rate, valued_at, age + start, last)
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
) -> Quantity:
    """The value at `age` of a monthly life annuity. `interest_only` bars a discount for death."""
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
    if basis.segment_rates is not None and not has_factor:
        factor = _across_segments(
            w, basis, basis.segment_rates, age, starts_at, for_death=for_death
        )
        return w.step("present_value", monthly * 12 * factor)
    if for_death and starts_at > age and starts_at in basis.nx and age in basis.dx:
        factor = w.step(
            "deferred_factor", basis.nx[starts_at] / basis.dx[age], label="Deferred annuity factor"
        )
        return w.step("present_value", monthly * 12 * factor)
    worth = basis.priced(monthly) * annuity_step(w, "annuity_factor", basis, starts_at)
    if starts_at == age:
        return w.step("present_value", worth)
    at_start = w.step("value_at_commencement", worth, label=f"Value at {starts_at}")
    deferral = discount_step(w, basis, age, starts_at, for_death=for_death)
    return w.step("present_value", at_start * deferral)
