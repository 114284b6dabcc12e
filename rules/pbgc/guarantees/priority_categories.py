"""The benefits in each of the six priority categories of ERISA 4044."""

from datetime import date
from typing import Literal, Self

from pydantic import model_validator

from rules.actuarial.dates import add_days, add_years
from rules.core import FactError, Quantity, Whole, Working, dollars, excess, least, rule, total
from rules.pbgc.guarantees.maximum_guarantee import guarantee_date
from rules.pbgc.guarantees.pbgc_guarantee import guaranteed_benefit
from rules.pbgc.guarantees.plan_benefit import (
    age_on,
    could_retire,
    plan_benefit,
    raises_by,
    record_to,
)
from rules.pbgc.guarantees.terminating_plan import Participant, TerminatingPlan, terms_on

_CITATIONS = {
    2: "ERISA 4044(a)(2)",
    3: "ERISA 4044(a)(3)",
    4: "ERISA 4044(a)(4)",
    5: "ERISA 4044(a)(5)",
    6: "ERISA 4044(a)(6)",
}


class PriorityFacts(TerminatingPlan):
    category: Whole = 4
    """The category wanted, from 1 to 6, net of what is in the higher ones."""
    measure: Literal["monthly", "annual", "present_value"] = "monthly"
    """How to state it. A present value needs each participant's annuity factor."""

    @model_validator(mode="after")
    def _is_a_category(self) -> Self:
        if not 1 <= self.category <= 6:
            raise FactError("category", "must be from 1 to 6")
        return self


def _category_3(w: Working, plan: TerminatingPlan, person: Participant, fixed: date) -> Quantity:
    """The lowest benefit of the last five years, for one who could have retired three years ago."""
    if person.category_3_benefit is not None:
        return w.step("lowest_benefit", person.category_3_benefit, "ERISA 4044(a)(3)")
    if person.birth_date is None:
        raise FactError("participants", f"{person.name} needs a birth date for category 3")
    cutoff = w.step("three_years_before", add_years(fixed, -3), "ERISA 4044(a)(3)")
    began = person.commencement_date
    in_pay = began is not None and began <= cutoff
    w.note("in_pay", in_pay)
    w.step("age_then", int(age_on(person.birth_date, cutoff)), label="Age three years before")
    history = plan.history(person)
    oldest = terms_on(history, add_years(add_days(fixed, 1), -5))
    w.note("plan_is_new", oldest is None)
    then = terms_on(history, cutoff)
    is_hired = (person.hire_date or cutoff) <= cutoff
    if oldest is None or then is None or not is_hired:
        return w.step("lowest_benefit", dollars(0), "29 CFR 4044.13(b)(3)")
    record = record_to(w, plan, person, cutoff, starts=began if in_pay else cutoff)
    candidates = [t for t in history if oldest.in_effect <= t.in_effect <= plan.termination_date]
    could = in_pay or all(could_retire(record, terms) for terms in candidates)
    if not w.step("could_have_retired", could, "29 CFR 4044.13(b)(1)"):
        return w.step("lowest_benefit", dollars(0))
    raises = raises_by(plan, person, cutoff) if in_pay else 0
    w.note("raises", raises)
    benefits = [
        plan_benefit(w.part("formula", position), record, terms, raises=raises)
        for position, terms in enumerate(candidates, start=1)
    ]
    return w.step("lowest_benefit", least(*benefits), "29 CFR 4044.13(b)(3)", places=2)


def _current_benefit(
    w: Working, plan: TerminatingPlan, person: Participant, *, vested_only: bool
) -> Quantity:
    day, history = plan.termination_date, plan.history(person)
    terms = terms_on(history, day) or history[0]
    record, raises = record_to(w, plan, person, day), raises_by(plan, person, day)
    return plan_benefit(w, record, terms, raises=raises, vested_only=vested_only)


def _gross_benefit(
    w: Working, plan: TerminatingPlan, person: Participant, fixed: date, category: int
) -> Quantity:
    if category == 2:
        return person.mandatory_benefit
    if category == 3:
        return _category_3(w.part("third"), plan, person, fixed)
    if category == 4:
        return guaranteed_benefit(w.part("guarantee"), plan, person, fixed, owner_limit=False)
    part = w.part("vested" if category == 5 else "accrued")
    return _current_benefit(part, plan, person, vested_only=category == 5)


def higher_benefits(w: Working, category: int) -> list[Quantity]:
    """The monthly benefits already assigned above a category. Category 1 stands apart."""
    return [amount for each in range(2, category) if (amount := w.amount(f"category_{each}"))]


def net_benefit(
    w: Working, plan: TerminatingPlan, person: Participant, fixed: date, category: int
) -> Quantity:
    """The monthly benefit in one of categories 2 to 6, which must be worked in order."""
    w.note("person", person)
    gross = _gross_benefit(w, plan, person, fixed, category)
    higher = higher_benefits(w, category)
    net = excess(gross, over=total(higher)) if higher else gross
    return w.step(f"category_{category}", net, _CITATIONS[category], places=2)


def present_value(person: Participant, monthly: Quantity) -> Quantity:
    if not monthly:
        return monthly
    if person.annuity_factor is None:
        raise FactError("participants", f"{person.name} needs an annuity factor")
    return monthly * 12 * person.annuity_factor


def _amount(w: Working, facts: PriorityFacts, person: Participant, fixed: date) -> Quantity:
    if facts.category == 1:
        return w.step("category_1", person.voluntary_account, "ERISA 4044(a)(1)")
    for category in range(2, facts.category + 1):
        monthly = net_benefit(w, facts, person, fixed, category)
    if facts.measure == "present_value":
        return w.step("measured", present_value(person, monthly), label="Present value")
    if facts.measure == "annual":
        return w.step("measured", monthly * 12, label="Annual benefit")
    return monthly


@rule(
    "Priority categories under ERISA 4044",
    topic="plan-termination",
    example={
        "termination_date": "2026-12-31",
        "provisions": [
            {"monthly_per_year": 60, "early_retirement_age": 55, "early_reduction_per_year": 0.04},
            {"effective": "2024-01-01", "monthly_per_year": 75},
        ],
        "participants": [
            {"birth_date": "1965-01-01", "hire_date": "2001-01-01", "commencement_age": 62}
        ],
    },
)
def priority_categories(w: Working, facts: PriorityFacts) -> Quantity:
    """Each part of a benefit falls in the highest of six categories for which it qualifies."""
    fixed = guarantee_date(w, facts)
    amounts = [
        _amount(w.part("person", person.name, label=person.name), facts, person, fixed)
        for person in facts.participants
    ]
    return w.step(
        "category_total", total(amounts), places=2 if facts.measure == "monthly" else None
    )
