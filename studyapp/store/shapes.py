"""Checking a stored value against a type annotation.

pydantic could do this, but it is too slow to import on the way to the first window.
"""

import contextlib
import dataclasses
import json
import math
import typing
from collections.abc import Callable
from datetime import date
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union

_Reader = Callable[[Any], Any]
_PLAIN = (str, int, bool, date, NoneType)
_MISFIT = "A stored value has the wrong shape."


def between(low: float, high: float) -> Callable[[float], bool]:
    return lambda number: low <= number <= high


Name = Annotated[str, lambda text: "\0" not in text]
Count = Annotated[int, between(0, 2**31 - 1)]


def read(shape: Any, value: Any) -> Any:
    """The value, less any keys that the shape does not name. Raises ValueError if it does not fit.

    A record (a data class, named tuple or typed dict) is read from a dict, and stays one. The
    extras of `Annotated` are tests that the value must pass.
    """
    try:
        return _reader(shape)(value)
    except OverflowError:
        raise ValueError(_MISFIT) from None


def read_json(shape: Any, text: object) -> Any:
    if not isinstance(text, str):
        raise ValueError(_MISFIT)
    try:
        return read(shape, json.loads(text))
    except RecursionError:
        raise ValueError(_MISFIT) from None


def _passing(test: Callable[[Any], object]) -> _Reader:
    def read_value(value: Any) -> Any:
        if not test(value):
            raise ValueError(_MISFIT)
        return value

    return read_value


@cache
def _reader(shape: Any) -> _Reader:
    origin, parts = typing.get_origin(shape), typing.get_args(shape)
    if shape is Any:
        return lambda value: value
    if shape is float:
        return _passing(lambda value: type(value) in (int, float) and math.isfinite(value))
    if shape in _PLAIN:
        return _passing(lambda value: type(value) is shape)
    if origin is Literal:
        return _passing(lambda value: value in parts)
    if origin is Annotated:
        inner, tested = _reader(parts[0]), _passing(lambda v: all(test(v) for test in parts[1:]))
        return lambda value: tested(inner(value))
    if origin in (Union, UnionType):
        return _one_of(parts)
    if origin in (list, tuple):
        a_list, item = _passing(lambda value: type(value) is list), _reader(parts[0])
        return lambda value: [*map(item, a_list(value))]
    if origin is dict:
        a_dict, item = _passing(lambda value: type(value) is dict), _reader(parts[1])
        return lambda value: {key: item(each) for key, each in a_dict(value).items()}
    return _record(shape)


def _one_of(shapes: tuple[Any, ...]) -> _Reader:
    plain = {shape for shape in shapes if shape in _PLAIN}
    others = [_reader(shape) for shape in shapes if shape not in plain]

    def read_value(value: Any) -> Any:
        if type(value) in plain:
            return value
        for reader in others:
            with contextlib.suppress(ValueError):
                return reader(value)
        raise ValueError(_MISFIT)

    return read_value


def _record(shape: Any) -> _Reader:
    hints = typing.get_type_hints(shape, include_extras=True)
    readers = {name: _reader(_unwrapped(hint)) for name, hint in hints.items()}
    required = set(getattr(shape, "__required_keys__", hints))
    if dataclasses.is_dataclass(shape):
        unset = (dataclasses.MISSING, dataclasses.MISSING)
        required = {
            f.name for f in dataclasses.fields(shape) if (f.default, f.default_factory) == unset
        }

    def read_value(value: Any) -> Any:
        if type(value) is not dict or not required <= value.keys():
            raise ValueError(_MISFIT)
        return {name: readers[name](each) for name, each in value.items() if name in readers}

    return read_value


def _unwrapped(hint: Any) -> Any:
    return typing.get_args(hint)[0] if typing.get_origin(hint) is typing.NotRequired else hint
