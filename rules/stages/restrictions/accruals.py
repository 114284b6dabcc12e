"""A person's accrued benefit, without what IRC 436 kept from accruing."""

from datetime import date

from rules.actuarial.dates import add_days
from rules.benefits.accrual.accrued_benefit import AccruedBenefitFacts, accrued_benefit
from rules.core import Quantity, Working, dollars, excess, total
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.restrictions.frozen_accruals import months_frozen
from rules.restrictions.timeline import TimelineFacts
from rules.stages.funding.years import earlier_years
from rules.stages.people.formula import formula_benefit, formula_facts
from rules.stages.people.periods import worked_until
from rules.stages.restrictions.certifications import in_year_of, redeterminations, timeline
from rules.stages.restrictions.position import SOURCES, TOPIC


def _history(case: Case) -> TimelineFacts:
    years = [case, *earlier_years(case)]
    changes = []
    for each in years:
        last = min(each.plan_year.end, case.today)
        changes += redeterminations(each.on(last), last)
    return TimelineFacts(**timeline(case, changes, since=years[-1].year))


def _by_service(case: Case, person: Person) -> AccruedBenefitFacts | None:
    """The formula's facts, if years of service are all that a freeze takes from the benefit."""
    plan = case.plan_for(person)
    if plan.is_hybrid or case.ask(accrued_benefit, person) != case.ask(formula_benefit, person):
        return None
    facts = formula_facts(case, person)
    return facts if plan.formula.kind == "unit" and plan.formula.accrual == "formula" else None


@stage("Accrued benefit after IRC 436 freezes", topic=TOPIC, period="annual", sources=SOURCES)
def _frozen_accruals(w: Working, case: Case, person: Person) -> Quantity:
    """No benefit accrues while the certified or presumed AFTAP is too low."""
    hired, history = (
        person.first_day(case.stated_day),
        _history(in_year_of(case, worked_until(case, person))),
    )
    months_frozen(w, history, hired, is_restored=case.plan.restores_accruals)
    spells = [part for part in w.parts.values() if part.kind == "freeze" and not part["restored"]]

    def eve_of(day: object) -> Case:
        assert isinstance(day, date)
        return case.on(add_days(max(day, hired), -1))

    if spells and spells[-1].notes["until"] is None:
        case, spells = eve_of(spells[-1].key), spells[:-1]
        w.note("fixed_on", case.today)
        if case.today < hired:
            return w.step("benefit", dollars(0))
    if not spells:
        return w.step("benefit", case.ask(accrued_benefit, person))
    if facts := _by_service(case, person):
        name = f"years_of_{facts.formula.service_basis}"
        lost = total(spell.amount("months_lost") for spell in spells) / 12
        years = w.step("years_credited", excess(getattr(facts, name), over=lost))
        return accrued_benefit(w.part("credited"), facts.model_copy(update={name: years}))
    missed = [
        eve_of(spell.notes["until"]).ask(accrued_benefit, person)
        - (
            eve_of(spell.key).ask(accrued_benefit, person)
            if eve_of(spell.key).today >= hired
            else 0
        )
        for spell in spells
    ]
    lost = w.step("benefit_lost", total(missed), "IRC 436(e)(1)")
    return w.step("benefit", excess(case.ask(accrued_benefit, person), over=lost))
