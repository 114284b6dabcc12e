"""Segment rates: each payment is discounted all the way at the rate of its own segment."""

from typing import Any

from pydantic import model_validator

from rules.actuarial.commutation import commutation
from rules.actuarial.interest import Years, annuity_due, discount
from rules.core import Facts, Quantity, Rate, Unit, looked_up, total
from rules.errors import MissingFactError
from rules.figures.law import constants

SEGMENT_NAMES = ("first", "second", "third")
# They have never changed, so any year's law gives them.
_SECOND_BEGINS, _THIRD_BEGINS = (
    constants()[name].value for name in ("second_segment_begins", "third_segment_begins")
)


class SegmentRates(Facts):
    """The rates of IRC 430(h)(2)(B) that are needed. A list of three is read in order."""

    first: Rate | None = None
    """For payments due within 5 years."""
    second: Rate | None = None
    """For payments due in the next 15 years."""
    third: Rate | None = None
    """For later payments."""

    @model_validator(mode="before")
    @classmethod
    def _from_list(cls, data: Any) -> Any:
        if isinstance(data, list | tuple):
            if len(data) != len(SEGMENT_NAMES):
                raise ValueError("needs three rates")
            return dict(zip(SEGMENT_NAMES, data, strict=True))
        return data

    def of_segment(self, segment: int) -> Quantity:
        """The rate of segment 1, 2 or 3."""
        rate = (self.first, self.second, self.third)[segment - 1]
        if rate is None:
            raise MissingFactError(f"segment_rates.{SEGMENT_NAMES[segment - 1]}", "is needed")
        return rate

    @classmethod
    def level(cls, rate: Quantity) -> "SegmentRates":
        return cls.model_construct(first=rate, second=rate, third=rate)

    def for_payment_in(self, years: Years) -> Quantity:
        return self.of_segment(segment_of(years))


def segment_of(years: Years) -> int:
    """The segment, 1 to 3, of a payment due this many years after the valuation date."""
    return 1 if years < _SECOND_BEGINS else 2 if years < _THIRD_BEGINS else 3


def segment_spans(start: int, end: int | None = None) -> list[tuple[int, int, int | None]]:
    """Split the years from `start` up to `end` (None for life) into (segment, start, end)."""
    spans: list[tuple[int, int, int | None]] = []
    bounds = ((0, _SECOND_BEGINS), (_SECOND_BEGINS, _THIRD_BEGINS), (_THIRD_BEGINS, None))
    for segment, (opens, closes) in enumerate(bounds, start=1):
        first = max(start, opens)
        last = min((year for year in (end, closes) if year is not None), default=None)
        if last is None or first < last:
            spans.append((segment, first, last))
    return spans


def amortization_factor(rates: SegmentRates, years: int) -> Quantity:
    """The value of 1 a year in advance for a fixed term, as a formula."""
    pieces = []
    for segment, start, end in segment_spans(0, years):
        rate = rates.of_segment(segment)
        pieces.append(discount(annuity_due(rate, (end or years) - start), rate, start))
    return total(pieces, unit=Unit.NUMBER)


def segment_annuity(
    table: str,
    rates: SegmentRates,
    age: int,
    *,
    starts_at: int | None = None,
    until: int | None = None,
    mortality_before_start: bool = False,
    per_year: int = 12,
) -> Quantity:
    """The value at `age` of 1 a year for life in advance, across the segments."""
    start_age = age if starts_at is None else max(starts_at, age)
    pieces = []
    for segment, start, end in segment_spans(start_age - age, until and until - age):
        rate = rates.of_segment(segment)
        valued_at = age if mortality_before_start else start_age
        piece = commutation(table, rate).life_annuity(
            valued_at, starts_at=age + start, until=end and age + end, per_year=per_year
        )
        pieces.append(discount(piece, rate, valued_at - age))
    return looked_up(total(pieces).value)
