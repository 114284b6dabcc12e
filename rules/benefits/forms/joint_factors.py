"""A plan's factors for turning a life annuity into a joint and survivor annuity."""

from collections.abc import Sequence

from rules.core import FactError, Quantity, Working
from rules.model.plan.form import JointFactor


def check_qjsa_percent(w: Working, field: str, survivor_percent: Quantity) -> None:
    if not w.law.least_qjsa_percent <= survivor_percent <= 1:
        raise FactError(field, f"must be from {w.law.least_qjsa_percent} to 100% for a QJSA")


def _joint_factor(
    w: Working, factors: Sequence[JointFactor], survivor_percent: Quantity, age: int
) -> Quantity:
    """The plan's factor, or the actuarial equivalent of its factor for another percentage."""
    usable = [each for each in factors if each.age in (None, age) and each.survivor_percent]
    if not usable:
        raise FactError("joint_factors", f"has no factor for age {age}")
    usable.sort(key=lambda each: (each.survivor_percent != survivor_percent, each.age is None))
    known = usable[0]
    if known.factor > 1 and known.factor.operator is None:
        raise FactError("joint_factors", "cannot be more than 1")
    if known.survivor_percent == survivor_percent:
        return w.step("joint_factor", known.factor, label="Factor for the joint and survivor form")
    w.note("known_form", known)
    cost = (1 / known.factor - 1) / known.survivor_percent
    cost = w.step("full_survivor_cost", cost, label="Cost of a 100% survivor annuity")
    return w.step(
        "joint_factor",
        1 / (1 + survivor_percent * cost),
        label="Factor for the joint and survivor form",
    )


def joint_annuity(
    w: Working, factors: Sequence[JointFactor], life: Quantity, survivor_percent: Quantity, age: int
) -> Quantity:
    """What the participant is paid in the joint form, in place of this life annuity."""
    return w.step(
        "joint_annuity",
        life * _joint_factor(w, factors, survivor_percent, age),
        "IRC 417(b)",
        label="Participant's payment in the joint form",
        places=2,
    )
