"""One value of a case, printed exactly."""

import re
from typing import Any

from rules.core import Quantity, Unit
from rules.core.display import exact_places, humanize
from rules.core.quantity import given
from studyapp.render.templating import listed, printed

ABSENT = "—"


def in_words(value: Any) -> str:
    """One value, or a list of them, exactly."""
    if value is None:
        return ABSENT
    if isinstance(value, list | dict):
        return listed(map(in_words, value)) or "None"
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, str):
        return humanize(value) if re.fullmatch(r"[a-z0-9_]+", value) else value
    if not isinstance(value, Quantity):
        return printed(value)
    if exact_places(value.value) is not None:
        return str(given(value.value, value.unit))
    points = 100 * value.value
    if value.unit is Unit.PERCENT and points < 1 and points.denominator < 100:
        return f"{points} of 1%"
    is_simple = value.value.denominator < 1000 and value.unit is not Unit.MONEY
    if is_simple and value.unit is Unit.PERCENT and points.denominator <= 3 < value.value.numerator:
        return f"{points // 1} {points % 1}%"
    if is_simple and value > 1:
        return f"{value.value // 1} {value.value % 1}"
    return str(value.value) if is_simple else str(value)
