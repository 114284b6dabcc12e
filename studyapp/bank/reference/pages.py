"""The bank's Markdown pages: topic notes, exam tables and general conditions."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rules import DEFAULT_LAW_YEAR, MissingFigureError
from studyapp.bank.catalog import Bank
from studyapp.bank.drawing import draw
from studyapp.bank.errors import QuestionError, errors_in
from studyapp.bank.expressions import functions, sandbox
from studyapp.bank.locating import line_in_template
from studyapp.bank.safety.slow_packs import SlowPackError
from studyapp.bank.safety.vetting import vetted
from studyapp.bank.variant import without_ranges
from studyapp.errors import FileError, UserError
from studyapp.files.text import read_text
from studyapp.paths import QUESTION_BANK

CONDITIONS = "general-conditions"
EXAMPLE = re.compile("\0example:(.+?)\0")

_MOST_EXAMPLES = 10
_TERM = re.compile(r"^- \*\*(.{1,200}?)\*\*[:.]?\s+(.+?)(?=^\S|\Z)", re.MULTILINE | re.DOTALL)


@dataclass(frozen=True)
class Notes:
    """A topic's notes. `outline` holds a marker, matched by `EXAMPLE`, for each worked example."""

    topic: str
    title: str
    outline: str

    @property
    def examples(self) -> list[str]:
        return EXAMPLE.findall(self.outline)

    @property
    def without_examples(self) -> str:
        return re.sub(r"(?m)^## .*\n+(?=## |\Z)", "", EXAMPLE.sub("", self.outline)).strip()

    @property
    def terms(self) -> list[tuple[str, str]]:
        section = self.outline.partition("## Key terms")[2].partition("\n## ")[0]
        return [
            (term.rstrip(":."), " ".join(text.split())) for term, text in _TERM.findall(section)
        ]


def _render(bank: Bank, path: Path, law_year: int, **more: Any) -> str:
    names = functions.names_for(law_year, bank.figures) | more
    try:
        with (
            errors_in("the page"),
            bank.slow_packs.running(path, f"{path.parent.name}/{path.name}"),
        ):
            page = sandbox.render(read_text(path), names)
            if len(EXAMPLE.findall(page)) > _MOST_EXAMPLES:
                raise ValueError(f"it has more than {_MOST_EXAMPLES} examples")
            return page if path.is_relative_to(QUESTION_BANK) else vetted(page)
    except SlowPackError as slow:
        built_in = bank.built_in_pages.get(path)
        instead = _render(bank, built_in, law_year, **more) if built_in else ""
        notice = f"> The pack {Path(slow.path).name} takes too long, and is set aside."
        return (
            f"{instead}\n\n{notice}".strip()
            if instead.startswith("#")
            else f"{notice}\n\n{instead}"
        )
    except (QuestionError, MissingFigureError) as error:
        raise FileError(path, line_in_template(error), str(error)) from error


def exam_page(bank: Bank, name: str, law_year: int = DEFAULT_LAW_YEAR) -> str:
    if name not in bank.pages:
        raise UserError(f"There is no exam table {name!r}.")
    return _render(bank, bank.pages[name], law_year)


def exam_tables(bank: Bank, exam: str, law_year: int = DEFAULT_LAW_YEAR) -> list[str]:
    return [exam_page(bank, name, law_year) for name in bank.blueprint(exam).tables]


def notes_for(bank: Bank, topic: str, law_year: int = DEFAULT_LAW_YEAR) -> Notes:
    if topic not in bank.notes:
        raise UserError(f"The topic {topic} has no notes.")
    outline = _render(bank, bank.notes[topic], law_year, example=lambda id: f"\0example:{id}\0")
    return Notes(topic, bank.topic_title(topic), outline)


def worked_example(bank: Bank, item_id: str, seed: int, law_year: int = DEFAULT_LAW_YEAR) -> str:
    variant = draw(bank, item_id, seed, law_year)
    question = without_ranges(variant.question)
    return f"{question}\n\n" + re.sub(r" Answer [A-E]\.\*\*$", "**", variant.solution)
