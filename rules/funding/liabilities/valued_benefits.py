"""A participant as a rule's own facts describe them, and the value of them all."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

from rules.actuarial.segments import SegmentRates
from rules.benefits.accrual.average_pay import AveragePayFacts, average_pay
from rules.core import FactError, Quantity, Working, dollars, least, number, total
from rules.funding.liabilities.participant_values import Measure, value_life
from rules.funding.liabilities.valuation_facts import (
    BenefitFacts,
    Employee,
    Participant,
    ValuationFacts,
)
from rules.funding.liabilities.valued_life import LIFE_ANNUITY, LUMP_SUM, Account, ValuedLife
from rules.model.basis import SegmentBasis
from rules.model.plan.ancillary import DeathBenefit
from rules.model.plan.early_retirement import EarlyRetirement
from rules.model.plan.formula import BenefitFormula
from rules.model.plan.vesting_schedules import Schedule
from rules.model.valuation.assumptions import AssumedForm
from rules.model.valuation.plan_year import PlanYear
from rules.valuation.stated import age_on, service_on


@dataclass(eq=False)
class StatedLife(ValuedLife):
    own: Participant
    facts: ValuationFacts

    @classmethod
    def of(cls, w: Working, facts: ValuationFacts, person: Participant) -> "StatedLife":
        year = PlanYear.of(w.law_year, start=facts.plan_year_start, valued=facts.valuation_date)
        age = age_on(year.valuation_date, person.birth_date, person.age, facts.age_basis)
        return cls(w, facts.assumptions, year, age, person.status, person, facts)

    @classmethod
    def of_employee(cls, w: Working, plan: BenefitFacts, person: Employee) -> "StatedLife":
        """Someone whose benefit is worked out, but not valued."""
        terms = {name: getattr(plan, name) for name in BenefitFacts.model_fields}
        facts = ValuationFacts.model_construct(**terms)
        return cls.of(w, facts, Participant.model_construct(**dict(person)))

    @property
    def normal_age(self) -> int:
        return self.facts.normal_retirement_age

    @property
    def early_terms(self) -> EarlyRetirement:
        return self.facts.early_terms

    @property
    def formula(self) -> BenefitFormula:
        if self.facts.benefit_formula is None:
            raise FactError("accrued_benefit", "give the benefits, or the plan's formula")
        return self.facts.benefit_formula

    @property
    def years_averaged(self) -> int:
        return self.facts.years_averaged

    @property
    def stated_pay_limits(self) -> dict[int, Quantity]:
        return self.facts.pay_limits

    @property
    def born(self) -> date | None:
        return self.own.birth_date

    @cached_property
    def service(self) -> Quantity:
        hired = self.own.hire_date
        if hired and hired > self.year.valuation_date:
            raise FactError("hire_date", "is after the valuation date")
        return service_on(self.year.start, hired, self.own.service, self.facts.part_years)

    @property
    def year_end_service(self) -> Quantity:
        hired = self.own.hire_date
        if hired and hired > self.year.start:
            return service_on(self.year.end, hired, None, self.facts.part_years)
        return number(self.service.value + 1)

    @cached_property
    def known_pay(self) -> dict[int, Quantity]:
        person, year = self.own, self.year.start.year
        stated = {
            year - 1: person.prior_year_pay,
            year: person.pay.get(year, person.current_year_pay),
        }
        pay = {each: amount for each, amount in person.pay.items() if each < year}
        return pay | {each: amount for each, amount in stated.items() if amount is not None}

    def pay_in(self, year: int) -> Quantity:
        this_year = self.year.start.year
        if year not in self.known_pay and self.known_pay.keys().isdisjoint(
            {this_year - 1, this_year}
        ):
            raise FactError("pay", f"is needed for {this_year - 1} or {this_year}")
        return super().pay_in(year)

    @property
    def vesting(self) -> Schedule:
        return self.facts.vesting

    def early_factor(self, w: Working, start_age: int, exit_age: int) -> Quantity | None:
        terms = self.early_terms
        field = "early_retirement_reduction" if terms.tiers else "early_retirement_factors"
        return terms.factor(self.normal_age, start_age, field=field) if terms.has_schedule else None

    @property
    def rates(self) -> SegmentRates:
        return self.facts.segment_rates

    @property
    def spouse_age(self) -> int:
        return self.age if self.own.spouse_age is None else self.own.spouse_age

    @cached_property
    def forms(self) -> list[AssumedForm]:
        if self.own.form is not None:
            return [self.own.form.assumed]
        if self.assumptions.forms and self.status != "retired":
            return self.assumptions.forms
        return [LUMP_SUM if self.has_account else LIFE_ANNUITY]

    @property
    def has_account(self) -> bool:
        return self.own.account_balance is not None

    @property
    def death_benefit(self) -> DeathBenefit | None:
        return self.facts.death_benefit

    def column_place(self, basis: SegmentBasis, name: str, function: str) -> str:
        return f"commutation.{name.removesuffix('_segment')}.{function[0]}"

    def account(self, *, accruing: bool) -> Account:
        rate = self.facts.interest_crediting_rate
        if rate is None:
            raise FactError("interest_crediting_rate", "is needed to project an account")
        if accruing:
            return Account(self.own.pay_credit, rate, self.facts.pay_credit_at_start)
        return Account(self.own.account_balance or dollars(0), rate)

    def account_conversion(self, w: Working, age: int) -> Quantity:
        if age not in self.facts.account_conversion_factors:
            raise FactError(f"account_conversion_factors.{age}", "is needed")
        return self.facts.account_conversion_factors[age]

    def benefit(self, *, at_year_end: bool = False) -> Quantity:
        return self._year_end_benefit if at_year_end else self._opening_benefit

    @cached_property
    def _opening_benefit(self) -> Quantity:
        w, benefit = self.w, self.own.accrued_benefit
        if benefit is None:
            service = w.step("service", self.service, label="Service at the start of the year")
            history = {y: pay for y, pay in self.known_pay.items() if y < self.year.start.year}
            pay = self._average(w, "opening_pay", history) if service else dollars(0)
            benefit = self.pension(service, pay)
        benefit = w.step("accrued_benefit", benefit, label="Benefit at the start of the year")
        return _limited(w, "limited_benefit", benefit, self.own.benefit_limit)

    @cached_property
    def _year_end_benefit(self) -> Quantity:
        w, benefit, year = self.w, self.own.year_end_accrued_benefit, self.year.start.year
        if benefit is None:
            label = "Service at the end of the year"
            service = w.step("year_end_service", self.year_end_service, label=label)
            history = dict(self.known_pay)
            if self.formula.uses_pay:
                history[year] = w.step("current_year_pay", self.pay_in(year))
            benefit = self.pension(service, self._average(w, "closing_pay", history))
        label = "Benefit at the end of the year"
        benefit = w.step("year_end_benefit", benefit, "IRC 430(b)(2)", label=label)
        limit = self.own.year_end_benefit_limit or self.own.benefit_limit
        return _limited(w, "limited_year_end_benefit", benefit, limit)

    def _average(self, w: Working, name: str, history: dict[int, Quantity]) -> Quantity:
        if not self.formula.uses_pay:
            return dollars(0)
        needed = max(min(self.years_averaged, int(self.service)), 1)
        if len(history) < needed:
            raise FactError("pay", f"is needed for {needed} year(s) before the plan year")
        facts = AveragePayFacts(
            pay=history, years_averaged=self.years_averaged, pay_limits=self.facts.pay_limits
        )
        return average_pay(w.part(name), facts)

    def average_pay(self, *, at_year_end: bool = False) -> Quantity:
        name = "closing_pay" if at_year_end else "opening_pay"
        if name not in self.w.parts:
            raise FactError("service_projected", "needs the participant's pay")
        return self.w.amount(f"{name}.average_pay")

    def projected_benefit(self, w: Working, age: int, limit_growth: Quantity) -> Quantity:
        formula = self.facts.benefit_formula
        if not (formula and formula.uses_pay) or self.own.accrued_benefit is not None:
            raise FactError("percent_of_pay", "is needed, with pay, to project a benefit")
        pay = self.projected_average_pay(w, age, limit_growth)
        benefit = w.step("projected_benefit", self.pension(self.service, pay))
        return _limited(w, "limited_projected_benefit", benefit, self.own.benefit_limit)


def _limited(w: Working, name: str, benefit: Quantity, limit: Quantity | None) -> Quantity:
    return benefit if limit is None else w.step(name, least(benefit, limit), "IRC 415(b)(1)")


def value_participants(
    w: Working,
    facts: ValuationFacts,
    *,
    accruing: bool = False,
    pay_limit_growth: Quantity | None = None,
) -> Quantity:
    measure, values = Measure(accruing, facts.at_risk_assumptions, pay_limit_growth), []
    for position, person in enumerate(facts.participants, start=1):
        if accruing and person.status != "active":
            continue
        name = person.name or f"Participant {position}"
        label = name if len(facts.participants) > 1 else ""
        part = w.part("participant", person.name or position, label=label)
        part.note("lives", person.lives)
        part.note("name", name if person.name or label else "The participant")
        life = StatedLife.of(part, facts, person)
        w.note("year_end_valuation", life.year.elapsed > 0)
        value = value_life(part, life, measure)
        values.append(
            part.step("present_value", value if person.lives == 1 else value * person.lives)
        )
    return total(values)
