"""The date that each Anki note carries: when its content last changed.

Anki replaces a note, with all that the learner added to it, by any imported note of a later date.
"""

import contextlib
import hashlib
import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, cast

import platformdirs

from studyapp.bank.catalog import Bank
from studyapp.bank.index import Entry
from studyapp.bank.schema import Statement
from studyapp.bank.texts import shown_item
from studyapp.errors import UserError
from studyapp.files.saving import save_files
from studyapp.paths import ASSETS, QUESTION_BANK

BEFORE_ANY_EXPORT = 1_577_836_800
"""1/1/2020. What carries this date replaces nothing that Anki already holds."""

_RECORD = "anki-dates.json"
# The first release dated its notes by the time of export, and kept no record of them.
_FIRST_RELEASE = ASSETS / "anki-first-release.txt"


class _Version(NamedTuple):
    date: int
    digest: str


def content_digest(bank: Bank, entry: Entry) -> str:
    """Of what a note says and not of its HTML, so that a change of markup replaces no note."""
    item = cast(Statement, shown_item(bank, entry))
    said = [entry.id, bank.topic_title(entry.topic), item.right, item.wrong[0], item.why]
    words = [text.split() for text in (*said, *item.cite)]
    return hashlib.sha256(json.dumps([words, sorted(entry.exams)]).encode()).hexdigest()[:12]


def note_dates(bank: Bank, entries: Sequence[Entry], folder: Path, now: int) -> dict[str, int]:
    """Each statement's date, by its id. A new date is recorded for the exports to come.

    One Anki collection may be fed from several data folders, and a data folder may move to
    another computer, so the record is kept both for the user and in `folder`.
    """
    places = [platformdirs.user_state_path("studyapp", appauthor=False), folder]
    known = dict(sorted(pair for place in places for pair in _read(place / _RECORD)))
    first_release = set(_FIRST_RELEASE.read_text(encoding="utf-8").split())
    for entry in entries:
        digest, last = content_digest(bank, entry), known.get(entry.id)
        if last is None and digest not in first_release:
            known[entry.id] = _Version(_first_date(Path(entry.path), now), digest)
        elif last is not None and last.digest != digest:
            known[entry.id] = _Version(max(now, last.date + 1), digest)
    for place in places if known else ():
        # A folder that cannot be written is no reason to refuse the deck.
        with contextlib.suppress(OSError, UserError):
            if place is not folder:  # An export does not make a data folder.
                place.mkdir(parents=True, exist_ok=True)
            save_files({place / _RECORD: json.dumps(known).encode()})
    return {e.id: known[e.id].date if e.id in known else BEFORE_ANY_EXPORT for e in entries}


def _first_date(file: Path, now: int) -> int:
    """A pack's statement may be in Anki already, but has not changed since its file did."""
    if file.is_relative_to(QUESTION_BANK):
        return now
    status = file.stat()
    # Unzipping or copying a file may backdate the first of these, but not the second.
    return min(int(max(status.st_mtime, status.st_ctime)), now)


def _read(record: Path) -> list[tuple[str, _Version]]:
    try:
        stored = json.loads(record.read_bytes())
        return [(name, _Version(int(date), str(digest))) for name, (date, digest) in stored.items()]
    except (OSError, ValueError, TypeError, AttributeError, OverflowError):
        return []
