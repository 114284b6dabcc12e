import io
from decimal import Decimal

import pytest

from studyapp.errors import FileError
from studyapp.files.documents import parse_yaml, read_yaml
from studyapp.files.lines import line_of
from studyapp.files.text import read_stream

TEXT = "name: Peña’s plan\npay:\n  2025: 1200.10\n"


def parsed(text):
    return parse_yaml(text, "facts.yaml")


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_endings_read_alike(tmp_path, encoding, ending):
    path = tmp_path / "facts.yaml"
    path.write_bytes(TEXT.replace("\n", ending).encode(encoding))
    data = read_yaml(path)
    assert data == {"name": "Peña’s plan", "pay": {2025: Decimal("1200.10")}}
    assert line_of(data, ["PAY", "2025"]) == 3


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("no", "no"),
        ("010", 10),
        ("1:30", "1:30"),
        ("TRUE", True),
        ("0.1", Decimal("0.1")),
        ("[1,200,3]", [1, 200, 3]),
        ("[$1,200, $1,300,000.50]", ["$1,200", "$1,300,000.50"]),
        ("[Jan 1, 2026, March 15, 2027]", ["Jan 1, 2026", "March 15, 2027"]),
        ("[“1,200”, “1,300”]", ["1,200", "1,300"]),
        ("[5,5%, 6%]", ["5,5%", "6%"]),
        ("{2024: 1,320,500, 2025: $9,000}", {2024: "1,320,500", 2025: "$9,000"}),
        ("{paid: Jan 1, 2026, rate: 0,055}", {"paid": "Jan 1, 2026", "rate": "0,055"}),
        ("\n\xa0\xa0a: 1\n  b: 2", {"a": 1, "b": 2}),
        ("[&base {a: 1, b: 2}, {<<: *base, b: 3}]", [{"a": 1, "b": 2}, {"a": 1, "b": 3}]),
    ],
)
def test_values_mean_what_was_typed(text, value):
    assert parsed(f"key: {text}") == {"key": value}


def test_json_may_be_indented_with_tabs():
    assert parsed('{\n\t"pay": {\n\t\t"2025": 1.5e3\n\t}\n}') == {"pay": {"2025": 1500}}


@pytest.mark.parametrize(
    "text", ["```yaml\nrate:\xa05%\n```\n", '// From the plan\n{"rate": "5%"}']
)
def test_what_is_pasted_from_a_page_keeps_its_lines(text):
    data = parsed(text)
    assert (data, line_of(data, ["rate"])) == ({"rate": "5%"}, 2)


MEANT = {"people": [{"name": "O'Neil", "pay": {2024: "$1,200", 2025: 5}}], "on": "Jan 1, 2026"}
TYPED = "people:\n  - name: O'Neil\n    pay:\n      2024: $1,200\n      2025: 5\non: Jan 1, 2026"
MISTYPED = {
    "no space after any colon": TYPED.replace(": ", ":"),
    "no space in the innermost map": TYPED.replace("4: ", "4:").replace("5: ", "5:"),
    "a tab for two spaces": TYPED.replace("  ", "\t"),
    "a tab for four spaces": TYPED.replace("    ", "\t"),
    "a bullet": TYPED.replace("- ", "– "),
    "wide colons": TYPED.replace(": ", "："),
    "odd spaces and marks": TYPED.replace(" ", "\u2002").replace("\n", "\u200e\n\u200b"),
    "curly values": TYPED.replace("O'Neil", "“O'Neil”").replace("$1,200", "‘$1,200’"),
    "curly JSON": "{“people”:[{“name”:“O'Neil”,“pay”:{2024:“$1,200”,2025:5}}],“on”:“Jan 1, 2026”}",
    "tight braces": "people: [{name:O'Neil, pay: {2024:$1,200, 2025:5}}]\non: Jan 1, 2026",
}


@pytest.mark.parametrize("text", MISTYPED.values(), ids=MISTYPED)
def test_what_a_hand_or_a_word_processor_does_to_yaml_is_undone(text):
    assert parsed(text) == MEANT


def test_mending_leaves_prose_alone():
    prose = "note:see “this”\n– and, that:too\n"
    block = "".join(f"  {line}\n" for line in prose.splitlines())
    text = f"a:1\nb: |\n{block}c: “One” or “two”\nd:\n- 3:1\n- https://example.org"
    data = {"a": 1, "b": prose, "c": "“One” or “two”", "d": ["3:1", "https://example.org"]}
    assert parsed(text) == data


@pytest.mark.parametrize("day", ["Jan. 1st, 2026", "1st of May, 2026", "Friday, May 1, 2026"])
def test_the_commas_of_a_date_do_not_split_it_inside_brackets(day):
    assert parsed(f"[{day}, {{{day}: 5, on: {day}}}]") == [day, {day: 5, "on": day}]


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
ALIAS_TOWER = "a0: &a0 x\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 99))
REFUSED = {
    "repeated key": ("a: 1\nb: 2\na: 3", 3, "repeated from line 1"),
    "year repeated in quotes": ("2024: 1\n'2024': 2", 2, "repeated from line 1"),
    "split amounts": ("a: 1\nb: [1,200, 1,300]", 2, "the comma splits 1,200"),
    "date in two spellings": ("a:\n  6/1/2026: 1\n  2026-06-01: 2", 3, "repeated from line 2"),
    "age in two spellings": ("- {65: 1,\n  '65.0': 2}", 2, "repeated from line 1"),
    "repeated without a space": ("a: 1\na:2", 2, "repeated from line 1"),
    "tabs of no sure width": ("a:\n    b:\n\tc: 1", 3, "Tabs and spaces are mixed"),
    "no colon": ("a: 1\nb 2\nc: 3", 2, "needs a colon"),
    "control character": ("a: é\nb: \x07", 2, "control characters"),
    "second document": ("a: 1\n---\nb: 2", 3, "second document"),
    "tag": ("a: !!python/name:os.getcwd ''", 1, "Tags"),
    "bare template": ("a: {{ pay }}", 1, "Put quotes around"),
    "alias of itself": ("a: &a [*a]", 1, "refers to nothing"),
    "deep nesting": ("[" * 45 + "]" * 45, 1, "nested more than 40"),
    "very deep nesting": ("[" * 100_000, 1, "nest"),
    "alias bomb": (ALIAS_BOMB, 6, "too many values"),
    "nesting by alias": (ALIAS_TOWER, 41, "nested more than 40"),
}


@pytest.mark.parametrize(("text", "line", "cause"), REFUSED.values(), ids=REFUSED)
def test_a_refusal_names_its_line_and_cause(text, line, cause):
    with pytest.raises(FileError, match=cause) as refusal:
        parsed(text)
    assert refusal.value.line == line


def test_a_message_does_not_quote_all_of_a_huge_key():
    with pytest.raises(FileError, match="is repeated") as refusal:
        parsed(f"? {'k' * 50_000}\n: 1\n" * 2)
    assert len(str(refusal.value)) < 2000


def test_five_megabytes_is_the_most():
    assert len(read_stream(io.BytesIO(b"#" * 5_000_000), "big")) == 5_000_000
    with pytest.raises(FileError, match="larger than 5 MB"):
        read_stream(io.BytesIO(b"#" * 5_000_001), "big")


def test_a_workbook_is_not_text():
    with pytest.raises(FileError, match="not text"):
        read_stream(io.BytesIO(b"PK\x03\x04\x14\x00\x06\x00"), "facts.xlsx")
