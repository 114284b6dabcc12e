"""One participant's benefit under the provisions that a rule's own facts list."""

from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction
from typing import Self

from rules.actuarial.dates import add_days, whole_months
from rules.actuarial.interest import accumulate
from rules.benefits.accrual.accrued_benefit import AccruedBenefitFacts, accrued_benefit
from rules.benefits.accrual.average_pay import AveragePayFacts, average_pay
from rules.core import FactError, Quantity, Working, dollars, number, percent, total
from rules.model.people.age import exact_age
from rules.model.people.service import years_served
from rules.model.plan.formula import formula_benefit
from rules.model.plan.vesting_schedules import percent_after
from rules.pbgc.early_factor import factor_or_nothing
from rules.pbgc.guarantees.benefit_record import BenefitRecord
from rules.pbgc.guarantees.maximum_guarantee import pay_through
from rules.pbgc.guarantees.terminating_plan import InsuredPerson, Provision, TerminatingPlan


@dataclass(frozen=True)
class ProvisionRecord(BenefitRecord[Provision]):
    plan: TerminatingPlan
    person: InsuredPerson
    until: date
    service: Quantity | None = None
    pay: Quantity | None = None

    @classmethod
    def of(cls, plan: TerminatingPlan, person: InsuredPerson) -> Self:
        ends, starts = plan.termination_date, person.starts(plan.normal_retirement_age)
        last_day = person.works_until(ends)
        return cls(person, plan.history(person), plan.began, ends, starts, plan, person, last_day)

    def earned_by(self, w: Working, day: date, *, starts: date | None = None) -> Self:
        person, until = self.person, self.person.works_until(day)
        w.note("earned_to", until)
        service = years_served(person.hire_date, until) if person.hire_date else None
        if person.service is not None:
            later = Fraction(whole_months(until, self.until), 12)
            service = number(max(person.service.value - later, Fraction(0)))
        if service is not None:
            service = w.step("service", service, label="Years of service")
        uses_pay = any(terms.uses_pay for terms in self.plan.provisions)
        pay = self._pay(w, until) if uses_pay and person.monthly_benefit is None else None
        return replace(self, starts=starts or self.starts, until=until, service=service, pay=pay)

    def _pay(self, w: Working, until: date) -> Quantity:
        person = self.person
        known = [day for day in person.average_pay_by_date if day <= add_days(until, 1)]
        stated = person.average_pay_by_date[max(known)] if known else person.average_pay
        if stated is not None:
            return w.step("plan_pay", stated, label="Average pay")
        if not (pay := pay_through(person.pay, until, part_year=until == self.until)):
            reason = f"{person.name} needs pay for the years to {until.year}"
            raise FactError("participants", reason)
        facts = AveragePayFacts(pay=pay, years_averaged=self.plan.years_averaged)
        return average_pay(w.part("pay"), facts)

    def _years(self, *, needed: object) -> Quantity:
        if self.service is None and needed:
            raise FactError("participants", f"{self.person.name} needs a hire date or service")
        return self.service or number(0)

    @property
    def _age(self) -> Fraction:
        if self.starts and self.person.birth_date:
            return exact_age(self.person.birth_date, self.starts)
        return Fraction(self.person.commencement_age or self.plan.normal_retirement_age)

    def _is_unreduced(self, terms: Provision) -> bool:
        if self._age >= self.plan.normal_retirement_age:
            return True
        early = terms.early_retirement
        return early.is_unreduced(self._age, self._years(needed=early.unreduced_service))

    def could_retire(self, terms: Provision) -> bool:
        earliest, service = terms.early_retirement_age, terms.early_retirement_service
        is_old_enough = earliest is not None and self._age >= earliest
        is_early = is_old_enough and self._years(needed=service) >= service
        return is_early or self._is_unreduced(terms)

    def _early_factor(self, terms: Provision) -> Quantity | None:
        if self._is_unreduced(terms):
            return None
        if not (terms.early_reduction or int(self._age) in terms.early_factors):
            raise FactError("provisions", f"need the early reduction at age {int(self._age)}")
        normal_age = self.plan.normal_retirement_age
        return factor_or_nothing(terms.early_retirement, normal_age, self._age, field="provisions")

    def _accrued(self, w: Working, terms: Provision) -> Quantity:
        person, pay = self.person, self.pay or dollars(0)
        if not terms.has_formula:
            raise FactError("provisions", "need a benefit formula or a monthly benefit")
        if terms.formula is None:
            return total(
                formula_benefit(None, each, self._years(needed=each.uses_service), pay, "monthly")
                for each in terms.short_formulas
            )
        facts = AccruedBenefitFacts(
            formula=terms.formula,
            birth_date=person.birth_date,
            hire_date=person.hire_date,
            participation_date=person.participation_date,
            calculation_date=max(self.until, person.hire_date or self.until),
            normal_retirement_age=self.plan.normal_retirement_age,
            years_of_service=None if person.service is None else self.service,
            average_pay=self.pay,
            period="monthly",
        )
        return accrued_benefit(w.part("accrual"), facts)

    def payable(self, w: Working, terms: Provision, raises: int) -> Quantity:
        for stated in (self.person.monthly_benefit, terms.monthly_benefit):
            if stated is not None:
                return stated
        benefit = self._accrued(w, terms)
        if (early := self._early_factor(terms)) is not None:
            benefit *= w.step("plan_early_factor", early, label="Early retirement factor")
        if self.person.plan_form_factor is not None:
            benefit *= self.person.plan_form_factor
        return accumulate(benefit, self.plan.annual_cola, raises)

    def vested_share(self, terms: Provision) -> Quantity:
        if self.person.vested_percent is not None:
            return self.person.vested_percent
        schedule = terms.vesting or {0: percent(100)}
        return percent_after(schedule, self._years(needed=any(schedule)))

    def ownership(self) -> Quantity:
        return self.person.ownership

    def active_period(self) -> tuple[date, date]:
        return self.person.participation_date or self.person.hire_date or date.min, self.until

    def has_raises(self, day: date) -> bool:
        return bool(self.plan.annual_cola)
