"""When a plan year's contributions are due, and how large its required installments are."""

from datetime import date
from typing import Self

from pydantic import model_validator

from rules.actuarial.dates import months_between
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Whole,
    Working,
    count,
    dollars,
    excess,
    fraction,
    least,
    less,
)
from rules.model.valuation.plan_year import PlanYear


class PriorValuation(Facts):
    funding_target: Money
    """Last year's funding target."""
    assets: Money
    """Last year's actuarial value of assets, before any balance is subtracted."""
    carryover_balance: Money = dollars(0)
    """The carryover balance at last year's valuation date."""
    prefunding_balance: Money = dollars(0)
    """The prefunding balance at last year's valuation date."""


class InstallmentFacts(Facts):
    plan_year_start: Date | None = None
    """The first day of the plan year, if it is not January 1 of the law year."""
    plan_year_end: Date | None = None
    """The last day of a short plan year."""
    minimum: Money | None = None
    """The year's minimum required contribution, before any balance is applied."""
    full_year_minimum: Money | None = None
    """If an amendment or termination shortens the year: the minimum as it would have been."""
    prior_year_minimum: Money | None = None
    """Last year's minimum, before any balance or waiver. Give it if installments are due."""
    prior_year_months: Whole = 12
    """The length of last plan year."""
    prior_valuation: PriorValuation | None = None
    """Last year's valuation, if it is to decide whether installments are due."""
    installments_required: bool | None = None
    """Left out, they are due if last year's minimum or the installment is given."""
    required_installment: Money | None = None
    """Each installment, if it is given."""

    @model_validator(mode="after")
    def _prior_year_has_a_length(self) -> Self:
        if not 1 <= self.prior_year_months <= 12:
            raise FactError("prior_year_months", "must be from 1 to 12")
        return self


def plan_year_of(w: Working, facts: InstallmentFacts, valued: date | None = None) -> PlanYear:
    start = facts.plan_year_start or date(w.law_year, 1, 1)
    return PlanYear.of(w.law_year, start=start, end=facts.plan_year_end, valued=valued)


def prior_shortfall(w: Working, prior: PriorValuation) -> Quantity:
    net = less(prior.assets, prior.carryover_balance, prior.prefunding_balance)
    net = w.step("prior_net_assets", net, "IRC 430(f)(4)(B)", label="Last year's net assets")
    shortfall = excess(prior.funding_target, over=net)
    return w.step("prior_shortfall", shortfall, label="Last year's funding shortfall")


def _are_required(w: Working, facts: InstallmentFacts) -> bool:
    required = facts.installments_required
    if required is None and facts.prior_valuation is not None:
        required = prior_shortfall(w, facts.prior_valuation) > 0
    if required is None:
        required = facts.prior_year_minimum is not None or facts.required_installment is not None
    return w.step("installments_required", required, "IRC 430(j)(3)(A)")


def _required_annual_payment(
    w: Working, facts: InstallmentFacts, year: PlanYear, minimum: Quantity
) -> Quantity:
    share = w.law.required_annual_payment_share * minimum
    label = f"{w.law.required_annual_payment_share} of this year's minimum"
    limits = [w.step("current_year_basis", share, label=label)]
    if (prior := facts.prior_year_minimum) is not None:
        citation = "IRC 430(j)(3)(D)(ii)"
        if year.is_short or facts.prior_year_months < 12:
            prior *= fraction(months_between(year.start, year.next_start), facts.prior_year_months)
            citation = "26 CFR 1.430(j)-1(c)(7)"
        limits.append(w.step("prior_year_basis", prior, citation, label="Last year's minimum"))
    return w.step("required_annual_payment", least(*limits), "IRC 430(j)(3)(D)(ii)")


def _short_year_installments(
    w: Working, facts: InstallmentFacts, year: PlanYear, annual: Quantity
) -> list[Quantity]:
    """Equal shares, except that shortening a year cannot raise an installment due within it."""
    dates = len(year.due_dates)
    number = w.step(
        "installment_count", count(dates), "26 CFR 1.430(j)-1(c)(7)", label="Number of installments"
    )
    if facts.full_year_minimum is None or dates == 1:
        return [w.step("installment", annual / number)] * dates
    citation = "26 CFR 1.430(j)-1(c)(7)(ii)(D)"
    limits = [w.law.required_annual_payment_share * facts.full_year_minimum]
    if (prior := facts.prior_year_minimum) is not None:
        months = facts.prior_year_months
        limits.append(prior if months == 12 else prior * fraction(12, months))
    ceiling = w.step(
        "full_year_installment",
        w.law.installment_share * least(*limits),
        citation,
        label="Installment had the year not been shortened",
    )
    within_year = [w.step("installment", least(annual / number, ceiling), citation)] * (dates - 1)
    return [*within_year, w.step("last_installment", less(annual, *within_year), citation)]


def required_installments(w: Working, facts: InstallmentFacts, year: PlanYear) -> list[Quantity]:
    """The amount due on each of the year's due dates: empty if the plan need not pay any."""
    w.note("due_dates", year.due_dates)
    w.note("is_short_year", year.is_short)
    if not _are_required(w, facts):
        return []
    if facts.required_installment is not None:
        return [w.step("installment", facts.required_installment)] * len(year.due_dates)
    if facts.minimum is None:
        raise FactError("minimum", "is needed to size the installments")
    annual = _required_annual_payment(w, facts, year, facts.minimum)
    if year.is_short:
        return _short_year_installments(w, facts, year, annual)
    return [w.step("installment", w.law.installment_share * annual, "IRC 430(j)(3)(D)(i)")] * 4
