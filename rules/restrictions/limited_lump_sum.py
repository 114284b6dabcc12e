"""The most that a restricted plan may pay as a lump sum."""

from rules.core import (
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Ratio,
    Working,
    dollars,
    least,
    rule,
)
from rules.distributions.cash_out import cash_out_limit
from rules.restrictions.position import EIGHTY, SIXTY


class LimitedLumpSumFacts(Facts):
    aftap: Ratio
    """The AFTAP in force on the annuity starting date."""
    lump_sum: Money | None = None
    """The value of the whole benefit, with no restriction."""
    monthly_benefit: Money | None = None
    """The life annuity payable at the annuity starting date."""
    annuity_factor: Factor | None = None
    """The IRC 417(e) value of $1 a year for life, at the participant's age."""
    plan_annuity_factor: Factor | None = None
    """The plan's own lump sum factor, if it has one. The larger factor is paid."""
    pbgc_maximum_value: Money | None = None
    """The present value of the PBGC maximum guarantee, if it is given."""
    pbgc_monthly_maximum: Money | None = None
    """The PBGC maximum monthly guarantee at 65: the published one if left out."""
    pbgc_age_factor: Factor | None = None
    """The PBGC's factor for the participant's age, if that is not 65."""
    prohibited_portion: Money | None = None
    """For a form that is only partly accelerated: the present value of that part."""
    sponsor_in_bankruptcy: bool = False
    """Whether the sponsor is in bankruptcy. Give the AFTAP at unstabilized rates if so."""
    frozen_since_2005: bool = False
    """Whether the plan has provided no accruals since 9/1/2005."""
    earlier_limited_payment: bool = False
    """Whether one was already made for this participant in this run of restricted years."""


def _full_value(w: Working, facts: LimitedLumpSumFacts) -> Quantity:
    if facts.lump_sum is not None:
        return w.step("full_lump_sum", facts.lump_sum)
    if facts.monthly_benefit is None or facts.annuity_factor is None:
        raise FactError("lump_sum", "give it, or the monthly benefit and an annuity factor")
    factor = max(facts.annuity_factor, facts.plan_annuity_factor or facts.annuity_factor)
    return w.step("full_lump_sum", facts.monthly_benefit * 12 * factor)


def guarantee_value(
    w: Working, year: int, monthly: Quantity | None, age_factor: Quantity | None, annuity: Quantity
) -> Quantity:
    monthly = w.figure("pbgc_maximum", "pbgc_max_guarantee_monthly_65", year, given=monthly)
    if age_factor is not None:
        monthly = w.step("pbgc_maximum_at_age", monthly * age_factor, places=2)
    return w.step("pbgc_maximum_value", monthly * 12 * annuity, "IRC 436(d)(3)(A)(ii)")


def _guarantee_value(w: Working, facts: LimitedLumpSumFacts) -> Quantity:
    if facts.pbgc_maximum_value is not None:
        return w.step("pbgc_maximum_value", facts.pbgc_maximum_value, "IRC 436(d)(3)(A)(ii)")
    if facts.annuity_factor is None:
        raise FactError("pbgc_maximum_value", "give it, or an annuity factor")
    monthly, for_age = facts.pbgc_monthly_maximum, facts.pbgc_age_factor
    return guarantee_value(w, w.law_year, monthly, for_age, facts.annuity_factor)


def _restriction(w: Working, facts: LimitedLumpSumFacts, value: Quantity) -> tuple[str, str]:
    if facts.frozen_since_2005:
        return "frozen_plan", "IRC 436(d)(4)"
    if value <= cash_out_limit(w.law_year):
        return "small_benefit", "IRC 436(d)(5)"
    if facts.sponsor_in_bankruptcy and facts.aftap < w.law.aftap_in_bankruptcy:
        return "bankruptcy", "IRC 436(d)(2)"
    if facts.aftap < SIXTY:
        return "barred", "IRC 436(d)(1)"
    if facts.aftap >= EIGHTY:
        return "none", "IRC 436(d)"
    if facts.earlier_limited_payment:
        return "already_paid", "IRC 436(d)(3)(B)"
    return "limited", "IRC 436(d)(3)(A)"


@rule(
    "Lump sum under IRC 436",
    topic="benefit-restrictions",
    cites="IRC 417(e); IRC 436(d); IRC 436(d)(1); IRC 436(d)(2); IRC 436(d)(3)(A); "
    "IRC 436(d)(3)(A)(i); IRC 436(d)(3)(A)(ii); IRC 436(d)(3)(B); IRC 436(d)(4); "
    "IRC 436(d)(5); ERISA 4022(b)(3)(B); 26 CFR 1.436-1(d)(3)(i); 26 CFR 1.436-1(d)(3)(ii)",
    example={"aftap": "72%", "monthly_benefit": 9_000, "annuity_factor": 12.4},
)
def limited_lump_sum(w: Working, facts: LimitedLumpSumFacts) -> Quantity:
    """From 60% to 80%, a plan may pay the lesser of half the value and the PBGC maximum's value."""
    value = _full_value(w, facts)
    restriction = w.step("restriction", *_restriction(w, facts, value))
    if restriction == "limited":
        half = w.step(
            "half_of_lump_sum", w.law.limited_payment_share * value, "IRC 436(d)(3)(A)(i)"
        )
        payable = least(half, _guarantee_value(w, facts))
    else:
        payable = value if restriction in ("frozen_plan", "small_benefit", "none") else dollars(0)
    payable = w.step("lump_sum_payable", payable)
    if facts.prohibited_portion is not None:
        w.step("form_allowed", facts.prohibited_portion <= payable, "26 CFR 1.436-1(d)(3)(i)")
    if restriction == "limited" and (monthly := facts.monthly_benefit) is not None:
        citation = "26 CFR 1.436-1(d)(3)(ii)"
        settled = w.step(
            "unrestricted_monthly_benefit", monthly * (payable / value), citation, places=2
        )
        w.step("restricted_monthly_benefit", monthly - settled, places=2)
    return payable
