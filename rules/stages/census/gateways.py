"""What a plan must pass before its allocations may be tested as benefits."""

from rules.core import Rate
from rules.model.described import need
from rules.model.people.person import Person
from rules.model.resolver import Case, bind
from rules.nondiscrimination.amounts.db_dc_gateway import DbDcGatewayFacts, db_dc_gateway
from rules.nondiscrimination.amounts.dc_gateway import DcGatewayFacts, dc_gateway
from rules.nondiscrimination.amounts.gradual_schedule import GradualScheduleFacts, gradual_schedule
from rules.stages.census.accruals import (
    age_in_test,
    testing_assumptions,
)
from rules.stages.census.excludable import nonexcludable
from rules.stages.census.rated import SOURCES, Rows
from rules.stages.people.pay import pay_in


@bind(db_dc_gateway, "DB/DC gateway rate", gives=Rate, sources=SOURCES)
def _db_dc_gateway(case: Case) -> DbDcGatewayFacts:
    return _gateway_facts(case)


def _gateway_facts(case: Case, sought: Person | None = None) -> DbDcGatewayFacts:
    rows, employees = Rows(case, "both", "contributions", imputes=False, takes_rates=False), []
    for person in nonexcludable(case):
        if person is sought:
            alone = Rows(
                case, "defined_contribution", "contributions", imputes=False, takes_rates=False
            )
            employees.append(
                alone.of(person, age=age_in_test(case, person), pay=pay_in(case, person, case.year))
            )
        elif (row := rows.of(person)).pay:
            employees.append(row)
    return DbDcGatewayFacts(
        employees=employees,
        averages_db_rates=case.plan.testing.averages_db_rates,
        find_accrual_for=sought.name if sought else None,
        **testing_assumptions(case),
    )


@bind(
    db_dc_gateway,
    "Smallest accrual that meets the gateway",
    varies="by_year",
    sources=SOURCES | {"find_accrual_for": "{person}"},
)
def gateway_accrual(case: Case, person: Person) -> DbDcGatewayFacts:
    """The smallest annual accrual for one NHCE with which the two plans meet the gateway."""
    return _gateway_facts(case, person)


@bind(dc_gateway, "Minimum allocation gateway rate", gives=Rate, sources=SOURCES)
def _dc_gateway(case: Case) -> DcGatewayFacts:
    rows = Rows(case, "defined_contribution", "contributions", imputes=False)
    people = {each.name: each for each in nonexcludable(case)}
    employees = [
        rows.of(each, pay=pay_in(case, each, case.year))
        for each in people.values()
        if rows.amounts(each)
    ]
    other_pay = {e.name: people[e.name].pay_415 for e in employees if not e.hce}
    return DcGatewayFacts(
        employees=employees, pay_415={n: pay for n, pay in other_pay.items() if pay}
    )


@bind(
    gradual_schedule,
    gives=bool,
    sources=SOURCES
    | {"bands": "plan.testing.allocation_bands", "annuity_factor": "plan.testing.basis"},
)
def _gradual_schedule(case: Case) -> GradualScheduleFacts:
    choices = case.plan.testing
    return GradualScheduleFacts(
        bands=need(choices.allocation_bands),
        based_on=choices.bands_based_on,
        **(testing_assumptions(case) if choices.states("basis") else {}),
    )
