"""The vocabulary in which rules are written."""

import importlib
from typing import TYPE_CHECKING

from rules.core.algebra import solve_for
from rules.core.display import Unit
from rules.core.quantity import (
    Quantity,
    average,
    ceil,
    clamp,
    count,
    dollars,
    excess,
    floor,
    fraction,
    greatest,
    least,
    log,
    looked_up,
    number,
    percent,
    product,
    round_down,
    round_nearest,
    round_up,
    total,
)
from rules.core.signs import less, plus, size
from rules.errors import FactError

if TYPE_CHECKING:
    from rules.core.definition import Rule, rule
    from rules.core.facts import Facts
    from rules.core.fields import (
        Age,
        Count,
        Date,
        Factor,
        Money,
        Number,
        Rate,
        Ratio,
        Share,
        SignedMoney,
        SignedRate,
        Whole,
        Year,
    )
    from rules.core.working import Step, Value, Working
else:

    def __getattr__(name: str) -> object:
        """Import pydantic only when a rule needs it: the window starts without it."""
        for module in ("fields", "facts", "working", "definition") if name in __all__ else ():
            found = vars(importlib.import_module(f"{__name__}.{module}"))
            if name in found:
                return globals().setdefault(name, found[name])
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


__all__ = [
    "Age",
    "Count",
    "Date",
    "FactError",
    "Factor",
    "Facts",
    "Money",
    "Number",
    "Quantity",
    "Rate",
    "Ratio",
    "Rule",
    "Share",
    "SignedMoney",
    "SignedRate",
    "Step",
    "Unit",
    "Value",
    "Whole",
    "Working",
    "Year",
    "average",
    "ceil",
    "clamp",
    "count",
    "dollars",
    "excess",
    "floor",
    "fraction",
    "greatest",
    "least",
    "less",
    "log",
    "looked_up",
    "number",
    "percent",
    "plus",
    "product",
    "round_down",
    "round_nearest",
    "round_up",
    "rule",
    "size",
    "solve_for",
    "total",
]
