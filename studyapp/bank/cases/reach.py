"""The stages, rules and citations that a question on a case can reach, found without drawing it.

A stage reaches whatever its source names. The search stops at the stages that the case gives.
"""

import ast
import inspect
import re
import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from types import FunctionType, ModuleType
from typing import Any

from jinja2 import TemplateNotFound

import rules
from rules.core import Rule
from rules.core.spelling import plain_key
from rules.figures import catalog
from rules.figures.law import constants
from rules.model.plan.terms import Plan
from rules.model.resolver.address import stage_named
from rules.model.resolver.stage import Stage
from rules.stages import all_stages
from studyapp.bank.calculations.printed_text import leaves
from studyapp.bank.schema import Question
from studyapp.render.citations import citations_in
from studyapp.render.solution import environment

_NO_PEOPLE = "people"
_ADDRESS = re.compile(r"""ask\(([^)]*)""")


@dataclass(frozen=True)
class Reach:
    """`citations` are those of the stages themselves. Each rule has its own."""

    stages: set[str]
    rules: list[Rule[Any, Any]]
    citations: list[str]


def _stages_in(text: str) -> Iterator[Stage[Any]]:
    """Each stage that is named, but not as a step of another."""
    stages = all_stages()
    for address in re.findall(r"[\w.]+", text):
        for word in address.split("."):
            if stage := stage_named(word, stages):
                yield stages.get(stage.id) or stages[stage.id.partition("_")[2]]
                break


def _asked_by(question: Question) -> list[Stage[Any]]:
    """A stage may also be drawn, as with `ask: "Smith.{{ what }}"`."""
    asks = " ".join([question.ask or "", *_ADDRESS.findall(question.answer or "")])
    outside_templates = list(_stages_in(re.sub(r"\{\{[^{}]*\}\}", " ", asks)))
    draws = " ".join(str(source) for _, source in leaves(question.draw))
    quoted = " ".join(re.findall(r"""["']([^"']*)["']""", f"{draws} {asks}"))
    is_drawn = "{" in asks or "~" in asks or not outside_templates
    return [*outside_templates, *(_stages_in(quoted) if is_drawn else ())]


def rule_behind(question: Question) -> str:
    """The rule of what is asked or, for a stage that has none, the first rule that it reaches."""
    asked = _asked_by(question)
    for stage in asked:
        if stage.id in rules.rule_ids() or stage.rule:
            return stage.rule.id if stage.rule and stage.id not in rules.rule_ids() else stage.id
    reached = _reach(tuple(asked), frozenset()).rules
    return reached[0].id if reached else asked[0].id if asked else "case"


def reach_of(question: Question) -> Reach:
    used = [all_stages()[name] for name in question.uses if name in all_stages()]
    return _reach((*_asked_by(question), *used), _always_given(question.case or {}))


def _always_given(case: Mapping[str, Any]) -> frozenset[str]:
    """The stages given for the plan year, or for every person, and that no version takes back.

    With no people, no stage about one can be worked out.
    """

    def named(part: Any) -> set[str]:
        stated = part.items() if isinstance(part, Mapping) else ()
        keys = [str(k) for k, v in stated if v is not None and "none" not in str(v).lower()]
        found = (stage_named(key, all_stages()) for key in keys)
        return {stage.id for each in found if each for stage in _stages_in(each.id)}

    given = case["given"] if isinstance(case.get("given"), Mapping) else {}
    in_plan = named(case.get("plan")) - Plan.model_fields.keys()
    found = named(given) | in_plan | named(case.get("valuation"))
    if isinstance(people := case.get("people"), Mapping) and people:
        theirs = [
            named(row) | named({str(k).removeprefix(f"{who}."): v for k, v in given.items()})
            for who, row in people.items()
        ]
        found |= set.intersection(*theirs)
    if not any(str(key).lower() == "people" for key in _keys_in(case)):
        found |= {stage.id for stage in all_stages().values() if stage.is_personal} | {_NO_PEOPLE}
    elsewhere = [case.get("versions") or {}]
    taken_back = {plain_key(p.rpartition(".")[2]) for p, v in leaves(elsewhere) if v is None}
    return frozenset(found - taken_back)


def _keys_in(case: Mapping[str, Any]) -> list[Any]:
    """Its sections and those of its versions. A template may hold any."""
    versions = case.get("versions")
    parts = [case, *(versions.values() if isinstance(versions, Mapping) else [versions or {}])]
    is_plain = all(isinstance(part, Mapping) and "like" not in part for part in parts)
    return [key for part in parts for key in part] if is_plain else ["people"]


@cache
def _reach(asked: tuple[Stage[Any], ...], given: frozenset[str]) -> Reach:
    stages = all_stages()
    found: dict[Any, None] = dict.fromkeys(asked)
    waiting, citations, used = list(found), [], []
    for each in waiting:
        named, cited = _named_by(each)
        citations += cited
        for other in named:
            if isinstance(other, Rule):
                is_own = isinstance(each, Stage) and other is each.rule
                if is_own or other.id not in given:
                    used.append(other)
                other = None if is_own else stages.get(other.id)
            is_given = isinstance(other, Stage) and other.id in given
            is_given = is_given or (_NO_PEOPLE in given and _takes_person(other))
            if other is not None and other not in found and not is_given:
                found[other] = None
                waiting.append(other)
    reached = {each.id for each in found if isinstance(each, Stage)}
    return Reach(reached, list(dict.fromkeys(used)), list(dict.fromkeys(citations)))


@cache
def _named_by(subject: Any) -> tuple[list[Any], list[str]]:
    """The stages, rules, functions and classes that one of these names, and what it cites."""
    if isinstance(subject, Stage):
        own = [subject.rule] if subject.rule else []
        return [*own, subject.function], _cited_in(f"{subject.summary}\n{_template(subject)}")
    module = sys.modules[subject.__module__]
    source = _definitions(module).get(subject.__qualname__.partition(".")[0])
    if source is None:
        return [], []
    named, texts = [], []
    for node in ast.walk(source):
        if isinstance(node, ast.Name):
            named += _law_in(vars(module).get(node.id))
        elif isinstance(node, ast.Attribute):
            holder = vars(module).get(node.value.id) if isinstance(node.value, ast.Name) else None
            named += _law_in(getattr(holder, node.attr, None)) if inspect.ismodule(holder) else []
            texts.append(f"law.{node.attr}")
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            named.append(node.value)
    texts += [each for each in named if isinstance(each, str)]
    texts += [catalog()[text].citation for text in texts if text in catalog()]
    by_name = [
        all_stages()[text] for text in texts if text in all_stages() and _asks_by_name(source)
    ]
    parts = [each for each in named if not isinstance(each, str)]
    return [*parts, *by_name], _cited_in("\n".join(texts))


def _takes_person(value: Any) -> bool:
    return isinstance(value, FunctionType) and "person" in inspect.signature(value).parameters


def _asks_by_name(source: ast.AST) -> bool:
    return any(isinstance(n, ast.Attribute) and n.attr == "stages" for n in ast.walk(source))


def _law_in(value: Any) -> list[Any]:
    if isinstance(value, Stage | Rule | str):
        return [value]
    if isinstance(value, Mapping | list | tuple):
        members = value.values() if isinstance(value, Mapping) else value
        return [each for member in members for each in _law_in(member)]
    value = getattr(value, "__wrapped__", value)
    if isinstance(value, FunctionType | type) and value.__module__.startswith("rules."):
        return (
            [] if value.__module__.startswith(("rules.core", "rules.model.resolver")) else [value]
        )
    return []


def _cited_in(text: str) -> list[str]:
    names = re.findall(r"law\.(\w+)", text)
    cited = [constants()[name].citation for name in names if name in constants()]
    return citations_in("\n".join([text, *cited]))


@cache
def _definitions(module: ModuleType) -> dict[str, ast.AST]:
    body = ast.parse(inspect.getsource(module)).body
    return {node.name: node for node in body if isinstance(node, ast.FunctionDef | ast.ClassDef)}


def _template(stage: Stage[Any]) -> str:
    env = environment()
    try:
        return env.loader.get_source(env, f"stages/{stage.id}.md.j2")[0] if env.loader else ""
    except TemplateNotFound:
        return ""
