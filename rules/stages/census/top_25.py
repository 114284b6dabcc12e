"""The limit on distributions to the highest-paid HCEs."""

from rules.benefits.forms.lump_sum_417e import lump_sum_417e
from rules.core import Count, Quantity, Working, count, dollars
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.funding.liabilities.funding_target import funding_target
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.people.rows import highest_paid
from rules.model.resolver import Case, bind, stage
from rules.nondiscrimination.amounts.restricted_employee import (
    RestrictedEmployeeFacts,
    restricted_employee,
)
from rules.stages.census.employment import is_with_employer, worked_in
from rules.stages.census.status import hce, is_placed
from rules.stages.payments.payable import lump_sum_payable
from rules.stages.people.pay import stated_pay
from rules.stages.people.periods import last_year_worked

_TOPIC = "nondiscrimination"


def _is_or_was_hce(case: Case, person: Person) -> bool:
    """A former employee goes by the year of leaving: IRC 414(q)(6)(A)."""
    if worked_in(case, person, case.year) or case.is_given(hce, person):
        return case.ask(hce, person)
    return case.in_year(last_year_worked(case, person)).ask(hce, person)


@stage("Highest-paid HCEs", topic=_TOPIC, gives=Count)
def highest_paid_hces(w: Working, case: Case) -> Quantity:
    """HCEs and former HCEs are ranked on their highest pay in any year."""
    hces = [p for p in case.people if is_with_employer(case, p) and _is_or_was_hce(case, p)]
    pay = [max([*stated_pay(case, p).values(), p.level_pay or dollars(0)]) for p in hces]
    rows = [(each.name, paid, each.lives) for each, paid in zip(hces, pay, strict=True)]
    w.note("places", places := highest_paid(rows, w.law.restricted_hces))
    return count(sum(places.values()))


@stage("Among the highest-paid HCEs", topic=_TOPIC, gives=bool, varies="by_year")
def top_25_hce(w: Working, case: Case, person: Person) -> bool:
    """Whether an HCE or former HCE is one of the 25 with the highest pay in any year."""
    if not _is_or_was_hce(case, person):
        return False
    listed, most = sum(int(each.lives) for each in case.people), w.law.restricted_hces
    if (case.employer.employees or 0) > max(listed, most):
        assume("employer.employees", "No one left out of the case is a higher-paid HCE.")
    return listed <= most or is_placed(case, highest_paid_hces, person)


@bind(
    restricted_employee,
    "The distribution is restricted",
    gives=bool,
    sources={"current_liability": "funding_target"},
)
def _restricted_employee(case: Case, person: Person) -> RestrictedEmployeeFacts:
    assume("valuation.funding_target", "Current liabilities are measured by the funding target.")
    text = "The liability for the employee equals the lump sum."
    return RestrictedEmployeeFacts(
        top_25_hce=case.ask(top_25_hce, person),
        assets=case.ask(actuarial_value_of_assets),
        current_liability=case.ask(funding_target),
        distribution=case.ask(
            lump_sum_417e if case.is_given(lump_sum_417e, person) else lump_sum_payable, person
        ),
        employee_liability=case.ask_or_assume(funding_target, person, text=text),
    )
