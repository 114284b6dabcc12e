"""A stage that has been worked, with what it read and what it needed."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from rules.core import Step, Working
from rules.core.display import format_date, humanize
from rules.model.described import Reading
from rules.model.resolver.stage import Stage


class Key(NamedTuple):
    """What tells one stage of a run from another. The case's own year, day and terms are None."""

    version: str
    year: int | None
    day: date | None
    amendments: tuple[int, ...] | None
    person: str | None
    stage: str

    def qualifiers(self) -> list[tuple[str, str]]:
        """Each thing that sets the stage apart, as its part's name and as a heading."""
        found = [(self.version, humanize(self.version))] if self.version else []
        if self.year:
            found.append((f"year {self.year}", str(self.year)))
        if self.day:
            found.append((f"on {self.day}", f"At {format_date(self.day)}"))
        if self.amendments is not None:
            numbers = [str(index + 1) for index in self.amendments]
            terms = f"With amendment {', '.join(numbers)}" if numbers else "Before any amendment"
            found.append((" ".join(["terms", *numbers]), terms))
        return [*found, (self.person, self.person)] if self.person else found

    def __str__(self) -> str:
        """The address by which a case asks for this stage, or gives it."""
        when = format_date(self.day) if self.day else self.year
        return ".".join(str(w) for w in (self.version, when, self.person, self.stage) if w)


@dataclass(eq=False)
class Worked:
    """Two stages that come to the very same steps share one `working`."""

    key: Key
    stage: Stage[Any]
    working: Working
    reading: Reading = field(default_factory=Reading)
    needs: dict[Key, Worked] = field(default_factory=dict)
    is_given: bool = False

    @property
    def result(self) -> Step:
        assert self.working.result_step is not None
        return self.working.result_step

    @property
    def subject(self) -> str:
        """Whom and when it is about, such as "Smith" or "Amended, 2027"."""
        return ", ".join(heading for _, heading in self.key.qualifiers())

    def repeats(self, earlier: Worked) -> bool:
        def told(each: Worked) -> list[Any]:
            w = each.working
            steps = [(step.name.removeprefix(w.prefix), step.value) for step in w.steps]
            needs = [needed.working for needed in each.needs.values()]
            return [each.result.value, each.is_given, steps, needs, w.notes, w.facts]

        return self.result.value == earlier.result.value and told(self) == told(earlier)

    def with_all_that_it_needs(self) -> list[Worked]:
        """Each stage after those that it needs, and this one last."""
        ordered: dict[Key, Worked] = {}

        def visit(worked: Worked) -> None:
            for needed in worked.needs.values():
                if needed.key not in ordered:
                    visit(needed)
            ordered[worked.key] = worked

        visit(self)
        return list(ordered.values())
