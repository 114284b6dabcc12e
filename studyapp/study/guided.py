"""Guided mode: a calculation one main step at a time, with a wrong step carried forward."""

import contextlib
import json
import re
from dataclasses import dataclass
from datetime import date
from itertools import takewhile, zip_longest

from rules.core import Quantity, Step, Unit, Value, number
from rules.core.parsing import parse_date, parse_yes_no
from studyapp.bank.calculations import ranges
from studyapp.bank.calculations.stored import lines_seen, worked_again
from studyapp.bank.calculations.variants import Drawn
from studyapp.bank.catalog import Bank
from studyapp.bank.variant import Variant
from studyapp.render import formulas
from studyapp.render.solution import Solution
from studyapp.study.carrying import Rerun, Reruns
from studyapp.study.marking import UnreadableAnswerError, as_shown, mark_typed, read_entry

_FEWEST_STEPS, _MOST_STEPS = 3, 8
_HIDDEN = "…"


@dataclass(frozen=True)
class Entered:
    """A step that is over. `shown` is `typed` as it is printed, and `first_try` a miss before it.

    A right step is `on_own_figures` if it is right only given an earlier slip. A wrong one has
    `own_text` if earlier slips change it, and is `carried` if the rest can be worked from it.
    """

    name: str
    label: str
    typed: str
    shown: str
    first_try: str
    correct: bool
    true_text: str
    own_text: str = ""
    on_own_figures: bool = False
    carried: bool = False


class Guide:
    """It asks for the true working's steps. Each is right on any mix of true and own figures."""

    def __init__(self, drawn: Drawn, saved: str = "") -> None:
        """`saved` is an earlier `save()`, to go on from."""
        self._variant, self._solution = drawn.variant, drawn.solution
        self._answer = drawn.worked.answer
        self._can_type_answer = drawn.variant.tolerance is not None
        self._reruns = Reruns(drawn)
        seen = {step.name for step in drawn.variant.steps}
        self._unseen = self._reruns.true.steps.keys() - seen
        self.entered: list[Entered] = []
        state = json.loads(saved or "{}")
        entries, names = state.get("entered", []), state.get("steps", [])
        if not names and not drawn.variant.solution.startswith(drawn.solution.markdown):
            names = self._asked_as_stored()[: len(entries)]
        is_whole = self._replay(entries, names, state.get("missed", []))
        here = state if is_whole else {}
        self.first_try: str = here.get("first_try", "")
        self.hints_here: int = here.get("hints_here", 0)
        self.draft: str = here.get("draft", "")

    def _asked_as_stored(self) -> list[str]:
        """The steps that were asked for, if the solution was then told in other points."""
        answer, points = self._answer, lines_seen(self._variant)
        renamed = answer.expression.step if answer.expression is not None else None
        earlier = set(takewhile(answer.name.__ne__, (step.name for step in self._variant.steps)))
        lined = [name for name in points if name in earlier and name != renamed]
        return [*_chosen(lined, points), answer.name] if lined else []

    def _replay(self, entries: list[str], names: list[str], first_tries: list[str]) -> bool:
        """Returns whether all of it fits: a later release may ask for other steps."""
        with contextlib.suppress(UnreadableAnswerError):
            for typed, name, first_try in zip_longest(entries, names, first_tries, fillvalue=""):
                # Work saved without names was asked for along the learner's own working.
                asked = [] if name else self._still_to_come(self._reruns.followed)
                name = asked[0].name if asked else name
                if not (reruns := self._reruns.reaching(name)):
                    break
                step = self._reruns.true.steps.get(name) or reruns[0].steps[name]
                self._settle(step, typed, first_try)
        return len(self.entered) == len(entries)

    def save(self) -> str:
        return json.dumps(
            {
                "entered": [each.typed for each in self.entered],
                "steps": [each.name for each in self.entered],
                "missed": [each.first_try for each in self.entered],
                "first_try": self.first_try,
                "hints_here": self.hints_here,
                "draft": self.draft,
            }
        )

    def _main_steps(self, rerun: Rerun) -> list[Step]:
        """The step with which each point of the solution ends, or all of them in a short one."""
        solution, answer = rerun.solution or self._solution, rerun.worked.answer
        before = list(rerun.steps.values())[: list(rerun.steps).index(answer.name)]
        shown = [s for s in before if s.name in solution.points and not isinstance(s.value, str)]
        left_out = {*self._unseen, _renamed_by(answer, rerun.steps, solution)}
        shown = [step for step in shown if step.name not in left_out]
        computed = [
            step for step in shown if step.expression is not None and step.expression.operator
        ]
        lined = [step for step in computed if step.name in solution.lined] or computed or shown
        main = [rerun.steps[name] for name in _chosen([s.name for s in lined], solution.points)]
        asks_answer = self._can_type_answer or not (main or isinstance(answer.value, str))
        return [*main, answer] if asks_answer else main

    def _still_to_come(self, rerun: Rerun) -> list[Step]:
        order = {name: n for n, name in enumerate(rerun.steps)}
        reached = max((order.get(each.name, -1) for each in self.entered), default=-1)
        return [step for step in self._main_steps(rerun) if order[step.name] > reached]

    @property
    def steps_left(self) -> list[Step]:
        return self._still_to_come(self._reruns.true)

    @property
    def final_entry(self) -> Entered | None:
        """The answer itself, once the steps have reached it."""
        reached = self.entered and self.entered[-1].name == self._answer.name
        return self.entered[-1] if reached and self._can_type_answer else None

    def prompt(self) -> str:
        return self._label(self.steps_left[0])

    def _label(self, step: Step) -> str:
        if step.name == self._answer.name:
            return "The answer to the question"
        title = _point(self._solution, step)[0].partition(" *")[0]
        label = step.label.rpartition(": ")[2]
        return (
            step.label if label.lower() in title.lower() or not title else f"{title} — {step.label}"
        )

    def kind_of_entry(self) -> str:
        kinds = {bool: "yes or no", date: "month/day/year"}
        return kinds.get(type(self.steps_left[0].value), "A number, or 12.49*1.05")

    def _told(self) -> Rerun:
        """The learner's own working, if it has the next step and can be put into words."""
        followed = self._reruns.followed
        is_told = self.steps_left[0].name in followed.steps and followed.solution
        return followed if is_told else self._reruns.true

    def expected(self) -> str:
        """The next step's value on the learner's figures, as the solution would print it."""
        return self._told().text_of(self.steps_left[0].name)

    def hints(self) -> list[str]:
        """The rule in words, then the formula on the learner's figures. Both hide the value."""
        step, solution = self.steps_left[0], self._told().solution or self._solution
        line = solution.lines.get(step.name)
        heading, text = _point(solution, step)
        prose = [p for p in text.split("\n\n") if not p.strip().startswith(("`math:", "|"))]
        value = re.escape(self.expected().partition(".")[0])
        words = re.sub(rf"(?<![\w,.(]){value}(\.\d+%?)?(?![\w)]|,\d)", _HIDDEN, "\n\n".join(prose))
        words = re.sub(r":$", ".", words, flags=re.M)  # What a colon led to has been left out.
        rule = f"### {heading or step.label}\n\n{words}"
        if line is None or line.tree is None:
            return [rule, "This step has no formula: it is looked up, or follows from the rule."]
        return [rule, formulas.embed(["=", line.tree, "?"])]

    def enter(self, typed: str) -> Entered | None:
        """Mark the next step. A first miss gives None, and the step is asked for once more.

        Raises `UnreadableAnswerError`, at no cost, if the entry cannot be read.
        """
        step = self.steps_left[0]
        if not self._agreeing(step, typed) and not self.first_try:
            self.first_try = self.draft = typed
            return None
        self._settle(step, typed, self.first_try)
        self.first_try, self.hints_here, self.draft = "", 0, ""
        return self.entered[-1]

    def _agreeing(self, step: Step, typed: str) -> list[Rerun]:
        """The workings in which the step comes to what was typed."""
        figure = _read_like(step.value, typed)

        def agrees(value: Value) -> bool:
            if step is self._answer and self._can_type_answer and value == step.value:
                return mark_typed(self._variant, typed).correct
            return _is_near(figure, value)

        reruns = self._reruns.reaching(step.name)
        return [rerun for rerun in reruns if agrees(rerun.steps[step.name].value)]

    def _settle(self, step: Step, typed: str, first_try: str) -> None:
        name, reruns = step.name, self._reruns
        agreeing, figure = self._agreeing(step, typed), _read_like(step.value, typed)
        own = (agreeing or reruns.reaching(name))[0]
        true = reruns.true if name in reruns.true.steps else own
        true_text, own_text = true.text_of(name), own.text_of(name)
        is_last = step is self._answer
        self.entered.append(
            Entered(
                name=name,
                label=self._label(step),
                typed=typed,
                shown=typed if isinstance(figure, bool | date) else as_shown(typed),
                first_try=first_try,
                correct=bool(agreeing),
                true_text=true_text,
                own_text="" if own_text == true_text else own_text,
                on_own_figures=bool(agreeing) and reruns.true not in agreeing,
                carried=not is_last and reruns.go_past(name, own, None if agreeing else figure),
            )
        )


def guide_for(bank: Bank, variant: Variant, saved: str = "") -> Guide | None:
    """None for a statement, or a question that no rule can work."""
    drawn = worked_again(bank, variant) if variant.kind == "calculation" else None
    return Guide(drawn, saved) if drawn else None


def _point(solution: Solution, step: Step) -> tuple[str, str]:
    """The heading and the text of the point of the solution that holds a step."""
    number = solution.points.get(step.name)
    found = re.search(rf"^### {number}\. (.*)\n((?:(?!### ).*\n?)*)", solution.markdown, re.M)
    return (found[1], found[2]) if found else ("", "")


def _read_like(value: Value, typed: str) -> Value:
    if isinstance(value, bool | date):
        try:
            return parse_yes_no(typed) if isinstance(value, bool) else parse_date(typed)
        except ValueError as error:
            raise UnreadableAnswerError(str(error)) from None
    if isinstance(value, Quantity):
        return number(repr(read_entry(typed, value.unit, float(value)))).in_unit(value.unit)
    whole = read_entry(typed, Unit.COUNT, 0)
    if not whole.is_integer():
        raise UnreadableAnswerError("Type a whole number.")
    return int(whole)


def _is_near(figure: Value, value: Value) -> bool:
    if not isinstance(value, Quantity) or not isinstance(figure, Quantity):
        return figure == value
    if value.unit is Unit.COUNT and value.value.denominator == 1:
        return figure == value
    return abs(figure.value - value.value) <= ranges.tolerance(value.value, value.unit, [])


def _chosen(names: list[str], points: dict[str, int]) -> list[str]:
    closing = list({points[name]: name for name in names}.values())
    main = closing if len(closing) >= _FEWEST_STEPS else names
    stride = -(-len(main) // (_MOST_STEPS - 1)) or 1
    return main[::-stride][::-1]


def _renamed_by(answer: Step, steps: dict[str, Step], solution: Solution) -> str | None:
    """The step that the answer only passes on, perhaps through stages that say nothing."""
    name = answer.expression.step if answer.expression is not None else None
    is_silent = name in steps and name not in solution.points and answer.name.endswith(".result")
    return _renamed_by(steps[name], steps, solution) if name and is_silent else name
