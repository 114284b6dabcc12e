"""The facts that are to be printed, picked out of a case with their titles."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, get_args, get_origin

from rules.core import Facts, Quantity
from rules.core.display import humanize
from rules.model.case_facts import CaseFacts
from rules.model.described import Described
from rules.model.people.person import Person
from rules.model.plan.terms import Plan
from rules.model.valuation.year import Valuation
from studyapp.render.case_data.givens import GivenStage

Wanted = Callable[[tuple[str, ...], Any], bool]
"""Whether to print a fact, by its paths and its value."""


@dataclass
class Item:
    """`value` is one value, a `Part`, or a map or list of either. `key` is what a map is by."""

    title: str
    value: Any
    key: str = ""


@dataclass
class Part:
    """A set of facts. `standing` are unchanged terms, which a sentence may still need."""

    kind: type[Facts]
    items: dict[str, Item]
    standing: dict[str, Any] = field(default_factory=dict)
    defaults: dict[str, Any] = field(default_factory=dict)
    """What it leaves unsaid, for a table in which others say it."""

    def take(self, name: str, otherwise: Any = None) -> Any:
        """A fact that is to be put in words, and so leaves the list of those still to print."""
        item = self.items.pop(name, None)
        return item.value if item else self.standing.get(name, otherwise)


def holds_parts(value: Any) -> bool:
    members = (
        value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    )
    return any(isinstance(member, Part) for member in members)


def _key_of(annotation: Any) -> str:
    """What a map's keys are, such as "year" or "age"."""
    if get_origin(annotation) is dict:
        marks = getattr(get_args(annotation)[0], "__metadata__", ())
        return next((str(m.describe()["unit"]) for m in marks if hasattr(m, "describe")), "")
    return next(filter(None, map(_key_of, get_args(annotation))), "")


def _stated(facts: Facts) -> dict[str, Any]:
    fields = type(facts).model_fields
    return {name: vars(facts)[name] for name in fields if name in facts.model_fields_set}


def _defaults(facts: Facts) -> dict[str, Any]:
    unsaid = type(facts).model_fields.keys() - facts.model_fields_set
    return {n: vars(facts)[n] for n in unsaid if isinstance(vars(facts)[n], Quantity | int | str)}


class Picker:
    """In a version only what it changes is wanted, and the rest of a formula is `standing`."""

    def __init__(self, wanted: Wanted, givens: list[GivenStage], *, is_change: bool) -> None:
        self._wanted = wanted
        self._givens = givens
        self._is_change = is_change

    def case(self, facts: CaseFacts) -> Part:
        holders = {given.holder for given in self._givens}
        years = {int(h.removeprefix("years.")): Valuation() for h in holders if h[:6] == "years."}
        values = _stated(facts) | {"plan": facts.plan, "valuation": facts.valuation}
        values["years"] = dict(sorted((years | facts.years).items()))
        part = self._part(facts, values, "", None)
        return Part(CaseFacts, part.items if part else {})

    def _part(self, facts: Facts, values: dict[str, Any], path: str, under: Any) -> Part | None:
        """`under` is the terms that these facts change, if they are an amendment's or a group's."""
        items, fields = {}, type(facts).model_fields
        if isinstance(facts, Person):
            values.pop("name", None)
        for name, value in values.items():
            inner = facts if isinstance(facts, Plan) and name in ("groups", "amendments") else None
            inner = inner or (vars(under).get(name) if under else None)
            picked = self._pick(value, f"{path}.{name}".lstrip("."), inner)
            if picked is not None:
                title = fields[name].title or humanize(name)
                items[name] = Item(title, picked, _key_of(fields[name].annotation))
        for given in self._givens:
            if given.holder == path and self._wanted(given.paths, given.value):
                items[given.name] = Item(given.title, given.value)
        if not items:
            return None
        standing = values if self._is_change else {}
        if isinstance(under, Described) and type(under) is type(facts):
            standing = _stated(under.changed_by(facts))
            standing = {name: value for name, value in standing.items() if name not in values}
        standing = {name: _whole(value) for name, value in standing.items() if name not in items}
        return Part(type(facts), items, standing, {} if self._is_change else _defaults(facts))

    def _pick(self, value: Any, path: str, under: Any) -> Any:
        if isinstance(value, Described):
            return self._part(value, _stated(value), path, under)
        if isinstance(value, Mapping) and value:
            picked = {k: self._pick(each, f"{path}.{k}", under) for k, each in value.items()}
            return {key: each for key, each in picked.items() if each is not None} or None
        if isinstance(value, list) and any(isinstance(each, Described) for each in value):
            rows = []
            for index, each in enumerate(value):
                rows.append(self._pick(each, f"{path}.{index}", under))
                if isinstance(under, Plan) and not vars(each).get("groups"):
                    under = under.amended((index,))
            return [row for row in rows if row is not None] or None
        return _whole(value) if self._wanted((path,), value) else None


def _whole(value: Any) -> Any:
    """Facts that are printed all together or not at all, as three segment rates are."""
    if isinstance(value, Facts):
        fields = type(value).model_fields
        items = {
            name: Item(
                fields[name].title or humanize(name), _whole(each), _key_of(fields[name].annotation)
            )
            for name, each in _stated(value).items()
        }
        return Part(type(value), items, defaults=_defaults(value))
    if isinstance(value, Mapping):
        return {key: _whole(each) for key, each in value.items()}
    return [_whole(each) for each in value] if isinstance(value, list | tuple) else value
