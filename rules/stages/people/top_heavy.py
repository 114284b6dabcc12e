"""Whether a case sets aside the general condition that the plan is not top-heavy."""

from rules.model.people.person import Person
from rules.model.resolver import Case


def is_said_to_be_top_heavy(case: Case) -> bool:
    verdict = case.run.stages.get("top_heavy")
    return bool(verdict and case.is_given(verdict) and case.ask(verdict))


def has_top_heavy_vesting(case: Case, person: Person) -> bool:
    return is_said_to_be_top_heavy(case)
