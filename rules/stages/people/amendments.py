"""The amendments that have reached one person, and the case as it stood before each."""

from dataclasses import dataclass
from datetime import date

from rules.model.people.person import Person
from rules.model.plan.terms import Amendment
from rules.model.resolver import Case


@dataclass(frozen=True)
class Change:
    amendment: Amendment
    before: Case
    """The same day, under the terms before the amendment."""
    after: Case
    """The same day, under the terms as it left them."""

    @property
    def protected_until(self) -> date:
        """What accrues up to the later of adoption and the effective date cannot be taken away."""
        return max(self.amendment.effective, self.amendment.adopted or date.min)

    @property
    def when_made(self) -> Case:
        """The old terms, on the last day for which they are protected."""
        return self.before.on(min(self.protected_until, self.before.today))


def changes_to(case: Case, person: Person, *terms: str) -> list[Change]:
    """Each amendment of any of these terms that applies to the person, earliest first."""
    in_effect, found = case.amendments_in_effect, []
    for position, index in enumerate(in_effect):
        amendment = case.facts.plan.amendments[index]
        if not amendment.states(*terms):
            continue
        last_day = person.last_day(case.stated_day)
        is_covered = not amendment.states("groups") or amendment.covers(person.group)
        if is_covered and (last_day is None or amendment.reaches(last_day)):
            before, after = in_effect[:position], in_effect[: position + 1]
            found.append(Change(amendment, *map(case.with_amendments, (before, after))))
    return found
