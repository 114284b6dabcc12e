"""Changing a pension from one form of annuity to another of equal value."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.benefits.forms.form_value import Lives, form_factor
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
from rules.model.basis import Basis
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
            if form.is_lump_sum or not (form.kind == "annuity" or form.survivor_percent):
                raise FactError(name, "must be an annuity, with any survivor percentage stated")
            is_priced = form.annuity_factor or form.conversion_factor or self.basis.mortality_table
            if form.years_certain and form.survivor_percent and not is_priced:
                reason = "is needed for a joint form with a period certain"
                raise FactError(f"{name}.annuity_factor", reason)
        return self


def _form_factor(w: Working, facts: OptionalFormFacts, form: Form) -> Quantity:
    w.note("form", form)
    other_age = facts.age if facts.beneficiary_age is None else facts.beneficiary_age
    lives = Lives(facts.age, other_age, facts.beneficiary_annuity_factor, facts.joint_life_factor)
    factor = form_factor(w, facts.basis, form, lives)
    return w.step("form_factor", factor, label="Annuity factor", unit=Unit.NUMBER)


def _conversion(w: Working, facts: OptionalFormFacts) -> Quantity:
    if facts.elected_form.conversion_factor is not None:
        return facts.elected_form.conversion_factor
    normal = _form_factor(w.part("normal", label="Normal form"), facts, facts.normal_form)
    elected = _form_factor(w.part("elected", label="Elected form"), facts, facts.elected_form)
    return normal / elected


@rule(
    "Change of annuity form",
    topic="optional-forms",
    cites="IRC 411(a)(2); IRC 411(c)(3)",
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
    conversion = w.step("conversion_factor", _conversion(w, facts), "IRC 411(c)(3)")
    annuity = w.step("elected_annuity", monthly * conversion, places=2)
    if facts.find == "participant_annuity":
        return annuity
    return w.step("survivor_annuity", annuity * facts.elected_form.survivor_percent, places=2)
