"""Covered compensation, and the disparity that a person's formula may have."""

from rules.core import Age, Working
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.nondiscrimination.disparity.covered_compensation import (
    CoveredCompensationFacts,
    covered_compensation,
)
from rules.nondiscrimination.disparity.disparity_factors import social_security_retirement_age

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
