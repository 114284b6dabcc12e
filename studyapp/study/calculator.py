"""The calculator beside a question: typed arithmetic with a tape and a memory."""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from rules.core.arithmetic import OPERATORS, trimmed
from rules.core.display import digits
from rules.core.parsing import PERCENT_WORD, parse_number
from rules.core.spelling import BUILT_FRACTION, plain_text
from rules.errors import RuleError
from studyapp.errors import UserError

_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_SPELLINGS = str.maketrans({"×": "*", "x": "*", "·": "*", "÷": "/", "^": "**", "$": ""})
# Only where a number starts and ends: `parse_number` says what it is.
_NUMBER = re.compile(r"\d+ \d+/\d+(?: ?%)?|[\d.][\d.,]*(?:e[-+]?\d+)?(?: ?%)?")
# With a whole part, ½ is one number, and 1/½ is not 1/1/2.
_LONE_FRACTION = re.compile(rf"(?<![\d⁰¹²³⁴-⁹])(?<!\d\s)(?:{BUILT_FRACTION.pattern})")
LONGEST_LINE = 300
_LARGEST = 10**30
_SHOWN_DIGITS = 10


class CalculatorError(UserError):
    pass


def shown(value: Fraction) -> str:
    whole_digits = len(str(int(abs(value)))) if abs(value) >= 1 else 0
    return digits(value, max(_SHOWN_DIGITS - whole_digits, 2), grouped=True)


@dataclass
class Calculator:
    tape: list[tuple[str, Fraction]] = field(default_factory=list)
    memory: Fraction = Fraction(0)
    draft: str = ""

    @classmethod
    def from_json(cls, saved: Mapping[str, Any]) -> "Calculator":
        tape = [(each["line"], Fraction(each["value"])) for each in saved["tape"]]
        return cls(tape, Fraction(saved["memory"]), saved["draft"])

    def to_json(self) -> dict[str, Any]:
        tape = [{"line": line, "value": str(value)} for line, value in self.tape]
        return {"tape": tape, "memory": str(trimmed(self.memory)), "draft": self.draft}

    @property
    def last(self) -> Fraction:
        return self.tape[-1][1] if self.tape else Fraction(0)

    def enter(self, text: str) -> Fraction:
        """Work a line. One that starts with an operator other than minus goes on from the last."""
        line = text.strip().rstrip("=").strip()
        if self.tape and line.startswith(("+", "*", "/", "^", "×", "÷")):
            line = f"ans {line}"
        value = evaluate(line, {"ans": self.last, "m": self.memory})
        self.tape.append((line, value))
        return value


def evaluate(line: str, known: Mapping[str, Fraction]) -> Fraction:
    """The value of typed arithmetic, which may use the `known` names."""
    if len(line) > LONGEST_LINE:
        raise CalculatorError("That line is too long.")
    names = dict(known)

    def named(number: re.Match[str]) -> str:
        name = f"n{len(names)}"
        try:
            names[name] = parse_number(number[0]).value
        except ValueError as error:
            raise CalculatorError(str(error)) from None
        return f" {name} "

    plain = PERCENT_WORD.sub("%", plain_text(_LONE_FRACTION.sub(r"0\g<0>", line)).lower())
    source = _NUMBER.sub(named, plain.replace(" of ", "*").translate(_SPELLINGS)).strip("= ")
    try:
        return trimmed(_evaluate(ast.parse(source, mode="eval").body, names))
    except ZeroDivisionError:
        raise CalculatorError("That divides by zero.") from None
    except RuleError as error:
        raise CalculatorError(str(error)) from None
    except (SyntaxError, ValueError, KeyError, RecursionError, MemoryError):
        stored = "ans, M, " if known else ""
        raise CalculatorError(f"Use numbers, + − × ÷ ^, brackets, {stored}ln and sqrt.") from None


def _evaluate(node: ast.expr, names: dict[str, Fraction]) -> Fraction:
    match node:
        case ast.Name(name):
            value = names[name]
        case ast.UnaryOp(ast.USub() | ast.UAdd() as sign, operand):
            value = _evaluate(operand, names) * (-1 if isinstance(sign, ast.USub) else 1)
        case ast.BinOp(left, sign, right):
            value = OPERATORS[_SIGNS[type(sign)]]([_evaluate(left, names), _evaluate(right, names)])
        case ast.Call(ast.Name("ln"), [operand]):
            value = OPERATORS["log"]([_evaluate(operand, names)])
        case ast.Call(ast.Name("sqrt"), [operand]):
            value = OPERATORS["**"]([_evaluate(operand, names), Fraction(1, 2)])
        case _:
            raise ValueError(ast.dump(node))
    if abs(value) > _LARGEST:
        raise CalculatorError("The result is too large.")
    return value
