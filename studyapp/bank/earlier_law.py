"""Working a question's facts under an earlier law, beside today's."""

import itertools
import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any

from rules import RuleError
from rules.actuarial.dates import add_years
from rules.core import FactError, Quantity
from rules.core.quantity import given
from rules.errors import FactsError
from studyapp.bank import sandbox
from studyapp.bank.budget import budget
from studyapp.bank.calculations import answer_text, narrate_question
from studyapp.bank.catalog import Bank
from studyapp.bank.drawing import draw_live
from studyapp.bank.law_changes import Change, law_changes
from studyapp.bank.problem import Problem, QuestionError
from studyapp.bank.schema import Stage
from studyapp.bank.variant import Variant
from studyapp.errors import UserError

_POINT_NUMBER = re.compile(r"(?m)^### \d+\.")
_YEAR_FACTS = ("plan_year", "tax_year")


@dataclass(frozen=True)
class Side:
    """`result` is None if the facts do not suffice, and `solution` then says why."""

    law_year: int
    result: str | None
    solution: str


@dataclass(frozen=True)
class Comparison:
    change: Change
    then: Side
    now: Side

    @property
    def assumptions(self) -> str:
        years = self.now.law_year - self.then.law_year
        moved = f"Under the earlier law, every date is moved back {years} years."
        return f"{moved * self.change.move_dates} {self.change.assumes or ''}".strip()


def comparisons(bank: Bank, variant: Variant) -> list[Comparison]:
    """The earlier laws, latest first, under which a variant does not come to the same answer."""
    used = {problem["rule"] for problem in variant.problems if "rule" in problem}
    changes = [
        change
        for change in (law_changes(bank).changes if used else ())
        if used & set(change.rules) and change.last_year < variant.law_year
    ]
    problem = _problem_behind(bank, variant) if changes else None
    if problem is None:
        return []
    side = partial(_side, problem, trusted=bank.entry(variant.id).is_built_in)
    now, found = side(None), []
    for change in sorted(changes, key=lambda change: -change.last_year):
        try:
            then = side(change)
        except (QuestionError, RuleError) as error:
            cause = _fact_at_fault(error)
            if variant.kind != "calculation" or cause is None:
                continue
            then = Side(change.last_year, None, _why_not(cause, change.last_year))
        if then.result != now.result:
            found.append(Comparison(change, then, now))
    return found


def _problem_behind(bank: Bank, variant: Variant) -> Problem | None:
    """The live problem, unless the question has been edited or removed since it was asked."""
    try:
        drawn = draw_live(bank, variant.id, variant.seed, variant.law_year)
    except UserError:
        return None
    return drawn.problem if drawn.variant.question == variant.question else None


def _fact_at_fault(error: BaseException | None) -> FactError | None:
    if isinstance(error, FactsError):
        return error.problems[0]
    if error is None or isinstance(error, FactError):
        return error
    return _fact_at_fault(error.__cause__)


def _why_not(error: FactError, law_year: int) -> str:
    lead = f"These facts do not suffice under the law of {law_year}."
    if error.field == "amortization_factors":
        return (
            f"{lead} The question's amortization factor is for 15 years, and it gives no segment "
            "rates from which to derive one for 7."
        )
    fact = error.field.rpartition(".")[2].replace("_", " ").capitalize()
    return f"{lead}\n\n{fact}: {error.reason.rstrip('.')}."


def _side(problem: Problem, change: Change | None, *, trusted: bool) -> Side:
    """Each stage is worked apart, so that only the rules of the change see the earlier year."""
    question, names, told = problem.question, problem.names, []
    stages = question.stages()
    for stage in stages:
        changed = change if change and stage.rule in change.rules else None
        answer = question.answer if stage is stages[-1] else None
        alone = question.model_copy(
            update={
                "chain": [stage] if question.chain else [],
                "answer": answer,
                "approach": None,
                "conclusion": question.conclusion if answer and not change else None,
            }
        )
        law_year = changed.last_year if changed else problem.law_year
        with budget(trusted=trusted):
            worked = Problem(alone, law_year, problem.figures, names).work(
                edit=partial(_restated, changed, problem.law_year)
            )
            told.append(narrate_question(alone, worked).markdown)
        names = worked.names
    numbers = itertools.count(1)
    solution = _POINT_NUMBER.sub(lambda _: f"### {next(numbers)}.", "\n\n".join(told))
    result = answer_text(worked.answer)
    if result in question.choices:
        result = sandbox.render(question.choices[result], problem.names)
    return Side(change.last_year if change else problem.law_year, result, solution)


def _restated(
    change: Change | None, asked_in: int, stage: Stage, facts: dict[str, Any]
) -> dict[str, Any]:
    years = asked_in - change.last_year if change and change.move_dates else 0
    restated: dict[str, Any] = _moved_back(facts, years)
    if change and stage.rule == "minimum_contribution":
        _refuse_fifteen_year_bases(restated)
        restated.setdefault("plan_year", asked_in)
    return restated


def _refuse_fifteen_year_bases(facts: dict[str, Any]) -> None:
    tied_to_the_period = ("present_value", "installments_left", "original_factor")
    for base in facts.get("shortfall_bases") or ():
        if any(base.get(name) is not None for name in tied_to_the_period):
            raise FactError(
                "shortfall_bases",
                "one is described by its 15-year schedule, and the question does not say what "
                "would be left of it on a 7-year schedule",
            )


def _moved_back(data: Any, years: int, name: object = None) -> Any:
    """Facts with earlier dates, and with the results of other stages as plain givens."""
    if isinstance(data, Mapping):
        return {key: _moved_back(value, years, key) for key, value in data.items()}
    if isinstance(data, list):
        return [_moved_back(value, years) for value in data]
    if isinstance(data, date):
        return add_years(data, -years)
    if name in _YEAR_FACTS and data is not None:
        return int(data) - years
    if isinstance(data, Quantity) and any(leaf.step for leaf in data.leaves()):
        return given(data.value, data.unit)
    return data
