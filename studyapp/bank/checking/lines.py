"""A second evaluation of printed lines, by sympy, that shares no arithmetic with the engine."""

import ast
import operator
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import sympy

from rules.core.parsing import parse_number
from studyapp.bank.variant import ShownStep

_DIGITS = 30
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
    "log": lambda value: sympy.log(sympy.Float(value, _DIGITS)),
}
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: lambda base, power: (
        (base if power.is_Integer else sympy.Float(base, _DIGITS)) ** power
    ),
}


@lru_cache(maxsize=4096)
def evaluate_line(formula: str) -> Any:
    def value(node: ast.expr) -> Any:
        if isinstance(node, ast.BinOp):
            return _OPERATORS[type(node.op)](value(node.left), value(node.right))
        if isinstance(node, ast.UnaryOp):
            return -value(node.operand)
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            return _FUNCTIONS[node.func.id](*map(value, node.args))
        whole, _, decimals = formula[node.col_offset : node.end_col_offset].partition(".")
        return sympy.Rational(int(whole + decimals), 10 ** len(decimals))

    return value(ast.parse(formula, mode="eval").body)


def fault_in_line(step: ShownStep) -> str | None:
    """What is wrong, if the printed formula does not round to the printed result."""
    if step.formula is None:
        return None
    decimals = len(step.text.rstrip("%").partition(".")[2]) + 2 * step.text.endswith("%")
    shown = parse_number(step.text).value
    calculated = evaluate_line(step.formula)
    error = abs(calculated - sympy.Rational(shown.numerator, shown.denominator))
    if error * 10**decimals > sympy.Rational(502, 1000):
        return (
            f"the line of {step.name}, {step.formula}, gives {float(calculated)}, not {step.text}"
        )
    return None
