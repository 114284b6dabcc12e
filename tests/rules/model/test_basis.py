"""Any sufficient set of printed factors gives the same annuity. All are worked at 5%."""

import pytest

from rules.errors import MissingFactError
from rules.model.basis import Basis

# With q = 0.02 at 64 and a yearly annuity of 12 at 65, that at 64 is 1 + 0.98 × 12 / 1.05 = 12.2.
SETS = [
    {"annual_annuity_factors": {65: 12}, "qx": {64: "0.02"}, "interest": "5%"},
    {"annual_annuity_factors": {65: 12}, "lx": {64: 1000, 65: 980}, "interest": "5%"},
    {"annual_nx": {64: 1281, 65: 1176}, "annual_annuity_factors": {65: 12}},
    {"dx": {64: 105, 65: 98}, "annual_nx": {65: 1176}},
    {"dx": {64: 105, 65: 98}, "annuity_factors": {65: "277/24"}},
    {"px": {64: "0.98"}, "monthly_annuity_factors": {65: "138.5"}, "interest": "5%"},
]


@pytest.mark.parametrize("printed", SETS)
def test_the_annuity_and_the_discount_follow(printed):
    basis = Basis.model_validate(printed)
    assert float(basis.annuity_of_one(64, per_year=1)) == pytest.approx(12.2)
    assert float(basis.annuity_of_one(64)) == pytest.approx(12.2 - 11 / 24)
    assert float(basis.deferral(64, 65, for_death=True)) == pytest.approx(0.98 / 1.05)


def test_too_few_factors_are_refused():
    with pytest.raises(MissingFactError, match="an annuity factor at age 64"):
        Basis.model_validate({"annual_annuity_factors": {65: 12}}).annuity_of_one(64)
