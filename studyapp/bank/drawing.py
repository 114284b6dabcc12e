"""Drawing any item of the bank. The same id, seed and law year give the same variant."""

from collections.abc import Iterator
from contextlib import contextmanager

from rules import DEFAULT_LAW_YEAR, MissingFigureError
from studyapp.bank import statements
from studyapp.bank.calculations.variants import Drawn, draw_calculation
from studyapp.bank.catalog import Bank
from studyapp.bank.index import Entry
from studyapp.bank.locating import line_of_fault
from studyapp.bank.schema import Assertion, FixedQuestion, Question
from studyapp.bank.texts import shown_item
from studyapp.bank.variant import Variant
from studyapp.errors import FileError, UserError


class LawYearError(UserError):
    """An item cannot be asked under the law of the year that was chosen."""


@contextmanager
def _drawing(entry: Entry, seed: int, law_year: int) -> Iterator[None]:
    if law_year < entry.since:
        raise LawYearError(f"{entry.id} follows law that begins in {entry.since}, not {law_year}.")
    try:
        yield
    except MissingFigureError as error:
        raise LawYearError(f"{entry.id} cannot be drawn for {law_year}: {error}") from error
    except FileError:
        raise
    except Exception as error:
        # Whatever a pack makes the engine raise, it must cost no more than that one question.
        if entry.is_built_in and not isinstance(error, UserError):
            raise
        line = line_of_fault(entry, error)
        raise FileError(entry.path, line, f"{entry.id}, seed {seed}: {error}") from error


def draw(bank: Bank, item_id: str, seed: int, law_year: int = DEFAULT_LAW_YEAR) -> Variant:
    entry, item = bank.entry(item_id), bank.item(item_id)
    bank.slow_packs.refuse(entry.path)
    with _drawing(entry, seed, law_year):
        if isinstance(item, Question):
            return draw_calculation(bank, entry, item, seed, law_year).variant
        if isinstance(item, FixedQuestion | Assertion):
            item = shown_item(bank, entry, law_year)
        if isinstance(item, FixedQuestion):
            return statements.fixed_variant(entry, item, seed, law_year)
        if isinstance(item, Assertion):
            return statements.draw_assertion(entry, item, seed, law_year)
        return statements.draw_statement(bank, entry, seed, law_year)


def draw_live(bank: Bank, item_id: str, seed: int, law_year: int = DEFAULT_LAW_YEAR) -> Drawn:
    """A variant of a question that a rule decides, with its working."""
    entry, item = bank.entry(item_id), bank.item(item_id)
    if not isinstance(item, Question):
        raise UserError(f"{item_id} is not worked by a rule.")
    with _drawing(entry, seed, law_year):
        return draw_calculation(bank, entry, item, seed, law_year)
