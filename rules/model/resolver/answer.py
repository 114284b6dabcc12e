"""The answer to one thing asked of a case, with the stages and facts behind it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from rules.core import Step, Value, Working
from rules.errors import RuleError
from rules.model.described import Assumption, stated_facts
from rules.model.resolver.address import Address, Moment
from rules.model.resolver.derived import change_in
from rules.model.resolver.run import Run
from rules.model.resolver.worked import Key, Worked
from rules.registry import is_rule


@dataclass(frozen=True)
class Answer:
    ask: str
    step: Step
    worked: Worked
    run: Run

    @property
    def value(self) -> Value:
        return self.step.value

    @property
    def law_year(self) -> int:
        return self.worked.working.law_year

    @cached_property
    def stages(self) -> list[Worked]:
        """All that it needed, each after those that feed it."""
        return self.worked.with_all_that_it_needs()

    @cached_property
    def workings(self) -> dict[Working, Worked]:
        """The same in order, without those that only repeat another."""
        first: dict[Working, Worked] = {}
        for worked in self.stages:
            first.setdefault(worked.working, worked)
        return first

    @cached_property
    def steps(self) -> list[Step]:
        return [step for working in self.workings for step in working.steps]

    @cached_property
    def rules(self) -> list[str]:
        """The id of every rule that ran."""
        ran = []
        for w, worked in self.workings.items():
            # A stage with a rule's id may work that rule for one person, without its flat facts.
            is_worked = any(step.expression and step.expression.operator for step in w.steps)
            is_own = is_worked and not worked.is_given and is_rule(worked.stage.id)
            ran += [*_rules_in(w), *[worked.stage.id] * is_own]
        return list(dict.fromkeys(ran))

    @cached_property
    def assumed(self) -> list[Assumption]:
        """Each default that could change it. One that holds for several people stands once."""
        by_path = {p: a for each in self.stages for p, a in each.reading.assumed.items()}
        by_text: dict[str, Assumption] = {}
        for path, assumption in by_path.items():
            if assumption.text in by_text and path.startswith("people."):
                everyone = f"people.*.{path.rpartition('.')[2]}"
                by_text[assumption.text] = replace(assumption, fact=everyone)
            by_text.setdefault(assumption.text, assumption)
        return list(by_text.values())

    @cached_property
    def facts_read(self) -> set[str]:
        return set().union(*(worked.reading.stated for worked in self.stages))

    @property
    def not_needed(self) -> list[tuple[str, Any]]:
        """The path and value of each fact of the case that played no part."""
        version = self.run.versions[self.worked.key.version]
        stated = [*stated_facts(version.facts), *((g.place, g.raw) for g in version.given)]
        spare = (fact for fact in stated if fact[0] not in self.facts_read)
        return [(path, value) for path, value in spare if not path.endswith(".name")]


def _rules_in(w: Working) -> Iterator[str]:
    for part in w.parts.values():
        yield from _rules_in(part)
    if w.rule:
        yield w.rule.id


def _at(run: Run, address: Address, moment: Moment) -> tuple[Worked, Step]:
    case = run.case_at(moment)
    stage, person = run.subject_of(address, case)
    if stage.is_personal and not address.person and len(case.people) > 1:
        example = f"{case.people[0].name}.{stage.id}"
        raise RuleError(f"{stage.id} is for one person. Ask for {example} or total.{stage.id}.")
    worked = run.work(case, stage, person)
    step = worked.working.find(address.step) if address.step else worked.result
    if step is None:
        raise MissingStepError(f"{worked.key}.{address.step}: {worked.working.lacks(address.step)}")
    return worked, step


class MissingStepError(RuleError):
    """A step was asked for that these facts do not lead to."""


def answer(run: Run, ask: str, address: Address) -> Answer:
    if address.since is None:
        worked, step = _at(run, address, address.moment)
        return Answer(ask, step, worked, run)
    before, old = _at(run, address, address.since)
    after, new = _at(run, address, address.moment)
    measured = replace(after.stage, title=new.label.rpartition(": ")[2]) if address.step else None
    change = change_in(measured or after.stage, old.value, new.value)
    key = Key("", None, None, None, None, change.id)
    worked = run.work_afresh(run.case_at(Moment()), change, None, key)
    worked.needs.update({before.key: before, after.key: after})
    return Answer(ask, worked.result, worked, run)
