"""The working: the named, cited steps that a rule records on its way to a result."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING, Any, TypeVar, cast

from rules.core.arithmetic import trimmed
from rules.core.display import Unit, humanize
from rules.core.fields import Amount
from rules.core.near_names import name_meant
from rules.core.parsing import parse_date, parse_whole, parse_yes_no
from rules.core.quantity import Quantity
from rules.errors import RuleError
from rules.figures import Figures
from rules.figures.law import Law

if TYPE_CHECKING:
    from rules.core.definition import Rule
    from rules.core.facts import Facts

Value = Quantity | bool | int | date | str
V = TypeVar("V", bound=Value)

FIRST_LAW_YEAR, LAST_LAW_YEAR = 1974, 2100


@dataclass(frozen=True)
class Step:
    """`expression` is the arithmetic behind a numeric `value`."""

    name: str
    label: str
    value: Value
    citation: str
    expression: Quantity | None = field(repr=False)


@dataclass
class _Sheet:
    """What all the parts of one working share."""

    replace: Mapping[str, Any]
    figures: Figures
    steps: dict[str, Step] = field(default_factory=dict)
    replaced: list[str] = field(default_factory=list)
    given: dict[str, Any] = field(default_factory=dict)
    edit: Callable[[Working, Any], Any] | None = None


class Working:
    """A run of steps, or one part of it: a year, a participant, another rule."""

    def __init__(
        self,
        sheet: _Sheet,
        law_year: int,
        parent: Working | None = None,
        *,
        prefix: str = "",
        kind: str = "",
        key: object = None,
        label: str = "",
    ) -> None:
        self._sheet = sheet
        self._steps: list[Step] = []
        self.law_year = law_year
        self.parent = parent
        self.prefix = prefix
        self.kind = kind
        self.key = key
        self.label = label
        self.parts: dict[str, Working] = {}
        self.notes: dict[str, Any] = {}
        self.rule: Rule[Any, Any] | None = None
        self.facts: Facts | None = None
        self.result_step: Step | None = None

    @classmethod
    def begin(
        cls,
        law_year: int,
        *,
        replace: Mapping[str, Any] | None = None,
        figures: Mapping[str, Mapping[int, Any]] | None = None,
    ) -> Working:
        if not FIRST_LAW_YEAR <= law_year <= LAST_LAW_YEAR:
            raise RuleError(f"The law year must be from {FIRST_LAW_YEAR} to {LAST_LAW_YEAR}.")
        return cls(_Sheet(replace or {}, Figures(figures or {})), law_year)

    @property
    def law(self) -> Law:
        """The legal constants of the law year."""
        return Law(self.law_year)

    @property
    def figures(self) -> Figures:
        return self._sheet.figures

    @property
    def steps(self) -> list[Step]:
        """The steps of this part and of the parts inside it, in order."""
        return list(self._steps)

    @property
    def replaced(self) -> list[str]:
        """The names of the steps to which a replacement gave another value."""
        return self._sheet.replaced

    @property
    def result(self) -> Value:
        if self.result_step is None:
            raise LookupError("No rule has been worked here.")
        return self.result_step.value

    def find(self, name: str) -> Step | None:
        return self._sheet.steps.get(self.prefix + name)

    def __getitem__(self, name: str) -> Value:
        return self._sheet.steps[self.prefix + name].value

    def amount(self, name: str) -> Quantity:
        """The value of an earlier numeric step."""
        value = self[name]
        if not isinstance(value, Quantity):
            raise TypeError(f"The step {name} is not numeric.")
        return value

    def step(
        self,
        name: str,
        value: V,
        citation: str = "",
        *,
        label: str | None = None,
        unit: Unit | None = None,
        places: int | None = None,
    ) -> V:
        """Record a step, and return its value for later lines to quote."""
        full_name = self.prefix + name
        if full_name in self._sheet.steps:
            raise LookupError(f"The step {full_name} is recorded twice.")
        found: Value = value.in_unit(unit) if unit and isinstance(value, Quantity) else value
        if full_name in self._sheet.given:
            found = _like(found, self._sheet.given[full_name], full_name)
        if self._sheet.replace:
            found = self._after_replacement(full_name, found)
        expression = found if isinstance(found, Quantity) else None
        if expression is not None:
            shown = expression.places if places is None else places
            found = Quantity(
                trimmed(expression.value), expression.unit, step=full_name, places=shown
            )
        title = label or humanize(name)
        title = f"{self.label}: {title}" if self.label else title
        step = self._sheet.steps[full_name] = Step(full_name, title, found, citation, expression)
        for holder in self._outward():
            holder._steps.append(step)
        return cast(V, found)

    def _outward(self) -> Iterator[Working]:
        holder: Working | None = self
        while holder is not None:
            yield holder
            holder = holder.parent

    def conclude(self, result: V, *, label: str | None = None) -> V:
        """Take this as the result: the step that it came from, or else a new one."""
        for step in reversed(self._steps):
            if step.name == result.step if isinstance(result, Quantity) else step.value is result:
                break
        else:
            self.step("result", result, label=label)
            step = self._steps[-1]
        self.result_step = step
        return cast(V, step.value)

    def give(self, values: Mapping[str, Any]) -> None:
        """Fix the values of steps still to come in this part."""
        self._sheet.given |= {self.prefix + name: raw for name, raw in values.items()}

    def edit_facts(self, edit: Callable[[Working, Any], Any]) -> None:
        """From here on, each rule is worked on the facts that `edit` makes of its own."""
        self._sheet.edit = edit

    def edited(self, facts: Any) -> Any:
        return self._sheet.edit(self, facts) if self._sheet.edit else facts

    def discard(self) -> None:
        """Take this part out of the working, as if it had not been begun."""
        dropped = {self._sheet.steps.pop(step.name).name for step in self._steps}
        for holder in list(self._outward())[1:]:
            # They are the latest steps, but for those of the parts that this one waited on.
            start, left = len(holder._steps), len(dropped)
            while left:
                start -= 1
                left -= holder._steps[start].name in dropped
            holder._steps[start:] = [s for s in holder._steps[start:] if s.name not in dropped]
        if self.parent:
            del self.parent.parts[self.prefix.removeprefix(self.parent.prefix)[:-1]]

    def lacks(self, name: str) -> str:
        """Why a step's name is refused."""
        names = [step.name.removeprefix(self.prefix) for step in self._steps]
        near = name_meant(name, names)
        hint = f"Did you mean {near}?" if near else f"The steps here: {', '.join(names)}"
        return f"these facts lead to no such step. {hint}"

    def figure(
        self, name: str, figure: str, year: int, *, given: Quantity | None = None
    ) -> Quantity:
        """Record a dated figure as a step. `given` is the facts' own value, which wins."""
        figures = self._sheet.figures
        value = figures.value(figure, year) if given is None else given
        about = figures.about(figure)
        return self.step(name, value, about.citation, label=f"{about.title} for {year}")

    def part(
        self,
        kind: str,
        key: object = None,
        *,
        label: str | None = None,
        law_year: int | None = None,
    ) -> Working:
        """A working inside this one. `part("pool", 2023)` names its steps `pool_2023.*`."""
        stem = kind if key is None else f"{kind}_{re.sub(r'[^a-z0-9]+', '_', str(key).lower())}"
        name, repeats = stem, 1
        while name in self.parts:
            repeats += 1
            name = f"{stem}_{repeats}"
        if label is None:
            label = "" if key is None else f"{humanize(kind)} {key}"
        label = ", ".join(filter(None, [self.label, label]))
        self.parts[name] = Working(
            self._sheet,
            law_year or self.law_year,
            self,
            prefix=f"{self.prefix}{name}.",
            kind=kind,
            key=key,
            label=label,
        )
        return self.parts[name]

    def note(self, name: str, value: object) -> None:
        """Keep something for the solution to mention that is not itself a step."""
        self.notes[name] = value

    def _after_replacement(self, name: str, value: Value) -> Value:
        for pattern, replacement in self._sheet.replace.items():
            if fnmatchcase(name, pattern):
                raw = replacement(self, value) if callable(replacement) else replacement
                other = _like(value, raw, name)
                if other != value:
                    self._sheet.replaced.append(name)
                    return other
        return value


def _like(value: Value, raw: Any, name: str) -> Value:
    """A replacement as the same kind of value as the one it replaces."""
    try:
        if isinstance(value, Quantity):
            unit = Unit.NUMBER if value.unit is Unit.COUNT else value.unit
            return Amount(unit, signed=True).read(raw).in_unit(value.unit)
        if isinstance(value, date):
            return parse_date(str(raw))
        if isinstance(value, bool):
            return parse_yes_no(str(raw))
        if isinstance(value, int):
            return parse_whole(str(raw.value if isinstance(raw, Quantity) else raw))
        if not isinstance(raw, str):
            raise ValueError(f"must be a verdict in words, such as “{value}”")
        return raw
    except (ValueError, TypeError) as error:
        raise RuleError(f"The replacement for {name}: {error}") from None
