"""Covered compensation, and the disparity that a person's formula may have."""

from typing import Any

from rules.benefits.accrual.average_pay import average_pay
from rules.core import Age, FactError, Quantity, Rate, Working, number, total
from rules.model.described import assume
from rules.model.people.age import exact_age
from rules.model.people.person import Person
from rules.model.plan.disparity import DisparityOptions
from rules.model.plan.formula import Formula, Tier
from rules.model.plan.terms import Plan
from rules.model.resolver import Case, bind, stage
from rules.nondiscrimination.disparity.covered_compensation import (
    CoveredCompensationFacts,
    covered_compensation,
)
from rules.nondiscrimination.disparity.disparity_factors import (
    FIRST_AGE,
    LAST_AGE,
    factor_at_age,
    social_security_retirement_age,
)
from rules.nondiscrimination.disparity.integrated_benefit import (
    IntegratedBenefitFacts,
    final_average_compensation,
    integrated_benefit,
)
from rules.nondiscrimination.disparity.permitted_disparity import (
    PermittedDisparityFacts,
    permitted_disparity,
)
from rules.stages.people.career import benefit_service
from rules.stages.people.pay import pay_history
from rules.stages.people.periods import plan_year_of, worked_until

_TOPIC = "permitted-disparity"


@stage("Social Security retirement age", topic=_TOPIC, gives=Age, varies="never")
def _social_security_retirement_age(w: Working, case: Case, person: Person) -> int:
    """It is 65, 66 or 67, by the year of birth."""
    if person.states("born", "age"):
        return social_security_retirement_age(person.birth_date(case.stated_day).year)
    age = social_security_retirement_age(case.year)
    assume(person.place_of("born"), f"Social Security retirement age is {age}.")
    return age


@bind(covered_compensation, varies="by_year", sources={"birth_year": "{person}.born"})
def _covered_compensation(case: Case, person: Person) -> CoveredCompensationFacts:
    return CoveredCompensationFacts(
        birth_year=person.birth_date(case.stated_day).year,
        plan_year=case.year,
        rounding=case.plan.disparity.covered_compensation_rounding,
    )


def retirement_age_of(case: Case, person: Person) -> int:
    return case.ask(_social_security_retirement_age, person)


@stage("Covered compensation of someone now at Social Security retirement age", topic=_TOPIC)
def current_covered_compensation(w: Working, case: Case) -> Quantity:
    """In a year in which no one reaches that age, it is that of the last to do so."""
    born = max(
        y
        for y in range(case.year - 70, case.year)
        if y + social_security_retirement_age(y) <= case.year
    )
    facts = CoveredCompensationFacts(
        birth_year=born,
        plan_year=case.year,
        rounding=case.plan.disparity.covered_compensation_rounding,
    )
    return covered_compensation(w.part("retiree"), facts)


@stage("Final average compensation", topic=_TOPIC, varies="while_working")
def final_average_pay(w: Working, case: Case, person: Person) -> Quantity:
    """It averages the last three years' pay, each held to its own wage base."""
    pay = pay_history(case, person, years=w.law.final_average_years)
    return final_average_compensation(w, pay)


def _band(plan: Plan) -> Tier:
    """The years of the formula that have the most disparity."""
    return max(
        plan.formula.with_excess_rate().bands, key=lambda band: (band.excess_rate, -band.rate)
    )


def _years_with_disparity(plan: Plan) -> Quantity:
    formula = plan.formula.with_excess_rate()
    spans = [band.years for band in formula.bands if band.excess_rate or formula.offset_rate]
    caps = [formula.service_cap, total(filter(None, spans)) if spans and all(spans) else None]
    if plan.disparity.states("years_with_disparity") or not any(caps):
        return plan.disparity.years_with_disparity
    return min(filter(None, caps))


def _start(case: Case, person: Person, plan: Plan, retirement_age: int) -> dict[str, Any]:
    """The person's own start or, if there is none, the age at which the limit is tightest."""
    early, normal, day = plan.early_retirement, plan.normal_retirement_age, case.stated_day

    def factor(age: Quantity) -> Quantity:
        found = early.factor(normal, age.value) if early.has_schedule else None
        return number(1) if found is None else number(found.value)

    if person.start_age is not None:
        age = person.start_age
    elif person.starts:
        age = number(exact_age(person.birth_date(day), person.starts))
    else:
        first = (
            (early.from_age or min(early.factors, default=normal)) if early.has_schedule else normal
        )
        simplified = plan.disparity.simplified_table
        age = min(
            (number(each) for each in range(normal, min(max(first, FIRST_AGE), normal) - 1, -1)),
            key=lambda each: (
                factor_at_age(each, retirement_age, simplified=simplified) / factor(each)
            ),
        )
    if age != normal and not (age < normal and early.has_schedule):
        assume(early.place_of("factors"), f"The formula's benefit is paid unchanged from {age}.")
    if not FIRST_AGE <= age <= LAST_AGE:
        reason = f"is outside the tables of disparity factors, {FIRST_AGE} to {LAST_AGE}"
        raise FactError(person.place_of("starts" if person.starts else "start_age"), reason)
    return {"commencement_age": age, "early_retirement_factor": factor(age)}


def _level(case: Case, person: Person, plan: Plan) -> dict[str, Any]:
    level = plan.formula.integration_level
    if level is None or plan.disparity.states("level_percent", "level_is_wage_base"):
        return {}
    if level <= case.law.free_integration_level:
        return {"integration_level": level}
    current = case.ask(current_covered_compensation)
    own = current if plan.disparity.plan_wide_reduction else case.ask(covered_compensation, person)
    if level == own and not plan.disparity.plan_wide_reduction:
        return {"covered_compensation": own}
    return {
        "integration_level": level,
        "covered_compensation": own,
        "covered_compensation_at_retirement_age": current,
    }


def _rates(case: Case, person: Person, plan: Plan) -> dict[str, Any]:
    formula, band = plan.formula, _band(plan)
    if not (formula.offset_rate or plan.disparity.plan_type == "offset"):
        if band.excess_rate:
            return {"base_rate": band.rate, "excess_rate": band.rate + band.excess_rate}
        return {"base_rate": band.rate or None}
    facts = {
        "plan_type": "offset",
        "gross_rate": band.rate or None,
        "offset_rate": formula.offset_rate or None,
    }
    if not (person.has_pay or case.is_given(final_average_pay, person)):
        assume(person.place_of("pay"), "Final average compensation is no more than average pay.")
        return facts
    if formula.integration_level is None and (
        person.states("born", "age") or case.is_given(covered_compensation, person)
    ):
        facts["covered_compensation"] = case.ask(covered_compensation, person)
    return facts | {
        "average_pay": case.ask(average_pay, person),
        "final_average_pay": case.ask(final_average_pay, person),
    }


_SOURCES = {name: f"plan.disparity.{name}" for name in DisparityOptions.model_fields}


@bind(permitted_disparity, "Largest permitted disparity", gives=Rate, sources=_SOURCES)
def _permitted_disparity(case: Case, person: Person) -> PermittedDisparityFacts:
    plan, age = case.plan_for(person), retirement_age_of(case, person)
    terms, level = plan.disparity, _level(case, person, plan)
    names = [name for name in DisparityOptions.model_fields if terms.states(name)]
    names += ["simplified_table"] + ["meets_demographic_tests"] * (
        "covered_compensation_at_retirement_age" in level
    )
    names += ["level_rounding"] * bool(
        terms.level_percent or "covered_compensation_at_retirement_age" in level
    )
    facts = {name: getattr(terms, name) for name in names} | level | _rates(case, person, plan)
    facts |= _start(case, person, plan, age) | {"years_with_disparity": _years_with_disparity(plan)}
    return PermittedDisparityFacts(social_security_retirement_age=age, **facts)


@bind(integrated_benefit, period="annual", varies="while_working")
def _integrated_benefit(case: Case, person: Person) -> IntegratedBenefitFacts:
    """An excess or offset formula, with its pay and its level as IRC 401(l) defines them."""
    plan = case.plan_for(person)
    formula = plan.formula.with_excess_rate()
    if formula.tiers or formula.kind != "unit" or not formula.is_integrated:
        reason = "must be one unit rate with an excess or offset rate. Ask for accrued_benefit"
        raise FactError(plan.place_of("formula"), reason)
    rates: dict[str, Any]
    if formula.offset_rate:
        text = "The offset is on final average compensation, as IRC 401(l) defines it."
        assume(formula.place_of("offset_rate"), text)
        final = case.ask(final_average_pay, person)
        rates = {
            "gross_rate": formula.rate,
            "offset_rate": formula.offset_rate,
            "final_average_pay": final,
        }
    else:
        rates = {"base_rate": formula.rate, "excess_rate": formula.rate + formula.excess_rate}
    is_capped = plan.disparity.states("years_with_disparity")
    return IntegratedBenefitFacts(
        average_pay=case.ask(average_pay, person),
        integration_level=integration_level_of(case, person),
        years_of_service=case.ask(benefit_service, person),
        service_cap=formula.service_cap,
        disparity_service_cap=plan.disparity.years_with_disparity if is_capped else None,
        **rates,
    )


def integration_level_of(case: Case, person: Person) -> Quantity:
    """A stated dollar level, the wage base, or a share of the person's covered compensation."""
    plan = case.plan_for(person)
    if (level := plan.formula.integration_level) is not None:
        return level
    year = min(case.year, plan_year_of(case, worked_until(case, person)))
    if plan.disparity.level_is_wage_base:
        return case.figure("ss_wage_base", year)
    if not plan.disparity.states("level_percent"):
        assume(plan.formula.place_of("integration_level"), "The level is covered compensation.")
    then = case if case.is_given(covered_compensation, person) else case.in_year(year)
    covered, share = then.ask(covered_compensation, person), plan.disparity.level_percent
    return min(covered * share, case.figure("ss_wage_base", year)) if share else covered


def with_level(case: Case, person: Person, formula: Formula) -> Formula:
    """An excess or offset formula as it stands for one person, whose level may be their own."""
    formula = formula.with_excess_rate()
    if formula.states("integration_level") or not (
        formula.states("excess_rate", "offset_rate", "tiers") and formula.is_integrated
    ):
        return formula
    is_known = person.states("born", "age") or case.is_given(covered_compensation, person)
    if not (is_known or case.plan.disparity.level_is_wage_base):
        return formula
    return formula.model_copy(update={"integration_level": integration_level_of(case, person)})
