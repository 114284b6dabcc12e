"""A person of a case as a valuation projects them: their service, pay and pension at any age."""

from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from functools import cached_property

from rules.actuarial.dates import add_years
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.service.vesting_service import vesting_service
from rules.core import Quantity, Unit, Working, least, looked_up, number, percent
from rules.errors import MissingFactError
from rules.limits.limit_415b import Limit415bFacts, limit_415b
from rules.model.basis import change_of_age
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.plan.early_retirement import EarlyRetirement
from rules.model.plan.formula import Formula
from rules.model.plan.terms import Plan
from rules.model.plan.vesting_schedules import Schedule
from rules.model.resolver import Case
from rules.stages.payments.limits import limit_facts
from rules.stages.payments.start import age_at_start, for_factors, has_start, normal_age
from rules.stages.people.amendments import changes_to
from rules.stages.people.career import benefit_service, service
from rules.stages.people.formula import formula_for
from rules.stages.people.pay import pay_history, pay_in, stated_pay
from rules.stages.people.top_heavy import has_been_top_heavy
from rules.stages.people.vesting import vested_percent
from rules.stages.valuation.benefits import as_valued, is_given_as_vested, status_of
from rules.valuation.projection import Exit, Projection


@dataclass(eq=False)
class CaseCareer(Projection):
    case: Case
    person: Person
    last_year_of_pay: int | None = field(default=None, kw_only=True)
    """Later pay is as it was assumed, whatever it turned out to be."""

    @cached_property
    def opening(self) -> Case:
        return as_valued(self.case)

    @cached_property
    def plan(self) -> Plan:
        return self.opening.plan_for(self.person)

    def at_age(self, age: int) -> Case:
        return self.opening.on(add_years(self.year.valuation_date, age - self.age))

    @cached_property
    def normal_age(self) -> int:
        return normal_age(self.opening, self.person)

    @cached_property
    def retirement_age(self) -> int:
        """With none assumed, it is the person's own start, or the last age with retirements."""
        table = self.assumptions
        is_to_come = status_of(self.case, self.person) == "active"
        if is_to_come and not table.states("retirement_age") and has_start(self.case, self.person):
            return for_factors(self.case, age_at_start(self.case, self.person))
        listed = [*table.retirement_rates, *(row.age for row in table.service_table)]
        return table.retirement_age or max([self.normal_age, *listed])

    @property
    def deferred_age(self) -> int:
        if self.status == "terminated" and has_start(self.case, self.person):
            return for_factors(self.case, age_at_start(self.case, self.person))
        table = self.assumptions
        if table.states("retirement_age") and not table.states("deferred_start_age"):
            text = "A former employee's pension starts at normal retirement age."
            assume(table.place_of("deferred_start_age"), text)
        return super().deferred_age

    @property
    def early_terms(self) -> EarlyRetirement:
        return self.plan.early_retirement

    @cached_property
    def formula(self) -> Formula:
        return formula_for(self.opening, self.person)

    @property
    def years_averaged(self) -> int:
        formula = self.formula
        months = formula.average_months if formula.states("average_months") else None
        return round(months / 12) if months else formula.average_years

    @property
    def born(self) -> date | None:
        return self.person.born

    @cached_property
    def service(self) -> Quantity:
        return self.opening.ask(benefit_service, self.person)

    def _years_to(self, age: int) -> Fraction:
        return self.year.elapsed.value + age - self.age if self.status == "active" else Fraction(0)

    def employment_at(self, age: int) -> Quantity:
        return number(self.opening.ask(service, self.person).value + self._years_to(age))

    def vesting_service_at(self, age: int) -> Quantity:
        return number(self.opening.ask(vesting_service, self.person).value + self._years_to(age))

    @property
    def known_pay(self) -> dict[int, Quantity]:
        return pay_history(self.opening, self.person, years=self.years_averaged)

    def pay_in(self, year: int) -> Quantity:
        listed = stated_pay(self.case, self.person)
        if (last := self.last_year_of_pay) and year > last and last in listed:
            return self.moved_pay({last: listed[last]}, year)
        if not listed or year >= min(listed) or self.person.states("level_pay"):
            return pay_in(self.case, self.person, year)
        assume(self.person.place_of("pay"), "Earlier pay followed the salary scale.")
        return self.moved_pay(listed, year)

    @cached_property
    def vesting(self) -> Schedule:
        terms, law = self.plan.vesting, self.case.law
        if not terms.has_schedule:
            assume(terms.place_of("schedule"), "Everyone is fully vested.")
            return {}
        is_faster = self.plan.is_hybrid and law.has_hybrid_vesting
        return {
            **terms.percentages,
            **({law.hybrid_vesting_years: percent(100)} if is_faster else {}),
        }

    def vested_at(self, age: int) -> Quantity | None:
        case, person = self.case, self.person
        if self.status == "active" and not self.opening.is_given(vested_percent, person):
            share = super().vested_at(age)
            if share is None or age < self.age or not has_been_top_heavy(case):
                return share
            share = self.at_age(age).ask(vested_percent, person)
        elif is_given_as_vested(case, person):
            return None
        elif self.status != "active" or age == self.age or not self.plan.vesting.has_schedule:
            share = self.at_age(self.age).ask(vested_percent, person)
        else:
            return super().vested_at(age)
        return None if share == 1 else share

    def exits(self, from_age: int | None = None, *, all_by: int | None = None) -> list[Exit]:
        found = super().exits(from_age, all_by=all_by)
        if self.status == "terminated":
            return [found[0]._replace(vested=self.vested_at(self.age))]
        return found

    @cached_property
    def uses_table_before_start(self) -> bool:
        table, uses_table = self.assumptions, super().uses_table_before_start
        if not (
            uses_table or table.states("preretirement_mortality", "death_rates", "service_table")
        ):
            text = "No one dies before the pension starts."
            assume(table.place_of("preretirement_mortality"), text, False, others=(True,))
        elif table.states("service_table") and not uses_table:
            text = "A former employee lives until the pension starts."
            assume(table.place_of("preretirement_mortality"), text)
        return uses_table

    def _equivalent(self, start_age: int) -> Quantity:
        scratch = Working.begin(self.case.law_year)
        return looked_up(change_of_age(scratch, self.plan.basis, self.normal_age, start_age).value)

    def early_factor(self, w: Working, start_age: int, exit_age: int) -> Quantity | None:
        if start_age >= self.normal_age:
            return self._late_factor(start_age, exit_age)
        terms, served = self.early_terms, None
        if terms.states("service_for_subsidy", "unreduced_service"):
            served = self.employment_at(exit_age)
        if terms.is_unreduced(start_age, served):
            return None
        if terms.has_schedule and (served is None or served >= (terms.service_for_subsidy or 0)):
            factor = terms.factor(self.normal_age, start_age)
            if (
                factor is not None
                and terms.states("at_least_equivalent")
                and terms.at_least_equivalent
            ):
                return max(factor, self._equivalent(start_age))
            return factor
        if not self.plan.basis.states():
            raise MissingFactError(
                terms.place_of("reduction_per_year"), "is needed, or a plan basis"
            )
        return self._equivalent(start_age)

    def _late_factor(self, start_age: int, exit_age: int) -> Quantity | None:
        """The increase for the years from normal retirement age, or from today if that is later."""
        terms, since = self.plan.late_retirement, max(self.normal_age, self.age)
        if start_age <= since or (terms.states("benefits_suspended") and terms.benefits_suspended):
            return None
        later, now = (terms.factor(self.normal_age, age) for age in (start_age, since))
        if later and now:
            return later if now == 1 else later / now
        if self.plan.basis.states():
            return looked_up(self._equivalent(start_age).value / self._equivalent(since).value)
        assume(
            terms.place_of("increase_per_year"), "A late pension is not increased for the delay."
        )
        return None

    @cached_property
    def follows_formula(self) -> bool:
        """Whether the accrued benefit is simply so much for each year of service."""
        plan, case, person = self.plan, self.opening, self.person
        if self.status != "active" or not plan.states("formula") or plan.is_hybrid:
            return False
        if plan.states("frozen", "floor_offset") or has_been_top_heavy(case):
            return False
        if case.is_given(accrued_benefit, person) or person.states("prior_benefit"):
            return False
        changes = changes_to(case, person, "formula")
        is_plain = (plan.formula.kind, plan.formula.accrual) == ("unit", "formula")
        return is_plain and not any(each.amendment.future_service_only for each in changes)

    def limit_from(
        self, age: int, *, at_year_end: bool = False, **changes: object
    ) -> Quantity | None:
        """The IRC 415 limit from an age, on today's dollar limit. `changes` are to its facts."""
        then, person = as_valued(self.case, at_year_end=at_year_end), self.person
        for each in (then, self.case):
            if each.is_given(limit_415b, person) and not changes.get("form"):
                return each.ask(limit_415b, person)
        try:
            facts = limit_facts(then, person, age)
            more = changes.pop("more_years", 0)
            if isinstance(more, int) and more > 0:
                for name in ("years_of_service", "years_of_participation"):
                    changes[name] = getattr(facts, name) + more
            if facts.high_three_pay is None:
                changes.pop("high_three_pay", None)
            return self._limit(facts.model_copy(update=changes))
        except MissingFactError as missing:
            assume(missing.field, "The IRC 415 limit is not tested without the facts for it.")
            return None

    def _limit(self, facts: Limit415bFacts) -> Quantity:
        part = self.w.part("limit", label="IRC 415 limit")
        try:
            limit = limit_415b(part, facts)
        except BaseException:
            part.discard()
            raise
        self._limits.append(part)
        return limit

    @cached_property
    def _limits(self) -> list[Working]:
        return []

    def held(self, benefit: Quantity, limit: Quantity | None) -> Quantity:
        """A benefit within a limit. The work on a limit that plays no part is dropped."""
        binds = limit is not None and benefit > limit
        while self._limits:
            part = self._limits.pop()
            if not binds:
                part.discard()
        return least(benefit, limit).in_unit(Unit.MONEY) if limit is not None and binds else benefit
