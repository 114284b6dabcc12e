"""Pasting from a spreadsheet into a table of the form."""

import csv
import io
from itertools import zip_longest

from rules.core.parsing import key_meant
from rules.core.spelling import plain_key, plain_text
from studyapp.errors import UserError
from studyapp.study.solver.entries import Entries
from studyapp.study.solver.form import Field

_WORDY = ("text", "yes_or_no")


def _cells(text: str) -> list[list[str]]:
    """The rows and columns of what a spreadsheet puts on the clipboard."""
    rows = csv.reader(io.StringIO(text, newline=""), delimiter="\t")
    return [[cell.strip() for cell in row] for row in rows if any(map(plain_text, row))]


def paste(table: Field, rows: list[Entries], text: str, columns: list[Field], top: int) -> None:
    """Lay copied cells over a table, from the row `top`. A line of headings names the columns."""
    if not (cells := _cells(text)):
        raise UserError("The clipboard holds no cells. Copy some from a spreadsheet first.")
    values = [field for field in table.fields if field.kind == "value"]
    if len(values) <= 2 and len(cells) == len(columns) < len(cells[0]):
        # The years run across the page.
        cells = [list(down) for down in zip_longest(*cells, fillvalue="")]
    by_title = {plain_key(word): field for field in values for word in (field.title, field.name)}
    if len(cells) > 1 and all(plain_key(heading) in by_title for heading in cells[0]):
        columns = [by_title[plain_key(heading)] for heading in cells.pop(0)]
    elif len(cells) > 1 and _are_headings(cells[0], columns):
        del cells[0]
    if (widest := max(map(len, cells))) > len(columns):
        raise UserError(
            f"The copied cells are {widest} columns wide, and there is room for {len(columns)} "
            "from here. Nothing was pasted.",
        )
    rows.extend({} for _ in range(top + len(cells) - len(rows)))
    for row, line in zip(rows[top:], cells, strict=False):
        row.update({f.name: f.text_of(cell) for f, cell in zip(columns, line, strict=False)})


def _are_headings(line: list[str], columns: list[Field]) -> bool:
    figures = [cell for f, cell in zip(columns, line, strict=False) if f.unit not in _WORDY]
    return bool(figures) and all(map(_is_heading, map(plain_text, figures)))


def _is_heading(cell: str) -> bool:
    return cell[:1].isalpha() and not cell[-1].isdigit() and isinstance(key_meant(cell), str)
