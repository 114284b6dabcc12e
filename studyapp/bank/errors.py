"""A fault in how a question is written, with the key at which it lies."""

from collections.abc import Iterator
from contextlib import contextmanager

from jinja2 import TemplateError

from rules.errors import FactsError, MissingFigureError
from studyapp.bank.expressions.failures import plain_cause
from studyapp.errors import UserError


class QuestionError(UserError):
    """A fault in how a question is written. `key` is the dotted path of the key at fault."""

    def __init__(self, message: str, key: str = "") -> None:
        super().__init__(message)
        self.key = key


@contextmanager
def errors_in(where: str, key: str = "") -> Iterator[None]:
    """Turn whatever an expression raises into a message that says which one it was."""
    try:
        yield
    except (MissingFigureError, QuestionError):
        raise
    except (
        TemplateError,
        ArithmeticError,
        AttributeError,
        LookupError,
        MemoryError,
        RecursionError,
        SyntaxError,
        TypeError,
        ValueError,
    ) as error:
        inner = f".{error.problems[0].field}" if isinstance(error, FactsError) else ""
        cause = plain_cause(error)
        raise QuestionError(f"{where}: {cause}", (key or where) + inner) from error
