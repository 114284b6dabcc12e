"""The statements as an Anki deck.

A statement is one note with two cards, a true wording and a false one. Its id gives the note's
GUID, by which Anki updates the note on a second import and keeps its schedule. It does so only if
the note's date is later than that of its own copy, and the same goes for the note type.
"""

import io
import itertools
import sqlite3
import zipfile
import zlib
from collections.abc import Mapping
from contextlib import closing, suppress
from datetime import datetime
from html import escape
from pathlib import Path
from typing import cast

import genanki

from studyapp.bank.catalog import Bank
from studyapp.bank.dice import Dice
from studyapp.bank.index import Entry
from studyapp.bank.safety.slow_packs import SlowPackError
from studyapp.bank.schema import Statement
from studyapp.bank.texts import shown_item
from studyapp.errors import UserError
from studyapp.files.saving import save_files
from studyapp.paths import ASSETS
from studyapp.render.formulas import as_text
from studyapp.render.markup import parse
from studyapp.render.rich_text import to_html
from studyapp.study.exports.anki_dates import BEFORE_ANY_EXPORT, note_dates

# Anki updates a note only if its type keeps this id and these fields.
_MODEL_ID = 1_764_203_918
_FIELDS = ("Id", "Topic", "Wording 1", "Verdict 1", "Wording 2", "Verdict 2", "Why", "Citation")
_FRONT = '<div class="small">{{Topic}} · True or false?</div>{{Wording N}}'
_BACK = '{{FrontSide}}<hr id="answer">{{Verdict N}}{{Why}}<div class="small">{{Citation}}</div>'


def save_deck(path: Path, bank: Bank, exam: str | None, now: datetime, folder: Path) -> int:
    """`folder` is the data folder. Returns the number of statements."""
    entries = bank.for_exam(bank.blueprint(exam).id) if exam else bank.entries.values()
    statements = [entry for entry in entries if entry.source == "statements"]
    for entry in statements:  # A slow pack shows itself here, before any of it is in the deck.
        with suppress(SlowPackError):
            shown_item(bank, entry)
    statements = [entry for entry in statements if not bank.slow_packs.holds(entry.path)]
    if not statements:
        raise UserError("This exam has no statements to put in a deck.")
    timestamp = int(now.timestamp())
    dates = note_dates(bank, statements, folder, timestamp)
    model, decks = _model(), {}
    for entry in statements:
        if entry.topic not in decks:
            deck_id = 2**32 + zlib.crc32(entry.topic.encode())
            decks[entry.topic] = genanki.Deck(deck_id, f"EA Study::{bank.topic_title(entry.topic)}")
        note = genanki.Note(
            model, _fields(bank, entry), tags=list(entry.exams), guid=_guid(entry.id)
        )
        decks[entry.topic].add_note(note)
    save_files({path: _packed(genanki.Package(list(decks.values())), dates, timestamp)})
    return len(statements)


def _guid(statement_id: str) -> str:
    return str(genanki.guid_for("studyapp", statement_id))


def _model() -> "genanki.Model":
    cards = [
        {"name": f"Wording {n}", "qfmt": _FRONT.replace(" N}", f" {n}}}")}
        | {"afmt": _BACK.replace(" N}", f" {n}}}")}
        for n in (1, 2)
    ]
    style = (ASSETS / "pages" / "card.css").read_text(encoding="utf-8")
    fields = [{"name": name} for name in _FIELDS]
    return genanki.Model(_MODEL_ID, "EA Study statement", fields, cards, style)


def _fields(bank: Bank, entry: Entry) -> list[str]:
    item = cast(Statement, shown_item(bank, entry))
    true = (item.right, "**True.**")
    false = (item.wrong[0], f"**False.**\n\n> Put right: {item.right}")
    # Were the true wording always the first card, its place would give it away.
    first, second = Dice(entry.id, "anki").shuffled([true, false])
    topic = _inert(escape(bank.topic_title(entry.topic)))
    return [entry.id, topic, *map(_html, [*first, *second, item.why, "; ".join(item.cite)])]


def _html(markdown: str) -> str:
    return _inert(to_html(parse(markdown), lambda tree: escape(as_text(tree))))


def _inert(html: str) -> str:
    """Anki acts on `[sound:…]` and `[latex]`, and separates fields with a control character."""
    return html.replace("[", "&#91;").replace("\x1f", " ")


def _packed(package: "genanki.Package", dates: Mapping[str, int], now: int) -> bytes:
    """`Package.write_to_file` would leave a copy of the deck in the temporary folder."""
    packed = io.BytesIO()
    with closing(sqlite3.connect(":memory:")) as collection:
        package.write_to_db(collection.cursor(), BEFORE_ANY_EXPORT, itertools.count(now * 1000))
        dated = [(date, _guid(statement_id)) for statement_id, date in dates.items()]
        collection.executemany("UPDATE notes SET mod = ? WHERE guid = ?", dated)
        collection.commit()
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("collection.anki2", collection.serialize())
            archive.writestr("media", "{}")
    return packed.getvalue()
