"""The plan's side of the IRC 415(b) adjustment for a start before 62 or after 65."""

from fractions import Fraction
from typing import Any

from rules.benefits.retirement.late_retirement import late_retirement
from rules.core import Quantity, Unit, Working, dollars, looked_up, number
from rules.model.basis import change_of_age
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.plan.basis_415b import Basis415b
from rules.model.resolver import Case
from rules.stages.payments.retirement import final_service, late_facts
from rules.stages.payments.start import check_one_age, for_factors, normal_age, terms_at_start

_FOR_ONE_START = (
    *("annuity_at_start", "annuity_at_limit_age", "survival", "age_factor"),
    *("form_annuity", "temporary_annuity"),
)


def statutory_basis(case: Case, person: Person, *, at_own_start: bool = True) -> Basis415b:
    plan = terms_at_start(case, person)
    basis, changes = plan.statutory_basis, dict[str, Any]()
    if at_own_start:
        check_one_age(case, person, basis, *_FOR_ONE_START)
    else:
        changes = {name: None for name in _FOR_ONE_START if basis.states(name)}
    if plan.applicable_basis.states("mortality_table") and not basis.states(
        "mortality_table", "table"
    ):
        changes["mortality_table"] = plan.applicable_basis.mortality_table
    return basis.model_copy(update=changes) if changes else basis


def _stated_factor(case: Case, person: Person, age: Fraction) -> Quantity | None:
    """What the plan pays from an age for $1 at normal retirement age, unless that is actuarial."""
    plan, normal = terms_at_start(case, person), normal_age(case, person)
    early, late = plan.early_retirement, plan.late_retirement
    if age == normal:
        return number(1)
    if age > normal and late.states("benefits_suspended") and late.benefits_suspended:
        facts = late_facts(case, person, age, {normal: dollars(1)})
        return looked_up(late_retirement(Working.begin(case.law_year), facts).value)
    if age > normal:
        return late.factor(normal, age)
    counts_service = early.states("service_for_subsidy", "unreduced_service")
    served = final_service(case, person) if counts_service else None
    if early.is_unreduced(age, served):
        return number(1)
    if not early.has_schedule or (served is not None and served < (early.service_for_subsidy or 0)):
        return None
    factor = early.factor(normal, age)
    factor = number(1) if factor is None else factor.in_unit(Unit.NUMBER)
    return max(factor, _equivalent(case, person, age)) if early.at_least_equivalent else factor


def _equivalent(case: Case, person: Person, age: Fraction) -> Quantity:
    basis, w = terms_at_start(case, person).basis, Working.begin(case.law_year)
    return looked_up(
        change_of_age(w, basis, normal_age(case, person), for_factors(case, age)).value
    )


def plan_age_terms(case: Case, person: Person, age: Fraction, limit_age: int) -> dict[str, Any]:
    """The facts from which the rule compares the plan's life annuities at the two ages."""
    plan, normal = terms_at_start(case, person), normal_age(case, person)
    ages = (age, Fraction(limit_age))
    factors = [_stated_factor(case, person, each) for each in ages]
    if not all(factors) and not plan.basis.states():
        text = (
            f"The plan's own factors do not lower the dollar limit's adjustment from {limit_age}."
        )
        assume(plan.place_of("early_retirement" if age < normal else "late_retirement"), text)
        return {}
    is_actuarial = all(f is None or x == normal for f, x in zip(factors, ages, strict=True))
    if is_actuarial and age == int(age):
        for_death = plan.basis.discounts_for_death(min(int(age), limit_age))
        basis = plan.basis.recast(Basis415b)
        return {"plan_basis": basis.model_copy(update={"preretirement_mortality": for_death})}
    at_start, at_limit_age = (
        factor or _equivalent(case, person, each)
        for factor, each in zip(factors, ages, strict=True)
    )
    return {"plan_factor_at_start": at_start, "plan_factor_at_limit_age": at_limit_age}
