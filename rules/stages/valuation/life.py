"""A person of a case as IRC 430 values them: their rates, factors and benefits."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rules.actuarial.segments import SEGMENT_NAMES, SegmentRates
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.accrual.average_pay import average_pay
from rules.benefits.hybrid.cash_balance import cash_balance
from rules.core import (
    FactError,
    Factor,
    Quantity,
    Working,
    total,
)
from rules.errors import MissingFactError
from rules.funding.liabilities.form_values import start_factor, timing_of
from rules.funding.liabilities.participant_values import pension_exits, valued_exits
from rules.funding.liabilities.segment_values import Start
from rules.funding.liabilities.valued_life import (
    Account,
    Timing,
    has_columns,
)
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.stages.people.accounts import crediting_rate
from rules.stages.people.career import age
from rules.stages.valuation.benefits import (
    TOPIC,
    as_valued,
    counted_amendments,
    expected_accrual,
    opening_benefit,
    pay_credit,
    pension_in_pay,
    status_of,
    year_end_benefit,
)
from rules.stages.valuation.limits import CaseLimits
from rules.stages.valuation.rates import funding_rates, has_funding_rates
from rules.valuation.projection import life_annuity_factor


@dataclass(eq=False)
class CaseLife(CaseLimits):
    other_rates: SegmentRates | None = field(default=None, kw_only=True)
    """Rates other than those for funding."""
    shares_factors: bool = field(default=True, kw_only=True)

    @cached_property
    def rates(self) -> SegmentRates:
        return self.other_rates or funding_rates(self.case)

    def rate(self, segment: int) -> Quantity:
        rate: Quantity | None = getattr(self.rates, SEGMENT_NAMES[segment - 1])
        if rate is None:
            names = ("unstabilized_segment_rates", "segment_rates")
            is_unstabilized = self.other_rates or self.case.valuation.states("long_term_rates")
            place = self.case.valuation.place_of(names[not is_unstabilized])
            raise MissingFactError(f"{place}.{SEGMENT_NAMES[segment - 1]}", "is needed")
        return rate

    def make_do(self, lack: FactError, assumption: str) -> None:
        assume(lack.field, assumption)

    @property
    def main_start(self) -> int:
        """The age from which the annuity factor of a case runs."""
        if self.status == "retired":
            return self.age
        return max(self.retirement_age if self.status == "active" else self.deferred_age, self.age)

    def given_factor(self, start_age: int) -> Quantity | None:
        # A retiree's factor is for the present age, and so holds for one year only.
        is_retiree = status_of(self.case, self.person) == "retired"
        is_stale = is_retiree and (
            self.status != "retired" or self.case.year != self.case.main_year
        )
        if is_stale or not self.case.is_given(annuity_factor, self.person):
            return None
        return self.case.ask(annuity_factor, self.person) if start_age == self.main_start else None

    def worked_factor(self, timing: Timing) -> Quantity | None:
        case, person = self.case, self.person
        if self.other_rates or not self.shares_factors or self.is_widowed:
            return None
        if case.is_given(deferred_annuity_factor, person):
            is_main = timing == (self.main_start, self.main_start)
            return case.ask(deferred_annuity_factor, person) if is_main else None
        factors: dict[Timing, Quantity] = case.working(deferred_annuity_factor, person).notes[
            "factors"
        ]
        return factors.get(timing)

    def account(self, *, accruing: bool) -> Account:
        terms, rate = self.plan.cash_balance, self.assumptions.interest_crediting_rate
        if rate is None:
            rate = crediting_rate(terms, self.case.year + 1)
        if not accruing:
            return Account(self.opening.ask(cash_balance, self.person), rate)
        credit = self.case.ask(pay_credit, self.person)
        return Account(credit, rate, terms.pay_credit_timing == "year_start")

    def account_conversion(self, w: Working, age: int) -> Quantity:
        return self.plan.basis.annuity_of_one(age)

    def benefit(self, *, at_year_end: bool = False) -> Quantity:
        if self.status == "retired":
            return self.case.ask(pension_in_pay, self.person)
        return self.case.ask(year_end_benefit if at_year_end else opening_benefit, self.person)

    def accrual(self) -> Quantity:
        return self.case.ask(expected_accrual, self.person)

    def average_pay(self, *, at_year_end: bool = False) -> Quantity:
        return as_valued(self.case, at_year_end=at_year_end).ask(average_pay, self.person)

    def projected_benefit(self, w: Working, age: int, limit_growth: Quantity) -> Quantity:
        formula, opening = self.plan.formula, self.benefit()
        is_fixed = self.plan.states("frozen") and self.plan.frozen
        if is_fixed or not opening or not self.formula.uses_pay or formula.kind == "career_average":
            return opening
        pay = self.projected_average_pay(w, age, limit_growth)
        if self.follows_formula:
            projected = self.pension(self.service, pay)
        else:
            projected = self.opening.ask(accrued_benefit, self.person) * (pay / self.average_pay())
        projected = w.step("projected_benefit", max(projected, opening))
        held = self.held(projected, self.limit_from(self.normal_age, high_three_pay=pay))
        return (
            projected
            if held is projected
            else w.step("limited_projected_benefit", held, "IRC 415(b)(1)")
        )


def life_members(w: Working, case: Case, person: Person) -> dict[str, Any]:
    return {
        "w": w,
        "assumptions": case.assumptions,
        "year": case.plan_year,
        "age": case.ask(age, person),
        "status": status_of(case, person),
        "own": person,
        "case": case,
        "person": person,
    }


def life_of(
    w: Working, case: Case, person: Person, other_rates: SegmentRates | None = None
) -> CaseLife:
    return CaseLife(**life_members(w, case, person), other_rates=other_rates)


@stage("Annuity factor", topic=TOPIC, gives=Factor, varies="never")
def annuity_factor(w: Working, case: Case, person: Person) -> Quantity:
    """The value, at the assumed retirement age, of $1 a year for life."""
    life = life_of(w, case, person)
    basis, start = life.assumptions, life.main_start
    has_functions = has_columns(basis) or basis.mortality_table
    if not (has_functions and has_funding_rates(case)) or start in basis.annuity_factors:
        return w.step(
            "annuity_factor", life_annuity_factor(basis, start), label=f"Annuity factor at {start}"
        )
    values = Start(life, life.age, start).at_start(w)
    return w.step(
        "annuity_factor", total(values), "IRC 430(h)(2)(B)", label=f"Annuity factor at {start}"
    )


@stage(
    "Deferred annuity factor",
    topic=TOPIC,
    gives=Factor,
    varies="by_year",
    usual_terms=counted_amendments,
)
def deferred_annuity_factor(w: Working, case: Case, person: Person) -> Quantity:
    """The value on the valuation date of $1 a year from the assumed retirement age."""
    life = life_of(w, case, person)
    timings = {timing_of(life, each) for each in pension_exits(life, valued_exits(life))}
    if life.status == "active" and case.plan_year.valuation_date == case.plan_year.start:
        # An exit on the valuation date has no normal cost, so its factor may not be needed.
        timings = {each for each in timings if each[0] > life.age} or timings
    factors = {timing: start_factor(w, life, timing) for timing in sorted(timings)}
    w.note("factors", factors)
    w.note("age", life.age)
    w.note("has_account", life.has_account)
    w.note("at_risk", False)
    return factors[max(factors)]
