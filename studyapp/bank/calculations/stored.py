"""Working a stored variant again, though its question has since been rewritten or removed.

A variant holds its rules and facts, or its case, and the value of each step. Where a fact or a
number of the answer's formula is the value of an earlier step, it is taken to have come from it.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from jinja2 import TemplateError

from rules import RuleError, find_rule
from rules.chains import Chain
from rules.core import Quantity, Step, Unit, Working, greatest, least, number
from rules.core.parsing import parse_date
from studyapp.bank.calculations.choices import json_of
from studyapp.bank.calculations.instance import FactEditor, Instance, Restater, Worked
from studyapp.bank.calculations.variants import Drawn, narrate_question
from studyapp.bank.catalog import Bank
from studyapp.bank.drawing import draw_live
from studyapp.bank.errors import errors_in
from studyapp.bank.expressions import functions, sandbox
from studyapp.bank.safety.budget import budget
from studyapp.bank.schema import Question, Stage
from studyapp.bank.variant import Json, ShownStep, Variant
from studyapp.errors import UserError
from studyapp.render import formulas

_LITERAL = re.compile(r"\d+(?:\.\d+)?")
_MOST_CORRECTIONS = 20


def worked_again(bank: Bank, variant: Variant) -> Drawn | None:
    """The variant with a live working, or None if it has no rule or cannot be worked."""
    if not variant.problems:
        return None
    try:
        drawn = draw_live(bank, variant.id, variant.seed, variant.law_year)
        if (drawn.variant.question, drawn.variant.steps) == (variant.question, variant.steps):
            return drawn
    except UserError:
        pass
    try:
        with budget(), errors_in("the stored question"):
            return _rebuilt(bank, variant)
    except (UserError, RuleError, TemplateError):
        return None


def _rebuilt(bank: Bank, variant: Variant) -> Drawn | None:
    """A step that the engine has since corrected keeps the value that the learner was shown."""
    verdicts = {c.value: c.text for c in variant.choices if isinstance(c.value, str)}
    worded = {value: f"{{% raw %}}{text}{{% endraw %}}" for value, text in verdicts.items()}
    question = Question.model_construct(id=variant.id, choices=worded)
    names = functions.names_for(variant.law_year, bank.figures)
    instance = _Stored(question, variant.law_year, bank.figures, names, variant)
    for _ in range(_MOST_CORRECTIONS):
        worked = instance.work()
        now = {step.name: json_of(step.value) for step in worked.steps}
        changed = (s for s in variant.steps if not _is_same(now.get(s.name, s.value), s.value))
        if (first := next(changed, None)) is None:
            is_whole = _is_same(json_of(worked.answer.value), variant.value)
            solution = narrate_question(question, worked)
            return Drawn(instance, worked, solution, variant) if is_whole else None
        instance = replace(instance, kept={**instance.kept, first.name: _as_value(first.value)})
    return None


def lines_seen(variant: Variant) -> dict[str, int]:
    """Each step whose formula the stored solution prints, with the number of its point."""
    points: dict[str, int] = {}
    order = {step.name: index for index, step in enumerate(variant.steps)}
    waiting = [step for step in variant.steps if step.formula]
    for point, text in enumerate(re.split(r"(?m)^### ", variant.solution)):
        for tree in filter(None, map(formulas.extract, re.findall(r"`(math:.*?)`", text))):
            while isinstance(tree, list) and tree[0] == "=" and isinstance(tree[-1], list):
                tree = tree[-1]
            operands = _digits_in(tree[1])
            alike = [step for step in waiting if tree[0] == "=" and step.text == tree[-1]]
            reached = max((order[name] for name in points), default=-1)
            alike.sort(
                key=lambda s: (-len(operands & _digits_in(s.formula)), order[s.name] < reached)
            )
            if alike:
                waiting.remove(alike[0])
                points[alike[0].name] = point
    return {step.name: points[step.name] for step in variant.steps if step.name in points}


def _digits_in(formula: object) -> set[str]:
    """Its numbers, whether they are written as amounts, percentages or decimals."""
    numbers = _LITERAL.findall(re.sub(r"(?<=\d),(?=\d)", "", str(formula)))
    return {each.replace(".", "").strip("0") for each in numbers}


def _is_same(one: Any, other: Any) -> bool:
    if all(isinstance(each, int | float) and not isinstance(each, bool) for each in (one, other)):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-9)
    return bool(one == other)


def _as_value(stored: Json) -> Any:
    return number(repr(stored)) if isinstance(stored, float) else stored


@dataclass(frozen=True)
class _Stored(Instance):
    variant: Variant
    kept: Mapping[str, Any] = field(default_factory=dict)

    def work(
        self,
        *,
        replace: Mapping[str, Any] | None = None,
        edit: FactEditor | None = None,
        restate: Restater | None = None,
    ) -> Worked:
        figures = {**({} if restate else self.kept), **(replace or {})}
        if "case" in self.variant.problems[0]:
            return self._work_case(figures, restate)
        chain, stages = Chain(self._root(figures, restate)), []
        for name, stored in zip(self._stage_names(), self.variant.problems, strict=False):
            rule, facts = find_rule(stored["rule"]), self._linked(stored["facts"], chain.root)
            title = stored["title"] if name and stored["title"] != rule.title else ""
            with errors_in("facts"):
                working = chain.work(rule, facts, name, title)
            stage = Stage.model_construct(title=f"{{% raw %}}{title}{{% endraw %}}")
            stages.append((stage, working))
        with errors_in("answer"):
            return Worked(chain.root, self._answer_in(chain.root), self.names, stages)

    def _work_case(self, figures: Mapping[str, Any], restate: Restater | None) -> Worked:
        from studyapp.bank.cases.instance import CaseInstance

        stored = self.variant.problems[0]
        asks = [stored["ask"]] if isinstance(stored["ask"], str) else stored["ask"]
        instance = CaseInstance(
            self.question, self.law_year, self.figures, {}, stored["case"], None
        )
        return instance.work_each(instance.begin(figures, restate), asks, self._answer_in)

    def _stage_names(self) -> list[str]:
        """A chain's steps begin with its stages' names, but so may those of a lone rule's parts."""
        steps = [step.name for step in self.variant.steps if step.name != "answer"]
        names = list(dict.fromkeys(name.partition(".")[0] for name in steps))
        if len(self.variant.problems) > 1:
            return names
        if not all("." in name for name in steps):
            return [""]
        [stored] = self.variant.problems
        alone = Chain(self._root(None, None)).work(find_rule(stored["rule"]), stored["facts"])
        return [""] if names[0] in alone.parts else names

    def _linked(self, facts: Any, root: Working) -> Any:
        if isinstance(facts, dict):
            return {key: self._linked(value, root) for key, value in facts.items()}
        if isinstance(facts, list):
            return [self._linked(value, root) for value in facts]
        if isinstance(facts, float) or (isinstance(facts, int) and facts > 1):
            for shown in reversed(self.variant.steps):
                if shown.formula and _is_same(shown.value, facts) and root.find(shown.name):
                    return root[shown.name]
        return facts

    def _answer_in(self, root: Working) -> Step:
        """The last step that has the answer's value, or else the answer's own formula."""
        variant = self.variant
        alike = [step for step in variant.steps if _is_same(step.value, variant.value)]
        is_last = alike[-1] is variant.steps[-1]
        shown = alike[-1] if is_last else next((s for s in alike[::-1] if s.formula), alike[-1])
        if step := root.find(shown.name):
            return step
        if shown.name != "answer":
            raise RuleError(f"These figures do not lead to {shown.name}.")
        value = _as_value(shown.value)
        if variant.unit:
            value = self._formula(shown, root) if shown.formula else number(value)
        elif isinstance(value, str) and re.fullmatch(r"\d{4}-\d\d-\d\d", value):
            value = parse_date(value)
        root.step("answer", value, unit=Unit(variant.unit) if variant.unit else None)
        return root.steps[-1]

    def _formula(self, answer: ShownStep, root: Working) -> Quantity:
        names: dict[str, Any] = {"min": least, "max": greatest, "abs": abs}
        earlier = [s for s in self.variant.steps if type(s.value) in (int, float) and s.value]

        def quoted(literal: re.Match[str]) -> str:
            places = len(literal[0].partition(".")[2])
            name, value = f"n{len(names)}", number(literal[0])
            for shown in reversed(earlier):
                size, found = abs(float(shown.value or 0)), root.find(shown.name)
                if found and abs(size - float(literal[0])) <= 0.5001 / 10**places and size > 1e-9:
                    is_exact = _is_same(size, float(literal[0]))
                    if isinstance(found.value, Quantity) and (is_exact or len(literal[0]) > 3):
                        value = found.value.in_unit(Unit.NUMBER)
                        value = -value if float(shown.value or 0) < 0 else value
                        break
            names[name] = value
            return name

        source = _LITERAL.sub(quoted, answer.formula or "")
        result: Quantity = sandbox.evaluate(source, self.names | names)
        return result
