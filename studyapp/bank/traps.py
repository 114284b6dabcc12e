"""Rerunning a problem with a mistake made."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from jinja2 import UndefinedError

from rules import DEFAULT_LAW_YEAR, find_rule
from rules.core import Quantity, Value, Working
from rules.core.spelling import plain_key
from rules.errors import RuleError
from studyapp.bank import sandbox
from studyapp.bank.catalog import Bank
from studyapp.bank.problem import Problem, QuestionError, Worked, blaming
from studyapp.bank.schema import Question, Stage, Trap
from studyapp.bank.texts import filled
from studyapp.render.scope import Scope


@dataclass(frozen=True)
class Sprung:
    """A trap that changes the answer, and the first step that it changes."""

    trap: Trap
    value: Value
    step: str | None


def traps_of(question: Question, bank: Bank, law_year: int = DEFAULT_LAW_YEAR) -> list[Trap]:
    """The question's traps, each with its own keys laid over those of the shared trap."""
    traps = []
    for index, use in enumerate(question.traps):
        if use.id not in bank.trap_names:
            raise QuestionError(f"there is no trap {use.id}", f"traps.{index}")
        own = {key: getattr(use, key) for key in use.model_fields_set}
        if use.step or use.fact:
            own = {"step": None, "fact": None} | own
        trap = bank.trap(use.id).model_copy(update=own)
        if not (trap.step or trap.fact):
            fault = f"the trap {trap.id} needs a step or a fact to replace"
            raise QuestionError(fault, f"traps.{index}")
        reworded = use.name or use.explanation
        path = bank.entry(question.id).path if reworded else bank.trap_files[use.id]
        traps.append(filled(bank, path, trap, law_year))
    return traps


def spring(problem: Problem, right: Worked, traps: Sequence[Trap]) -> list[Sprung]:
    """The traps that change this problem's answer."""
    sprung = []
    for trap in traps:
        wrong = rerun(problem, [trap])
        if wrong is not None and wrong.answer.value != right.answer.value:
            sprung.append(Sprung(trap, wrong.answer.value, _first_change(right, wrong)))
    return sprung


def rerun(problem: Problem, traps: Sequence[Trap]) -> Worked | None:
    """The problem worked with these mistakes, or None if they lead nowhere on its facts."""
    replace: dict[str, Any] = {}
    for trap in traps:
        if trap.step:
            inside = f"{trap.stage}." if trap.stage else ""
            mistake = _step_mistake(trap, problem.names)
            replace |= {f"{inside}{trap.step}": mistake, f"{inside}*.{trap.step}": mistake}

    def edit(stage: Stage, facts: dict[str, Any]) -> dict[str, Any]:
        for trap in traps:
            if trap.fact and trap.stage in (None, stage.name):
                facts = _with_fact_mistake(trap, stage, facts, problem.names)
        return facts

    try:
        return problem.work(replace=replace, edit=edit)
    except QuestionError as error:
        if isinstance(error.__cause__, RuleError | UndefinedError):
            return None
        raise


def _mistaken_value(trap: Trap, names: dict[str, Any], right: Any) -> Any:
    """The trap's value, or the right one where it speaks of a step or fact that is not there."""
    if not isinstance(trap.value, str):
        return trap.value
    with blaming(f"the value of the trap {trap.id}", "traps"):
        try:
            return sandbox.evaluate(trap.value, names | {"value": right})
        except UndefinedError:
            return right


def _step_mistake(trap: Trap, names: dict[str, Any]) -> Callable[[Working, Value], Any]:
    def mistake(w: Working, right: Value) -> Any:
        owner = w
        while owner.facts is None and owner.parent is not None:
            owner = owner.parent
        terms = list(right.operands) if isinstance(right, Quantity) else []
        local = {"steps": Scope(w), "outer": Scope(owner), "facts": owner.facts, "terms": terms}
        return _mistaken_value(trap, names | local, right)

    return mistake


def _with_fact_mistake(
    trap: Trap, stage: Stage, facts: dict[str, Any], names: dict[str, Any]
) -> dict[str, Any]:
    path = (trap.fact or "").split(".")
    if path[0] not in find_rule(stage.rule or "").facts_type.model_fields:
        return facts

    def change(right: Any, holder: Any) -> Any:
        return _mistaken_value(trap, names | {"facts": facts, "item": holder}, right)

    changed: dict[str, Any] = _replaced(facts, path, change)
    return changed


def _replaced(data: Any, path: list[str], change: Callable[[Any, Any], Any]) -> Any:
    if not isinstance(data, Mapping | list):
        return data
    head, *rest = path
    copy: Any = dict(data) if isinstance(data, Mapping) else list(data)
    keys: list[Any] = list(copy) if isinstance(copy, dict) else list(range(len(copy)))
    keys = [key for key in keys if head in ("*", str(key), plain_key(key))]
    if not keys and not rest and head != "*" and isinstance(copy, dict):
        keys, copy[head] = [head], None
    for key in keys:
        copy[key] = _replaced(copy[key], rest, change) if rest else change(copy[key], data)
    return copy


def _first_change(right: Worked, wrong: Worked) -> str | None:
    if wrong.working.replaced:
        return wrong.working.replaced[0]
    after = {step.name: step.value for step in wrong.working.steps}
    return next((s.name for s in right.working.steps if after.get(s.name) != s.value), None)
