"""Turning what a stage raises into a refusal that names a fact of the case."""

from pydantic import ValidationError

from rules.core.culprits import blame, likeliest_cause
from rules.core.facts import problems_in
from rules.errors import (
    BREAKDOWNS,
    FactError,
    FactsError,
    MissingFactError,
    RuleError,
    UnforeseenError,
    UnworkableError,
)
from rules.model.described import recording
from rules.model.resolver.case import Case
from rules.model.resolver.worked import Worked


def in_terms_of_the_case(error: Exception, worked: Worked, case: Case) -> Exception:
    """An error as the reader of the case needs it: with the stage, and the path of the fact."""
    if isinstance(error, MissingFactError):
        error = _with_place(error, worked)
        if worked.stage.kind in ("stage", "total"):
            error.needed_for.append(str(worked.key))
        return error
    if not isinstance(error, ValidationError | FactError):
        return _blamed(error, worked, case)
    problems = problems_in(error) if isinstance(error, ValidationError) else [error]
    return FactsError([_in_case(problem, worked, case) for problem in problems])


def _with_place(error: MissingFactError, worked: Worked) -> MissingFactError:
    """Segment rates do not know their place, so one that is lacking is found by those read."""
    head, _, rest = error.field.partition(".")
    read = [path for path in worked.reading.stated if path.endswith(f".{head}")]
    if head != "segment_rates" or len(read) != 1:
        return error
    return MissingFactError(f"{read[0]}.{rest}", error.reason)


def _blamed(error: Exception, worked: Worked, case: Case) -> Exception:
    """A number that cannot be worked with is traced back through the stages to a fact."""
    root = case.run.root
    root.facts = case.facts
    with recording(None):
        if isinstance(error, UnworkableError):
            return FactsError([blame(error, root)])
        if isinstance(error, RuleError) or not isinstance(error, BREAKDOWNS):
            return error
        reason = f"{worked.key} broke down, as when a fact is zero, huge or out of order."
        return UnforeseenError([likeliest_cause(reason, root)])


def _in_case(problem: FactError, worked: Worked, case: Case) -> FactError:
    sections, field = type(case.facts).model_fields, problem.field
    for flat, place in worked.stage.sources.items():
        if field == flat or field.startswith(f"{flat}."):
            year = case.valuation.place_of("date").removesuffix(".date")
            place = place.format(person=f"people.{worked.key.person}", valuation=year)
            return FactError(place + field.removeprefix(flat), problem.reason)
    if "." in field and field.partition(".")[0] in sections:
        return problem
    return FactError(".".join(filter(None, [str(worked.key), field])), problem.reason)
