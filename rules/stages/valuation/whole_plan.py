"""What a valuation gives for the plan as a whole."""

from fractions import Fraction

from rules.actuarial.segments import SegmentRates
from rules.core import Count, Quantity, Rate, Unit, Working, count, looked_up
from rules.core.arithmetic import trimmed
from rules.errors import MissingFactError
from rules.funding.liabilities.effective_interest_rate import single_rate
from rules.funding.liabilities.funding_target import funding_target
from rules.funding.liabilities.participant_values import Measure
from rules.funding.liabilities.target_normal_cost import adjusted_normal_cost
from rules.funding.liabilities.valued_life import has_columns
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.stages.funding.years import place
from rules.stages.people.career import participation_date
from rules.stages.people.vesting import vested_percent
from rules.stages.valuation.benefits import TOPIC, counted_amendments, has_died, is_owed, status_of
from rules.stages.valuation.changes import on_given_cost
from rules.stages.valuation.life import deferred_annuity_factor, life_of
from rules.stages.valuation.rates import funding_rates, has_funding_rates
from rules.stages.valuation.targets import is_valued, value_of, value_of_accruals


@stage("Target normal cost", topic=TOPIC, usual_terms=counted_amendments, after_given=on_given_cost)
def _target_normal_cost(w: Working, case: Case) -> Quantity:
    """The value of the year's accruals, plus plan-paid expenses, less employee contributions."""
    year, accruals = case.valuation, case.ask(value_of_accruals)
    cost = adjusted_normal_cost(w.law_year, accruals, year.expenses, year.employee_contributions)
    w.note("is_adjusted", cost is not accruals)
    return w.step("target_normal_cost", cost, "IRC 430(b)(1)")


def _can_be_revalued(case: Case) -> bool:
    """Commutation functions and deferred factors hold only at the rates that made them."""
    bases = [case.assumptions, *(form.basis for form in case.assumptions.forms if form.basis)]
    if not case.facts.people or case.is_given(funding_target) or any(map(has_columns, bases)):
        return False
    return not any(
        person.states("deferred_annuity_factors", "expected_payments")
        or case.is_given(deferred_annuity_factor, person)
        or case.is_given(funding_target, person)
        for person in case.people
    )


@stage("Effective interest rate", topic=TOPIC, gives=Rate, usual_terms=counted_amendments)
def _effective_interest_rate(w: Working, case: Case) -> Quantity:
    """The one rate at which the accrued benefits are worth the funding target."""
    lack = MissingFactError(place(case, "effective_interest_rate"), "is needed")
    if not has_funding_rates(case):
        raise lack
    rates = funding_rates(case)
    if rates.first is not None and rates.first == rates.second == rates.third:
        return w.step("effective_rate", rates.first, "IRC 430(h)(2)(A)")
    if not _can_be_revalued(case):
        raise lack
    accruing = not case.ask(funding_target)
    if accruing and not case.ask(value_of_accruals):
        raise lack
    if not case.assumptions.mortality_table:
        text = "In finding the effective rate, each annuity factor stays as it is given."
        assume(place(case, "effective_interest_rate"), text)
    w.note("is_from_accruals", accruing)
    people = [person for person in case.people if is_valued(case, person, accruing=accruing)]
    lives = [life_of(w, case, person, other_rates=rates) for person in people]

    def value_at(trial: SegmentRates) -> Quantity:
        sheet, value = Working.begin(case.law_year), Fraction(0)
        for life in lives:
            life.rates = trial
            each = value_of(sheet.part("life", life.person.name), life, Measure(accruing))
            value += trimmed(each.value) * life.person.lives.value
        return looked_up(value, Unit.MONEY)

    return single_rate(w, rates, value_at(rates), lambda rate: value_at(SegmentRates.level(rate)))


def _is_participant(case: Case, person: Person) -> bool:
    status, plan = status_of(case, person), case.plan_for(person)
    if not is_owed(case, person):
        return False
    if has_died(case, person):
        form = life_of(Working.begin(case.law_year), case, person).forms[0]
        return bool(form.survivor_percent or form.years_certain)
    if status == "terminated" and plan.states("vesting"):
        return bool(case.ask(vested_percent, person))
    has_terms = plan.eligibility.states() and person.states("hired", "service")
    if status == "active" and (has_terms or person.states("entered")):
        return case.ask(participation_date, person) <= case.plan_year.valuation_date
    return True


@stage("Number of participants", topic=TOPIC, gives=Count)
def participant_count(w: Working, case: Case) -> Quantity:
    """Everyone who is earning a benefit or is owed one, with the beneficiaries of the dead."""
    counted = sum(int(person.lives) for person in case.people if _is_participant(case, person))
    return w.step("participant_count", count(counted), label="Number of participants")
