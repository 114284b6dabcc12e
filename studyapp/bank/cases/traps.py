"""Rerunning a case with mistakes made: in a step, a whole stage, a fact or a rule's own fact."""

import contextlib
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, get_args

from pydantic import ValidationError

from rules.core import Facts, Step, Value, Working
from rules.core.display import format_date
from rules.core.spelling import plain_key
from rules.errors import FactError
from rules.model.resolver.loading import overlaid
from rules.model.resolver.run import Run
from rules.model.resolver.worked import Worked as WorkedStage
from rules.stages import all_stages
from studyapp.bank.calculations.instance import Instance, Worked, as_givens
from studyapp.bank.calculations.replacing import mistaken_value, step_mistake, with_change
from studyapp.bank.cases.instance import CaseInstance, WorkedCase
from studyapp.bank.cases.views import SECTIONS, found_at
from studyapp.bank.cases.written import laid_over, without_blanks
from studyapp.bank.errors import errors_in
from studyapp.bank.expressions import sandbox
from studyapp.bank.schema import Trap

_AS_STATED = "stated"
_WHOLE_STAGE = "result"


def rerun_case(instance: Instance, right: Worked, traps: Sequence[Trap]) -> WorkedCase:
    """In a trap's value, `ask` gives what is right, whatever the mistake does to it."""
    assert isinstance(instance, CaseInstance) and isinstance(right, WorkedCase)
    names, in_stages = instance.names | {"ask": right.names["ask"]}, []
    for trap in traps:
        with errors_in(f"the stage of the trap {trap.id}", "traps"):
            trap = trap.model_copy(update={"stage": sandbox.render(trap.stage or "", names)})
        if mistaken := _with_wrong_fact(instance, trap, names):
            instance = mistaken
        else:
            in_stages.append(trap)
    steps: dict[str, Callable[[Working, Value], Any]] = {}
    mistakes = _Mistakes(in_stages, names, right)
    for trap in in_stages:
        if trap.step and trap.step != _WHOLE_STAGE:
            steps[f"*.{trap.step}"] = mistakes.in_step(trap)
    return instance.work_in(mistakes.made_in(instance.begin(steps)))


def _with_wrong_fact(
    instance: CaseInstance, trap: Trap, names: dict[str, Any]
) -> CaseInstance | None:
    """None unless the trap's fact is one of the case, which then takes the mistaken value."""
    head, *rest = (trap.fact or "").split(".")
    versions = instance.case.get("versions", {})
    version = next((name for name in versions if plain_key(name) == plain_key(trap.stage)), None)
    if head not in SECTIONS or (trap.stage and version is None):
        return None
    path = [head, ".".join(rest)] if head == "given" and rest else [head, *rest]
    view = names["case"]["versions"][version] if version else names["case"]

    def change(written: Any, holder: Any, keys: list[Any]) -> Any:
        right, item = found_at(view, keys), found_at(view, keys[:-1])
        right = written if right is None or isinstance(written, dict | list) else right
        value = mistaken_value(trap, names | {"facts": view, "item": item or holder}, right)
        return written if value is right else as_givens(value)

    if version:
        stated = {key: part for key, part in instance.case.items() if key != "versions"}
        whole = with_change(overlaid(stated, versions[version]), path, change, adds=True)
        case = instance.case | {
            "versions": versions | {version: laid_over(versions[version], whole)}
        }
    else:
        case = with_change(instance.case, path, change, adds=True)
    mistaken = replace(instance, case=without_blanks(case))
    # If it is refused, it may be a rule's own fact, with a name such as `people` or `years`.
    return mistaken if mistaken.case != instance.case and mistaken.begun_unless_refused() else None


class _Mistakes:
    run: Run

    def __init__(self, traps: list[Trap], names: dict[str, Any], right: WorkedCase) -> None:
        self._traps = traps
        self._names = names
        self._asked = {answer.worked.stage.id for answer in right.asked}

    def made_in(self, run: Run) -> Run:
        """Also in each further run that it begins, as it does to find a fact."""
        self.run, run.after_stage = run, self.in_result
        run.root.edit_facts(self.in_facts)
        if again := run.again:
            run.again = lambda case: self.made_in(again(case))
        return run

    def _is_here(self, trap: Trap) -> bool:
        """Whether each word of the trap's `stage` holds of the stage that is being worked."""
        worked = self.run.current
        key, stage = worked.key, worked.stage
        words: list[Any] = [
            stage.id,
            key.person,
            key.version,
            key.year or self.run.main_years[key.version],
        ]
        words += [key.day and format_date(key.day), worked.working.rule and worked.working.rule.id]
        if not (key.version or key.year or key.day or key.amendments is not None):
            words.append(_AS_STATED)
        return _words_of(trap) <= {plain_key(word) for word in words if word}

    def in_step(self, trap: Trap) -> Callable[[Working, Value], Any]:
        mistake = step_mistake(trap, self._names)
        return lambda w, right: (
            mistake(w, right, self.run.current.working) if self._is_here(trap) else right
        )

    def in_result(self, worked: WorkedStage) -> None:
        w, stage = worked.working, worked.stage
        for trap in self._traps:
            named = _words_of(trap) & self.run.stages.keys() or self._asked
            is_total = stage.kind == "total"
            if trap.step != _WHOLE_STAGE or stage.id not in named:
                continue
            # With `total`, the mistake is in the sum. Otherwise it is in each person's value.
            if is_total != ("total" in _words_of(trap) or (is_total and worked.is_given)):
                continue
            where = ".".join(_words_of(trap) - {"total"})
            if self._is_here(trap.model_copy(update={"stage": where})):
                right = worked.result
                wrong = step_mistake(trap, self._names)(w, right.value, w)
                if wrong is not right.value:
                    name = f"mistaken_{len(w.steps)}"
                    w.give({name: wrong})
                    w.conclude(w.step(name, right.value))
                    w.replaced.extend(_passed_on(right, self.run.root))

    def in_facts(self, w: Working, facts: Facts) -> Facts:
        """A rule that another one calls has the mistake passed down to it."""
        outer = w.parent
        while outer is not None and outer.rule is None:
            outer = outer.parent
        for trap in self._traps if outer is None else ():
            if (path := _path_in(type(facts), trap)) and self._is_here(trap):
                with contextlib.suppress(ValidationError, FactError):
                    facts = self._with_wrong_fact(facts, path, trap)
        return facts

    def _with_wrong_fact(self, facts: Facts, path: list[str], trap: Trap) -> Facts:
        def change(right: Any, holder: Any, _: list[Any]) -> Any:
            return mistaken_value(trap, self._names | {"facts": facts, "item": holder}, right)

        changed: Facts = with_change(facts, path, change)
        return changed


def _passed_on(step: Step, root: Working) -> list[str]:
    """A step and those that it only renames, of which the solution may show just the last."""
    source = step.expression is not None and root.find(step.expression.step or "")
    return [step.name, *(_passed_on(source, root) if source else ())]


def _words_of(trap: Trap) -> set[str]:
    return {plain_key(word) for word in (trap.stage or "").split(".") if word}


def _path_in(facts: type[Facts], trap: Trap) -> list[str]:
    """`pay_history.period` is `period` to the rule whose facts others take as `pay_history`."""
    head, *rest = (trap.fact or "").split(".")
    if rest and facts in _taken_as(head):
        return rest
    return [head, *rest] if head in facts.model_fields else []


@cache
def _taken_as(name: str) -> tuple[Any, ...]:
    rules = (stage.rule for stage in all_stages().values() if stage.rule)
    fields = (rule.facts_type.model_fields.get(name) for rule in rules)
    return tuple(t for f in fields if f for t in (f.annotation, *get_args(f.annotation)))
