"""Holding the replacements that a caller asks for to the steps and verdicts that a rule has.

Traps and guided steps are not held so: they name steps that many rules and paths lack.
"""

import difflib
from collections.abc import Iterable, Iterator, Mapping
from fnmatch import fnmatchcase
from functools import partial
from typing import Any

from rules.core.definition import Rule
from rules.core.spelling import plain_key
from rules.core.vocabulary import vocabulary_of
from rules.core.working import Value, Working
from rules.errors import RuleError


def with_known_verdicts(
    replace: Mapping[str, Any], rule: Rule[Any, Any], facts: object
) -> dict[str, Any]:
    """The replacements, each verdict to be spelled as the rule spells it or else refused."""

    def read(name: str, text: str, _: Working, value: Value) -> str:
        if not isinstance(value, str):
            return text
        known = {*vocabulary_of(rule.function.__module__).texts, *_texts_in(facts), value}
        return ", ".join(_verdict(name, word, value, known) for word in text.split(", "))

    if not isinstance(replace, Mapping) or not all(isinstance(name, str) for name in replace):
        raise RuleError("replace must map the names of steps to their values.")
    return {k: partial(read, k, raw) if isinstance(raw, str) else raw for k, raw in replace.items()}


def _texts_in(data: object) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, Mapping | list | tuple):
        for each in data.items() if isinstance(data, Mapping) else data:
            yield from _texts_in(each)


def _verdict(step: str, text: str, now: str, known: set[str]) -> str:
    key = plain_key(text)
    alike = sorted(each for each in known if plain_key(each) == key)
    if not alike and set(key.split("_and_")) <= known:
        return key
    if not alike or not key:
        hint = _near(key, known) or f"Here it is “{now}”."
        raise RuleError(f"The replacement for {step}: “{text}” is not a known verdict. {hint}")
    if key in alike and now == plain_key(now):
        return key
    return text if text in alike else alike[0]


def check_step_names(patterns: Iterable[str], rule: Rule[Any, Any], taken: list[str]) -> None:
    """Refuse a name that fits no step taken, unless it is that of a step on another path."""
    for pattern in patterns:
        if any(fnmatchcase(name, pattern) or f"*.{name}" == pattern for name in taken):
            continue
        *parts, last = pattern.split(".")
        elsewhere = [name for name in taken if name.rpartition(".")[2] == last]
        if not elsewhere and _is_on_another_path(parts, last, rule, taken):
            continue
        listed = f"Its steps here: {', '.join(taken)}"
        hint = _near(pattern, elsewhere or taken) or listed
        raise RuleError(f"replace: {rule.id} has no step {pattern!r} on these facts. {hint}")


def _is_on_another_path(
    parts: list[str], last: str, rule: Rule[Any, Any], taken: list[str]
) -> bool:
    words = vocabulary_of(rule.function.__module__)
    possible = {*words.names, *filter(str.isidentifier, words.texts)}
    kinds = [*possible, *(f"{name}_*" for name in possible)]
    if not all(_is_among(part, kinds) for part in parts):
        return False
    if any(fnmatchcase(name, last) for name in words.names):
        return True
    # A name that the rule builds as it goes cannot be told from a slip of one that it took.
    is_slip = difflib.get_close_matches(last, [n.rpartition(".")[2] for n in taken], cutoff=0.85)
    return not is_slip and last not in rule.facts_type.model_fields and _is_among(last, possible)


def _near(word: str, known: Iterable[str]) -> str:
    near = difflib.get_close_matches(word, sorted(known))
    return f"Did you mean {' or '.join(near)}?" if near else ""


def _is_among(word: str, names: Iterable[str]) -> bool:
    return any(fnmatchcase(word, name) or fnmatchcase(name, word) for name in names)
