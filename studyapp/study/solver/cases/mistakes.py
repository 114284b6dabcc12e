"""A case worked again on other assumptions, and with the mistakes that the bank knows."""

from collections.abc import Iterator
from typing import Any

from rules.core import Value
from rules.model.described import Assumption
from rules.model.resolver.answer import Answer
from studyapp.bank.cases.instance import CaseInstance
from studyapp.bank.catalog import Bank
from studyapp.bank.expressions import functions
from studyapp.bank.schema import Question
from studyapp.study.solver.draft import ByYear
from studyapp.study.solver.mistakes import (
    Diagnosis,
    Mistake,
    Reworker,
    diagnosis_of,
    has_step,
    other_assumptions,
    questions_near,
)

# Past this many steps, working the case again for every assumption would keep the reader waiting.
_MOST_STEPS_TO_REWORK = 2_000


def _reworker(case: dict[str, Any], answer: Answer, figures: ByYear) -> Reworker:
    year = answer.run.law_year
    names: dict[str, Any] = functions.names_for(year, figures) | {"case": {}}
    question = Question.model_construct(case=case)
    return Reworker(CaseInstance(question, year, figures, names, case, answer.ask))


def what_ifs(
    case: dict[str, Any], answer: Answer, figures: ByYear
) -> dict[str, list[tuple[Any, Value]]]:
    """By the path of an assumption: each other value that changes the answer, with that answer."""
    if len(answer.steps) > _MOST_STEPS_TO_REWORK:
        return {}
    reworker = _reworker(case, answer, figures)

    def changes(assumption: Assumption) -> Iterator[tuple[Any, Value]]:
        for other, mistake in zip(assumption.others, other_assumptions([assumption]), strict=True):
            if (slip := reworker.slip(mistake)) and slip.value != answer.value:
                yield other, slip.value

    return {each.fact: found for each in answer.assumed if (found := list(changes(each)))}


def diagnose_case(
    bank: Bank, case: dict[str, Any], answer: Answer, figures: ByYear, typed: str
) -> Diagnosis:
    mistakes = other_assumptions(answer.assumed)
    if len(answer.steps) <= _MOST_STEPS_TO_REWORK:
        mistakes += _traps_for(bank, answer)
    return diagnosis_of(_reworker(case, answer, figures), answer.value, mistakes, typed)


def _traps_for(bank: Bank, answer: Answer) -> list[Mistake]:
    """The traps of the topics that the answer runs through, where they name one of its steps."""
    steps = list({step.name.partition(".")[2]: step.name for step in answer.steps}.values())
    topics = {worked.stage.topic for worked in answer.stages}
    found = {}
    for _, traps in questions_near(bank, set(), topics):
        for trap in traps:
            if trap.fact or (trap.step != "result" and has_step(steps, trap.step or "")):
                anywhere = trap.model_copy(update={"stage": None})
                found[trap.id, trap.step, trap.fact, str(trap.value)] = Mistake(anywhere, {})
    return list(found.values())
