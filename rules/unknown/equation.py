"""The equation that a working makes in one of its facts, and its solution by sympy."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from operator import add, mul, neg, sub, truediv
from typing import Any

from rules.core import Quantity, Step, Unit, looked_up, solve_for
from rules.core.arithmetic import OPERATORS
from rules.core.display import format_number
from rules.core.notation import Tree
from rules.errors import RuleError

UNKNOWN = "unknown"
"""The step that the unknown fact claims to be the result of, which marks it in every formula."""

_ALGEBRA: dict[str, Callable[..., Any]] = {"+": add, "-": sub, "*": mul, "/": truediv, "**": pow}
_MOST_TERMS, _MOST_TERMS_SHOWN = 2_000, 14
_DIGITS = 30


class NotAlgebraicError(RuleError):
    """The fact is rounded, looked up or used too many times on the way to the result."""


def _has_unknown(term: Quantity) -> bool:
    return any(leaf.step == UNKNOWN for leaf in term.leaves())


def _traced(result: Quantity, steps: Iterable[Step]) -> Quantity | None:
    """The result as one formula in the unknown, or None if it does not depend on it.

    Each cap and floor is taken on the side where it now stands, and all else becomes a number.
    """
    formulas = {step.name: step.expression for step in steps}
    done: dict[int, tuple[Quantity | None, int]] = {}

    def trace(term: Quantity) -> tuple[Quantity | None, int]:
        if id(term) not in done:
            done[id(term)] = follow(term)
        return done[id(term)]

    def follow(term: Quantity) -> tuple[Quantity | None, int]:
        if term.step == UNKNOWN:
            return term, 1
        if term.operator is None:
            inner = formulas.get(term.step or "") if term.behind is None else term.behind
            return (None, 1) if inner is None else trace(inner)
        if term.operator in ("min", "max"):
            return trace(next(each for each in term.operands if each == term))
        parts = [trace(each) for each in term.operands]
        if all(part is None for part, _ in parts):
            return None, 1
        size = sum(terms for _, terms in parts)
        if size > _MOST_TERMS or term.operator not in (*_ALGEBRA, "neg"):
            raise NotAlgebraicError
        operands = tuple(
            _as_number(whole) if part is None else part
            for (part, _), whole in zip(parts, term.operands, strict=True)
        )
        return Quantity(term.value, term.unit, operator=term.operator, operands=operands), size

    return trace(result)[0]


def _as_number(term: Quantity) -> Quantity:
    return term if term.operator is None else looked_up(term.value, term.unit)


def _folded(term: Quantity, unknown: Any, known: Callable[[Quantity], Any]) -> Any:
    if term.operator is None:
        return unknown if term.step == UNKNOWN else known(term)
    operands = [_folded(each, unknown, known) for each in term.operands]
    return neg(operands[0]) if term.operator == "neg" else reduce(_ALGEBRA[term.operator], operands)


@dataclass(frozen=True)
class Equation:
    """`left` equals `right`, and one or both hold the unknown."""

    left: Quantity
    right: Quantity

    @classmethod
    def between(cls, left: Quantity, right: Quantity, steps: list[Step]) -> "Equation":
        sides = _traced(left, steps), _traced(right, steps)
        if sides[0] is None and sides[1] is None:
            raise NotAlgebraicError
        return cls(
            *(_as_number(w) if s is None else s for s, w in zip(sides, (left, right), strict=True))
        )

    def gap_at(self, x: Fraction) -> Fraction:
        def value(term: Quantity) -> Fraction:
            if term.operator is None:
                return x if term.step == UNKNOWN else term.value
            return OPERATORS[term.operator]([value(each) for each in term.operands])

        return value(self.left) - value(self.right)

    def _symbolic(self) -> tuple[Any, Any, Any]:
        import sympy  # Slow to import, and most problems never need it.

        x = sympy.Symbol("x")
        left, right = (
            _folded(side, x, lambda term: sympy.Rational(*term.value.as_integer_ratio()))
            for side in (self.left, self.right)
        )
        return x, left, right

    def solution(self, near: Fraction, unit: Unit) -> Quantity:
        """The unknown: as a formula if the equation is linear in it, else as the nearest root."""
        import sympy

        x, left, right = self._symbolic()
        top = sympy.together(left - right).as_numer_denom()[0]
        if top.is_polynomial(x) and sympy.degree(top, x) == 1:
            return self._linear_solution(top, x, unit)
        try:
            root = sympy.nsolve(left - right, x, float(near), prec=_DIGITS)
            return looked_up(Fraction(str(root)), unit)
        except (ValueError, TypeError, ZeroDivisionError):
            raise NotAlgebraicError from None

    def _linear_solution(self, top: Any, x: Any, unit: Unit) -> Quantity:
        slope, constant = (Fraction(int(c.p), int(c.q)) for c in top.as_poly(x).all_coeffs())
        if self._is_short and not _has_unknown(self.right):
            try:
                return solve_for(
                    lambda unknown: _folded(self.left, unknown, lambda term: term),
                    equals=self.right,
                    unit=unit,
                )
            except TypeError:
                pass
        return looked_up(-constant / slope, unit)

    @property
    def _is_short(self) -> bool:
        return len([*self.left.leaves(), *self.right.leaves()]) <= _MOST_TERMS_SHOWN

    def tree(self) -> Tree | None:
        """The equation to print: as the working made it or, if long and linear, collected."""
        if self._is_short:
            return ["=", _tree(self.left), _tree(self.right)]
        x, *sides = self._symbolic()
        lines = [side.as_poly(x) for side in sides]
        if any(line is None or line.degree() > 1 for line in lines):
            return None
        return ["=", *(_line_tree(line, self.left.unit) for line in lines)]


def _tree(term: Quantity) -> Tree:
    if term.operator is not None:
        return [term.operator, *map(_tree, term.operands)]
    return "X" if term.step == UNKNOWN else format_number(term.value, term.unit, term.places)


def _line_tree(line: Any, unit: Unit) -> Tree:
    slope, constant = (Fraction(int(c.p), int(c.q)) for c in (line.nth(1), line.nth(0)))
    scaled: Tree = ["*", format_number(slope, Unit.NUMBER), "X"]
    if not (slope and constant):
        return scaled if slope else format_number(constant, unit)
    return ["+" if constant > 0 else "-", scaled, format_number(abs(constant), unit)]
