"""A question with its numbers drawn, which can be worked as it stands or with one replacement."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from jinja2 import UndefinedError

from rules import find_rule
from rules.chains import Chain
from rules.core import Quantity, Step, Working, number
from rules.core.display import humanize
from rules.core.quantity import given
from studyapp.bank.calculations.printed_text import PrintedText, leaves
from studyapp.bank.dice import Dice
from studyapp.bank.errors import errors_in
from studyapp.bank.expressions import functions, sandbox
from studyapp.bank.expressions.shared_draws import SharedDraws
from studyapp.bank.schema import Question, Stage
from studyapp.render.scope import Scope
from studyapp.render.solution import Narrator

FactEditor = Callable[[Stage, dict[str, Any]], dict[str, Any]]
Restater = Callable[[Working, Any], Any]
"""Sees each rule as it is about to be worked, and gives the facts to work it on.

A stage with no rule shows its id in place of facts.
"""

_PATH = re.compile(r"[a-z_][\w.]*")


@dataclass(frozen=True)
class Worked:
    working: Working
    answer: Step
    names: dict[str, Any]
    stages: list[tuple[Stage, Working]]

    @property
    def steps(self) -> list[Step]:
        return self.working.steps

    @property
    def ends_with_answer(self) -> bool:
        """False where the answer is a step on the way to the last result."""
        return self.answer is self.stages[-1][1].result_step

    def told(self) -> tuple[Narrator, str]:
        """The points of the solution, and the narrator that is to number them."""
        narrator = Narrator(self.steps)
        titled = ((w, sandbox.render(stage.title or "", self.names)) for stage, w in self.stages)
        return narrator, "\n\n".join(narrator.explain(w, title) for w, title in titled)


@dataclass(frozen=True)
class Instance:
    """One question with its numbers drawn."""

    question: Question
    law_year: int
    figures: Mapping[str, Mapping[int, Any]]
    names: dict[str, Any]

    @staticmethod
    def draw(
        question: Question, dice: Dice, law_year: int, figures: Mapping[str, Mapping[int, Any]]
    ) -> "Instance":
        names = functions.names_for(law_year, figures) | functions.random_names(dice)
        names |= SharedDraws(dice, law_year).names()
        for name, source in question.draw.items():
            with errors_in(f"draw.{name}"):
                names[name] = _drawn(source, names)
        if question.case is None:
            return Instance(question, law_year, figures, names)
        # Loading the model takes time, and the window starts without it.
        from studyapp.bank.cases.instance import CaseInstance

        return CaseInstance.filled_in(question, law_year, figures, names)

    def text(self, worked: Worked) -> str:
        return sandbox.render(self.question.text, self.names)

    def facts_missing_from(self, text: PrintedText, worked: Worked) -> Iterator[str]:
        """The path of each drawn amount or date that the text does not print exactly."""
        for stage in self.question.stages():
            for path, value in leaves(sandbox.fill(stage.facts, worked.names)):
                if isinstance(value, Quantity | date) and not text.has(value):
                    yield path

    def why_not_listed(self, citation: str, worked: Worked) -> str:
        return f"the citation {citation} is not among those that its rule declares"

    def for_solver(self, worked: Worked) -> tuple[dict[str, Any], ...]:
        """Each rule with its facts, as plain JSON."""
        return tuple(
            {
                "rule": w.rule.id,
                "title": sandbox.render(stage.title or "", worked.names) or w.rule.title,
                "facts": w.facts.model_dump(mode="json", exclude_unset=True, by_alias=True),
            }
            for stage, w in worked.stages
            if w.rule and w.facts
        )

    def unmet_before_solving(self) -> str | None:
        """The first requirement that the drawn numbers alone already fail."""
        for index, requirement in enumerate(self.question.require):
            with errors_in(f"require {requirement}", f"require.{index}"):
                try:
                    if not sandbox.evaluate(requirement, self.names):
                        return requirement
                except UndefinedError:
                    continue
        return None

    def unmet(self, worked: Worked) -> str | None:
        """The first requirement that fails. One about a step that was never taken fails."""
        for index, requirement in enumerate(self.question.require):
            with errors_in(f"require {requirement}", f"require.{index}"):
                try:
                    if not sandbox.evaluate(requirement, worked.names):
                        return requirement
                except UndefinedError as error:
                    return f"{requirement} ({error})"
        return None

    def work(
        self,
        *,
        replace: Mapping[str, Any] | None = None,
        edit: FactEditor | None = None,
        restate: Restater | None = None,
    ) -> Worked:
        chain = Chain(root := self._root(replace, restate))
        names, stages = dict(self.names), []
        for index, stage in enumerate(self.question.stages()):
            label = _label(stage, names) if stage.name else ""
            inside = f"chain.{index}." if stage.name else ""
            with errors_in("rule", f"{inside}rule"):
                rule = find_rule(stage.rule or "")
            with errors_in(f"facts of {stage.name or stage.rule}", f"{inside}facts"):
                facts = as_givens(sandbox.fill(stage.facts, names), keep_steps=True)
                working = chain.work(rule, edit(stage, facts) if edit else facts, stage.name, label)
            names["steps"] = names[stage.name or "steps"] = Scope(working)
            stages.append((stage, working))
        with errors_in("answer"):
            answer = self._answer(root, stages, names)
        return Worked(root, answer, names | {"answer": answer.value}, stages)

    def _root(self, replace: Mapping[str, Any] | None, restate: Restater | None) -> Working:
        root = Working.begin(self.law_year, replace=replace, figures=self.figures)
        if restate:
            root.edit_facts(restate)
        return root

    def _answer(
        self, root: Working, stages: list[tuple[Stage, Working]], names: dict[str, Any]
    ) -> Step:
        scopes = {stage.name or "steps": working for stage, working in stages}
        source = self.question.answer or "steps.result"
        return answer_step(source, root, scopes | {"steps": stages[-1][1]}, names)


def answer_step(
    source: str, root: Working, scopes: Mapping[str, Working], names: dict[str, Any]
) -> Step:
    """The step that an `answer` names in one of the scopes, or else a new one for its value."""
    if _PATH.fullmatch(source):
        views = {name: Scope(working, lambda step: step) for name, working in scopes.items()}
        if isinstance(step := sandbox.evaluate(source, names | views), Step):
            return step
    root.step("answer", sandbox.evaluate(source, names))
    return root.steps[-1]


def _label(stage: Stage, names: dict[str, Any]) -> str:
    """A title that quotes a step not yet taken gives way to the stage's name."""
    with errors_in(f"title of {stage.name}", "chain"):
        try:
            return sandbox.render(stage.title or "", names)
        except UndefinedError:
            return humanize(stage.name)


def _drawn(source: Any, names: dict[str, Any]) -> Any:
    if isinstance(source, Mapping):
        return {sandbox.fill(key, names): _drawn(value, names) for key, value in source.items()}
    if isinstance(source, list):
        return [_drawn(value, names) for value in source]
    return as_givens(sandbox.evaluate(source, names) if isinstance(source, str) else source)


def as_givens(data: Any, *, keep_steps: bool = False) -> Any:
    """Forget how drawn numbers were arrived at: the learner sees only the numbers."""
    if isinstance(data, Mapping):
        return {key: as_givens(value, keep_steps=keep_steps) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [as_givens(value, keep_steps=keep_steps) for value in data]
    if isinstance(data, Decimal):
        return number(data)
    if isinstance(data, Quantity) and not (keep_steps and any(x.step for x in data.leaves())):
        stated = given(data.value, data.unit)
        return data if stated.places is None and "/" in str(data) else stated
    return data
