"""Finding a rule by its id, and solving it.

A rule has a module of its own name, so that one can be loaded without importing the rest.
"""

import contextlib
import difflib
import importlib
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rules.errors import BREAKDOWNS, RuleError, UnforeseenError

if TYPE_CHECKING:
    from rules.core import Rule, Working

DEFAULT_LAW_YEAR = 2026
_FOUNDATIONS = {"core", "figures", "actuarial", "model", "stages", "unknown"}


@cache
def _modules() -> dict[str, list[str]]:
    root = Path(__file__).parent
    found: dict[str, list[str]] = {}
    for path in sorted(root.glob("*/**/[!_]*.py")):
        parts = path.relative_to(root).with_suffix("").parts
        if parts[0] not in _FOUNDATIONS:
            found.setdefault(path.stem, []).append(".".join(["rules", *parts]))
    return found


@lru_cache(maxsize=1024)
def _load(rule_id: str) -> "Rule[Any, Any] | None":
    from rules.core import Rule

    for module in _modules().get(rule_id, []):
        candidate = getattr(importlib.import_module(module), rule_id, None)
        if isinstance(candidate, Rule):
            return candidate
    return None


def each_rule() -> Iterator["Rule[Any, Any]"]:
    """Every rule in order of id, each imported only when it is reached."""
    return filter(None, map(_load, sorted(_modules())))


def is_rule(rule_id: str) -> bool:
    return _load(rule_id) is not None


def rule_ids() -> list[str]:
    """The id of every rule, in alphabetical order."""
    return [rule.id for rule in each_rule()]


def find_rule(rule_id: str) -> "Rule[Any, Any]":
    """The rule with this id. It has a `title`, a `summary`, a `schema()` and an `example`."""
    from rules.core.spelling import plain_key

    found = _load(plain_key(rule_id))
    if found is None:
        near = [name for name in difflib.get_close_matches(rule_id, _modules()) if _load(name)]
        hint = f" Did you mean {' or '.join(near)}?" if near else ""
        raise RuleError(f"There is no rule named {rule_id!r}.{hint}")
    return found


def solve(
    rule_id: str,
    facts: Mapping[str, Any],
    *,
    law_year: int = DEFAULT_LAW_YEAR,
    replace: Mapping[str, Any] | None = None,
    figures: Mapping[str, Mapping[int, Any]] | None = None,
) -> "Working":
    """Work a rule on the facts under the law of a year.

    `replace` maps step names (`*` matches anything) to the values to use instead, and the later
    steps follow from them. A name that the rule has on no path is refused.
    `figures` supplies or overrides dated figures, by name and year.
    """
    from rules.core import Working
    from rules.core.fields import read_law_year
    from rules.core.replacing import check_step_names, with_known_verdicts

    rule, year = find_rule(rule_id), read_law_year(law_year)
    replace = with_known_verdicts(replace or {}, rule, facts)
    working = Working.begin(year, replace=replace, figures=figures)
    _run(rule, working, facts)
    if replace:
        # One replacement may turn the path away from another's step.
        unchanged = Working.begin(year, figures=figures)
        with contextlib.suppress(RuleError):
            _run(rule, unchanged, facts)
        taken = dict.fromkeys(step.name for step in (*working.steps, *unchanged.steps))
        check_step_names(replace, rule, list(taken))
    return working


def _run(rule: "Rule[Any, Any]", working: "Working", facts: Mapping[str, Any]) -> None:
    from rules.core.culprits import likeliest_cause

    try:
        rule.run(working, facts)
    except RuleError:
        raise
    except BREAKDOWNS as error:
        where = f" after “{working.steps[-1].label}”" if working.steps else ""
        reason = f"The working broke down{where}, as when a fact is zero, huge or out of order."
        raise UnforeseenError([likeliest_cause(reason, working)]) from error
