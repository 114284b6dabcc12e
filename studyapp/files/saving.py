"""Writing the user's files, so that a failure never leaves half of one."""

import contextlib
import os
import secrets
from collections.abc import Iterator, Mapping
from pathlib import Path

from studyapp.errors import UserError


@contextlib.contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise UserError(f"Cannot write {path}: {error.strerror or error}.") from error


def _obstacle(path: Path) -> str | None:
    if not path.parent.is_dir():
        return f"there is no folder {path.parent}"
    if ".sqlite3" in path.suffix.lower():
        return "that is the name of a data file, which an export must not replace"
    if not path.exists():
        return None
    if not path.is_file():
        return "it is a folder" if path.is_dir() else "it is not a regular file"
    if not os.access(path, os.W_OK):
        return "it is read-only"
    return None


def check_target(path: Path) -> None:
    """Refuse a file that plainly cannot be written, before any slow work is done for it."""
    with _writing(path):
        if obstacle := _obstacle(path):
            raise UserError(f"Cannot write {path}: {obstacle}.")


def save_files(files: Mapping[Path, bytes]) -> None:
    """No file is replaced until all of them have been written in full, under other names."""
    unfinished: dict[Path, Path] = {}
    try:
        for path, content in files.items():
            check_target(path)
            with _writing(path):
                part = path.resolve().with_name(f".studyapp-{secrets.token_hex(6)}.part")
                with part.open("xb") as file:
                    unfinished[path] = part
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
        for path, part in unfinished.items():
            with _writing(path):
                part.replace(path.resolve())
    finally:
        for part in unfinished.values():
            with contextlib.suppress(OSError):
                part.unlink(missing_ok=True)
