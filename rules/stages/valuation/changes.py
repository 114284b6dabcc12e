"""Changes that a case states as percentages of a liability or of a normal cost."""

from collections.abc import Callable, Iterator, Sequence
from typing import Literal

from rules.core import FactError, Quantity, Working, less, plus, total
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case
from rules.model.resolver.stage import Stage
from rules.model.valuation.liabilities import LiabilityChange
from rules.stages.valuation.benefits import status_of

Measured = Literal["liability", "normal_cost"]


def _moves(case: Case, change: LiabilityChange, person: Person | None, what: Measured) -> bool:
    if not change.states(what):
        assume(change.place_of(what), f"The change does not move the {what.replace('_', ' ')}.")
        return False
    if person is not None:
        return change.status in (None, status_of(case, person))
    if change.status and not (what == "normal_cost" and change.status == "active"):
        reason = "cannot be applied to a total that is given. Give it for each group of people"
        raise FactError(change.place_of("status"), reason)
    return True


def _changes(case: Case, *, is_given: bool) -> Iterator[tuple[Case, LiabilityChange]]:
    years = sorted(y for y in {*case.facts.years, case.main_year} if y < case.year and not is_given)
    for then in (*map(case.in_year, years), case):
        for change in then.valuation.changes if then.valuation.states("changes") else ():
            yield then, change


def has_changed_liability(case: Case) -> bool:
    return any(change.states("liability") for _, change in _changes(case, is_given=False))


def changed(
    w: Working,
    case: Case,
    person: Person | None,
    value: Quantity,
    what: Measured,
    *,
    is_given: bool = False,
) -> Quantity:
    """A value after the changes. One that is given already has those of earlier years."""
    for then, change in _changes(case, is_given=is_given):
        if _moves(then, change, person, what):
            part = w.part("change", label="")
            part.note("cause", change.cause)
            part.note("percent", rate := getattr(change, what))
            part.note("year", then.year)
            part.note("before", value)
            value = part.step("changed", value * (1 + rate), label="After the change")
    return value


def on_given(what: Measured) -> Callable[[Working, Case, Person | None, Quantity], Quantity]:
    return lambda w, case, person, value: changed(w, case, person, value, what, is_given=True)


def on_given_cost(w: Working, case: Case, person: None, cost: Quantity) -> Quantity:
    """A change moves the accruals in a target normal cost, and not its expenses."""
    year = case.valuation
    if not year.states("changes") or not year.states("expenses", "employee_contributions"):
        return changed(w, case, None, cost, "normal_cost", is_given=True)
    accruals = plus(less(cost, year.expenses), year.employee_contributions)
    after = changed(w, case, None, accruals, "normal_cost", is_given=True)
    if after is accruals:
        return cost
    return w.step(
        "changed",
        less(plus(after, year.expenses), year.employee_contributions),
        label="After the change",
    )


def stated_increase(case: Case, liability: Stage[Quantity], cause: str) -> Quantity | None:
    """What this year's changes of one cause add to a liability, if the case states any."""
    if not any(each.cause == cause and each.liability for each in case.valuation.changes):
        return None
    people: Sequence[Person | None] = [None] if case.is_given(liability) else case.people
    increases = []
    for person in people:
        for part in case.working(liability, person).parts.values():
            if part.notes.get("cause") == cause and part.notes["year"] == case.year:
                added = part.amount("changed") - part.notes["before"]
                increases.append(added * person.lives if person and person.lives != 1 else added)
    return total(increases)
