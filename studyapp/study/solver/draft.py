"""A problem as it is being typed: working it, and keeping it in a file or the store."""

import copy
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Self

import yaml

import rules
from rules.core import Working
from rules.errors import FactError
from rules.figures import Figures
from studyapp.bank.problem_file import ProblemFile
from studyapp.errors import FileError
from studyapp.files.lines import line_of
from studyapp.files.saving import save_files
from studyapp.files.text import read_text
from studyapp.study.solver.entries import Entries, Place, Reading, entry_for, title_of
from studyapp.study.solver.form import Field, form_of

ByYear = Mapping[str, Mapping[int, Any]]


@dataclass(frozen=True)
class Fault:
    """`place` is empty where no one fact is to blame. `message` names the fact as well."""

    place: Place
    reason: str
    message: str


@dataclass(frozen=True)
class Outcome:
    """A working, or the faults that stand in its way. `missing` is a figure and its year."""

    working: Working | None = None
    faults: tuple[Fault, ...] = ()
    missing: tuple[str, int] | None = None


@dataclass
class Draft:
    """`entries` holds the form's `facts`, and perhaps its `figures`."""

    rule: str
    law_year: int = rules.DEFAULT_LAW_YEAR
    entries: Entries = field(default_factory=dict)

    @classmethod
    def of(
        cls,
        rule_id: str,
        facts: Mapping[str, Any] | None = None,
        law_year: int = rules.DEFAULT_LAW_YEAR,
    ) -> "Draft":
        """A draft of these facts, or of the rule's example."""
        rule = rules.find_rule(rule_id)
        entries = entry_for(form_of(rule.id).fields[0], rule.example if facts is None else facts)
        return cls(rule.id, law_year, {"facts": entries})

    @classmethod
    def load(cls, path: Path, usual_rule: str | None = None) -> "Draft":
        """Read a problem file. One that names no rule is taken to be for `usual_rule`."""
        file = ProblemFile.parse(read_text(path), path)
        rule_id = file.rule or usual_rule
        if rule_id is None:
            raise FileError(path, None, "The file names no rule. Choose the rule, then open it.")
        year = rules.DEFAULT_LAW_YEAR if file.law_year is None else file.law_year
        try:
            Working.begin(year, figures=file.figures)
            draft = cls.of(rule_id, file.facts, year)
        except FactError as error:
            raise FileError(path, line_of(file.facts, error.field.split(".")), str(error)) from None
        except rules.RuleError as error:
            raise FileError(path, None, str(error)) from None
        for name, by_year in file.figures.items():
            for when, value in by_year.items():
                draft.supply(name, when, str(value))
        return draft

    def save(self, path: Path) -> None:
        """Write the problem file. Wrong facts are kept, unless YAML has no way to hold them."""
        reading, figures = self._read()
        if reading.faults:
            cause = self._fault(*reading.faults[0]).message
            raise FileError(path, None, f"Nothing was saved. {cause}")
        settings: dict[str, Any] = {"rule": self.rule, "law_year": self.law_year}
        data = settings | reading.data["facts"] | ({"figures": figures} if figures else {})
        save_files({path: yaml.safe_dump(data, sort_keys=False, allow_unicode=True).encode()})

    @property
    def form(self) -> Field:
        return form_of(self.rule)

    def copy(self) -> Self:
        return replace(self, entries=copy.deepcopy(self.entries))

    def supply(self, figure: str, year: int, value: str = "") -> Place:
        """Give a yearly figure a row, unless it has one, and say where its value goes."""
        rows = self.entries.setdefault("figures", [])
        keys = [(row.get("figure"), row.get("year")) for row in rows]
        if (key := (figure, str(year))) not in keys:
            rows.append({"figure": figure, "year": str(year), "value": value})
        return ("figures", [*keys, key].index(key), "value")

    def figures_over(self, on_file: ByYear) -> ByYear:
        return _merged(on_file, self._read()[1])

    def work(self, on_file: ByYear) -> Outcome:
        """Solve the problem, with its own figures laid over those of the bank."""
        reading, own = self._read()
        if reading.faults:
            return Outcome(faults=tuple(self._fault(*fault) for fault in reading.faults))
        facts, figures = reading.data["facts"], _merged(on_file, own)
        try:
            return Outcome(rules.solve(self.rule, facts, law_year=self.law_year, figures=figures))
        except rules.FactsError as error:
            return Outcome(faults=tuple(self.placed(each, reading) for each in error.problems))
        except rules.RuleError as error:
            missing = None
            if isinstance(error, rules.MissingFigureError) and error.figure and error.year:
                missing = (error.figure, error.year)
            reason = str(error).replace(f" ({missing[0]})", "") if missing else str(error)
            return Outcome(faults=(self._fault((), reason),), missing=missing)

    def _read(self) -> tuple[Reading, dict[str, dict[int, Any]]]:
        reading = Reading(self.form, self.entries)
        figures: dict[str, dict[int, Any]] = {}
        for position, row in enumerate(reading.data.get("figures", [])):
            if fault := _fault_in_figure(row, figures):
                place, _ = reading.place_of(f"figures.{position}.{fault.field}")
                reading.faults.append((place, fault.reason))
            else:
                figures.setdefault(row["figure"], {})[row["year"]] = row["value"]
        return reading, figures

    def placed(self, problem: FactError, reading: Reading) -> Fault:
        place, unplaced = reading.place_of(f"facts.{problem.field}")
        reason = " ".join(filter(None, [unplaced.replace(".", " "), problem.reason]))
        return self._fault(place if len(place) > 1 else (), reason)

    def _fault(self, place: Place, reason: str) -> Fault:
        """A rule speaks of `hire_date`; the form calls it "hire date"."""
        reason = re.sub(r"(?<=[a-z\d])_(?=[a-z\d])", " ", reason).rstrip(".") + "."
        title = title_of(self.form, self.entries, place)
        sentence = reason[0].upper() + reason[1:]
        return Fault(place, sentence, f"{title}: {reason}" if title else sentence)


def _fault_in_figure(row: dict[str, Any], earlier: ByYear) -> FactError | None:
    for name in ("figure", "year", "value"):
        if name not in row:
            return FactError(name, "is needed")
    if not isinstance(row["year"], int):
        return FactError("year", "must be a year")
    if row["year"] in earlier.get(row["figure"], {}):
        return FactError("year", "is repeated")
    try:
        Figures({row["figure"]: {row["year"]: row["value"]}})
    except rules.MissingFigureError as error:
        return FactError("figure", str(error))
    except rules.RuleError as error:
        return FactError("value", str(error).partition(": ")[2])
    return None


def _merged(under: ByYear, over: ByYear) -> ByYear:
    return {name: {**under.get(name, {}), **over.get(name, {})} for name in {*under, *over}}
