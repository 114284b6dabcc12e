"""A question on a case, with its numbers drawn."""

import contextlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cache, cached_property
from typing import Any

from jinja2 import UndefinedError

from rules.asking import Figures, ask_of, begin, checked
from rules.core import Quantity, Step, Value, Working
from rules.errors import FactsError, RuleError
from rules.model.described import stated_facts
from rules.model.resolver.answer import Answer, MissingStepError
from rules.model.resolver.run import Run
from studyapp.bank.calculations.instance import FactEditor, Instance, Restater, Worked, answer_step
from studyapp.bank.calculations.printed_text import PrintedText, leaves
from studyapp.bank.cases.reach import reach_of
from studyapp.bank.cases.views import SECTIONS, view_of
from studyapp.bank.cases.written import as_json, filled_case
from studyapp.bank.errors import QuestionError, errors_in
from studyapp.bank.expressions import sandbox
from studyapp.bank.schema import Question
from studyapp.render.case_data.givens import givens_of
from studyapp.render.case_data.printer import DataPrinter
from studyapp.render.case_solution import CaseNarrator
from studyapp.render.scope import Scope
from studyapp.render.solution import Narrator


@dataclass(frozen=True)
class WorkedCase(Worked):
    """`asked` is all that the answer needed, and `whole` the stages of them all together."""

    run: Run
    asked: list[Answer]
    whole: Answer

    @property
    def _computed(self) -> list[Step]:
        return [self.answer] if self.answer.name == "answer" else []

    @property
    def steps(self) -> list[Step]:
        return [*self.whole.steps, *self._computed]

    @property
    def ends_with_answer(self) -> bool:
        return self.answer is self.asked[-1].worked.result

    def told(self) -> tuple[Narrator, str]:
        narrator = CaseNarrator(self.whole, self._computed)
        is_joined = len(self.asked) > 1
        return narrator, narrator.tell([self.whole.worked.working] if is_joined else ())


@dataclass(frozen=True)
class CaseInstance(Instance):
    case: dict[str, Any]
    ask: str | None

    @staticmethod
    def filled_in(
        question: Question, law_year: int, figures: Figures, names: dict[str, Any]
    ) -> "CaseInstance":
        case = filled_case(question.case or {}, names)
        with errors_in("ask"):
            ask = sandbox.render(question.ask, names) if question.ask else None
        instance = CaseInstance(question, law_year, figures, names, case, ask)
        # A case that is refused may yet fail a requirement, and so be drawn again.
        run = instance.begun_unless_refused()
        facts: Any = view_of(run) if run else case
        sections = {name: facts[name] for name in SECTIONS if facts is not case or name in case}
        names |= sections | {"case": facts} | names
        return instance

    @cached_property
    def _start(self) -> Callable[[Mapping[str, Any] | None], Run]:
        return checked(self.case, law_year=self.law_year, figures=self.figures)

    def work(
        self,
        *,
        replace: Mapping[str, Any] | None = None,
        edit: FactEditor | None = None,
        restate: Restater | None = None,
    ) -> WorkedCase:
        return self.work_in(self.begin(replace, restate))

    def begin(
        self, replace: Mapping[str, Any] | None = None, restate: Restater | None = None
    ) -> Run:
        with errors_in("case"):
            run = self._start(replace)
        if restate:
            run.root.edit_facts(restate)
            run.before_own_steps = restate
        return run

    def begun_unless_refused(self) -> Run | None:
        """Only a refusal is passed over: a pack that has run out of time must be stopped."""
        with errors_in("case"), contextlib.suppress(RuleError):
            return self._start(None)
        return None

    def work_each(self, run: Run, asks: list[str], answer: Callable[[Working], Step]) -> WorkedCase:
        """Ask these in place of the question's own, and take the answer from their steps."""
        with errors_in("ask"):
            answers = [_answer_to(ask, run) for ask in asks]
            return WorkedCase(run.root, answer(run.root), {}, [], run, answers, _together(answers))

    def work_in(self, run: Run) -> WorkedCase:
        asked: dict[str, Answer] = {}
        names, scopes = dict(self.names), {}
        if self.ask:
            with errors_in("ask"):
                asked[self.ask] = first = _answer_to(self.ask, run)
            scopes["steps"] = first.worked.working
            names["steps"] = Scope(first.worked.working)
        if self.question.answer:
            with errors_in("answer"):
                local = names | {"ask": _asking(run, asked)}
                step = answer_step(self.question.answer, run.root, scopes, local)
        else:
            step = first.step
        if not asked:
            raise QuestionError('answer: it asks nothing of the case. Use ask("…")', "answer")
        answers = list(asked.values())
        names |= {"ask": _asking(run, {}), "answer": step.value}
        return WorkedCase(run.root, step, names, [], run, answers, _together(answers))

    def text(self, worked: Worked) -> str:
        return self._printed(worked)[0]

    def _printed(self, worked: Worked) -> tuple[str, DataPrinter]:
        printer = DataPrinter(_of_case(worked).run)
        return sandbox.render(self.question.text, {"data": printer.data} | worked.names), printer

    def facts_missing_from(self, text: PrintedText, worked: Worked) -> Iterator[str]:
        """Each fact that the answer read. Only `data` can show that one in words was printed."""
        whole, run = _of_case(worked).whole, _of_case(worked).run
        printer = self._printed(worked)[1]
        for version in dict.fromkeys(stage.key.version for stage in whole.stages):
            stages = (each for each in whole.stages if each.key.version == version)
            read = {path for stage in stages for path in stage.reading.stated}
            facts = list(stated_facts(run.versions[version].facts))
            facts += [(given.paths[0], given.value) for given in givens_of(run, version)]
            for path, value in (leaf for p, v in facts if p in read for leaf in leaves(v, p)):
                if not _is_printed(path, value, text, printer, version):
                    yield path

    def why_not_listed(self, citation: str, worked: Worked) -> str:
        reached = reach_of(self.question).stages
        stages = (each.stage for each in _of_case(worked).whole.stages if not each.is_given)
        if lacking := sorted({s.id for s in stages if s.kind == "stage"} - reached):
            uses = ", ".join([*self.question.uses, *lacking])
            return f"the citation {citation} is not listed; add to the question: uses: [{uses}]"
        return super().why_not_listed(citation, worked)

    def for_solver(self, worked: Worked) -> tuple[dict[str, Any], ...]:
        worked = _of_case(worked)
        asks = [answer.ask for answer in worked.asked]
        entry = {
            "case": as_json(self.case),
            "ask": asks[0] if len(asks) == 1 else asks,
            "title": worked.asked[-1].worked.stage.title,
            "rules": worked.whole.rules,
        }
        return (entry,)


@cache
def load_model() -> None:
    """The model and the stages are built when they are first used."""
    begin({"plan": {"formula": {}}, "people": {"Smith": {}}, "valuation": {"assets": 0}})


def _of_case(worked: Worked) -> WorkedCase:
    assert isinstance(worked, WorkedCase)
    return worked


def _is_printed(path: str, value: Any, text: PrintedText, data: DataPrinter, version: str) -> bool:
    is_in_data = data.has_printed(path, version)
    if isinstance(value, Quantity | date):
        return text.has(value) or (is_in_data and value == 1)
    if isinstance(value, int) and not isinstance(value, bool):
        return is_in_data or text.has(value)
    is_left_to_text = not data.was_used or bool(version) or data.omits(path)
    return is_in_data or is_left_to_text or path.endswith(".name")


def _answer_to(address: str, run: Run) -> Answer:
    """A step that these facts do not lead to is undefined, as one of a rule's is."""
    try:
        return ask_of(run, address)
    except MissingStepError as error:
        raise UndefinedError(str(error)) from None
    except FactsError as error:
        if error.problems[0].field == "ask":
            raise ValueError(error.problems[0].reason) from None
        raise QuestionError(f"case: {error}", f"case.{error.problems[0].field}") from error


def _asking(run: Run, asked: dict[str, Answer]) -> Callable[[str], Value]:
    def ask(address: str) -> Value:
        if not isinstance(address, str):
            raise ValueError('ask takes a name in quotes, such as "Smith.accrued_benefit"')
        if address not in asked:
            asked[address] = _answer_to(address, run)
        return asked[address].value

    return ask


def _together(answers: list[Answer]) -> Answer:
    """One answer that needs all the others, under a stage that has no steps of its own."""
    last = answers[-1]
    if len(answers) == 1:
        return last
    stages = [answer.worked for answer in answers]
    # Two changes in one stage share a key, so each is filed under one of its own.
    needs = {
        each.key._replace(stage=f"{each.key.stage} {n}"): each for n, each in enumerate(stages)
    }
    joined = type(last.worked)(
        last.worked.key._replace(stage=""),
        replace(last.worked.stage, kind="change"),
        last.run.root.part("asked"),
        needs=needs,
    )
    return replace(last, worked=joined)
