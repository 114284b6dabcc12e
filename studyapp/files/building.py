"""Building values from YAML's events, within limits, and with no key given twice."""

import re
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from rules.core.parsing import key_meant
from studyapp.errors import FileError
from studyapp.files.commas import comma_between_digits, rejoin
from studyapp.files.lines import Items, Map
from studyapp.files.mending import looks_mistyped, unquoted

_DEEPEST = 40
_MOST_VALUES = 200_000

_INTEGER = re.compile(r"[-+]?\d[\d_]{0,40}", re.ASCII)
_DECIMAL = re.compile(
    r"[-+]?(\d[\d_]{0,40}\.\d{0,40}|\.\d{1,40}|\d(?=[eE]))([eE][-+]?\d\d?)?", re.A
)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}


class Builder:
    """Builds values from parser events, counting what aliases would expand to.

    `looks_mistyped` says that some text seems to have been meant as more than text.
    """

    def __init__(self, events: Iterator[Any], name: Path | str) -> None:
        self._events = events
        self._name = name
        self._anchors: dict[str, tuple[Any, int, int]] = {}
        self._reached = 0
        self._values = 0
        self._line = -1
        self.looks_mistyped = False

    def document(self) -> Any:
        documents = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                documents.append(self._value(event, 0))
                if len(documents) > 1 and documents[-1] is not None:
                    raise self._fault(event, "The file holds a second document after `---`.")
        return documents[0] if documents else None

    def _fault(self, event: Any, reason: str) -> FileError:
        return FileError(self._name, event.start_mark.line + 1, reason)

    def _value(self, event: Any, depth: int) -> Any:
        self._reach(event, depth)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._fault(event, f"The alias *{event.anchor} refers to nothing before it.")
            value, size, height = self._anchors[event.anchor]
            self._reach(event, depth + height)
            self._count(event, size)
            return value
        if event.tag not in (None, "!"):
            raise self._fault(event, "Tags such as !!name are not allowed.")
        before, reached, self._reached = self._values, self._reached, depth
        if isinstance(event, yaml.ScalarEvent):
            self._count(event, 1 + len(event.value) // 100)
            value = self._scalar(event)
        else:
            self._count(event, 1)
            is_list = isinstance(event, yaml.SequenceStartEvent)
            value = self._items(depth) if is_list else self._map(depth)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._values - before, self._reached - depth)
        self._reach(event, reached)
        return value

    def _scalar(self, event: Any) -> Any:
        has_own_line, self._line = event.start_mark.line > self._line, event.end_mark.line
        if event.style:
            return event.value
        if (inside := unquoted(event.value)) is not None:
            return inside
        self._suspect(event, has_own_line=has_own_line)
        return _plain(event.value)

    def _suspect(
        self, event: Any, *, has_own_line: bool = False, is_lone_key: bool = False
    ) -> None:
        self.looks_mistyped = self.looks_mistyped or looks_mistyped(
            event.value, has_own_line=has_own_line, is_lone_key=is_lone_key
        )

    def _reach(self, event: Any, depth: int) -> None:
        self._reached = max(self._reached, depth)
        if depth > _DEEPEST:
            raise self._fault(event, f"The data is nested more than {_DEEPEST} levels deep.")

    def _count(self, event: Any, size: int) -> None:
        self._values += size
        if self._values > _MOST_VALUES:
            raise self._fault(event, "The file holds too many values, counting its aliases.")

    def _items(self, depth: int) -> Items:
        items = Items()
        previous: Any = None
        items.lines = {}
        tight: tuple[Any, str] | None = None
        is_spaced = False
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            if rejoin(previous, event, surely=False):
                items[-1] = previous.value
                continue
            if comma_between_digits(previous, event):
                tight = tight or (event, f"{previous.value},{event.value}")
            elif previous is not None:
                is_spaced = True
            items.lines[len(items)] = event.start_mark.line + 1
            items.append(self._value(event, depth + 1))
            previous = event
        if tight and is_spaced:
            advice = "Put one number in quotes, or a space between two."
            raise self._fault(tight[0], f"Inside brackets, the comma splits {tight[1]}. {advice}")
        return items

    def _map(self, depth: int) -> Map:
        found, merged = Map(), {}
        previous: Any = None
        found.lines = {}
        seen: dict[object, int] = {}
        lone_key: Any = None
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            self._line = event.start_mark.line
            key = self._value(event, depth + 1)
            if lone_key and rejoin(lone_key, event, surely=False):
                begun, key, event = found.popitem()[0], lone_key.value, lone_key
                del seen[_identity(begun)], found.lines[begun]
            value_event = next(self._events)
            value = self._value(value_event, depth + 1)
            if value is None and found and rejoin(previous, event, surely=True):
                found[next(reversed(found))] = previous.value
                continue
            if isinstance(key, dict | list):
                raise self._fault(event, 'A key must be plain text. Put quotes around "{{ ... }}".')
            lone_key = event if value is None and isinstance(key, str) and key != "<<" else None
            if isinstance(lone_key, yaml.ScalarEvent) and not lone_key.style:
                self._suspect(event, is_lone_key=True)
            if first := seen.get(_identity(key)) or found.lines.get(key):
                raise self._fault(event, f"The key {key} is repeated from line {first}.")
            seen[_identity(key)] = event.start_mark.line + 1
            if key == "<<" and isinstance(value, dict):
                merged.update(value)
            else:
                found[key], found.lines[key] = value, event.start_mark.line + 1
            previous = value_event
        found.update({key: value for key, value in merged.items() if key not in found})
        return found


def _identity(key: object) -> object:
    """Dates and numbers are the same in any spelling. Whether names are is for their reader."""
    text = str(key).strip()
    return key_meant(text) if "{" not in text and any(map(str.isdigit, text)) else text


def _plain(text: str) -> Any:
    if len(text) <= 5 and text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _INTEGER.fullmatch(text):
        return int(text.replace("_", ""))
    if _DECIMAL.fullmatch(text):
        return Decimal(text.replace("_", ""))
    return text
