"""A person of a case as IRC 430 values them: their forms of payment, account and limits."""

from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any

from rules.actuarial.dates import whole_years
from rules.actuarial.segments import SEGMENT_NAMES, SegmentRates
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.accrual.average_pay import average_pay
from rules.benefits.hybrid.cash_balance import cash_balance
from rules.core import (
    FactError,
    Factor,
    Quantity,
    Working,
    dollars,
    excess,
    looked_up,
    number,
    total,
)
from rules.errors import MissingFactError
from rules.funding.liabilities.form_values import start_factor, timing_of
from rules.funding.liabilities.participant_values import pension_exits, valued_exits
from rules.funding.liabilities.segment_values import Start
from rules.funding.liabilities.valued_life import (
    LIFE_ANNUITY,
    LUMP_SUM,
    Account,
    Increases,
    Timing,
    ValuedLife,
    has_columns,
)
from rules.model.basis import SegmentBasis
from rules.model.described import assume, need
from rules.model.people.age import whole_age
from rules.model.people.person import Person
from rules.model.plan.ancillary import DeathBenefit, Supplement
from rules.model.plan.form import Form
from rules.model.resolver import Case, stage
from rules.model.valuation.assumptions import AssumedForm
from rules.stages.payments.forms import annuity_form, factor_from_life, normal_form, spelled_out
from rules.stages.payments.payable import lump_sum_terms
from rules.stages.payments.start import start_day
from rules.stages.people.accounts import conversion, crediting_rate
from rules.stages.people.career import age
from rules.stages.valuation.benefits import (
    TOPIC,
    as_valued,
    counted_amendments,
    expected_accrual,
    has_died,
    opening_benefit,
    pay_credit,
    pension_in_pay,
    status_of,
    year_end_benefit,
)
from rules.stages.valuation.career import CaseCareer
from rules.stages.valuation.rates import funding_rates, has_funding_rates
from rules.valuation.projection import Exit, life_annuity_factor

_PAYMENTS = ("years_certain", "survivor_percent", "reduces_on", "pops_up")


def _assumed(form: Form, **changes: object) -> AssumedForm:
    """The payments of one of the plan's forms, without its factors on the plan's basis."""
    if form.is_life_annuity:
        return LIFE_ANNUITY
    terms = {name: getattr(form, name) for name in _PAYMENTS}
    if form.pops_up:
        terms["conversion_factor"] = form.conversion_factor
    return AssumedForm.model_construct(**(terms | changes))


@dataclass(eq=False)
class CaseLife(CaseCareer, ValuedLife):
    other_rates: SegmentRates | None = field(default=None, kw_only=True)
    """Rates other than those for funding."""
    shares_factors: bool = field(default=True, kw_only=True)

    @cached_property
    def rates(self) -> SegmentRates:
        return self.other_rates or funding_rates(self.case)

    @property
    def is_widowed(self) -> bool:
        return self.status == "retired" and has_died(self.case, self.person)

    @cached_property
    def _spouse_is_older_by(self) -> int:
        case, person = self.case, self.person
        if not person.states("spouse_born", "spouse_age"):
            assume(person.place_of("spouse_born"), "The beneficiary is the participant's age.")
            return 0
        if person.spouse_born:
            return whole_age(person.spouse_born, self.year.valuation_date) - case.ask(age, person)
        return int(need(person.spouse_age)) - case.in_year(case.main_year).ask(age, person)

    @property
    def spouse_age(self) -> int:
        return self.age + self._spouse_is_older_by

    @cached_property
    def has_account(self) -> bool:
        if self.status == "retired":
            return False
        if self.plan.states("cash_balance"):
            return conversion(self.opening, self.person) is None
        return self.person.states("account_balance") and not self.plan.states("formula")

    @cached_property
    def normal_form(self) -> AssumedForm | None:
        if not self.plan.states("normal_form"):
            return None
        form = _assumed(normal_form(self.opening, self.person))
        return None if form is LIFE_ANNUITY else form

    @cached_property
    def years_paid(self) -> int:
        started = start_day(self.case, self.person)
        if started is None:
            assume(
                self.person.place_of("starts"), "The years certain and the increases run from now."
            )
        return max(whole_years(started, self.year.valuation_date), 0) if started else 0

    @cached_property
    def forms(self) -> list[AssumedForm]:
        person = self.person
        if self.status == "retired":
            form = annuity_form(self.opening, person)
            left = form.years_certain and max(form.years_certain - self.years_paid, 0)
            return [_assumed(form, years_certain=left)]
        if person.states("form") and person.form and status_of(self.case, person) != "retired":
            elected = spelled_out(self.opening, self.plan, person.form)
            if elected.is_lump_sum:
                return [self._priced(LUMP_SUM)]
            return [
                _assumed(elected).model_copy(
                    update={"conversion_factor": elected.conversion_factor}
                )
            ]
        if forms := self.assumptions.forms:
            return [self._priced(form) for form in forms]
        return [LUMP_SUM if self.has_account else self.normal_form or LIFE_ANNUITY]

    def _priced(self, form: AssumedForm) -> AssumedForm:
        """A lump sum takes the plan's IRC 417(e)(3) table, and a QJSA the plan's percentage."""
        if not form.is_lump_sum:
            share = spelled_out(self.opening, self.plan, form).survivor_percent
            return form.model_copy(update={"survivor_percent": share, "kind": "annuity"})
        if form.basis or form.annuity_factor or self.has_account:
            return form
        if table := self.plan.applicable_basis.mortality_table:
            return form.model_copy(update={"basis": SegmentBasis(mortality_table=table)})
        text = "The valuation's mortality is also the applicable table for lump sums."
        assume(self.plan.applicable_basis.place_of("mortality_table"), text)
        return form

    def conversion(self, form: AssumedForm, age: int) -> Quantity | None:
        normal = self.normal_form or LIFE_ANNUITY
        if form.conversion_factor or form.is_lump_sum or form.pays_as(normal):
            return form.conversion_factor
        plan_terms = (Form(**{n: getattr(f, n) for n in _PAYMENTS}) for f in (form, normal))
        new, old = (
            number(1) if f.is_life_annuity else factor_from_life(self.opening, self.person, f, age)
            for f in plan_terms
        )
        if new is None or old is None:
            place = form.place_of(
                "conversion_factor", f"{self.person.place_of('form')}.conversion_factor"
            )
            raise MissingFactError(place, "is needed, or the plan's basis")
        return looked_up(new.value / old.value)

    def plan_lump_sum_factor(self, form: AssumedForm, age: int) -> Quantity | None:
        basis = self.plan.lump_sums.basis
        if form.plan_lump_sum_factors or not basis.states():
            return form.plan_lump_sum_factors.get(age)
        start = max(age, self.normal_age) if form.paid_on_termination else age
        factor = basis.annuity_of_one(start)
        if start == age:
            return factor
        return factor * basis.deferral(age, start, for_death=basis.discounts_for_death(age))

    @property
    def death_benefit(self) -> DeathBenefit | None:
        return self.plan.death_benefit

    @property
    def supplement(self) -> Supplement | None:
        return self.plan.supplement

    @cached_property
    def increases(self) -> Increases | None:
        terms = self.plan.cost_of_living
        if not self.plan.states("cost_of_living") or not terms.has_increases:
            return None
        if terms.increase_rate is None:
            assume(terms.place_of("increase_rate"), "The price index is assumed not to rise again.")
            return None
        paid = self.years_paid if self.status == "retired" and not terms.compounding else 0
        return Increases(terms.increase_rate.value, terms.compounding, paid)

    def rate(self, segment: int) -> Quantity:
        if (rate := getattr(self.rates, SEGMENT_NAMES[segment - 1])) is None:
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

    def _unlimited(self, *, at_year_end: bool) -> Quantity:
        wanted = year_end_benefit if at_year_end else opening_benefit
        is_given = self.case.is_given(expected_accrual, self.person) and at_year_end
        if is_given or self.case.is_given(wanted, self.person) or self.status != "active":
            return self.benefit(at_year_end=at_year_end)
        return as_valued(self.case, at_year_end=at_year_end).ask(accrued_benefit, self.person)

    def limited(
        self, w: Working, start_age: int, early: Quantity | None, *, accruing: bool
    ) -> Quantity | None:
        if early is None and start_age >= self.case.law.earliest_full_age_415b:
            return None
        if self.case.is_given(expected_accrual, self.person):
            return None
        ends, amounts, is_changed = (False, True)[: 1 + accruing], [], False
        for at_year_end in ends:
            benefit = self._unlimited(at_year_end=at_year_end)
            is_changed |= benefit != self.benefit(at_year_end=at_year_end)
            paid = benefit if early is None else benefit * early
            amounts.append(self.held(paid, self.limit_from(start_age, at_year_end=at_year_end)))
            is_changed |= amounts[-1] is not paid
        if not is_changed:
            return None
        opening = w.step("limited_benefit", amounts[0], "IRC 415(b)(2)(C)")
        if not accruing:
            return opening
        closing = w.step("limited_year_end_benefit", amounts[1])
        return w.step("limited_accrual", excess(closing, over=opening))

    def over_lump_sum_limit(self, w: Working, leaving: Exit, *, accruing: bool) -> Quantity | None:
        form = next((form for form in self.forms if form.is_lump_sum), None)
        if form is None or self.has_account or self.status == "retired":
            return None
        if timing_of(self, leaving) != (self.normal_age, self.normal_age):
            text = "A lump sum paid before or after normal retirement age is within IRC 415."
            assume(self.plan.place_of("basis_at_5_5"), text)
            return None
        alone = CaseLife(**self.members(), other_rates=self.other_rates)
        vars(alone)["forms"] = [form]
        scratch, start = Working.begin(self.case.law_year), Start(self, self.age, self.normal_age)
        factor = start_factor(scratch, alone, (self.normal_age, self.normal_age))
        over = []
        for at_year_end in (False, True)[: 1 + accruing]:
            value = self.benefit(at_year_end=at_year_end) * looked_up(factor.value)
            largest = self._largest_lump_sum(form, at_year_end=at_year_end)
            most = largest and largest * looked_up(
                start.discounted(scratch.part("end"), number(1)).value
            )
            self.held(value, most)
            if most is not None and value > most:
                part = w.part(
                    "lump_sum", label="end of the year" if at_year_end else "start of the year"
                )
                over.append(value - part.step("largest_value", most, "IRC 415(b)(2)(E)(ii)"))
            else:
                over.append(dollars(0))
        if not any(over):
            return None
        above = over[1] - over[0] if accruing else over[0]
        share = form.probability
        return w.step("over_lump_sum_limit", above if share == 1 else share * above)

    def _largest_lump_sum(self, form: AssumedForm, *, at_year_end: bool) -> Quantity | None:
        try:
            terms = lump_sum_terms(self.opening, self.person)
        except MissingFactError as missing:
            assume(missing.field, "A lump sum is within the IRC 415 limit.")
            return None
        if own := self.plan_lump_sum_factor(form, self.normal_age):
            terms["plan_lump_sum_factor"] = own
        return self.limit_from(self.normal_age, at_year_end=at_year_end, form="lump_sum", **terms)

    def members(self) -> dict[str, Any]:
        return {each.name: getattr(self, each.name) for each in fields(self) if not each.kw_only}


def life_of(w: Working, case: Case, person: Person, **changes: Any) -> CaseLife:
    members = {"age": case.ask(age, person), "status": status_of(case, person)} | changes
    return CaseLife(
        w=w,
        assumptions=case.assumptions,
        year=case.plan_year,
        own=person,
        case=case,
        person=person,
        **members,
    )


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
