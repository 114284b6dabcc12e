"""The benefit after an amendment, which may not take away what had already accrued."""

from typing import Literal, Self

from pydantic import model_validator

from rules.benefits.accrual.accrued_benefit import AccruedBenefitFacts, benefit_from
from rules.core import (
    FactError,
    Factor,
    Facts,
    Money,
    Number,
    Quantity,
    Rate,
    Working,
    greatest,
    number,
    percent,
    rule,
)
from rules.model.plan.periodic_rate import PeriodicRate, by_year_or_month, periodic


class AntiCutbackFacts(Facts):
    accrued_at_amendment: Money | None = None
    """The benefit accrued at the later of the amendment's adoption and effective dates."""
    before: AccruedBenefitFacts | None = None
    """Instead: the old formula, with service and pay at that date."""
    new_formula_benefit: Money | None = None
    """The benefit under the amended formula at retirement, in the same period."""
    after: AccruedBenefitFacts | None = None
    """Instead: the amended formula, with the service that it covers and pay at retirement."""
    new_formula_covers: Literal["all_service", "future_service"] = "all_service"
    """Whether the new formula replaces the old benefit or is added to it."""
    years_early: Number = number(0)
    """The years by which payments start before normal retirement age."""
    reduction_before: Rate = percent(0)
    """The early retirement reduction for each year under the old terms."""
    reduction_before_per_month: Rate | None = None
    """Instead, the old reduction for each month."""
    reduction_after: Rate | None = None
    """The reduction for each year under the amended terms, if it changed."""
    reduction_after_per_month: Rate | None = None
    """Instead, the amended reduction for each month."""
    factor_before: Factor | None = None
    """Instead of a yearly reduction: the old early retirement or optional form factor."""
    factor_after: Factor | None = None
    """Instead of a yearly reduction: the amended factor."""

    _one_old_rate = by_year_or_month("reduction_before", "reduction_before_per_month")
    _one_new_rate = by_year_or_month("reduction_after", "reduction_after_per_month")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for name, rate in (("reduction_before", self.old_rate), ("reduction_after", self.new_rate)):
            if rate and rate.over(self.years_early) > 1:
                raise FactError(name, "comes to more than the whole benefit")
        if self.before and self.after and self.before.period != self.after.period:
            raise FactError("after.period", "must be the same as before the amendment")
        return self

    @property
    def old_rate(self) -> PeriodicRate | None:
        return periodic(self.reduction_before, self.reduction_before_per_month)

    @property
    def new_rate(self) -> PeriodicRate | None:
        return periodic(self.reduction_after, self.reduction_after_per_month)


def _factor(
    given: Quantity | None, reduction: PeriodicRate | None, years: Quantity
) -> Quantity | None:
    if given is None and reduction is not None and years:
        return 1 - reduction.over(years)
    return given


@rule(
    "Protection from cutbacks under IRC 411(d)(6)",
    topic="accrued-benefits",
    cites="IRC 401(a)(17); IRC 411(a)(7)(A); IRC 411(b)(1)(C); IRC 411(b)(4)(C); "
    "IRC 411(d)(6)(A); IRC 411(d)(6)(B); 26 CFR 1.401(a)(17)-1(b)(2); "
    "26 CFR 1.401(a)(17)-1(b)(3)(ii); 26 CFR 1.401(a)(17)-1(b)(3)(iii); "
    "26 CFR 1.401(a)(17)-1(b)(4); 29 CFR 2530.204-2(c)(1); 29 CFR 2530.204-2(d)",
    example={
        "accrued_at_amendment": 12_000,
        "new_formula_benefit": 13_000,
        "years_early": 5,
        "reduction_before": "3%",
        "reduction_after": "6%",
    },
)
def anti_cutback(w: Working, facts: AntiCutbackFacts) -> Quantity:
    """An amendment cannot reduce the benefit already accrued, on the terms on which it accrued."""
    frozen = benefit_from(w, "accrued_at_amendment", facts.accrued_at_amendment, facts.before)
    amended = benefit_from(w, "new_formula_benefit", facts.new_formula_benefit, facts.after)
    if facts.new_formula_covers == "future_service":
        amended = w.step("total_accrued", frozen + amended, label="Total accrued benefit")
    old = _factor(facts.factor_before, facts.old_rate, facts.years_early)
    new = _factor(facts.factor_after, facts.new_rate, facts.years_early)
    if old is not None:
        old = w.step("old_factor", old, label="Factor under the old terms")
        frozen = frozen * old
    new = old if new is None else w.step("new_factor", new, label="Factor under the new terms")
    citation = "IRC 411(d)(6)(A)" if old is None else "IRC 411(d)(6)(B)"
    protected = w.step("protected_benefit", frozen, citation)
    amended = w.step("amended_benefit", amended if new is None else amended * new)
    return w.step("benefit", greatest(protected, amended), label="Benefit payable")
