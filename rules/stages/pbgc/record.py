"""A person's benefit under each set of the case's own terms, as the PBGC's rules take it."""

from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction
from typing import Self

from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.forms.optional_form import optional_form
from rules.core import FactError, Quantity, Working, greatest, percent
from rules.model.described import assume, need
from rules.model.people.age import at_turn_of_month, exact_age
from rules.model.people.person import Person
from rules.model.resolver import Case
from rules.pbgc.guarantees.benefit_record import (
    LONG_AGO,
    BenefitRecord,
    first_day_of,
    in_effect_from,
)
from rules.stages.census.ownership import controlling_share
from rules.stages.payments.forms import life_annuity
from rules.stages.payments.retirement import retirement_benefit
from rules.stages.pbgc.maximum import retirement_day, starting_day
from rules.stages.pbgc.payable import (
    accrued_within_415,
    early_factor,
    has_served,
    in_elected_form,
    in_latest_form,
    with_increases,
)
from rules.stages.pbgc.termination import termination_day
from rules.stages.people.career import participation_date, service
from rules.stages.people.periods import hire_date
from rules.stages.people.protection import protected_pension, protecting_change
from rules.stages.people.vesting import vested_percent


@dataclass(frozen=True)
class TermsInEffect:
    """The plan with some of its amendments or, if it is stated, the pension that they give."""

    effective: date | None
    adopted: date | None
    amendments: tuple[int, ...]
    amount: Quantity | None = None
    event_date = None

    @property
    def in_effect(self) -> date:
        return in_effect_from(self.effective, self.adopted)


def amendments_in_effect(case: Case, day: date) -> tuple[int, ...]:
    """Those both adopted and effective by a day: 29 CFR 4022.24(e)."""
    plan = case.facts.plan
    made = plan.amendments_by(day)
    return tuple(n for n in made if (plan.amendments[n].adopted or day) <= day)


def _history(case: Case, person: Person) -> list[TermsInEffect]:
    plan, ends = case.facts.plan, termination_day(case)
    if person.states("benefit_by_terms"):
        final, amounts = amendments_in_effect(case, ends), sorted(person.benefit_by_terms.items())
        return [TermsInEffect(day, None, final, amount) for day, amount in amounts]
    history, last_day = [TermsInEffect(plan.effective, plan.adopted, ())], None
    if not plan.effective:
        assume("plan.effective", "The plan is old enough for its first terms to be guaranteed.")
    if plan.amendments:
        last_day = person.last_day(case.stated_day)
    for each in sorted(plan.amendments, key=lambda a: in_effect_from(a.effective, a.adopted)):
        since = in_effect_from(each.effective, each.adopted)
        is_covered = not each.states("groups") or each.covers(person.group)
        if since <= ends and is_covered and (last_day is None or each.reaches(last_day)):
            made = amendments_in_effect(case, since)
            history.append(TermsInEffect(each.effective, each.adopted, made))
    if len(history) == 1:
        return [replace(history[0], amendments=amendments_in_effect(case, ends))]
    return history


@dataclass(frozen=True)
class CaseRecord(BenefitRecord[TermsInEffect]):
    """`case` is on the day to which service and pay are counted."""

    case: Case
    person: Person

    @classmethod
    def of(cls, case: Case, person: Person) -> Self:
        history, ends, plan = _history(case, person), termination_day(case), case.facts.plan
        began = in_effect_from(plan.effective, plan.adopted)
        if began > ends:
            raise FactError("termination.date", "is before the plan began")
        if history[0].amount is not None:
            if began == LONG_AGO:
                began = history[0].in_effect
            elif history[0].in_effect > max(
                began, first_day_of(case.law.pbgc_phase_in_years, ending=ends)
            ):
                reason = "must go back five years, or to the start of the plan"
                raise FactError(person.place_of("benefit_by_terms"), reason)
            history[0] = replace(history[0], adopted=began)
        insured = person
        if person.annual_rollover_benefit is not None:
            monthly = person.annual_rollover_benefit / 12
            insured = person.model_copy(update={"rollover_benefit": monthly})
        return cls(insured, history, began, ends, starting_day(case, person), case.on(ends), person)

    def earned_by(self, w: Working, day: date, *, starts: date | None = None) -> Self:
        if len(self.history) > 1 and self.history[0].amount is None and self.person.states("hired"):
            # Worked first, so that the solution does not tie it to one set of terms.
            self.case.on(day).ask(service, self.person)
        return replace(self, case=self.case.on(day), starts=starts or self.starts)

    def under(self, terms: TermsInEffect) -> Case:
        return self.case.with_amendments(terms.amendments)

    def _age(self, terms: TermsInEffect) -> Fraction:
        if self.starts and self.person.states("born", "age"):
            return exact_age(self.person.birth_date(self.case.stated_day), self.starts)
        normal_age = self.under(terms).plan_for(self.person).normal_retirement_age
        return self.person.start_age.value if self.person.start_age else Fraction(normal_age)

    def _is_handed_over(self, terms: TermsInEffect) -> bool:
        """Whether the case gives the vested pension that begins on this record's starting date."""
        stages = (optional_form, life_annuity, retirement_benefit)
        is_given = any(self.under(terms).is_given(each, self.person) for each in stages)
        return is_given and self.starts == starting_day(self.case, self.person)

    def _in_normal_form(self, w: Working, terms: TermsInEffect) -> Quantity:
        case, person, age = self.under(terms), self.person, self._age(terms)
        plan, retired = case.plan_for(person), retirement_day(case, person)
        if age > plan.normal_retirement_age:
            has_terms = plan.late_retirement.states() or plan.basis.states()
            if (
                has_terms
                and retired
                and retired == self.starts
                and retired <= at_turn_of_month(case.today)
            ):
                return case.ask(retirement_benefit, person)
            assume(plan.place_of("late_retirement"), "Nothing is added for a late start.")
        benefit = accrued_within_415(case, person)
        if (early := early_factor(w, case, person, age)) is None:
            return benefit
        reduced = benefit * w.step("plan_early_factor", early, label="Early retirement factor")
        if self.starts and (change := protecting_change(case, person, self.starts)):
            kept = protected_pension(w.part("protected"), person, change, self.starts)
            if benefit * 12 < case.ask(accrued_benefit, person):
                assume("given.limit_415b", "The protected early pension is within IRC 415.")
            return greatest(reduced, kept)
        return reduced

    def payable(self, w: Working, terms: TermsInEffect, raises: int) -> Quantity:
        if terms.amount is not None:
            return terms.amount
        case, person = self.under(terms), self.person
        if self._is_handed_over(terms):
            benefit = case.ask(optional_form, person)
        else:
            latest = self.under(self.history[-1])
            benefit = in_latest_form(w, case, latest, person, self._in_normal_form(w, terms))
            benefit = in_elected_form(w, latest, person, benefit)
        return with_increases(w, case, person, benefit, self.starts or case.today, raises)

    def vested_share(self, terms: TermsInEffect) -> Quantity:
        if self._is_handed_over(terms):
            return percent(100)
        case, amendments = self.case, self.case.facts.plan.amendments
        differs = any(each.states("vesting") for each in amendments)
        is_given = case.is_given(vested_percent, self.person)
        if not (differs or is_given or case.plan_for(self.person).states("vesting")):
            assume("plan.vesting.schedule", "Everyone is fully vested.")
            return percent(100)
        if differs and not is_given:
            case = self.under(terms)
        return case.ask(vested_percent, self.person)

    def could_retire(self, terms: TermsInEffect) -> bool:
        case, age = self.under(terms), self._age(terms)
        plan = case.plan_for(self.person)
        early = plan.early_retirement
        if age >= plan.normal_retirement_age:
            return True
        if not early.states():
            assume(plan.place_of("early_retirement"), "The plan has no early retirement.")
        elif not early.states("from_age", "service", "unreduced_age", "unreduced_service"):
            need(early.from_age)
        ways = ((early.from_age, early.service), (early.unreduced_age, early.unreduced_service))
        return any(
            (from_age or years) and age >= (from_age or 0) and has_served(case, self.person, years)
            for from_age, years in ways
        )

    def ownership(self) -> Quantity:
        case, person = self.case, self.person
        share = case.ask(controlling_share, person)
        if not person.states("ownership_by_year"):
            return share
        since = first_day_of(
            case.law.pbgc_owner_lookback_months // 12, ending=self.termination_date
        )
        return max(share, *map(person.owned_directly, range(since.year, case.year + 1)))

    def active_period(self) -> tuple[date, date]:
        case, person = self.case, self.person
        is_dated = person.states("entered") or hire_date(case, person)
        entered = case.ask(participation_date, person) if is_dated else date.min
        return entered, person.works_until(case.today, case.stated_day)

    def has_raises(self, day: date) -> bool:
        if self.history[0].amount is not None or not retirement_day(self.case, self.person):
            return False
        plans = (
            self.under(each).plan_for(self.person) for each in self.history if each.in_effect <= day
        )
        return any(plan.cost_of_living.has_increases for plan in plans)
