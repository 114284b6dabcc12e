"""The choices for an answer of any kind: ranges, counts, dates or verdicts."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import Any

from rules.actuarial.dates import add_days, add_months, month_end
from rules.core import Quantity, Unit, Value, count
from studyapp.bank.calculations import ranges
from studyapp.bank.dice import Dice
from studyapp.bank.variant import LETTERS, Choice, Json
from studyapp.render.templating import printed


@dataclass(frozen=True)
class Layout:
    form: str
    choices: tuple[Choice, ...]
    tolerance: Fraction | None = None


def json_of(value: Value) -> Json:
    if isinstance(value, Quantity):
        return int(value) if value.value.denominator == 1 else float(value)
    return value.isoformat() if isinstance(value, date) else value


def _is_ranged(key: Value) -> bool:
    return isinstance(key, Quantity) and not (key.unit is Unit.COUNT and key == int(key))


def _numbers(values: Sequence[Value]) -> list[Fraction]:
    return [value.value for value in values if isinstance(value, Quantity)]


def positions(key: Value, traps: Sequence[Value], verdicts: Mapping[str, str]) -> list[int]:
    """Where among the choices the key could be put."""
    if isinstance(key, bool):
        return [0 if key else 1]
    if verdicts or isinstance(key, str):
        if str(key) not in verdicts:
            raise ValueError(f"there is no wording for the answer {key}")
        return [list(verdicts).index(str(key))]
    if isinstance(key, Quantity) and _is_ranged(key):
        return [p for p in range(5) if ranges.allows(p, key.value, _numbers(traps))]
    return list(range(5 if isinstance(key, date) else min(max(int(key), 0) + 1, 5)))


def lay_out(
    key: Value, traps: Sequence[Value], verdicts: Mapping[str, str], position: int, dice: Dice
) -> Layout | None:
    """Choices with the key at one of its `positions`, or None if a trap is too near it."""
    if isinstance(key, bool):
        return Layout(
            "true_false", (Choice("A", "True", value=True), Choice("B", "False", value=False))
        )
    if verdicts or isinstance(key, str):
        worded = zip(LETTERS, verdicts.items(), strict=False)
        return Layout(
            "choice",
            tuple(
                Choice(letter, text, value=json_of(key) if name == str(key) else name)
                for letter, (name, text) in worded
            ),
        )
    if isinstance(key, date):
        return Layout("choice", _discrete(key, traps, position, _nearby_dates(key)))
    if isinstance(key, Quantity) and _is_ranged(key):
        wrong = _numbers(traps)
        choices = ranges.lay_out(key.value, key.unit, wrong, position, dice)
        if choices is None:
            return None
        return Layout("range", choices, ranges.tolerance(key.value, key.unit, wrong))
    whole = int(key)
    wholes: list[Any] = [t for t in traps if isinstance(t, Quantity | int) and t == int(t) >= 0]
    gap = min((abs(int(trap) - whole) for trap in wholes), default=whole // 25)
    stride = max(min(gap, whole // 20), 1) if isinstance(key, Quantity) else 1
    make: Callable[[int], Value] = count if isinstance(key, Quantity) else int
    choices = _discrete(key, wholes, position, lambda away: make(whole + away * stride))
    return Layout("choice", choices, Fraction(0))


def _nearby_dates(key: date) -> Callable[[int], Value]:
    if key == month_end(key):
        return lambda away: month_end(add_months(key, away))
    if key.day in (1, 15):
        return lambda away: add_months(key, away)
    return lambda away: add_days(key, 15 * away)


def _discrete(
    key: Any, traps: Sequence[Any], position: int, nearby: Callable[[int], Any]
) -> tuple[Choice, ...]:
    """The key among its traps, with neighbors to make up five, in order."""
    below = dict.fromkeys([*(t for t in traps if t < key), *(nearby(-n) for n in range(1, 5))])
    above = dict.fromkeys([*(t for t in traps if t > key), *(nearby(n) for n in range(1, 5))])
    values = sorted([*list(below)[:position], key, *list(above)[: 4 - position]])
    return tuple(
        Choice(letter, printed(value), value=json_of(value))
        for letter, value in zip(LETTERS, values, strict=True)
    )
