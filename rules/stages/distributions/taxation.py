"""Withholding and tax on a lump sum, and the tax-free part of an annuity."""

from datetime import date

from rules.actuarial.dates import add_years, whole_months
from rules.benefits.accrual.cost_of_living import cost_of_living
from rules.benefits.forms.annuity_value import ValuedPension
from rules.benefits.forms.lump_sum_417e import lump_sum_417e
from rules.benefits.forms.partial_lump_sum import partial_lump_sum
from rules.core import Quantity, Working, dollars, number, total
from rules.distributions.basis_recovery import BasisRecoveryFacts, basis_recovery
from rules.distributions.required_minimum_distribution import required_minimum_distribution
from rules.distributions.rollover_withholding import RolloverWithholdingFacts, rollover_withholding
from rules.errors import MissingFactError
from rules.model.described import assume
from rules.model.people.age import exact_age
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.stages.distributions.required import lump_sum_paid
from rules.stages.payments.forms import annuity_form
from rules.stages.payments.start import age_at_start, beneficiary_age, for_factors, knows_age
from rules.stages.payments.values import basis_in_force, immediate_factor, paid_on, shape_of
from rules.stages.people.contributions import is_contributory

_SOURCES = {
    "after_tax_contributions": "{person}.after_tax_contributions",
    "direct_rollover": "{person}.direct_rollover",
    "loan_offset": "{person}.loan_offset",
    "age": "{person}.born",
    "total_value": "{person}.cash_taken",
}


def _after_tax_contributions(case: Case, person: Person) -> Quantity:
    if person.states("after_tax_contributions"):
        return person.after_tax_contributions
    if person.states("contributions") and not person.states("contribution_balance"):
        return total(person.contributions.values())
    if is_contributory(case, person):
        raise MissingFactError(person.place_of("after_tax_contributions"), "is needed")
    return dollars(0)


@stage("Value of the whole benefit", topic="distributions", varies="while_working")
def whole_benefit_value(w: Working, case: Case, person: Person) -> Quantity:
    """A partial lump sum and the annuity that is left are valued together."""
    if case.is_given(lump_sum_417e, person) or not case.is_given(partial_lump_sum, person):
        return case.ask(lump_sum_417e, person)
    age, monthly = for_factors(case, age_at_start(case, person)), case.ask(partial_lump_sum, person)
    form = annuity_form(case, person)
    pension = ValuedPension(monthly_benefit=dollars(1), **shape_of(case, person, form, age))
    factor = immediate_factor(case, basis_in_force(case, person, age), pension)
    annuity = w.step("annuity_value", monthly * 12 * factor, label="Value of the annuity")
    return w.step("total_value", annuity + case.ask(lump_sum_paid, person))


def _required_part(case: Case, person: Person) -> Quantity:
    """No minimum can be owed before the year of the lowest applicable age."""
    if not case.is_given(required_minimum_distribution, person):
        if not knows_age(person):
            assume(person.place_of("born"), "No part of the lump sum is a required minimum.")
            return dollars(0)
        year_end = date(paid_on(case, person).year, 12, 31)
        if exact_age(person.birth_date(case.stated_day), year_end) < case.law.applicable_age.value:
            return dollars(0)
    return case.ask(required_minimum_distribution, person)


def _lump_sum_facts(case: Case, person: Person, find: str) -> dict[str, object]:
    required, basis = _required_part(case, person), _after_tax_contributions(case, person)
    if basis and person.states("cash_taken"):
        basis = case.working(tax_free_payment, person).amount("recovered_in_lump_sum")
    is_withheld = find in ("withholding", "cash_received")
    return {
        "lump_sum": case.ask(lump_sum_paid, person),
        "after_tax_contributions": basis,
        "required_minimum": required,
        "declines_optional_withholding": bool(
            required and is_withheld and person.declines_optional_withholding
        ),
        "loan_offset": person.loan_offset,
        "direct_rollover": person.direct_rollover,
        "sixty_day_rollover": person.sixty_day_rollover,
        "find": find,
    }


@bind(rollover_withholding, "Tax withheld from the lump sum", sources=_SOURCES)
def _rollover_withholding(case: Case, person: Person) -> RolloverWithholdingFacts:
    return RolloverWithholdingFacts.model_validate(_lump_sum_facts(case, person, "withholding"))


@bind(rollover_withholding, "Cash received from the lump sum", sources=_SOURCES)
def cash_received(case: Case, person: Person) -> RolloverWithholdingFacts:
    """What is left of a lump sum after any direct rollover, loan offset and withholding."""
    return RolloverWithholdingFacts.model_validate(_lump_sum_facts(case, person, "cash_received"))


@bind(rollover_withholding, "Taxable part of the lump sum", sources=_SOURCES)
def taxable_lump_sum(case: Case, person: Person) -> RolloverWithholdingFacts:
    """A lump sum is income, but for what is rolled over and what returns after-tax money."""
    return RolloverWithholdingFacts.model_validate(_lump_sum_facts(case, person, "taxable_income"))


@bind(rollover_withholding, "Additional tax on an early distribution", sources=_SOURCES)
def early_distribution_tax(case: Case, person: Person) -> RolloverWithholdingFacts:
    """IRC 72(t) adds to the tax on a lump sum that is paid too young."""
    born, paid = person.birth_date(case.stated_day), paid_on(case, person)
    left, age = person.last_day(case.stated_day), exact_age(born, paid)
    facts = _lump_sum_facts(case, person, "additional_tax") | {"age": number(age)}
    if age < case.law.early_distribution_age.value:
        if left and left <= paid:
            facts["separation_age"] = number(left.year - born.year)
        is_after_death = person.states("died") and person.died is not None and person.died <= paid
        facts["is_exempt"] = is_after_death or person.has_early_tax_exception
    return RolloverWithholdingFacts.model_validate(facts)


def _annuity_facts(case: Case, person: Person, find: str) -> BasisRecoveryFacts:
    age, form, cash = int(age_at_start(case, person)), annuity_form(case, person), person.cash_taken
    facts: dict[str, object] = {
        "after_tax_contributions": _after_tax_contributions(case, person),
        "monthly_payment": case.ask(partial_lump_sum if cash else cost_of_living, person),
        "age": age,
        "years_certain": form.years_certain,
        "find": find,
    }
    if form.survivor_percent:
        facts["beneficiary_age"] = _beneficiary_age(case, person, age)
    if cash:
        facts |= {"lump_sum": cash, "total_value": case.ask(whole_benefit_value, person)}
    if find == "taxable_for_year":
        starts, new_year = paid_on(case, person).replace(day=1), date(case.today.year, 1, 1)
        earlier = max(whole_months(starts, new_year), 0)
        in_all = max(whole_months(starts, add_years(new_year, 1)), 0)
        facts |= {"earlier_payments": earlier, "payments_this_year": in_all - earlier}
    return BasisRecoveryFacts.model_validate(facts)


def _beneficiary_age(case: Case, person: Person, own_age: int) -> int:
    """The tables go by the age last birthday."""
    if person.states("spouse_born") and person.spouse_born:
        return int(exact_age(person.spouse_born, paid_on(case, person)))
    return beneficiary_age(case, person, own_age)


@bind(basis_recovery, "Taxable part of the year's annuity payments", sources=_SOURCES)
def _basis_recovery(case: Case, person: Person) -> BasisRecoveryFacts:
    return _annuity_facts(case, person, "taxable_for_year")


@bind(basis_recovery, "Tax-free part of each payment", period="monthly", sources=_SOURCES)
def tax_free_payment(case: Case, person: Person) -> BasisRecoveryFacts:
    return _annuity_facts(case, person, "monthly_exclusion")
