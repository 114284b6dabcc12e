"""A problem as a file: a rule's facts, with the optional keys `rule`, `law_year` and `figures`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import rules
from rules.core import Working
from rules.core.spelling import plain_key
from studyapp.errors import FileError, UserError
from studyapp.files.documents import parse_yaml
from studyapp.files.lines import line_of

_SETTINGS = ("rule", "law_year", "figures")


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
        settings = {plain_key(k): data.pop(k) for k in list(data) if plain_key(k) in _SETTINGS}
        year, figures = settings.get("law_year"), settings.get("figures") or {}
        if year is not None and not str(year).isdecimal():
            raise FileError(name, None, f"law_year must be a year, not {year}.")
        if not isinstance(figures, dict):
            raise FileError(name, None, "figures must give each figure's values by year.")
        rule = settings.get("rule")
        figures = {plain_key(figure): by_year for figure, by_year in figures.items()}
        return cls(name, data, rule and str(rule), None if year is None else int(year), figures)

    def solve(
        self, rule_id: str, law_year: int | None, figures: Mapping[str, Mapping[int, Any]]
    ) -> Working:
        """Work the problem. A `law_year` given here wins over the file's own."""
        if self.rule and rules.find_rule(self.rule) is not rules.find_rule(rule_id):
            raise FileError(self.name, None, f"These facts are for {self.rule}, not {rule_id}.")
        year = next(y for y in (law_year, self.law_year, rules.DEFAULT_LAW_YEAR) if y is not None)
        merged = dict(figures)
        for figure, own in self.figures.items():
            merged[figure] = {**merged.get(figure, {}), **own} if isinstance(own, dict) else own
        try:
            return rules.solve(rule_id, self.facts, law_year=year, figures=merged)
        except rules.FactsError as error:
            faults = [
                FileError(self.name, line_of(self.facts, fault.field.split(".")), str(fault))
                for fault in error.problems
            ]
            raise UserError("\n".join(map(str, faults))) from None
