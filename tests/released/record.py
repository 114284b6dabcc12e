"""Add today's public names to the released ones: `python -m tests.released.record`.

Run it when a release is made. It only ever adds.
"""

import json
import re
import tempfile
from pathlib import Path

import rules
from studyapp.files.documents import read_yaml
from tests.released.surface import HERE, KINDS, step_names

STEPS = HERE / "steps.jsonl"


def _problems():
    """The facts of every rule's example and test cases."""
    for rule_id in rules.rule_ids():
        yield rule_id, {"facts": rules.find_rule(rule_id).example}
    for path in sorted((HERE.parent / "rules" / "cases").rglob("*.yaml")):
        for case in read_yaml(path):
            options = {key: case[key] for key in ("law_year", "figures") if key in case}
            if "error" not in case:
                yield path.stem.split("-")[0], {"facts": case["facts"], "options": options}


def _shapes(rule_id, names):
    """Step names without the years, ages and people that number their parts."""
    return {(rule_id, re.sub(r"_[a-z0-9_]+\.", ".", name)) for name in names}


def record_steps():
    """Keep each problem that reaches a step which no earlier one does."""
    lines = STEPS.read_text(encoding="utf-8").splitlines() if STEPS.exists() else []
    kept = map(json.loads, lines)
    known = set().union(*(_shapes(each["rule"], each["steps"]) for each in kept))
    for rule_id, problem in _problems():
        names = step_names(rule_id, problem)
        if not _shapes(rule_id, names) <= known:
            known |= _shapes(rule_id, names)
            entry = {"rule": rule_id, **problem, "steps": sorted(names)}
            lines.append(json.dumps(entry, default=str))
    STEPS.write_text("\n".join(sorted(lines)) + "\n", encoding="utf-8")


def record_names():
    for kind, collect in KINDS.items():
        path = HERE / "names" / f"{kind}.txt"
        names = set(path.read_text(encoding="utf-8").splitlines() if path.exists() else ())
        with tempfile.TemporaryDirectory() as folder:
            names |= set(collect(Path(folder)))
        path.write_text("\n".join(sorted(names)) + "\n", encoding="utf-8")


if __name__ == "__main__":
    record_names()
    record_steps()
