"""A case as it is being typed, with what is asked of it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

import rules
from rules.asking import begin
from rules.core.fields import read_law_year
from rules.errors import FactError
from rules.model.resolver.loading import by_plain_key, named_values, people_by_name
from studyapp.bank.cases.written import as_json
from studyapp.bank.problem_file import located
from studyapp.errors import FileError, UserError
from studyapp.files.documents import parse_yaml
from studyapp.files.saving import save_files
from studyapp.study.solver.cases.form import case_form
from studyapp.study.solver.draft import Draft, Fault
from studyapp.study.solver.entries import Entries, Reading, entry_for
from studyapp.study.solver.form import KEY, Field

CASE = "case"
PLAN_YEAR = 0
"""The law year that stands for that of the case's own plan year."""


def is_case(data: object) -> bool:
    """Whether a file holds a case, rather than one rule's facts."""
    keys = by_plain_key(data) if isinstance(data, Mapping) else {}
    return "rule" not in keys and ("ask" in keys or isinstance(keys.get("people"), Mapping))


@dataclass
class CaseDraft(Draft):
    """Beside the form's own, `entries` holds the list `ask`."""

    rule: str = CASE
    law_year: int = PLAN_YEAR

    @classmethod
    def blank(cls, law_year: int = PLAN_YEAR) -> "CaseDraft":
        formula = {"rate": "", "monthly_amount": "", "average_years": ""}
        facts = {
            "plan": {"formula": formula},
            "people": [{KEY: "", "born": "", "hired": "", "level_pay": ""}],
            "as_of": "",
        }
        return cls(CASE, law_year, {"facts": facts, "ask": []})

    @classmethod
    def of_case(cls, case: Mapping[str, Any], name: Path | str = "the case") -> "CaseDraft":
        with located(name, case):
            try:
                return cls._of_case(by_plain_key(case))
            except FactError as error:
                raise rules.FactsError([error]) from None

    @classmethod
    def _of_case(cls, data: dict[str, Any]) -> "CaseDraft":
        year, asked = data.pop("law_year", None), data.pop("ask", None) or []
        figures = named_values(data.pop("figures", None), "figures")
        versions = named_values(data.pop("versions", None), "versions")
        if data.get("people"):
            data["people"] = people_by_name(data["people"])
        form = case_form().fields[0]
        try:
            facts = entry_for(form, data)
        except FactError:
            facts = entry_for(form, _in_longhand(data))
        if rows := [row for each in versions.items() for row in _changes(*each)]:
            facts["versions"] = rows
        asks = [str(each) for each in (asked if isinstance(asked, list) else [asked])]
        law_year = PLAN_YEAR if year is None else read_law_year(year)
        draft = cls(CASE, law_year, {"facts": facts, "ask": asks})
        for figure, by_year in figures.items():
            for when, value in named_values(by_year, f"figures.{figure}").items():
                draft.supply(figure, when, str(value))
        return draft

    @property
    def form(self) -> Field:
        return case_form()

    @property
    def asks(self) -> list[str]:
        asks: list[str] = self.entries.setdefault("ask", [])
        return asks

    @property
    def people(self) -> list[str]:
        names = (row.get(KEY, "").strip() for row in self.entries["facts"].get("people", []))
        return list(filter(None, names))

    def read(self) -> tuple[dict[str, Any], Reading]:
        """The case as the engine takes it, and the way back from a fact to its place."""
        reading, figures = self._read()
        case = _without_empty(reading.data["facts"], keep=self.people)
        versions: dict[str, Any] = {}
        for position, row in enumerate(case.pop("versions", [])):
            try:
                versions = _with_change(versions, row)
            except UserError as error:
                reading.faults.append(
                    (reading.place_of(f"facts.versions.{position}")[0], str(error))
                )
        others = {"law_year": self.law_year, "versions": versions, "figures": figures}
        return case | {key: value for key, value in others.items() if value}, reading

    def faults_in(self, reading: Reading) -> tuple[Fault, ...]:
        return tuple(self._fault(*fault) for fault in reading.faults)

    def save(self, path: Path) -> None:
        case, reading = self.read()
        if faults := self.faults_in(reading):
            raise FileError(path, None, f"Nothing was saved. {faults[0].message}")
        text = yaml.safe_dump(
            as_json(case) | {"ask": self.asks}, sort_keys=False, allow_unicode=True
        )
        save_files({path: text.encode()})


def _in_longhand(data: dict[str, Any]) -> dict[str, Any]:
    """A case whose shorthands, such as one amount for level pay, are spelled out by the engine."""
    version = begin(data).versions[""]
    facts = version.facts.model_dump(mode="json", exclude_unset=True)
    for person in facts.get("people", {}).values():
        del person["name"]
    given = {each.address: each.raw for each in version.given}
    return facts | ({"given": given} if given else {})


def _without_empty(data: dict[Any, Any], keep: list[str]) -> dict[Any, Any]:
    """A group with nothing typed in it is left out, but not a person. An empty list says none."""

    def pruned(value: Any) -> Any:
        if isinstance(value, list):
            return [pruned(each) for each in value]
        return _without_empty(value, keep) if isinstance(value, dict) else value

    found = {key: pruned(value) for key, value in data.items()}
    return {key: value for key, value in found.items() if value != {} or key in keep}


def _changes(version: object, change: Any, path: tuple[str, ...] = ()) -> Iterator[Entries]:
    if isinstance(change, Mapping) and change and not any("." in str(key) for key in change):
        for key, inner in change.items():
            yield from _changes(version, inner, (*path, str(key)))
        return
    text = "" if change is None else str(change)
    if isinstance(change, Mapping | list):
        text = yaml.safe_dump(as_json(change), default_flow_style=True, width=10**6).strip()
    yield {"version": str(version), "fact": ".".join(path), "value": text}


def _with_change(versions: dict[str, Any], row: dict[str, Any]) -> dict[str, Any]:
    if not (row.get("version") and row.get("fact")):
        raise UserError("needs a version and a fact")
    value = row.get("value")
    if isinstance(value, str) and value.startswith(("[", "{")):
        value = parse_yaml(value, "the value")
    keys: list[str] = [row["version"], *row["fact"].split(".")]
    *parents, last = keys
    changed = holder = dict(versions)
    for key in parents:
        inner = holder.get(key)
        holder[key] = dict(inner) if isinstance(inner, dict) else {}
        holder = holder[key]
    holder[last] = value
    return changed
