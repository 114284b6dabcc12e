"""Finding the line of a bank file at which a fault lies."""

import contextlib
import re
import traceback
from pathlib import Path

from studyapp.bank.index import Entry
from studyapp.errors import FileError
from studyapp.files.documents import parse_yaml
from studyapp.files.lines import line_of
from studyapp.files.text import read_text

_BEGINS_A_BLOCK = re.compile(r":\s+\|[-+\d]*\s*(#.*)?$")


def line_in_template(error: BaseException) -> int | None:
    """The line of a template, counted from its first, that caused an error."""
    cause = error.__cause__
    frames = traceback.extract_tb(cause.__traceback__) if cause else []
    lines = [frame.lineno for frame in frames if frame.filename == "<template>"]
    return getattr(cause, "lineno", None) or (lines[-1] if lines else None)


def line_of_fault(entry: Entry, error: Exception) -> int | None:
    """The line of the key that an error blames, or else that of its item."""
    key = getattr(error, "key", "")
    if not key:
        return entry.line
    with contextlib.suppress(FileError):
        text = read_text(Path(entry.path))
        data = parse_yaml(text, entry.path)
        values = data.values() if isinstance(data, dict) else ()
        for items in (value for value in values if hasattr(value, "lines")):
            for position, line in items.lines.items():
                if line == entry.line and (found := line_of(items[position], key.split("."))):
                    in_block = _BEGINS_A_BLOCK.search(text.split("\n")[found - 1][:200])
                    return found + (line_in_template(error) or 0 if in_block else 0)
    return entry.line


def line_of_word(path: Path, word: str) -> int | None:
    """The last line on which an id stands alone. Titles and comments tend to come before it."""
    alone = re.compile(rf"(?<![\w-]){re.escape(word)}(?![\w-])")
    with contextlib.suppress(FileError):
        lines = enumerate(read_text(path).split("\n"), start=1)
        return max((number for number, line in lines if alone.search(line)), default=None)
    return None
