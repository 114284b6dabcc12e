import itertools
import re
import subprocess

import pytest

from studyapp.bank.drawing import draw
from studyapp.bank.reference import pages
from studyapp.render.markup import Table, inline_text, parse
from studyapp.render.pdf import Markdown, to_pdf
from tests.support.printing import pages_of
from tests.support.tables import pay_table

WORD = re.compile(r'<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax=".+?">(.+?)</word>')


def last_rows(markdown):
    tables = [Table(node) for node in parse(markdown).walk() if node.type == "table"]
    return [list(map(inline_text, table.rows[-1])) for table in tables]


@pytest.mark.parametrize("sentence", ["So it is $5.", "So `a | b` it is."])
def test_a_sentence_right_after_a_table_is_not_a_row(sentence):
    markdown = f"| Year | Pay |\n|---|---|\n| 2025 | $4 |\n2026 | $5\n{sentence}"
    assert last_rows(markdown) == [["2026", "$5"]]
    assert [node.type for node in parse(markdown).children] == ["table", "paragraph"]


def test_the_spinoff_solution_s_table_ends_with_a_category(bank):
    [row] = last_rows(draw(bank, "spinoff-from-underfunded-plan", 1).solution)
    assert all(row)


def test_every_row_in_the_notes_and_exam_tables_is_in_a_table_and_has_all_its_cells(bank):
    texts = [pages.notes_for(bank, topic).outline for topic in bank.notes]
    for text in texts + [pages.exam_page(bank, name) for name in bank.pages]:
        lines = text.split("\n")
        tables = [lines[slice(*node.map)] for node in parse(text).walk() if node.type == "table"]
        assert [line for line in lines if "|" in line] == list(itertools.chain(*tables))
        for table in tables:
            assert len({line.count("|") for line in table}) == 1, table[0]


@pytest.mark.parametrize("years", [9, 13, 60])
@pytest.mark.parametrize("template", ["solution", "revision"])
def test_the_amounts_of_a_wide_table_are_printed_apart_and_on_the_page(tmp_path, template, years):
    markdown, amounts = pay_table(years)
    body = Markdown(markdown)
    values = {"body": body} if template == "solution" else {"topics": [{"title": "", "body": body}]}
    path = tmp_path / "out.pdf"
    path.write_bytes(to_pdf(template, title="Title", **values))
    text = " ".join(pages_of(path))
    assert text.count("Year") == text.count("Pay")
    boxes = subprocess.check_output(["pdftotext", "-bbox", path, "-"], encoding="utf-8")
    found = [(*map(float, edges), word) for *edges, word in WORD.findall(boxes) if "$" in word]
    assert sorted(word for *_, word in found) == amounts
    right_margin = 540 if template == "solution" else 306
    assert all(right <= right_margin for _, _, right, _ in found)
    for (left, top, right, _), (left_2, top_2, right_2, _) in itertools.combinations(found, 2):
        assert top != top_2 or right + 2 < left_2 or right_2 + 2 < left
