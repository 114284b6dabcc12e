"""The types of facts. Each reads what a person would type, and says what it is in a schema."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Any

from pydantic_core import CoreSchema, core_schema

from rules.core.display import Unit, exact_places
from rules.core.parsing import Typed, parse_date, parse_number, parse_whole
from rules.core.quantity import Quantity, given, stated
from rules.errors import RuleError

_LARGEST = 10**15


def _typed(raw: object) -> Typed:
    if isinstance(raw, Quantity):
        return Typed(raw.value, has_percent=raw.unit is Unit.PERCENT, has_dollar=False)
    if type(raw) is int or isinstance(raw, Fraction):
        return Typed(Fraction(raw), has_percent=False, has_dollar=False)
    if raw is None:
        raise ValueError("is blank. Give a number, or take the entry out")
    if isinstance(raw, bool) or not isinstance(raw, int | float | Decimal | str):
        raise ValueError("must be a number")
    return parse_number(str(raw))


def json_value(value: object) -> Any:
    """A fact as JSON that reads back to the same value."""
    if isinstance(value, date):
        return value.isoformat()
    if not isinstance(value, Quantity):
        return value
    exact = value.value
    if value.unit is Unit.PERCENT and abs(exact) > 1:
        return f"{json_value(given(exact * 100, Unit.NUMBER))}%"
    if exact.denominator == 1:
        return exact.numerator
    return str(exact) if exact_places(exact) is None and exact.denominator < 1000 else float(exact)


class _Field:
    def read(self, raw: object) -> Any:
        raise NotImplementedError

    def write(self, value: object) -> Any:
        return json_value(value)

    def describe(self) -> dict[str, Any]:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        serializer = core_schema.plain_serializer_function_ser_schema(self.write, when_used="json")
        return core_schema.no_info_plain_validator_function(self.read, serialization=serializer)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: Any) -> dict[str, Any]:
        return self.describe()


@dataclass(frozen=True)
class Amount(_Field):
    """A quantity. A bare number above `plain_up_to` might be a percent without its sign.

    `doubts_one` is for a rate that is far likelier to be 1% than 100%.
    """

    unit: Unit
    signed: bool = False
    positive: bool = False
    plain_up_to: int | None = None
    doubts_one: bool = False

    def read(self, raw: object) -> Quantity:
        typed = _typed(raw)
        if not isinstance(raw, Quantity) and not typed.has_percent and not typed.has_dollar:
            self._check_bare(typed.value, raw)
        self._check_range(typed.value)
        if isinstance(raw, Quantity):
            return raw if raw.unit is self.unit else raw.in_unit(self.unit)
        self._check_signs(typed, raw)
        return stated(typed.value, self.unit)

    def write(self, value: object) -> Any:
        return "100%" if self.doubts_one and value == 1 else json_value(value)

    def _check_bare(self, value: Fraction, raw: object) -> None:
        if self.plain_up_to is None or abs(value) >= _LARGEST or (value < 0 and not self.signed):
            return
        if self.doubts_one and abs(value) == 1:
            raise ValueError(
                f"{raw} could mean {value}% or {value * 100}%. Write it with a percent sign"
            )
        if abs(value) > self.plain_up_to:
            raise ValueError(
                f"{raw} would mean {float(value * 100):,g}%. Write {raw}% or {float(value / 100):g}"
            )

    def _check_range(self, value: Fraction) -> None:
        top, bottom = value.as_integer_ratio()  # Far quicker to compare than a Fraction.
        if abs(top) >= _LARGEST * bottom:
            raise ValueError("is too large")
        if self.positive and top <= 0:
            raise ValueError("must be more than zero")
        if top < 0 and not self.signed:
            raise ValueError("cannot be negative")
        if self.unit is Unit.PERCENT and top <= -bottom:
            raise ValueError("must be more than -100%")
        if self.unit is Unit.COUNT and value.denominator != 1:
            raise ValueError("must be a whole number")

    def _check_signs(self, typed: Typed, raw: object) -> None:
        if typed.has_dollar and self.unit is not Unit.MONEY:
            raise ValueError(f"is not an amount of money, but is written {raw}")
        if typed.has_percent and self.unit in (Unit.MONEY, Unit.COUNT):
            raise ValueError(f"is not a percentage, but is written {raw}")

    def describe(self) -> dict[str, Any]:
        kind = "integer" if self.unit is Unit.COUNT else "number"
        refused = {"not": {"const": 1}} if self.doubts_one else {}
        return {"type": [kind, "string"], "unit": self.unit.value, **refused}


@dataclass(frozen=True)
class Integer(_Field):
    low: int
    high: int
    unit: str

    def read(self, raw: object) -> int:
        if type(raw) is int and self.low <= raw <= self.high:
            return raw
        typed = _typed(raw)
        if typed.value.denominator != 1 or typed.has_percent or typed.has_dollar:
            raise ValueError("must be a whole number")
        if not self.low <= typed.value <= self.high:
            raise ValueError(f"must be from {self.low} to {self.high}")
        return int(typed.value)

    def describe(self) -> dict[str, Any]:
        return {"type": ["integer", "string"], "unit": self.unit}


class _Day(_Field):
    def read(self, raw: object) -> date:
        day = raw if isinstance(raw, date) else parse_date(str(raw))
        if not 1880 <= day.year <= 2200:
            raise ValueError("must be in a year from 1880 to 2200")
        return day.date() if isinstance(day, datetime) else day

    def describe(self) -> dict[str, Any]:
        return {"type": "string", "unit": "date"}


def read_law_year(raw: object) -> int:
    try:
        return parse_whole(str(raw))
    except ValueError:
        raise RuleError(f"law_year must be a year, not {raw}.") from None


Money = Annotated[Quantity, Amount(Unit.MONEY)]
SignedMoney = Annotated[Quantity, Amount(Unit.MONEY, signed=True)]
Rate = Annotated[Quantity, Amount(Unit.PERCENT, plain_up_to=1, doubts_one=True)]
SignedRate = Annotated[Quantity, Amount(Unit.PERCENT, signed=True, plain_up_to=1, doubts_one=True)]
Share = Annotated[Quantity, Amount(Unit.PERCENT, plain_up_to=1)]
Ratio = Annotated[Quantity, Amount(Unit.PERCENT, plain_up_to=3)]
Number = Annotated[Quantity, Amount(Unit.NUMBER)]
Factor = Annotated[Quantity, Amount(Unit.NUMBER, positive=True)]
Count = Annotated[Quantity, Amount(Unit.COUNT)]
Year = Annotated[int, Integer(1880, 2200, "year")]
Age = Annotated[int, Integer(0, 120, "age")]
Whole = Annotated[int, Integer(0, 1200, "whole")]
Date = Annotated[date, _Day()]
