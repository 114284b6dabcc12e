"""The phase-in of the guarantee: five years for new benefits, and longer for owners."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from rules.actuarial.dates import add_months
from rules.core import FactError, Quantity, Working, count, excess, greatest, least, total
from rules.pbgc.guarantees.benefit_record import BenefitRecord, DatedTerms, first_day_of, full_years

Record = BenefitRecord[Any]


@dataclass(frozen=True)
class Layer:
    """The terms, with any automatic increases, that have been in effect for some full years."""

    years: int
    terms: DatedTerms
    raises: int
    merges_increases: bool


def highest_ownership(w: Working, record: Record) -> Quantity:
    """The largest share held in the 60 months to the termination date."""
    since = add_months(record.termination_date, -w.law.pbgc_owner_lookback_months)
    recent = [stake.share for stake in record.insured.earlier_ownership if stake.until > since]
    return max([record.ownership(), *recent])


def _layers(
    w: Working, record: Record, fixed: date, oldest: int, entered: date = date.min
) -> list[Layer]:
    """Increases in the same 12 months, counted back from `fixed`, make one: 29 CFR 4022.25(d)."""
    layers: list[Layer] = []
    for years in range(oldest, -1, -1):
        day = max(min(first_day_of(years, ending=fixed), fixed), entered)
        terms, raises = record.terms_on(day), record.raises_by(day)
        if terms and not (layers and layers[-1].terms is terms and layers[-1].raises == raises):
            since = layers[-1].terms.in_effect if layers else day
            amendments = sum(since < each.in_effect <= day for each in record.history)
            layers.append(Layer(years, terms, raises, merges_increases=amendments > 1))
    needed = min(oldest, full_years(record.plan_began, fixed), w.law.pbgc_phase_in_years)
    if layers and layers[0].years < needed:
        raise FactError("provisions", "must go back five years, or to the start of the plan")
    return layers


def _increases(
    w: Working, record: Record, layers: list[Layer], maximum: Quantity
) -> list[tuple[Working, Quantity]]:
    """What each layer adds to the benefit. The maximum applies before the phase-in."""
    parts = [w.part("layer", position) for position in range(1, len(layers) + 1)]
    rollover = record.insured.rollover_benefit
    benefits = [
        record.benefit(part, layer.terms, layer.raises)
        for part, layer in zip(parts, layers, strict=True)
    ]
    if benefits and rollover > benefits[-1] and not parts[-1].find("vested_share"):
        raise FactError(record.insured.place_of("rollover_benefit"), "is more than the benefit")
    increases = []
    reached: Quantity | None = None
    for part, layer, benefit in zip(parts, layers, benefits, strict=True):
        part.note("merges_increases", layer.merges_increases)
        benefit = least(benefit, benefits[-1]) if benefits[-1] < benefit else benefit
        if rollover:
            benefit = part.step("subject_to_maximum", excess(benefit, over=rollover), places=2)
        part.note("at_maximum", maximum < benefit)
        level = part.step("within_maximum", least(benefit, maximum), "29 CFR 4022.24(c)", places=2)
        increase = level if reached is None else excess(level, over=reached)
        increases.append(
            (part, part.step("increase", increase, places=2, label="Benefit increase"))
        )
        reached = level if reached is None else max(reached, level)
    return increases


def _five_year_phase_in(w: Working, record: Record, fixed: date, maximum: Quantity) -> Quantity:
    """Each full year guarantees the greater of 20% of an increase and $20 a month."""
    law, pieces = w.law, []
    layers = _layers(w, record, fixed, law.pbgc_phase_in_years)
    for layer, (part, increase) in zip(layers, _increases(w, record, layers, maximum), strict=True):
        years = part.step("years_in_effect", count(layer.years), "29 CFR 4022.25(c)")
        if years < law.pbgc_phase_in_years:
            yearly = greatest(law.pbgc_phase_in_share * increase, law.pbgc_phase_in_amount)
            yearly = part.step("yearly_phase_in", yearly, "ERISA 4022(b)(7)", places=2)
            increase = least(years * yearly, increase)
        pieces.append(part.step("phased_in", increase, places=2))
    return w.step("after_phase_in", total(pieces), places=2)


def majority_owner_fraction(w: Working, record: Record, fixed: date) -> Quantity | None:
    """One tenth for each full year of the plan's life, or None for anyone else."""
    if not (w.law.has_majority_owner_limit and (share := highest_ownership(w, record))):
        return None
    w.note("highest_share", share)
    if not w.step("majority_owner", share >= w.law.majority_owner_share, "ERISA 4022(b)(5)(A)"):
        return None
    years, whole = record.insured.owner_years, int(w.law.majority_owner_phase_in_years)
    years = full_years(record.plan_began, fixed) if years is None else years
    tenths = w.step("owner_years", count(min(years, whole)), "29 CFR 4022.26(b)")
    return w.step("owner_fraction", tenths / whole, "ERISA 4022(b)(5)(B)")


def _thirty_year_phase_in(w: Working, record: Record, fixed: date, maximum: Quantity) -> Quantity:
    """Before 2006 a substantial owner got one thirtieth for each year of active participation."""
    whole, given_years = w.law.substantial_owner_phase_in_years, record.insured.owner_years
    entered, last_day = record.active_period()
    entered = max(entered, record.plan_began)
    layers = _layers(w, record, fixed, min(full_years(entered, fixed), whole), min(entered, fixed))
    pieces: list[Quantity] = []
    for layer, (part, increase) in zip(layers, _increases(w, record, layers, maximum), strict=True):
        served = full_years(max(entered, layer.terms.in_effect), last_day)
        if not pieces and given_years is not None:
            served = given_years
        years = part.step("years_in_effect", count(min(served, whole)), "former 29 CFR 4022.26")
        pieces.append(part.step("phased_in", increase * years / whole, places=2))
    w.note("substantial_owner", True)
    guaranteed = least(total(pieces), 2 * pieces[0]) if len(pieces) > 1 else total(pieces)
    return w.step("after_phase_in", guaranteed, "former ERISA 4022(b)(5)", places=2)


def is_limited_owner(w: Working, record: Record) -> bool:
    """Whether the person owned enough for a longer phase-in."""
    share = highest_ownership(w, record)
    if w.law.has_majority_owner_limit:
        return bool(share >= w.law.majority_owner_share)
    return bool(share > w.law.substantial_owner_share)


def guaranteed_benefit(
    w: Working, record: Record, fixed: date, maximum: Quantity, *, owner_limit: bool = True
) -> Quantity:
    """One person's monthly guarantee. Priority category 4 takes it without the owner limit."""
    record = record.earned_by(w, fixed)
    if owner_limit and not w.law.has_majority_owner_limit and is_limited_owner(w, record):
        guaranteed = _thirty_year_phase_in(w, record, fixed, maximum)
    else:
        guaranteed = _five_year_phase_in(w, record, fixed, maximum)
    if owner_limit and (tenths := majority_owner_fraction(w, record, fixed)) is not None:
        guaranteed = w.step("owner_guarantee", guaranteed * tenths, places=2)
    if rollover := record.insured.rollover_benefit:
        w.note("has_rollover", True)
        guaranteed += rollover
    return w.step("guaranteed", guaranteed, label="Guaranteed benefit", places=2)
