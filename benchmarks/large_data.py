"""Data folders for the speed benchmark: a usual one, and one far larger than any candidate's."""

import json
import random
import time
from contextlib import closing
from pathlib import Path

from studyapp.bank.catalog import Bank
from studyapp.bank.drawing import draw
from studyapp.bank.index import ITEM_LISTS
from studyapp.files.documents import read_yaml
from studyapp.store.store import Store
from studyapp.study.clock import DAY, SystemClock
from studyapp.study.coach.record import caught_up

EXAM = "ea2l"
_DAYS = 180


def _copy_bank(bank: Bank, pack: Path, copies: int) -> None:
    for path in {Path(entry.path) for entry in bank.entries.values()}:
        data = read_yaml(path)
        (pack / path.parent.name).mkdir(parents=True, exist_ok=True)
        for copy in range(copies):
            renamed = {
                source: [{**item, "id": f"{item['id']}-copy{copy}"} for item in data[source]]
                for source in ITEM_LISTS
                if source in data
            }
            target = pack / path.parent.name / f"{path.stem}-{copy}.yaml"
            target.write_text(json.dumps(renamed, default=float, indent=1), encoding="utf-8")


def make_data_folder(folder: Path, *, times_the_bank: int, attempts: int) -> Path:
    """Attempts are spread over the bank and over half a year, each with a real stored question."""
    packs = [folder / "pack"] if times_the_bank > 1 else []
    if packs:
        _copy_bank(Bank(), packs[0], times_the_bank - 1)
    with closing(Store(folder)) as store:
        store.set_setting("exam", EXAM)
        store.set_setting("packs", [str(pack) for pack in packs])
        bank = Bank(packs, cache=folder / "bank-index.json")
        if bank.problems:
            raise bank.problems[0]
        entries, dice, now = bank.for_exam(EXAM), random.Random(0), time.time()
        model = store.add_attempt(
            draw(bank, "high-average-pay-limited", 0), exam=EXAM, heading="Pay"
        )
        seen = dict(store.database.rows("SELECT * FROM seen")[0])
        row = dict(store.database.rows("SELECT * FROM attempts")[0])
        with store.database.transaction():
            for number in range(attempts):
                entry, correct = dice.choice(entries), dice.random() < 0.7
                attempt_id = model.id + 1 + number
                row |= {"id": attempt_id, "item_id": entry.id, "topic": entry.topic, "choice": "A"}
                row |= {"correct": correct, "seconds": 90, "points": entry.points}
                row["trap_id"] = None if correct or not entry.traps else entry.traps[0]
                store.database.insert("attempts", row)
                store.database.insert("seen", seen | {"attempt_id": attempt_id})
                when = now - DAY * (1 + _DAYS * (1 - number / attempts))
                store.database.update("attempts", attempt_id, {"marked_at": when})
        caught_up(store, SystemClock())
    return folder
