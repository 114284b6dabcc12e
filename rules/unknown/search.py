"""Searching one fact's range for where a result comes to a target.

The law is full of caps, floors and cliffs, so nothing is assumed about the shape of a rule. The
fact's whole range is sampled, and each crossing of the target is narrowed by halving.
"""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from rules.core import Quantity, Unit, Value
from rules.core.display import format_number
from rules.core.parsing import parse_number

# A fact is searched in whole ticks: cents, or so many decimal places.
PLACES = {"money": 2, "percent": 8, "number": 7, "count": 0, "year": 0, "age": 0, "whole": 0}
_MOST_FOUND = 6


def size_of(raw: object) -> Fraction:
    """What a fact is now, to search around: zero if it is blank or no number."""
    try:
        return raw.value if isinstance(raw, Quantity) else parse_number(str(raw)).value
    except ValueError:
        return Fraction(0)


def amount_of(value: Value | None) -> Fraction | None:
    """The size of a result that has one."""
    if isinstance(value, Quantity):
        return value.value
    return Fraction(value) if isinstance(value, int) and not isinstance(value, bool) else None


@dataclass(frozen=True)
class Found:
    """Any value from `low` to `high` gives `result`. They are equal where only one does."""

    low: str
    high: str
    result: str
    is_open: bool = False
    """Whether the values go on past `high`, as far as the search went."""

    def span(self, mark: str = "") -> str:
        """The values in words, each between two of `mark`."""
        low, high = f"{mark}{self.low}{mark}", f"{mark}{self.high}{mark}"
        if self.is_open:
            return f"{low} or more"
        return low if low == high else f"Anything from {low} to {high}"


class Curve:
    """A result as one fact varies. `work` takes the fact as text, and gives None if refused."""

    def __init__(
        self, work: Callable[[str], Value | None], unit: str, now: Fraction, law_year: int
    ) -> None:
        self._work, self._unit = work, unit
        self._ticks_in_one: int = 10 ** PLACES[unit]
        self.values: dict[int, Value | None] = {}
        self.samples = self._sample(_spread(unit, now, law_year))
        self.known = {t: amount for t in self.samples if (amount := self.at(t)) is not None}

    def text(self, tick: int) -> str:
        if self._unit not in list(Unit):
            return str(tick)
        amount = Fraction(tick, self._ticks_in_one)
        return format_number(amount, Unit(self._unit), PLACES[self._unit]).replace("−", "-")

    def at(self, tick: int) -> Fraction | None:
        if tick not in self.values:
            self.values[tick] = self._work(self.text(tick))
        return amount_of(self.values[tick])

    def words(self, tick: int) -> str:
        value = self.values[tick]
        if isinstance(value, Quantity):
            return format_number(value.value, value.unit, value.places)
        return "nothing" if value is None else str(value)

    def _sample(self, spread: list[Fraction]) -> list[int]:
        ticks = sorted({round(value * self._ticks_in_one) for value in spread})
        edges = [
            _last(*((a, b) if self.at(b) is None else (b, a)), lambda t: self.at(t) is not None)
            for a, b in pairwise(ticks)
            if (self.at(a) is None) != (self.at(b) is None)
        ]
        return sorted({*ticks, *edges})


def _spread(unit: str, now: Fraction, law_year: int) -> list[Fraction]:
    if unit == "year":
        return [Fraction(year) for year in range(law_year - 80, law_year + 41)]
    if unit in ("age", "whole"):
        return [*map(Fraction, range(121)), *(now * n for n in (1, 2, 4, 8))]
    around = [now * Fraction(tenths, 10) for tenths in range(21)]
    if unit == "percent":
        points = [*range(20), *range(20, 100, 5), *range(100, 301, 25), -1, -5, -20, -50, -99]
        return [*around, *(Fraction(each, 100) for each in points)]
    if unit == "number":
        powers = [Fraction(2) ** n for n in range(-10, 13)]
        return [*around, *powers, *map(Fraction, range(0, 70, 5)), now * 10, now * 100]
    sizes = [
        Fraction(n * 10**power) for power in range(11 if unit == "money" else 7) for n in (1, 3)
    ]
    return [*around, *sizes, *(-size for size in sizes)]


def _last(inside: int, outside: int, holds: Callable[[int], bool]) -> int:
    """The last tick, going from `inside` toward `outside`, at which something holds."""
    if not holds(beside := inside + (1 if outside > inside else -1)):
        return inside
    inside = beside
    while abs(outside - inside) > 1:
        middle = (inside + outside) // 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside


def search(curve: Curve, goal: Fraction, room: Fraction) -> tuple[list[Found], str]:
    """The values that bring the result within `room` of the goal or, if none does, why not."""
    samples, known = curve.samples, curve.known

    def miss(tick: int) -> Fraction:
        amount = curve.at(tick)
        return room + 1 if amount is None else abs(amount - goal)

    spans = [(a, b) for a, b in pairwise(samples) if a in known and b in known]
    # A target copied from a capped result is a rounding away from the cap, and means the cap.
    met = {tick for a, b in spans if known[a] == known[b] and miss(a) <= room for tick in (a, b)}
    met |= {tick for tick in known if not miss(tick)}
    crossings = [
        _crossing(curve, a, b, goal)
        for a, b in spans
        if (known[a] - goal) * (known[b] - goal) < 0 and not met & {a, b}
    ]
    hits = [*met] + [tick for t in crossings if miss(tick := min(t, t + 1, key=miss)) <= room]
    if not hits and miss(nearest := min(known, key=miss)) <= room:
        hits = [nearest]
    if hits:
        return _stretches(curve, sorted(hits), samples), ""
    return [], _why_not(curve, known, crossings)


def _crossing(curve: Curve, low: int, high: int, goal: Fraction) -> int:
    """The last tick on the same side of the goal as `low`."""
    side = (curve.at(low) or 0) - goal
    return _last(low, high, lambda t: (y := curve.at(t)) is not None and (y - goal) * side > 0)


def _stretches(curve: Curve, hits: list[int], samples: list[int]) -> list[Found]:
    found: list[Found] = []
    reached = None
    for hit in hits:
        if (reached is None or hit > reached) and len(found) < _MOST_FOUND:
            low = _flat_to(curve, hit, [tick for tick in reversed(samples) if tick < hit])
            reached = _flat_to(curve, hit, [tick for tick in samples if tick > hit])
            is_open = low != reached == samples[-1]
            found.append(Found(curve.text(low), curve.text(reached), curve.words(hit), is_open))
    return found


def _flat_to(curve: Curve, start: int, onward: list[int]) -> int:
    """How far the curve stays level from `start`, in the direction of the samples `onward`."""
    level = curve.at(start)
    for tick in onward:
        if curve.at(tick) != level:
            return _last(start, tick, lambda t: curve.at(t) == level)
        start = tick
    return start


def _why_not(curve: Curve, known: dict[int, Fraction], crossings: list[int]) -> str:
    if crossings:
        before, after = crossings[0], crossings[0] + 1
        return (
            f"The result jumps past it: from {curve.words(before)} at {curve.text(before)} "
            f"to {curve.words(after)} at {curve.text(after)}."
        )
    least, most = min(known, key=known.__getitem__), max(known, key=known.__getitem__)
    tried = f"From {curve.text(min(known))} to {curve.text(max(known))}"
    if known[least] == known[most]:
        return f"{tried}, the result is always {curve.words(least)}."
    return f"{tried}, the result stays between {curve.words(least)} and {curve.words(most)}."
