"""A problem with one thing wrong at a time, as a hurried user might type it."""

from dataclasses import replace
from itertools import combinations
from pathlib import Path

from studyapp.files.documents import read_yaml
from studyapp.study.solver.draft import Draft
from studyapp.study.solver.entries import put, values_in

CASES = Path(__file__).parents[1] / "rules" / "cases"
BAD = {
    "money": ["0", "-1", "900,000,000,000,000"],
    "percent": ["0", "100%", "-99%", "90000%"],
    "number": ["0", "0.001", "900,000,000,000"],
    "count": ["0", "900,000,000,000"],
    "year": ["1880", "2200"],
    "age": ["0", "120"],
    "whole": ["0", "1200"],
    "date": ["1/1/1880", "12/31/2200"],
    "text": ["{{ x }} | *"],
}


def spoiled(draft):
    """Each spoiled copy of a draft, after a few words on what was done to it."""
    values = list(values_in(draft.form, draft.entries))
    for place, field, now in values:
        for text in ["", *(dict(field.options) or BAD[field.unit])]:
            if text != now:
                yield f"{place} = {text!r}", _with(draft, {place: text})
    dates = [(place, text) for place, field, text in values if field.unit == "date"]
    for (first, one), (second, other) in combinations(dates, 2):
        yield f"{first} swapped with {second}", _with(draft, {first: other, second: one})
    for year in (1974, 2007):
        yield f"under the law of {year}", replace(draft, law_year=year)
    tables = {p[:n] for p, _, _ in values for n, part in enumerate(p) if isinstance(part, int)}
    for place in sorted(tables, key=str):
        yield f"{place} emptied", _with(draft, {place: []})


def spoiled_cases(rule_id):
    """The rule's test cases, each spoiled only in ways that no earlier one was."""
    done = {what for what, _ in spoiled(Draft.of(rule_id))}
    for path in sorted([*CASES.rglob(f"{rule_id}.yaml"), *CASES.rglob(f"{rule_id}-*.yaml")]):
        for case in (case for case in read_yaml(path) if "error" not in case):
            for what, draft in spoiled(
                Draft.of(rule_id, case["facts"], case.get("law_year", 2026))
            ):
                if what not in done:
                    done.add(what)
                    yield f"{case['id']}: {what}", draft


def _with(draft, changes):
    changed = draft.copy()
    for place, entry in changes.items():
        put(changed.entries, place, entry)
    return changed
