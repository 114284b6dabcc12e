"""The phase-in of the guarantee: five years for new benefits, and longer for owners."""

from dataclasses import dataclass
from datetime import date

from rules.actuarial.dates import add_days, add_years, whole_years
from rules.core import (
    FactError,
    Quantity,
    Working,
    count,
    dollars,
    excess,
    greatest,
    least,
    percent,
    total,
)
from rules.pbgc.guarantees.plan_benefit import Record, plan_benefit, raises_by
from rules.pbgc.guarantees.terminating_plan import Participant, Provision, TerminatingPlan, terms_on


@dataclass(frozen=True)
class Layer:
    """The terms, with any automatic increases, that have been in effect for some full years."""

    years: int
    terms: Provision
    raises: int
    merges_increases: bool


def full_years(since: date, through: date) -> int:
    """Complete 12-month periods, counting the last day: 29 CFR 4022.25(c)."""
    return max(whole_years(since, add_days(through, 1)), 0)


def highest_ownership(person: Participant, termination: date) -> Quantity:
    """The largest share held in the 60 months to the termination date."""
    since = add_years(termination, -5)
    recent = [stake.share for stake in person.earlier_ownership if stake.until > since]
    return max([person.ownership, *recent])


def _layers(record: Record, fixed: date, oldest: int, entered: date = date.min) -> list[Layer]:
    """Increases in the same 12 months, counted back from `fixed`, make one: 29 CFR 4022.25(d)."""
    plan, history = record.plan, record.plan.history(record.person)
    layers: list[Layer] = []
    for years in range(oldest, -1, -1):
        day = max(min(add_years(add_days(fixed, 1), -years), fixed), entered)
        terms, raises = terms_on(history, day), raises_by(plan, record.person, day)
        if terms and not (layers and layers[-1].terms is terms and layers[-1].raises == raises):
            since = layers[-1].terms.in_effect if layers else day
            amendments = sum(since < each.in_effect <= day for each in history)
            layers.append(Layer(years, terms, raises, merges_increases=amendments > 1))
    if layers and layers[0].years < min(oldest, full_years(plan.began, fixed), 5):
        raise FactError("provisions", "must go back five years, or to the start of the plan")
    return layers


def _increases(
    w: Working, record: Record, layers: list[Layer], maximum: Quantity
) -> list[tuple[Working, Quantity]]:
    """What each layer adds to the benefit. The maximum applies before the phase-in."""
    parts = [w.part("layer", position) for position in range(1, len(layers) + 1)]
    rollover = record.person.rollover_benefit
    benefits = [
        plan_benefit(part, record, layer.terms, raises=layer.raises)
        for part, layer in zip(parts, layers, strict=True)
    ]
    increases = []
    reached: Quantity | None = None
    for part, layer, benefit in zip(parts, layers, benefits, strict=True):
        part.note("merges_increases", layer.merges_increases)
        benefit = least(benefit, benefits[-1]) if benefits[-1] < benefit else benefit
        if rollover:
            benefit = part.step("subject_to_maximum", excess(benefit, over=rollover), places=2)
        level = part.step("within_maximum", least(benefit, maximum), "29 CFR 4022.24(c)", places=2)
        increase = level if reached is None else excess(level, over=reached)
        increases.append(
            (part, part.step("increase", increase, places=2, label="Benefit increase"))
        )
        reached = level if reached is None else max(reached, level)
    return increases


def five_year_phase_in(w: Working, record: Record, fixed: date, maximum: Quantity) -> Quantity:
    """Each full year guarantees the greater of 20% of an increase and $20 a month."""
    layers = _layers(record, fixed, 5)
    pieces = []
    for layer, (part, increase) in zip(layers, _increases(w, record, layers, maximum), strict=True):
        years = part.step("years_in_effect", count(layer.years), "29 CFR 4022.25(c)")
        if years < 5:
            yearly = greatest(percent(20) * increase, dollars(20))
            yearly = part.step("yearly_phase_in", yearly, "ERISA 4022(b)(7)", places=2)
            increase = least(years * yearly, increase)
        pieces.append(part.step("phased_in", increase, places=2))
    return w.step("after_phase_in", total(pieces), places=2)


def majority_owner_fraction(
    w: Working, plan: TerminatingPlan, person: Participant, fixed: date
) -> Quantity | None:
    """One tenth for each full year of the plan's life, or None for anyone else."""
    share = highest_ownership(person, plan.termination_date)
    if not share:
        return None
    w.note("highest_share", share)
    if not w.step("majority_owner", share >= percent(50), "ERISA 4022(b)(5)(A)"):
        return None
    years = full_years(plan.began, fixed) if person.owner_years is None else person.owner_years
    tenths = w.step("owner_years", count(min(years, 10)), "29 CFR 4022.26(b)")
    return w.step("owner_fraction", tenths / 10, "ERISA 4022(b)(5)(B)")


def thirty_year_phase_in(w: Working, record: Record, fixed: date, maximum: Quantity) -> Quantity:
    """Before 2006 a substantial owner got one thirtieth for each year of active participation."""
    person = record.person
    entered = max(record.plan.began, person.participation_date or person.hire_date or date.min)
    active = person.works_until(fixed)
    layers = _layers(record, fixed, min(full_years(entered, fixed), 30), min(entered, fixed))
    pieces: list[Quantity] = []
    for layer, (part, increase) in zip(layers, _increases(w, record, layers, maximum), strict=True):
        served = full_years(max(entered, layer.terms.in_effect), active)
        if not pieces and person.owner_years is not None:
            served = person.owner_years
        years = part.step("years_in_effect", count(min(served, 30)), "former 29 CFR 4022.26")
        pieces.append(part.step("phased_in", increase * years / 30, places=2))
    w.note("substantial_owner", True)
    guaranteed = least(total(pieces), 2 * pieces[0]) if len(pieces) > 1 else total(pieces)
    return w.step("after_phase_in", guaranteed, "former ERISA 4022(b)(5)", places=2)
