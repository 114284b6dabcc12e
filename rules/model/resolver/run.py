"""One run of a case: each stage is worked once, as a part of one working."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from rules.core import Working
from rules.core.display import humanize
from rules.core.facts import problems_in
from rules.errors import (
    FactError,
    FactsError,
    RuleError,
)
from rules.model.described import assume, recording
from rules.model.people.person import Person
from rules.model.resolver.address import Address, AddressReader, Moment
from rules.model.resolver.case import Case
from rules.model.resolver.derived import converted, other_period, total_of
from rules.model.resolver.loading import Given, Version
from rules.model.resolver.refusals import in_terms_of_the_case
from rules.model.resolver.stage import Stage
from rules.model.resolver.worked import Key, Worked
from rules.model.valuation.assumptions import Assumptions

_EVERYONE = "*"
_MOST_STAGES, _DEEPEST = 300_000, 150


class Run:
    def __init__(
        self, root: Working, versions: dict[str, Version], stages: Mapping[str, Stage[Any]]
    ) -> None:
        self.root = root
        self.written: Mapping[str, Any] = {}
        """The case as it was written, and `again` runs another like it."""
        self.again: Callable[[Mapping[str, Any]], Run] | None = None
        self.law_year = root.law_year
        self.versions = versions
        self.stages = stages
        self.main_years = {n: v.facts.main_year(root.law_year) for n, v in versions.items()}
        self.stated_years = {name: set(each.facts.years) for name, each in versions.items()}
        people = (name for version in versions.values() for name in version.facts.people)
        self.addresses = AddressReader(stages, people, filter(None, versions))
        self.before_own_steps: Callable[[Working, str], object] = lambda w, stage_id: None
        """Sees a stage that has no rule, and so no facts to edit, as it is about to be worked."""
        self.after_stage: Callable[[Worked], None] = lambda _: None
        """Sees each stage before any other uses it, and may conclude it with another value."""
        self.memory: dict[Any, Any] = {}
        self._views: dict[Any, Case] = {}
        self._given: dict[Key, dict[str, Given]] = {}
        self._given_stages: set[str] = set()
        self._done: dict[Key, Worked] = {}
        self._alike: dict[tuple[str | None, str], list[Worked]] = {}
        self._open: list[Worked] = []
        self._parts: dict[tuple[str, ...], Working] = {(): root}
        for version in versions.values():
            for given in version.given:
                self._take(version.name, given)

    @property
    def current(self) -> Worked:
        return self._open[-1]

    def case_at(self, moment: Moment) -> Case:
        case = Case(self, moment.version, moment.year or self.main_years[moment.version])
        return case.on(moment.day) if moment.day else case

    def revalued(self, version: str, heading: str, assumptions: Assumptions) -> str:
        """The name of a further version, which is this one on other assumptions."""
        name, source = ", ".join(filter(None, [version, heading])), self.versions[version]
        if name not in self.versions:
            facts = source.facts.model_copy(update={"assumptions": assumptions})
            self.versions[name] = Version(name, facts, source.given)
            self.main_years[name] = self.main_years[version]
            self.stated_years[name] = self.stated_years[version]
            for key, given in list(self._given.items()):
                if key.version == version and key.stage != "valuation_rate":
                    self._given[key._replace(version=name)] = given
        return name

    def subject_of(self, address: Address, case: Case) -> tuple[Stage[Any], Person | None]:
        """The stage meant and whom it is about: a total, the person named, or the only one."""
        stage, people = address.stage, case.facts.people
        if address.person:
            if address.person not in people:
                raise RuleError(f"{address.person} is not in this version of the case")
            return stage, people[address.person]
        if stage.is_personal and (address.is_total or stage.adds_up):
            return total_of(stage), None
        return stage, next(iter(people.values())) if stage.is_personal and people else None

    def _take(self, version: str, given: Given) -> None:
        try:
            address = self.addresses.read(given.address)
            if address.since:
                raise RuleError("is a change. Give the stage in each version instead")
            if address.moment.version:
                raise RuleError(f"belongs under versions.{address.moment.version}.given")
            case = self.case_at(replace(address.moment, version=version))
            if version and address.person and address.person not in case.facts.people:
                return
            stage, person = self.subject_of(address, case)
        except RuleError as error:
            raise FactsError([FactError(given.place, str(error))]) from None
        if stage.is_personal and not address.person:
            key = self._key(case, stage, None)[1]._replace(person=_EVERYONE)
        else:
            key = self._key(case, stage, person)[1]
        if self._given.setdefault(key, {}).setdefault(address.step, given) is not given:
            raise FactsError([FactError(given.place, "is given twice")])
        self._given_stages.add(key.stage)
        if not address.step:
            _read(stage, given)
        if key.year:
            self.stated_years[version].add(key.year)

    def _key(self, case: Case, stage: Stage[Any], person: Person | None) -> tuple[Case, Key]:
        """The plainest view of the case that gives the stage the same value, and its key."""
        name = vars(person)["name"] if person else None
        if case.day or case.amendments is not None or case.year != case.main_year:
            view = (case.version, case.year, case.day, case.amendments, stage.id)
            whose = name if stage.varies == "while_working" else None
            if (view, whose) not in self._views:
                with recording(None):
                    self._views[view, whose] = _plainest(case, stage, person)
            case = self._views[view, whose]
        year = None if case.year == case.main_year else case.year
        return case, Key(case.version, year, case.day, case.amendments, name, stage.id)

    def _given_for(self, key: Key) -> dict[str, Given]:
        if key.stage not in self._given_stages:
            return {}
        for_all = self._given.get(key._replace(person=_EVERYONE), {}) if key.person else {}
        return for_all | self._given.get(key, {})

    def _in_other_period(self, key: Key, stage: Stage[Any]) -> Given | None:
        if stage.period is None or not self._given:
            return None
        other = f"{other_period(stage.period)}_{stage.id}"
        return self._given_for(key._replace(stage=other)).get("")

    def is_given(self, case: Case, stage: Stage[Any], person: Person | None) -> bool:
        key = self._key(case, stage, person)[1]
        return "" in self._given_for(key) or bool(self._in_other_period(key, stage))

    def work(self, case: Case, stage: Stage[Any], person: Person | None) -> Worked:
        case, key = self._key(case, stage, person)
        worked = self._done.get(key) or self.work_afresh(case, stage, person, key)
        if self._open:
            self.current.needs[key] = worked
        return worked

    def work_afresh(self, case: Case, stage: Stage[Any], person: Person | None, key: Key) -> Worked:
        self._check_room(key)
        worked = Worked(key, stage, self._part(key, case.law_year))
        self._open.append(worked)
        try:
            with recording(worked.reading):
                self._evaluate(worked, case, person)
                self.after_stage(worked)
        except Exception as error:
            located = in_terms_of_the_case(error, worked, case)
            worked.working.discard()
            raise located from error.__cause__ if located is error else error
        finally:
            self._open.pop()
        alike = self._alike.setdefault((key.person, key.stage), [])
        with recording(None):
            earlier = next(filter(worked.repeats, alike), None)
        if earlier:
            worked.working.discard()
            worked.working = earlier.working
        else:
            alike.append(worked)
        self._done[key] = worked
        return worked

    def _check_room(self, key: Key) -> None:
        under_way = [each.key for each in self._open]
        if key in under_way:
            circle = " needs ".join(map(str, [*under_way[under_way.index(key) :], key]))
            raise RuleError(f"The case goes in a circle: {circle}. Give one of them.")
        if len(self._done) > _MOST_STAGES or len(under_way) > _DEEPEST:
            raise RuleError("This case takes too many stages. Ask for less, or for fewer years.")

    def _part(self, key: Key, law_year: int) -> Working:
        path: tuple[str, ...] = ()
        for name, heading in key.qualifiers():
            outer, path = self._parts[path], (*path, name)
            if path not in self._parts:
                self._parts[path] = outer.part(re.sub(r"\W+", "_", name.lower()), label=heading)
        return self._parts[path].part(key.stage, law_year=law_year)

    def _note_if_unmoved(self, version: str, stage: Stage[Any], given: Given) -> None:
        """A liability that is given cannot follow a version's new terms or assumptions."""
        stated, own = self.versions[""], self.versions[version]
        if version and given in stated.given and own.values_otherwise_than(stated):
            text = f"The {stage.title.lower()} that is given also holds for “{humanize(version)}”."
            assume(f"versions.{version}.{given.place}", text)

    def _evaluate(self, worked: Worked, case: Case, person: Person | None) -> None:
        w, stage, given = worked.working, worked.stage, self._given_for(worked.key)
        if stated := given.get("") or self._in_other_period(worked.key, stage):
            worked.is_given = True
            worked.reading.stated.add(stated.place)
            if stage.after_given and case.year == case.main_year:
                self._note_if_unmoved(case.version, stage, stated)
            value = _read(stage, stated)
            if "" not in given and stage.period:
                value = converted(value, stage.period)
            value = w.step("given", value, label=stage.title)
            w.conclude(stage.after_given(w, case, person, value) if stage.after_given else value)
            return
        w.give({name: each.raw for name, each in given.items()})
        subject = (case, person) if stage.is_personal else (case,)
        if stage.rule:
            stage.rule(w, stage.function(*subject))
        else:
            self.before_own_steps(w, stage.id)
            w.conclude(stage.function(w, *subject), label=stage.title)
        for name, each in given.items():
            worked.reading.stated.add(each.place)
            if w.find(name) is None:
                raise FactsError([FactError(each.place, w.lacks(name))])


def _read(stage: Stage[Any], given: Given) -> Any:
    try:
        return stage.reader.validate_python(given.raw)
    except ValidationError as error:
        raise FactsError([FactError(given.place, problems_in(error)[0].reason)]) from None


def _plainest(case: Case, stage: Stage[Any], person: Person | None) -> Case:
    home = case.in_year(case.main_year)
    if stage.varies == "never":
        case = replace(home, amendments=case.amendments)
    elif stage.varies == "by_year":
        case = replace(case, day=None)
    elif stage.varies == "while_working" and person:
        last_day = person.last_day(case.stated_day)
        if last_day and last_day <= min(case.today, home.today):
            case = replace(home, amendments=case.amendments)
    if case.day and case.day == replace(case, day=None).today:
        case = replace(case, day=None)
    usual = replace(case, amendments=None)
    terms = stage.usual_terms(usual) if stage.usual_terms else usual.amendments_in_effect
    if stage.changed_by and case.amendments is not None:
        differing = (case.facts.plan.amendments[n] for n in {*case.amendments} ^ {*terms})
        return case if any(map(stage.changed_by, differing)) else usual
    return usual if case.amendments == terms else case
