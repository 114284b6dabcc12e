"""The form of a case. It shows only the facts in use, and any other is added by name."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from rules.model.resolver.schema import facts_schema
from rules.stages import all_stages
from studyapp.study.solver.entries import Entries, Place, is_blank
from studyapp.study.solver.form import ITEM, KEY, Field, form_for

_FIRST_COLUMNS = 3
_GIVEN = Field(
    "given",
    "Given",
    "map",
    help="What the problem hands over, by name: Smith.annuity_factor, or 2025.funding_target.",
    required=False,
    fields=(Field(KEY, "Stage"), Field(ITEM, "Value", unit="figure")),
)
_VERSIONS = Field(
    "versions",
    "Other versions",
    "list",
    help="Changes to compare with the case. A blank value removes the fact or the person.",
    required=False,
    fields=(
        Field("version", "Version", help="A name, such as amended."),
        Field("fact", "Fact", help="Its path, such as plan.formula.rate or people.Smith."),
        Field("value", "Value", unit="figure", required=False),
    ),
)


@cache
def case_form() -> Field:
    whole = form_for(facts_schema(all_stages()))
    facts, figures = whole.fields
    sections = [
        replace(each, fields=tuple(f for f in each.fields if f.name != "name"))
        if each.name == "people"
        else each
        for each in facts.fields
    ]
    first = {"plan": 0, "people": 1, "as_of": 2, "valuation": 3}
    sections.sort(key=lambda each: first.get(each.name, len(first)))
    return replace(whole, fields=(replace(facts, fields=(*sections, _GIVEN, _VERSIONS)), figures))


def in_use(field: Field, entries: list[Any]) -> Field:
    """A field with only the facts that some of these entries have, or that it cannot lack."""
    if field.kind == "value":
        return field
    rows = entries if field.kind == "group" else [row for table in entries for row in table]
    used = {name for row in rows for name in row}
    kept = [each for each in field.fields if each.required or each.name in used]
    if field.kind != "group" and not any(each.kind == "value" for each in kept):
        kept[:0] = [each for each in field.fields if each.kind == "value"][:_FIRST_COLUMNS]
    inner = (in_use(each, [row[each.name] for row in rows if each.name in row]) for each in kept)
    return replace(field, fields=tuple(inner))


@dataclass(frozen=True)
class Addable:
    """A fact that the form can show. `names` lead to it, through the first row of any table."""

    names: tuple[str, ...]
    title: str
    help: str


def _addable(field: Field, names: tuple[str, ...], titles: tuple[str, ...]) -> Iterator[Addable]:
    for each in field.fields:
        if each.name not in (KEY, ITEM):
            inner, path = (*names, each.name), (*titles, each.title)
            if each.kind != "group":
                yield Addable(inner, " › ".join(path), each.help)
            yield from _addable(each, inner, path)


@cache
def addable_facts() -> list[Addable]:
    return list(_addable(case_form().fields[0], (), ()))


def make_room(entries: Entries, path: list[str], *, by_name: bool = False) -> Place:
    """Give a fact an entry if it has none, and say where. A path names rows unless `by_name`."""
    field = case_form().fields[0]
    place: list[str | int] = ["facts"]
    holder, words = entries.setdefault("facts", {}), list(path)
    while words and (found := next((f for f in field.fields if f.name == words[0]), None)):
        field = found
        place.append(words.pop(0))
        entry = holder.setdefault(field.name, {"value": "", "group": {}}.get(field.kind, []))
        if field.kind == "value":
            break
        holder = entry
        if field.kind != "group":
            position = _row_for(field, entry, None if by_name or not words else words.pop(0))
            holder = entry[position]
            place.append(position)
            if not words:
                is_keyed = field.kind == "map" and not holder.get(KEY)
                place.append(KEY if is_keyed else field.fields[field.kind == "map"].name)
    return tuple(place)


def _row_for(table: Field, rows: list[Entries], key: str | None) -> int:
    if key is not None and key != "*":
        if table.kind == "list" and key.isdecimal():
            filled = [n for n, row in enumerate(rows) if not is_blank(row)]
            if int(key) < len(filled):
                return filled[int(key)]
        elif table.kind == "map":
            keys = [row.get(KEY, "").strip() for row in rows]
            if key not in keys:
                position = len(rows) - bool(rows and is_blank(rows[-1]))
                rows.insert(position, {KEY: key})
                return position
            return keys.index(key)
    if not rows:
        rows.append({})
    return 0
