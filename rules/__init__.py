"""US pension law as pure functions from facts to a cited, step-by-step working.

The names exported here are the public interface. Everything in the subpackages is internal.
"""

from rules.cases import solve_case
from rules.errors import FactsError, MissingFigureError, RuleError
from rules.registry import DEFAULT_LAW_YEAR, find_rule, rule_ids, solve

__all__ = [
    "DEFAULT_LAW_YEAR",
    "FactsError",
    "MissingFigureError",
    "RuleError",
    "find_rule",
    "rule_ids",
    "solve",
    "solve_case",
]
