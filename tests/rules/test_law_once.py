"""Each point of law and each concept stands once."""

import ast
import re
from collections import Counter
from pathlib import Path

import rules
from rules.figures.law import constants
from studyapp.paths import ASSETS, QUESTION_BANK
from studyapp.render.citations import CITATION

CODE = {path: path.read_text("utf-8") for path in Path(rules.__file__).parent.rglob("*.py")}
TEMPLATES = {path: path.read_text("utf-8") for path in (ASSETS / "solutions").rglob("*.j2")}
BANK = [path.read_text("utf-8") for path in QUESTION_BANK.rglob("*.*")]

# $0 and 100% are nothing and everything, and factors price $1.
AMOUNT = re.compile(r"\$(?![01]\b(?![,.]\d| million))\d[\d,.]*|(?<![\d.])(?!100%|0%)\d[\d.]*%")
# The names of two accrual rules, and of the two published tables of covered compensation.
NAMES = re.compile(r"3% rule|multiple of \$12|nearest \$3,000")
YEAR_TEST = re.compile(r"law_year *(?:[<>=]=?|in) *[(\[]?\d{4}|\d{4} *[<>]=? *(?:w\.)?law_year")


def found(pattern, sources):
    return [
        f"{path.name}: {hit}" for path, text in sources.items() for hit in pattern.findall(text)
    ]


def test_no_template_spells_out_an_amount_that_the_law_sets():
    assert not found(AMOUNT, {path: NAMES.sub("", text) for path, text in TEMPLATES.items()})


def test_nothing_compares_the_law_year_with_a_number():
    assert not found(YEAR_TEST, TEMPLATES | CODE)


def test_every_constant_is_cited_and_used():
    words = set(re.findall(r"\w+", "\n".join([*CODE.values(), *TEMPLATES.values(), *BANK])))
    assert not constants().keys() - words
    assert not [name for name, each in constants().items() if not CITATION.search(each.citation)]


def test_every_constant_that_is_read_exists():
    read = re.compile(r"(?<![\w.\"])(?:w\.|case\.)?law\.(?!since\b|citation\b)([a-z_0-9]+)")
    names = {hit.partition(": ")[2] for hit in found(read, TEMPLATES | CODE)}
    assert not names - constants().keys()


def test_no_two_classes_of_the_engine_share_a_name():
    nodes = (node for text in CODE.values() for node in ast.parse(text).body)
    names = Counter(n.name for n in nodes if isinstance(n, ast.ClassDef) and n.name[0] != "_")
    assert not [name for name, times in names.items() if times > 1]
