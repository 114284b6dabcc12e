"""Results in words, and numbers typed to be compared with them."""

import re
from dataclasses import dataclass
from fractions import Fraction

from rules.core import Quantity, Unit, Value, Working
from rules.core.display import format_number, humanize
from rules.core.parsing import parse_number
from rules.unknown.search import amount_of
from studyapp.render.solution import narrate
from studyapp.render.templating import printed
from studyapp.study.marking import read_number
from studyapp.study.solver.draft import Draft
from studyapp.study.solver.entries import title_of, values_in
from studyapp.study.solver.form import KEY

_MARKUP, _ESCAPED = re.compile(r"[\\|*_`\[<]"), r"\\\g<0>"


def in_words(value: Value) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, Quantity):
        return format_number(value.value, value.unit, value.places)
    return humanize(value) if isinstance(value, str) else printed(value)


@dataclass(frozen=True)
class Stated:
    """A typed number. `rounding` is half of its last digit."""

    value: Fraction
    rounding: Fraction

    @classmethod
    def read(cls, text: str, like: Value) -> "Stated":
        unit = like.unit if isinstance(like, Quantity) else Unit.COUNT
        meant = read_number(text, unit, float(amount_of(like) or 0))
        typed = parse_number(text)
        scale = Fraction(1, 100) if meant != float(typed.value) else Fraction(1)
        return cls(typed.value * scale, typed.last_digit * scale / 2)


@dataclass(frozen=True)
class Told:
    """A solution, with its result and what that result is."""

    label: str
    result: str
    markdown: str


def tell(working: Working) -> Told:
    step = working.result_step
    label = step.label if step else "Result"
    return Told(label, in_words(working.result), narrate(working).markdown)


def as_document(draft: Draft, told: Told) -> str:
    """The facts, the solution and the result, as Markdown to be printed."""
    rows = [f"| Law year | {draft.law_year} |"]
    for place, field, text in values_in(draft.form, draft.entries):
        if text and field.name != KEY:
            cells = (title_of(draft.form, draft.entries, place), field.wording_of(text))
            rows.append(f"| {' | '.join(_MARKUP.sub(_ESCAPED, cell) for cell in cells)} |")
    facts = "\n".join(["| Fact | Value |", "|---|---|", *rows])
    return f"{facts}\n\n{told.markdown}\n\n**{told.label}: {told.result}**"
