"""Each person's funding target and the value of their accrual, on each set of assumptions."""

from typing import Any

from rules.actuarial.segments import SegmentRates
from rules.core import FactError, Quantity, Unit, Working, dollars, number, percent
from rules.funding.liabilities.allocation import allocate
from rules.funding.liabilities.effective_interest_rate import EffectiveRateFacts, value_payments
from rules.funding.liabilities.funding_target import funding_target
from rules.funding.liabilities.participant_values import Measure, value_life
from rules.funding.liabilities.segment_values import Start
from rules.funding.liabilities.valued_life import LIFE_ANNUITY
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.plan.ancillary import BenefitAmount
from rules.model.resolver import Case, stage
from rules.model.resolver.stage import How
from rules.stages.people.vesting import vested_percent
from rules.stages.valuation.benefits import (
    TOPIC,
    counted_amendments,
    is_accruing,
    is_owed,
    status_of,
)
from rules.stages.valuation.changes import Measured, changed, on_given
from rules.stages.valuation.expected_payments import expected_payments
from rules.stages.valuation.life import CaseLife, life_of
from rules.stages.valuation.rates import funding_rates


def valuing(what: Measured) -> How:
    """The options of a stage that is one person's liability or normal cost."""
    return {
        "adds_up": True,
        "varies": "by_year",
        "usual_terms": counted_amendments,
        "after_given": on_given(what),
    }


def after_death(w: Working, life: CaseLife) -> Quantity:
    """What a retiree's pension still pays to a survivor, or for a period certain."""
    form = life.forms[0]
    if form.years_certain and form.survivor_percent:
        reason = "cannot be valued within its period certain. List the survivor as a retiree"
        raise FactError(life.person.place_of("form"), reason)
    if not (form.years_certain or form.survivor_percent):
        return dollars(0)
    part, pension = w.part("survivor", label=""), life.benefit()
    if form.years_certain:
        factor = Start(life, life.age, life.age).certain(part, form.years_certain)
    else:
        pension = form.survivor_percent * pension
        start = Start(life, life.spouse_age, life.spouse_age, is_assured=True)
        factor = start.annuity(part, LIFE_ANNUITY)
    return pension * part.step("factor", factor, unit=Unit.NUMBER, label="Value of $1 a year")


def value_of(w: Working, life: CaseLife, measure: Measure) -> Quantity:
    return after_death(w, life) if life.is_widowed else value_life(w, life, measure)


def is_valued(case: Case, person: Person, *, accruing: bool) -> bool:
    return is_accruing(case, person) if accruing else is_owed(case, person)


def valued(
    w: Working,
    case: Case,
    person: Person,
    measure: Measure,
    citation: str,
    rates: SegmentRates | None = None,
) -> Quantity:
    """One person's value, at the funding rates or at others. `stages/_valued` narrates it."""
    if not is_valued(case, person, accruing=measure.accruing):
        return dollars(0)
    if rates and (
        case.assumptions.states("annuity_factors") or not case.assumptions.mortality_table
    ):
        text = "The annuity factors given hold at each set of segment rates."
        assume(case.assumptions.place_of("mortality_table"), text)
    value = value_of(w, life_of(w, case, person, other_rates=rates), measure)
    value = w.step("present_value", value, citation)
    return changed(w, case, person, value, "normal_cost" if measure.accruing else "liability")


def vested_measure(case: Case, person: Person) -> Measure:
    """Only what is vested on the valuation date counts, at whatever age it is paid."""
    is_active = status_of(case, person) == "active" and is_owed(case, person)
    return Measure(vested=case.ask(vested_percent, person) if is_active else percent(100))


@stage("Funding target", topic=TOPIC, **valuing("liability"))
def _funding_target(w: Working, case: Case, person: Person) -> Quantity:
    """The present value of the benefit accrued at the start of the plan year."""
    if person.states("expected_payments"):
        payments = expected_payments(case, person)
        facts = EffectiveRateFacts(segment_rates=funding_rates(case), payments=payments)
        return value_payments(w, facts)[0]
    return valued(w, case, person, Measure(), "IRC 430(d)(1)")


@stage("Value of the year's accruals", topic=TOPIC, **valuing("normal_cost"))
def value_of_accruals(w: Working, case: Case, person: Person) -> Quantity:
    """The present value of the benefit that is earned during the plan year."""
    return valued(w, case, person, Measure(accruing=True), "IRC 430(b)(1)(A)(i)")


@stage("Vested funding target", topic=TOPIC, **valuing("liability"))
def vested_funding_target(w: Working, case: Case, person: Person) -> Quantity:
    """The part of the funding target that is for benefits vested on the valuation date."""
    measure, plan = vested_measure(case, person), case.plan_for(person)
    has_more = plan.states("death_benefit", "supplement")
    if measure.vested == 1 and not has_more:
        return case.ask(funding_target, person)
    return valued(w, case, person, measure, "ERISA 4006(a)(3)(E)(iii)")


@stage("Funding target on projected pay", topic=TOPIC, **valuing("liability"))
def projected_funding_target(w: Working, case: Case, person: Person) -> Quantity:
    """Service to date is valued on the pay expected at retirement, at the deduction's rates."""
    rates, plan = case.valuation.unstabilized_segment_rates, case.plan_for(person)
    is_active = status_of(case, person) == "active"
    may_rise = is_active and not plan.is_hybrid and bool(case.assumptions.salary_scale)
    if not (may_rise or rates):
        return case.ask(funding_target, person)
    measure = Measure(pay_limit_growth=case.assumptions.pay_limit_growth if may_rise else None)
    return valued(w, case, person, measure, "IRC 404(o)(3)(A)(ii)", rates)


@stage("Funding target on the at-risk assumptions", topic=TOPIC, **valuing("liability"))
def target_on_at_risk_assumptions(w: Working, case: Case, person: Person) -> Quantity:
    """Those near retirement take it at the earliest date, and all take the most valuable form."""
    if status_of(case, person) == "retired":
        return case.ask(funding_target, person)
    return valued(w, case, person, Measure(at_risk=True), "IRC 430(i)(1)(A)(i)")


@stage("Value of accruals on the at-risk assumptions", topic=TOPIC, **valuing("normal_cost"))
def accruals_on_at_risk_assumptions(w: Working, case: Case, person: Person) -> Quantity:
    """The year's accrual, valued for the earliest retirement and the most valuable form."""
    return valued(w, case, person, Measure(accruing=True, at_risk=True), "IRC 430(i)(2)(A)")


@stage("Funding target for ancillary benefits", topic=TOPIC, **valuing("liability"))
def ancillary_funding_target(w: Working, case: Case, person: Person) -> Quantity:
    """The part of the funding target that is for the death benefit and the supplement."""
    return valued(w, case, person, Measure(with_pension=False), "IRC 430(d)(1)")


@stage("Normal cost of ancillary benefits", topic=TOPIC, **valuing("normal_cost"))
def ancillary_normal_cost(w: Working, case: Case, person: Person) -> Quantity:
    """The part of the value of the year's accruals that is for those benefits."""
    return valued(
        w, case, person, Measure(accruing=True, with_pension=False), "IRC 430(b)(1)(A)(i)"
    )


def _allocation(w: Working, case: Case, person: Person, *, accruing: bool) -> Quantity:
    life, event_age = life_of(w, case, person), need(person.decrement_age)
    if event_age < life.age:
        raise FactError(person.place_of("decrement_age"), "is below the participant's age")
    amount: Any = BenefitAmount(accrued_benefit_multiple=number(1))
    if person.decrement == "death":
        amount = need(life.death_benefit)
        if amount.kind != "single_sum":
            raise FactError(
                amount.place_of("kind"), "follows the accrued benefit, like the pension"
            )
    elif person.decrement == "supplement":
        amount = BenefitAmount(flat_amount=need(life.supplement).annual_amount)
    is_pension = person.decrement == "retirement"
    return allocate(w, amount, life, event_age, accruing=accruing, is_pension=is_pension)


@stage("Benefit in the funding target", topic=TOPIC, varies="by_year")
def _benefit_allocation(w: Working, case: Case, person: Person) -> Quantity:
    """The part of the benefit on one future event that belongs to service before the plan year."""
    return _allocation(w, case, person, accruing=False)


@stage("Benefit in the target normal cost", topic=TOPIC, varies="by_year")
def normal_cost_allocation(w: Working, case: Case, person: Person) -> Quantity:
    """The part of the benefit on one future event that belongs to the plan year."""
    return _allocation(w, case, person, accruing=True)
