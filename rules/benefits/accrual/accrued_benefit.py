"""The accrued benefit under a traditional formula, from dates and pay."""

from typing import Self

from pydantic import model_validator

from rules.benefits.accrual.average_pay import AveragePayFacts, average_pay, capped_pay
from rules.benefits.service.service_dates import (
    CareerFacts,
    hours_in,
    years_at_retirement,
    years_to_date,
)
from rules.core import (
    FactError,
    Money,
    Number,
    Quantity,
    Working,
    average,
    dollars,
    excess,
    fraction,
    least,
    number,
    rule,
)
from rules.model.plan.formula import CompleteFormula, Period, career_benefit, formula_benefit

_ALL_AT_ONCE = ("flat", "formula")


class AccruedBenefitFacts(CareerFacts):
    formula: CompleteFormula
    """The plan's benefit formula."""
    pay_history: AveragePayFacts | None = None
    """Pay by year, and how the plan averages it."""
    average_pay: Money | None = None
    """Instead of a pay history: annual average pay, already limited."""
    pay_is_full_time_equivalent: bool = False
    """The plan raises a part-timer's pay to the full-time rate, and so may prorate service."""
    prior_benefit: Money = dollars(0)
    """A benefit for earlier years that is added, in the same period as the result."""
    years_not_counted: Number = number(0)
    """The first years, if the formula is only for later ones. They count toward tiers and caps."""
    period: Period = "annual"
    """Whether the result is an annual or a monthly benefit."""

    @model_validator(mode="after")
    def _has_pay(self) -> Self:
        if self.formula.uses_pay and (self.pay_history is None) == (self.average_pay is None):
            raise FactError("average_pay", "give either average pay or a pay history")
        if self.accrues_year_by_year and self.pay_history and not self.pay_history.by_year:
            raise FactError("pay_history.pay", "is needed for a career average formula")
        if self.years_not_counted and (self.formula.kind, self.formula.accrual) == _ALL_AT_ONCE:
            raise FactError("formula.kind", "must earn its benefit year by year to apply to some")
        return self

    @property
    def pay_reflects_hours(self) -> bool:
        """No double proration: 29 CFR 2530.204-2(d)."""
        return self.formula.uses_pay and not self.pay_is_full_time_equivalent

    @property
    def accrues_year_by_year(self) -> bool:
        return self.formula.kind == "career_average" and self.pay_history is not None


def plan_average_pay(w: Working, facts: AccruedBenefitFacts) -> Quantity:
    """The pay on which the formula works: zero if it needs none."""
    if not facts.formula.uses_pay:
        return dollars(0)
    if facts.pay_history:
        return average_pay(w.part("pay"), facts.pay_history)
    return facts.average_pay or dollars(0)


def benefit_from(
    w: Working, name: str, given: Quantity | None, facts: AccruedBenefitFacts | None
) -> Quantity:
    """An accrued benefit that another rule takes as the fact `name`, or works in a part."""
    if given is not None and facts is None:
        return w.step(name, given)
    if given is None and facts is not None:
        return w.step(name, accrued_benefit(w.part(f"{name}_working"), facts))
    raise FactError(name, "give either the amount or the facts from which to work it out")


def _career_average(w: Working, facts: AccruedBenefitFacts, history: AveragePayFacts) -> Quantity:
    enough = min(facts.hours_for_year, w.law.hours_for_year_of_service)
    hours = {year: hours_in(facts, year, facts.calculation_date) for year in history.by_year}
    idle = [year for year, each in hours.items() if each is not None and each < enough]
    w.note("idle_years", idle)
    pay = {
        year: capped_pay(w.part("year", year), year, amounts, history.pay_limits)
        for year, amounts in history.by_year.items()
        if year not in idle
    }
    formula, basis = facts.formula, facts.formula.service_basis
    try:
        years = years_to_date(w.law, facts, basis)
    except FactError:
        years = number(len(pay))
    earlier = excess(years, over=len(pay))
    earned = career_benefit(w.part("career"), formula, pay, earlier, facts.period)
    if formula.accrual == "formula":
        return earned
    years = w.step("years", years, label=f"Years of {basis}")
    at_retirement = _projected_years(w, facts, years)
    recent = average(list(pay.values())[-w.law.accrual_rule_years_of_pay :] or [dollars(0)])
    future_pay = w.step("assumed_future_pay", recent, "IRC 411(b)(1)(C)")
    part = w.part("formula")
    future = formula_benefit(part, formula, at_retirement, future_pay, facts.period, after=years)
    return _prorated(w, facts, w.step("projected_benefit", earned + future))


def _on_average_pay(w: Working, facts: AccruedBenefitFacts) -> Quantity:
    formula, basis = facts.formula, facts.formula.service_basis
    pay = plan_average_pay(w, facts)
    years = number(0)
    if formula.uses_service or formula.accrual == "fractional":
        years = w.step("years", years_to_date(w.law, facts, basis), label=f"Years of {basis}")
    if formula.accrual == "formula":
        after = facts.years_not_counted or None
        return formula_benefit(w.part("formula"), formula, years, pay, facts.period, after=after)
    at_retirement = _projected_years(w, facts, years)
    projected = formula_benefit(w.part("formula"), formula, at_retirement, pay, facts.period)
    return _prorated(w, facts, w.step("projected_benefit", projected))


def _projected_years(w: Working, facts: AccruedBenefitFacts, years: Quantity) -> Quantity:
    projected = years_at_retirement(w.law, facts, facts.formula.service_basis, years)
    return w.step("projected_years", projected, label="Years at normal retirement age")


def _prorated(w: Working, facts: AccruedBenefitFacts, projected: Quantity) -> Quantity:
    formula = facts.formula
    so_far, in_all = w.amount("years"), w.amount("projected_years")
    if formula.fraction_basis and formula.fraction_basis != formula.service_basis:
        so_far = years_to_date(w.law, facts, formula.fraction_basis)
        in_all = years_at_retirement(w.law, facts, formula.fraction_basis, so_far)
    before = excess(so_far, over=w.amount("years") - facts.years_not_counted)
    if cap := formula.fraction_cap:
        so_far, in_all, before = least(so_far, cap), least(in_all, cap), min(before, cap)
    if facts.years_not_counted and before:
        so_far = so_far - number(before.value)
    so_far = w.step("numerator_years", so_far, label="Years to date in the accrual fraction")
    in_all = w.step("denominator_years", in_all, label="Total years in the accrual fraction")
    if not in_all and facts.hours_per_week is not None:
        raise FactError("hours_per_week", "earns no service by retirement, so nothing accrues")
    return projected * fraction(so_far, in_all)


@rule(
    "Accrued benefit",
    topic="accrued-benefits",
    cites="IRC 411(a)(7)(A); IRC 411(b)(1)(C); IRC 411(b)(4)(C); 29 CFR 2530.204-2(c)(1); "
    "29 CFR 2530.204-2(d)",
    calls=[average_pay],
    example={
        "formula": {"rate": "1.5%", "service_cap": 30},
        "hire_date": "2006-01-01",
        "calculation_date": "2025-12-31",
        "pay_history": {
            "pay": {"2022": 78_000, "2023": 81_000, "2024": 84_000, "2025": 90_000},
            "years_averaged": 3,
        },
    },
)
def accrued_benefit(w: Working, facts: AccruedBenefitFacts) -> Quantity:
    """The accrued benefit is the annuity at normal retirement age that has been earned so far."""
    if facts.accrues_year_by_year and facts.pay_history:
        earned = _career_average(w, facts, facts.pay_history)
    else:
        earned = _on_average_pay(w, facts)
    if facts.prior_benefit:
        earned = facts.prior_benefit + earned
    label = f"{facts.period.capitalize()} accrued benefit"
    return w.step("accrued_benefit", earned, "IRC 411(a)(7)(A)", label=label)
