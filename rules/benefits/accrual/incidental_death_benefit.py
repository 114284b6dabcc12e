"""The limits on life insurance in a defined benefit plan."""

from typing import Literal

from rules.core import (
    FactError,
    Money,
    Quantity,
    Unit,
    Working,
    excess,
    fraction,
    greatest,
    rule,
)
from rules.model.people.payouts import InsurancePolicy


class IncidentalDeathBenefitFacts(InsurancePolicy):
    monthly_projected_benefit: Money
    """The monthly benefit expected at normal retirement age."""
    find: Literal["is_incidental", "maximum_face_amount"] = "is_incidental"
    """Whether the policy passes, or the largest that would."""


def _face_by_premium(w: Working, facts: IncidentalDeathBenefitFacts, cost: Quantity) -> Quantity:
    share = fraction(2 if facts.insurance == "whole_life" else 1, 3)
    limit = w.step(
        "premium_limit", cost * share, "Rev. Rul. 74-307", label="Largest incidental premium"
    )
    if facts.premium_per_thousand:
        face = limit / facts.premium_per_thousand * 1000
    elif facts.annual_premium and facts.face_amount:
        face = facts.face_amount * limit / facts.annual_premium
    else:
        raise FactError("premium_per_thousand", "or a policy and its premium is needed")
    return w.step("face_by_premium", face, unit=Unit.MONEY, label="Face amount that it buys")


@rule(
    "Incidental death benefit limit",
    topic="early-retirement",
    cites="26 CFR 1.401-1(b)(1)(i); Rev. Rul. 68-453; Rev. Rul. 74-307",
    example={"monthly_projected_benefit": 3_200, "face_amount": 300_000},
)
def incidental_death_benefit(w: Working, facts: IncidentalDeathBenefitFacts) -> Quantity | bool:
    """Insurance is incidental within 100 times the monthly pension, or a share of its cost."""
    hundred_times = w.law.incidental_benefit_multiple * facts.monthly_projected_benefit
    limits = [w.step("hundred_times_limit", hundred_times, "Rev. Rul. 68-453")]
    if facts.qpsa_value:
        limits = [w.step("limit_after_qpsa", excess(limits[0], over=facts.qpsa_value))]
    if facts.theoretical_contribution is not None:
        limits.append(_face_by_premium(w, facts, facts.theoretical_contribution))
    largest = w.step("maximum_face_amount", greatest(*limits), "26 CFR 1.401-1(b)(1)(i)")
    if facts.find == "maximum_face_amount":
        return largest
    if facts.face_amount is None:
        raise FactError("face_amount", "is needed to test a policy")
    return w.step(
        "is_incidental", facts.face_amount <= largest, label="The death benefit is incidental"
    )
