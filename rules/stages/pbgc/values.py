"""What each person's benefits are worth on the termination date, by priority category."""

from rules.benefits.forms.annuity_value import ValuedPension, annuity_value
from rules.benefits.forms.lump_sum_417e import lump_sum_417e
from rules.core import Factor, Quantity, Unit, Working, dollars, excess, looked_up, total
from rules.errors import MissingFactError
from rules.model.described import assume
from rules.model.people.age import whole_age
from rules.model.people.person import Person
from rules.model.plan.form import CostOfLiving
from rules.model.resolver import Case, stage
from rules.model.resolver.stage import Stage
from rules.pbgc.guarantees.category_benefits import benefit_at_termination, within_owner_limit
from rules.pbgc.guarantees.guarantee_phase_in import is_limited_owner, majority_owner_fraction
from rules.stages.payments.forms import annuity_form
from rules.stages.payments.start import beneficiary_age
from rules.stages.pbgc.categories import BENEFITS, benefits_above, category_4_benefit
from rules.stages.pbgc.guarantees import guarantee_before_owner_limit, is_owed_nothing
from rules.stages.pbgc.maximum import starting_day
from rules.stages.pbgc.record import CaseRecord
from rules.stages.pbgc.termination import guarantee_date, termination_day
from rules.stages.people.career import age

_TOPIC = "plan-termination"


def _factor(w: Working, case: Case, person: Person, increases: CostOfLiving, name: str) -> Quantity:
    basis, ends = case.facts.termination.basis, termination_day(case)
    if not basis.states():
        raise MissingFactError("termination.basis", f"is needed, or else {person.name}.{name}")
    now, born = case.on(ends).ask(age, person), person.birth_date(case.stated_day)
    starts = starting_day(case, person) or ends
    first, form = max(whole_age(born, starts), now), annuity_form(case, person)
    if starts <= ends:
        first, paid = now, whole_age(starts, ends, "last_birthday")
        form = form.model_copy(update={"years_certain": max(form.years_certain - paid, 0)})
    form = form.model_copy(update={"conversion_factor": None, "annuity_factor": None})
    pension = ValuedPension(
        annual_benefit=dollars(1),
        age=now,
        normal_form=form,
        cost_of_living=increases,
        beneficiary_age=beneficiary_age(case, person, now) if form.survivor_percent else None,
    )
    is_printed = basis.states("segment_rates", "deferred_factor", "nx")
    if pension.is_level_life_annuity and not is_printed:
        factor = basis.annuity_of_one(first)
        if first > now:
            factor *= basis.deferral(now, first, for_death=basis.discounts_for_death(now))
    else:
        aside = Working.begin(case.law_year)
        value = annuity_value(aside, basis, dollars(1) / 12, now, first, pension=pension)
        factor = looked_up(value.value, Unit.NUMBER)
    return w.step("factor", factor, "29 CFR 4044.10(c)", label=f"Value of $1 a year from {first}")


@stage("Annuity factor at termination", topic=_TOPIC, gives=Factor)
def termination_factor(w: Working, case: Case, person: Person) -> Quantity:
    """The value on the termination date of $1 a year of the pension, with no increases to come."""
    return _factor(w, case, person, CostOfLiving(), "termination_factor")


@stage("Annuity factor at termination, with increases", topic=_TOPIC, gives=Factor)
def increasing_termination_factor(w: Working, case: Case, person: Person) -> Quantity:
    """The value of $1 a year that goes on rising under the plan's cost-of-living terms."""
    increases = case.on(termination_day(case)).plan_for(person).cost_of_living
    return _factor(w, case, person, increases, "increasing_termination_factor")


def worth(case: Case, person: Person, monthly: Quantity, *, rises: bool = False) -> Quantity:
    if not monthly:
        return dollars(0)
    factor = increasing_termination_factor if rises else termination_factor
    return monthly * 12 * case.ask(factor, person)


def has_increases(case: Case, person: Person) -> bool:
    return case.plan_for(person).cost_of_living.has_increases


def has_only_values(case: Case, person: Person) -> bool:
    """Whether the case gives some of a person's values, and nothing from which to work the rest."""
    if person.states("born", "age") or not any(case.is_given(v, person) for v in VALUES.values()):
        return False
    assume(person.place_of("born"), "Where values by category are given, the others are zero.")
    return True


def value_above_category_5(case: Case, person: Person) -> Quantity:
    return total(filter(None, (case.ask(VALUES[each], person) for each in (2, 3, 4))))


def _value(w: Working, case: Case, person: Person, category: int) -> Quantity:
    """Increases still to come are not guaranteed, so their value begins in category 5."""
    if has_only_values(case, person):
        return dollars(0)
    monthly = case.ask(BENEFITS[category], person)
    rises = category > 4 and has_increases(case.on(termination_day(case)), person)
    if rises and category == 5:
        vested = total(filter(None, [*benefits_above(case, person, 5), monthly]))
        above = value_above_category_5(case, person)
        value = excess(worth(case, person, vested, rises=True), over=above)
    else:
        value = worth(case, person, monthly, rises=rises)
    return w.step("category_value", value, label=f"Value in category {category}")


@stage("Value in priority category 1", topic=_TOPIC, adds_up=True)
def category_1_value(w: Working, case: Case, person: Person) -> Quantity:
    """Category 1 holds the account from voluntary employee contributions."""
    return person.voluntary_account


@stage("Value in priority category 2", topic=_TOPIC, adds_up=True)
def category_2_value(w: Working, case: Case, person: Person) -> Quantity:
    """The benefit from mandatory contributions is valued on the termination date."""
    return _value(w, case, person, 2)


@stage("Value in priority category 3", topic=_TOPIC, adds_up=True)
def category_3_value(w: Working, case: Case, person: Person) -> Quantity:
    """The benefit in category 3 is valued on the termination date."""
    return _value(w, case, person, 3)


@stage("Value in priority category 4", topic=_TOPIC, adds_up=True)
def category_4_value(w: Working, case: Case, person: Person) -> Quantity:
    """The benefit in category 4 is valued on the termination date."""
    return _value(w, case, person, 4)


@stage("Value in priority category 5", topic=_TOPIC, adds_up=True)
def category_5_value(w: Working, case: Case, person: Person) -> Quantity:
    """The rest of the vested benefit is valued, with any automatic increases still to come."""
    return _value(w, case, person, 5)


@stage("Value in priority category 6", topic=_TOPIC, adds_up=True)
def category_6_value(w: Working, case: Case, person: Person) -> Quantity:
    """The benefit that was not vested is valued on the termination date."""
    return _value(w, case, person, 6)


VALUES: dict[int, Stage[Quantity]] = {
    1: category_1_value,
    2: category_2_value,
    3: category_3_value,
    4: category_4_value,
    5: category_5_value,
    6: category_6_value,
}


@stage("Part of category 4 over the majority owner limit", topic=_TOPIC, adds_up=True)
def majority_owner_value(w: Working, case: Case, person: Person) -> Quantity:
    """What would be guaranteed but for the majority owner limit comes last in category 4."""
    record = CaseRecord.of(case, person)
    if has_only_values(case, person) or not is_limited_owner(w, record):
        return dollars(0)
    if (tenths := majority_owner_fraction(w, record, case.ask(guarantee_date))) is None:
        return dollars(0)
    guaranteed = case.ask(guarantee_before_owner_limit, person)
    first = within_owner_limit(w, guaranteed, tenths, benefits_above(case, person, 4))
    last = excess(case.ask(category_4_benefit, person), over=first)
    return w.step("owner_value", worth(case, person, last), label="Value over the limit")


@stage("Value in all priority categories", topic=_TOPIC, adds_up=True)
def _priority_categories(w: Working, case: Case, person: Person) -> Quantity:
    """Each part of a benefit falls in the highest of six categories for which it qualifies."""
    values = [case.ask(each, person) for each in VALUES.values()]
    return w.step("category_total", total(filter(None, values)), "ERISA 4044(a)")


@stage("Benefit liabilities", topic=_TOPIC, adds_up=True)
def benefit_liabilities(w: Working, case: Case, person: Person) -> Quantity:
    """Every accrued benefit, vested or not, is valued on the termination date."""
    if is_owed_nothing(case, person):
        return dollars(0)
    if has_only_values(case, person):
        return case.ask(_priority_categories, person)
    at_end = case.on(termination_day(case))
    if (person.form and person.form.is_lump_sum) or case.is_given(lump_sum_417e, person):
        return at_end.ask(lump_sum_417e, person)
    monthly = benefit_at_termination(
        w.part("whole"), CaseRecord.of(case, person), vested_only=False
    )
    value = worth(case, person, monthly, rises=has_increases(at_end, person))
    if person.voluntary_account:
        value += person.voluntary_account
    return w.step("benefit_liabilities", value, "ERISA 4001(a)(16)")
