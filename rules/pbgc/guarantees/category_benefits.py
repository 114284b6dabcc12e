"""One person's monthly benefit in each priority category of ERISA 4044."""

from collections.abc import Sequence
from datetime import date

from rules.actuarial.dates import add_years
from rules.core import Quantity, Working, dollars, excess, least, total
from rules.model.people.age import exact_age
from rules.pbgc.guarantees.benefit_record import first_day_of
from rules.pbgc.guarantees.guarantee_phase_in import Record

_CITATIONS = {
    2: "ERISA 4044(a)(2)",
    3: "ERISA 4044(a)(3)",
    4: "ERISA 4044(a)(4)",
    5: "ERISA 4044(a)(5)",
    6: "ERISA 4044(a)(6)",
}


def lowest_benefit(
    w: Working, record: Record, fixed: date, *, born: date, hired: date | None, retired: date | None
) -> Quantity:
    """The lowest benefit of the last five years, for one who could have retired three years ago."""
    cutoff = add_years(fixed, -w.law.category_3_retirement_years)
    cutoff = w.step("three_years_before", cutoff, "ERISA 4044(a)(3)")
    in_pay = retired is not None and retired <= cutoff
    w.note("in_pay", in_pay)
    w.step("age_then", int(exact_age(born, cutoff)), label="Age three years before")
    oldest = record.terms_on(first_day_of(w.law.priority_terms_years, ending=fixed))
    w.note("plan_is_new", oldest is None)
    if oldest is None or record.terms_on(cutoff) is None or (hired or cutoff) > cutoff:
        return w.step("lowest_benefit", dollars(0), "29 CFR 4044.13(b)(3)")
    record = record.earned_by(w, cutoff, starts=retired if in_pay else cutoff)
    candidates = [
        terms
        for terms in record.history
        if oldest.in_effect <= terms.in_effect <= record.termination_date
    ]
    could = in_pay or all(map(record.could_retire, candidates))
    if not w.step("could_have_retired", could, "29 CFR 4044.13(b)(1)"):
        return w.step("lowest_benefit", dollars(0))
    raises = record.raises_by(cutoff)
    w.note("raises", raises)
    benefits = [
        record.benefit(w.part("formula", position), terms, raises)
        for position, terms in enumerate(candidates, start=1)
    ]
    w.note("highest_benefit", max(benefits))
    return w.step("lowest_benefit", least(*benefits), "29 CFR 4044.13(b)(3)", places=2)


def benefit_at_termination(w: Working, record: Record, *, vested_only: bool) -> Quantity:
    day = record.termination_date
    terms = record.terms_on(day) or record.history[0]
    earned = record.earned_by(w, day)
    return earned.benefit(w, terms, record.raises_by(day), vested_only=vested_only)


def _beyond(gross: Quantity, higher: Sequence[Quantity]) -> Quantity:
    return excess(gross, over=total(filter(None, higher))) if any(higher) else gross


def net_of(w: Working, category: int, gross: Quantity, higher: Sequence[Quantity]) -> Quantity:
    """A category holds only what is not in those above it. Category 1 stands apart."""
    return w.step(f"category_{category}", _beyond(gross, higher), _CITATIONS[category], places=2)


def within_owner_limit(
    w: Working, guaranteed: Quantity, fraction: Quantity, higher: Sequence[Quantity]
) -> Quantity:
    """The part of a majority owner's category 4 benefit that ranks with everyone else's."""
    first = _beyond(guaranteed * fraction, higher)
    return w.step("within_owner_limit", first, places=2)
