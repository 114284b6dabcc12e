"""The shape of a rule's form, read from the schema of its facts."""

from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache
from typing import Any, Literal

import rules
from rules.core.display import format_date, humanize
from rules.core.parsing import parse_date, parse_number, parse_yes_no
from rules.core.spelling import plain_key, plain_text
from rules.figures import catalog

# The names of a table's cells where its rows are not records. No fact can have either name.
KEY, ITEM = "#", "="
_YES_OR_NO = (("true", "Yes"), ("false", "No"))
_KEY_TITLES = {"whole": "Number", "text": "Name"}
_ITEM_TITLES = {"money": "Amount", "percent": "Percent", "year": "Year", "date": "Date"}


@dataclass(frozen=True)
class Field:
    """A fact. A list or a map is a table, and its `fields` are those of one row.

    `options` are the values that may be chosen, each with its wording. `doubts_one` marks a
    rate for which a bare 1 might be 1% or 100%.
    """

    name: str
    title: str
    kind: Literal["value", "group", "list", "map"] = "value"
    unit: str = "text"
    help: str = ""
    required: bool = True
    default: str = ""
    options: tuple[tuple[str, str], ...] = ()
    fields: tuple["Field", ...] = ()
    doubts_one: bool = False

    def text_of(self, value: object) -> str:
        """A value as the form shows it. What cannot be read is left for the rule to refuse."""
        text = "" if value is None else str(value).strip()
        for option, wording in self.options:
            if plain_key(text) in (plain_key(option), plain_key(wording)):
                return option
        try:
            if self.unit == "yes_or_no":
                return str(parse_yes_no(text)).lower()
            return format_date(parse_date(text)) if self.unit == "date" else self._amount(text)
        except ValueError:
            return text

    def _amount(self, text: str) -> str:
        if self.unit not in ("money", "percent") or "/" in plain_text(text):
            return text
        typed = parse_number(text)
        size = Decimal(abs(typed.value.numerator)) / typed.value.denominator
        sign = "-" * (typed.value < 0)
        if self.unit == "money" and not typed.has_percent:
            return f"{sign}${size:,.2f}" if size.as_tuple().exponent == -1 else f"{sign}${size:,f}"
        is_sure = size < 1 or (size == 1 and (typed.has_percent or not self.doubts_one))
        if self.unit == "percent" and not typed.has_dollar and is_sure:
            return f"{sign}{(size * 100).normalize():f}%"
        return text

    def wording_of(self, text: str) -> str:
        return dict(self.options).get(text, text)


@cache
def form_of(rule_id: str) -> Field:
    return form_for(rules.find_rule(rule_id).schema())


def form_for(schema: dict[str, Any]) -> Field:
    """The whole form: the facts, and any yearly figures that come with the problem."""
    facts = replace(_field("facts", schema, schema.get("$defs", {})), title="", help="")
    return Field("", "", "group", fields=(facts, _figures()))


def _figures() -> Field:
    names = tuple((name, figure.title) for name, figure in catalog().items())
    return Field(
        "figures",
        "Yearly figures",
        "list",
        help="Limits and rates that are not on file, or that the problem states for itself.",
        required=False,
        fields=(
            Field("figure", "Figure", options=names),
            Field("year", "Year", unit="year"),
            Field("value", "Value", unit="figure"),
        ),
    )


def _field(name: str, schema: Any, shared: Any, *, required: bool = True) -> Field:
    inner: dict[str, Any] = next(
        (s for s in schema.get("anyOf", ()) if s.get("type") != "null"), {}
    )
    reference = (inner | schema).get("$ref", "").rpartition("/")[2]
    about = shared.get(reference, {}) | inner | schema
    described = " ".join(about.get("description", "").replace("`", "").split())
    field = Field(name, schema.get("title") or humanize(name), help=described, required=required)
    if "properties" in about:
        needed = about.get("required", ())
        members = about["properties"].items()
        fields = (_field(key, each, shared, required=key in needed) for key, each in members)
        return replace(field, kind="group", fields=tuple(fields))
    if about.get("type") == "array":
        return replace(field, kind="list", fields=_row(about["items"], shared))
    if about.get("type") == "object":
        key = _field(KEY, about.get("propertyNames", {}), shared)
        key = replace(key, title=_KEY_TITLES.get(key.unit) or humanize(key.unit))
        row = _row(about["additionalProperties"], shared)
        return replace(field, kind="map", fields=(key, *row))
    if about.get("type") == "boolean":
        field = replace(field, unit="yes_or_no", options=_YES_OR_NO)
    else:
        values = about.get("enum", [about["const"]] if "const" in about else [])
        options = tuple((str(value), humanize(str(value))) for value in values)
        unit = about.get("unit", "whole" if about.get("type") == "integer" else "text")
        field = replace(field, unit=unit, options=options, doubts_one="not" in about)
    return replace(field, default=field.text_of(about.get("default")))


def _row(schema: Any, shared: Any) -> tuple[Field, ...]:
    item = _field(ITEM, schema, shared)
    if item.kind == "group":
        return item.fields
    usual = "Value" if item.kind == "value" else "Values"
    return (replace(item, title=_ITEM_TITLES.get(item.unit, usual)),)
