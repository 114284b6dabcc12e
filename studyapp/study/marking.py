"""Marking an answer, and naming the mistake behind a wrong one."""

import contextlib
import re
from dataclasses import dataclass
from fractions import Fraction

from rules.core.display import Unit, format_number
from rules.core.parsing import Typed, parse_date, parse_number
from rules.core.spelling import plain_text
from studyapp.bank.variant import ShownTrap, Variant
from studyapp.errors import UserError
from studyapp.store.records import Attempt
from studyapp.study import calculator

ON_OWN_FIGURES = "Correct on your figures"

_ARITHMETIC = re.compile(r"[-+*/^×÷·(=]|(?<![a-z])x(?![a-z])")
_MIXED_NUMBER_OR_DIFFERENCE = re.compile(r"\d+- ?\d+ ?/ ?\d+")


class UnreadableAnswerError(UserError):
    """What was typed is not an answer. It costs no attempt."""


@dataclass(frozen=True)
class Mark:
    """`traps` are the mistakes that lead to the answer given, the likeliest first."""

    correct: bool
    traps: tuple[ShownTrap, ...] = ()

    @property
    def trap_id(self) -> str | None:
        return self.traps[0].id if self.traps else None


def read_number(text: str, unit: str | None, near: float) -> float:
    """A typed number. `near` is any figure of the right size, to tell 82.7 from 0.827."""
    try:
        typed = parse_number(text)
    except ValueError as error:
        raise UnreadableAnswerError(str(error)) from None
    return _in_unit(typed, unit, near)


def _in_unit(typed: Typed, unit: str | None, near: float) -> float:
    if typed.has_dollar and unit != Unit.MONEY:
        raise UnreadableAnswerError("The answer is not an amount of money.")
    if typed.has_percent and unit in (Unit.MONEY, Unit.COUNT):
        raise UnreadableAnswerError("The answer is not a percentage.")
    in_points = abs(typed.value) > (abs(near) or 0.1) * 10
    means_percent = unit == Unit.PERCENT and not typed.has_percent and in_points
    return float(typed.value / 100 if means_percent else typed.value)


def _worked_out(text: str) -> Fraction | None:
    """The value of an entry that is arithmetic. None for a plain number, and for other text."""
    plain = plain_text(text).lower()
    if not _MIXED_NUMBER_OR_DIFFERENCE.fullmatch(plain):
        for parse in (parse_number, parse_date):
            with contextlib.suppress(ValueError):
                parse(text)
                return None
    try:
        return calculator.evaluate(text, {}) if _ARITHMETIC.search(plain) else None
    except calculator.CalculatorError as error:
        raise UnreadableAnswerError(f"“{text.strip()}” cannot be worked out. {error}") from None


def read_entry(text: str, unit: str | None, near: float) -> float:
    """A typed number, or arithmetic such as `12.49*1.05`."""
    value = _worked_out(text)
    if value is None:
        return read_number(text, unit, near)
    is_rate = unit == Unit.PERCENT and "%" in text
    readings = [_in_unit(Typed(value, has_percent=is_rate, has_dollar=False), unit, near)]
    if _MIXED_NUMBER_OR_DIFFERENCE.fullmatch(plain_text(text)):
        # 59-1/2 is an age, and 1-5/15 an early retirement factor.
        readings.append(read_number(text, unit, near))
    return min(readings, key=lambda reading: abs(reading - near))


def as_shown(text: str) -> str:
    """A readable entry as Markdown, with the result of any arithmetic."""
    value, plain = _worked_out(text), plain_text(text).strip("= ")
    if value is None or _MIXED_NUMBER_OR_DIFFERENCE.fullmatch(plain):
        return plain
    return f"{plain.replace('**', '^').replace('*', '×')} = {calculator.shown(value)}"


def read_answer(variant: Variant, text: str) -> float:
    return read_entry(text, variant.unit, _number(variant.value))


def _number(value: object) -> float:
    return float(value) if isinstance(value, int | float) else 0.0


def _is_near(number: float, target: object, variant: Variant) -> bool:
    # The slack only absorbs floating point, for an answer exactly on the tolerance.
    return abs(number - _number(target)) <= (variant.tolerance or 0) * (1 + 1e-9)


def mark_typed(variant: Variant, text: str) -> Mark:
    number = read_answer(variant, text)
    if _is_near(number, variant.value, variant):
        return Mark(True)
    traps = [trap for trap in variant.traps if _is_near(number, trap.value, variant)]
    return Mark(False, tuple(sorted(traps, key=lambda trap: abs(number - _number(trap.value)))))


def mark_choice(variant: Variant, letter: str | None) -> Mark:
    if letter is None or letter == variant.answer:
        return Mark(letter is not None)
    return Mark(False, tuple(trap for trap in variant.traps if trap.letter == letter))


def mark(variant: Variant, attempt: Attempt) -> Mark:
    """In practice a typed number is held to the tolerance. In an exam only its range counts."""
    if attempt.typed and attempt.sitting_id is None:
        return mark_typed(variant, attempt.typed)
    by_letter = mark_choice(variant, attempt.choice)
    if attempt.typed and attempt.choice and not by_letter.correct:
        return Mark(False, mark_typed(variant, attempt.typed).traps)
    return by_letter


def stated_tolerance(variant: Variant) -> str:
    """The tolerance as a share of the answer, which gives nothing away."""
    if not variant.tolerance:
        return "exactly"
    if not variant.value:
        return "to the last digit"
    share = 100 * variant.tolerance / abs(_number(variant.value))
    return f"to within {float(f'{share:.1g}'):g}%"


def feedback(variant: Variant, attempt: Attempt) -> tuple[str, str]:
    """A marked attempt's verdict, and the Markdown that goes under it."""
    key = variant.choice(variant.answer)
    by_number = bool(attempt.typed) and attempt.sitting_id is None
    if variant.form == "true_false":
        answer = f"The statement is {key.text.lower()}."
    elif variant.value_text:
        answer = f"The answer is {variant.value_text.rstrip('.')} ({key.letter})."
    else:
        answer = f"The answer is {key.letter}."
    if not attempt.was_answered:
        return "Not answered", answer
    result = mark(variant, attempt)
    mistakes = [_explained(trap) for trap in result.traps[:2]]
    if attempt.correct and attempt.guided_work and not result.correct:
        carried = f"You typed {as_shown(attempt.typed)}, which follows from your earlier steps."
        true = f"With every step right, {answer[0].lower()}{answer[1:]}"
        return ON_OWN_FIGURES, "\n\n".join([f"{carried} {true}", *mistakes])
    if attempt.correct:
        return "Correct", answer
    if by_number:
        limit = format_number(Fraction(str(variant.tolerance or 0)), Unit(variant.unit or "count"))
        within = f" It is marked to within {limit}." if variant.tolerance else ""
        answer = f"You typed {as_shown(attempt.typed)}. {answer}{within}"
    elif variant.form != "true_false":
        answer = f"You chose {attempt.choice}. {answer}"
    return "Not correct", "\n\n".join([answer, *mistakes])


def _explained(trap: ShownTrap) -> str:
    where = f" (step {trap.point})" if trap.point else ""
    outcome = "the other verdict" if isinstance(trap.value, bool) else trap.text
    return f"**{trap.name}**{where} gives {outcome}. {trap.explanation}"
