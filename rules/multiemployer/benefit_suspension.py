"""How far a critical and declining plan may cut one participant's pension."""

from rules.actuarial.dates import add_years
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Working,
    count,
    dollars,
    excess,
    greatest,
    least,
    rule,
)


class SuspensionFacts(Facts):
    monthly_benefit: Money
    """The monthly benefit before the suspension."""
    guaranteed_benefit: Money
    """The monthly benefit that the PBGC guarantees."""
    disability_benefit: Money = dollars(0)
    """The part of the benefit that is based on disability."""
    proposed_reduction: Money | None = None
    """The monthly cut that the suspension's formula gives. The most allowed if left out."""
    birth_date: Date
    """The participant's date of birth."""
    effective_date: Date
    """The day on which the suspension takes effect."""


@rule(
    "Benefit after a suspension",
    topic="multiemployer-funding",
    cites="IRC 432(b); IRC 432(e)(9)(D)(i); IRC 432(e)(9)(D)(ii); IRC 432(e)(9)(D)(iii)",
    example={
        "monthly_benefit": 2_000,
        "guaranteed_benefit": 1_072.50,
        "birth_date": "1948-06-15",
        "effective_date": "2026-01-01",
    },
)
def benefit_suspension(w: Working, facts: SuspensionFacts) -> Quantity:
    """A suspension must leave 110% of the guarantee and any disability benefit, and phases out
    between ages 75 and 80."""
    benefit, effective = facts.monthly_benefit, facts.effective_date
    if not (law := w.law).has_multiemployer_reform:
        first = law.since("has_multiemployer_reform")
        raise FactError("effective_date", f"benefits could not be suspended before {first}")
    if facts.birth_date >= effective:
        raise FactError("birth_date", "must be before the effective date")
    if max(facts.guaranteed_benefit, facts.disability_benefit) > benefit:
        raise FactError("monthly_benefit", "is less than its guaranteed or disability part")
    floor = w.step(
        "floor",
        law.suspension_floor * facts.guaranteed_benefit,
        "IRC 432(e)(9)(D)(i)",
        label=f"Floor of {law.suspension_floor} of the guarantee",
    )
    if facts.disability_benefit:
        floor = greatest(floor, facts.disability_benefit)
        floor = w.step("floor_with_disability", floor, "IRC 432(e)(9)(D)(iii)")
    cut = excess(benefit, over=floor)
    if facts.proposed_reduction is not None:
        cut = least(facts.proposed_reduction, cut)
    cut = w.step("suspendable", cut, label="Maximum suspendable benefit")
    eighty = add_years(facts.birth_date, law.suspension_exempt_age)
    months = 12 * (eighty.year - effective.year) + eighty.month - effective.month
    if months < (span := law.suspension_phase_out_months):
        left = w.step("months_to_80", count(max(months, 0)), "IRC 432(e)(9)(D)(ii)")
        cut = w.step("suspended", cut * left / span, label="Monthly amount suspended")
    return w.step("benefit_after_suspension", benefit - cut)
