"""One numeric fact of a case, named by its path: what kind it is, and the case with it changed."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, get_args, get_origin

from rules.core import Facts
from rules.core.fields import Amount, Integer
from rules.core.near_names import name_meant
from rules.core.parsing import key_meant
from rules.core.spelling import plain_key
from rules.errors import RuleError
from rules.model.case_facts import CaseFacts
from rules.model.resolver.address import AddressReader
from rules.model.resolver.loading import people_by_name


def _members(annotation: Any) -> Iterator[Any]:
    """A type, its markers and its alternatives, but not what a list or map of it holds."""
    yield annotation
    if get_origin(annotation) not in (dict, list):
        for inner in get_args(annotation):
            yield from _members(inner)


def _model_in(kinds: list[Any]) -> type[Facts] | None:
    return next((k for k in kinds if isinstance(k, type) and issubclass(k, Facts)), None)


def _held_by(kinds: list[Any]) -> list[Any]:
    holder = next((kind for kind in kinds if get_origin(kind) in (dict, list)), None)
    return list(_members(get_args(holder)[-1])) if holder else []


@dataclass(frozen=True)
class Unknown:
    """`unit` is that of a quantity, or else `year`, `age` or `whole`."""

    keys: tuple[str | int, ...]
    title: str
    unit: str

    @classmethod
    def at(cls, path: str, addresses: AddressReader) -> "Unknown":
        words = [word.strip() for word in path.split(".")]
        if plain_key(words[0]) == "given":
            stage = addresses.read(".".join(words[1:])).stage
            keys = ("given", ".".join(words[1:]))
            return cls(keys, stage.title, _unit_of(list(_members(stage.gives)), path))
        kinds: list[Any] = [CaseFacts]
        title = ""
        for word in words:
            if (model := _model_in(kinds)) is None:
                kinds, title = _held_by(kinds), f"{title}, {word}"
            elif field := model.model_fields.get(plain_key(word)):
                kinds, title = [*_members(field.annotation), *field.metadata], field.title or word
            elif stage_given := addresses.stage_named(word):
                kinds, title = list(_members(stage_given.gives)), stage_given.title
            else:
                near = name_meant(plain_key(word), model.model_fields)
                raise RuleError(
                    f"a case has no fact {word!r}." + f" Did you mean {near}?" * bool(near)
                )
        if plain_key(words[0]) == "people":
            title = f"{words[1]}: {title}"
        is_level_pay = plain_key(words[-1]) == "pay"
        return cls(tuple(words), title, _unit_of(_held_by(kinds) if is_level_pay else kinds, path))

    def value_in(self, case: Mapping[str, Any]) -> Any:
        found: list[Any] = []
        self.put(case, None, found)
        return found[0]

    def put(self, case: Mapping[str, Any], value: Any, old: list[Any] | None = None) -> Any:
        """The case with the fact changed. What it was is added to `old`."""
        named = {k: people_by_name(v) if plain_key(k) == "people" else v for k, v in case.items()}
        return _put(named, self.keys, value, [] if old is None else old)


def _unit_of(kinds: list[Any], path: str) -> str:
    for kind in kinds:
        if isinstance(kind, Amount | Integer):
            return str(kind.unit)
    raise RuleError(f"{path} is not a number, so it cannot be solved for")


_SEGMENTS = ("first", "second", "third")


def _put(data: Any, keys: tuple[str | int, ...], value: Any, old: list[Any]) -> Any:
    if not keys:
        old.append(data)
        return value
    head, rest = keys[0], keys[1:]
    if isinstance(data, list):
        index = (
            _SEGMENTS.index(head)
            if head in _SEGMENTS
            else int(head)
            if str(head).isdecimal()
            else -1
        )
        if not 0 <= index < len(data):
            raise RuleError(f"the list has no entry {head}. The first is 0")
        return [*data[:index], _put(data[index], rest, value, old), *data[index + 1 :]]
    held = dict(data) if isinstance(data, Mapping) else {}
    key = next((key for key in held if key_meant(key) == key_meant(head)), head)
    return held | {key: _put(held.get(key), rest, value, old)}
