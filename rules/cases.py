"""Solving a case: a plan, its people and its valuations, described once."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rules.model.resolver.answer import Answer


def solve_case(
    case: Mapping[str, Any],
    *,
    ask: str | Sequence[str] | None = None,
    law_year: int | None = None,
    figures: Mapping[str, Mapping[int, Any]] | None = None,
) -> "dict[str, Answer]":
    """The answer to each thing asked of a case, by the words that asked for it.

    `ask` and `law_year` win over the case's own. With neither, the law is that of its plan year.
    """
    # Loading the model takes time, and the window starts without it.
    from rules.asking import ask_of, asks_in, begin

    run = begin(case, law_year=law_year, figures=figures)
    return {each: ask_of(run, each) for each in asks_in(case, ask)}
