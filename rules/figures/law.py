"""The amounts, periods and switches that the law itself sets, for code and prose to share.

Each is an entry of a file in `constants/`: its `title`, its `citation`, its first `value`, and any
`changes` by the first year to which they apply. A value is `"$7,000"`, `"80%"`, `"1.05"`, a whole
number, a date, or true or false.
"""

import tomllib
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

from rules.core.display import Unit
from rules.core.parsing import parse_number
from rules.core.quantity import stated


@dataclass(frozen=True)
class Constant:
    title: str
    citation: str
    value: Any
    changes: dict[str, Any] = field(default_factory=dict)

    def in_year(self, year: int) -> Any:
        made = [since for since in self.changes if int(since) <= year]
        return _typed(self.changes[max(made, key=int)] if made else self.value)


@cache
def _quantity(text: str) -> Any:
    typed = parse_number(text)
    unit = Unit.MONEY if typed.has_dollar else Unit.PERCENT if typed.has_percent else Unit.NUMBER
    return stated(typed.value, unit)


def _typed(value: Any) -> Any:
    return _quantity(value) if isinstance(value, str) else value


@cache
def constants() -> dict[str, Constant]:
    found: dict[str, Constant] = {}
    for path in sorted((Path(__file__).parent / "constants").glob("*.toml")):
        for name, entry in tomllib.loads(path.read_text(encoding="utf-8")).items():
            if name in found:
                raise LookupError(f"The constant {name} is defined twice.")
            found[name] = Constant(**entry)
    return found


class Law:
    """The constants as they stand in one year: `w.law.cash_out_limit`."""

    def __init__(self, year: int) -> None:
        self._year = year

    def __getattr__(self, name: str) -> Any:
        if name not in constants():
            raise AttributeError(f"There is no legal constant named {name}.")
        return constants()[name].in_year(self._year)

    def since(self, name: str) -> int:
        """The year of a constant's latest change by this year or, failing that, of its first."""
        years = sorted(map(int, constants()[name].changes))
        return max((year for year in years if year <= self._year), default=years[0])

    def citation(self, name: str) -> str:
        return constants()[name].citation


CURRENT_LAW = Law(date.max.year)
"""For a constant that has never changed, where there is no law year to hand."""
