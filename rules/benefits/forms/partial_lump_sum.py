"""The annuity that must remain after part of a benefit is taken in cash."""

from pydantic import Field

from rules.benefits.forms.annuity_value import ValuedPension, annuity_value
from rules.benefits.forms.lump_sum_417e import LumpSum417eFacts, lump_sum_417e
from rules.benefits.forms.pension import monthly_pension
from rules.core import (
    Age,
    FactError,
    Money,
    Quantity,
    Share,
    Working,
    dollars,
    percent,
    product,
    rule,
)
from rules.model.basis import ValueBasis


class PartialLumpSumFacts(ValuedPension):
    normal_retirement_age: Age = 65
    """The age from which the accrued benefit is payable."""
    partial_lump_sum: Money
    """The amount taken in cash."""
    applicable_basis: ValueBasis = Field(default_factory=ValueBasis)
    """The IRC 417(e)(3) segment rates and mortality table, or their factors."""
    full_lump_sum_offered: bool = False
    """Whether the plan also offers a lump sum of the whole benefit."""
    full_lump_sum_includes_subsidy: bool = False
    """Whether that lump sum is at least the value of the early retirement benefit."""
    full_lump_sum: Money | None = None
    """Instead of a basis: the lump sum offered for the whole benefit, such as an account."""
    early_retirement_factor: Share = percent(100)
    """The plan's factor for an annuity that begins now."""
    form_factor: Share = percent(100)
    """The plan's factor for the form of the remaining annuity."""


def _settled(w: Working, facts: PartialLumpSumFacts, monthly: Quantity) -> Quantity:
    if facts.full_lump_sum is not None:
        if not facts.full_lump_sum:
            raise FactError("full_lump_sum", "must be more than zero")
        settled = monthly * facts.partial_lump_sum / facts.full_lump_sum
        citation = "26 CFR 1.417(e)-1(d)(7)(iii)(C)"
    elif not facts.full_lump_sum_offered:
        part = w.part("unit", label="$1 a month")
        price = annuity_value(
            part,
            facts.applicable_basis,
            dollars(1),
            facts.age,
            facts.normal_retirement_age,
            pension=facts,
        )
        settled = facts.partial_lump_sum / price
        citation = "26 CFR 1.417(e)-1(d)(7)(ii)(B)"
    else:
        whole = LumpSum417eFacts(
            monthly_benefit=monthly,
            age=facts.age,
            normal_form=facts.normal_form,
            cost_of_living=facts.cost_of_living,
            beneficiary_age=facts.beneficiary_age,
            normal_retirement_age=facts.normal_retirement_age,
            applicable_basis=facts.applicable_basis,
            early_retirement_factor=(
                facts.early_retirement_factor if facts.full_lump_sum_includes_subsidy else None
            ),
        )
        settled = monthly * facts.partial_lump_sum / lump_sum_417e(w.part("full"), whole)
        citation = "26 CFR 1.417(e)-1(d)(7)(iii)(C)"
    return w.step(
        "benefit_settled",
        settled,
        citation,
        label="Accrued benefit that the cash settles",
        unit=monthly.unit,
        places=2,
    )


@rule(
    "Annuity left after a partial lump sum",
    topic="optional-forms",
    cites="26 CFR 1.417(e)-1(d)(7)(ii)(B); 26 CFR 1.417(e)-1(d)(7)(iii)(A); "
    "26 CFR 1.417(e)-1(d)(7)(iii)(C)",
    calls=[lump_sum_417e],
    example={
        "monthly_benefit": 2_000,
        "age": 60,
        "partial_lump_sum": 50_000,
        "applicable_basis": {"deferred_factor": 9.2},
        "early_retirement_factor": "80%",
    },
)
def partial_lump_sum(w: Working, facts: PartialLumpSumFacts) -> Quantity:
    """A partial lump sum settles part of the accrued benefit; plan factors apply to the rest."""
    monthly = monthly_pension(w, facts)
    settled = _settled(w, facts, monthly)
    if settled > monthly:
        raise FactError("partial_lump_sum", "is worth more than the whole benefit")
    left = w.step(
        "benefit_left", monthly - settled, label="Accrued benefit left after the cash", places=2
    )
    factors = [f for f in (facts.early_retirement_factor, facts.form_factor) if f != 1]
    citation = "26 CFR 1.417(e)-1(d)(7)(iii)(A)"
    return w.step("remaining_annuity", product([left, *factors]), citation, places=2)
