"""A pension in payment, after the plan's cost-of-living increases."""

from datetime import date

from rules.actuarial.dates import add_days, whole_years
from rules.benefits.accrual.cost_of_living import CostOfLivingFacts, cost_of_living
from rules.benefits.forms.optional_form import optional_form
from rules.core import Quantity, Working
from rules.errors import MissingFactError
from rules.model.described import need
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.stages.payments.start import start_day


def _day_before_latest_change(case: Case, person: Person) -> date | None:
    """The last day of any earlier terms for increases."""
    place = case.plan_for(person).place_of("cost_of_living")
    for amendment in case.facts.plan.amendments:
        if amendment.place_of("cost_of_living") == place:
            return add_days(amendment.effective, -1)
    return None


@stage("Pension with cost-of-living increases", topic="plan-design", period="monthly")
def _cost_of_living(w: Working, case: Case, person: Person) -> Quantity:
    """The pension now being paid, with each increase since it began."""
    terms = case.plan_for(person).cost_of_living
    if not terms.has_increases:
        return case.ask(optional_form, person)
    starts = start_day(case, person) or need(person.starts)
    changed = _day_before_latest_change(case, person)
    is_later = changed is not None and changed >= starts
    before = case.on(changed) if changed and is_later else None
    initial = before.ask(cost_of_living, person) if before else case.ask(optional_form, person)
    times = whole_years(starts, case.today) - (whole_years(starts, before.today) if before else 0)
    if times <= 0:
        return initial
    if terms.index_changes and len(terms.index_changes) < times:
        raise MissingFactError(terms.place_of("index_changes"), f"needs {times} changes")
    facts = CostOfLivingFacts(
        initial_benefit=initial,
        increase_rate=terms.increase_rate,
        payment_year=times + 1,
        index_changes=terms.index_changes[:times],
        share_of_index=terms.share_of_index,
        yearly_cap=terms.yearly_cap,
        compounding=terms.compounding,
    )
    return cost_of_living(w, facts)
