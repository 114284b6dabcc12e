"""A question's case as plain data: filled in, laid over shared draws, and written as JSON."""

from collections.abc import Mapping
from typing import Any

from rules.core import Facts, Quantity, Unit, number
from rules.core.fields import json_value
from rules.core.spelling import plain_key
from rules.model.resolver.loading import people_by_name
from studyapp.bank.calculations.instance import as_givens
from studyapp.bank.errors import errors_in
from studyapp.bank.expressions import sandbox


def filled_case(case: Mapping[str, Any], names: dict[str, Any]) -> dict[str, Any]:
    """The templates are filled in from top to bottom, which is the order in which they draw."""
    filled: dict[str, Any] = _filled(case, names, "case")
    with errors_in("case"):
        filled = without_blanks(filled)
        if "people" in filled:
            filled["people"] = people_by_name(filled["people"])
    return filled


def _filled(data: Any, names: dict[str, Any], path: str) -> Any:
    if isinstance(data, list):
        return [_filled(each, names, f"{path}.{index}") for index, each in enumerate(data)]
    with errors_in(path):
        if not isinstance(data, Mapping):
            return as_givens(sandbox.fill(data, names)) if _is_template(data) else data
        own = {}
        for key, value in data.items():
            name = sandbox.fill(key, names)
            own[name] = _filled(value, names, f"{path}.{key}")
        under = own.pop("like", None) or {}
        if not isinstance(under, Mapping):
            raise ValueError('like takes a set of facts, such as "{{ any_retiree() }}"')
        return laid_over(under, own)


def _is_template(data: object) -> bool:
    return isinstance(data, str) and "{" in data


def laid_over(under: Any, over: Any) -> Any:
    """One map over another at every depth. A None stays, since in a version it removes a fact."""
    if not (isinstance(under, Mapping) and isinstance(over, Mapping)):
        return over
    result, spelled = dict(under), {plain_key(key): key for key in under}
    for key, value in over.items():
        own = spelled.get(plain_key(key), key)
        result[own] = laid_over(result.get(own), value)
    return result


def without_blanks(case: Mapping[str, Any]) -> dict[str, Any]:
    """A fact, a person or a row that comes to None is left out, but for what a version removes."""

    def kept(data: Any, *, removes: bool) -> Any:
        if isinstance(data, list):
            return [kept(each, removes=False) for each in data if each is not None]
        if not isinstance(data, Mapping):
            return data
        return {k: kept(v, removes=removes) for k, v in data.items() if removes or v is not None}

    return {k: kept(v, removes=k == "versions") for k, v in case.items() if v is not None}


def as_json(data: Any) -> Any:
    """Plain JSON that reads back as the same case."""
    if isinstance(data, Facts):
        return data.model_dump(mode="json", exclude_unset=True)
    if isinstance(data, Mapping):
        return {str(as_json(key)): as_json(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [as_json(value) for value in data]
    if isinstance(data, Quantity) and data.unit is Unit.PERCENT:
        return f"{json_value(number(100 * data.value))}%"
    written = json_value(data)
    return written if isinstance(written, str | int | float | None) else str(written)
