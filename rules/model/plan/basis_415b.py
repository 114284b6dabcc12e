"""An actuarial basis as a problem on IRC 415(b) states it."""

from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.mortality import TableName
from rules.core import Age, FactError, Factor, Share
from rules.model.basis import Basis, BasisFacts

_OTHER_NAMES = {"table": "mortality_table", "commutation_n": "nx", "commutation_d": "dx"}


class Basis415b(BasisFacts):
    """Give whichever factors the problem does, or name a table. Statutory interest is 5%."""

    annuity_at_start: Factor | None = None
    """The life annuity factor at the age when payments begin."""
    annuity_at_limit_age: Factor | None = None
    """The life annuity factor at 62 for an earlier start, or at 65 for a later one."""
    survival: Share | None = None
    """The chance of living from the earlier of those two ages to the later."""
    age_factor: Factor | None = None
    """The whole adjustment from 62 or 65 to the starting age, such as 0.88."""
    form_annuity: Factor | None = None
    """The annuity factor for the optional form, leaving out a QJSA's survivor annuity."""
    temporary_annuity: Factor | None = None
    """The annuity factor for the period of a supplement."""
    table: TableName | None = None
    """Another name for the mortality table."""
    commutation_n: dict[Age, Factor] = Field(default={})
    """Another name for N(12) by age."""
    commutation_d: dict[Age, Factor] = Field(default={})
    """Another name for D by age."""

    @model_validator(mode="after")
    def _one_name_each(self) -> Self:
        for other, name in _OTHER_NAMES.items():
            if getattr(self, other) and getattr(self, name):
                raise FactError(other, f"give either this or {name}, not both")
        return self

    def general(self) -> Basis:
        """The same assumptions and factors, but for those that are tied to one starting age."""
        named = {name: getattr(self, other) for other, name in _OTHER_NAMES.items()}
        return self.recast(Basis).model_copy(update={n: v for n, v in named.items() if v})
