"""Changing a pension from one form of annuity to another of equal value."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.interest import annuity_due
from rules.benefits.forms.pension import Pension, monthly_pension
from rules.core import (
    Age,
    FactError,
    Factor,
    Quantity,
    Unit,
    Working,
    rule,
)
from rules.model.basis import Basis, annuity_step
from rules.model.plan.form import Form


class OptionalFormFacts(Pension):
    normal_form: Form = Field(default_factory=Form)
    """The form in which the benefit is stated."""
    elected_form: Form = Field(default_factory=Form)
    """The form in which it is to be paid."""
    age: Age = 65
    """The participant's age when payments begin."""
    beneficiary_age: Age | None = None
    """The beneficiary's age then, if it is not the same."""
    basis: Basis = Field(default_factory=Basis)
    """The basis for any form whose factor is not given."""
    beneficiary_annuity_factor: Factor | None = None
    """The life annuity factor for the beneficiary, if the basis does not give it."""
    joint_life_factor: Factor | None = None
    """The factor for payments while both are alive, if no life table is given."""
    find: Literal["participant_annuity", "survivor_annuity"] = "participant_annuity"
    """The monthly payment to the participant, or to the survivor."""

    @model_validator(mode="after")
    def _can_be_priced(self) -> Self:
        for name, form in (("normal_form", self.normal_form), ("elected_form", self.elected_form)):
            if form.years_certain and form.survivor_percent and form.annuity_factor is None:
                reason = "is needed for a joint form with a period certain"
                raise FactError(f"{name}.annuity_factor", reason)
        return self


def _on_scale(basis: Basis, factor: Quantity) -> Quantity:
    return factor * 12 if basis.is_monthly else factor


def _certain_and_life(w: Working, basis: Basis, age: int, years: int) -> Quantity:
    if basis.interest is None:
        raise FactError("basis.interest", "is needed for a period certain")
    certain = _on_scale(basis, annuity_due(basis.interest, years, per_year=12))
    certain = w.step("certain_factor", certain, unit=Unit.NUMBER)
    later = age + years
    if later in basis.nx and age in basis.dx:
        deferred = basis.nx[later] / basis.dx[age]
    else:
        in_payment = basis.model_copy(update={"preretirement_interest": None})
        deferred = in_payment.deferral(age, later, for_death=True) * basis.annuity(later)
    return certain + w.step("deferred_life_factor", deferred)


def _joint_and_survivor(w: Working, facts: OptionalFormFacts, form: Form) -> Quantity:
    basis, age = facts.basis, facts.age
    other_age = age if facts.beneficiary_age is None else facts.beneficiary_age
    life = annuity_step(w, "participant_factor", basis, age)
    other = w.step(
        "beneficiary_factor", facts.beneficiary_annuity_factor or basis.annuity(other_age)
    )
    joint = facts.joint_life_factor or _on_scale(
        basis, basis.table_at(basis.interest, "a joint life factor").joint_annuity(age, other_age)
    )
    if joint > min(life, other):
        raise FactError("joint_life_factor", "cannot be more than the factor for either life")
    both = w.step("joint_life_factor", joint)
    if form.reduces_on == "first_death":
        return both + form.survivor_percent * (life + other - 2 * both)
    return life + form.survivor_percent * (other - both)


def _form_factor(w: Working, facts: OptionalFormFacts, form: Form) -> Quantity:
    w.note("form", form)
    if form.annuity_factor is not None:
        factor = form.annuity_factor
    elif form.years_certain:
        factor = _certain_and_life(w, facts.basis, facts.age, form.years_certain)
    elif form.survivor_percent:
        factor = _joint_and_survivor(w, facts, form)
    else:
        factor = facts.basis.annuity(facts.age)
    return w.step("form_factor", factor, label="Annuity factor", unit=Unit.NUMBER)


@rule(
    "Change of annuity form",
    topic="optional-forms",
    example={
        "monthly_benefit": 2_000,
        "elected_form": {"survivor_percent": "75%"},
        "beneficiary_age": 62,
        "basis": {"interest": "6%", "mortality_table": "applicable_2024"},
    },
)
def optional_form(w: Working, facts: OptionalFormFacts) -> Quantity:
    """Two forms are equivalent when each payment times its own annuity factor is the same."""
    monthly = monthly_pension(w, facts)
    normal = _form_factor(w.part("normal", label="Normal form"), facts, facts.normal_form)
    elected = _form_factor(w.part("elected", label="Elected form"), facts, facts.elected_form)
    conversion = w.step("conversion_factor", normal / elected, "IRC 411(c)(3)")
    annuity = w.step("elected_annuity", monthly * conversion, places=2)
    if facts.find == "participant_annuity":
        return annuity
    return w.step("survivor_annuity", annuity * facts.elected_form.survivor_percent, places=2)
