"""A case's facts as expressions see them: `people.Smith.born`, `valuation.funding_target`."""

from collections.abc import Mapping, Sequence
from typing import Any

from rules.core.spelling import plain_key
from rules.model.case_facts import CaseFacts
from rules.model.described import Described
from rules.model.resolver.run import Run
from studyapp.render.case_data.givens import givens_of

SECTIONS = (*CaseFacts.model_fields, "given", "versions")


class FactsView:
    """A part of a case, with the stages given beside its facts. A fact left out is its default.

    It has no public attributes, so that no fact can be hidden by one.
    """

    def __init__(self, facts: Described, path: str, more: Mapping[str, Any]) -> None:
        self._facts = facts
        self._path = path
        self._more = more

    def __getitem__(self, name: str) -> Any:
        path = f"{self._path}{name}"
        if path in self._more:
            return self._more[path]
        if name not in type(self._facts).model_fields:
            raise KeyError(name)
        return self._viewed(vars(self._facts)[name], path)

    def _viewed(self, value: Any, path: str) -> Any:
        if isinstance(value, Described):
            return FactsView(value, f"{path}.", self._more)
        if isinstance(value, dict):
            return {key: self._viewed(each, f"{path}.{key}") for key, each in value.items()}
        if isinstance(value, list):
            return [self._viewed(each, f"{path}.{n}") for n, each in enumerate(value)]
        return value

    def __str__(self) -> str:
        raise TypeError(f'{self._path.rstrip(".")} is a set of facts. Print it with data("…")')


def view_of(run: Run, version: str = "") -> FactsView:
    givens = givens_of(run, version)
    more: dict[str, Any] = {path: given.value for given in givens for path in given.paths}
    more["given"] = {given.address: given.value for given in givens}
    if not version:
        more["versions"] = {name: view_of(run, name) for name in run.versions if name}
    return FactsView(run.versions[version].facts, "", more)


def found_at(view: Any, keys: Sequence[Any]) -> Any:
    """What the keys of a case as it is written lead to in its view, or None."""
    for key in keys:
        if isinstance(view, dict):
            view = next((v for k, v in view.items() if plain_key(k) == plain_key(key)), None)
            continue
        try:
            view = view[key if isinstance(key, int) else plain_key(key)]
        except (LookupError, TypeError):
            return None
    return view
