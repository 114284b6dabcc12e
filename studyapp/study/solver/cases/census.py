"""Reading a census as a spreadsheet copies or saves it: headings, and then a person a line."""

import csv
import io
import re
from dataclasses import dataclass

from rules.core.spelling import plain_key, plain_text
from rules.model.resolver.loading import MOST_PEOPLE
from studyapp.errors import UserError
from studyapp.study.solver.cases.form import case_form
from studyapp.study.solver.entries import Entries
from studyapp.study.solver.form import ITEM, KEY, Field

_OTHER_HEADINGS = {
    KEY: "name employee participant person id employee_id employee_name member",
    "born": "dob birth birth_date birthdate",
    "hired": "doh hire hire_date employment_date",
    "entered": "dop entry entry_date date_of_entry",
    "left": "dot termination termination_date term_date separation_date",
    "starts": "retirement_date date_of_retirement commencement_date",
    "level_pay": "pay salary compensation comp earnings wages annual_pay annual_salary",
    "service": "yos past_service",
    "lives": "count headcount number number_of_participants",
    "group": "class division",
}
_YEAR = re.compile(r"(?<!\d)(19|20)\d\d(?!\d)")
_MOST_TITLE_LINES = 10


@dataclass(frozen=True)
class Census:
    """`left_out` are the headings of columns that are no fact of a person."""

    rows: list[Entries]
    left_out: list[str]


@dataclass(frozen=True)
class _Column:
    field: Field
    year: str = ""


def _column(heading: str, people: Field) -> _Column | None:
    year = _YEAR.search(heading)
    key = plain_key(re.sub(r"[^\w\s-]", " ", _YEAR.sub(" ", heading))).strip("_")
    by_name = {each.name: each for each in people.fields}
    name = next((name for name, others in _OTHER_HEADINGS.items() if key in others.split()), key)
    if year and name in ("", "level_pay"):
        name = "pay"
    field = by_name.get(name) or next((f for f in people.fields if plain_key(f.title) == key), None)
    if field is None:
        return None
    if year:
        is_by_year = field.kind == "map" and field.fields[0].unit == "year"
        return _Column(field, year[0]) if is_by_year else None
    return _Column(field) if field.kind == "value" else None


def _lines(text: str, delimiter: str) -> list[list[str]]:
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter))
    except csv.Error as error:
        raise UserError(f"The census cannot be read as a table: {error}.") from None
    return [[cell.strip() for cell in row] for row in rows if any(map(plain_text, row))]


def read_census(text: str) -> Census:
    people = next(each for each in case_form().fields[0].fields if each.name == "people")
    readings = [
        (lines[start:], [_column(heading, people) for heading in lines[start]])
        for lines in (_lines(text, delimiter) for delimiter in "\t,;")
        for start in range(min(len(lines) - 1, _MOST_TITLE_LINES))
    ]
    lines, columns = max(readings, key=lambda each: sum(map(bool, each[1])), default=([], []))
    if not any(columns):
        raise UserError(
            "A census needs a line of headings, such as Name, Date of birth, Date of hire and "
            "Pay 2025, and then a line for each person. Nothing was changed."
        )
    headings, *body = lines
    if len(body) > MOST_PEOPLE:
        raise UserError(
            f"The census has {len(body):,} people. A case takes {MOST_PEOPLE:,} at most."
        )
    for heading, column in zip(headings, columns, strict=True):
        if column and columns.count(column) > 1:
            raise UserError(f"The census has two columns for “{heading}”. Nothing was changed.")
    for number, line in enumerate(body, start=1):
        if any(line[len(columns) :]):
            raise UserError(
                f"Person {number} of the census has more cells than there are headings."
            )
    left_out = [h for h, column in zip(headings, columns, strict=True) if h and not column]
    return Census([_person(columns, line, n) for n, line in enumerate(body, start=1)], left_out)


def _person(columns: list[_Column | None], line: list[str], number: int) -> Entries:
    row: Entries = {KEY: f"Person {number}"}
    for column, cell in zip(columns, line, strict=False):
        if column and plain_text(cell):
            field = column.field
            if column.year:
                value = field.fields[1].text_of(cell)
                row.setdefault(field.name, []).append({KEY: column.year, ITEM: value})
            else:
                row[field.name] = field.text_of(cell)
    return row
