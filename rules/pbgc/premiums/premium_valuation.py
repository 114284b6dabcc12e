"""Unfunded vested benefits for the variable-rate premium, from 2008 on."""

from datetime import date
from typing import Literal

from pydantic import Field

from rules.actuarial.interest import move
from rules.core import (
    Count,
    Date,
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Rate,
    Share,
    Whole,
    Working,
    excess,
    percent,
    total,
)
from rules.model.valuation.cash_flows import Receipt


class VestedBenefit(Facts):
    name: str
    """The participant or group."""
    monthly_benefit: Money
    """The accrued benefit."""
    vested: Share = percent(100)
    """The vested percentage."""
    annuity_factor: Factor
    """The value on the valuation date of $1 a year of the benefit, at the premium segment rates."""


class PremiumContribution(Receipt):
    for_year: Literal["prior", "current"] = "prior"
    """Whether it is for the plan year being valued or for the one before."""


class PremiumValuation(Facts):
    unfunded_vested_benefits: Money | None = None
    """The unfunded vested benefits, if they are given."""
    premium_funding_target: Money | None = None
    """The standard premium funding target: vested benefits at spot segment rates, not at risk."""
    vested_benefits: list[VestedBenefit] = Field(default=[])
    """Instead of the premium funding target, the benefits to value."""
    alternative_funding_target: Money | None = None
    """Vested benefits at unstabilized funding rates. Used only if the election is in effect."""
    alternative_elected: bool = False
    """An election to use the alternative premium funding target is in effect."""
    at_risk_funding_target: Money | None = None
    """For a plan at risk: vested benefits on the at-risk assumptions, before load and phase-in."""
    years_at_risk: Whole = 5
    """Consecutive years in at-risk status, counting this one."""
    at_risk_load_participants: Count | None = None
    """The participants in the funding valuation, if the at-risk load applies."""
    market_assets: Money | None = None
    """Market value on the valuation date, without receivables or any cut for funding balances."""
    valuation_date: Date | None = None
    """The funding valuation date. January 1 if it is left out."""
    contributions: list[PremiumContribution] = Field(default=[])
    """Contributions paid around the valuation date."""
    prior_effective_rate: Rate | None = None
    """The effective interest rate for the plan year before the one being valued."""
    effective_rate: Rate | None = None
    """The effective interest rate for the plan year being valued."""

    @property
    def is_given(self) -> bool:
        return self.unfunded_vested_benefits is not None or self.market_assets is not None


def _regular_target(w: Working, facts: PremiumValuation) -> Quantity:
    if facts.alternative_elected:
        if facts.alternative_funding_target is None:
            raise FactError("alternative_funding_target", "is needed when it has been elected")
        return w.step("vested_target", facts.alternative_funding_target, "29 CFR 4006.5(g)")
    if facts.premium_funding_target is not None:
        return w.step("vested_target", facts.premium_funding_target, "29 CFR 4006.4(b)(2)")
    if not facts.vested_benefits:
        raise FactError("premium_funding_target", "is needed, or else the vested benefits")
    values = [
        w.part("benefit", each.name, label=each.name).step(
            "vested_value", each.monthly_benefit * 12 * each.vested * each.annuity_factor
        )
        for each in facts.vested_benefits
    ]
    return w.step("vested_target", total(values), "29 CFR 4006.4(b)(2)")


def _target(w: Working, facts: PremiumValuation) -> Quantity:
    regular = _regular_target(w, facts)
    at_risk = facts.at_risk_funding_target
    if at_risk is None:
        return regular
    if facts.at_risk_load_participants is not None:
        load = w.law.at_risk_load_per_participant * facts.at_risk_load_participants
        load += w.law.at_risk_load_rate * regular
        at_risk += w.step("premium_load", load, "29 CFR 4006.4(b)(3)", label="At-risk load")
    share = min(100 * w.law.at_risk_phase_in.value * facts.years_at_risk, 100)
    phase_in = w.step("at_risk_share", percent(share), "ERISA 303(i)(5)")
    extra = w.step("at_risk_excess", excess(at_risk, over=regular))
    return w.step("phased_target", regular + phase_in * extra, "29 CFR 4006.4(b)(3)")


def _rate(rate: Quantity | None, name: str) -> Quantity:
    if rate is None:
        raise FactError(name, "is needed to move a contribution to the valuation date")
    return rate


def _assets(w: Working, facts: PremiumValuation, valued: date, filed: date | None) -> Quantity:
    if facts.market_assets is None:
        raise FactError("market_assets", "is needed")
    assets = facts.market_assets
    for position, each in enumerate(facts.contributions, start=1):
        part = w.part("contribution", position)
        part.note("payment", each)
        if each.for_year == "prior" and each.date > valued:
            in_time = filed is None or each.date <= filed
            if part.step("received_by_filing", in_time, "29 CFR 4006.4(c)"):
                rate = _rate(facts.prior_effective_rate, "prior_effective_rate")
                value = move(each.amount, rate, paid=each.date, to=valued)
                assets += part.step("premium_receivable", value, label="Discounted value")
        elif each.for_year == "current" and each.date < valued:
            rate = _rate(facts.effective_rate, "effective_rate")
            value = move(each.amount, rate, paid=each.date, to=valued)
            assets -= part.step("advance_contribution", value, "ERISA 303(g)(4)(B)")
    return w.step("premium_assets", assets, "29 CFR 4006.4(c)")


def unfunded_vested_benefits(
    w: Working, facts: PremiumValuation, year: int, filed: date | None
) -> Quantity:
    """The premium funding target less the market value of assets."""
    w.note("valuation", facts)
    unfunded = facts.unfunded_vested_benefits
    if unfunded is None:
        target = _target(w, facts)
        assets = _assets(w, facts, facts.valuation_date or date(year, 1, 1), filed)
        unfunded = excess(target, over=assets)
    return w.step("unfunded_vested_benefits", unfunded, "29 CFR 4006.4(a)")
