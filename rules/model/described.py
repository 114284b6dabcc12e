"""Facts that know their place in a case, and say when they are read.

That record gives, with no authoring, the facts that an answer used, the ones that it did not
need, the defaults that it assumed, and the next fact to ask for.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import AbstractContextManager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, ClassVar, Self, TypeVar, cast

from pydantic import BaseModel, Field

from rules.core import Facts
from rules.errors import MissingFactError

T = TypeVar("T")

_PLACES = "_places"


@dataclass(frozen=True)
class Assumption:
    """A fact that the case leaves out. `fact` is its path, and `others` are values worth trying."""

    fact: str
    value: Any
    text: str
    others: tuple[Any, ...] = ()


@dataclass
class Reading:
    """What one stage has read, by path."""

    stated: set[str] = field(default_factory=set)
    assumed: dict[str, Assumption] = field(default_factory=dict)
    latest: str = ""


_reading: ContextVar[Reading | None] = ContextVar("reading", default=None)


class _Recording:
    def __init__(self, reading: Reading | None) -> None:
        self._reading = reading

    def __enter__(self) -> None:
        self._token = _reading.set(self._reading)

    def __exit__(self, *_: object) -> None:
        _reading.reset(self._token)


def recording(reading: Reading | None) -> AbstractContextManager[None]:
    """Note every read in `reading`, or in nothing if it is None."""
    return _Recording(reading)


@dataclass(frozen=True)
class _Assumed:
    text: str
    others: tuple[Any, ...]

    def about(self, place: str, value: Any) -> Assumption:
        others = self.others or ((not value,) if isinstance(value, bool) else ())
        return Assumption(place, value, self.text, others)


def assumption_of(facts: Facts, name: str) -> Assumption | None:
    """What is assumed if a field is left out, where its default says."""
    marks = (m for m in type(facts).model_fields[name].metadata if isinstance(m, _Assumed))
    return next((mark.about(name, vars(facts)[name]) for mark in marks), None)


def assumed(default: Any, text: str, *, others: tuple[Any, ...] = ()) -> Any:
    """A default that could change an answer, with the sentence that tells the reader so."""
    info = Field(default=default, json_schema_extra={"assumed": text})
    info.metadata.append(_Assumed(text, others))
    return info


def assume(fact: str, text: str, value: object = None, *, others: tuple[Any, ...] = ()) -> None:
    """Put on record an assumption that no default states. `fact` is the path that settles it."""
    if (reading := _reading.get()) is not None:
        reading.assumed[fact] = Assumption(fact, value, text, others)


def need(value: T | None) -> T:
    """The fact that has just been read, as in `need(person.born)`, refused by name if left out."""
    if value is None or (isinstance(value, dict | list) and not value):
        reading = _reading.get()
        raise MissingFactError(reading.latest if reading else "", "is needed")
    return value


def remembered(memory: dict[Any, Any], key: Hashable, work: Callable[[], T]) -> T:
    """A value that is worked out once. Each use of it counts as reading the facts behind it."""
    if (found := memory.get(key)) is None:
        with recording(reads := Reading()):
            found = memory[key] = work(), reads
    if (reading := _reading.get()) is not None:
        reading.stated |= found[1].stated
        reading.assumed |= found[1].assumed
    return cast(T, found[0])


class _NotedField:
    """Stands on the class for one field, to note each read of it."""

    def __init__(self, name: str, mark: _Assumed | None) -> None:
        self._name, self._mark = name, mark

    def __get__(self, facts: "Described | None", owner: type | None = None) -> Any:
        name = self._name
        if facts is None or name not in (values := facts.__dict__):
            raise AttributeError(name)
        value = values[name]
        reading = _reading.get()
        if reading is not None and _PLACES in values and (place := values[_PLACES].get(name)):
            reading.latest = place
            if name in facts.__pydantic_fields_set__:
                reading.stated.add(place)
            elif (mark := self._mark) and place not in reading.assumed:
                reading.assumed[place] = mark.about(place, value)
        return value

    def __set__(self, facts: "Described", value: object) -> None:
        raise AttributeError(f"{self._name} cannot be changed.")


class Described(Facts):
    """A part of a case. Outside a case it is ordinary facts.

    `ways` are sets of fields that say one thing differently, such as a rate or a dollar amount.
    An amendment that uses one way drops the others.
    """

    ways: ClassVar[tuple[frozenset[str], ...]] = ()

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        super().__pydantic_init_subclass__(**kwargs)
        for name, info in cls.model_fields.items():
            mark = next((each for each in info.metadata if isinstance(each, _Assumed)), None)
            setattr(cls, name, _NotedField(name, mark))

    def place_of(self, name: str, otherwise: str = "") -> str:
        """The path of a field in the case, for an error to name."""
        return str(vars(self).get(_PLACES, {}).get(name, otherwise or name))

    def states(self, *names: str) -> bool:
        """Whether any of these fields is given or, with no names, any field at all."""
        stated = self.__pydantic_fields_set__
        return not stated.isdisjoint(names) if names else bool(stated)

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        """A copy, without what was cached from the fields as they were."""
        copy = super().model_copy(update=update, deep=deep)
        for cached in vars(copy).keys() - type(self).model_fields.keys() - {_PLACES}:
            del vars(copy)[cached]
        return copy

    def changed_by(self, changes: "Described", *, only: "type[Described] | None" = None) -> Self:
        """These facts with those stated in `changes` laid over them, at every depth."""
        fields, own, other = (only or type(self)).model_fields, vars(self), vars(changes)
        stated = changes.model_fields_set & fields.keys()
        values = {name: other[name] for name in stated}
        for name in stated:
            if isinstance(own[name], Described) and isinstance(other[name], Described):
                values[name] = own[name].changed_by(other[name])
        dropped: set[str] = set()
        if any(way & stated for way in self.ways):
            dropped = {name for way in self.ways if not way & stated for name in way}
        changed = self.model_copy(update=values | {name: other[name] for name in dropped})
        changed.model_fields_set.difference_update(dropped)
        moved = {name: changes.place_of(name) for name in stated}
        vars(changed)[_PLACES] = own.get(_PLACES, {}) | moved
        return changed


def _members(value: object) -> list[tuple[Any, Any]]:
    if isinstance(value, Mapping):
        return list(value.items())
    return list(enumerate(value)) if isinstance(value, list) else []


def give_places(value: object, path: str = "") -> None:
    """Tell each part of a case where it stands, as `people.Smith` or `plan.amendments.0`."""
    if isinstance(value, Described):
        places = {name: f"{path}.{name}".lstrip(".") for name in type(value).model_fields}
        vars(value)[_PLACES] = places
        inside = [(vars(value)[name], place) for name, place in places.items()]
    else:
        inside = [(member, f"{path}.{key}") for key, member in _members(value)]
    for member, place in inside:
        if isinstance(member, BaseModel | dict | list):
            give_places(member, place)


def stated_facts(facts: Described) -> Iterator[tuple[str, Any]]:
    """The path and value of each fact that is given, in the model's order."""
    for name in type(facts).model_fields:
        if name in facts.model_fields_set:
            value = vars(facts)[name]
            members = [value, *(member for _, member in _members(value))]
            if parts := [member for member in members if isinstance(member, Described)]:
                for part in parts:
                    yield from stated_facts(part)
            else:
                yield facts.place_of(name), value
