"""A question with its numbers drawn, which can be worked as it stands or with one replacement."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from jinja2 import TemplateError, UndefinedError

from rules import find_rule
from rules.core import Quantity, Step, Working, number
from rules.core.display import humanize
from rules.core.quantity import given
from rules.errors import FactsError, MissingFigureError
from studyapp.bank import functions, sandbox
from studyapp.bank.dice import Dice
from studyapp.bank.failures import plain_cause
from studyapp.bank.schema import Question, Stage
from studyapp.errors import UserError
from studyapp.render.scope import Scope

FactEditor = Callable[[Stage, dict[str, Any]], dict[str, Any]]

_PATH = re.compile(r"[a-z_][\w.]*")


class QuestionError(UserError):
    """A fault in how a question is written. `key` is the dotted path of the key at fault."""

    def __init__(self, message: str, key: str = "") -> None:
        super().__init__(message)
        self.key = key


@contextmanager
def blaming(where: str, key: str = "") -> Iterator[None]:
    """Turn whatever an expression raises into a message that says which one it was."""
    try:
        yield
    except (MissingFigureError, QuestionError):
        raise
    except (
        TemplateError,
        ArithmeticError,
        AttributeError,
        LookupError,
        MemoryError,
        RecursionError,
        SyntaxError,
        TypeError,
        ValueError,
    ) as error:
        inner = f".{error.problems[0].field}" if isinstance(error, FactsError) else ""
        cause = plain_cause(error)
        raise QuestionError(f"{where}: {cause}", (key or where) + inner) from error


@dataclass(frozen=True)
class Worked:
    working: Working
    answer: Step
    names: dict[str, Any]
    stages: list[tuple[Stage, Working]]


@dataclass(frozen=True)
class Problem:
    question: Question
    law_year: int
    figures: Mapping[str, Mapping[int, Any]]
    names: dict[str, Any]

    @classmethod
    def draw(
        cls, question: Question, dice: Dice, law_year: int, figures: Mapping[str, Mapping[int, Any]]
    ) -> "Problem":
        names = functions.names_for(law_year, figures) | functions.random_names(dice)
        for name, source in question.draw.items():
            with blaming(f"draw.{name}"):
                names[name] = _drawn(source, names)
        return cls(question, law_year, figures, names)

    def unmet_before_solving(self) -> str | None:
        """The first requirement that the drawn numbers alone already fail."""
        for index, requirement in enumerate(self.question.require):
            with blaming(f"require {requirement}", f"require.{index}"):
                try:
                    if not sandbox.evaluate(requirement, self.names):
                        return requirement
                except UndefinedError:
                    continue
        return None

    def unmet(self, worked: Worked) -> str | None:
        """The first requirement that fails. One about a step that was never taken fails."""
        for index, requirement in enumerate(self.question.require):
            with blaming(f"require {requirement}", f"require.{index}"):
                try:
                    if not sandbox.evaluate(requirement, worked.names):
                        return requirement
                except UndefinedError as error:
                    return f"{requirement} ({error})"
        return None

    def work(
        self, *, replace: Mapping[str, Any] | None = None, edit: FactEditor | None = None
    ) -> Worked:
        root = Working.begin(self.law_year, replace=replace, figures=self.figures)
        names, stages = dict(self.names), []
        for index, stage in enumerate(self.question.stages()):
            working = root.part(stage.name, label=_label(stage, names)) if stage.name else root
            inside = f"chain.{index}." if stage.name else ""
            with blaming("rule", f"{inside}rule"):
                rule = find_rule(stage.rule or "")
            with blaming(f"facts of {stage.name or stage.rule}", f"{inside}facts"):
                facts = _as_givens(sandbox.fill(stage.facts, names), keep_steps=True)
                rule.run(working, edit(stage, facts) if edit else facts)
            names["steps"] = names[stage.name or "steps"] = Scope(working)
            stages.append((stage, working))
        with blaming("answer"):
            answer = self._answer(root, stages, names)
        return Worked(root, answer, names | {"answer": answer.value}, stages)

    def _answer(
        self, root: Working, stages: list[tuple[Stage, Working]], names: dict[str, Any]
    ) -> Step:
        source = self.question.answer or "steps.result"
        if _PATH.fullmatch(source):
            scopes = {stage.name or "steps": working for stage, working in stages}
            scopes["steps"] = stages[-1][1]
            views = {name: Scope(working, lambda step: step) for name, working in scopes.items()}
            if isinstance(step := sandbox.evaluate(source, names | views), Step):
                return step
        root.step("answer", sandbox.evaluate(source, names))
        return root.steps[-1]


def _label(stage: Stage, names: dict[str, Any]) -> str:
    """A title that quotes a step not yet taken gives way to the stage's name."""
    with blaming(f"title of {stage.name}", "chain"):
        try:
            return sandbox.render(stage.title or "", names)
        except UndefinedError:
            return humanize(stage.name)


def _drawn(source: Any, names: dict[str, Any]) -> Any:
    if isinstance(source, Mapping):
        return {sandbox.fill(key, names): _drawn(value, names) for key, value in source.items()}
    if isinstance(source, list):
        return [_drawn(value, names) for value in source]
    return _as_givens(sandbox.evaluate(source, names) if isinstance(source, str) else source)


def _as_givens(data: Any, *, keep_steps: bool = False) -> Any:
    """Forget how drawn numbers were arrived at: the learner sees only the numbers."""
    if isinstance(data, Mapping):
        return {key: _as_givens(value, keep_steps=keep_steps) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_as_givens(value, keep_steps=keep_steps) for value in data]
    if isinstance(data, Decimal):
        return number(data)
    if isinstance(data, Quantity) and not (keep_steps and any(x.step for x in data.leaves())):
        stated = given(data.value, data.unit)
        return data if stated.places is None and "/" in str(data) else stated
    return data
