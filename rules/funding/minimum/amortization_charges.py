"""A year's shortfall and waiver amortization charges, from the bases old and new."""

from dataclasses import dataclass
from datetime import date

from rules.core import (
    FactError,
    Quantity,
    Unit,
    Working,
    count,
    dollars,
    fraction,
    greatest,
    total,
)
from rules.funding.minimum.amortization_bases import (
    installment_of,
    level_factor,
    remaining_value,
    shortfall_years,
    years_charged,
)
from rules.funding.minimum.minimum_contribution_facts import MinimumContributionFacts
from rules.funding.minimum.shortfall_base_exemption import governing_year
from rules.model.valuation.bases import EarlierBase


@dataclass(frozen=True)
class LiveBase:
    """An earlier base that is still being paid, with the part of the working that shows it."""

    w: Working
    given: EarlierBase
    is_waiver: bool
    installment: Quantity
    left: Quantity | None


def live_bases(w: Working, facts: MinimumContributionFacts) -> list[LiveBase]:
    """The earlier bases that survive the fresh start and have installments left."""
    bases = []
    for kind, listed in (("shortfall", facts.shortfall_bases), ("waiver", facts.waiver_bases)):
        for index, base in enumerate(listed):
            if base.year and base.year >= (facts.plan_year or w.law_year):
                raise FactError(f"{kind}_bases.{index}.year", "must be before the plan year")
            part = w.part(f"{kind}_base", base.year or index + 1)
            bases.append(_if_live(part, base, facts, is_waiver=kind == "waiver"))
    return [base for base in bases if base is not None]


def _if_live(
    w: Working, base: EarlierBase, facts: MinimumContributionFacts, *, is_waiver: bool
) -> LiveBase | None:
    fresh_start, year = facts.first_15_year_plan_year, governing_year(w, facts.plan_year)
    years, left = shortfall_years(year, fresh_start), base.installments_left
    established = base.year or (base.first_charged and base.first_charged.year)
    w.note("year", established)
    if established and not is_waiver and established < fresh_start <= year:
        years = shortfall_years(established, fresh_start)
        if w.step("cleared", True, "IRC 430(c)(8)(A)", label="Cleared by the fresh start"):
            return None
    period, this_year = (
        w.law.waiver_amortization_years if is_waiver else years,
        facts.plan_year or w.law_year,
    )
    if left is None and base.first_charged:
        start = facts.plan_year_start or date(this_year, 1, 1)
        left = period - years_charged(base.first_charged, start)
    elif left is None and base.year:
        left = count(max(base.year + is_waiver + period - this_year, 0))
    if left is not None and (left := w.step("installments_left", left)) <= 0:
        return None
    w.note("base", base)
    return LiveBase(w, base, is_waiver, installment_of(w, base, years, is_waiver=is_waiver), left)


def _present_value(base: LiveBase, facts: MinimumContributionFacts) -> Quantity:
    if base.given.present_value is not None:
        return base.w.step("present_value", base.given.present_value, "IRC 430(c)(3)(B)")
    assert base.left is not None
    return remaining_value(base.w, base.installment, base.left, facts)


def value_of_bases(w: Working, bases: list[LiveBase], facts: MinimumContributionFacts) -> Quantity:
    if not bases:
        return dollars(0)
    return w.step(
        "earlier_installments_value",
        total(_present_value(base, facts) for base in bases),
        "IRC 430(c)(3)(B)",
        label="Value of the earlier bases' installments",
    )


def new_installment(
    w: Working, shortfall: Quantity, scheduled: Quantity, facts: MinimumContributionFacts
) -> Quantity:
    """The installment on the part of the shortfall that earlier bases will not pay."""
    base = w.step(
        "new_base",
        shortfall - scheduled if scheduled else shortfall,
        "IRC 430(c)(3)",
        label="New shortfall base",
    )
    year, fresh_start = governing_year(w, facts.plan_year), facts.first_15_year_plan_year
    citation = "IRC 430(c)(8)(B)" if year >= fresh_start else "IRC 430(c)(2)(A)"
    years = w.step("amortization_years", shortfall_years(year, fresh_start), citation)
    factor = w.step("amortization_factor", level_factor(facts, years), unit=Unit.NUMBER)
    return w.step(
        "new_installment", base / factor, "IRC 430(c)(2)", label="Installment on the new base"
    )


def _due_this_year(base: LiveBase, months: int) -> Quantity:
    """A full year's worth of the installment, or less if the base runs out within this year."""
    if base.left is None or base.left >= fraction(months, 12):
        return base.installment
    return base.installment * (base.left if months == 12 else base.left / fraction(months, 12))


def _for_the_year(installments: list[Quantity], months: int) -> Quantity:
    yearly = total(installments)
    return yearly if months == 12 or not installments else yearly * fraction(months, 12)


def waiver_charge(w: Working, bases: list[LiveBase], months: int) -> list[Quantity]:
    """The charge, or nothing for a plan that is repaying no waiver."""
    due = [_due_this_year(base, months) for base in bases if base.is_waiver]
    return [w.step("waiver_charge", _for_the_year(due, months), "IRC 430(e)(1)")] if due else []


def charges(w: Working, bases: list[LiveBase], new: Quantity | None, months: int) -> list[Quantity]:
    """The shortfall charge, which has a floor of zero, and any waiver charge."""
    due = [_due_this_year(base, months) for base in bases if not base.is_waiver]
    net = _for_the_year(due if new is None else [*due, new], months)
    w.note("floor_applies", net < 0)
    if net < 0:
        net = w.step("net_installments", net, label="Total of the shortfall installments")
        net = greatest(net, 0)
    return [w.step("shortfall_charge", net, "IRC 430(c)(1)"), *waiver_charge(w, bases, months)]
