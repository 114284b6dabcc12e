"""The one place where YAML and JSON are read.

YAML is read so that `no` is text, `010` is ten, decimals are exact and a repeated key is an error.
"""

from pathlib import Path
from typing import Any

import yaml

from studyapp.errors import FileError
from studyapp.files.building import Builder
from studyapp.files.mending import mendings, without_wrapping
from studyapp.files.text import read_text

_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ADVICE = {
    "could not find expected ':'": "a key needs a colon after it",
    "mapping values are not allowed": (
        "a colon is out of place. Check the indent, or put quotes around text that holds a colon"
    ),
    "did not find expected key": "the line does not line up with the keys above it",
}


def read_yaml(path: Path) -> Any:
    return parse_yaml(read_text(path), path)


def parse_yaml(text: str, name: Path | str) -> Any:
    """One YAML or JSON document as plain values, `Map`s and `Items`.

    Text is mended only if it does not read well as it stands, so a sound file is never altered.
    """
    text = without_wrapping(text)
    builder = Builder(yaml.parse(text, Loader=_Parser), name)
    try:
        data = builder.document()
    except yaml.YAMLError:
        return _mended(text, name)
    except FileError:
        if not builder.looks_mistyped:
            raise
        return _mended(text, name)
    if not builder.looks_mistyped:
        return data
    try:
        return _mended(text, name)
    except _InvalidYamlError:
        return data


class _InvalidYamlError(FileError):
    pass


def _mended(text: str, name: Path | str) -> Any:
    readings, faults = [], []
    for mended in mendings(text):
        try:
            readings.append(Builder(yaml.parse(mended, Loader=_Parser), name).document())
        except yaml.YAMLError as error:
            faults.append(_fault(error, mended, name))
    if not readings:
        raise max(faults, key=lambda fault: fault.line or 0) from None
    if any(_shape(reading) != _shape(readings[0]) for reading in readings):
        line = text.partition("\t")[0].count("\n") + 1
        reason = "Tabs and spaces are mixed, so the nesting is in doubt. Indent with spaces only."
        raise FileError(name, line, reason) from None
    return readings[0]


def _shape(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _shape(value) for key, value in data.items()}
    return list(map(_shape, data)) if isinstance(data, list) else None


def _fault(error: yaml.YAMLError, text: str, name: Path | str) -> FileError:
    if isinstance(error, yaml.MarkedYAMLError):
        problem = error.problem or ""
        cause = next(
            (said for begun, said in _ADVICE.items() if problem.startswith(begun)), problem
        )
        mark = error.context_mark if "expected ':'" in problem else error.problem_mark
        line = mark.line + 1 if mark else None
    else:
        cause = str(error).splitlines()[0]
        character = getattr(error, "character", None)
        before = text.partition(chr(character))[0] if isinstance(character, int) else None
        line = None if before is None else before.count("\n") + 1
    return _InvalidYamlError(name, line, f"This is not valid YAML: {cause}.")
