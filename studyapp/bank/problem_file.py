"""A problem as a file: a rule's facts, with the optional keys `rule`, `law_year` and `figures`."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import rules
from rules.core import Working
from rules.core.fields import read_law_year
from rules.core.spelling import plain_key
from rules.figures import Figures, by_name_and_year
from studyapp.errors import FileError, UserError
from studyapp.files.documents import parse_yaml
from studyapp.files.lines import line_of

_SETTINGS = ("rule", "law_year", "figures")


@contextmanager
def _at(name: Path | str, line: int | None) -> Iterator[None]:
    try:
        yield
    except rules.RuleError as error:
        raise FileError(name, line, str(error)) from None


@dataclass(frozen=True)
class ProblemFile:
    name: Path | str
    facts: dict[Any, Any]
    rule: str | None = None
    law_year: int | None = None
    figures: Mapping[str, Mapping[int, Any]] = field(default_factory=dict)

    @classmethod
    def parse(cls, text: str, name: Path | str) -> "ProblemFile":
        data = parse_yaml(text, name)
        if not isinstance(data, dict):
            raise FileError(
                name, None, "Give the facts as `name: value` lines, or as a JSON object."
            )
        settings: dict[str, Any] = {}
        lines = {}
        for key in [key for key in data if plain_key(key) in _SETTINGS]:
            lines[plain_key(key)] = line_of(data, [key])
            if plain_key(key) in settings:
                raise FileError(name, line_of(data, [key]), f"{plain_key(key)} is given twice.")
            settings[plain_key(key)] = data.pop(key)
        with _at(name, lines.get("law_year")):
            year = None if settings.get("law_year") is None else read_law_year(settings["law_year"])
        with _at(name, lines.get("figures")):
            figures = by_name_and_year(settings.get("figures") or {})
            Figures(figures)
        rule = settings.get("rule")
        return cls(name, data, rule and str(rule), year, figures)

    def solve(
        self, rule_id: str, law_year: int | None, figures: Mapping[str, Mapping[int, Any]]
    ) -> Working:
        """Work the problem. A `law_year` given here wins over the file's own."""
        if self.rule and rules.find_rule(self.rule) is not rules.find_rule(rule_id):
            raise FileError(self.name, None, f"These facts are for {self.rule}, not {rule_id}.")
        year = next(y for y in (law_year, self.law_year, rules.DEFAULT_LAW_YEAR) if y is not None)
        merged = dict(figures)
        for figure, own in self.figures.items():
            merged[figure] = {**merged.get(figure, {}), **own}
        with located(self.name, self.facts):
            return rules.solve(rule_id, self.facts, law_year=year, figures=merged)


@contextmanager
def located(name: Path | str, data: Mapping[Any, Any]) -> Iterator[None]:
    """Give each refused fact its line in the file."""
    try:
        yield
    except rules.FactsError as error:
        faults = [
            FileError(name, line_of(data, fault.field.split(".")), str(fault))
            for fault in error.problems
        ]
        raise UserError("\n".join(map(str, faults))) from None
