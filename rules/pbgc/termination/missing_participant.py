"""What a terminating plan pays the PBGC for people it cannot find."""

from pydantic import Field

from rules.core import (
    Age,
    FactError,
    Money,
    Quantity,
    Rate,
    Working,
    greatest,
    percent,
    rule,
    total,
)
from rules.model.events.termination import MissingTerms
from rules.model.people.insured import MissingBenefit
from rules.model.plan.early_retirement import EarlyRetirement
from rules.model.plan.periodic_rate import by_year_or_month
from rules.pbgc.early_factor import factor_or_nothing


class MissingPerson(MissingBenefit):
    name: str = "Smith"
    """What to call the person."""
    monthly_benefit: Money | None = None
    """Instead of the values: the monthly life annuity at normal retirement age."""


class MissingParticipantFacts(MissingTerms):
    people: list[MissingPerson] = Field(min_length=1)
    """The missing participants."""
    normal_retirement_age: Age = 65
    """The plan's normal retirement age."""
    early_reduction_per_year: Rate = percent(0)
    """The reduction for each year that payments begin early."""
    early_reduction_per_month: Rate | None = None
    """Instead, the reduction for each month, such as 5/9 of 1%."""
    early_retirement: EarlyRetirement | None = None
    """Instead of either: reductions in tiers, or a table of factors."""

    _one_early_rate = by_year_or_month("early_reduction_per_year", "early_reduction_per_month")


def _benefit_at(facts: MissingParticipantFacts, person: MissingPerson, age: int) -> Quantity:
    if person.monthly_benefit is None:
        raise FactError("people", f"{person.name} needs a monthly benefit, or else its values")
    by_month = facts.early_reduction_per_month
    schedule = facts.early_retirement or EarlyRetirement(
        reduction_per_year=None if by_month else facts.early_reduction_per_year,
        reduction_per_month=by_month,
    )
    factor = factor_or_nothing(
        schedule, facts.normal_retirement_age, age, field="early_reduction_per_year"
    )
    return person.monthly_benefit if factor is None else person.monthly_benefit * factor


def _plan_lump_sum(
    w: Working, facts: MissingParticipantFacts, person: MissingPerson
) -> Quantity | None:
    if person.plan_lump_sum is not None:
        return w.step("plan_lump_sum", person.plan_lump_sum)
    values = [_benefit_at(facts, person, age) * each for age, each in person.plan_factors.items()]
    return w.step("plan_lump_sum", greatest(*values)) if values else None


def _pbgc_value(w: Working, facts: MissingParticipantFacts, person: MissingPerson) -> Quantity:
    if person.pbgc_value is not None:
        return w.step("pbgc_value", person.pbgc_value)
    factors = person.pbgc_factors
    values = {age: _benefit_at(facts, person, age) * each for age, each in factors.items()}
    if w.law.has_benefit_transfer_amount or not values:
        age = w.step("starting_age", person.expected_retirement_age or facts.normal_retirement_age)
    else:
        age = w.step("starting_age", max(values, key=lambda each: values[each]))
    if age not in values:
        raise FactError("people", f"{person.name} needs a PBGC value, or a factor for age {age}")
    if not w.law.has_benefit_transfer_amount and facts.joint_annuity_reduction:
        return w.step("pbgc_value", values[age] * (1 - facts.joint_annuity_reduction))
    return w.step("pbgc_value", values[age])


def _with_any_election(
    w: Working, facts: MissingParticipantFacts, annuity: Quantity, lump_sum: Quantity | None
) -> Quantity:
    limit = facts.elective_lump_sum_limit
    may_elect = facts.lump_sum_elective if limit is None else (lump_sum or annuity) <= limit
    if not w.step("may_elect_lump_sum", may_elect, "ERISA 4050(b)(2)"):
        return annuity
    if lump_sum is None:
        raise FactError("people", "need the plan lump sum of anyone who could elect one")
    return greatest(lump_sum, annuity)


def _sent(w: Working, amount: Quantity, citation: str) -> Quantity:
    return w.step("amount", amount, citation, label="Benefit transfer amount")


def _transfer_amount(
    w: Working, facts: MissingParticipantFacts, person: MissingPerson, limit: Quantity
) -> Quantity:
    citation = "29 CFR 4050.103(d)"
    lump_sum = _plan_lump_sum(w, facts, person)
    if lump_sum is not None and w.step("de_minimis", lump_sum <= limit):
        return _sent(w, lump_sum, citation)
    value = _pbgc_value(w, facts, person)
    if person.missed_payments:
        value = w.step("with_missed_payments", value + person.missed_payments)
    return _sent(w, _with_any_election(w, facts, value, lump_sum), citation)


def _designated_benefit(
    w: Working, facts: MissingParticipantFacts, person: MissingPerson, limit: Quantity
) -> Quantity:
    citation = "former 29 CFR 4050.5"
    lump_sum = _plan_lump_sum(w, facts, person)
    own_limit = facts.mandatory_cash_out_limit
    cashed_out = limit if own_limit is None else min(limit, own_limit)
    if lump_sum is not None and w.step("de_minimis", lump_sum <= cashed_out):
        return _sent(w, lump_sum, citation)
    small = person.pbgc_lump_sum_value
    if small is None and (factors := person.pbgc_lump_sum_factors):
        small = max(_benefit_at(facts, person, age) * each for age, each in factors.items())
    if small is not None and w.step("small_on_pbgc_basis", small <= limit):
        return _sent(w, small, citation)
    value = _pbgc_value(w, facts, person)
    if value > limit:
        value = w.step(
            "loaded_value", value + w.law.missing_participant_load, "former 29 CFR 4050.2"
        )
    return _sent(w, _with_any_election(w, facts, value, lump_sum), citation)


@rule(
    "Missing participants",
    topic="plan-termination",
    cites="IRC 411(a)(11)(A); ERISA 4050(b)(2); 29 CFR 4050.103(d); former 29 CFR 4050.2; "
    "former 29 CFR 4050.5",
    example={
        "lump_sum_elective": True,
        "people": [{"plan_lump_sum": 41_000, "pbgc_value": 44_500}],
    },
)
def missing_participant(w: Working, facts: MissingParticipantFacts) -> Quantity:
    """The PBGC gets a small benefit's lump sum, and otherwise at least its own value of it."""
    limit = w.step("de_minimis_limit", w.law.cash_out_limit, "IRC 411(a)(11)(A)")
    amount_for = _transfer_amount if w.law.has_benefit_transfer_amount else _designated_benefit
    amounts = [
        amount_for(w.part("person", person.name, label=person.name), facts, person, limit)
        for person in facts.people
    ]
    return w.step("total_transferred", total(amounts))
