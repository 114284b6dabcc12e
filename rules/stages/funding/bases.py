"""The shortfall and waiver bases that one plan year hands to the next."""

from typing import Literal

from rules.core import FactError, Quantity, Working, fraction, number
from rules.funding.liabilities.target_normal_cost import target_normal_cost
from rules.funding.minimum.amortization_bases import fresh_start_year
from rules.funding.minimum.funding_waiver import funding_waiver
from rules.funding.minimum.minimum_contribution import minimum_contribution
from rules.model.described import assume
from rules.model.resolver import Case
from rules.model.valuation.bases import EarlierBase
from rules.stages.funding.years import (
    gives_charge,
    has_history,
    if_known,
    is_valued,
    last_year,
    place,
)

Kind = Literal["shortfall", "waiver"]
KINDS: tuple[Kind, ...] = ("shortfall", "waiver")


def fresh_start(case: Case) -> int:
    """The sponsor elects once, so any plan year may state it."""
    for year in (case.valuation, case.facts.valuation, *case.facts.years.values()):
        if year.states("first_15_year_plan_year") and year.first_15_year_plan_year:
            return year.first_15_year_plan_year
    usual = fresh_start_year()
    if case.law.fresh_start_may_be_elected and case.year < usual:
        assume(place(case, "first_15_year_plan_year"), "No early fresh start was elected.", usual)
    return usual


def has_waiver(case: Case) -> bool:
    return bool(case.valuation.waived) or case.valuation.largest_waiver_granted


def _amortization(case: Case) -> Working:
    """The steps in which a year that has a valuation settled its bases."""
    if case.is_given(minimum_contribution) or if_known(case, target_normal_cost) is None:
        return case.working(case.run.stages["shortfall_charge"])
    return case.working(minimum_contribution)


def _a_year_on(
    prior: Case, base: EarlierBase, installment: Quantity | None, left: Quantity | None
) -> list[EarlierBase]:
    """A base as the next year finds it, unless it has been paid off."""
    if left is None and not (base.year or base.first_charged):
        reason = "is needed, or the installments left, to carry the base to the next year"
        raise FactError(base.place_of("year"), reason)
    changes: dict[str, Quantity | None] = {"present_value": None}
    if installment is not None:
        changes |= {"installment": installment, "amount": None}
    if left is not None:
        changes["installments_left"] = number(
            left.value - fraction(prior.plan_year.months, 12).value
        )
        if left * 12 <= prior.plan_year.months:
            return []
    return [base.model_copy(update=changes)]


def _from_valuation(prior: Case, kind: Kind) -> list[EarlierBase]:
    """A year with no shortfall works no bases, and so hands none on."""
    w, bases = _amortization(prior), []
    for part in w.parts.values():
        if part.kind == f"{kind}_base" and part.find("installment"):
            left = part.amount("installments_left") if part.find("installments_left") else None
            bases += _a_year_on(prior, part.notes["base"], part.amount("installment"), left)
    if kind == "shortfall" and w.find("new_installment") and w.amount("new_installment"):
        new = EarlierBase(year=prior.year, installment=w.amount("new_installment"))
        bases += _a_year_on(prior, new, None, number(int(str(w["amortization_years"]))))
    return bases


def bases_of(case: Case, kind: Kind) -> list[EarlierBase]:
    """Those that the year states or, failing that, that the years before it leave."""
    field, prior = f"{kind}_bases", last_year(case)
    stated: list[EarlierBase] | None = getattr(case.valuation, field)
    if stated is not None:
        return stated
    if not has_history(case):
        if kind == "shortfall":
            assume(place(case, field), "There are no shortfall or waiver bases but those stated.")
        return []
    is_worked = is_valued(prior) and not gives_charge(prior)
    # Once the shortfall bases are stated, last year's are not worked for the waivers' sake.
    if is_worked and case.valuation.shortfall_bases is None:
        bases = _from_valuation(prior, kind)
    else:
        earlier = bases_of(prior, kind)
        bases = [b for e in earlier for b in _a_year_on(prior, e, None, e.installments_left)]
        if bases and is_worked and not prior.ask(case.run.stages["funding_shortfall"]):
            bases = []
        elif not is_worked and (kind == "shortfall" or bases):
            assume(place(case, field), f"No base was set up or written off in {prior.year}.")
    if kind == "waiver" and (has_waiver(prior) or prior.is_given(funding_waiver)):
        bases.append(EarlierBase(year=prior.year, installment=prior.ask(funding_waiver)))
    return bases
