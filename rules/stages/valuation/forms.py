"""The forms in which a person of a case is paid, or is assumed to be."""

from dataclasses import dataclass
from functools import cached_property

from rules.actuarial.dates import whole_years
from rules.core import (
    Quantity,
    looked_up,
    number,
)
from rules.errors import MissingFactError
from rules.funding.liabilities.valued_life import (
    LIFE_ANNUITY,
    LUMP_SUM,
    Increases,
    ValuedLife,
)
from rules.model.basis import SegmentBasis
from rules.model.described import assume, need
from rules.model.people.age import whole_age
from rules.model.plan.ancillary import DeathBenefit, Supplement
from rules.model.plan.form import Form
from rules.model.valuation.assumptions import AssumedForm
from rules.stages.payments.forms import annuity_form, factor_from_life, normal_form, spelled_out
from rules.stages.payments.start import start_day
from rules.stages.people.accounts import conversion
from rules.stages.people.career import age
from rules.stages.valuation.benefits import (
    has_died,
    status_of,
)
from rules.stages.valuation.career import CaseCareer

_PAYMENTS = ("years_certain", "survivor_percent", "reduces_on", "pops_up")


def _assumed(form: Form, **changes: object) -> AssumedForm:
    """The payments of one of the plan's forms, without its factors on the plan's basis."""
    if form.is_life_annuity:
        return LIFE_ANNUITY
    terms = {name: getattr(form, name) for name in _PAYMENTS}
    if form.pops_up:
        terms["conversion_factor"] = form.conversion_factor
    return LIFE_ANNUITY.model_copy(update=terms | changes)


@dataclass(eq=False)
class CaseForms(CaseCareer, ValuedLife):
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
