"""Each person's liability and normal cost under the plan's cost method."""

from dataclasses import dataclass, replace
from typing import Any

from rules.actuarial.segments import SegmentRates
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.forms.form_value import Lives, form_factor
from rules.core import (
    Count,
    FactError,
    Number,
    Quantity,
    Working,
    count,
    dollars,
    looked_up,
    number,
)
from rules.cost_methods.aggregate_method import aggregate_method
from rules.cost_methods.entry_age_normal import level_cost
from rules.cost_methods.exits import CostLife, PricedExit, projected_value, service_annuity
from rules.cost_methods.frozen_initial_liability import frozen_initial_liability
from rules.cost_methods.individual_aggregate import individual_aggregate
from rules.cost_methods.present_value_of_future_benefits import present_value_of_future_benefits
from rules.cost_methods.unit_credit import unit_credit_value
from rules.funding.liabilities.form_values import start_factor
from rules.funding.liabilities.participant_values import Measure
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.model.valuation.assumptions import AssumedForm, CostMethod
from rules.stages.people.accrued import projected_benefit
from rules.stages.valuation.benefits import counted_amendments, is_accruing, is_owed, status_of
from rules.stages.valuation.changes import changed
from rules.stages.valuation.life import CaseLife, life_of
from rules.stages.valuation.targets import value_of, valuing

TOPIC = "cost-methods"
_SPREAD_BY = {
    "aggregate": aggregate_method,
    "individual_aggregate": individual_aggregate,
    "frozen_initial_liability": frozen_initial_liability,
    "attained_age_normal": frozen_initial_liability,
}
_EACH: dict[str, Any] = {"adds_up": True, "varies": "by_year", "usual_terms": counted_amendments}


@dataclass(eq=False)
class CostedLife(CaseLife, CostLife):
    """A person of a case, valued at one rate of interest."""

    @property
    def is_pay_related(self) -> bool:
        plan = self.plan
        return plan.is_hybrid or (plan.states("formula") and plan.formula.uses_pay)

    @property
    def uses_formula(self) -> bool:
        return self.follows_formula and not self.case.is_given(projected_benefit, self.person)

    @property
    def has_other_benefits(self) -> bool:
        """Whether it has any that only the allocation of IRC 430 can value."""
        on_death = self.death_benefit if self.status != "retired" else None
        return bool(
            self.is_widowed or on_death or (self.status != "terminated" and self.supplement)
        )

    def annuity_factor(self, w: Working, start_age: int) -> Quantity:
        if (given := self.given_factor(start_age)) is not None:
            return given
        if self.has_account or (all(f.is_life_annuity for f in self.forms) and not self.increases):
            return super().annuity_factor(w, start_age)
        if len(self.forms) == 1 and not (self.increases or self.assumptions.mortality_table):
            form = self.forms[0]
            if not (form.is_lump_sum or form.basis):
                return self._from_printed(form, start_age)
        then = replace(
            self, age=start_age, other_rates=SegmentRates.level(need(self.assumptions.interest))
        )
        factor = start_factor(Working.begin(w.law_year), then, (start_age, start_age))
        w.note("has_forms", True)
        return looked_up(factor.value)

    def _from_printed(self, form: AssumedForm, age: int) -> Quantity:
        other_age = age + self.spouse_age - self.age if form.survivor_percent else age
        factor = form_factor(None, self.assumptions, form, Lives(age, other_age))
        conversion = None if self.status == "retired" else self.conversion(form, age)
        return factor if conversion is None else conversion * factor

    def _within_limit(self, leaving: PricedExit, pension: Quantity) -> Quantity:
        """A projected pension is held to the limit that its service and pay will allow."""
        pay = {"high_three_pay": leaving.final_pay} if leaving.final_pay else {}
        limit = self.limit_from(leaving.start_age, more_years=leaving.age - self.age, **pay)
        held = self.held(pension, limit / leaving.early if limit and leaving.early else limit)
        if held is not pension:
            leaving.w.note("is_limited", True)
        return held

    def whole_pension(self, leaving: PricedExit) -> Quantity:
        if self.status != "active":
            return self.earned(leaving, accruing=False)
        if self.uses_formula:
            return self._within_limit(leaving, super().whole_pension(leaving))
        if leaving.age == self.normal_age and self.case.is_given(projected_benefit, self.person):
            return self.case.ask(projected_benefit, self.person)
        return self._within_limit(
            leaving, self.at_age(leaving.age).ask(accrued_benefit, self.person)
        )

    def projected_share(self, leaving: PricedExit, *, accruing: bool) -> Quantity:
        whole = self.whole_pension(leaving)
        if self.uses_formula:
            share = super().projected_share(leaving, accruing=accruing)
            unlimited = super().whole_pension(leaving)
            return share if whole == unlimited else share * (whole / unlimited)
        text = "The projected benefit is allocated in proportion to service."
        assume(self.plan.place_of("formula"), text)
        in_all, so_far = self.service_at(leaving.age), self.service_at(self.age)
        years = number(min(leaving.age - self.age, 1)) if accruing else so_far
        return whole * (years / in_all) if in_all else dollars(0)

    def earned(self, leaving: PricedExit, *, accruing: bool) -> Quantity:
        if accruing and leaving.age == self.age:
            return dollars(0)
        if self.status != "retired":
            held = self.limited(leaving.w, leaving.start_age, leaving.early, accruing=accruing)
            if held is not None:
                leaving.w.note("is_limited", True)
                return held / leaving.early if leaving.early else held
        return self.accrual() if accruing else self.benefit()


def costed(w: Working, case: Case, person: Person, **changes: Any) -> CostedLife:
    life = life_of(w, case, person, **changes)
    basis, rate = life.assumptions, case.run.stages.get("valuation_rate")
    if rate and case.is_given(rate):
        basis = basis.model_copy(update={"interest": case.ask(rate)})
    return CostedLife(**(life.members() | {"assumptions": basis}), shares_factors=False)


def _check_only_pensions(life: CostedLife) -> None:
    if life.has_other_benefits:
        name = "death_benefit" if life.death_benefit else "supplement"
        reason = "has a benefit besides the pension, which only unit credit and IRC 430 can value"
        raise FactError(life.plan.place_of(name), reason)


def unit_credit_of(w: Working, life: CostedLife, *, accruing: bool, projected: bool) -> Quantity:
    """With nothing to project, unit credit is the funding target at one rate of interest."""
    projected = projected and life.status == "active" and life.is_pay_related
    if projected:
        _check_only_pensions(life)
    elif life.has_account or life.has_other_benefits:
        life.rates = life.other_rates = SegmentRates.level(life.assumptions.deferral_rate)
        return w.step("present_value", value_of(w, life, Measure(accruing)))
    return unit_credit_value(w, life, accruing=accruing, projected=projected)


def cost_method(case: Case) -> CostMethod:
    return need(case.assumptions.cost_method)


def _unit_credit_stage(
    w: Working, case: Case, person: Person, *, accruing: bool, projected: bool
) -> Quantity:
    if not (is_accruing(case, person) if accruing else is_owed(case, person)):
        return dollars(0)
    return unit_credit_of(w, costed(w, case, person), accruing=accruing, projected=projected)


@stage("Unit credit normal cost", topic=TOPIC, **_EACH)
def _unit_credit(w: Working, case: Case, person: Person) -> Quantity:
    """The value of the pension for this year's service: on projected pay, under that method."""
    projected = case.assumptions.cost_method == "projected_unit_credit"
    return _unit_credit_stage(w, case, person, accruing=True, projected=projected)


def _given_liability(case: Case) -> Quantity | None:
    is_alike = case.is_given(accrued_liability) and case.assumptions.cost_method in (
        None,
        "unit_credit",
    )
    return case.ask(accrued_liability) if is_alike else None


@stage("Unit credit accrued liability", topic=TOPIC, for_the_plan=_given_liability, **_EACH)
def unit_credit_liability(w: Working, case: Case, person: Person) -> Quantity:
    """The value of the accrued benefit, whatever the plan's own method."""
    return _unit_credit_stage(w, case, person, accruing=False, projected=False)


@stage("Projected unit credit accrued liability", topic=TOPIC, **_EACH)
def projected_unit_credit_liability(w: Working, case: Case, person: Person) -> Quantity:
    """The value of the pension for past service, on the pay expected at each exit."""
    return _unit_credit_stage(w, case, person, accruing=False, projected=True)


def _is_active(case: Case, person: Person) -> bool:
    return is_owed(case, person) and status_of(case, person) == "active"


@stage("Present value of future benefits", topic=TOPIC, **_EACH)
def _present_value_of_future_benefits(w: Working, case: Case, person: Person) -> Quantity:
    """Each pension that may become payable is projected, weighted by its chance and discounted."""
    if not _is_active(case, person):
        return case.ask(unit_credit_liability, person)
    life = costed(w, case, person)
    _check_only_pensions(life)
    return projected_value(w, life, life.age)


def is_level_by_pay(life: CostedLife) -> bool:
    level = life.assumptions.cost_level
    return level == "percent_of_pay" if level else life.is_pay_related


@stage("Annuity to retirement", topic=TOPIC, gives=Number, varies="by_year")
def working_annuity(w: Working, case: Case, person: Person) -> Quantity:
    """The value of $1 a year while in service, rising with pay if costs are level by pay."""
    if not _is_active(case, person):
        return number(0)
    life = costed(w, case, person)
    rising = is_level_by_pay(life) and bool(life.assumptions.salary_scale)
    annuity = service_annuity(life, life.age, rising=rising)
    return w.step("future_annuity", annuity, label="Annuity from now to retirement")


@stage("Entry age normal cost", topic=TOPIC, **_EACH)
def _entry_age_normal(w: Working, case: Case, person: Person) -> Quantity:
    """The level amount that, paid each year from entry, would fund the whole benefit."""
    if not _is_active(case, person):
        return dollars(0)
    life = costed(w, case, person)
    _check_only_pensions(life)
    if life.age >= life.retirement_age:
        return dollars(0)
    return level_cost(w, life, life.assumptions.cost_level)


@stage("Entry age normal accrued liability", topic=TOPIC, **_EACH)
def entry_age_liability(w: Working, case: Case, person: Person) -> Quantity:
    """The liability is the part of the benefits that future normal costs will not pay for."""
    cost = case.ask(_entry_age_normal, person)
    benefits = case.ask(present_value_of_future_benefits, person)
    if not cost:
        return benefits
    future = w.step("future_normal_costs", cost * case.ask(working_annuity, person))
    return w.step("accrued_liability", benefits - future, "ERISA 3(29)")


def _is_unit_credit(case: Case) -> bool:
    return cost_method(case) in ("unit_credit", "projected_unit_credit")


@stage("Accrued liability", topic=TOPIC, **valuing("liability"))
def accrued_liability(w: Working, case: Case, person: Person) -> Quantity:
    """A method that has no accrued liability of its own takes that of entry age normal."""
    method = cost_method(case) if _is_active(case, person) else "unit_credit"
    by_units = {
        "unit_credit": unit_credit_liability,
        "projected_unit_credit": projected_unit_credit_liability,
    }
    value = case.ask(by_units.get(method, entry_age_liability), person)
    return changed(w, case, person, value, "liability")


def _spread_cost(case: Case) -> Quantity | None:
    method = _SPREAD_BY.get(case.assumptions.cost_method or "")
    if method is None:
        return None
    if any(each.states("normal_cost") for each in case.valuation.changes):
        reason = "cannot be a percentage of a normal cost that is spread. Change the benefits"
        raise FactError(case.valuation.place_of("changes"), reason)
    return case.ask(method)


@stage("Pay for the normal cost", topic=TOPIC, adds_up=True, varies="by_year")
def valuation_pay(w: Working, case: Case, person: Person) -> Quantity:
    """This year's pay of the active participants who are under the assumed retirement age."""
    if not case.ask(active_participants, person):
        return dollars(0)
    life = costed(w, case, person)
    return w.step("pay", life.counted_pay(case.year), label=f"Pay for {case.year}")


@stage(
    "Active participants under retirement age",
    topic=TOPIC,
    gives=Count,
    adds_up=True,
    varies="by_year",
)
def active_participants(w: Working, case: Case, person: Person) -> Quantity:
    """Only those with working years left can pay a normal cost."""
    if not _is_active(case, person):
        return count(0)
    life = costed(w, case, person)
    return count(int(life.age < life.retirement_age))


def spreads_by_pay(case: Case) -> bool:
    if level := case.assumptions.cost_level:
        return level == "percent_of_pay"
    if case.is_given(valuation_pay) or case.is_given(active_participants):
        return case.is_given(valuation_pay)
    plans = (case.plan_for(person) for person in case.people if _is_active(case, person))
    return any(p.is_hybrid or (p.states("formula") and p.formula.uses_pay) for p in plans)


@stage("Normal cost", topic=TOPIC, for_the_plan=_spread_cost, **valuing("normal_cost"))
def normal_cost(w: Working, case: Case, person: Person) -> Quantity:
    """A cost that is spread over the whole plan is shared by pay, or equally."""
    if not _is_active(case, person):
        return dollars(0)
    method = cost_method(case)
    if method not in _SPREAD_BY:
        value = case.ask(_unit_credit if _is_unit_credit(case) else _entry_age_normal, person)
        return changed(w, case, person, value, "normal_cost")
    if method == "individual_aggregate":
        part = case.working(individual_aggregate).notes["by_name"].get(person.name)
        return (
            w.step("normal_cost", part.amount("normal_cost") / person.lives) if part else dollars(0)
        )
    size = valuation_pay if spreads_by_pay(case) else active_participants
    return w.step("normal_cost", need(_spread_cost(case)) * case.ask(size, person) / case.ask(size))
