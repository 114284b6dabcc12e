import json
import re
import shutil

import pytest
from jsonschema import Draft202012Validator

from studyapp.bank import packs
from studyapp.bank.catalog import Bank
from studyapp.bank.checking.items import check
from studyapp.bank.dice import Dice
from studyapp.bank.drawing import draw
from studyapp.bank.editor_schema import editor_schema
from studyapp.bank.safety import budget
from studyapp.errors import FileError, UserError
from studyapp.files.documents import parse_yaml, read_yaml
from studyapp.paths import QUESTION_BANK
from studyapp.study.coach.drills import mistake_drill
from studyapp.study.exports.booklets import save_mock
from studyapp.study.papers import assemble
from tests.support.packs import DOCS, EXAMPLE, QUESTIONS, example_with, line_holding

IDS = {"my-pay-average", "my-flat-benefit", "my-pay-limit-year"}
QUIZ = "exams/my-quiz.yaml"


@pytest.fixture
def load(bank, bank_index, tmp_path, write_pack):
    def load_pack(files):
        return Bank([write_pack(files)], cache=shutil.copy(bank_index, tmp_path / "index.json"))

    return load_pack


def problems_of(bank):
    return check(bank, bank.packs[0], 3, lambda done, total: None)


def test_the_documented_pack_checks_clean_and_uses_its_own_figures(load):
    bank = load(EXAMPLE)
    assert set(bank.entries) >= IDS
    assert problems_of(bank) == []
    variant = draw(bank, "my-pay-average", 1, 2030)
    earlier = int(re.search(r"\$([\d,]+) in 2029", variant.question)[1].replace(",", ""))
    assert variant.value == (earlier + 410_000) / 2
    assert draw(bank, "my-flat-benefit", 0).choice("D").text == "$7,200"


def test_the_complete_examples_of_writing_questions_check_clean(load):
    page = (DOCS / "writing-questions.md").read_text(encoding="utf-8")
    whole = re.findall(r"```yaml\n(\w.*?)```", page, re.DOTALL)
    # The page's trap is a built-in one, whose id a pack cannot take again.
    files = {f"{n}.yaml": t.replace("skipped-pay-limit", "my-trap") for n, t in enumerate(whole)}
    bank = load(files)
    assert len(packs.contents_of(bank, bank.packs[0]).entries) >= 3
    assert problems_of(bank) == []


def test_a_tiny_exam_repeats_variants_and_says_so(load):
    paper = assemble(load(EXAMPLE), "my-quiz", 1)
    assert paper.points == 9
    assert {variant.id for variant in paper.variants} == IDS
    assert "several variants" in paper.note


def test_a_blueprint_replaces_the_built_in_one(load):
    bank = load(EXAMPLE | {"Exams/EA2L.yaml": EXAMPLE[QUIZ].replace("My quiz", "Short EA-2L")})
    paper = assemble(bank, "ea2l", 1)
    assert (paper.title, paper.minutes) == ("Short EA-2L full paper", 10)
    assert {variant.id for variant in paper.variants} == IDS


def test_a_question_in_a_built_in_topic_joins_its_section(load):
    blueprint = EXAMPLE[QUIZ].replace("my-limits", "benefit-limits")
    files = {"Benefit Limits/mine.yml": EXAMPLE[QUESTIONS], QUIZ: blueprint}
    bank = load(files | {"figures.yaml": EXAMPLE["figures.yaml"]})
    assert {entry.id for entry in bank.for_exam("ea2l", "benefit-limits")} > IDS
    assert problems_of(bank) == []


FAULTS = {
    "unknown key": ("points: 2", "pionts: 2", "Did you mean points"),
    "id": ("id: my-flat-benefit", "id: my flat benefit", "joined by hyphens"),
    "letter": ("answer: D", "answer: F", "a letter from A to E"),
    "year": ("since: 2030", "since: 20300", "2100"),
    "repeated id": ("id: my-flat-benefit", "id: high-average-pay-limited", "already used"),
    "exam": ("exams: [ea2l, my-quiz]", "exams: [ea3]", "no exam ea3"),
    "draw": ("later: any_dollars", "later: any_dolars", "'any_dolars' is undefined"),
    "decimal comma": ("later: any_dollars(420_000, 480_000, 5_000)", "later: 5,5%", "comma"),
    "rule": ("rule: average_pay", "rule: averag_pay", "Did you mean average_pay"),
    "fact": ("pay: {", "pays: {", "pays: is not a known key"),
    "name in the text": ("$X is the", "{{ nobody }} is the", "'nobody' is undefined"),
    "tag in the text": ("$X is the", "{{ 1 + }} is the", "unexpected"),
    "trap": ("traps: [skipped-pay-limit]", "traps: [no-such-trap]", "no trap no-such-trap"),
    "require": ("rule: av", "require: [later < 0]\n    rule: av", "none of 400 draws"),
}


@pytest.mark.parametrize(("old", "new", "cause"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_reported_at_its_own_line(load, old, new, cause):
    files = example_with(old, new)
    [problem] = [each for each in problems_of(load(files)) if each.path.endswith("questions.yaml")]
    assert cause in problem.reason
    assert problem.line == line_holding(files[QUESTIONS], new)


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("figures.yaml", "$410,000", "410000,50", "comma"),
        ("figures.yaml", "comp_limit_401a17", "comp_limit", "no figure named"),
        (QUIZ, "points: 9", "points: 9000", "500"),
        (QUIZ, "[4, 5]", "[5, 4]", "the fewest, then the most"),
        (QUIZ, "[my-limits]", "[my-limits, nothing]", "nothing has no questions"),
        ("my-limits/notes.md", "{{ year }}.", "\n\n{{ yaer }}", "'yaer' is undefined"),
    ],
)
def test_one_bad_file_is_reported_and_the_rest_loads(load, file, old, new, cause):
    files = example_with(old, new, file)
    bank = load(files)
    [problem] = [each for each in problems_of(bank) if each.path == str(bank.packs[0] / file)]
    assert cause in problem.reason
    assert problem.line == line_holding(files[file], new.strip())
    assert set(bank.entries) >= IDS


def test_only_a_topics_folder_needs_notes(load):
    statements = "statements:" + EXAMPLE[QUESTIONS].partition("statements:")[2]
    loose = {"loose.yaml": statements.replace(", my-quiz", "")}
    assert problems_of(load(loose)) == []
    [problem] = problems_of(load({"mine/a.yaml": loose["loose.yaml"].replace("my-", "our-")}))
    assert problem.reason == "The topic mine has no notes.md."


def test_keys_in_capitals_and_another_encoding_draw_the_same_variant(load):
    bank = load(EXAMPLE)
    expected = draw(bank, "my-pay-average", 4, 2030), assemble(bank, "my-quiz", 1)
    for name, text in EXAMPLE.items():
        shouted = re.sub(r"(?m)(^ *(- )?\{?|: \{|, )\w+:", lambda key: key[0].upper(), text)
        (bank.packs[0] / name).write_text(shouted, encoding="utf-16", newline="\r\n")
    bank = load({})
    assert (draw(bank, "my-pay-average", 4, 2030), assemble(bank, "my-quiz", 1)) == expected


def test_true_and_false_can_be_choices(load):
    item = "{id: mine, exams: [EA2L], text: Is it?, choices: [True, False], answer: b}"
    variant = draw(load({"a.yaml": f"fixed: [{item}]"}), "mine", 0)
    assert variant.choice(variant.answer).text == "False"


ENDLESS = "{% set r = range(500) %}" + "{% for a in r %}" * 5 + "{% endfor %}" * 5


@pytest.mark.parametrize("text", ["{{ 1 / 0 }}", "{{ '\\ud800' }}", "*" * 999 + "x" + "*" * 999])
def test_a_question_that_cannot_be_drawn_is_left_out_of_a_mock(load, monkeypatch, text):
    draw(load(EXAMPLE), "my-pay-average", 0, 2030)
    monkeypatch.setattr(budget, "SECONDS", 60)
    paper = assemble(load(example_with("$X is", f"{text} is")), "my-quiz", 1)
    assert {variant.id for variant in paper.variants} == IDS - {"my-pay-average"}
    assert "was left out" in paper.note
    assert "my-pay-average" in paper.note


def test_a_packs_figure_that_spoils_built_in_questions_does_not_stop_a_mock(load):
    limits = "".join(f"  {year}: $0\n" for year in range(2010, 2027))
    blueprint = EXAMPLE[QUIZ].replace("my-limits", "benefit-limits")
    bank = load({"figures.yaml": f"comp_limit_401a17:\n{limits}", "exams/ea2l.yaml": blueprint})
    others = {entry.id for entry in bank.entries.values() if entry.kind == "calculation"}
    paper = assemble(bank.without(others - {"high-average-pay-limited"}), "ea2l", 1)
    assert paper.points == 9
    assert "high-average-pay-limited" in paper.note


def test_a_mistake_drill_passes_over_a_broken_question(load):
    bank = load(example_with("$X is", "{{ 1 / 0 }} is"))
    kept = {"my-pay-average", "high-average-pay-limited"}
    plan = mistake_drill(bank, "ea2l", "skipped-pay-limit", set(bank.entries) - kept, Dice(1))
    assert [pick.item_id for pick in plan.picks] == ["high-average-pay-limited"] * 5


def test_a_file_removed_after_loading_is_a_plain_error(load):
    bank = load(EXAMPLE)
    (bank.packs[0] / QUESTIONS).unlink()
    with pytest.raises(FileError, match="cannot be read"):
        draw(bank, "my-flat-benefit", 0)


def test_a_link_cannot_lead_out_of_the_pack(load, write_pack, tmp_path):
    private = tmp_path / "private.md"
    private.write_text("private")
    pack = write_pack({"mine/a.yaml": "title: Mine"})
    try:
        (pack / "mine" / "notes.md").symlink_to(private)
    except OSError:
        pytest.skip("This account cannot make links.")
    bank = load({})
    assert "mine" not in bank.notes
    assert "A link may not lead out" in bank.problems[-1].reason


def test_typst_code_in_a_pack_is_printed_and_not_run(load, tmp_path):
    code = """#panic("ran") ") + panic() + (" $#panic()$ `#panic()`"""
    files = example_with("A plan pays", f"Pays {code}")
    files[QUIZ] = files[QUIZ].replace("My quiz", json.dumps(code))
    bank = load(files)
    paper = assemble(bank, "my-quiz", 1)
    assert code in paper.title
    save_mock(tmp_path / "quiz.pdf", bank, paper)
    assert (tmp_path / "quiz.pdf").read_bytes().startswith(b"%PDF")


def test_two_new_packs_work_side_by_side(bank, bank_index, tmp_path):
    folders = [tmp_path / "My questions", tmp_path / "2019 paper"]
    for folder in folders:
        packs.start_pack(folder)
    both = Bank(folders, cache=shutil.copy(bank_index, tmp_path / "index.json"))
    assert check(both, tmp_path, 3, lambda done, total: None) == []
    assert assemble(both, "2019-paper-quiz", 0).points == 5
    with pytest.raises(UserError, match="not empty"):
        packs.start_pack(folders[0])


def as_json(data):
    return json.loads(json.dumps(data, default=float))


def validator(kind):
    Draft202012Validator.check_schema(schema := editor_schema(kind))
    return Draft202012Validator(schema)


def test_the_schemas_accept_the_whole_built_in_bank():
    questions, blueprint = validator("questions"), validator("blueprint")
    paths = list(QUESTION_BANK.glob("*/*.yaml"))
    assert len(paths) > 50
    for path in paths:
        (blueprint if path.parent.name == "exams" else questions).validate(as_json(read_yaml(path)))


@pytest.mark.parametrize(
    ("file", "old", "new", "is_valid"),
    [
        (QUESTIONS, "points: 2", "POINTS: '2'", True),
        (QUESTIONS, "id: my-flat", "Id: My-Flat", True),
        (QUESTIONS, "earlier:", "Earlier:", True),
        (QUESTIONS, "[$600, $3,600,", "[True, 5.5,", True),
        (QUESTIONS, "since: 2030", "since:", True),
        (QUESTIONS, "[skipped-pay-limit]", "[{id: skipped-pay-limit, fact: pay, value: 0}]", True),
        (QUESTIONS, "points: 2", "pionts: 2", False),
        (QUESTIONS, "points: 2", "points: 6", False),
        (QUESTIONS, "answer: D", "", False),
        (QUESTIONS, "[skipped-pay-limit]", "[not an id]", False),
        (QUIZ, "true_false: 1", "True False: 1", True),
        (QUIZ, "true_false: 1", "essay: 1", False),
        (QUIZ, "Limits", "L" * 201, False),
        ("figures.yaml", "comp_limit", "COMP_LIMIT", True),
        ("figures.yaml", "comp_limit", "pay_limit", False),
        ("figures.yaml", "2029", "next", False),
    ],
)
def test_the_schema_and_the_loader_agree(load, file, old, new, is_valid):
    files = example_with(old, new, file)
    kind = {QUESTIONS: "questions", QUIZ: "blueprint"}.get(file, "figures")
    data = as_json(parse_yaml(files[file], file))
    assert Draft202012Validator(editor_schema(kind)).is_valid(data) is is_valid
    bank = load(files)
    assert (not packs.contents_of(bank, bank.packs[0]).problems) is is_valid
