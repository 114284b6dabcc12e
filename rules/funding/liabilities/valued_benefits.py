"""A participant's accrued benefit at the start and the end of the plan year, or on future pay."""

from dataclasses import dataclass
from datetime import date
from fractions import Fraction

from rules.actuarial.dates import add_days, add_years, age_nearest, whole_months, years_between
from rules.actuarial.interest import accumulate
from rules.benefits.accrual.average_pay import LOWEST_PAY_LIMIT, AveragePayFacts, average_pay
from rules.core import (
    FactError,
    Quantity,
    Unit,
    Working,
    average,
    excess,
    least,
    number,
    total,
)
from rules.funding.liabilities.valuation_facts import BenefitFacts, Employee
from rules.model.plan.periodic_rate import periodic


@dataclass(frozen=True)
class PlanYear:
    start: date
    valuation_date: date

    @classmethod
    def of(cls, facts: BenefitFacts, law_year: int) -> "PlanYear":
        valued = facts.valuation_date or facts.plan_year_start or date(law_year, 1, 1)
        at_year_end = (valued.month, valued.day) == (12, 31)
        start = facts.plan_year_start or (date(valued.year, 1, 1) if at_year_end else valued)
        if not start <= valued < add_years(start, 1):
            raise FactError("valuation_date", "is not in the plan year")
        return cls(start, valued)

    @property
    def elapsed(self) -> Quantity:
        """The part of the plan year gone by on the valuation date."""
        return years_between(self.start, self.valuation_date)


@dataclass(frozen=True)
class Career:
    """One participant's age, service and pay under the plan's formula."""

    person: Employee
    plan: BenefitFacts
    year: PlanYear

    @property
    def age(self) -> int:
        born = self.person.birth_date
        if born is None:
            return self.person.age or 0
        if born > self.year.valuation_date:
            raise FactError("birth_date", "is after the valuation date")
        return age_nearest(born, add_days(self.year.valuation_date, 1))

    @property
    def service(self) -> Quantity:
        """Years of service on the first day of the plan year."""
        hired = self.person.hire_date
        if hired is not None:
            if hired > self.year.valuation_date:
                raise FactError("hire_date", "is after the valuation date")
            return number(Fraction(max(whole_months(hired, self.year.start), 0), 12))
        if self.person.service is None:
            raise FactError("service", "give the service or the hire date")
        return self.person.service

    @property
    def year_end_service(self) -> Quantity:
        hired = self.person.hire_date
        if hired is not None and hired > self.year.start:
            return number(Fraction(whole_months(hired, add_years(self.year.start, 1)), 12))
        return number(self.service.value + 1)

    def service_at(self, age: int) -> Quantity:
        return number(self.service.value + self.year.elapsed.value + age - self.age)

    def opening_benefit(self, w: Working) -> Quantity:
        benefit = self.person.accrued_benefit
        if benefit is None:
            service = w.step("service", self.service, label="Service at the start of the year")
            pay = self._average(w, "opening_pay", self._past_pay()) if service else None
            benefit = self.formula(service, pay)
        benefit = w.step("accrued_benefit", benefit, label="Benefit at the start of the year")
        return _limited(w, "limited_benefit", benefit, self.person.benefit_limit)

    def year_end_benefit(self, w: Working) -> Quantity:
        benefit = self.person.year_end_accrued_benefit
        if benefit is None:
            service = w.step(
                "year_end_service", self.year_end_service, label="Service at the end of the year"
            )
            history = self._past_pay()
            if self.plan.percent_of_pay is not None:
                history[self.year.start.year] = w.step("current_year_pay", self._current_pay())
            benefit = self.formula(service, self._average(w, "closing_pay", history))
        benefit = w.step(
            "year_end_benefit", benefit, "IRC 430(b)(2)", label="Benefit at the end of the year"
        )
        limit = self.person.year_end_benefit_limit or self.person.benefit_limit
        return _limited(w, "limited_year_end_benefit", benefit, limit)

    def projected_benefit(self, w: Working, age: int, limit_growth: Quantity) -> Quantity:
        """The benefit for service to date, on the average pay expected on leaving at `age`."""
        if self.plan.percent_of_pay is None or self.person.accrued_benefit is not None:
            raise FactError("percent_of_pay", "is needed, with pay, to project a benefit")
        this_year = self.year.start.year
        last = this_year + age - self.age + int(self.year.elapsed) - 1
        past, amounts = self._past_pay(), []
        for year in range(last - max(self.plan.years_averaged, 1) + 1, last + 1):
            if year >= this_year or year in past:
                part = w.part("year", year)
                pay = part.step("projected_pay", past.get(year, self._pay_in(max(year, this_year))))
                amounts.append(self._within_pay_limit(part, pay, year, limit_growth))
        pay = w.step("projected_average_pay", average(amounts) if amounts else total([]))
        benefit = w.step("projected_benefit", self.formula(self.service, pay))
        return _limited(w, "limited_projected_benefit", benefit, self.person.benefit_limit)

    def formula(self, service: Quantity, pay: Quantity | None) -> Quantity:
        plan = self.plan
        if plan.percent_of_pay is None and plan.monthly_per_year_of_service is None:
            raise FactError("accrued_benefit", "give the benefits, or the plan's formula")
        if plan.most_service is not None and service > plan.most_service:
            service = least(service, plan.most_service)
        pieces = []
        if plan.percent_of_pay is not None and pay is not None:
            pieces.append(plan.percent_of_pay * pay * service)
        if plan.monthly_per_year_of_service is not None:
            pieces.append(12 * plan.monthly_per_year_of_service * service)
        return total(pieces)

    def _past_pay(self) -> dict[int, Quantity]:
        this_year = self.year.start.year
        history = {year: pay for year, pay in self.person.pay.items() if year < this_year}
        if self.person.prior_year_pay is not None:
            history[this_year - 1] = self.person.prior_year_pay
        return history

    def _current_pay(self) -> Quantity:
        return self._pay_in(self.year.start.year)

    def _pay_in(self, year: int) -> Quantity:
        this_year, scale = self.year.start.year, self.plan.salary_scale
        known = self.person.pay.get(this_year, self.person.current_year_pay)
        if known is not None:
            return accumulate(known, scale, year - this_year if scale else 0)
        if this_year - 1 not in self._past_pay():
            raise FactError("pay", f"is needed for {this_year - 1} or {this_year}")
        return accumulate(
            self._past_pay()[this_year - 1], scale, year - this_year + 1 if scale else 0
        )

    def _average(self, w: Working, name: str, history: dict[int, Quantity]) -> Quantity | None:
        if self.plan.percent_of_pay is None:
            return None
        needed = max(min(self.plan.years_averaged, int(self.service)), 1)
        if len(history) < needed:
            raise FactError("pay", f"is needed for {needed} year(s) before the plan year")
        facts = AveragePayFacts(
            pay=history, years_averaged=self.plan.years_averaged, pay_limits=self.plan.pay_limits
        )
        return average_pay(w.part(name), facts)

    def _within_pay_limit(self, w: Working, pay: Quantity, year: int, rise: Quantity) -> Quantity:
        if pay <= LOWEST_PAY_LIMIT:
            return pay
        known = min(year, self.year.start.year)
        given = self.plan.pay_limits.get(known)
        limit = w.figure("pay_limit", "comp_limit_401a17", known, given=given)
        limit = accumulate(limit, rise, year - known if rise else 0)
        return w.step("capped_projected_pay", least(pay, limit), "IRC 404(o)(3)(B)")


def _limited(w: Working, name: str, benefit: Quantity, limit: Quantity | None) -> Quantity:
    return benefit if limit is None else w.step(name, least(benefit, limit), "IRC 415(b)(1)")


def early_retirement_factor(w: Working, plan: BenefitFacts, age: int) -> Quantity | None:
    """The share of the accrued benefit that is paid from `age`, or None if it is all paid."""
    years_early = plan.normal_retirement_age - age
    reduction = periodic(plan.early_retirement_reduction, plan.early_retirement_reduction_per_month)
    if age in plan.early_retirement_factors:
        factor = plan.early_retirement_factors[age]
    elif years_early > 0 and reduction and reduction.rate:
        factor = excess(number(1), over=reduction.over(number(years_early)))
    elif years_early > 0 and plan.early_retirement_factors:
        raise FactError(f"early_retirement_factors.{age}", "is needed")
    else:
        return None
    return w.step("early_retirement_factor", factor, unit=Unit.PERCENT)
