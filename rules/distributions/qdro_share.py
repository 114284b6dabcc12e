"""The monthly benefit that a qualified domestic relations order gives an alternate payee."""

from typing import Literal

from rules.benefits.forms.pension import monthly_pension
from rules.benefits.retirement.early_terms import EarlyTerms, early_benefit, equivalent_benefit
from rules.core import (
    Age,
    FactError,
    Factor,
    Number,
    Quantity,
    Share,
    Working,
    least,
    rule,
)
from rules.model.basis import Basis, annuity_step
from rules.model.people.payouts import QdroApproach


class QdroShareFacts(EarlyTerms):
    share_awarded: Share
    """The alternate payee's part of the benefit, or of its marital portion."""
    marital_service: Number | None = None
    """The years of service during the marriage, if the order divides only that portion."""
    commencement_age: Age | None = None
    """The participant's age when the payee's payments begin, if before normal retirement age."""
    participant_retired: bool = True
    """Whether the participant has retired by then, so that any early subsidy is shared."""
    approach: QdroApproach = "shared_payment"
    """Whether the payee shares the participant's annuity, or has one for the payee's own life."""
    payee_age: Age | None = None
    """For a separate interest: the payee's age when payments begin."""
    form_factor: Factor | None = None
    """For a shared payment: the plan's factor for the form that the participant elects."""
    find: Literal["payee_benefit", "participant_benefit"] = "payee_benefit"
    """The payee's monthly amount, or what the participant would keep from the same date."""


def _assigned_share(w: Working, facts: QdroShareFacts) -> Quantity:
    share = facts.share_awarded
    if share > 1:
        raise FactError("share_awarded", "cannot be more than 100%")
    if facts.marital_service is not None:
        if not facts.years_of_service or facts.marital_service > facts.years_of_service:
            raise FactError("years_of_service", "must be given, and cover the marital service")
        share *= w.step("marital_fraction", facts.marital_service / facts.years_of_service)
    return w.step("assigned_share", share, "IRC 414(p)(2)(B)")


def _basis(w: Working, facts: QdroShareFacts) -> Basis:
    basis = facts.basis
    if basis is None:
        raise FactError("basis", "is needed to keep the actuarial value unchanged")
    if (
        basis.interest is None
        and basis.preretirement_interest is None
        and not (basis.dx or basis.nx)
    ):
        w.note("uses_default_rate", True)
        return basis.model_copy(update={"interest": w.law.qdro_default_interest})
    return basis


def _life_annuity(w: Working, facts: QdroShareFacts, monthly: Quantity, age: int) -> Quantity:
    """The annuity on the participant's life from this age, with only the subsidy that is earned."""
    normal_age = facts.normal_retirement_age
    if age >= normal_age or w.step(
        "has_retired", facts.participant_retired, label="The participant has retired"
    ):
        return early_benefit(w.part("early"), facts, monthly, age)
    amounts = [equivalent_benefit(w.part("fair"), _basis(w, facts), monthly, normal_age, age)]
    if facts.has_schedule(age):
        amounts.append(early_benefit(w.part("early"), facts, monthly, age))
    return w.step("unsubsidized_benefit", least(*amounts), "IRC 414(p)(4)(A)(ii)", places=2)


@rule(
    "Alternate payee's share under a QDRO",
    topic="qdros",
    cites="IRC 411(a)(2); IRC 411(c)(3); IRC 414(p)(2)(B); IRC 414(p)(3)(B); IRC 414(p)(4)(A)(ii)",
    example={
        "monthly_benefit": 3_000,
        "share_awarded": "50%",
        "marital_service": 18,
        "years_of_service": 30,
    },
)
def qdro_share(w: Working, facts: QdroShareFacts) -> Quantity:
    """An order divides the benefit, but may not add to its actuarial value."""
    monthly = monthly_pension(w, facts)
    share = _assigned_share(w, facts)
    age = facts.commencement_age or facts.normal_retirement_age
    annuity = _life_annuity(w, facts, monthly, age)
    if facts.form_factor is not None:
        if facts.approach == "separate_interest":
            raise FactError("form_factor", "is only for a shared payment")
        annuity = w.step("elected_annuity", annuity * facts.form_factor, places=2)
    if facts.find == "participant_benefit":
        return w.step("participant_benefit", annuity * (1 - share), places=2)
    assigned = w.step("assigned_benefit", annuity * share, places=2)
    if facts.approach == "shared_payment":
        return assigned
    if facts.payee_age is None:
        raise FactError("payee_age", "is needed for a separate interest")
    basis = _basis(w, facts)
    theirs = annuity_step(w, "participant_factor", basis, age)
    own = annuity_step(w, "payee_factor", basis, facts.payee_age)
    return w.step("payee_benefit", assigned * theirs / own, "IRC 414(p)(3)(B)", places=2)
