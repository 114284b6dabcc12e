"""Putting a trap's value in the place of a step or a fact."""

from collections.abc import Callable, Mapping
from typing import Any

from jinja2 import UndefinedError

from rules.core import Facts, Quantity, Value, Working
from rules.core.spelling import plain_key
from studyapp.bank.errors import errors_in
from studyapp.bank.expressions import sandbox
from studyapp.bank.schema import Trap
from studyapp.render.scope import Scope

Change = Callable[[Any, Any, list[Any]], Any]
"""From a fact, the map that holds it and the keys that lead to it, the fact to use instead."""


def mistaken_value(trap: Trap, names: dict[str, Any], right: Any) -> Any:
    """The trap's value, or the right one where it speaks of a step or fact that is not there."""
    if not isinstance(trap.value, str):
        return trap.value
    with errors_in(f"the value of the trap {trap.id}", "traps"):
        try:
            return sandbox.evaluate(trap.value, names | {"value": right})
        except UndefinedError:
            return right


def step_mistake(trap: Trap, names: dict[str, Any]) -> Callable[..., Any]:
    def mistake(w: Working, right: Value, stage: Working | None = None) -> Any:
        owner = w
        while owner.facts is None and owner is not stage and owner.parent is not None:
            owner = owner.parent
        terms = list(right.operands) if isinstance(right, Quantity) else []
        local = {"steps": Scope(w), "outer": Scope(owner), "facts": owner.facts, "terms": terms}
        return mistaken_value(trap, names | local, right)

    return mistake


def with_change(
    data: Any, path: list[str], change: Change, *, adds: bool = False, trail: tuple[Any, ...] = ()
) -> Any:
    """A copy with the facts at a path changed. It `adds` the maps on the way that are missing."""
    if isinstance(data, Facts):
        stated = {name: vars(data)[name] for name in data.model_fields_set}
        return type(data).model_validate(with_change(stated, path, change, trail=trail))
    if not isinstance(data, Mapping | list):
        return data
    head, *rest = path
    copy: Any = dict(data) if isinstance(data, Mapping) else list(data)
    keys: list[Any] = list(copy) if isinstance(copy, dict) else list(range(len(copy)))
    keys = [key for key in keys if head == "*" or plain_key(head) == plain_key(key)]
    if not keys and (adds or not rest) and "*" not in path and isinstance(copy, dict):
        keys, copy[head] = [head], {} if rest else None
    for key in keys:
        here = (*trail, key)
        if rest:
            copy[key] = with_change(copy[key], rest, change, adds=adds, trail=here)
        else:
            copy[key] = change(copy[key], data, list(here))
    return copy
