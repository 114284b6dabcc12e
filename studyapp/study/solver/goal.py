"""Finding the values of one of a rule's facts at which a step comes to a target."""

from dataclasses import dataclass
from fractions import Fraction

from rules.core import Quantity, Unit, Value
from rules.unknown.search import PLACES, Curve, Found, search, size_of
from studyapp.errors import UserError
from studyapp.study.solver.answers import Stated
from studyapp.study.solver.draft import ByYear, Draft
from studyapp.study.solver.entries import Place, put, title_of, values_in
from studyapp.study.solver.form import KEY, Field

# A target of 4.40% may be a rounded 4.404%, but one of 80% is not met by 79.6%.
_NEAR = Fraction(1, 500)


@dataclass(frozen=True)
class Search:
    """`remark` says why nothing was found."""

    title: str
    found: list[Found]
    remark: str = ""

    @property
    def only(self) -> str | None:
        """The one value that will do, if there is just one."""
        first = self.found[0] if len(self.found) == 1 else None
        return first.low if first and first.low == first.high else None


def unknowns(draft: Draft) -> dict[Place, str]:
    """The facts that can be solved for, with their titles."""
    return {place: title_of(draft.form, draft.entries, place) for place in _numbers(draft)}


def _numbers(draft: Draft) -> dict[Place, tuple[Field, str]]:
    values = values_in(draft.form.fields[0], draft.entries.get("facts"), ("facts",))
    return {
        place: (field, text)
        for place, field, text in values
        if field.unit in PLACES and not field.options and field.name != KEY
    }


def solve_for(
    draft: Draft, figures: ByYear, place: Place, target: str, step: str | None = None
) -> Search:
    """Search the fact at `place` for where `step`, or else the result, comes to `target`."""
    trial, refusals = draft.copy(), ["The step is not taken."]

    def work(text: str) -> Value | None:
        put(trial.entries, place, text)
        outcome = trial.work(figures)
        if working := outcome.working:
            found = working.find(step) if step else working.result_step
            return found.value if found else None
        if outcome.faults[0].place != place:
            refusals.append(outcome.faults[0].message)
        return None

    field, now = _numbers(draft)[place]
    curve = Curve(work, field.unit, size_of(now), draft.law_year)
    if not (known := curve.known):
        if any(value is not None for value in curve.values.values()):
            raise UserError("The result is not a number. Choose a step that is.")
        raise UserError(f"No value of that fact can be worked. {refusals[-1]}")
    like = curve.values[sorted(known, key=lambda tick: abs(known[tick]))[len(known) // 2]]
    assert like is not None
    stated = Stated.read(target, like)
    goal, is_money = stated.value, isinstance(like, Quantity) and like.unit is Unit.MONEY
    room = stated.rounding if is_money else min(stated.rounding, abs(goal or _NEAR) * _NEAR)
    return Search(title_of(draft.form, draft.entries, place), *search(curve, goal, room))


def explained(outcome: Search) -> str:
    """The search as Markdown."""
    if not outcome.found:
        return f"### No value gives that\n\n{outcome.remark}"
    if outcome.only:
        return f"### {outcome.title}: {outcome.only}\n\nThat gives {outcome.found[0].result}."
    lines = [f"- {found.span('**')} gives {found.result}." for found in outcome.found]
    return "\n".join([f"### More than one value gives that\n\n{outcome.title}:\n", *lines])
