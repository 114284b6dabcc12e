"""What is typed into a form, and its translation to and from a rule's facts.

Entries are plain JSON: text for a value, a dict for a group, and a list of dicts for a table.
A name that is absent is a fact left out, whose field the form keeps folded away.
"""

import contextlib
from collections.abc import Iterator, Mapping
from typing import Any

from rules.core.parsing import key_meant, parse_whole
from rules.core.spelling import plain_key, plain_text
from rules.errors import FactError
from studyapp.study.solver.form import ITEM, KEY, Field

Entries = dict[str, Any]
Place = tuple[str | int, ...]
"""The names and row numbers that lead to an entry."""


def entry_for(field: Field, data: Any, path: str = "") -> Any:
    """Facts as entries. Only what the form has no room for is refused."""
    if field.kind == "value":
        if isinstance(data, Mapping | list | tuple):
            raise FactError(path, "must be a single value")
        return field.text_of(data)
    if field.kind == "group":
        return _group_for(field.fields, data, path)
    if field.kind == "list":
        if not isinstance(data, list | tuple):
            raise FactError(path, "must be a list")
        return [_row_for(field.fields, item, _joined(path, n)) for n, item in enumerate(data)]
    if not isinstance(data, Mapping):
        raise FactError(path, "must be a set of named values")
    key, *rest = field.fields
    return [
        {KEY: key.text_of(name), **_row_for(tuple(rest), item, _joined(path, name))}
        for name, item in data.items()
    ]


def _row_for(fields: tuple[Field, ...], data: Any, path: str) -> Entries:
    if fields[0].name == ITEM:
        return {ITEM: entry_for(fields[0], data, path)}
    return _group_for(fields, data, path)


def _group_for(fields: tuple[Field, ...], data: Any, path: str) -> Entries:
    known = {field.name: field for field in fields}
    if isinstance(data, list | tuple) and len(data) <= len(known):
        data = dict(zip(known, data, strict=False))  # As segment rates may be written.
    if not isinstance(data, Mapping):
        raise FactError(path, "must be a set of named values")
    entries: Entries = {}
    for key, value in data.items():
        name = plain_key(key)
        if name not in known:
            raise FactError(_joined(path, key), f"is not a known key. Known: {', '.join(known)}")
        if name in entries:
            raise FactError(_joined(path, key), "is given twice")
        if value is not None:
            entries[name] = entry_for(known[name], value, _joined(path, key))
    return entries


def _joined(path: str, part: object) -> str:
    return f"{path}.{part}" if path else str(part)


def fits(field: Field, entry: Any) -> bool:
    """Whether a stored entry has the shape of its field."""
    if field.kind == "value":
        return isinstance(entry, str)
    rows = [entry] if field.kind == "group" else entry
    return isinstance(rows, list) and all(
        isinstance(row, dict) and all(fits(f, row[f.name]) for f in field.fields if f.name in row)
        for row in rows
    )


def is_blank(entry: Any) -> bool:
    if isinstance(entry, str):
        return not plain_text(entry)
    return all(map(is_blank, entry.values() if isinstance(entry, dict) else entry))


def blanked(entry: Any) -> Any:
    """The same fields with nothing in them."""
    if isinstance(entry, dict):
        return {name: blanked(inner) for name, inner in entry.items()}
    return "" if isinstance(entry, str) else [blanked(row) for row in entry[:1]]


class Reading:
    """Entries read as facts, with the way back from a fact's dotted path to its place."""

    def __init__(self, form: Field, entries: Entries) -> None:
        self.faults: list[tuple[Place, str]] = []
        self._places: dict[str, Place] = {}
        self.data: dict[str, Any] = self._group(form.fields, entries, "", ())

    def place_of(self, path: str) -> tuple[Place, str]:
        """The nearest place to a fact, and the part of its path that the form does not have."""
        found = path
        while found and found not in self._places:
            found = found.rpartition(".")[0]
        return self._places.get(found, ()), path[len(found) :].lstrip(".")

    def paths(self) -> dict[Place, str]:
        return {place: path for path, place in self._places.items()}

    def _read(self, field: Field, entry: Any, path: str, place: Place) -> Any:
        if field.kind == "value":
            return _plain(field, entry or "")
        if field.kind == "group":
            return self._group(field.fields, entry or {}, path, place)
        rows = [(n, row) for n, row in enumerate(entry or []) if not is_blank(row)]
        if field.kind == "list":
            return [
                self._row(field.fields, row, _joined(path, position), (*place, n))
                for position, (n, row) in enumerate(rows)
            ]
        found: dict[Any, Any] = {}
        seen = set()
        for n, row in rows:
            key = _plain(field.fields[0], row.get(KEY, ""))
            if key is None or key_meant(key) in seen:
                self.faults.append(
                    ((*place, n, KEY), "is needed" if key is None else "is repeated")
                )
            else:
                seen.add(key_meant(key))
                found[key] = self._row(field.fields[1:], row, _joined(path, key), (*place, n))
        return found

    def _row(self, fields: tuple[Field, ...], row: Entries, path: str, place: Place) -> Any:
        if fields[0].name != ITEM:
            self._places[path] = place
            return self._group(fields, row, path, place)
        self._places[path] = (*place, ITEM)
        item = self._read(fields[0], row.get(ITEM), path, (*place, ITEM))
        if item is None:
            self.faults.append(((*place, ITEM), "is needed"))
        return item

    def _group(self, fields: tuple[Field, ...], entries: Entries, path: str, place: Place) -> Any:
        found = {}
        for field in fields:
            inner, at = _joined(path, field.name), (*place, field.name)
            self._places[inner] = at
            if field.required or field.name in entries:
                found[field.name] = self._read(field, entries.get(field.name), inner, at)
        return {name: value for name, value in found.items() if value is not None}


def _plain(field: Field, text: str) -> Any:
    """The text itself, unless YAML has a plainer way to write it."""
    text = text.strip() if plain_text(text) else ""
    if field.unit in ("year", "age", "whole"):
        with contextlib.suppress(ValueError):
            return parse_whole(text)
    if field.unit == "yes_or_no" and text in ("true", "false"):
        return text == "true"
    if field.unit != "text" and text.isdecimal() and len(text) < 20:
        return int(text)
    return text or None


def values_in(field: Field, entry: Any, place: Place = ()) -> Iterator[tuple[Place, Field, str]]:
    """Each single value that the form shows, filled or not."""
    if field.kind == "value":
        yield place, field, entry or ""
        return
    rows: dict[Place, Entries] = {(): entry or {}}
    if field.kind != "group":
        rows = {(n,): row for n, row in enumerate(entry or []) if not is_blank(row)}
    for position, row in rows.items():
        for inner in field.fields:
            if inner.required or inner.name in row:
                yield from values_in(inner, row.get(inner.name), (*place, *position, inner.name))


def put(entries: Any, place: Place, text: str) -> None:
    for part in place[:-1]:
        entries = entries[part] if isinstance(part, int) else entries.setdefault(part, {})
    entries[place[-1]] = text


def title_of(form: Field, entries: Entries, place: Place) -> str:
    """A place in words, such as "Pay, 2024" or "Participants, row 2, Hire date"."""
    field, words = form, []
    entry: Any = entries
    for part in place:
        if isinstance(part, int):
            entry = entry[part]
            words.append(entry.get(KEY) or entry.get("name") or f"row {part + 1}")
        else:
            field = next(inner for inner in field.fields if inner.name == part)
            entry = (entry or {}).get(part)
            words.append("" if part == ITEM else field.title)
    return ", ".join(filter(None, words))
