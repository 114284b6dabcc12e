"""Liability when an employer closes a facility: ERISA 4062(e)."""

from typing import Self

from pydantic import model_validator

from rules.core import (
    Count,
    FactError,
    Money,
    Quantity,
    Working,
    dollars,
    excess,
    least,
    rule,
)
from rules.model.events.termination import CessationScope


class CessationFacts(CessationScope):
    active_participants: Count
    """Employees with accrued benefits in the plan, just before the cessation."""
    participants_separated: Count
    """Those of them who lose their jobs through it, and are not replaced."""
    plan_participants: Count | None = None
    """Everyone with an accrued benefit in the prior plan year, if more than the actives."""
    premium_funding_target: Money | None = None
    """For the plan year before the cessation."""
    market_assets: Money | None = None
    """For the plan year before the cessation."""
    minimum_required_contribution: Money | None = None
    """For the year of the cessation. It limits the additional contribution."""

    @model_validator(mode="after")
    def _counts_agree(self) -> Self:
        if not self.active_participants:
            raise FactError("active_participants", "must be at least 1")
        if self.participants_separated > self.active_participants:
            raise FactError("participants_separated", "cannot be more than the active participants")
        if (
            self.eligible_employees is not None
            and self.eligible_employees < self.active_participants
        ):
            raise FactError("eligible_employees", "cannot be fewer than the active participants")
        return self


def _is_triggered(w: Working, facts: CessationFacts) -> bool:
    law, separated, employees = w.law, facts.participants_separated, facts.active_participants
    if law.has_cessation_election:
        separated = facts.eligible_employees_separated or separated
        employees = facts.eligible_employees or employees
    is_large: bool = w.step("share_separated", separated / employees) > law.cessation_share
    if not law.has_cessation_election:
        return w.step("substantial_cessation", is_large, "former ERISA 4062(e)")
    if not w.step("substantial_cessation", is_large, "ERISA 4062(e)(2)"):
        return False
    counted = facts.plan_participants or facts.active_participants
    exempt = counted < law.cessation_exempt_participants
    if facts.premium_funding_target and facts.market_assets is not None:
        funded = w.step("funded_ratio", facts.market_assets / facts.premium_funding_target)
        exempt = exempt or funded >= w.law.cessation_exempt_ratio
    return not w.step("exempt", exempt, "ERISA 4062(e)(3)", label="Plan is exempt")


def _yearly_contribution(w: Working, facts: CessationFacts, share: Quantity) -> Quantity:
    target, assets = facts.premium_funding_target, facts.market_assets
    if target is None or assets is None or not w.law.has_cessation_election:
        raise FactError(
            "unfunded_benefit_liabilities",
            "is needed or, from 2015, the premium funding target and market assets",
        )
    unfunded = w.step("unfunded_vested_benefits", excess(target, over=assets))
    yearly: Quantity = unfunded / w.law.cessation_contribution_years * share
    label = "Additional contribution before the limit"
    yearly = w.step("installment", yearly, "ERISA 4062(e)(4)(B)", label=label)
    if facts.minimum_required_contribution is None:
        return yearly
    room = excess(
        w.law.cessation_contribution_limit * unfunded, over=facts.minimum_required_contribution
    )
    limit = w.step("installment_limit", room, "ERISA 4062(e)(4)(B)(iii)")
    return w.step("additional_contribution", least(yearly, limit))


@rule(
    "Cessation of operations under ERISA 4062(e)",
    topic="plan-termination",
    cites="ERISA 4062(e)(2); ERISA 4062(e)(3); ERISA 4062(e)(4)(B); ERISA 4062(e)(4)(B)(iii); "
    "29 CFR 4062.8(a); former ERISA 4062(e)",
    example={
        "active_participants": 1000,
        "participants_separated": 280,
        "premium_funding_target": 70_000_000,
        "market_assets": 56_000_000,
    },
)
def cessation_liability(w: Working, facts: CessationFacts) -> Quantity:
    """A closing that cuts enough jobs makes the employer answer for a share of the underfunding."""
    if not _is_triggered(w, facts):
        return w.step("liability", dollars(0))
    share = w.step("reduction_fraction", facts.participants_separated / facts.active_participants)
    if facts.unfunded_benefit_liabilities is None:
        return _yearly_contribution(w, facts, share)
    return w.step("liability", facts.unfunded_benefit_liabilities * share, "29 CFR 4062.8(a)")
