"""Solving a case for one of its facts: `find valuation.assets so that aftap is 80%`."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from rules.core import Quantity, Unit, Value, Working, looked_up, number
from rules.core.parsing import parse_number
from rules.core.quantity import stated
from rules.errors import RuleError
from rules.model.resolver.address import Moment
from rules.model.resolver.answer import Answer
from rules.model.resolver.case import Case
from rules.model.resolver.run import Run
from rules.model.resolver.worked import Key
from rules.unknown.equation import UNKNOWN, Equation, NotAlgebraicError
from rules.unknown.fact import Unknown
from rules.unknown.search import PLACES, Curve, amount_of, search, size_of

FIND = re.compile(r"\s*find\s+(.+?)\s+so\s+that\s+(.+?)(?:\s+is\s+|\s*=\s*)(.+?)\s*", re.I | re.S)

_FIRST_TRIALS: dict[str, int | Fraction] = {
    "money": 100_000,
    "percent": Fraction(1, 20),
    "number": 10,
}
_MOST_BRANCHES = 5
_NUDGE, _EXACT, _NEAR = Fraction(1, 10**5), Fraction(1, 10**12), Fraction(1, 10**5)


@dataclass(frozen=True)
class _Trial:
    """The case with one value in the unknown's place. `other` is a target that is itself asked."""

    answer: Answer
    other: Answer | None
    left: Quantity
    right: Quantity

    @property
    def gap(self) -> Fraction:
        return self.left.value - self.right.value

    def is_within(self, part: Fraction, of: Fraction = Fraction(0)) -> bool:
        return abs(self.gap - of) <= part * max(abs(self.left.value), abs(self.right.value), part)

    def equation(self) -> Equation:
        steps = [*self.answer.steps, *(self.other.steps if self.other else ())]
        return Equation.between(self.left, self.right, steps)


def _as_quantity(answer: Answer) -> Quantity:
    if (amount := amount_of(answer.value)) is None:
        raise RuleError(f"{answer.ask} is not a number, so nothing can be solved from it.")
    return answer.value if isinstance(answer.value, Quantity) else number(amount)


@dataclass(frozen=True)
class Finder:
    """`begin` starts a run of a case, and `ask_of` asks one thing of it."""

    case: Mapping[str, Any]
    unknown: Unknown
    asked: str
    target: str
    begin: Callable[[Mapping[str, Any]], Run]
    ask_of: Callable[[Run, str], Answer]

    def _trial(self, x: Fraction) -> _Trial:
        unit, value = self.unknown.unit, int(x)
        marked = Quantity(x, Unit(unit), step=UNKNOWN) if unit in list(Unit) else value
        run = self.begin(self.unknown.put(self.case, marked))
        answer = self.ask_of(run, self.asked)
        left = _as_quantity(answer)
        try:
            typed = parse_number(self.target)
        except ValueError:
            other = self.ask_of(run, self.target)
            return _Trial(answer, other, left, _as_quantity(other))
        return _Trial(answer, None, left, stated(typed.value, left.unit))

    def _by_algebra(self, x: Fraction) -> tuple[Quantity, _Trial]:
        """Solve the equation that the working makes, again whenever a cap or floor changes it."""
        trial = self._trial(x)
        for _ in range(_MOST_BRANCHES):
            x = trial.equation().solution(x, Unit(self.unknown.unit)).value
            if (trial := self._trial(x)).is_within(_EXACT):
                break
        equation, nudge = trial.equation(), abs(x) * _NUDGE or _NUDGE
        # Hidden uses of the fact, or a cap at this very value, would make the equation mislead.
        for beside in (x - nudge, x + nudge):
            near = self._trial(beside)
            if not (near.gap and near.is_within(_EXACT, equation.gap_at(beside))):
                raise NotAlgebraicError
        if not trial.is_within(_EXACT):
            raise NotAlgebraicError
        return equation.solution(x, Unit(self.unknown.unit)), trial

    def _by_search(self, now: Fraction, law_year: int) -> Fraction:
        trials: list[_Trial] = []
        refusals: list[RuleError] = []

        def work(text: str) -> Value | None:
            try:
                trials.append(trial := self._trial(size_of(text)))
            except RuleError as error:
                refusals.append(error)
                return None
            return looked_up(trial.gap, trial.left.unit) if trial.other else trial.answer.value

        curve = Curve(work, self.unknown.unit, now, law_year)
        if not trials:
            raise refusals[len(refusals) // 2]
        like = trials[len(trials) // 2]
        room = max(abs(like.right.value) * _NEAR, Fraction(like.left.unit is Unit.MONEY, 2))
        found, remark = search(curve, Fraction(0) if like.other else like.right.value, room)
        name = ".".join(map(str, self.unknown.keys))
        if not found:
            raise RuleError(f"No value of {name} makes {self.asked} {self.target}. {remark}")
        if found[1:] or found[0].low != found[0].high:
            spans = "; ".join(each.span() for each in found)
            raise RuleError(
                f"More than one value of {name} makes {self.asked} {self.target}. {spans}."
            )
        return size_of(found[0].low)

    def _try_algebra(self, x: Fraction) -> tuple[Quantity, _Trial] | None:
        try:
            return self._by_algebra(x) if self.unknown.unit in _FIRST_TRIALS else None
        except (RuleError, ArithmeticError, RecursionError):
            return None

    def answer(self, ask: str, law_year: int) -> Answer:
        unit = self.unknown.unit
        now = size_of(self.unknown.value_in(self.case)) or Fraction(_FIRST_TRIALS.get(unit, 0))
        solved = self._try_algebra(now)
        if solved is None:
            x = self._by_search(now, law_year)
            solved = self._try_algebra(x)
        if solved is not None:
            return _concluded(ask, self.unknown, *solved, is_algebraic=True)
        places = min(PLACES[unit], 2) if unit == "money" else None
        found = Quantity(x, Unit(unit) if unit in list(Unit) else Unit.COUNT, places=places)
        return _concluded(ask, self.unknown, found, self._trial(x), is_algebraic=False)


def _concluded(
    ask: str, unknown: Unknown, found: Quantity, trial: _Trial, *, is_algebraic: bool
) -> Answer:
    def record(w: Working, case: Case) -> Value:
        w.note("equation", trial.equation().tree() if is_algebraic else None)
        w.note("is_algebraic", is_algebraic)
        w.note("fact", unknown.title)
        w.note("outcome", trial.answer.step.label)
        w.note("target", trial.other.step.label if trial.other else trial.right)
        value = found if unknown.unit in list(Unit) else int(found)
        return w.step("found", value, label=unknown.title)

    run = trial.answer.run
    stage = replace(
        trial.answer.worked.stage,
        id="find",
        title=unknown.title,
        function=record,
        is_personal=False,
        rule=None,
        period=None,
        kind="find",
    )
    worked = run.work_afresh(
        run.case_at(Moment()), stage, None, Key("", None, None, None, None, "find")
    )
    for each in filter(None, [trial.answer, trial.other]):
        worked.needs[each.worked.key] = each.worked
    return Answer(ask, worked.result, worked, run)
