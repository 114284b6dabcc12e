"""What a plan pays an early retiree beyond the actuarial equivalent."""

from typing import Literal

from rules.benefits.forms.pension import monthly_pension
from rules.benefits.retirement.early_terms import EarlyTerms, early_benefit, equivalent_benefit
from rules.core import Age, FactError, Quantity, Working, excess, rule
from rules.model.basis import annuity_step


class EarlyRetirementSubsidyFacts(EarlyTerms):
    commencement_age: Age
    """The age at which payments begin."""
    find: Literal["monthly_subsidy", "present_value"] = "monthly_subsidy"
    """The subsidy a month, or its value when payments begin."""


@rule(
    "Early retirement subsidy",
    topic="early-retirement",
    cites="IRC 411(a)(2); IRC 411(c)(3); IRC 411(d)(6)(B)",
    example={
        "monthly_benefit": 2_000,
        "commencement_age": 60,
        "reduction_per_year": "3%",
        "basis": {"interest": "6%", "annuity_factors": {"60": 12.5, "65": 11.3}},
    },
)
def early_retirement_subsidy(w: Working, facts: EarlyRetirementSubsidyFacts) -> Quantity:
    """The subsidy is the early benefit less the actuarial equivalent of the accrued benefit."""
    age, basis = facts.commencement_age, facts.basis
    if basis is None:
        raise FactError("basis", "is needed to measure a subsidy")
    if age >= facts.normal_retirement_age:
        raise FactError("commencement_age", "must be before normal retirement age")
    monthly = monthly_pension(w, facts)
    paid = early_benefit(w.part("early"), facts, monthly, age)
    fair = equivalent_benefit(w.part("fair"), basis, monthly, facts.normal_retirement_age, age)
    subsidy = w.step(
        "subsidy",
        excess(paid, over=fair),
        "IRC 411(d)(6)(B)",
        label="Monthly early retirement subsidy",
        places=2,
    )
    if facts.find == "monthly_subsidy":
        return subsidy
    factor = annuity_step(w, "subsidy_annuity_factor", basis, age)
    return w.step(
        "subsidy_value", basis.priced(subsidy) * factor, label="Present value of the subsidy"
    )
