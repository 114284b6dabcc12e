import pytest

import rules
from studyapp.errors import FileError, UserError
from studyapp.files.documents import read_yaml
from studyapp.study.solver.answers import as_document, tell
from studyapp.study.solver.draft import Draft
from studyapp.study.solver.form import Field, form_of
from studyapp.study.solver.pasting import paste


def table_of(rule_id, name):
    return next(field for field in form_of(rule_id).fields[0].fields if field.name == name)


def pay_of(*rows):
    pay = [{"#": year, "=": amount} for year, amount in rows]
    return Draft("average_pay", entries={"facts": {"pay": pay}})


@pytest.mark.parametrize(
    ("unit", "typed", "shown"),
    [
        ("money", 1200.5, "$1,200.50"),
        ("money", "(300)", "-$300"),
        ("money", "1,2", "1,2"),
        ("percent", "0.055", "5.5%"),
        ("percent", "1", "100%"),
        ("percent", "5.5", "5.5"),
        ("percent", "1/15", "1/15"),
        ("date", "Jan 31, 2026", "1/31/2026"),
    ],
)
def test_a_value_is_shown_as_it_was_read_and_never_guessed_at(unit, typed, shown):
    assert Field("x", "X", unit=unit).text_of(typed) == shown


@pytest.mark.parametrize(
    ("rows", "place", "message"),
    [
        ([("", ""), ("2024", "-5")], (1, "="), "Pay, 2024: cannot be negative."),
        ([("2024", "5"), ("2024", "6")], (1, "#"), "Pay, 2024, Year: is repeated."),
        ([("", "5")], (0, "#"), "Pay, row 1, Year: is needed."),
        ([("2024", "")], (0, "="), "Pay, 2024: is needed."),
    ],
)
def test_a_fault_in_a_table_names_its_cell(rows, place, message):
    [fault] = pay_of(*rows).work({}).faults
    assert (fault.place, fault.message) == (("facts", "pay", *place), message)


def test_a_missing_figure_comes_from_a_pack_or_from_the_problem_itself():
    draft = pay_of(("2040", "900,000"))
    assert draft.work({}).missing == ("comp_limit_401a17", 2040)
    pack = {"comp_limit_401a17": {2040: "500000"}}
    assert draft.work(pack).working.result == 500_000
    draft.supply("comp_limit_401a17", 2040, "$510,000")
    assert draft.work(pack).working.result == 510_000


def test_a_bad_figure_is_marked_in_its_row():
    draft = pay_of(("2024", "1"))
    place = draft.supply("comp_limit_401a17", 2040, "5%")
    assert [fault.place for fault in draft.work({}).faults] == [place]


def test_the_rule_law_year_and_figures_survive_a_round_trip(tmp_path):
    path = tmp_path / "problem.yaml"
    lines = "Rule: average-pay\r\nLaw year: 2040\r\nPay: {2040: '$900,000'}\r\n"
    path.write_text(f"{lines}figures: {{comp_limit_401a17: {{2040: 500000}}}}", encoding="utf-16")
    Draft.load(path).save(path)
    assert read_yaml(path) == {
        "rule": "average_pay",
        "law_year": 2040,
        "pay": {2040: "$900,000"},
        "figures": {"comp_limit_401a17": {2040: 500_000}},
    }


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("pay: {}", "names no rule"),
        ("rule: average_pay\nwages: 5", ":2: wages: is not a known key"),
        ("rule: average_pay\npay: 5", ":2: pay: must be a set of named values"),
        ("rule: averag_pay", "Did you mean average_pay"),
        ("rule: average_pay\nlaw_year: 26", "must be from 1974"),
        ("rule: average_pay\nfigures: {pay_cap: {2040: 1}}", "no figure named"),
    ],
)
def test_a_file_that_the_form_cannot_hold_is_refused(tmp_path, text, cause):
    (path := tmp_path / "problem.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(FileError, match=cause):
        Draft.load(path)


def test_saving_never_drops_a_repeated_row(tmp_path):
    with pytest.raises(FileError, match="is repeated"):
        pay_of(("2024", "5"), ("2024", "6")).save(tmp_path / "problem.yaml")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "copied",
    [
        "2023\t1000\n2024\t2,000\n2025\t$3,000\n",
        "Plan year\tCompensation\r\n2023\t1000\r\n2024\t2000\r\n2025\t3000\r\n",
        "Amount\tYear\n1000\t2023\n2000\t2024\n3000\t2025",
        "2023\t2024\t2025\n1000\t2000\t3000",
        "Year\t2023\t2024\t2025\nPay\t1000\t2000\t3000",
    ],
)
def test_pasting_reads_headings_and_years_that_run_across(copied):
    table, rows = table_of("average_pay", "pay"), []
    paste(table, rows, copied, list(table.fields), 0)
    assert (
        rows == pay_of(*((str(2022 + n), f"${n},000") for n in (1, 2, 3))).entries["facts"]["pay"]
    )


@pytest.mark.parametrize(("copied", "cause"), [("2023\t1\t2", "3 columns wide"), ("", "no cells")])
def test_what_cannot_be_pasted_changes_nothing(copied, cause):
    table, rows = table_of("average_pay", "pay"), []
    with pytest.raises(UserError, match=cause):
        paste(table, rows, copied, list(table.fields), 0)
    assert rows == []


def test_a_printed_solution_states_its_facts():
    draft = pay_of(("2024", "$50,000"), ("2025", "$60,000"))
    document = as_document(draft, tell(draft.work({}).working))
    assert "| Pay, 2025 | $60,000 |" in document
    assert document.endswith("$55,000**")


def test_a_rule_that_breaks_down_still_gives_a_message(monkeypatch):
    monkeypatch.setattr(type(rules.find_rule("average_pay")), "run", lambda *_: [][0])
    [fault] = pay_of(("2024", "1")).work({}).faults
    assert fault.message.startswith("The working broke down")
