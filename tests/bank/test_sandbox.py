import sys
from datetime import date
from fractions import Fraction

import pytest

from studyapp.bank.errors import QuestionError, errors_in
from studyapp.bank.expressions import functions, sandbox
from studyapp.bank.safety import budget
from studyapp.bank.safety.vetting import vetted
from studyapp.render import formulas, markup, rich_text, typeset

NAMES = functions.names_for(2026, {})
BIG = "{% set big = range(500)|join('" + "x" * 150 + "') %}"


def rendered(source):
    with errors_in("text"):
        return sandbox.render(source, NAMES)


@pytest.fixture
def little_time(monkeypatch):
    monkeypatch.setattr(budget, "SECONDS", 0.1)


@pytest.mark.parametrize(
    "source",
    [
        "{{ ''.__class__ }}",
        "{{ ''['__class__'] }}",
        "{{ dollars.__globals__ }}",
        "{{ dollars(1).value }}",
        "{{ date(2026, 1, 1).today() }}",
        "{{ '{0.__class__}'.format(1) }}",
        "{{ [dollars]|map(attribute='__globals__')|join }}",
        "{{ ''|attr('__class__') }}",
        "{{ self._TemplateReference__context }}",
        "{{ solve('average_pay', {'pay': {2025: 1} })._working }}",
        "{{ solve('average_pay', {'pay': {2025: 1} }).facts.model_config }}",
        "{{ lipsum() }}",
        "{% macro again() %}{{ again() }}{% endmacro %}",
        "{% for x in [1] recursive %}{{ loop([1]) }}{% endfor %}",
    ],
)
def test_a_template_cannot_reach_python(source):
    with pytest.raises(QuestionError, match=r"unsafe|no attribute|No filter|undefined|only the"):
        rendered(source)


@pytest.mark.parametrize("tag", ["include '{}'", "extends '{}'", "import '{}' as it"])
def test_a_template_cannot_read_a_file(tmp_path, tag):
    private = tmp_path / "private.txt"
    private.write_text("private")
    with pytest.raises(QuestionError, match="only the tags if, for and set"):
        rendered("{% " + tag.format(private.as_posix()) + " %}")


TOO_BIG = {
    "repetition": ("{{ 'x' * 10 }}", "only on numbers"),
    "format width": ("{{ '%9d' % 1 }}", "only on numbers"),
    "format width in a test": ("{{ '%9d' is divisibleby 1 }}", "whole number"),
    "format width in a filter": ("{{ '%9d'|ordinal }}", "whole number"),
    "power": ("{{ 9 ** (9 ** 9) }}", "out of range"),
    "exponent in text": ("{{ dollars(1) + '1e999999999' }}", "a number on each side"),
    "places": ("{{ dollars(1)|fixed(999999999) }}", "0 to 20 places"),
    "range": ("{{ range(999999999)|length }}", "at most 500"),
    "rate": ("{{ life_annuity('applicable_2024', number(9) ** 99, 65) }}", "0% to 100%"),
    "squaring": ("{% set n = 99 %}" + "{% set n = n * n %}" * 40, "number grows"),
    "doubled text": ("{% set s = 'x' %}" + "{% set s = s ~ s %}" * 40, "value grows"),
    "doubled list": ("{% set s = [1] %}" + "{% set s = [s, s] %}" * 40, "value grows"),
    "mapping": (BIG + "{{ range(500)|map('plural', big)|list|length }}", "value grows"),
    "arguments": (BIG + "{{ zip(" + "big, " * 50 + "big)|length }}", "value grows"),
    "many values": (BIG + "{% for a in range(500) %}" * 2 + "{% set s = big + 'x' %}"
                    + "{% endfor %}" * 2, "too much memory"),
    "output": (BIG + "{{ big }}{{ big }}", "too long"),
    "source": ("x" * 100_001, "longer than"),
}  # fmt: skip


@pytest.mark.parametrize(("source", "cause"), TOO_BIG.values(), ids=TOO_BIG)
def test_nothing_grows_without_bound(source, cause):
    with pytest.raises(QuestionError, match=cause):
        rendered(source)


def test_empty_loops_run_out_of_time(little_time):
    loops = "{% set r = range(500) %}" + "{% for a in r %}" * 5 + "{% endfor %}" * 5
    with pytest.raises(QuestionError, match=r"runs for more than 0\.1 seconds"):
        rendered(loops)


def test_time_runs_out_inside_a_single_call_of_the_engine(little_time):
    finished, tracer = [], sys.gettrace()

    def slow():
        for _ in range(2_000_000):
            NAMES["dollars"](1)
        finished.append(True)

    with pytest.raises(QuestionError, match="runs for more than"), errors_in("text"):
        sandbox.evaluate("slow()", {"slow": slow})
    assert not finished
    assert sys.gettrace() is tracer
    assert rendered("{{ 1 + 1 }}") == "2"


def test_long_runs_do_not_stall_a_regular_expression():
    assert rendered("a" + " " * 99_000 + "b").split() == ["a", "b"]
    assert rendered("{% if true %}{% endif %}" * 200 + " " * 90_000 + "b") == "b"


@pytest.mark.parametrize(
    ("source", "value"),
    [
        ("$1,200", 1200),
        ("1,200.50", Fraction(2401, 2)),
        ("5.5%", Fraction(55, 1000)),
        ("1/2/2026", date(2026, 1, 2)),
        ("2026-12-31", date(2026, 12, 31)),
        ("Jan 2, 2026", date(2026, 1, 2)),
        ("0.1 + 0.2", Fraction(3, 10)),
        ("1/3", Fraction(1, 3)),
        ("YEAR - 1", 2025),
    ],
)
def test_expressions_are_exact_and_read_what_people_type(source, value):
    assert sandbox.evaluate(source, NAMES) == value


TOO_MUCH = {
    "emphasis": ("*" * 4000 + "x" + "*" * 4000, "nested too deeply"),
    "cells": ("|a" * 100 + "\n" + "|-" * 100 + "\n" + "|b\n" * 60, "too many cells"),
    "formulas": ((formulas.symbol("N", 65) + " ") * 401, "too many formulas"),
    "half a character": ('`math:"\\ud800"`', "surrogates"),
}


@pytest.mark.parametrize(("markdown", "cause"), TOO_MUCH.values(), ids=TOO_MUCH)
def test_text_that_would_stall_a_page_is_refused(markdown, cause):
    with pytest.raises(ValueError, match=cause):
        vetted(markdown)


def test_markdown_gives_no_tag_that_loads_anything(tmp_path):
    address = (tmp_path / "private.png").as_uri()
    markdown = (
        f'![a]({address}) [b]({address}) <{address}> <img src="{address}"> [c]\n\n'
        f'[c]: {address}\n\n<link rel="stylesheet" href="{address}">\n\n```\n<img src="x">\n```'
    )
    html = rich_text.to_html(markup.parse(markdown), picture=str)
    assert not any(tag in html for tag in ("<img", "<a ", "<link"))
    assert html.count(address) == 6


@pytest.mark.parametrize("code", ['#panic("ran")', '" #panic("ran") "', '\\"$#panic()$'])
def test_typst_sets_code_in_a_formula_as_text(code):
    trees = [code, ["symbol", code, code, code, code], ["certain", code, code, code]]
    assert all(svg.startswith(b"<svg") for svg in typeset.to_svgs(trees, 400))


@pytest.mark.parametrize("operator", ["/", "**", "min"])
def test_the_deepest_formula_can_be_set(operator):
    tree = "1"
    for _ in range(119):
        tree = [operator, "2", tree]
    assert formulas.extract(formulas.embed(tree).strip("`")) == tree
    assert typeset.to_svgs([tree], 400)[0].startswith(b"<svg")
