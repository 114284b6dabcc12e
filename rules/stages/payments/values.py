"""Present values and lump sums."""

from datetime import date
from typing import Any

from rules.actuarial.mortality import applicable_table
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.accrual.cost_of_living import cost_of_living
from rules.benefits.accrual.employee_derived_benefit import employee_derived_benefit
from rules.benefits.forms.annuity_value import ValuedPension, annuity_value
from rules.benefits.forms.lookback_month import LookbackMonthFacts, lookback_month
from rules.benefits.forms.lump_sum_417e import LumpSum417eFacts, applicable_basis, lump_sum_417e
from rules.benefits.forms.optional_form import optional_form
from rules.benefits.forms.partial_lump_sum import PartialLumpSumFacts, partial_lump_sum
from rules.benefits.forms.present_value import PresentValueFacts, present_value
from rules.benefits.hybrid.pension_equity import pension_equity
from rules.core import Date, Quantity, Working, dollars, looked_up, percent
from rules.errors import MissingFactError
from rules.model.basis import ValueBasis
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.plan.form import Form
from rules.model.resolver import Case, bind, stage
from rules.stages.payments.forms import annuity_form, normal_form
from rules.stages.payments.retirement import (
    early_retirement_factor,
    may_retire_early,
    retirement_benefit,
)
from rules.stages.payments.start import (
    age_at_start,
    age_when_paid,
    beneficiary_age,
    check_one_age,
    for_factors,
    has_start,
    normal_age,
    on_leaving,
    start_day,
    terms_at_start,
    vested_pension,
)
from rules.stages.people.accounts import cash_balance_payout, conversion
from rules.stages.people.career import age
from rules.stages.people.contributions import is_contributory
from rules.stages.people.protection import with_old_terms
from rules.stages.people.vesting import vested_percent

_DEFERRED = ("deferred_factor", "deferred_factor_without_mortality")
SOURCES = {
    "basis": "plan.basis",
    "timing": "plan.lump_sums.stability_period",
    "lookback_months": "plan.lump_sums.lookback_months",
    "rates_by_month": "plan.lump_sums.rates_by_month",
    "treasury_rate": "plan.lump_sums.treasury_rate",
    "partial_lump_sum": "{person}.cash_taken",
    "cost_of_living": "plan.cost_of_living",
    "normal_form": "plan.normal_form",
}


def shape_of(case: Case, person: Person, form: Form, years: int) -> dict[str, Any]:
    """The facts of a pension in a form, to be valued at an age."""
    return {
        "age": years,
        "normal_form": form,
        "cost_of_living": terms_at_start(case, person).cost_of_living,
        "beneficiary_age": beneficiary_age(case, person, years) if form.survivor_percent else None,
    }


def _value_facts(case: Case, person: Person, *, vested: bool) -> PresentValueFacts:
    basis, now = case.plan_for(person).basis, case.ask(age, person)
    check_one_age(case, person, basis, *_DEFERRED)
    if person.status_on(case.today, case.stated_day) == "retired":
        begins, form = for_factors(case, age_at_start(case, person)), annuity_form(case, person)
        monthly = case.ask(cost_of_living, person)
        if begins < now and not form.is_life_annuity:
            left = max(form.years_certain - (now - begins), 0)
            form = form.model_copy(update={"years_certain": left, "annuity_factor": None})
    elif has_start(case, person) and vested:
        begins, form = for_factors(case, age_at_start(case, person)), normal_form(case, person)
        monthly = case.ask(retirement_benefit, person)
    else:
        begins, form = normal_age(case, person), normal_form(case, person)
        monthly = vested_pension(case, person) if vested else case.monthly(accrued_benefit, person)
    shape = shape_of(case, person, form, now)
    return PresentValueFacts(**shape, monthly_benefit=monthly, commencement_age=begins, basis=basis)


@bind(present_value, "Present value of the accrued benefit", sources=SOURCES)
def _present_value(case: Case, person: Person) -> PresentValueFacts:
    """On the plan's basis: the value of the accrued benefit, or of a pension that is being paid."""
    return _value_facts(case, person, vested=False)


@bind(present_value, "Present value of the vested benefit", sources=SOURCES)
def vested_present_value(case: Case, person: Person) -> PresentValueFacts:
    """On the plan's basis: the value of the vested pension, from the person's own start."""
    return _value_facts(case, person, vested=True)


def paid_on(case: Case, person: Person) -> date:
    return start_day(case, person) or case.today


def _timing(case: Case, person: Person) -> LookbackMonthFacts:
    terms = terms_at_start(case, person).lump_sums
    return LookbackMonthFacts(
        stability_period=need(terms.stability_period),
        lookback_months=need(terms.lookback_months),
        annuity_starting_date=paid_on(case, person),
        plan_year_begins=case.plan_year.start,
    )


@bind(lookback_month, gives=Date, sources=SOURCES)
def _lookback_month(case: Case, person: Person) -> LookbackMonthFacts:
    return _timing(case, person)


def applicable_terms(case: Case, person: Person) -> dict[str, Any]:
    """The IRC 417(e)(3) basis, with the year's table and the rates by month if there are any."""
    plan = terms_at_start(case, person)
    basis, terms = plan.applicable_basis, plan.lump_sums
    check_one_age(case, person, basis, *_DEFERRED)
    if not (basis.states() or terms.states("rates_by_month", "treasury_rate")):
        raise MissingFactError(basis.place_of("segment_rates"), "is needed, or factors")
    if not basis.states("mortality_table") and (
        table := applicable_table(paid_on(case, person).year)
    ):
        basis = basis.model_copy(update={"mortality_table": table})
    return {
        "applicable_basis": basis,
        "timing": _timing(case, person) if terms.rates_by_month else None,
        "rates_by_month": terms.rates_by_month,
        "treasury_rate": terms.treasury_rate,
    }


def plan_lump_sum_basis(case: Case, person: Person) -> ValueBasis | None:
    plan = terms_at_start(case, person)
    basis = plan.lump_sums.basis if plan.lump_sums.states("basis") else plan.basis
    check_one_age(case, person, basis, *_DEFERRED)
    return basis if basis.states() and not plan.lump_sums.minimum_only else None


def _pension_facts(case: Case, person: Person) -> dict[str, Any]:
    """The pension that a lump sum replaces, which after normal retirement age is the late one."""
    paid_at, normal = age_when_paid(case, person), normal_age(case, person)
    is_late = paid_at > normal
    return shape_of(case, person, normal_form(case, person), for_factors(case, paid_at)) | {
        "monthly_benefit": case.ask(retirement_benefit, person)
        if is_late
        else vested_pension(case, person),
        "normal_retirement_age": normal,
    }


def _early_factor(case: Case, person: Person) -> Quantity | None:
    paid_at = age_when_paid(case, person)
    if paid_at >= normal_age(case, person) or not may_retire_early(case, person, paid_at):
        return None
    return case.ask(early_retirement_factor, person)


def _account_payable(w: Working, case: Case, person: Person) -> Quantity:
    """A hybrid plan may pay the account itself."""
    then, is_account = (
        case.on(max(paid_on(case, person), case.today)),
        case.plan_for(person).states("cash_balance"),
    )
    account = then.ask(cash_balance_payout if is_account else pension_equity, person)
    share = on_leaving(case, person).ask(vested_percent, person)
    vested = account if share == 1 else account * share
    return w.step("account_payable", vested, "IRC 411(a)(13)(A)", label="Vested account")


@stage("Lump sum under IRC 417(e)", topic="optional-forms", sources=SOURCES)
def _lump_sum_417e(w: Working, case: Case, person: Person) -> Quantity:
    """The lump sum that the plan owes, before the IRC 415 limit."""
    if terms_at_start(case, person).is_hybrid:
        if converted := conversion(case, person):
            text = (
                "The account is the whole benefit, and covers what accrued before the conversion."
            )
            assume(converted.amendment.place_of("effective"), text)
        return _account_payable(w, case, person)

    def work(part: Working, terms: Case, monthly: Quantity | None) -> Quantity:
        return lump_sum_417e(part, _lump_sum_facts(case, terms, person, monthly))

    if not case.facts.plan.amendments or age_when_paid(case, person) > normal_age(case, person):
        return work(w, case, None)
    return with_old_terms(w, case, person, work, "normal_retirement_age", "basis", "lump_sums")


def _lump_sum_facts(
    latest: Case, case: Case, person: Person, monthly: Quantity | None
) -> LumpSum417eFacts:
    """The IRC 417(e) basis is that of the latest terms, whichever terms give the pension."""
    plan, then = terms_at_start(case, person), on_leaving(case, person)
    pension = _pension_facts(case, person)
    if monthly is not None:
        pension["monthly_benefit"] = monthly
        if pension["age"] > pension["normal_retirement_age"]:
            text = "Nothing is added to the protected benefit for a start after its normal age."
            assume(plan.place_of("late_retirement"), text)
    is_early = pension["age"] < pension["normal_retirement_age"]
    has_subsidy = (
        is_early
        and plan.states("early_retirement", "lump_sums")
        and plan.lump_sums.includes_subsidy
    )
    own_part = dollars(0)
    if is_early and is_contributory(then, person):
        own_part = then.monthly(employee_derived_benefit, person)
    return LumpSum417eFacts(
        **pension,
        **applicable_terms(latest, person),
        plan_basis=plan_lump_sum_basis(case, person),
        monthly_employee_derived=own_part,
        early_retirement_factor=_early_factor(case, person) if has_subsidy else None,
    )


@bind(partial_lump_sum, period="monthly", sources=SOURCES)
def _partial_lump_sum(case: Case, person: Person) -> PartialLumpSumFacts:
    cash, pension = need(person.cash_taken), _pension_facts(case, person)
    is_whole_offered = terms_at_start(case, person).lump_sums.offered_in_full
    form, form_factor = annuity_form(case, person), percent(100)
    if not form.pays_as(normal_form(case, person)) or form.conversion_factor:
        form_factor = form.conversion_factor or (
            case.ask(optional_form, person) / case.ask(retirement_benefit, person)
        )
    is_early = pension["age"] < pension["normal_retirement_age"]
    return PartialLumpSumFacts(
        **pension,
        partial_lump_sum=cash,
        full_lump_sum=case.ask(lump_sum_417e, person) if is_whole_offered else None,
        applicable_basis=ValueBasis()
        if is_whole_offered
        else basis_in_force(case, person, pension["age"]),
        early_retirement_factor=case.ask(early_retirement_factor, person)
        if is_early
        else percent(100),
        form_factor=form_factor,
    )


def basis_in_force(case: Case, person: Person, years: int) -> ValueBasis:
    """The IRC 417(e)(3) basis for a payment at this age, once its month's rates are chosen."""
    facts = LumpSum417eFacts(
        monthly_benefit=dollars(0),
        age=years,
        normal_retirement_age=normal_age(case, person),
        **applicable_terms(case, person),
    )
    return applicable_basis(Working.begin(case.law_year), facts)


def immediate_factor(case: Case, basis: ValueBasis, pension: ValuedPension) -> Quantity:
    """The value of $1 a year that begins at once, as one number."""
    w, years = Working.begin(case.law_year), pension.age
    value = annuity_value(w, basis, dollars(1), years, years, pension=pension)
    return looked_up(value.value / 12)
