"""Dated law as data. `yearly.csv` holds each value with its source; `figures.toml` names them."""

import csv
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rules.core.near_names import name_meant
from rules.core.parsing import parse_whole
from rules.core.spelling import plain_key
from rules.errors import MissingFigureError, RuleError

if TYPE_CHECKING:
    from rules.core.quantity import Quantity

FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Figure:
    """`last_year_holds` marks a schedule whose final row the statute applies to all later years."""

    title: str
    unit: str
    citation: str
    last_year_holds: bool = False


@cache
def catalog() -> dict[str, Figure]:
    entries = tomllib.loads((FOLDER / "figures.toml").read_text(encoding="utf-8"))
    return {name: Figure(**entry) for name, entry in entries.items()}


@cache
def _published() -> dict[str, dict[int, str]]:
    values: dict[str, dict[int, str]] = {}
    with (FOLDER / "yearly.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            values.setdefault(row["figure"], {})[int(row["year"])] = row["value"]
    return values


def by_name_and_year(supplied: object) -> dict[str, dict[int, Any]]:
    """Figures as typed, with their names and years read. The values are left as they are."""
    if not isinstance(supplied, Mapping):
        raise RuleError("figures must give each figure's values by year.")
    figures: dict[str, dict[int, Any]] = {}
    for spelled, by_year in supplied.items():
        if (name := plain_key(spelled)) in figures:
            raise RuleError(f"The figure {name} is given twice.")
        if not isinstance(by_year, Mapping):
            raise RuleError(f"The figure {name} must be given as values by year.")
        figures[name] = {}
        for when, value in by_year.items():
            try:
                year = parse_whole(str(when))
            except ValueError:
                raise RuleError(f"The figure {name} must be given as values by year.") from None
            if year in figures[name]:
                raise RuleError(f"The figure {name} is given twice for {year}.")
            figures[name][year] = value
    return figures


class Figures:
    """The published figures, with any that the caller supplies laid over them."""

    def __init__(self, supplied: Mapping[str, Mapping[int, Any]] | None = None) -> None:
        self._supplied: dict[str, dict[int, Quantity]] = {}
        for name, by_year in by_name_and_year(supplied or {}).items():
            self.about(name)
            self._supplied[name] = {y: self._read(name, y, raw) for y, raw in by_year.items()}

    def about(self, name: str) -> Figure:
        if name not in catalog():
            near = name_meant(str(name), catalog())
            hint = f" Did you mean {near}?" if near else f" Known: {', '.join(catalog())}"
            raise MissingFigureError(f"There is no figure named {name!r}.{hint}")
        return catalog()[name]

    def has(self, name: str, year: int) -> bool:
        return year in self._supplied.get(name, {}) or year in _published().get(name, {})

    def value(self, name: str, year: int) -> "Quantity":
        about = self.about(name)
        if year in self._supplied.get(name, {}):
            return self._supplied[name][year]
        published = _published()[name]
        row = min(year, max(published)) if about.last_year_holds else year
        if row not in published:
            raise MissingFigureError(
                f"{about.title} ({name}) is not known for {year}. It is on file for "
                f"{min(published)}-{max(published)}; supply it with the facts.",
                name,
                year,
            )
        return self._read(name, year, published[row])

    def _read(self, name: str, year: int, raw: object) -> "Quantity":
        from rules.core.display import Unit
        from rules.core.fields import Amount

        unit = Unit(self.about(name).unit)
        field = Amount(unit, plain_up_to=3 if unit is Unit.PERCENT else None)
        try:
            return field.read(raw)
        except ValueError as error:
            raise RuleError(f"The figure {name} for {year}: {error}") from None
