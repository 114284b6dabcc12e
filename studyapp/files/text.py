"""Reading a file as text, in whatever encoding an editor saved it."""

import codecs
import re
from pathlib import Path
from typing import BinaryIO

from studyapp.errors import FileError

LARGEST_FILE = 5_000_000
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_stream(stream: BinaryIO, name: Path | str) -> str:
    raw = stream.read(LARGEST_FILE + 1)
    if len(raw) > LARGEST_FILE:
        raise FileError(name, None, "The file is larger than 5 MB.")
    for encoding in _likely_encodings(raw):
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return re.sub(r"\r+\n|\r", "\n", text).replace("\ufeff", "").rstrip("\x1a")
    raise FileError(name, None, "The file is not text in a known encoding. Save it as UTF-8.")


def _likely_encodings(raw: bytes) -> list[str]:
    for mark, encoding in _MARKED_ENCODINGS:
        if raw.startswith(mark):
            return [encoding]
    if b"\0" in raw[:2]:
        return ["utf-16-be" if raw[0] == 0 else "utf-16-le"]
    return ["utf-8", "cp1252"]


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return read_stream(stream, path)
    except OSError as error:
        raise FileError(path, None, f"The file cannot be read: {error.strerror}.") from None
