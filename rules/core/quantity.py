"""An exact number that remembers the arithmetic that made it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache, reduce
from operator import mul

from rules.core.arithmetic import LARGEST_EXPONENT, OPERATORS
from rules.core.display import Unit, exact_places, format_number
from rules.errors import RuleError, UnworkableError

Exact = int | str | Fraction | Decimal


class Quantity:
    """A value with its unit and its formula. Treat it as immutable.

    A quantity with no `operator` is a leaf: a given, or the result of the step named in `step`.
    `places` is the number of decimals to print, or None for the usual number. `behind` is the
    arithmetic of a leaf that prints as one number, as 1 + 5% does, for an equation to see through.
    """

    __slots__ = ("behind", "operands", "operator", "places", "step", "unit", "value")

    def __init__(
        self,
        value: Fraction,
        unit: Unit,
        *,
        operator: str | None = None,
        operands: tuple[Quantity, ...] = (),
        step: str | None = None,
        places: int | None = None,
        behind: Quantity | None = None,
    ) -> None:
        self.behind = behind
        self.value = value
        self.unit = unit
        self.operator = operator
        self.operands = operands
        self.step = step
        self.places = places

    def in_unit(self, unit: Unit) -> Quantity:
        if unit is self.unit:
            return self
        return Quantity(
            self.value,
            unit,
            operator=self.operator,
            operands=self.operands,
            step=self.step,
            places=self.places,
            behind=self.behind,
        )

    def leaves(self) -> Iterator[Quantity]:
        if self.operator is None:
            yield self
        for operand in self.operands:
            yield from operand.leaves()

    def __add__(self, other: Operand) -> Quantity:
        earlier = self.operands if self.operator == "+" else (self,)
        return _apply("+", *earlier, other)

    def __radd__(self, other: Operand) -> Quantity:
        return _apply("+", other, self)

    def __sub__(self, other: Operand) -> Quantity:
        return _apply("-", self, other)

    def __rsub__(self, other: Operand) -> Quantity:
        return _apply("-", other, self)

    def __mul__(self, other: Operand) -> Quantity:
        return _apply("*", self, other)

    def __rmul__(self, other: Operand) -> Quantity:
        return _apply("*", other, self)

    def __truediv__(self, other: Operand) -> Quantity:
        return _apply("/", self, other)

    def __rtruediv__(self, other: Operand) -> Quantity:
        return _apply("/", other, self)

    def __pow__(self, other: Operand) -> Quantity:
        return _apply("**", self, other)

    def __rpow__(self, other: Operand) -> Quantity:
        return _apply("**", other, self)

    def __neg__(self) -> Quantity:
        return _apply("neg", self)

    def __abs__(self) -> Quantity:
        return _apply("abs", self)

    def __eq__(self, other: object) -> bool:
        return self.value == (other.value if isinstance(other, Quantity) else other)

    def __lt__(self, other: Operand) -> bool:
        return self.value < _value(other)

    def __le__(self, other: Operand) -> bool:
        return self.value <= _value(other)

    def __gt__(self, other: Operand) -> bool:
        return self.value > _value(other)

    def __ge__(self, other: Operand) -> bool:
        return self.value >= _value(other)

    def __hash__(self) -> int:
        return hash(self.value)

    def __bool__(self) -> bool:
        return bool(self.value)

    def __int__(self) -> int:
        return int(self.value)

    def __float__(self) -> float:
        return float(self.value)

    def __str__(self) -> str:
        if self.operator == "/" and all(_is_small_whole(term) for term in self.operands):
            return "/".join(map(str, self.operands))
        return format_number(self.value, self.unit, self.places)

    def __repr__(self) -> str:
        return f"<{self}>"


Operand = Quantity | int | Fraction | Decimal


def _is_small_whole(term: Quantity) -> bool:
    whole = term.value.denominator == 1 and abs(term.value) < 1000
    return whole and term.operator is None and term.unit is Unit.NUMBER


def _value(operand: Operand) -> Fraction | int:
    if type(operand) is int:
        return operand
    return operand.value if isinstance(operand, Quantity) else given(operand, Unit.NUMBER).value


def given(value: Exact, unit: Unit) -> Quantity:
    """A number that prints exactly as it was stated."""
    if type(value) is Fraction:
        return Quantity(value, unit, places=exact_places(value))
    if not isinstance(value, Exact):
        raise TypeError(f"{value!r} is not an exact number")
    if isinstance(value, str) and len(value.lower().partition("e")[2]) > 4:
        raise ValueError(f"{value!r} is not a number of a usable size")
    exact = Fraction(value)
    return Quantity(exact, unit, places=exact_places(exact))


def stated(value: Fraction, unit: Unit) -> Quantity:
    """A given that prints as a fraction, such as 1/15, if no decimal is exact."""
    if exact_places(value) is None and value.denominator < 1000:
        return fraction(value.numerator, value.denominator).in_unit(unit)
    return given(value, unit)


def dollars(amount: Exact) -> Quantity:
    return given(amount, Unit.MONEY)


@lru_cache(maxsize=1024)
def percent(points: Exact) -> Quantity:
    """`percent("0.75")` is 0.75%."""
    return given(Fraction(points) / 100, Unit.PERCENT)


def number(value: Exact) -> Quantity:
    return given(value, Unit.NUMBER)


def count(things: int) -> Quantity:
    return given(things, Unit.COUNT)


def fraction(numerator: Operand, denominator: Operand) -> Quantity:
    """A ratio that prints as one: `fraction(7, 12)`."""
    return _apply("/", numerator, denominator)


def looked_up(value: Fraction | Decimal, unit: Unit = Unit.NUMBER) -> Quantity:
    """A value that has no one-line formula, such as an annuity factor from a life table."""
    return Quantity(Fraction(value), unit)


def _apply(operator: str, *terms: Operand) -> Quantity:
    known = [term.unit for term in terms if isinstance(term, Quantity)]
    bare = _unit_of_bare_numbers(operator, known)
    operands = tuple(t if isinstance(t, Quantity) else given(t, bare) for t in terms)
    try:
        value = OPERATORS[operator]([operand.value for operand in operands])
    except ZeroDivisionError:
        top, zero = operands if operator == "/" else (1, operands[0])
        raise UnworkableError(f"It leads to dividing {top} by zero.", zero) from None
    except RuleError as error:
        is_exponent = operator == "**" and abs(operands[1].value) > LARGEST_EXPONENT
        raise UnworkableError(str(error), *operands[is_exponent:]) from None
    unit = _unit_of(operator, [operand.unit for operand in operands])
    if operator == "/" and _is_money_times_money(operands[0]):
        unit = Unit.MONEY
    return Quantity(value, unit, operator=operator, operands=operands)


def _is_money_times_money(term: Quantity) -> bool:
    """As in a share: the amount, times one employer's contributions, over everyone's."""
    return term.operator == "*" and all(factor.unit is Unit.MONEY for factor in term.operands)


def _unit_of_bare_numbers(operator: str, known: Sequence[Unit]) -> Unit:
    """The 0 in `greatest(x, 0)` takes the unit of x. The 1 in `1 + rate` stays a number."""
    if known and operator in ("min", "max"):
        return known[0]
    if known and operator in ("+", "-") and known[0] is not Unit.PERCENT:
        return known[0]
    return Unit.NUMBER


def _unit_of(operator: str, units: Sequence[Unit]) -> Unit:
    first, last = units[0], units[-1]
    if operator in ("**", "log"):
        return Unit.NUMBER
    if operator == "/":
        if first is last and first is not Unit.NUMBER:
            return Unit.PERCENT
        return first if first in (Unit.MONEY, Unit.PERCENT) else Unit.NUMBER
    if Unit.MONEY in units:
        return Unit.MONEY
    if operator == "*":
        return Unit.PERCENT if Unit.PERCENT in units and Unit.COUNT not in units else Unit.NUMBER
    return first if len(set(units)) == 1 else Unit.NUMBER


def _combine(operator: str, terms: Sequence[Operand]) -> Quantity:
    if len(terms) == 1 and isinstance(terms[0], Quantity):
        return terms[0]
    return _apply(operator, *terms)


def least(*terms: Operand) -> Quantity:
    return _combine("min", terms)


def greatest(*terms: Operand) -> Quantity:
    return _combine("max", terms)


def excess(amount: Quantity, *, over: Operand) -> Quantity:
    """The excess, if any, of one amount over another."""
    return amount - over if amount >= over else greatest(amount - over, 0)


def clamp(amount: Quantity, *, low: Operand, high: Operand) -> Quantity:
    return least(greatest(amount, low), high)


def total(terms: Iterable[Quantity], *, unit: Unit = Unit.MONEY) -> Quantity:
    """The sum of the terms. `unit` is that of the zero that an empty sum gives."""
    listed = list(terms)
    return _combine("+", listed) if listed else given(0, unit)


def product(terms: Iterable[Quantity]) -> Quantity:
    listed = list(terms)
    return reduce(mul, listed) if listed else number(1)


def average(terms: Iterable[Quantity]) -> Quantity:
    listed = list(terms)
    return listed[0] if len(listed) == 1 else total(listed) / len(listed)


def floor(amount: Quantity) -> Quantity:
    return _apply("floor", amount)


def ceil(amount: Quantity) -> Quantity:
    return _apply("ceil", amount)


def log(amount: Quantity) -> Quantity:
    """The natural logarithm."""
    return _apply("log", amount)


def round_down(amount: Quantity, *, to: Operand) -> Quantity:
    return (floor(amount / to) * to).in_unit(amount.unit)


def round_up(amount: Quantity, *, to: Operand) -> Quantity:
    return (ceil(amount / to) * to).in_unit(amount.unit)


def round_nearest(amount: Quantity, *, to: Operand) -> Quantity:
    return (floor(amount / to + Fraction(1, 2)) * to).in_unit(amount.unit)
