import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

from studyapp.cli import main

PAY = "high-average-pay-limited"


@pytest.fixture
def lines(capsys):
    def run(*arguments):
        assert main([*arguments, "--json"]) == 0
        return [json.loads(line) for line in capsys.readouterr().out.splitlines()]

    return run


def test_list(lines):
    listed = {item["id"]: item for item in lines("list")}
    about = {"kind": "calculation", "exams": ["ea2l", "db"], "topic": "benefit-limits", "points": 2}
    assert about.items() <= listed[PAY].items() and listed[PAY]["rule"] == "average_pay"
    assert "26 CFR 1.401(a)(17)-1(b)(2)" in listed[PAY]["citations"]
    assert all(item["citations"] for item in listed.values() if item["rule"] is None)


def test_show(lines):
    first, second = lines("show", PAY, "--seed", "7", "--count", "2", "--law-year", "2025")
    assert (first["id"], first["seed"], second["seed"], first["law_year"]) == (PAY, 7, 8, 2025)
    assert "12/31/2025" in first["question"] and "`" not in first["solution"]
    [key] = [choice for choice in first["choices"] if choice["letter"] == first["answer"]]
    assert (key["low"] or 0) <= first["value"] < (key["high"] or 10**9)
    assert eval(first["steps"][-1]["formula"]) == pytest.approx(first["value"])
    assert all(trap["id"] and trap["value"] != first["value"] for trap in first["traps"])


def test_exam(lines):
    paper = lines("exam", "ea2l", "--seed", "4", "--size", "quarter")
    assert sum(variant["points"] for variant in paper) == 25
    assert lines("show", paper[-1]["id"], "--seed", str(paper[-1]["seed"])) == paper[-1:]


def test_a_rules_example_solves_from_standard_input(lines, monkeypatch):
    [rule] = lines("rules", "average_pay")
    assert rule["title"] and "pay" in rule["schema"]["properties"]
    monkeypatch.setattr(
        sys, "stdin", io.TextIOWrapper(io.BytesIO(json.dumps(rule["example"]).encode()))
    )
    [solved] = lines("solve", "average_pay", "-")
    assert solved["value"] == pytest.approx((325_000 + 345_000 + 340_000) / 3)
    assert solved["steps"] and "2023-2025" in solved["solution"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["show", "no-such-question"], "There is no question"),
        (["show", PAY, "--law-year", "2040"], "not known for 2035"),
        (["exam", "ea9"], "Choose from ea2l, ea2f, db"),
        (["rules", "nothing"], "no rule named"),
        (["solve", "average_pay", "no-such-file.yaml"], "cannot be read"),
        (["check", "no-such-folder"], "no file or folder"),
    ],
)
def test_bad_input_exits_2_with_the_cause(capsys, arguments, cause):
    assert main(arguments) == 2
    printed = capsys.readouterr()
    assert cause in printed.err and not printed.out


def test_the_commands_do_not_import_qt():
    show = f"studyapp.cli.main(['show', '{PAY}'])"
    code = f"import sys, studyapp.cli; {show}; print('PySide6' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code]).split()[-1] == b"False"


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="There is no full disk to write to.")
def test_output_to_a_full_disk_gets_a_message():
    with Path("/dev/full").open("wb") as full:
        command = [sys.executable, "-m", "studyapp", "schema"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, check=False)
    assert (done.returncode, done.stderr) == (2, b"studyapp: No space left on device.\n")


def test_a_path_that_the_system_refuses_gets_a_message(capsys):
    assert main(["list", "--bank", "x" * 300]) == 2
    assert "x" * 300 in capsys.readouterr().err


def test_a_rule_is_described_with_its_options_nested_facts_and_steps(capsys):
    assert main(["rules", "minimum_contribution"]) == 0
    printed = capsys.readouterr().out
    assert "One of: minimum, smallest_contribution" in printed
    assert "    first: For payments" in printed and "Its steps: " in printed
