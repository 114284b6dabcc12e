"""The present value of a pension, immediate or deferred."""

from rules.benefits.forms.annuity_value import ValuedPension, annuity_value
from rules.benefits.forms.pension import monthly_pension
from rules.core import Age, Quantity, Working, rule
from rules.model.basis import ValueBasis


class PresentValueFacts(ValuedPension):
    commencement_age: Age = 65
    """The age at which payments begin. Past that age, the annuity is immediate."""
    basis: ValueBasis
    """The assumptions or factors."""


@rule(
    "Present value of a pension",
    topic="optional-forms",
    cites="IRC 411(a)(2); IRC 411(c)(3); 26 CFR 1.417(e)-1(d)(3)",
    example={
        "monthly_benefit": 1_500,
        "age": 50,
        "basis": {"interest": "6%", "annuity_factors": {"65": 11.6}},
    },
)
def present_value(w: Working, facts: PresentValueFacts) -> Quantity:
    """A pension is valued at the age when it begins, and that value is discounted to today."""
    monthly = monthly_pension(w, facts)
    return annuity_value(w, facts.basis, monthly, facts.age, facts.commencement_age, pension=facts)
