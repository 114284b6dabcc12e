from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.core.parsing import key_meant, parse_date, parse_number, parse_whole, parse_yes_no

NUMBERS = {
    "1/180": ["5/9 of 1%", "5/9ths of 1 percent", "⁵⁄₉ of one per cent", "5/9%", "⁵/₉%"],
    "2/3": ["66⅔%", "66 ⅔ %", "66²⁄₃%", "66-2/3%", "66\u200b2⁄3%", "⅔", "66 and 2/3 percent"],
    "1/20": ["5 percent", "5 Pct.", "５％", "“5%”", "\u200e5\u2009%\ufeff", "½ of 10%"],
    "-3/2": ["-1½", "‐1.5", "‑1.5", "‒1.5", "—1.5", "－1．5", "− 1.5", "( 1.5 )", "(150)%"],
    "1200": ["＄１，２００", "1’200", "'1200", "USD 1,200", "1,200 dollars", "US$1.2k", "١٢٠٠"],
    "-1200000": ["-$1.2 million", "$ (1,200,000)", "$-1,200,000", "-1.2E+06"],
    "0": ["$ -", "$–"],
}


@pytest.mark.parametrize(("value", "text"), [(v, t) for v in NUMBERS for t in NUMBERS[v]])
def test_a_number_is_read_however_it_is_spelled(value, text):
    assert parse_number(text).value == Fraction(value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("10²", "not a number"),
        ("1,200¹", "not a number"),
        ("662⁄3%", "Write 66 2/3 or 662/3"),
        ("5–6%", "not a number"),
        ("1/2 of 10", "not a number"),
        ("€1,200", "in dollars"),
        ("1.200.000", "commas, not points"),
        ("$5M", "thousands or millions"),
        ("300-", "minus sign in front"),
        ("10 years", "Leave out “years”"),
        ("\u200b", "Type a number"),
    ],
)
def test_a_number_in_doubt_is_refused_with_the_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_number(text)


@pytest.mark.parametrize(
    ("text", "worth"), [("１．２５", "0.01"), ("8.5 percent", "0.001"), ("1.2k", "100"), ("½", "0")]
)
def test_a_number_knows_how_finely_it_was_typed(text, worth):
    assert parse_number(text).last_digit == Fraction(worth)


@pytest.mark.parametrize(
    "text",
    [
        *("September 21st, 2026", "the 21st of September 2026", "Sept. 21, 2026", "Sep 21 2026"),
        *("Monday, September 21, 2026", "Mon 9/21/2026", "9/21/2026 (Mon.)", "21 SEP 2026"),
        *("the twenty-first day of September, 2026", "September the 21st, 2026", "21Sep2026"),
        *("9/21/2026 0:00", "9/21/2026 12:00:00\u202fAM", "2026-09-21 14:30:00", "21-Sep-2026"),
        *("2026-09-21T00:00:00.000Z", "2026-09-21T00:00:00-05:00", "Sep 21, 2026 at 5 p.m."),
        *("2026–09–21", "９／２１／２０２６", "\u200e9/\u200e21/\u200e2026", "“9/21/2026”"),
        *("20260921", "2026.09.21", "21.09.2026", "9-21-2026", "9 / 21 / 2026", "2026-Sep-21"),
    ],
)
def test_a_date_is_read_as_spoken_or_as_a_spreadsheet_saves_it(text):
    assert parse_date(text) == date(2026, 9, 21)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1-Jan-26", "two-digit year"),
        ("1/1/26 0:00", "two-digit year"),
        ("01.02.2026", "the day or the month first"),
        ("31/1/2026", "no month 31. Write month/day/year"),
        ("Feb 29, 2026", "February 2026 has 28 days"),
        ("Friday, January 1, 2026", "1/1/2026 is a Thursday"),
        ("46023", "count of days, write 1/1/2026"),
        ("January 2026", "not a date"),
    ],
)
def test_a_date_in_doubt_is_refused_with_the_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_date(text)


def test_yes_and_no_have_several_words():
    assert all(map(parse_yes_no, ["Yes", " TRUE ", "“y”", "ｙｅｓ", "yes.", "1"]))
    assert not any(map(parse_yes_no, ["No", "false", "N\u200b", "off", "0"]))
    with pytest.raises(ValueError, match="neither yes nor no"):
        parse_yes_no("maybe")


def test_a_whole_number_has_no_fraction_and_no_sign_of_a_unit():
    assert [parse_whole(text) for text in ("２０２６", "2,026", "2026.0")] == [2026] * 3
    for text in ("2.5", "$3", "300%"):
        with pytest.raises(ValueError, match="not a whole number"):
            parse_whole(text)


@pytest.mark.parametrize(
    ("one", "other"), [("6/1/2026", date(2026, 6, 1)), (65, "65.0"), ("O’Neil Co", "o'neil  co")]
)
def test_two_spellings_of_a_key_mean_the_same(one, other):
    assert key_meant(one) == key_meant(other) != key_meant("6/2/2026")


@given(st.text("0123456789 ,./-()$%:'½²⁄₃eofkjan", max_size=12))
def test_any_text_is_read_or_else_refused_in_plain_words(text):
    for parse in (parse_number, parse_date):
        try:
            parse(text)
        except ValueError as error:
            assert str(error).startswith(("“", "Type a number"))
