"""The worked solution: a rule's template narrates its working as numbered points."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, Template, Undefined
from jinja2.sandbox import SandboxedEnvironment

from rules.core import Quantity, Rule, Step, Working
from rules.core.lines import Line, printed_lines
from studyapp.paths import ASSETS
from studyapp.render import formulas
from studyapp.render.scope import Scope, working_of
from studyapp.render.templating import FILTERS, TagLines, printed, tidy

_POINT = re.compile("\0(\\d+)\0")


@cache
def environment() -> SandboxedEnvironment:
    env = SandboxedEnvironment(
        loader=FileSystemLoader(ASSETS / "solutions"),
        undefined=StrictUndefined,
        finalize=printed,
        extensions=[TagLines],
        auto_reload=False,
        cache_size=-1,
    )
    env.filters.update(FILTERS)
    env.globals.update(formulas.SYMBOLS)
    return env


def template_name(rule: Rule[Any, Any]) -> str:
    return f"{rule.folder}/{rule.id}.md.j2"


@dataclass(frozen=True)
class Solution:
    """`points` maps each step that was shown to its point's number. `lined` had their formulas."""

    markdown: str
    lines: dict[str, Line]
    points: dict[str, int]
    lined: list[str]


@dataclass
class _Point:
    title: str
    citations: list[str] = field(default_factory=list)


class _Told:
    """A step in a template. It prints and compares, but has no arithmetic."""

    def __init__(self, narrator: "Narrator", step: Step) -> None:
        self._narrator = narrator
        self._step = step

    def __str__(self) -> str:
        return self._narrator.mention(self._step)

    def __bool__(self) -> bool:
        return bool(self._step.value)

    def __hash__(self) -> int:
        return hash(self._step.value)

    def __eq__(self, other: object) -> bool:
        return bool(_bare(self) == _bare(other))

    def __lt__(self, other: object) -> bool:
        return bool(_bare(self) < _bare(other))

    def __le__(self, other: object) -> bool:
        return bool(_bare(self) <= _bare(other))

    def __gt__(self, other: object) -> bool:
        return bool(_bare(self) > _bare(other))

    def __ge__(self, other: object) -> bool:
        return bool(_bare(self) >= _bare(other))


def _bare(value: object) -> Any:
    return value._step.value if isinstance(value, _Told) else value


def _step_in(told: object) -> Step:
    if isinstance(told, Undefined):
        told._fail_with_undefined_error()
    if not isinstance(told, _Told):
        raise TypeError(f"expected a step, such as s.share, not {told!r}")
    return told._step


class Narrator:
    """Collects the points of one solution while its templates run."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self._lines = printed_lines(steps)
        self._points: list[_Point] = []
        self._point_of: dict[str, int] = {}
        self._lined: list[str] = []
        self._subject = ""

    def explain(self, working: Working, subject: str = "") -> str:
        """Run the template of the rule that was worked here."""
        if working.rule is None:
            raise TypeError(f"no rule was worked in the part {working.prefix}")
        with self.about(subject):
            return self.render(environment().get_template(template_name(working.rule)), working)

    @contextmanager
    def about(self, subject: str) -> Iterator[None]:
        """Put a subject, such as "Smith", before the points that are begun meanwhile."""
        outer = self._subject
        self._subject = subject or outer
        yield
        self._subject = outer

    def render(self, template: Template, working: Working, **names: object) -> str:
        text = template.render(
            s=Scope(working, lambda step: _Told(self, step)),
            facts=working.facts,
            law_year=working.law_year,
            law=working.law,
            point=self.point,
            line=lambda told, name=None: self.line(_step_in(told), name),
            explain=lambda scope, subject="": self.explain(working_of(scope), subject),
            **names,
        )
        return f"\n\n{text}\n\n"

    def point(self, title: str, *authorities: object) -> str:
        """Begin a numbered point. Authorities are citations, or steps that the point decides."""
        self._points.append(_Point(f"{self._subject}: {title}" if self._subject else title))
        for authority in authorities:
            if isinstance(authority, str):
                self._points[-1].citations.append(authority)
            else:
                self._place(_step_in(authority))
        return f"\n\n\0{len(self._points)}\0\n\n"

    def line(self, step: Step, name: str | None = None) -> str:
        """The step's formula and result on a line of their own, after a `name` if there is one."""
        self._place(step)
        line = self._lines.get(step.name)
        if line is None or line.tree is None:
            return f"\n\n{name or step.label}: **{self.mention(step)}**\n\n"
        self._lined.append(step.name)
        tree = ["=", line.tree, line.result]
        if name:
            tree = ["=", formulas.extract(name.strip("`")) or name, tree]
        return f"\n\n{formulas.embed(tree)}\n\n"

    def mention(self, step: Step) -> str:
        if step.name not in self._point_of:
            self._place(step)
        is_numeric = isinstance(step.value, Quantity)
        return self._lines[step.name].result if is_numeric else printed(step.value)

    def _place(self, step: Step) -> None:
        self._point_of[step.name] = len(self._points)
        if step.citation and self._points:
            self._points[-1].citations.append(step.citation)

    def finish(self, text: str, *, ending_with: Step | None = None) -> Solution:
        """Number the points, leaving out any after the one that reaches `ending_with`."""
        last = self._point_of.get(ending_with.name) if ending_with else None
        last = last or len(self._points)
        text = text.partition(f"\0{last + 1}\0")[0]
        points = {name: number for name, number in self._point_of.items() if number <= last}
        lined = [name for name in dict.fromkeys(self._lined) if name in points]
        return Solution(tidy(_POINT.sub(self._heading, text)), self._lines, points, lined)

    def _heading(self, marker: re.Match[str]) -> str:
        point = self._points[int(marker[1]) - 1]
        cited = list(dict.fromkeys(point.citations))
        # IRC 430(c) adds nothing beside IRC 430(c)(2).
        narrowest = [c for c in cited if not any(other.startswith(f"{c}(") for other in cited)]
        return f"### {marker[1]}. {point.title}" + (f" *{'; '.join(narrowest)}*" if cited else "")


def narrate(working: Working) -> Solution:
    narrator = Narrator(working.steps)
    return narrator.finish(narrator.explain(working))
