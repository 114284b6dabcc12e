"""Finding whether a question's text prints a fact exactly."""

import contextlib
import re
from collections.abc import Iterator, Mapping
from datetime import date
from fractions import Fraction
from typing import Any

from rules.core import Facts, Quantity
from rules.core.parsing import parse_number
from studyapp.render.templating import printed

_NUMBER = re.compile(r"\d+/\d+ of 1%|(?:\d+ )?\d+/\d+%?|\d[\d,]*(?:\.\d+)?%?")
_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


def leaves(data: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    """Each single value in some facts, with its path."""
    if isinstance(data, Facts):
        data = {name: vars(data)[name] for name in sorted(data.model_fields_set)}
    if isinstance(data, Mapping | list):
        for key, value in data.items() if isinstance(data, Mapping) else enumerate(data):
            yield from leaves(value, f"{path}.{key}" if path else str(key))
    else:
        yield path, data


class PrintedText:
    def __init__(self, text: str) -> None:
        self._text = text
        words = set(re.findall(r"[a-z]+", text.lower()))
        self._numbers = {Fraction(n) for n, word in enumerate(_WORDS, start=1) if word in words}
        for token in [*_NUMBER.findall(text), *re.findall(r"\d+/\d+%?|\d+", text)]:
            with contextlib.suppress(ValueError):
                self._numbers.add(parse_number(token.rstrip(",")).value)

    def has(self, value: Quantity | date | int) -> bool:
        """Zero needs no printing, and neither does the result of an earlier step."""
        if isinstance(value, date):
            return printed(value) in self._text
        if isinstance(value, int):
            return not value or abs(value) in self._numbers
        is_worked_out = any(leaf.step for leaf in value.leaves())
        return not value or is_worked_out or abs(value.value) in self._numbers
