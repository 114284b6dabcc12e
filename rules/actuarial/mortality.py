"""Life tables.

`gam83_*` and `up84` are the Society of Actuaries' tables 826, 825, 844 and 831. `applicable_*`
are the IRS unisex tables under IRC 417(e)(3); none after 2024 is on file.
"""

import csv
from dataclasses import dataclass
from decimal import Decimal, localcontext
from functools import cache
from typing import Annotated

from pydantic import AfterValidator, Field

from rules.core import Quantity, looked_up, number
from rules.core.arithmetic import PRECISE
from rules.errors import RuleError, UnworkableError
from rules.figures import FOLDER

_RADIX = Decimal(1_000_000)


@dataclass(frozen=True, eq=False)
class LifeTable:
    """Death rates and survivors by age. No one outlives the last age that has a rate."""

    name: str
    death_rates: dict[int, Decimal]
    survivors: dict[int, Decimal]

    def check_age(self, age: int) -> None:
        if age not in self.survivors:
            ages = f"{min(self.survivors)} to {max(self.survivors)}"
            raise UnworkableError(f"The {self.name} table covers ages {ages}, not {age}.", age)

    def death_rate(self, age: int) -> Quantity:
        self.check_age(age)
        return number(self.death_rates[age])

    def survival(self, age: int, years: int) -> Quantity:
        """The chance that a life of this age lives for this many more years."""
        self.check_age(age)
        return looked_up(PRECISE.divide(self.survivors.get(age + years, 0), self.survivors[age]))


@cache
def _rows() -> list[dict[str, str]]:
    with (FOLDER / "mortality.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def table_names() -> list[str]:
    return [name for name in _rows()[0] if name != "age"]


def applicable_table(year: int) -> str | None:
    """The IRC 417(e)(3) table for a year, if it is among the tables."""
    return name if (name := f"applicable_{year}") in table_names() else None


@cache
def life_table(name: str) -> LifeTable:
    if name not in table_names():
        raise RuleError(f"There is no life table {name!r}. On file: {', '.join(table_names())}.")
    rates = {int(row["age"]): Decimal(row[name]) for row in _rows() if row[name]}
    survivors, alive = {}, _RADIX
    with localcontext(PRECISE):
        for age, rate in rates.items():
            if alive:
                survivors[age] = alive
            alive *= 1 - rate
    return LifeTable(name, rates, survivors)


TableName = Annotated[
    str,
    AfterValidator(lambda name: life_table(name.lower()).name),
    Field(json_schema_extra=lambda schema: schema.update(enum=[*table_names()])),
]
