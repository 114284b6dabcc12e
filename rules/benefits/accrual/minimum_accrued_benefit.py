"""The least that one participant may have accrued under the 3% rule or the fractional rule."""

from typing import Literal

from rules.benefits.accrual.accrual_rule_test import MOST_YEARS_AT_3_PERCENT, end_of_full_career
from rules.benefits.accrual.accrued_benefit import (
    AccruedBenefitFacts,
    accrued_benefit,
    plan_average_pay,
)
from rules.benefits.service.service_dates import years_to_date
from rules.core import (
    Age,
    FactError,
    Quantity,
    Working,
    least,
    number,
    rule,
)
from rules.model.plan.formula import formula_benefit


class MinimumAccrualFacts(AccruedBenefitFacts):
    test: Literal["3_percent", "fractional"]
    """The accrual rule to apply."""
    earliest_entry_age: Age = 21
    """The youngest age at which anyone could enter the plan."""


def _three_percent(w: Working, facts: MinimumAccrualFacts) -> Quantity:
    citation = "IRC 411(b)(1)(A)"
    last_age = end_of_full_career(w.law, facts.earliest_entry_age, facts.normal_retirement_age)
    if history := facts.pay_history:
        most = w.law.accrual_rule_years_of_pay
        span = min(history.years_averaged or most, most)
        best = {"years_averaged": span, "period": "highest_consecutive", "within_last_years": None}
        facts = facts.model_copy(update={"pay_history": history.model_copy(update=best)})
    pay = plan_average_pay(w, facts)
    career = w.step("full_career_years", number(last_age) - facts.earliest_entry_age, citation)
    full = formula_benefit(w.part("formula"), facts.formula, career, pay, facts.period)
    full = w.step("full_career_benefit", full)
    years = w.step("years_of_participation", years_to_date(w.law, facts, "participation"))
    if years > MOST_YEARS_AT_3_PERCENT:
        years = w.step(
            "years_counted",
            least(years, MOST_YEARS_AT_3_PERCENT),
            label="Years that the 3% rule counts",
        )
    required: Quantity = w.law.three_percent_rate * full * years
    return w.step("minimum", required, citation, label="Minimum accrued benefit")


def _fractional(w: Working, facts: MinimumAccrualFacts) -> Quantity:
    prorated = {"accrual": "fractional", "fraction_basis": "participation", "fraction_cap": None}
    changes: dict[str, object] = {"formula": facts.formula.model_copy(update=prorated)}
    if history := facts.pay_history:
        most = w.law.accrual_rule_years_of_pay
        recent = min(history.within_last_years or most, most)
        changes["pay_history"] = history.model_copy(update={"within_last_years": recent})
    least_allowed = accrued_benefit(w.part("prorated"), facts.model_copy(update=changes))
    return w.step("minimum", least_allowed, "IRC 411(b)(1)(C)", label="Minimum accrued benefit")


@rule(
    "Accrual rules: a participant's minimum",
    topic="accrued-benefits",
    cites="IRC 411(b)(1)(A)",
    calls=[accrued_benefit],
    example={
        "test": "3_percent",
        "formula": {"monthly_amount": 40, "service_cap": 35},
        "years_of_participation": 12,
    },
)
def minimum_accrued_benefit(w: Working, facts: MinimumAccrualFacts) -> Quantity:
    """The 3% and fractional rules each set a floor under the benefit accrued at any time."""
    if facts.prior_benefit:
        raise FactError("prior_benefit", "cannot be tested: give the formula for all years")
    minimum = _three_percent(w, facts) if facts.test == "3_percent" else _fractional(w, facts)
    if facts.formula.uses_service and facts.formula.accrual == "formula":
        by_plan = accrued_benefit(w.part("plan", label="Under the plan"), facts)
        w.step("passes", by_plan >= minimum, label="The plan's own accrued benefit is enough")
    return minimum
