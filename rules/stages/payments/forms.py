"""The pension in each form of annuity, and what a survivor is paid."""

from typing import Literal

from rules.actuarial.dates import add_months
from rules.benefits.forms.form_value import Lives, form_factor
from rules.benefits.forms.joint_factors import check_qjsa_percent, joint_annuity
from rules.benefits.forms.optional_form import OptionalFormFacts, optional_form
from rules.benefits.forms.qosa_percent import QosaPercentFacts, qosa_percent
from rules.benefits.forms.social_security_leveling import (
    SocialSecurityLevelingFacts,
    social_security_leveling,
)
from rules.core import FactError, Quantity, Share, Working, dollars, looked_up
from rules.distributions.survivor_limit import SurvivorLimitFacts, survivor_limit
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.plan.form import Form, JointFactor
from rules.model.plan.terms import Plan
from rules.model.resolver import Case, bind, stage
from rules.stages.payments.retirement import retirement_benefit
from rules.stages.payments.start import (
    age_at_start,
    beneficiary_age,
    for_factors,
    knows_age,
    start_day,
    terms_at_start,
)
from rules.stages.people.protection import assume_forms_not_cut

_TOPIC = "optional-forms"
SOURCES = {
    "basis": "plan.basis",
    "joint_factors": "plan.joint_factors",
    "joint_life_factor": "{person}.joint_life_factor",
    "normal_form": "plan.normal_form",
    "elected_form": "{person}.form",
    "qjsa_survivor_percent": "plan.qjsa_survivor_percent",
    "social_security_age": "{person}.social_security_age",
}


def qjsa_percent(plan: Plan) -> Quantity:
    """A normal form with a survivor annuity is the QJSA, unless the plan names another."""
    if plan.states("normal_form") and not plan.states("qjsa_survivor_percent"):
        return plan.normal_form.survivor_percent or plan.qjsa_survivor_percent
    return plan.qjsa_survivor_percent


@bind(qosa_percent, gives=Share, sources=SOURCES)
def _qosa_percent(case: Case) -> QosaPercentFacts:
    return QosaPercentFacts(qjsa_survivor_percent=qjsa_percent(case.plan))


def spelled_out(case: Case, plan: Plan, form: Form) -> Form:
    """A form with its survivor percentage, where it is only called a QJSA or a QOSA."""
    if form.kind not in ("qjsa", "qosa") or form.survivor_percent:
        return form
    share = qjsa_percent(plan) if form.kind == "qjsa" else case.ask(qosa_percent)
    return form.model_copy(update={"survivor_percent": share})


def normal_form(case: Case, person: Person) -> Form:
    plan = terms_at_start(case, person)
    if plan.normal_form.is_lump_sum:
        raise FactError(plan.place_of("normal_form"), "must be an annuity")
    return spelled_out(case, plan, plan.normal_form)


def annuity_form(case: Case, person: Person) -> Form:
    """The form of annuity that the person has elected or, failing that, the normal form."""
    if person.form is None or person.form.is_lump_sum:
        return normal_form(case, person)
    return spelled_out(case, terms_at_start(case, person), person.form)


def joint_factors_for(plan: Plan, normal: Form, share: Quantity) -> list[JointFactor]:
    """One percentage's factor gives another's only where both start from a life annuity."""
    return [f for f in plan.joint_factors if normal.is_life_annuity or f.survivor_percent == share]


def _tabulated(plan: Plan, form: Form, old: Form) -> list[JointFactor]:
    """The plan's own factors that apply to a plain joint and survivor form."""
    share = form.survivor_percent
    if not share or form.annuity_factor or not form.pays_as(Form(survivor_percent=share)):
        return []
    return joint_factors_for(plan, old, share)


def _lives(case: Case, person: Person, age: int, *forms: Form) -> Lives:
    if not any(each.survivor_percent and not each.annuity_factor for each in forms):
        return Lives(age, age)
    other = beneficiary_age(case, person, age)
    return Lives(age, other, person.beneficiary_annuity_factor, person.joint_life_factor)


def in_form(
    w: Working, case: Case, person: Person, form: Form, monthly: Quantity, old: Form
) -> Quantity:
    if form.conversion_factor:
        return optional_form(w, OptionalFormFacts(monthly_benefit=monthly, elected_form=form))
    if form.pays_as(old):
        return monthly
    plan, age = terms_at_start(case, person), for_factors(case, age_at_start(case, person))
    assume_forms_not_cut(case, person)
    if factors := _tabulated(plan, form, old):
        share = w.step("survivor_percent", form.survivor_percent)
        return joint_annuity(w, factors, monthly, share, age)
    if plan.cost_of_living.has_increases:
        text = "The plan's factors for a change of form leave out cost-of-living increases."
        assume(plan.place_of("basis"), text)
    lives = _lives(case, person, age, form, old)
    facts = OptionalFormFacts(
        monthly_benefit=monthly,
        normal_form=old,
        elected_form=form,
        age=age,
        basis=plan.basis,
        beneficiary_age=lives.other_age,
        beneficiary_annuity_factor=lives.other_factor,
        joint_life_factor=lives.joint_factor,
    )
    return optional_form(w, facts)


def factor_from_life(case: Case, person: Person, form: Form, age: int) -> Quantity | None:
    """The plan's payment in a form for each $1 of its life annuity, if the case shows it."""
    plan, normal = terms_at_start(case, person), normal_form(case, person)
    factor = form.conversion_factor
    if not factor and (factors := _tabulated(plan, form, normal)):
        w = Working.begin(case.law_year)
        factor = looked_up(joint_annuity(w, factors, dollars(1), form.survivor_percent, age).value)
    if factor and normal.is_life_annuity:
        return factor
    if not (plan.basis.states() or (normal.is_life_annuity and normal.annuity_factor)):
        return None
    life = form_factor(
        None, plan.basis, normal if normal.is_life_annuity else Form(), Lives(age, age)
    )
    priced = normal if factor else form
    ratio = life / form_factor(None, plan.basis, priced, _lives(case, person, age, priced))
    return factor * ratio if factor else ratio


@stage("Life annuity", topic=_TOPIC, period="monthly", varies="while_working", sources=SOURCES)
def life_annuity(w: Working, case: Case, person: Person) -> Quantity:
    """The life annuity from the person's own start, be it early, normal or late."""
    monthly = case.ask(retirement_benefit, person)
    is_elected = person.states("form") and annuity_form(case, person).is_life_annuity
    life = annuity_form(case, person) if is_elected else Form()
    return in_form(w, case, person, life, monthly, normal_form(case, person))


def _converted(w: Working, case: Case, person: Person, form: Form) -> Quantity:
    normal = normal_form(case, person)
    if form.is_life_annuity:
        return case.ask(life_annuity, person)
    if normal.is_life_annuity:
        return in_form(w, case, person, form, case.ask(life_annuity, person), normal)
    if case.is_given(life_annuity, person):
        return in_form(w, case, person, form, case.ask(life_annuity, person), Form())
    return in_form(w, case, person, form, case.ask(retirement_benefit, person), normal)


def _named_form(w: Working, case: Case, person: Person, kind: Literal["qjsa", "qosa"]) -> Quantity:
    plan = terms_at_start(case, person)
    check_qjsa_percent(w, "qjsa_survivor_percent", qjsa_percent(plan))
    form = spelled_out(case, plan, Form(kind=kind))
    if person.states("form") and (elected := annuity_form(case, person)).pays_as(form):
        form = elected
    return _converted(w, case, person, form)


@stage("QJSA", topic=_TOPIC, period="monthly", varies="while_working", sources=SOURCES)
def qjsa(w: Working, case: Case, person: Person) -> Quantity:
    """The participant's payment under the qualified joint and survivor annuity."""
    return _named_form(w, case, person, "qjsa")


@stage("QOSA", topic=_TOPIC, period="monthly", varies="while_working", sources=SOURCES)
def qosa(w: Working, case: Case, person: Person) -> Quantity:
    """The participant's payment under the qualified optional survivor annuity."""
    return _named_form(w, case, person, "qosa")


@bind(survivor_limit, gives=Share, varies="never", sources={"birth_date": "{person}.born"})
def _survivor_limit(case: Case, person: Person) -> SurvivorLimitFacts:
    born, age = person.birth_date(case.stated_day), age_at_start(case, person)
    starts = start_day(case, person) or add_months(born, int(12 * age))
    other = person.spouse_born
    if person.spouse_age is not None:
        other = add_months(case.stated_day, -int(12 * person.spouse_age))
    return SurvivorLimitFacts(
        birth_date=born,
        beneficiary_birth_date=need(other or person.spouse_born),
        commencement_date=starts,
    )


def _check_survivor(case: Case, person: Person, form: Form) -> None:
    has_ages = knows_age(person) and person.states("spouse_born", "spouse_age")
    if not (form.survivor_percent and has_ages) or person.beneficiary == "spouse":
        return
    if form.survivor_percent > (most := case.ask(survivor_limit, person)):
        reason = f"is more than the {most} that IRC 401(a)(9) allows for this beneficiary"
        raise FactError(form.place_of("survivor_percent"), reason)


@stage(
    "Pension in the form elected",
    topic=_TOPIC,
    period="monthly",
    varies="while_working",
    sources=SOURCES,
)
def _optional_form(w: Working, case: Case, person: Person) -> Quantity:
    """The participant's first payment in the form of annuity elected, before the IRC 415 limit."""
    form = annuity_form(case, person)
    _check_survivor(case, person, form)
    if form.kind != "annuity" and (person.form or form).model_fields_set == {"kind"}:
        return case.ask(qjsa if form.kind == "qjsa" else qosa, person)
    return _converted(w, case, person, form)


@stage("Survivor's annuity", topic=_TOPIC, period="monthly", varies="while_working")
def _survivor_annuity(w: Working, case: Case, person: Person) -> Quantity:
    """The survivor's percentage applies to the participant's payment in the joint form."""
    share = annuity_form(case, person).survivor_percent
    if share or (person.form and not person.form.is_lump_sum):
        paid = case.ask(optional_form, person)
    else:
        assume(person.place_of("form"), "The pension is paid as the QJSA.")
        share, paid = qjsa_percent(terms_at_start(case, person)), case.ask(qjsa, person)
    return w.step("survivor_annuity", paid * share, label="Survivor's annuity", places=2)


def _leveling_facts(
    case: Case, person: Person, find: Literal["payment_before", "payment_after"]
) -> SocialSecurityLevelingFacts:
    text = "The plan's basis for the level income option gives at least the IRC 417(e) minimum."
    assume(case.plan.place_of("basis"), text)
    return SocialSecurityLevelingFacts(
        social_security_age=need(person.social_security_age),
        monthly_social_security=need(person.monthly_social_security),
        monthly_benefit=case.ask(life_annuity, person),
        age=for_factors(case, age_at_start(case, person)),
        basis=terms_at_start(case, person).basis,
        find=find,
    )


@bind(social_security_leveling, period="monthly", sources=SOURCES)
def _social_security_leveling(case: Case, person: Person) -> SocialSecurityLevelingFacts:
    return _leveling_facts(case, person, "payment_before")


@bind(
    social_security_leveling,
    "Level income option, once Social Security begins",
    period="monthly",
    sources=SOURCES,
)
def payment_after_leveling(case: Case, person: Person) -> SocialSecurityLevelingFacts:
    """What the plan pays under the level income option after Social Security begins."""
    return _leveling_facts(case, person, "payment_after")
