"""Laying facts out as labeled lines and tables. Each function gives blocks of Markdown."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from rules.core import Quantity, Unit
from rules.core.display import exact_places
from rules.model.plan.terms import Amendment, Terms
from rules.model.resolver.derived import lowered
from studyapp.render.case_data.parts import Item, Part, holds_parts
from studyapp.render.case_data.values import in_words
from studyapp.render.case_data.wording import phrase_for, reworded
from studyapp.render.templating import fixed, listed

_LEADING_TERMS = (
    "eligibility",
    "normal_retirement_age",
    "formula",
    "cash_balance",
    "pension_equity",
)
_MOST_COLUMNS = 6
_KEYS = {"year": "Year", "age": "Age", "date": "Date", "whole": "Years"}


def _table(head: Sequence[str], rows: Sequence[Sequence[Any]]) -> str:
    columns = [_column([row[n] for row in rows], head[n]) for n in range(len(head))]
    lines = [head, ["---"] * len(head), *zip(*columns, strict=True)]
    return "\n".join(f"| {' | '.join(cell.replace('|', '/') for cell in line)} |" for line in lines)


def _column(values: list[Any], head: str) -> list[str]:
    """Rates or factors under one heading have the same number of decimals."""
    amounts = [value for value in values if isinstance(value, Quantity)]
    places = [
        exact_places(each.value * (100 if each.unit is Unit.PERCENT else 1)) for each in amounts
    ]
    is_even = head and len({each.unit for each in amounts}) == 1 and None not in places
    most = max(filter(None, places), default=0) if is_even else 0
    most = max(most, 2) if most and amounts[0].unit is Unit.MONEY else most
    return [
        fixed(each, most) if most and isinstance(each, Quantity) else _cell(each) for each in values
    ]


def _cell(value: Any) -> str:
    if isinstance(value, Part):
        items = reworded(value).values()
        return phrase_for(value) or "; ".join(
            f"{lowered(i.title)}: {_cell(i.value)}" for i in items
        )
    if isinstance(value, dict) and value:
        return ", ".join(f"{_label(key)}: {_cell(each)}" for key, each in value.items())
    if holds_parts(value):
        return listed(f"({_cell(each)})" for each in value)
    return in_words(value)


def _label(key: Any) -> str:
    return in_words(key) if isinstance(key, str | date | Quantity) else str(key)


def _is_column(item: Item) -> bool:
    return isinstance(item.value, dict) and bool(item.value) and not holds_parts(item.value)


def _flattened(part: Part) -> dict[str, Item]:
    """A few facts of an inner part stand beside the others, under both titles."""
    items = {}
    for name, item in reworded(part).items():
        if isinstance(item.value, Part):
            for key, inner in _flattened(item.value).items():
                title = f"{item.title}, {lowered(inner.title)}"
                items[f"{name}.{key}"] = Item(title, inner.value, inner.key)
        elif _is_column(item) and len(item.value) == 1 and item.key:
            [(key, value)] = item.value.items()
            when = {"year": "for", "age": "at age", "date": "on"}.get(item.key, "for")
            items[f"{name}.{key}"] = Item(f"{item.title} {when} {_label(key)}", value)
        else:
            items[name] = item
    return items


def _is_single(item: Item) -> bool:
    return not (_is_column(item) or holds_parts(item.value))


def _line(item: Item) -> str:
    return f"{item.title}: {_cell(item.value)}"


def _columns(items: Sequence[Item]) -> list[str]:
    """Maps by the same kind of key share a table."""
    tables = []
    for kind in dict.fromkeys(item.key or item.title for item in items):
        alike = [item for item in items if (item.key or item.title) == kind]
        keys = list(dict.fromkeys(key for item in alike for key in item.value))
        keys = sorted(keys) if alike[0].key else keys
        for start in range(0, len(alike), _MOST_COLUMNS):
            some = alike[start : start + _MOST_COLUMNS]
            rows = [[_label(key), *(item.value.get(key) for item in some)] for key in keys]
            tables.append(_table([_KEYS.get(kind, ""), *(item.title for item in some)], rows))
    return tables


def lines_of(part: Part, heading: str = "") -> list[str]:
    """Labeled lines and then tables. Under a heading, the lines are a list."""
    items = list((_flattened(part) if heading else reworded(part)).values())
    inner = [item for item in items if isinstance(item.value, Part)]
    lines = [_line(item) for item in items if _is_single(item) and item not in inner]
    if heading:
        lines = [f"{heading}:", *filter(None, ["\n".join(f"- {line}" for line in lines)])]
    blocks = [*lines, *_columns([item for item in items if _is_column(item)])]
    for item in items:
        if isinstance(item.value, Part):
            blocks += lines_of(item.value, item.title)
        elif holds_parts(item.value):
            blocks += _members(item)
    return blocks


def _members(item: Item) -> list[str]:
    members = item.value if isinstance(item.value, dict) else dict(enumerate(item.value, start=1))
    kind = next(iter(members.values())).kind
    if issubclass(kind, Amendment):
        return [block for part in members.values() for block in _amendment(part)]
    if issubclass(kind, Terms):
        named = (
            (part, f"For {str(name).replace('_', ' ')} employees") for name, part in members.items()
        )
        return [block for part, heading in named for block in lines_of(part, heading)]
    if isinstance(item.value, list) and all(map(phrase_for, item.value)):
        return [f"{item.title}:", "\n".join(f"- {phrase_for(part)}" for part in item.value)]
    labeled = {_label(key): part for key, part in members.items()}
    corner = _KEYS.get(item.key, "") if isinstance(item.value, dict) else None
    return [f"{item.title}:", *side_by_side(labeled, corner)]


def _amendment(part: Part) -> list[str]:
    rest = Part(part.kind, dict(part.items))
    dates = [
        f"{name} {_cell(day)}" for name in ("adopted", "effective") if (day := rest.take(name))
    ]
    heading = " ".join(["Amendment", " and ".join(dates)]).strip()
    if groups := rest.take("groups"):
        heading += f", for {listed(name.replace('_', ' ') for name in groups)} employees"
    if (is_future := rest.take("future_service_only")) is not None:
        heading += ", for future service only" if is_future else ", for all service"
    if (reaches := rest.take("applies_to_former_employees")) is not None:
        heading += f", {'including' if reaches else 'but not for'} former employees"
    return lines_of(rest, heading) if rest.items else [f"{heading}."]


def side_by_side(parts: dict[str, Part], corner: str | None = "") -> list[str]:
    """Several people, plan years or rows in one table. With no `corner`, they have no names."""
    each = {label: _flattened(part) for label, part in parts.items()}
    order = [*next(iter(parts.values())).kind.model_fields]
    titles = {name: item.title for items in each.values() for name, item in items.items()}
    titles = dict(sorted(titles.items(), key=lambda pair: _position(pair[0], order)))
    single = [n for n in titles if all(_is_single(i[n]) for i in each.values() if n in i)]
    values = {
        label: [items[n].value if n in items else parts[label].defaults.get(n) for n in single]
        for label, items in each.items()
    }
    values = {label: row for label, row in values.items() if any(v is not None for v in row)}
    heads, blocks = [titles[name] for name in single], []
    if single and corner is None and len(single) <= _MOST_COLUMNS:
        blocks.append(_table(heads, list(values.values())))
    elif single and len(single) < _MOST_COLUMNS and len(values) > min(len(single), 3):
        blocks.append(_table([corner or "", *heads], [[k, *row] for k, row in values.items()]))
    elif single:
        labels = list(values)
        for start in range(0, len(labels), _MOST_COLUMNS):
            some = labels[start : start + _MOST_COLUMNS]
            rows = [[head, *(_cell(values[k][n]) for k in some)] for n, head in enumerate(heads)]
            blocks.append(_table(["", *some], rows))
    for name in (name for name in titles if name not in single):
        blocks += _for_each({k: items[name] for k, items in each.items() if name in items})
    return blocks


def _position(name: str, order: list[str]) -> int:
    field = name.partition(".")[0]
    return order.index(field) if field in order else len(order)


def _for_each(items: dict[str, Item]) -> list[str]:
    """One history or list that several people or years have."""
    title = next(iter(items.values())).title
    if (
        len(items) > 1
        and all(map(_is_column, items.values()))
        and all(item.key for item in items.values())
    ):
        return [f"{title}:", *_columns([Item(k, i.value, i.key) for k, i in items.items()])]
    blocks = []
    for label, item in items.items():
        own = Item(f"{title} for {label}", item.value, item.key)
        blocks += (
            _members(own)
            if holds_parts(own.value)
            else _columns([own])
            if _is_column(own)
            else [_line(own)]
        )
    return blocks


def _person(name: str, part: Part) -> list[str]:
    items = list(_flattened(part).values())
    rows = [[item.title, item.value] for item in items if _is_single(item)]
    blocks = [f"Data for {name}:", *([_table(["", ""], rows)] if rows else [])]
    blocks += _columns([item for item in items if _is_column(item)])
    return blocks + [block for i in items if holds_parts(i.value) for block in _members(i)]


def case_blocks(case: Part, main_year: int) -> list[str]:
    """In a paper's order: the date, the plan, the assumptions, the valuation and the people."""
    valuation, years, people = case.take("valuation"), case.take("years"), case.take("people")
    opening = {
        "as_of": case.items.pop("as_of", None),
        "date": valuation and valuation.items.pop("date", None),
    }
    blocks = [_line(item) for item in opening.values() if item]
    if plan := case.items.get("plan"):
        first = [plan.value.items.pop(name, None) for name in ("kind", "effective", "adopted")]
        blocks += [_line(item) for item in first if item]
        terms = plan.value.items
        plan.value.items = {name: terms[name] for name in _LEADING_TERMS if name in terms} | terms
    for name, heading in (("plan", ""), ("employer", ""), ("assumptions", "Actuarial assumptions")):
        blocks += lines_of(part, heading) if (part := case.take(name)) else []
    blocks += _years(valuation, years or {}, main_year)
    if people and len(people) == 1:
        blocks += _person(*next(iter(people.items())))
    elif people:
        blocks += side_by_side(people)
    return blocks + lines_of(case)


def _years(valuation: Part | None, years: dict[int, Part], main_year: int) -> list[str]:
    own = {main_year: valuation} if valuation and valuation.items else {}
    every = dict(sorted((years | own).items()))
    said = Counter(n for part in every.values() for n, i in part.items.items() if _is_plain(i))
    shared = {name for name, times in said.items() if times > 1}
    rows = {str(y): _only(p, shared) for y, p in every.items() if shared & p.items.keys()}
    blocks = (
        ["Selected information by plan year:", *side_by_side(rows, "Plan year")] if rows else []
    )
    for year, part in every.items():
        if rest := part.items.keys() - shared:
            is_alone = len(every) == 1 and year == main_year
            blocks += lines_of(_only(part, rest), "" if is_alone else f"For the {year} plan year")
    return blocks


def _is_plain(item: Item) -> bool:
    return phrase_for(item.value) is not None if isinstance(item.value, Part) else _is_single(item)


def _only(part: Part, names: set[str]) -> Part:
    return replace(part, items={name: i for name, i in part.items.items() if name in names})
