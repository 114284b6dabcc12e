"""The one place where YAML and JSON are read.

YAML is read so that `no` is text, `010` is ten, decimals are exact and a repeated key is an error.
"""

import re
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from studyapp.errors import FileError
from studyapp.files.commas import comma_between_digits, rejoin
from studyapp.files.lines import Items, Map
from studyapp.files.text import read_text

_DEEPEST = 40
_MOST_VALUES = 200_000

_INTEGER = re.compile(r"[-+]?\d[\d_]{0,40}", re.ASCII)
_DECIMAL = re.compile(
    r"[-+]?(\d[\d_]{0,40}\.\d{0,40}|\.\d{1,40}|\d(?=[eE]))([eE][-+]?\d\d?)?", re.A
)
_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)
_JSON_COMMENT = re.compile(r"^ *//.*", re.MULTILINE)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_yaml(path: Path) -> Any:
    return parse_yaml(read_text(path), path)


def _as_meant(text: str) -> str:
    """Undo what comes of copying from a web page or a document. No line changes its number."""
    text = text.replace("\xa0", " ")
    if text.lstrip().startswith("```"):
        text = _FENCE.sub("", text)
    if text.lstrip().startswith(("{", "//")):
        # JSON may be indented with tabs; YAML may not.
        text = _JSON_COMMENT.sub("", text.replace("\t", " "))
    return text


def parse_yaml(text: str, name: Path | str) -> Any:
    """One YAML or JSON document as plain values, `Map`s and `Items`."""
    text = _as_meant(text)
    try:
        return _Builder(yaml.parse(text, Loader=_Parser), name).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        tabbed = line and re.match(r" *\t", (text.split("\n") + [""] * 2)[line - 1])
        cause = "indent with spaces, not tabs" if tabbed else error.problem
        raise FileError(name, line, f"This is not valid YAML: {cause}.") from None
    except yaml.YAMLError as error:
        cause = str(error).splitlines()[0]
        character = getattr(error, "character", None)
        before = text.partition(chr(character))[0] if isinstance(character, int) else None
        line = None if before is None else before.count("\n") + 1
        raise FileError(name, line, f"This is not valid YAML: {cause}.") from None


class _Builder:
    """Builds values from parser events, counting what aliases would expand to."""

    def __init__(self, events: Iterator[Any], name: Path | str) -> None:
        self._events = events
        self._name = name
        self._anchors: dict[str, tuple[Any, int, int]] = {}
        self._reached = 0
        self._values = 0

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
            value = event.value if event.style else _plain(event.value)
        else:
            self._count(event, 1)
            is_list = isinstance(event, yaml.SequenceStartEvent)
            value = self._items(depth) if is_list else self._map(depth)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._values - before, self._reached - depth)
        self._reach(event, reached)
        return value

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
        seen: dict[str, int] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key = self._value(event, depth + 1)
            value_event = next(self._events)
            value = self._value(value_event, depth + 1)
            if value is None and found and rejoin(previous, event, surely=True):
                found[next(reversed(found))] = previous.value
                continue
            if isinstance(key, dict | list):
                raise self._fault(event, 'A key must be plain text. Put quotes around "{{ ... }}".')
            if first := seen.get(str(key).strip()) or found.lines.get(key):
                raise self._fault(event, f"The key {key} is repeated from line {first}.")
            seen[str(key).strip()] = event.start_mark.line + 1
            if key == "<<" and isinstance(value, dict):
                merged.update(value)
            else:
                found[key], found.lines[key] = value, event.start_mark.line + 1
            previous = value_event
        found.update({key: value for key, value in merged.items() if key not in found})
        return found


def _plain(text: str) -> Any:
    if len(text) <= 5 and text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _INTEGER.fullmatch(text):
        return int(text.replace("_", ""))
    if _DECIMAL.fullmatch(text):
        return Decimal(text.replace("_", ""))
    return text
