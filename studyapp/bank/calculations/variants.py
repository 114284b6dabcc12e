"""Drawing a variant of a question that a rule decides."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from jinja2 import UndefinedError

from rules.core import Quantity, Step
from rules.core.display import format_number
from studyapp.bank.calculations import choices
from studyapp.bank.calculations.choices import Layout, json_of
from studyapp.bank.calculations.instance import Instance, Worked
from studyapp.bank.calculations.traps import TrapOutcome, trap_outcomes, traps_of
from studyapp.bank.catalog import Bank
from studyapp.bank.dice import Dice
from studyapp.bank.errors import QuestionError, errors_in
from studyapp.bank.expressions import sandbox
from studyapp.bank.index import Entry
from studyapp.bank.safety.vetting import vetted
from studyapp.bank.schema import Question, Trap
from studyapp.bank.variant import ShownStep, ShownTrap, Variant, letter_holding
from studyapp.render.solution import Solution
from studyapp.render.templating import printed

_MOST_DRAWS = 400
# How many good draws to look through for one that lets the key fall on the chosen letter.
_TRIES_FOR_A_RANGE, _TRIES_FOR_A_VERDICT = 3, 25
# Traps on both sides of the key rule out the open ranges A and E in about half of all draws, so
# those two are tried twice as often.
_RANGE_POSITIONS = (0, 0, 1, 2, 3, 4, 4)


@dataclass(frozen=True)
class Drawn:
    """A variant with the live instance behind it, for reruns."""

    instance: Instance
    worked: Worked
    solution: Solution
    variant: Variant


@dataclass(frozen=True)
class _Candidate:
    instance: Instance
    worked: Worked
    outcomes: list[TrapOutcome]
    layout: Layout
    position: int


def draw_calculation(
    bank: Bank, entry: Entry, question: Question, seed: int, law_year: int
) -> Drawn:
    traps = traps_of(question, bank, law_year)  # Reading their files is not this question's work.
    if question.case is not None:
        from studyapp.bank.cases.instance import load_model

        load_model()  # Nor is this.
    with bank.slow_packs.running(entry.path, entry.id):
        chosen = _choose(bank, entry, question, traps, Dice(entry.id, seed, law_year), law_year)
        with errors_in("solution"):
            solution = narrate_question(question, chosen.worked)
        with errors_in("text"):
            text = chosen.instance.text(chosen.worked)
        with errors_in("solution"):
            variant = _variant(entry, seed, text, chosen, solution)
        if not entry.is_built_in:
            with errors_in("text"):
                vetted(variant.question)
            with errors_in("solution"):
                vetted("\n\n".join([variant.solution, *(c.text for c in variant.choices)]))
    return Drawn(chosen.instance, chosen.worked, solution, variant)


def _choose(
    bank: Bank, entry: Entry, question: Question, traps: list[Trap], dice: Dice, law_year: int
) -> _Candidate:
    """The letter is chosen before the numbers, so that the numbers cannot bias it."""
    is_scenario = entry.source == "scenarios"
    if verdicts := 2 if is_scenario else len(question.choices):
        wanted, tries = dice.below(verdicts), _TRIES_FOR_A_VERDICT
    elif "In what range" in question.text:
        wanted, tries = dice.pick(_RANGE_POSITIONS), _TRIES_FOR_A_RANGE
    else:
        wanted, tries = dice.below(5), _TRIES_FOR_A_RANGE
    seen = []
    for candidate in _candidates(bank, question, traps, dice, law_year, wanted):
        if (candidate.layout.form == "true_false") != is_scenario:
            raise QuestionError("a true/false answer belongs under scenarios, and only there")
        if candidate.position == wanted:
            return candidate
        seen.append(candidate)
        if len(seen) == tries:
            break
    return seen[0]


def _candidates(
    bank: Bank, question: Question, traps: list[Trap], dice: Dice, law_year: int, wanted: int
) -> Iterator[_Candidate]:
    refusals: Counter[str] = Counter()
    for _ in range(_MOST_DRAWS):
        instance = Instance.draw(question, dice, law_year, bank.figures)
        worked = _worked_or_why_not(instance)
        if isinstance(worked, str):
            refusals[worked] += 1
            continue
        outcomes = trap_outcomes(instance, worked, traps)
        key, wrong = worked.answer.value, [each.value for each in outcomes]
        with errors_in("choices"):
            verdicts = {k: sandbox.render(v, instance.names) for k, v in question.choices.items()}
            possible = choices.positions(key, wrong, verdicts)
            position = _nearest_in_spirit(wanted, possible, dice)
            layout = choices.lay_out(key, wrong, verdicts, position, dice) if possible else None
        if layout is None:
            refusals["a trap is too near the answer, or the answer is zero with no trap"] += 1
            continue
        yield _Candidate(instance, worked, outcomes, layout, position)
    if refusals.total() == _MOST_DRAWS:
        cause = refusals.most_common(1)[0][0]
        raise QuestionError(f"none of {_MOST_DRAWS} draws would do; most often: {cause}", "require")


def _worked_or_why_not(instance: Instance) -> Worked | str:
    """A draw will not do if it fails a requirement, or never reaches the step that is asked for."""
    if unmet := instance.unmet_before_solving():
        return f"require {unmet}"
    try:
        worked = instance.work()
    except QuestionError as error:
        if error.key in ("answer", "ask") and isinstance(error.__cause__, UndefinedError):
            return str(error)
        raise
    return f"require {unmet}" if (unmet := instance.unmet(worked)) else worked


def _nearest_in_spirit(wanted: int, possible: list[int], dice: Dice) -> int:
    """An end that the traps rule out gives way to the other end, to keep A and E in use."""
    for position in (wanted, 4 - wanted):
        if position in possible:
            return position
    return dice.pick(possible or [wanted])


def narrate_question(question: Question, worked: Worked) -> Solution:
    approach = sandbox.render(question.approach or "", worked.names)
    narrator, points = worked.told()
    pieces = [approach, points]
    conclusion = sandbox.render(question.conclusion or "", worked.names)
    if worked.answer.name == "answer":
        pieces += [narrator.point("What was asked"), conclusion]
        if isinstance(worked.answer.value, Quantity):
            pieces.append(narrator.line(worked.answer))
        return narrator.finish("\n\n".join(pieces))
    last = None if worked.ends_with_answer else worked.answer
    told = narrator.finish("\n\n".join(pieces), ending_with=last)
    return Solution(f"{told.markdown}\n\n{conclusion}".strip(), told.lines, told.points, told.lined)


def answer_text(step: Step) -> str:
    value = step.value
    if isinstance(value, Quantity):
        return format_number(value.value, value.unit, value.places)
    return str(value) if isinstance(value, bool) else printed(value)


def shown_steps(steps: list[Step], solution: Solution) -> tuple[ShownStep, ...]:
    shown = []
    for step in steps:
        line = solution.lines.get(step.name)
        formula, text = (line.formula, line.result) if line else (None, printed(step.value))
        shown.append(
            ShownStep(step.name, step.label, formula, json_of(step.value), text, step.citation)
        )
    return tuple(shown)


def _variant(entry: Entry, seed: int, text: str, chosen: _Candidate, solution: Solution) -> Variant:
    worked, layout = chosen.worked, chosen.layout
    key = layout.choices[chosen.position]
    value = worked.answer.value
    value_text = answer_text(worked.answer) if layout.form == "range" else key.text
    ending = "." if layout.form == "true_false" else f". Answer {key.letter}."
    steps = worked.steps
    last = max(n for n, s in enumerate(steps) if s is worked.answer or s.name in solution.points)
    return Variant(
        id=entry.id,
        kind=entry.kind,
        form=layout.form,
        topic=entry.topic,
        points=entry.points,
        seed=seed,
        law_year=chosen.instance.law_year,
        question=text,
        choices=layout.choices,
        answer=key.letter,
        solution=f"{solution.markdown}\n\n**{value_text.rstrip('.')}{ending}**",
        value=json_of(value),
        value_text=value_text,
        unit=value.unit.value if isinstance(value, Quantity) else None,
        tolerance=None if layout.tolerance is None else float(layout.tolerance),
        steps=shown_steps(steps[: last + 1], solution),
        traps=tuple(_shown_trap(each, layout, solution) for each in chosen.outcomes),
        problems=chosen.instance.for_solver(worked),
    )


def _shown_trap(outcome: TrapOutcome, layout: Layout, solution: Solution) -> ShownTrap:
    trap, value = outcome.trap, outcome.value
    text = format_number(value.value, value.unit) if isinstance(value, Quantity) else printed(value)
    if isinstance(value, str):
        text = next((c.text.rstrip(".") for c in layout.choices if c.value == value), text)
    return ShownTrap(
        id=trap.id,
        name=trap.name or trap.id,
        explanation=trap.explanation or "",
        value=json_of(value),
        text=text,
        letter=letter_holding(layout.choices, json_of(value)),
        point=next(filter(None, map(solution.points.get, outcome.steps)), None),
    )
