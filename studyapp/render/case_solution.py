"""The worked solution of a case: each stage in turn, told by its rule or in its own words."""

from collections.abc import Collection, Sequence

from jinja2 import TemplateNotFound

from rules.core import Quantity, Step, Working
from rules.model.resolver.answer import Answer
from rules.model.resolver.worked import Worked
from studyapp.render import formulas
from studyapp.render.solution import Narrator, Solution, environment
from studyapp.render.templating import printed

# In a longer census the first person shows the method, and totals list everyone.
_MOST_PEOPLE_TOLD, _MOST_TERMS_IN_A_LINE = 6, 8


def short_label(step: Step) -> str:
    return step.label.rpartition(": ")[2]


def _has_arithmetic(step: Step) -> bool:
    return step.expression is not None and step.expression.operator is not None


class CaseNarrator(Narrator):
    def __init__(self, answer: Answer, more_steps: Sequence[Step] = ()) -> None:
        super().__init__([*answer.steps, *more_steps])
        self._answer = answer
        self._steps = {step.name: step for step in answer.steps}
        self._people = list(dict.fromkeys(filter(None, (s.key.person for s in answer.stages))))
        self._has_others = len(answer.run.versions[""].facts.people) > 1

    def tell(self, already_told: Collection[Working] = ()) -> str:
        """Every stage, but for any that an earlier answer on the same page has shown."""
        stages = [s for w, s in self._answer.workings.items() if w not in already_told]
        is_long = len(self._people) > _MOST_PEOPLE_TOLD
        if is_long:
            stages = [s for s in stages if s.key.person in (None, self._people[0])]
        pieces = [self._finding(stages.pop())] if self._answer.worked.stage.kind == "find" else []
        pieces.append(self._givens([s for s in stages if s.is_given]))
        told = {each: self._stage(each) for each in stages if not each.is_given}
        if is_long and any(text.strip() for each, text in told.items() if each.key.person):
            pieces.append(f"The work for {self._people[0]} is repeated for everyone else.")
        return "\n\n".join([*pieces, *told.values()])

    def _subject_of(self, worked: Worked) -> str:
        key = worked.key if self._has_others else worked.key._replace(person=None)
        return ", ".join(heading for _, heading in key.qualifiers())

    def _finding(self, worked: Worked) -> str:
        template = environment().get_template("stages/_find.md.j2")
        tree = worked.working.notes["equation"]
        return self.render(template, worked.working, equation=tree and formulas.embed(tree))

    def _givens(self, stages: list[Worked]) -> str:
        """Only a given value that has to be changed, as to another period, takes a line."""
        pieces = []
        for worked in stages:
            if _has_arithmetic(worked.result):
                with self.about(self._subject_of(worked)):
                    pieces.append(self.point(worked.stage.title))
                pieces.append(
                    self.line(
                        worked.result,
                        (worked.stage.period or short_label(worked.result)).capitalize(),
                    )
                )
        return "\n\n".join(pieces)

    def _stage(self, worked: Worked) -> str:
        w, stage = worked.working, worked.stage
        with self.about(self._subject_of(worked)):
            if w.rule:
                return self.explain(w)
            if stage.kind == "total":
                return self._total(worked)
            if stage.kind != "stage":
                return self.point(stage.title) + self.line(worked.result)
            try:
                template = environment().get_template(f"stages/{stage.id}.md.j2")
            except TemplateNotFound:
                return self._in_own_words(worked)
            name = worked.key.person or "the plan"
            return self.render(template, w, name=name, title=stage.title)

    def _in_own_words(self, worked: Worked) -> str:
        """With no template, a stage is its summary and its lines, after any rules that it calls."""
        w = worked.working
        called = [part for part in w.parts.values() if part.rule]
        pieces = [self.explain(part) for part in called]
        own = [s for s in w.steps if not any(s.name.startswith(part.prefix) for part in called)]
        if any(step.citation or _has_arithmetic(step) for step in own):
            pieces += [self.point(worked.stage.title), worked.stage.summary]
            for step in own:
                is_named = len(own) > 1 or not _has_arithmetic(step)
                pieces.append(self.line(step, short_label(step) if is_named else None))
        return "\n\n".join(pieces)

    def _total(self, worked: Worked) -> str:
        rows = worked.working.notes["rows"]
        if len(rows) <= 1 and not _has_arithmetic(worked.result):
            return ""
        has_lives = any(lives != 1 for _, lives, _ in rows)
        title = worked.stage.title.rpartition(", ")[0]
        table = [
            f"| Person |{' Lives |' * has_lives} {title} |",
            f"|---|{'--:|' * has_lives}--:|",
        ]
        heading = self.point(worked.stage.title)
        for name, lives, value in rows:
            step = self._steps.get(value.step or "") if isinstance(value, Quantity) else None
            shown = self.mention(step) if step else printed(value)
            table.append(f"| {name.replace('|', '/')} |{f' {lives} |' * has_lives} {shown} |")
        if len(rows) > _MOST_TERMS_IN_A_LINE or not _has_arithmetic(worked.result):
            table.append(f"| Total |{' |' * has_lives} {self.mention(worked.result)} |")
            return heading + "\n".join(table)
        return heading + "\n".join(table) + self.line(worked.result)


def narrate_answer(answer: Answer, already_told: Collection[Working] = ()) -> Solution:
    narrator = CaseNarrator(answer)
    is_inner = answer.step is not answer.worked.result
    return narrator.finish(
        narrator.tell(already_told), ending_with=answer.step if is_inner else None
    )
