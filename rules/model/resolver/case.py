"""A case as a stage sees it: one version of the facts, in one plan year, on one day."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from datetime import date
from typing import TYPE_CHECKING, Any, TypeVar, cast

from rules.core import Quantity, Rule, Value, Working
from rules.errors import MissingFactError
from rules.figures.law import Law
from rules.model.described import assume, need, recording, remembered
from rules.model.resolver.derived import in_period, total_of
from rules.model.resolver.stage import Stage

if TYPE_CHECKING:
    from rules.model.case_facts import CaseFacts
    from rules.model.employer import Employer
    from rules.model.people.person import Person
    from rules.model.plan.terms import Plan
    from rules.model.resolver.run import Run
    from rules.model.valuation.assumptions import Assumptions
    from rules.model.valuation.plan_year import PlanYear
    from rules.model.valuation.year import Valuation

T = TypeVar("T")
V = TypeVar("V", bound=Value)
Askable = Stage[V] | Rule[Any, V]
"""A rule stands for the stage that has its id."""


@dataclass(frozen=True)
class Case:
    """`day` is None for the plan year's own date. `amendments` is None for those then in effect."""

    run: Run
    version: str
    year: int
    day: date | None = None
    amendments: tuple[int, ...] | None = None

    @property
    def facts(self) -> CaseFacts:
        return self.run.versions[self.version].facts

    @property
    def main_year(self) -> int:
        """The plan year that the case is about."""
        return self.run.main_years[self.version]

    @property
    def law_year(self) -> int:
        """Another plan year is worked under the law of its own time."""
        return self.run.law_year + self.year - self.run.main_years[""]

    def once(self, name: Hashable, work: Callable[[], T]) -> T:
        """Something that follows from the facts alone, with no stage, worked once for this view."""
        key = (self.version, self.year, self.day, self.amendments, name)
        return remembered(self.run.memory, key, work)

    @property
    def plan_year(self) -> PlanYear:
        return self.once("plan_year", lambda: self.facts.plan_year(self.year, self.main_year))

    @property
    def today(self) -> date:
        """The day as of which ages, service, pay and the plan's terms are taken."""
        return self.day or self.once("today", lambda: self.facts.date_in(self.year, self.main_year))

    @property
    def stated_day(self) -> date:
        """The day as of which the case states an age or a length of service."""
        return self.once("stated", lambda: self.facts.date_in(self.main_year, self.main_year))

    @property
    def valuation(self) -> Valuation:
        return self.facts.valuation_of(self.year, self.main_year)

    @property
    def assumptions(self) -> Assumptions:
        """A version's new assumptions begin with the plan year that it is about."""
        stated = self.run.versions[""].facts.assumptions
        is_earlier = self.version and self.year < self.main_year and stated.states()
        return stated if is_earlier else self.facts.assumptions

    @property
    def employer(self) -> Employer:
        return self.facts.employer

    @property
    def people(self) -> list[Person]:
        return list(need(self.facts.people).values())

    @property
    def amendments_in_effect(self) -> tuple[int, ...]:
        if self.amendments is not None:
            return self.amendments
        plan = self.facts.plan
        return plan.amendments_by(self.today) if plan.amendments else ()

    @property
    def plan(self) -> Plan:
        """The plan as amended."""
        return self.once("plan", lambda: self.facts.plan.amended(self.amendments_in_effect))

    def plan_for(self, person: Person) -> Plan:
        """The plan's terms for one person: those of their group, amended while they worked."""
        return self.once(("plan", vars(person)["name"]), lambda: self._plan_for(person))

    def _plan_for(self, person: Person) -> Plan:
        plan, in_effect = self.facts.plan, self.amendments_in_effect
        if in_effect and (last_day := person.last_day(self.stated_day)):
            in_effect = tuple(n for n in in_effect if plan.amendments[n].reaches(last_day))
        return plan.amended(in_effect, person.group if plan.has_groups else None)

    @property
    def law(self) -> Law:
        return Law(self.law_year)

    def figure(self, name: str, year: int) -> Quantity:
        """A yearly figure, as the case supplies it or as it was published."""
        return self.run.root.figures.value(name, year)

    def on(self, day: date) -> Case:
        """The same case on another day, still under this plan year's law."""
        return Case(self.run, self.version, self.year, day, self.amendments)

    def in_year(self, year: int) -> Case:
        """The same case in another plan year, on that year's date."""
        return Case(self.run, self.version, year)

    def has_year(self, year: int) -> bool:
        """Whether the case says anything of that plan year."""
        return year == self.main_year or year in self.run.stated_years[self.version]

    def with_amendments(self, amendments: tuple[int, ...]) -> Case:
        """The same day under other terms, such as `plan.amendments_by(an earlier day)`."""
        return replace(self, amendments=amendments)

    def with_assumptions(self, heading: str, assumptions: Assumptions) -> Case:
        """The same case valued otherwise, at the rate of interest in these assumptions."""
        return replace(self, version=self.run.revalued(self.version, heading, assumptions))

    def ask(self, wanted: Askable[V], person: Person | None = None) -> V:
        """A stage's value. Asked with no person, a stage about one gives the total."""
        return cast(V, self.run.work(self, self._stage(wanted, person), person).result.value)

    def monthly(self, wanted: Askable[Quantity], person: Person | None = None) -> Quantity:
        return self.ask(in_period(self.run.stages[wanted.id], "monthly"), person)

    def annual(self, wanted: Askable[Quantity], person: Person | None = None) -> Quantity:
        return self.ask(in_period(self.run.stages[wanted.id], "annual"), person)

    def working(self, wanted: Askable[Any], person: Person | None = None) -> Working:
        """A stage's steps, for one that is not its result. A given stage has none of them."""
        return self.run.work(self, self._stage(wanted, person), person).working

    def is_given(self, wanted: Askable[Any], person: Person | None = None) -> bool:
        with recording(None):
            return self.run.is_given(self, self._stage(wanted, person), person)

    def ask_or_assume(
        self, wanted: Askable[V], person: Person | None = None, *, text: str
    ) -> V | None:
        """A stage's value or, if the case lacks its facts, None and an assumption on record."""
        try:
            return self.ask(wanted, person)
        except MissingFactError as missing:
            assume(missing.field, text)
            return None

    def _stage(self, wanted: Askable[Any], person: Person | None) -> Stage[Any]:
        found = wanted if isinstance(wanted, Stage) else self.run.stages[wanted.id]
        return total_of(found) if found.is_personal and person is None else found
