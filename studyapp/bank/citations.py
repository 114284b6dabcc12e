"""Every citation that an item can show, on any of its paths, found without drawing it."""

from collections.abc import Iterator
from functools import cache, cached_property
from types import CodeType, FunctionType, ModuleType
from typing import Any

from jinja2 import meta

from rules import find_rule
from rules.core import Rule
from rules.figures import catalog
from studyapp.bank.calculations.traps import traps_of
from studyapp.bank.catalog import Bank
from studyapp.bank.schema import Question
from studyapp.render.citations import citations_in
from studyapp.render.solution import environment, template_name


def citations_of(bank: Bank, item_id: str) -> list[str]:
    item = bank.item(item_id)
    found = [*getattr(item, "cite", [])]
    texts = list(_strings(item.model_dump(exclude={"cite"}), set()))
    if isinstance(item, Question):
        texts += [f"{trap.name} {trap.explanation}" for trap in traps_of(item, bank)]
        for stage in item.stages():
            found += _citations_of_rule(find_rule(stage.rule or ""))
        if item.case is not None:
            from studyapp.bank.cases.reach import reach_of

            reach = reach_of(item)
            found += [each for rule in reach.rules for each in _citations_of_rule(rule)]
            found += reach.citations
    return list(dict.fromkeys(found + citations_in("\n".join(texts))))


@cache
def _citations_of_rule(rule: Rule[Any, Any]) -> list[str]:
    texts = list(_strings(rule, set()))
    texts += [catalog()[text].citation for text in texts if text in catalog()]
    return citations_in("\n".join(texts))


def _strings(value: object, seen: set[int]) -> Iterator[str]:
    """The text in a value, following the engine's functions to whatever they name."""
    if isinstance(value, str):
        yield value
        return
    if id(value) in seen:
        return
    seen.add(id(value))
    inside: list[Any] = []
    if isinstance(value, Rule):
        inside = [value.function, value.facts_type, *_template_sources(template_name(value))]
    elif isinstance(value, dict):
        inside = list(value.values())
    elif isinstance(value, list | tuple | frozenset):
        inside = list(value)
    elif isinstance(value, property):
        inside = [value.fget]
    elif isinstance(value, cached_property):
        inside = [value.func]
    elif _is_law(value):
        inside = _named_by(value) if isinstance(value, FunctionType) else _members(value)
    for each in inside:
        yield from _strings(each, seen)


def _is_law(value: object) -> bool:
    module = value.__name__ if isinstance(value, ModuleType) else getattr(value, "__module__", "")
    return str(module).startswith("rules.") and not str(module).startswith("rules.core")


def _members(value: object) -> list[Any]:
    members = getattr(value, "__dict__", {}).items()
    skipped = ("__", "model_")
    own = [each for name, each in members if name == "__init__" or not name.startswith(skipped)]
    return [*own, *getattr(value, "__bases__", ())]


def _named_by(function: FunctionType) -> list[Any]:
    found, pending = [*(function.__defaults__ or ())], [function.__code__]
    while pending:
        code = pending.pop()
        found += [function.__globals__.get(name) for name in code.co_names]
        found += [constant for constant in code.co_consts if constant is not function.__doc__]
        pending += [constant for constant in code.co_consts if isinstance(constant, CodeType)]
    return found


@cache
def _template_sources(name: str) -> tuple[str, ...]:
    env = environment()
    source = env.loader.get_source(env, name)[0] if env.loader else ""
    has_includes = "include" in source or "import" in source
    included = meta.find_referenced_templates(env.parse(source)) if has_includes else ()
    return source, *(text for other in included if other for text in _template_sources(other))
