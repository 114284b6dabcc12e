"""The formulas of 29 CFR 4022.23 reproduce the table of factors, row by row."""

import csv
from fractions import Fraction

import pytest

from rules.core import percent
from rules.figures import FOLDER
from rules.pbgc.guarantees import guarantee_factors as factors

FORMULAS = {
    "age": lambda key: factors.age_factor(12 * (65 - int(key))),
    "years_certain": lambda key: factors.certain_factor(12 * int(key)),
    "js_contingent_pct": lambda key: factors.survivor_factor(percent(key), joint_basis=False),
    "js_joint_pct": lambda key: factors.survivor_factor(percent(key), joint_basis=True),
    "beneficiary_years_older": lambda key: factors.beneficiary_factor(int(key)),
}
ROWS = csv.DictReader((FOLDER / "pbgc_factors.csv").read_text(encoding="utf-8").splitlines())
DERIVED = [row for row in ROWS if row["basis"].startswith("derived")]


@pytest.mark.parametrize("kind", FORMULAS)
def test_formula_gives_the_tabulated_factors(kind):
    table = {row["key"]: Fraction(row["value"]) for row in DERIVED if row["factor"] == kind}
    assert table
    assert {key: round(FORMULAS[kind](key).value, 3) for key in table} == table
