"""A rule: a function from typed facts to a working, with what a form needs to offer it."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar, cast, get_type_hints

from pydantic import ValidationError

from rules.core.culprits import blame, with_whole_path
from rules.core.facts import Facts, SchemaWriter, problems_in
from rules.core.working import Value, Working
from rules.errors import FactError, FactsError, UnworkableError

F = TypeVar("F", bound=Facts)
V = TypeVar("V", bound=Value)


@dataclass(frozen=True, eq=False)
class Rule(Generic[F, V]):
    function: Callable[[Working, F], V]
    title: str
    topic: str
    example: Mapping[str, Any]
    cites: str = ""
    calls: Sequence["Rule[Any, Any]"] = ()

    @property
    def citations(self) -> list[str]:
        """All that its steps and its solution can cite, with the rules that it calls."""
        own = filter(None, self.cites.split("; "))
        return list(
            dict.fromkeys([*own, *(each for rule in self.calls for each in rule.citations)])
        )

    @property
    def id(self) -> str:
        return self.function.__name__

    @property
    def folder(self) -> str:
        """Where it stands under `rules`, as its template and its cases do under theirs."""
        return "/".join(self.function.__module__.split(".")[1:-1])

    @property
    def summary(self) -> str:
        return " ".join((inspect.getdoc(self.function) or "").split("\n\n")[0].split())

    @cached_property
    def facts_type(self) -> type[F]:
        parameter = list(inspect.signature(self.function).parameters)[1]
        return cast(type[F], get_type_hints(self.function)[parameter])

    def schema(self) -> dict[str, Any]:
        """The JSON Schema of the facts."""
        return self.facts_type.model_json_schema(schema_generator=SchemaWriter)

    def __call__(self, w: Working, facts: F) -> V:
        """Work the rule in a part of its own: `average_pay(w.part("pay"), facts)`."""
        if w.rule is not None:
            raise LookupError(f"{self.id} needs a part of its own: pass it w.part(name).")
        w.rule = self
        w.facts = facts = w.edited(facts)
        return w.conclude(self.function(w, facts))

    def run(self, w: Working, facts: Mapping[str, Any]) -> V:
        """Validate facts from outside, and work the rule on them."""
        try:
            checked = self.facts_type.model_validate(facts)
            checked.check(w.law_year, ())
            return self(w, checked)
        except ValidationError as error:
            raise FactsError(problems_in(error)) from None
        except FactError as error:
            raise FactsError([with_whole_path(error, w)]) from None
        except UnworkableError as error:
            raise FactsError([blame(error, w)]) from None


def rule(
    title: str,
    *,
    topic: str,
    example: Mapping[str, Any],
    cites: str = "",
    calls: Sequence[Rule[Any, Any]] = (),
) -> Callable[[Callable[[Working, F], V]], Rule[F, V]]:
    """Make a function a rule. `example` is a set of facts, as plain JSON, that it solves.

    `cites` lists its citations, with semicolons between. `calls` are the rules that it works.
    """
    return lambda function: Rule(function, title, topic, example, cites, calls)
