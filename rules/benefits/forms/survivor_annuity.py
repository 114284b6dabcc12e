"""The monthly amounts under the QJSA or the QOSA."""

from typing import Literal

from rules.benefits.forms.joint_factors import check_qjsa_percent, joint_annuity
from rules.benefits.forms.pension import monthly_pension
from rules.benefits.forms.qosa_percent import QosaPercentFacts, qosa_percent
from rules.benefits.retirement.early_terms import EarlyTerms, early_benefit
from rules.core import Age, Quantity, Share, Working, percent, rule
from rules.model.plan.form import JointFactor


class SurvivorAnnuityFacts(EarlyTerms):
    commencement_age: Age | None = None
    """The age at which payments begin, if before normal retirement age."""
    form: Literal["qjsa", "qosa"] = "qjsa"
    """The form that is paid."""
    qjsa_survivor_percent: Share = percent(50)
    """The survivor percentage of the plan's QJSA."""
    joint_factors: list[JointFactor]
    """The plan's factors. One for another percentage is converted by actuarial equivalence."""
    find: Literal["participant_annuity", "survivor_annuity"] = "participant_annuity"
    """The monthly payment to the participant, or to the surviving spouse."""


@rule(
    "QJSA and QOSA amounts",
    topic="optional-forms",
    cites="IRC 411(a)(2); IRC 411(c)(3); IRC 417(b)",
    calls=[qosa_percent],
    example={
        "monthly_benefit": 2_500,
        "commencement_age": 61,
        "reduction_per_year": "4%",
        "form": "qosa",
        "joint_factors": [{"survivor_percent": "75%", "factor": 0.88}],
    },
)
def survivor_annuity(w: Working, facts: SurvivorAnnuityFacts) -> Quantity:
    """The benefit is adjusted for age, then for form, and the spouse gets a share of the result."""
    share = facts.qjsa_survivor_percent
    check_qjsa_percent(w, "qjsa_survivor_percent", share)
    age = facts.commencement_age or facts.normal_retirement_age
    life = early_benefit(w.part("early"), facts, monthly_pension(w, facts), age)
    if facts.form == "qosa":
        share = qosa_percent(w.part("qosa"), QosaPercentFacts(qjsa_survivor_percent=share))
    share = w.step("survivor_percent", share)
    joint = joint_annuity(w, facts.joint_factors, life, share, age)
    if facts.find == "participant_annuity":
        return joint
    return w.step("survivor_annuity", joint * share, places=2)
