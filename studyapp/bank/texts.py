"""Filling in the templates of texts that have no draw: statements, traps, titles and the like.

Braces that make no template are shown as they stand, and `studyapp check` reports them.
"""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar

from rules import DEFAULT_LAW_YEAR, MissingFigureError
from rules.core import Facts
from studyapp.bank.catalog import Bank, is_template
from studyapp.bank.errors import QuestionError, errors_in
from studyapp.bank.expressions import functions, sandbox
from studyapp.bank.index import Entry
from studyapp.bank.safety.vetting import vetted
from studyapp.bank.schema import Item
from studyapp.render.plain import to_text

M = TypeVar("M", bound=Facts)

_PROSE = {"right", "wrong", "why", "assertion", "reason", "text", "choices", "solution"}
_PROSE |= {"explanation", "when", "assumes"}
# These are also shown where there is no Markdown, so a symbol in one is written as plain text.
_LABELS = {"name", "title", "cite"}


def _rendered(bank: Bank, path: Path | str, source: str, key: str, law_year: int) -> str:
    with errors_in(key), bank.slow_packs.running(path, f"the text {source[:60]!r}"):
        return vetted(sandbox.render(source, functions.names_for(law_year, bank.figures)))


def _changed(value: Any, key: str, change: Callable[[str, str], str]) -> Any:
    if isinstance(value, str):
        return change(value, key) if is_template(value) else value
    if isinstance(value, list):
        return [_changed(item, f"{key}.{index}", change) for index, item in enumerate(value)]
    if not isinstance(value, Facts):
        return value
    texts = {name: text for name, text in vars(value).items() if name in _PROSE | _LABELS}
    update = {n: _changed(text, f"{key}.{n}".lstrip("."), change) for n, text in texts.items()}
    return value if update == texts else value.model_copy(update=update)


def filled(
    bank: Bank, path: Path | str, model: M, law_year: int, *, written_for: int | None = None
) -> M:
    """A figure that is missing for a year other than the one `written_for` is refused."""

    def fill(source: str, key: str) -> str:
        try:
            text = _rendered(bank, path, source, key, law_year)
        except (QuestionError, MissingFigureError) as error:
            if isinstance(error, MissingFigureError) and written_for not in (None, law_year):
                raise
            return source
        return to_text(text) if key.partition(".")[0] in _LABELS else text

    changed: M = _changed(model, "", fill)
    return changed


def shown_item(bank: Bank, entry: Entry, law_year: int | None = None) -> Item:
    """A statement, an assertion or a fixed question as a learner reads it."""
    item, own_year = bank.item(entry.id), entry.law_year
    return filled(bank, entry.path, item, law_year or own_year, written_for=own_year)


def shown_label(bank: Bank, path: Path | str, source: str) -> str:
    try:
        return to_text(_rendered(bank, path, source, "", DEFAULT_LAW_YEAR))
    except (QuestionError, MissingFigureError):
        return source


def faults_in_texts(
    bank: Bank, path: Path | str, texts: Facts | str, law_year: int, key: str = ""
) -> Iterator[QuestionError]:
    templates: dict[str, str] = {}
    _changed(texts, key, lambda source, where: templates.setdefault(where, source))
    for where, source in templates.items():
        try:
            _rendered(bank, path, source, where, law_year)
        except QuestionError as fault:
            yield fault
        except MissingFigureError as error:
            yield QuestionError(f"{where}: {error}", where)
