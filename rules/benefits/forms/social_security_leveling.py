"""A level income option: more before Social Security begins, and less afterward."""

from typing import Literal

from rules.benefits.forms.pension import Pension, monthly_pension
from rules.core import (
    Age,
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Working,
    dollars,
    excess,
    greatest,
    rule,
)
from rules.model.basis import Basis, annuity_step


class Bifurcation(Facts):
    """For a plan whose normal retirement age is the Social Security age."""

    monthly_accrued_benefit: Money
    """The accrued benefit, before the reduction for an early start."""
    temporary_factor: Factor
    """On the IRC 417(e) basis: the factor for payments until the Social Security age."""
    deferred_factor: Factor
    """On that basis: the factor today for payments from the Social Security age."""


class SocialSecurityLevelingFacts(Pension):
    age: Age
    """The age at which the pension begins. State the benefit as the life annuity from this age."""
    social_security_age: Age
    """The age at which Social Security is assumed to begin."""
    monthly_social_security: Money
    """The estimated Social Security benefit."""
    basis: Basis | None = None
    """The plan's basis for actuarial equivalence."""
    temporary_factor: Factor | None = None
    """Instead: the factor for payments until the Social Security age."""
    deferred_factor: Factor | None = None
    """With it: the factor today for payments from the Social Security age."""
    bifurcation: Bifurcation | None = None
    """Give this if the plan meets IRC 417(e) by splitting off the temporary annuity."""
    find: Literal["payment_before", "payment_after"] = "payment_before"
    """The plan's monthly payment before Social Security begins, or afterward."""


def _deferred_share(w: Working, facts: SocialSecurityLevelingFacts) -> Quantity:
    """The part of a life annuity's value that lies beyond the Social Security age."""
    basis, age, later = facts.basis, facts.age, facts.social_security_age
    if facts.temporary_factor is not None and facts.deferred_factor is not None:
        return facts.deferred_factor / (facts.temporary_factor + facts.deferred_factor)
    if basis is None:
        raise FactError("basis", "is needed, unless both factors are given")
    if {age, later} <= basis.nx.keys():
        return basis.nx[later] / basis.nx[age]
    deferred = basis.later_payments(age, later)
    return w.step("deferred_factor", deferred, label="Deferred annuity factor") / annuity_step(
        w, "annuity_factor", basis, age
    )


def _least_for_life(
    w: Working, split: Bifurcation, monthly: Quantity, temporary: Quantity
) -> Quantity:
    """The life annuity that must remain once the temporary annuity is charged at 417(e) rates."""
    citation, accrued = "26 CFR 1.417(e)-1(d)(7)(ii)(C)", split.monthly_accrued_benefit
    if not accrued:
        raise FactError("bifurcation.monthly_accrued_benefit", "must be more than zero")
    cost = temporary * split.temporary_factor
    left = w.step(
        "accrued_benefit_left",
        excess(accrued, over=cost / split.deferred_factor),
        citation,
        label="Accrued benefit left after the temporary annuity",
        places=2,
    )
    reduced = w.step(
        "reduced_benefit_left",
        left * monthly / accrued,
        label="What is left of the accrued benefit, reduced for the early start",
        unit=monthly.unit,
        places=2,
    )
    immediate = w.step(
        "immediate_benefit_left",
        excess(monthly, over=cost / (split.temporary_factor + split.deferred_factor)),
        citation,
        label="Immediate annuity left after the temporary annuity",
        places=2,
    )
    return max(reduced, immediate)


@rule(
    "Social Security level income option",
    topic="optional-forms",
    cites="IRC 411(a)(2); IRC 411(c)(3); IRC 417(e); 26 CFR 1.417(e)-1(d)(7)(ii)(C)",
    example={
        "monthly_benefit": 1_800,
        "age": 58,
        "social_security_age": 62,
        "monthly_social_security": 1_400,
        "basis": {"interest": "6%", "mortality_table": "applicable_2024"},
    },
)
def social_security_leveling(w: Working, facts: SocialSecurityLevelingFacts) -> Quantity:
    """The pension is reshaped, at equal value, to drop by the Social Security benefit."""
    if facts.social_security_age <= facts.age:
        raise FactError("social_security_age", "must be after the pension begins")
    monthly = monthly_pension(w, facts)
    share = w.step(
        "leveling_factor",
        _deferred_share(w, facts),
        "IRC 411(c)(3)",
        label="Life annuity for each $1 of Social Security",
    )
    if share >= 1:
        raise FactError("basis", "must value a deferred annuity below an immediate one")
    level = w.step("level_income", monthly + facts.monthly_social_security * share, places=2)
    if w.step(
        "can_level",
        level >= facts.monthly_social_security,
        label="The pension is large enough to level",
    ):
        before, after = level, level - facts.monthly_social_security
    else:
        before, after = monthly / (1 - share), dollars(0)
    if facts.bifurcation:
        temporary = w.step("temporary_annuity", before - after, places=2)
        required = _least_for_life(w, facts.bifurcation, monthly, temporary)
        after = w.step("lifetime_annuity", greatest(after, required), places=2)
        before = after + temporary
    if facts.find == "payment_before":
        return w.step(
            "payment_before", before, label="Plan's payment before Social Security begins", places=2
        )
    return w.step(
        "payment_after", after, label="Plan's payment after Social Security begins", places=2
    )
