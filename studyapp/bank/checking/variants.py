"""What must hold of every variant of a question that a rule decides."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase

from rules.core import Quantity
from studyapp.bank.calculations.printed_text import PrintedText
from studyapp.bank.calculations.variants import Drawn
from studyapp.bank.checking.lines import fault_in_line
from studyapp.bank.variant import Variant
from studyapp.render.citations import citations_in

_LEFTOVER = re.compile(r"\{\{|\}\}|\{%|(?<!\d)%\}|<\w+ object|\0")
_MATH = re.compile(r"`math:.*?`")


def faults_in(drawn: Drawn, listed_citations: list[str]) -> Iterator[str]:
    variant = drawn.variant
    yield from _faults_in_choices(variant)
    yield from filter(None, map(fault_in_line, variant.steps))
    yield from _steps_not_shown(drawn)
    yield from _facts_not_printed(drawn)
    if leftover := _LEFTOVER.search(_MATH.sub("", variant.question + variant.solution)):
        yield f"the text holds a stray {leftover[0]!r}"
    if (variant.form == "range") != ("In what range is" in variant.question):
        yield 'the text must ask "In what range is" if, and only if, the choices are ranges'
    for citation in citations_in(variant.solution):
        if citation not in listed_citations:
            yield drawn.instance.why_not_listed(citation, drawn.worked)


def _faults_in_choices(variant: Variant) -> Iterator[str]:
    right = [c.letter for c in variant.choices if c.holds(variant.value)]
    if right != [variant.answer]:
        yield f"the key is {variant.answer}, but the answer {variant.value} fits {right}"
    if len({choice.text for choice in variant.choices}) < len(variant.choices):
        yield "two choices read the same"
    for trap in variant.traps:
        if variant.choice(variant.answer).holds(trap.value):
            yield f"the trap {trap.id} leads to the right choice"
        numeric = isinstance(trap.value, int | float) and isinstance(variant.value, int | float)
        if numeric and variant.tolerance and abs(trap.value - variant.value) <= variant.tolerance:  # type: ignore[operator]
            yield f"the trap {trap.id} is within the tolerance of a typed answer"


def _steps_not_shown(drawn: Drawn) -> Iterator[str]:
    solution, steps = drawn.solution, {step.name: step for step in drawn.worked.steps}

    def is_shown(name: str) -> bool:
        source = steps[name].expression if name in steps else None
        if name in solution.points or source is None:
            return True
        # A step that only renames a given, or another step that was shown, needs no line.
        return source.operator is None and (source.step is None or is_shown(source.step))

    if isinstance(drawn.worked.answer.value, Quantity) and not is_shown(drawn.worked.answer.name):
        yield f"the solution never shows the answer's step, {drawn.worked.answer.name}"
    for name in solution.lined:
        expression = steps[name].expression
        for leaf in expression.leaves() if expression is not None else ():
            if leaf.step and not is_shown(leaf.step):
                yield f"the line of {name} uses {leaf.step}, which the solution never shows"


def _facts_not_printed(drawn: Drawn) -> Iterator[str]:
    implied, text = drawn.instance.question.implied, PrintedText(drawn.variant.question)
    for path in drawn.instance.facts_missing_from(text, drawn.worked):
        if not any(fnmatchcase(f".{path}.".lower(), f"*.{name}.*".lower()) for name in implied):
            yield f"the fact {path} is not printed exactly: print it, or list it as implied"
