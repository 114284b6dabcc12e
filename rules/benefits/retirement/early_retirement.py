"""The life annuity payable before normal retirement age."""

from rules.actuarial.dates import months_as_years
from rules.benefits.forms.pension import monthly_pension
from rules.benefits.retirement.early_terms import EarlyTerms, early_benefit
from rules.core import Age, FactError, Money, Quantity, Rate, Whole, Working, greatest, rule
from rules.model.plan.periodic_rate import by_year_or_month, periodic


class EarlyRetirementFacts(EarlyTerms):
    commencement_age: Age
    """The age at which payments begin, in completed years."""
    commencement_months: Whole = 0
    """The months beyond that age."""
    at_least_equivalent: bool = False
    """Whether the plan pays the actuarial equivalent when it is more than the reduced benefit."""
    monthly_projected_benefit: Money | None = None
    """The benefit projected to normal retirement age, if the plan pays the better of two."""
    projected_reduction_per_year: Rate | None = None
    """The yearly reduction of the projected benefit."""
    projected_reduction_per_month: Rate | None = None
    """Instead, its reduction for each month."""

    _one_projected_rate = by_year_or_month(
        "projected_reduction_per_year", "projected_reduction_per_month"
    )


def _reduced_projection(w: Working, facts: EarlyRetirementFacts, projected: Quantity) -> Quantity:
    rate = periodic(facts.projected_reduction_per_year, facts.projected_reduction_per_month)
    if rate is None:
        raise FactError("projected_reduction_per_year", "is needed with a projected benefit")
    months = 12 * (facts.normal_retirement_age - facts.commencement_age) - facts.commencement_months
    kept = 1 - rate.over(months_as_years(months))
    return w.step("reduced_projected_benefit", projected * kept, places=2)


@rule(
    "Early retirement benefit",
    topic="early-retirement",
    cites="IRC 411(a)(2); IRC 411(c)(3)",
    example={
        "monthly_benefit": 1_800,
        "commencement_age": 57,
        "reductions": [{"per_year": "1/15", "years": 5}, {"per_year": "1/30"}],
    },
)
def early_retirement(w: Working, facts: EarlyRetirementFacts) -> Quantity:
    """The accrued benefit is reduced for an early start, by the plan's table or actuarially."""
    if facts.commencement_months > 11:
        raise FactError("commencement_months", "must be from 0 to 11")
    if 12 * facts.commencement_age + facts.commencement_months > 12 * facts.normal_retirement_age:
        raise FactError("commencement_age", "is after normal retirement age")
    benefit = early_benefit(
        w.part("early"),
        facts,
        monthly_pension(w, facts),
        facts.commencement_age,
        months=facts.commencement_months,
        at_least_equivalent=facts.at_least_equivalent,
    )
    if facts.monthly_projected_benefit is None:
        return benefit
    other = _reduced_projection(w, facts, facts.monthly_projected_benefit)
    return w.step("greater_benefit", greatest(benefit, other), places=2)
