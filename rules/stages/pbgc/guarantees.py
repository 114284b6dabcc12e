"""The benefit that the PBGC guarantees one person."""

from datetime import date

from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.forms.optional_form import optional_form
from rules.core import FactError, Quantity, Working, dollars
from rules.errors import MissingFactError
from rules.model.described import assume, need
from rules.model.people.age import at_turn_of_month, exact_age
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.pbgc.guarantees import multiemployer_guarantee as multiemployer
from rules.pbgc.guarantees.benefit_record import first_day_of
from rules.pbgc.guarantees.category_benefits import benefit_at_termination
from rules.pbgc.guarantees.guarantee_phase_in import guaranteed_benefit, is_limited_owner
from rules.pbgc.guarantees.supplement_guarantee import SupplementFacts, supplement_guarantee
from rules.stages.payments.forms import annuity_form
from rules.stages.pbgc.headcount import is_paid_off
from rules.stages.pbgc.maximum import maximum_guarantee, retirement_day
from rules.stages.pbgc.payable import has_served
from rules.stages.pbgc.record import CaseRecord
from rules.stages.pbgc.termination import guarantee_date, termination_day
from rules.stages.people.career import benefit_service
from rules.stages.people.periods import hire_date

_TOPIC = "pbgc-guarantees"


def is_owed_nothing(case: Case, person: Person) -> bool:
    """Whether the person was paid off or died before the termination, or was hired after it."""
    ends = termination_day(case)
    if is_paid_off(case, person, ends) or (hire_date(case, person) or ends) > ends:
        return True
    if person.died is None or person.died > ends:
        return False
    if person.states("spouse_born", "spouse_age") or not annuity_form(case, person).is_life_annuity:
        reason = "is before the termination. Enter the survivor instead, with the pension payable"
        raise FactError(person.place_of("died"), reason)
    return True


def _guarantee(w: Working, case: Case, person: Person, *, owner_limit: bool) -> Quantity:
    if is_owed_nothing(case, person):
        w.note("is_owed_nothing", True)
        return w.step("guaranteed", dollars(0))
    fixed, maximum = case.ask(guarantee_date), case.ask(maximum_guarantee, person)
    record, plan = CaseRecord.of(case, person), case.plan_for(person)
    if plan.states("supplement"):
        assume(plan.place_of("supplement"), "The guarantee leaves out the supplement.")
    return guaranteed_benefit(w, record, fixed, maximum, owner_limit=owner_limit)


@stage("PBGC guaranteed benefit", topic=_TOPIC, period="monthly", adds_up=True)
def pbgc_guarantee(w: Working, case: Case, person: Person) -> Quantity:
    """Vested benefits are guaranteed up to a maximum, with a phase-in for increases and owners."""
    if case.plan.kind == "multiemployer":
        return case.ask(multiemployer_guarantee, person)
    if case.plan.kind == "governmental":
        raise FactError(case.plan.place_of("kind"), "is not covered by the PBGC: ERISA 4021(b)")
    return _guarantee(w, case, person, owner_limit=True)


@stage("Guarantee before the limit for owners", topic=_TOPIC, period="monthly")
def guarantee_before_owner_limit(w: Working, case: Case, person: Person) -> Quantity:
    """What would be guaranteed if the person had never owned part of the sponsor."""
    return _guarantee(w, case, person, owner_limit=False)


@stage("Multiemployer PBGC guarantee", topic=_TOPIC, period="monthly", adds_up=True)
def multiemployer_guarantee(w: Working, case: Case, person: Person) -> Quantity:
    """Each year of service is guaranteed in full at a low rate, and in part at a higher one."""
    record = CaseRecord.of(case, person)
    years = record.case.ask(benefit_service, person)
    if is_owed_nothing(case, person) or not years:
        return w.step("guaranteed", dollars(0))
    since = first_day_of(
        case.law.multiemployer_guarantee_months // 12, ending=record.termination_date
    )
    recent = [terms for terms in record.history if terms.in_effect > since]
    w.note("too_new", recent)
    if (seasoned := record.terms_on(since)) is None:
        return w.step("guaranteed", dollars(0), "ERISA 4022A(b)")
    benefit = record.benefit(w.part("eligible"), seasoned, record.raises_by(since))
    if recent:
        benefit = min(benefit, benefit_at_termination(w.part("latest"), record, vested_only=True))
    at_normal = None
    if seasoned.amount is None:
        at_normal = record.under(seasoned).monthly(accrued_benefit, person)
    group = multiemployer.GuaranteedGroup(
        name=person.name,
        years_of_service=years,
        monthly_benefit=benefit,
        benefit_at_normal_retirement=at_normal
        if at_normal is not None and at_normal < benefit
        else None,
    )
    facts = multiemployer.MultiemployerGuaranteeFacts(participants=[group])
    return multiemployer.multiemployer_guarantee(w.part("guarantee"), facts)


@bind(
    supplement_guarantee,
    period="monthly",
    sources={"conversion_factor": "{person}.pbgc_supplement_factor"},
)
def _supplement_guarantee(case: Case, person: Person) -> SupplementFacts:
    """The pension and its temporary supplement together, while the supplement is paid."""
    record, fixed = CaseRecord.of(case, person), case.ask(guarantee_date)
    aside = Working.begin(case.law_year)
    is_recent = record.history[-1].in_effect > first_day_of(
        case.law.pbgc_phase_in_years, ending=fixed
    )
    if is_recent or is_limited_owner(aside, record):
        raise FactError(
            f"people.{person.name}", "has a phase-in, which is not worked with a supplement"
        )
    if (retirement_day(case, person) or date.max) > at_turn_of_month(fixed):
        raise MissingFactError(person.place_of("starts"), "is needed, by the date of the guarantee")
    then = case.on(fixed)
    terms = need(then.plan_for(person).supplement)
    is_paid = (
        has_served(then, person, terms.service)
        and exact_age(person.birth_date(case.stated_day), fixed) < terms.until_age
    )
    supplement = terms.annual_amount / 12 if is_paid else dollars(0)
    life, maximum = then.ask(optional_form, person), case.ask(maximum_guarantee, person)
    may_bind = life + supplement > maximum
    return SupplementFacts(
        life_benefit=life,
        supplement=supplement,
        accrued_at_normal=then.monthly(accrued_benefit, person),
        maximum=maximum if may_bind else None,
        conversion_factor=need(person.pbgc_supplement_factor) if may_bind else None,
    )
