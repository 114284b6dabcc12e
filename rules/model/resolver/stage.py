"""A stage: one thing that can be asked of a case, or given in it."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, Literal, TypedDict, TypeVar, Unpack

from pydantic import TypeAdapter

from rules.core import Facts, Money, Rule, Value

F = TypeVar("F", bound=Facts)
V = TypeVar("V", bound=Value)

Period = Literal["annual", "monthly"]
Varies = Literal["by_day", "while_working", "by_year", "never"]


@dataclass(frozen=True, eq=False)
class Stage(Generic[V]):
    """With a `rule`, `function` gives that rule's facts. Otherwise it records steps of its own."""

    id: str
    title: str
    summary: str
    topic: str
    function: Callable[..., Any]
    is_personal: bool
    rule: Rule[Any, Any] | None = None
    gives: Any = Money
    """The type as which a given value is read."""
    period: Period | None = None
    """For a pension: what the amount is for. `monthly_` or `annual_` before the id converts it."""
    adds_up: bool = False
    """Whether, asked with no name, it is the total over the people."""
    varies: Varies = "by_year"
    """What it depends on, of the day and plan year for which it is asked."""
    sources: Mapping[str, str] = field(default_factory=dict)
    """Where in the case to send the reader if the rule refuses one of its facts."""
    usual_terms: Callable[..., tuple[int, ...]] | None = None
    """Gives a case's amendments that it counts, if not those in effect on the day."""
    changed_by: Callable[..., bool] | None = None
    """Says whether an amendment bears on it. A given value holds under those that do not."""
    for_the_plan: Callable[..., Any] | None = None
    """Gives a case's total where that is not a sum over the people, and otherwise None."""
    after_given: Callable[..., Any] | None = None
    """Takes `w`, `case`, the person if any and a given value, and gives it as the case moves it."""
    kind: Literal["stage", "total", "conversion", "change", "find"] = "stage"

    @cached_property
    def reader(self) -> TypeAdapter[Any]:
        return TypeAdapter(self.gives)


class How(TypedDict, total=False):
    gives: Any
    period: Period
    adds_up: bool
    varies: Varies
    sources: Mapping[str, str]
    usual_terms: Callable[..., tuple[int, ...]]
    changed_by: Callable[..., bool]
    for_the_plan: Callable[..., Any]
    after_given: Callable[..., Any]


def _stage(
    function: Callable[..., Any], title: str, topic: str, rule: Rule[Any, Any] | None, how: How
) -> Stage[Any]:
    is_personal = "person" in inspect.signature(function).parameters
    if is_personal:
        how.setdefault("varies", "by_day")
    summary = " ".join((inspect.getdoc(function) or (rule.summary if rule else "")).split())
    name = function.__name__.lstrip("_")
    return Stage(name, title, summary, topic, function, is_personal, rule, **how)


def bind(
    rule: Rule[F, V], title: str = "", **how: Unpack[How]
) -> Callable[[Callable[..., F]], Stage[V]]:
    """Make a stage of a function that says where a rule's facts come from.

    It takes `case`, and `person` if the stage is about one. The stage has the function's name,
    less any leading underscore.
    """
    return lambda function: _stage(function, title or rule.title, rule.topic, rule, how)


def stage(title: str, *, topic: str, **how: Unpack[How]) -> Callable[[Callable[..., V]], Stage[V]]:
    """Make a stage of a function that takes `w`, `case` and perhaps `person`, and records steps."""
    return lambda function: _stage(function, title, topic, None, how)


def by_id(stages: Iterable[Stage[Any]]) -> dict[str, Stage[Any]]:
    found: dict[str, Stage[Any]] = {}
    for each in stages:
        if found.setdefault(each.id, each) is not each:
            raise LookupError(f"Two stages are named {each.id}.")
    return found
