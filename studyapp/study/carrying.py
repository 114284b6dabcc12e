"""Carrying errors forward: every way to go on from the true figures and the learner's own."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile

from jinja2 import TemplateError

from rules import RuleError
from rules.core import Quantity, Step, Value
from studyapp.bank.calculations.instance import Instance, Worked
from studyapp.bank.calculations.variants import Drawn, narrate_question
from studyapp.bank.errors import QuestionError
from studyapp.render.solution import Solution
from studyapp.render.templating import printed

# Seven wrong steps, each either carried or corrected, give 128. The rest is room for odder mixes.
_MOST_RERUNS = 400


@dataclass(frozen=True, eq=False)
class Rerun:
    """An instance worked with `figures` in place of some of its steps."""

    instance: Instance
    figures: Mapping[str, Value]
    worked: Worked

    @cached_property
    def steps(self) -> dict[str, Step]:
        return {step.name: step for step in self.worked.steps}

    @cached_property
    def solution(self) -> Solution | None:
        """None if the figures lead where the solution has no words."""
        try:
            return narrate_question(self.instance.question, self.worked)
        except (QuestionError, RuleError, TemplateError):
            return None

    def text_of(self, name: str) -> str:
        """A step's value, as the solution would print it."""
        line = self.solution and self.solution.lines.get(name)
        return line.result if line else printed(self.steps[name].value)

    def with_figure(self, name: str, figure: Value) -> "Rerun | None":
        """None if the figure has no place here, or makes the rest impossible."""
        if name not in self.steps:
            return None
        if self.steps[name].value == figure:
            return self
        figures = {**self.figures, name: figure}
        try:
            return Rerun(self.instance, figures, self.instance.work(replace=figures))
        except (QuestionError, RuleError, TemplateError):
            return None


class Reruns:
    """`followed` is the one that agrees with the learner's latest figure."""

    def __init__(self, drawn: Drawn) -> None:
        self.true = self.followed = Rerun(drawn.instance, {}, drawn.worked)
        self._all = [self.true]

    def reaching(self, name: str) -> list[Rerun]:
        """Those that have a step, the likeliest first."""
        reruns = dict.fromkeys([self.followed, *self._all])
        return [rerun for rerun in reruns if name in rerun.steps]

    def go_past(self, name: str, agreeing: Rerun, wrong_figure: Value | None = None) -> bool:
        """From here on any of the step's figures may be used. Returns if a wrong one can be."""
        own = None if wrong_figure is None else agreeing.with_figure(name, wrong_figure)
        self.followed = own or agreeing
        shown = [
            rerun.steps[name].value
            for rerun in (self.followed, agreeing, self.true)
            if name in rerun.steps
        ]
        figures = {_plain(figure): figure for figure in shown}.values()
        mixes = (rerun.with_figure(name, figure) for rerun in self._all for figure in figures)
        self._all = self._distinct([self.true, self.followed, *self._all, *mixes], name)
        return own is not None

    def _distinct(self, reruns: Iterable[Rerun | None], name: str) -> list[Rerun]:
        """One for each way in which the steps after this one come out."""
        passed = {name, *takewhile(name.__ne__, self.true.steps)} if name in self.true.steps else ()
        kept: dict[object, Rerun] = {}
        for rerun in filter(None, reruns):
            rest = tuple(_figures_in(s) for s in rerun.steps.values() if s.name not in passed)
            kept.setdefault(rest, rerun)
        return list(kept.values())[:_MOST_RERUNS]


def _figures_in(step: Step) -> tuple[object, ...]:
    """Its inputs count too: one that a cap hides may show once another figure is changed."""
    inputs = step.expression.leaves() if step.expression is not None else ()
    return step.name, *map(_plain, (step.value, *inputs))


def _plain(value: Value) -> object:
    return value.value if isinstance(value, Quantity) else value
