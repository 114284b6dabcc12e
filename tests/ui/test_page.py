import pytest
from PySide6.QtWidgets import QApplication

from studyapp.bank.reference.pages import notes_for
from studyapp.render.formulas import symbol
from studyapp.ui.widgets.page import Page
from tests.support.tables import pay_table


@pytest.mark.parametrize("zoom", [1.0, 2.0])
def test_a_symbol_stands_on_the_baseline_of_its_sentence(start, qtbot, zoom):
    theme = start("ea2l").context.theme
    theme.change(mode="light", zoom=zoom)
    page = Page(theme, "Sample", scrolls=True)
    qtbot.addWidget(page)
    page.resize(300, 120)
    page.show_markdown(f"{symbol('N', 65, '(12)')} and H")
    image = page.grab().toImage()
    ink = [
        (x, y)
        for x in range(8, 260)
        for y in range(8, 110)
        if image.pixelColor(x, y).lightness() < 190
    ]
    foot_of_n, foot_of_h = (
        max(y for x, y in ink if abs(x - edge) < 6) for edge in (min(ink)[0], max(ink)[0])
    )
    assert abs(foot_of_n - foot_of_h) <= 1


@pytest.fixture
def page(start, qtbot):
    made = Page(start("ea2l").context.theme, "Sample")
    qtbot.addWidget(made)
    made.show()
    return made


def scrolls_sideways(page, width):
    page.resize(width, page.height())
    QApplication.processEvents()
    return page.horizontalScrollBar().maximum() > 0


def test_no_note_has_a_scroll_bar_of_its_own(page, bank):
    for topic in bank.notes:
        page.show_markdown(notes_for(bank, topic).without_examples)
        assert not any(scrolls_sideways(page, width) for width in (700, 563, 490)), topic


@pytest.mark.parametrize("years", [13, 60])
def test_a_wide_table_comes_in_parts_that_fit(page, years):
    markdown, amounts = pay_table(years)
    page.show_markdown(markdown)
    for width in (700, 695, 300):
        assert not scrolls_sideways(page, width)
        words = page.toPlainText().split()
        assert [word for word in words if "$" in word] == amounts
        assert words.count("Year") == words.count("Pay") > 1
