"""Stages that follow from any other: its total, its amount by the month or year, its change."""

from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, Any

from rules.core import Count, Quantity, SignedMoney, Unit, Value, Working, count, less, total
from rules.errors import RuleError
from rules.model.people.person import Person
from rules.model.resolver.stage import Period, Stage

if TYPE_CHECKING:
    from rules.model.resolver.case import Case


def lowered(title: str) -> str:
    """A title as it reads inside a sentence. A short form such as AFTAP keeps its capitals."""
    return title if title[1:2].isupper() else title[:1].lower() + title[1:]


def _amount(stage: Stage[Any], value: Value) -> Quantity:
    if isinstance(value, Quantity):
        return value
    if isinstance(value, int):
        return count(int(value))
    raise RuleError(f"{stage.id} is not an amount, so it has no total or change.")


@cache
def total_of(stage: Stage[Any]) -> Stage[Quantity]:
    """The sum over the people, or for a verdict the number of people of whom it holds."""
    title = f"{stage.title}, in total"

    def add_up(w: Working, case: "Case") -> Quantity:
        if stage.for_the_plan and (whole := stage.for_the_plan(case)) is not None:
            w.note("rows", [])
            return _amount(stage, whole)
        rows = [(person, case.ask(stage, person)) for person in case.people]
        w.note("rows", [(person.name, person.lives, value) for person, value in rows])
        amounts = [(_amount(stage, value), person.lives) for person, value in rows]
        terms = [each if lives == 1 else each * lives for each, lives in amounts if each]
        unit = amounts[0][0].unit
        if unit is Unit.COUNT:
            return w.step("total", count(int(total(terms, unit=unit))), label=title)
        return w.step("total", total(terms, unit=unit), label=title, unit=unit)

    return replace(
        stage,
        title=title,
        function=add_up,
        is_personal=False,
        rule=None,
        gives=Count if stage.gives is bool else stage.gives,
        varies="by_day" if stage.varies == "while_working" else stage.varies,
        kind="total",
    )


def other_period(period: Period) -> Period:
    return "annual" if period == "monthly" else "monthly"


def converted(amount: Quantity, to: Period) -> Quantity:
    return amount / 12 if to == "monthly" else amount * 12


@cache
def in_period(stage: Stage[Any], period: Period) -> Stage[Quantity]:
    """A pension by the month or by the year."""
    if stage.period is None:
        raise RuleError(f"{stage.id} is not a pension, so it has no {period} amount.")
    if stage.period == period:
        return stage
    title = f"{stage.title}, {'a month' if period == 'monthly' else 'a year'}"

    def convert(w: Working, case: "Case", person: Person | None = None) -> Quantity:
        amount = converted(case.ask(stage, person), period)
        return w.step(period, amount, label=title, places=2 if period == "monthly" else None)

    return replace(
        stage,
        id=f"{period}_{stage.id}",
        title=title,
        function=convert,
        rule=None,
        period=period,
        kind="conversion",
    )


def change_in(stage: Stage[Any], before: Value, after: Value) -> Stage[Quantity]:
    title = f"The change in the {lowered(stage.title)}"

    def subtract(w: Working, case: "Case") -> Quantity:
        return w.step("change", less(_amount(stage, after), _amount(stage, before)), label=title)

    return replace(
        stage,
        id=f"change_in_{stage.id}",
        title=title,
        function=subtract,
        is_personal=False,
        rule=None,
        gives=SignedMoney,
        kind="change",
    )
