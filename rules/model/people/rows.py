"""Work on the rows of a census, each of which may stand for several people."""

from collections import Counter
from collections.abc import Iterable

from rules.core import FactError, Quantity, Unit, looked_up, total

_MOST_TERMS_IN_A_LINE = 30


def check_names(field: str, names: Iterable[str]) -> None:
    if repeated := [name for name, times in Counter(names).items() if times > 1]:
        raise FactError(field, f"lists {min(repeated)} twice")


def census_total(terms: Iterable[Quantity], *, unit: Unit = Unit.MONEY) -> Quantity:
    """A sum, which is not written out if it has too many terms to read."""
    listed = list(terms)
    whole = total(listed, unit=unit)
    return looked_up(whole.value, whole.unit) if len(listed) > _MOST_TERMS_IN_A_LINE else whole


def highest_paid(rows: Iterable[tuple[str, Quantity, Quantity]], places: int) -> dict[str, int]:
    """Of each row of name, pay and number, how many take the first places. A tie goes by order."""
    taken = {}
    for name, _, heads in sorted(rows, key=lambda row: row[1].value, reverse=True):
        taken[name] = min(int(heads), places)
        places -= taken[name]
    return taken
