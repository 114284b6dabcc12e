"""Values read from a file that know the line they stood on."""

from collections.abc import Iterable
from typing import Any

from rules.core.parsing import key_meant


class Map(dict[Any, Any]):
    """A mapping that knows the line of each key."""

    lines: dict[Any, int]


class Items(list[Any]):
    """A list that knows the line of each item."""

    lines: dict[Any, int]


def line_of(data: Any, path: Iterable[Any]) -> int | None:
    """The line of the value at a path of keys, or of as much of the path as exists."""
    line = None
    for part in path:
        lines = getattr(data, "lines", {})
        alike = (key for key in lines if key_meant(key) == key_meant(part))
        key = part if part in lines else next(alike, None)
        if key is None or (isinstance(data, dict) and key not in data):
            break
        line, data = lines[key], data[key]
    return line
