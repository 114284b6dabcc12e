"""The names and verdicts that a rule can use on any path, read from its source.

One working shows only the path that its facts took, which cannot tell a misspelled step from a
step on another path.
"""

import ast
import inspect
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

_FOUNDATIONS = ("rules.core", "rules.figures", "rules.errors", "rules.registry")


@dataclass(frozen=True)
class Vocabulary:
    """`names` may name steps or parts, with `*` where one is filled in. `texts` is every string."""

    names: frozenset[str]
    texts: frozenset[str]


@cache
def _tree(module: str) -> ast.Module:
    return ast.parse(inspect.getsource(sys.modules[module]))


def _modules_behind(module: str) -> list[str]:
    found = [module]
    for name in found:
        for node in ast.walk(_tree(name)):
            if isinstance(node, ast.ImportFrom) and (source := node.module or "") in sys.modules:
                is_law = source.startswith("rules.") and not source.startswith(_FOUNDATIONS)
                if is_law and source not in found:
                    found.append(source)
    return found


def _names_in(node: ast.expr) -> Iterator[str]:
    match node:
        case ast.Constant(str(text)):
            yield text
        case ast.JoinedStr(pieces):
            name = "".join(str(p.value) if isinstance(p, ast.Constant) else "*" for p in pieces)
            if any(map(str.isalpha, name)):
                yield name
        case ast.IfExp(_, one, other):
            yield from (*_names_in(one), *_names_in(other))


@cache
def vocabulary_of(module: str) -> Vocabulary:
    nodes = [node for name in _modules_behind(module) for node in ast.walk(_tree(name))]
    calls = [node for node in nodes if isinstance(node, ast.Call)]
    arguments = [a for c in calls if ast.unparse(c.func) != "FactError" for a in c.args]
    return Vocabulary(
        frozenset(name for argument in arguments for name in _names_in(argument)),
        frozenset(
            n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)
        ),
    )
