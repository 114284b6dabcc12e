"""The elected form beside the QJSA, as the QJSA explanation compares them."""

from rules.benefits.forms.annuity_value import ValuedPension
from rules.benefits.forms.lump_sum_417e import lump_sum_417e
from rules.benefits.forms.optional_form import optional_form
from rules.benefits.forms.relative_value import RelativeValueFacts, ShownAs, relative_value
from rules.core import Quantity, Ratio, dollars
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.plan.form import Form
from rules.model.resolver import Case, bind
from rules.stages.payments.forms import annuity_form, qjsa, qjsa_percent
from rules.stages.payments.start import age_at_start, for_factors, terms_at_start
from rules.stages.payments.values import basis_in_force, immediate_factor, shape_of


def _factor(case: Case, person: Person, form: Form, *, for_lump_sum: bool) -> Quantity:
    age, plan = for_factors(case, age_at_start(case, person)), terms_at_start(case, person)
    if for_lump_sum:
        basis = basis_in_force(case, person, age)
    else:
        basis = plan.basis
        assume(person.place_of("comparison"), "Annuities are compared on the plan's basis.")
    pension = ValuedPension(monthly_benefit=dollars(1), **shape_of(case, person, form, age))
    factor = immediate_factor(case, basis, pension)
    return factor * 12 if person.comparison.factors_per == "month" else factor


def _facts(case: Case, person: Person, find: ShownAs) -> RelativeValueFacts:
    stated, monthly = person.comparison, case.ask(qjsa, person)
    if stated.equivalent_qjsa is not None:
        return RelativeValueFacts(
            qjsa_monthly=monthly, equivalent_qjsa=stated.equivalent_qjsa, find=find
        )
    is_cash = person.form is not None and person.form.is_lump_sum
    joint = (
        Form(survivor_percent=qjsa_percent(terms_at_start(case, person)))
        if not stated.qjsa_factor
        else Form()
    )
    option_factor = None
    if not is_cash:
        option_factor = stated.option_factor or _factor(
            case, person, annuity_form(case, person), for_lump_sum=False
        )
    return RelativeValueFacts(
        qjsa_monthly=monthly,
        qjsa_factor=stated.qjsa_factor or _factor(case, person, joint, for_lump_sum=is_cash),
        lump_sum=case.ask(lump_sum_417e, person) if is_cash else None,
        option_monthly=None if is_cash else case.ask(optional_form, person),
        option_factor=option_factor,
        factors_per=stated.factors_per,
        find=find,
    )


@bind(relative_value, gives=Ratio)
def _relative_value(case: Case, person: Person) -> RelativeValueFacts:
    return _facts(case, person, "ratio_to_qjsa")


@bind(relative_value, "Relative value of the QJSA", gives=Ratio)
def qjsa_relative_value(case: Case, person: Person) -> RelativeValueFacts:
    """The value of the QJSA as a percentage of the value of the elected form."""
    return _facts(case, person, "ratio_to_option")


@bind(relative_value, "Whether the form is approximately equal to the QJSA", gives=bool)
def approximately_equal(case: Case, person: Person) -> RelativeValueFacts:
    """Whether the elected form may be described as approximately equal in value to the QJSA."""
    return _facts(case, person, "approximately_equal")


@bind(relative_value, "QJSA that is worth as much as the elected form", period="monthly")
def equivalent_qjsa(case: Case, person: Person) -> RelativeValueFacts:
    """The relative value of the elected form, shown as a monthly QJSA."""
    return _facts(case, person, "equivalent_qjsa")
