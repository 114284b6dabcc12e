"""Solving "find $X" equations."""

from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from operator import add, mul, neg, sub, truediv
from typing import Any

from rules.core.display import Unit
from rules.core.quantity import Quantity
from rules.errors import UnworkableError

_RATIONAL: dict[str, Callable[..., Any]] = {"+": add, "-": sub, "*": mul, "/": truediv}
# Only has to keep the trial evaluation clear of a division by zero.
_TRIAL_VALUE = Fraction(1_000_003, 7)


def solve_for(
    expression: Callable[[Quantity], Quantity], *, equals: Quantity, unit: Unit = Unit.MONEY
) -> Quantity:
    """The X for which `expression(X)` has the given value, as a formula in the other numbers.

    X may be added, subtracted, multiplied and divided, so long as there is one solution.
    """
    import sympy  # Slow to import, and most problems never need it.

    unknown = Quantity(_TRIAL_VALUE, unit)
    x = sympy.Symbol("x")
    knowns: dict[Any, Quantity] = {}

    def symbolic(node: Quantity) -> Any:
        if node is unknown:
            return x
        if not any(leaf is unknown for leaf in node.leaves()):
            symbol = sympy.Symbol(f"k{len(knowns):03}")
            knowns[symbol] = node
            return symbol
        terms = [symbolic(operand) for operand in node.operands]
        if node.operator == "neg":
            return neg(terms[0])
        if node.operator not in _RATIONAL:
            raise TypeError(f"solve_for cannot undo {node.operator}")
        return reduce(_RATIONAL[node.operator], terms)

    def numeric(term: Any) -> Any:
        if term.is_Symbol or term.is_Integer:
            return knowns[term] if term.is_Symbol else int(term)
        if term.is_Add:
            ordered = sorted(term.as_ordered_terms(), key=lambda t: t.could_extract_minus_sign())
            result = numeric(ordered[0])
            for each in ordered[1:]:
                subtracted = each.could_extract_minus_sign()
                result = result - numeric(-each) if subtracted else result + numeric(each)
            return result
        if term.is_Pow:
            return numeric(term.base) ** int(term.exp)
        return reduce(mul, map(numeric, term.as_ordered_factors()))

    difference = symbolic(expression(unknown)) - symbolic(equals)
    coefficients = sympy.Poly(difference.as_numer_denom()[0], x).all_coeffs()
    if len(coefficients) != 2:
        raise TypeError("solve_for needs an equation that is linear in X once cleared of fractions")
    top, bottom = -coefficients[1], coefficients[0]
    if not numeric(bottom):
        raise UnworkableError(f"No amount can bring the result to {equals}.", numeric(bottom))
    if numeric(bottom) < 0:
        top, bottom = -top, -bottom
    solution: Quantity = numeric(top) if bottom == 1 else numeric(top) / numeric(bottom)
    return solution.in_unit(unit)
