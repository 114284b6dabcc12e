"""A person of a case as the cost methods value them, at one rate of interest."""

from dataclasses import dataclass, replace
from typing import Any

from rules.actuarial.segments import SegmentRates
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.forms.form_value import Lives, form_factor
from rules.core import (
    FactError,
    Quantity,
    Working,
    dollars,
    looked_up,
)
from rules.cost_methods.exits import CostLife, PricedExit
from rules.cost_methods.unit_credit import unit_credit_value
from rules.funding.liabilities.form_values import start_factor
from rules.funding.liabilities.participant_values import Measure
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.resolver import Case
from rules.model.valuation.assumptions import AssumedForm
from rules.stages.people.accrued import projected_benefit
from rules.stages.valuation.life import CaseLife, life_members
from rules.stages.valuation.targets import value_of


@dataclass(eq=False)
class CostedLife(CaseLife, CostLife):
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
        lives = Lives(age, other_age)
        if form.survivor_percent and self.status == "retired":
            own = self.person.beneficiary_annuity_factor, self.person.joint_life_factor
            lives = Lives(age, other_age, *own)
        factor = form_factor(None, self.assumptions, form, lives)
        conversion = None if self.status == "retired" else self.conversion(form, age)
        return factor if conversion is None else conversion * factor

    def _within_limit(self, leaving: PricedExit, pension: Quantity) -> Quantity:
        """A projected pension is held to the limit that its service and pay will allow."""
        pay: dict[str, Any] = {"high_three_pay": leaving.final_pay} if leaving.final_pay else {}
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
        text = "The projected benefit is allocated in proportion to service, or as accrued if more."
        assume(self.plan.place_of("formula"), text)
        in_all = self.service_at(leaving.age)
        if not in_all or (accruing and leaving.age == self.age):
            return dollars(0)

        def allocated(*, at_year_end: bool) -> Quantity:
            share = whole * (self.service_at(self.age + at_year_end) / in_all)
            return max(share, min(self.benefit(at_year_end=at_year_end), whole))

        past = allocated(at_year_end=False)
        return allocated(at_year_end=True) - past if accruing else past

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
    members, rate = life_members(w, case, person) | changes, case.run.stages["valuation_rate"]
    if case.is_given(rate):
        members["assumptions"] = case.assumptions.model_copy(update={"interest": case.ask(rate)})
    return CostedLife(**members, shares_factors=False)


def check_only_pensions(life: CostedLife) -> None:
    if life.has_other_benefits:
        name = "death_benefit" if life.death_benefit else "supplement"
        reason = "has a benefit besides the pension, which only unit credit and IRC 430 can value"
        raise FactError(life.plan.place_of(name), reason)


def unit_credit_of(w: Working, life: CostedLife, *, accruing: bool, projected: bool) -> Quantity:
    """With nothing to project, unit credit is the funding target at one rate of interest."""
    projected = projected and life.status == "active" and life.is_pay_related
    if projected:
        check_only_pensions(life)
    elif life.has_account or life.has_other_benefits:
        life.rates = life.other_rates = SegmentRates.level(life.assumptions.deferral_rate)
        return w.step("present_value", value_of(w, life, Measure(accruing)))
    return unit_credit_value(w, life, accruing=accruing, projected=projected)
