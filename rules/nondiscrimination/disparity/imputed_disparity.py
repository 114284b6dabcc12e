"""An allocation or accrual rate with permitted disparity imputed."""

from rules.core import (
    Age,
    FactError,
    Facts,
    Money,
    Number,
    Quantity,
    Rate,
    SignedRate,
    Working,
    least,
    percent,
    rule,
)
from rules.model.plan.testing import TestedOn
from rules.nondiscrimination.disparity.disparity_factors import factor_at_age


class ImputedDisparityFacts(Facts):
    basis: TestedOn = "benefits"
    """Whether the rate is an accrual rate or an allocation rate."""
    pay: Money
    """Average annual pay for benefits, or plan year pay for contributions, within the pay limit."""
    rate: SignedRate | None = None
    """The unadjusted rate."""
    amount: Money | None = None
    """Instead of the rate: the year's accrual or allocation."""
    covered_compensation: Money | None = None
    """The employee's covered compensation, for benefits."""
    taxable_wage_base: Money | None = None
    """For contributions: the published one if left out."""
    testing_age: Age = 65
    """The testing age."""
    social_security_retirement_age: Age = 67
    """65, 66 or 67."""
    testing_service: Number | None = None
    """Testing service at the end of the year. It matters only beyond 35 years."""
    accrued_to_date: bool = False
    """Whether the rate is measured over all years so far, not just this one."""
    disparity_factor: Rate | None = None
    """A factor to use instead of the table's, or of 5.7%."""


def impute(
    w: Working, rate: Quantity, pay: Quantity, level: Quantity, factor: Quantity, basis: TestedOn
) -> Quantity:
    """The excess rate of the fully integrated formula that would give the same amount."""
    citation = "26 CFR 1.401(a)(4)-7(c)" if basis == "benefits" else "26 CFR 1.401(a)(4)-7(b)"
    if rate < 0:
        return w.step("adjusted_rate", rate, citation)
    if w.step("pay_exceeds_level", pay > level):
        first = w.step(
            "c_rate", rate * pay / (pay - level / 2), label="Rate on pay less half the level (C)"
        )
        second = w.step(
            "d_rate",
            (rate * pay + factor * level) / pay,
            label="Rate with the factor up to the level (D)",
        )
    else:
        first = w.step("a_rate", 2 * rate, label="Twice the rate (A)")
        second = w.step("b_rate", rate + factor, label="Rate plus the factor (B)")
    w.note("greater_rate", max(first, second))
    return w.step("adjusted_rate", least(first, second), citation, places=5)


def _benefit_factor(w: Working, facts: ImputedDisparityFacts) -> Quantity:
    factor = facts.disparity_factor
    if factor is None:
        age = min(facts.testing_age, w.law.oldest_imputing_age)
        factor = factor_at_age(age, facts.social_security_retirement_age)
    factor = w.step("disparity_factor", factor, "26 CFR 1.401(a)(4)-7(c)(4)(iii)")
    return within_35_years(w, factor, facts.testing_service, accrued_to_date=facts.accrued_to_date)


def within_35_years(
    w: Working, factor: Quantity, service: Quantity | None, *, accrued_to_date: bool
) -> Quantity:
    if service is None or service <= w.law.disparity_years:
        return factor
    spread = factor * w.law.disparity_years / service if accrued_to_date else percent(0)
    return w.step("factor_after_35_years", spread, "26 CFR 1.401(a)(4)-7(c)(4)(iii)")


@rule(
    "Imputed permitted disparity",
    topic="nondiscrimination",
    cites="IRC 401(l)(5)(E); 26 CFR 1.401(a)(4)-7(b); 26 CFR 1.401(a)(4)-7(c); "
    "26 CFR 1.401(a)(4)-7(c)(4)(iii)",
    example={"pay": 180_000, "rate": "1.4%", "covered_compensation": 120_000},
)
def imputed_disparity(w: Working, facts: ImputedDisparityFacts) -> Quantity:
    """The general test may credit each employee with the disparity that IRC 401(l) would allow."""
    if not facts.pay:
        raise FactError("pay", "must be more than zero")
    if facts.rate is not None and facts.amount is None:
        rate = w.step("unadjusted_rate", facts.rate)
    elif facts.amount is not None and facts.rate is None:
        rate = w.step("unadjusted_rate", facts.amount / facts.pay)
    else:
        raise FactError("rate", "give either the rate or the amount")
    if facts.basis == "contributions":
        level = w.figure("level", "ss_wage_base", w.law_year, given=facts.taxable_wage_base)
        given = facts.disparity_factor
        factor = w.step(
            "disparity_factor", w.law.contribution_disparity if given is None else given
        )
    elif facts.covered_compensation is None:
        raise FactError("covered_compensation", "is needed to impute disparity in benefits")
    else:
        level = w.step("level", facts.covered_compensation, label="Covered compensation")
        factor = _benefit_factor(w, facts)
    return impute(w, rate, facts.pay, level, factor, facts.basis)
