"""The benefit that the PBGC guarantees when a single-employer plan terminates."""

from datetime import date
from typing import Literal

from rules.core import Quantity, Working, percent, rule, total
from rules.pbgc.guarantees.guarantee_phase_in import (
    five_year_phase_in,
    highest_ownership,
    majority_owner_fraction,
    thirty_year_phase_in,
)
from rules.pbgc.guarantees.maximum_guarantee import adjusted_maximum, guarantee_date
from rules.pbgc.guarantees.plan_benefit import record_to
from rules.pbgc.guarantees.terminating_plan import Participant, TerminatingPlan

MAJORITY_OWNER_RULE_FROM = 2006


class GuaranteeFacts(TerminatingPlan):
    period: Literal["monthly", "annual"] = "monthly"
    """Whether the result is a monthly or a yearly amount."""


def guaranteed_benefit(
    w: Working, plan: TerminatingPlan, person: Participant, fixed: date, *, owner_limit: bool = True
) -> Quantity:
    """One person's monthly guarantee. Priority category 4 takes it without the owner limit."""
    maximum = adjusted_maximum(w, person, plan, fixed, plan.normal_retirement_age)
    record = record_to(w, plan, person, fixed)
    if w.law_year >= MAJORITY_OWNER_RULE_FROM:
        guaranteed = five_year_phase_in(w, record, fixed, maximum)
        tenths = majority_owner_fraction(w, plan, person, fixed) if owner_limit else None
        if tenths is not None:
            guaranteed = w.step("owner_guarantee", guaranteed * tenths, places=2)
    elif owner_limit and highest_ownership(person, plan.termination_date) > percent(10):
        guaranteed = thirty_year_phase_in(w, record, fixed, maximum)
    else:
        guaranteed = five_year_phase_in(w, record, fixed, maximum)
    if person.rollover_benefit:
        guaranteed += person.rollover_benefit
    return w.step("guaranteed", guaranteed, label="Guaranteed benefit", places=2)


@rule(
    "PBGC guaranteed benefit",
    topic="pbgc-guarantees",
    example={
        "termination_date": "2026-06-30",
        "provisions": [
            {"effective": "2000-01-01", "monthly_per_year": 60},
            {"effective": "2023-01-01", "monthly_per_year": 75},
        ],
        "participants": [{"birth_date": "1966-07-01", "hire_date": "2001-07-01"}],
    },
)
def pbgc_guarantee(w: Working, facts: GuaranteeFacts) -> Quantity:
    """Vested benefits are guaranteed up to a maximum, with a phase-in for increases and owners."""
    fixed = guarantee_date(w, facts)
    amounts = [
        guaranteed_benefit(w.part("person", person.name, label=person.name), facts, person, fixed)
        for person in facts.participants
    ]
    monthly = w.step("total_guaranteed", total(amounts), places=2)
    return w.step("annual_guarantee", monthly * 12) if facts.period == "annual" else monthly
