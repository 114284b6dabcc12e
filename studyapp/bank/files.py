"""Reading one bank file: validating it, and summarizing it for the index."""

from pathlib import Path
from typing import Any, TypeVar

from jinja2.exceptions import SecurityError
from pydantic import ValidationError

from rules.core import Facts
from rules.core.facts import problems_in
from rules.core.parsing import parse_whole
from rules.core.spelling import plain_key
from rules.errors import FactError, RuleError
from rules.figures import Figures, catalog
from studyapp.bank.index import ITEM_LISTS
from studyapp.bank.safety.budget import budget
from studyapp.bank.safety.slow_packs import SlowPackError
from studyapp.bank.schema import (
    ID_PATTERN,
    LETTER_PATTERN,
    NAME_PATTERN,
    BlueprintFile,
    Question,
    TopicFile,
)
from studyapp.errors import FileError
from studyapp.files.documents import read_yaml
from studyapp.files.lines import line_of
from studyapp.paths import QUESTION_BANK

M = TypeVar("M", bound=Facts)

_SHORT_FILE = 200_000
_PATTERNS = {
    ID_PATTERN: "must be letters and digits joined by hyphens, such as my-question-1",
    NAME_PATTERN: "must be a letter, then letters, digits and underscores",
    LETTER_PATTERN: "must be a letter from A to E",
}


def validated(model: type[M], data: Any, path: Path) -> M:
    try:
        with budget(trusted=path.is_relative_to(QUESTION_BANK)):
            return model.model_validate({} if data is None else data)
    except SecurityError:
        # A long file may honestly be slow to read. A short one stands for its whole pack.
        refusal = SlowPackError if path.stat().st_size < _SHORT_FILE else FileError
        raise refusal(path, None, "The file takes too long to read. Split it up.") from None
    except ValidationError as error:
        first = problems_in(error)[0]
        raise FileError(
            path, line_of(data, first.field.split(".")), _in_plain_words(first)
        ) from None


def _in_plain_words(fault: FactError) -> str:
    reason = fault.reason.removeprefix("String should ")
    reason = _PATTERNS.get(reason.removeprefix("match pattern ").strip("'"), fault.reason)
    return str(FactError(fault.field, reason))


def read_topic_file(path: Path) -> TopicFile:
    return validated(TopicFile, read_yaml(path), path)


def summarize_topic_file(path: Path) -> dict[str, Any]:
    data = read_yaml(path)
    if data is None:
        raise FileError(path, None, "The file is empty.")
    file = validated(TopicFile, data, path)
    entries = []
    for source in ITEM_LISTS:
        for position, item in enumerate(getattr(file, source)):
            drawn = isinstance(item, Question)
            points = 2 if source == "assertions" else getattr(item, "points", 1)
            rule = _rule_behind(item) if drawn else None
            traps = [trap.id for trap in item.traps] if drawn else []
            line = line_of(data, [source, position])
            entries.append([item.id, source, item.exams, points, rule, item.since, traps, line])
    named = [[trap.id, trap.name, line_of(data, ["traps", n])] for n, trap in enumerate(file.traps)]
    return {"title": file.title, "entries": entries, "traps": named}


def _rule_behind(question: Question) -> str | None:
    if question.case is None:
        return question.stages()[-1].rule
    from studyapp.bank.cases.reach import rule_behind

    return rule_behind(question)


def summarize_blueprint(path: Path) -> dict[str, Any]:
    return validated(BlueprintFile, read_yaml(path), path).model_dump(mode="json")


def summarize_figures(path: Path) -> dict[str, Any]:
    data = read_yaml(path)
    if not isinstance(data, dict):
        raise FileError(path, 1, "Give each figure's name, and under it its values by year.")
    figures = {}
    for name, by_year in data.items():
        figure = plain_key(name)
        if figure in figures:
            raise FileError(path, line_of(data, [name]), f"The figure {figure} is given twice.")
        years: dict[Any, Any] = by_year if isinstance(by_year, dict) and by_year else {None: None}
        for year, value in years.items():
            try:
                Figures({figure: {year: value}})
            except RuleError as error:
                line = line_of(data, [name, year] if figure in catalog() else [name])
                raise FileError(path, line, str(error)) from None
        figures[figure] = {str(parse_whole(str(y))): str(value) for y, value in by_year.items()}
    return figures
