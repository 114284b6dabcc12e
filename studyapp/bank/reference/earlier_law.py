"""Working a question's facts under an earlier law, beside today's."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any

from rules import RuleError
from rules.actuarial.dates import add_years
from rules.core import FactError, Facts, Working
from rules.errors import FactsError
from studyapp.bank.calculations.instance import Instance
from studyapp.bank.calculations.stored import worked_again
from studyapp.bank.calculations.variants import answer_text, narrate_question
from studyapp.bank.catalog import Bank
from studyapp.bank.errors import QuestionError
from studyapp.bank.expressions import sandbox
from studyapp.bank.reference.law_changes import Change, law_changes
from studyapp.bank.safety.budget import budget
from studyapp.bank.variant import Variant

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
    used = {rule for each in variant.problems for rule in each.get("rules") or [each.get("rule")]}
    changes = [
        change
        for change in (law_changes(bank).changes if used else ())
        if used & set(change.rules) and change.last_year < variant.law_year
    ]
    drawn = worked_again(bank, variant) if changes else None
    if drawn is None:
        return []
    entry = bank.entries.get(variant.id)
    side = partial(_side, drawn.instance, trusted=bool(entry and entry.is_built_in))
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


def _fact_at_fault(error: BaseException | None) -> FactError | None:
    if isinstance(error, FactsError):
        return error.problems[0]
    if error is None or isinstance(error, FactError):
        return error
    return _fact_at_fault(error.__cause__)


def _why_not(error: FactError, law_year: int) -> str:
    lead = f"These facts do not suffice under the law of {law_year}."
    if "amortization_factor" in error.field:
        return (
            f"{lead} The question's amortization factor is for 15 years, and it gives no segment "
            "rates from which to derive one for 7."
        )
    fact = error.field.rpartition(".")[2].replace("_", " ").capitalize()
    return f"{lead}\n\n{fact}: {error.reason.rstrip('.')}."


def _side(instance: Instance, change: Change | None, *, trusted: bool) -> Side:
    """Only the rules of the change see the earlier year."""
    question = instance.question
    kept = question.conclusion if question.answer and not change else None
    with budget(trusted=trusted):
        worked = instance.work(restate=partial(_restated, change) if change else None)
        bare = question.model_copy(update={"approach": None, "conclusion": kept})
        solution = narrate_question(bare, worked).markdown
    result = answer_text(worked.answer)
    if result in question.choices:
        result = sandbox.render(question.choices[result], instance.names)
    return Side(change.last_year if change else instance.law_year, result, solution)


def _restated(change: Change, w: Working, facts: Facts | str) -> Facts | str:
    """Put a rule of the change under the earlier law, unless it is there already."""
    if isinstance(facts, str):
        if facts in change.rules and not change.move_dates:
            w.law_year = min(w.law_year, change.last_year)
        return facts
    if w.rule is None or w.rule.id not in change.rules or w.law_year <= change.last_year:
        return facts
    asked_in, w.law_year = w.law_year, change.last_year
    if w.rule.id == "minimum_contribution":
        _refuse_fifteen_year_bases(facts)
        facts = facts.model_copy(update={"plan_year": vars(facts)["plan_year"] or asked_in})
    moved: Facts = _moved_back(facts, asked_in - change.last_year) if change.move_dates else facts
    return moved


def _refuse_fifteen_year_bases(facts: Facts) -> None:
    tied_to_the_period = ("present_value", "installments_left", "original_factor")
    for base in vars(facts)["shortfall_bases"] or ():
        if any(vars(base).get(name) is not None for name in tied_to_the_period):
            raise FactError(
                "shortfall_bases",
                "one is described by its 15-year schedule, and the question does not say what "
                "would be left of it on a 7-year schedule",
            )


def _moved_back(data: Any, years: int, name: object = None) -> Any:
    if isinstance(data, Facts):
        stated = {field: vars(data)[field] for field in data.model_fields_set}
        return data.model_copy(update=_moved_back(stated, years))
    if isinstance(data, Mapping):
        return {key: _moved_back(value, years, key) for key, value in data.items()}
    if isinstance(data, list):
        return [_moved_back(value, years) for value in data]
    if isinstance(data, date):
        return add_years(data, -years)
    return int(data) - years if name in _YEAR_FACTS and data is not None else data
