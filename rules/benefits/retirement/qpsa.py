"""The smallest qualified preretirement survivor annuity that a plan may pay."""

from typing import Literal

from pydantic import Field

from rules.benefits.forms.annuity_value import annuity_value
from rules.benefits.forms.form_value import Lives, form_factor
from rules.benefits.forms.joint_factors import check_qjsa_percent, joint_annuity
from rules.benefits.forms.pension import monthly_pension
from rules.benefits.retirement.early_terms import EarlyTerms, early_benefit
from rules.core import (
    Age,
    FactError,
    Number,
    Quantity,
    Share,
    Whole,
    Working,
    dollars,
    number,
    percent,
    rule,
)
from rules.model.basis import ValueBasis
from rules.model.plan.form import Form, JointFactor
from rules.model.plan.payment_terms import QpsaTerms
from rules.model.plan.periodic_rate import periodic


class QpsaFacts(QpsaTerms, EarlyTerms):
    age_at_death: Age
    """The participant's age at death."""
    early_retirement_age: Age | None = None
    """The plan's early retirement age, if it has one."""
    early_retirement_service: Number | None = None
    """The service needed for early retirement."""
    qjsa_survivor_percent: Share = percent(50)
    """The survivor percentage of the plan's QJSA."""
    elected_survivor_percent: Share | None = None
    """That of another form meeting the QJSA rules, if the participant had elected one."""
    joint_factors: list[JointFactor] = Field(default=[])
    """The plan's factors for joint and survivor annuities. With none, its basis gives them."""
    normal_form: Form = Field(default_factory=Form)
    """The form in which the benefit is stated, for a conversion on the plan's basis."""
    months_married: Whole | None = None
    """The length of the marriage at death. Leave it out if it is a year or more."""
    years_charged: Number = number(0)
    """The years of coverage that were charged for."""
    find: Literal["monthly_annuity", "present_value"] = "monthly_annuity"
    """The spouse's monthly payment, or its value at the participant's death."""
    spouse_age: Age | None = None
    """The spouse's age at the participant's death, if it is not the same."""
    spouse_basis: ValueBasis | None = None
    """The basis for the present value, by the spouse's age."""


def _start_age(w: Working, facts: QpsaFacts) -> int:
    earliest = facts.normal_retirement_age
    if facts.early_retirement_age is not None:
        if facts.early_retirement_age > earliest:
            raise FactError("early_retirement_age", "cannot be after normal retirement age")
        if w.step(
            "has_early_service",
            facts.has_service(facts.early_retirement_service),
            label="Had the service for early retirement",
        ):
            earliest = facts.early_retirement_age
    earliest = w.step("earliest_retirement_age", earliest, "IRC 417(f)(3)")
    start = max(earliest, facts.age_at_death)
    return w.step("start_age", start, "IRC 417(c)(1)", label="Age at the assumed retirement")


def _after_charge(w: Working, facts: QpsaFacts, monthly: Quantity) -> Quantity:
    rate = periodic(facts.charge_per_year, facts.charge_per_month)
    charge = rate.over(facts.years_charged) if rate else None
    if not charge:
        return monthly
    if charge > 1:
        raise FactError("charge_per_year", "comes to more than the whole benefit")
    return w.step("benefit_after_charge", monthly * (1 - charge), "IRC 417(f)(4)", places=2)


def _spouse_age(facts: QpsaFacts, age: int) -> int:
    """The spouse's age when the participant would have been this age."""
    return age if facts.spouse_age is None else facts.spouse_age + age - facts.age_at_death


def _joint_factors(w: Working, facts: QpsaFacts, share: Quantity, age: int) -> list[JointFactor]:
    if facts.joint_factors:
        return facts.joint_factors
    form, lives = Form(survivor_percent=share), Lives(age, _spouse_age(facts, age))
    if facts.normal_form.pays_as(form):
        return [JointFactor(survivor_percent=share, factor=number(1))]
    if facts.basis is None:
        raise FactError("joint_factors", "is needed, or a basis")
    normal = form_factor(None, facts.basis, facts.normal_form, lives)
    normal = w.step("normal_form_factor", normal, label="Annuity factor for the normal form")
    joint = form_factor(None, facts.basis, form, lives)
    joint = w.step("joint_form_factor", joint, label="Annuity factor for the joint form")
    return [JointFactor(survivor_percent=share, factor=normal / joint)]


def _value_at_death(w: Working, facts: QpsaFacts, annuity: Quantity, start_age: int) -> Quantity:
    if facts.spouse_basis is None:
        raise FactError("spouse_basis", "is needed for a present value")
    age, starts_at = _spouse_age(facts, facts.age_at_death), _spouse_age(facts, start_age)
    return annuity_value(w.part("spouse"), facts.spouse_basis, annuity, age, starts_at)


@rule(
    "Qualified preretirement survivor annuity",
    topic="early-retirement",
    cites="IRC 411(a)(2); IRC 411(c)(3); IRC 417(b); IRC 417(c)(1); IRC 417(d)(1); IRC 417(f)(3); "
    "IRC 417(f)(4); 26 CFR 1.401(a)-20, Q&A-18; 26 CFR 1.417(e)-1(d)(3)",
    example={
        "monthly_benefit": 1_600,
        "age_at_death": 48,
        "years_of_service": 14,
        "early_retirement_age": 55,
        "early_retirement_service": 10,
        "reduction_per_year": "4%",
        "joint_factors": [{"survivor_percent": "50%", "factor": 0.93}],
    },
)
def qpsa(w: Working, facts: QpsaFacts) -> Quantity:
    """The spouse gets the survivor's part of a QJSA begun at the first age possible after death."""
    check_qjsa_percent(w, "qjsa_survivor_percent", facts.qjsa_survivor_percent)
    share = facts.qjsa_survivor_percent
    if facts.elected_survivor_percent is not None:
        share = facts.elected_survivor_percent
        check_qjsa_percent(w, "elected_survivor_percent", share)
    if facts.requires_year_of_marriage and facts.months_married is not None:
        is_covered = w.step(
            "married_a_year", facts.months_married >= w.law.qpsa_marriage_months, "IRC 417(d)(1)"
        )
        if not is_covered:
            return w.step("survivor_annuity", dollars(0))
    monthly = _after_charge(w, facts, monthly_pension(w, facts))
    age = _start_age(w, facts)
    life = early_benefit(w.part("early"), facts, monthly, age)
    share = w.step("survivor_percent", share)
    joint = joint_annuity(w, _joint_factors(w, facts, share, age), life, share, age)
    annuity = w.step("survivor_annuity", joint * share, "IRC 417(c)(1)", places=2)
    return annuity if facts.find == "monthly_annuity" else _value_at_death(w, facts, annuity, age)
