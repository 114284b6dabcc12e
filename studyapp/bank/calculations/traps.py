"""Rerunning an instance with a mistake made."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from jinja2 import UndefinedError

from rules import DEFAULT_LAW_YEAR, find_rule
from rules.core import Value
from rules.errors import RuleError
from studyapp.bank.calculations.instance import Instance, Worked
from studyapp.bank.calculations.replacing import mistaken_value, step_mistake, with_change
from studyapp.bank.catalog import Bank
from studyapp.bank.errors import QuestionError
from studyapp.bank.schema import Question, Stage, Trap
from studyapp.bank.texts import filled


@dataclass(frozen=True)
class TrapOutcome:
    """A trap that changes the answer, and the steps at which it may first show."""

    trap: Trap
    value: Value
    steps: list[str]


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


def trap_outcomes(instance: Instance, right: Worked, traps: Sequence[Trap]) -> list[TrapOutcome]:
    """The traps that change this instance's answer."""
    outcomes = []
    for trap in traps:
        wrong = rerun(instance, [trap], right)
        if wrong is not None and wrong.answer.value != right.answer.value:
            outcomes.append(TrapOutcome(trap, wrong.answer.value, _first_changes(right, wrong)))
    return outcomes


def rerun(instance: Instance, traps: Sequence[Trap], right: Worked | None = None) -> Worked | None:
    """The instance worked with these mistakes, or None if they lead nowhere on its facts."""
    try:
        if instance.question.case is None:
            return _rerun_rules(instance, traps)
        from studyapp.bank.cases.traps import rerun_case

        return rerun_case(instance, right or instance.work(), traps)
    except QuestionError as error:
        if isinstance(error.__cause__, RuleError | UndefinedError):
            return None
        raise


def _rerun_rules(instance: Instance, traps: Sequence[Trap]) -> Worked:
    replace: dict[str, Any] = {}
    for trap in traps:
        if trap.step:
            inside = f"{trap.stage}." if trap.stage else ""
            mistake = step_mistake(trap, instance.names)
            replace |= {f"{inside}{trap.step}": mistake, f"{inside}*.{trap.step}": mistake}

    def edit(stage: Stage, facts: dict[str, Any]) -> dict[str, Any]:
        for trap in traps:
            if trap.fact and trap.stage in (None, stage.name):
                facts = _with_fact_mistake(trap, stage, facts, instance.names)
        return facts

    return instance.work(replace=replace, edit=edit)


def _with_fact_mistake(
    trap: Trap, stage: Stage, facts: dict[str, Any], names: dict[str, Any]
) -> dict[str, Any]:
    path = (trap.fact or "").split(".")
    if path[0] not in find_rule(stage.rule or "").facts_type.model_fields:
        return facts

    def change(right: Any, holder: Any, _: list[Any]) -> Any:
        return mistaken_value(trap, names | {"facts": facts, "item": holder}, right)

    changed: dict[str, Any] = with_change(facts, path, change)
    return changed


def _first_changes(right: Worked, wrong: Worked) -> list[str]:
    """A case has stages that say nothing, so there the steps after the first stand by."""
    after = {step.name: step.value for step in wrong.steps}
    changed = [step.name for step in right.steps if after.get(step.name) != step.value]
    found = [*wrong.working.replaced, *changed]
    return found[:1] if right.stages else found
