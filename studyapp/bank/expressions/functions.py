"""The functions that the bank's expressions may call. docs/writing-questions.md lists them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date
from fractions import Fraction
from typing import Any

import rules
from rules import core
from rules.actuarial import dates, interest, segments
from rules.actuarial.commutation import Commutation, commutation
from rules.actuarial.mortality import life_table
from rules.core import Quantity, Unit, number
from rules.core.display import round_half_up
from rules.core.quantity import given
from rules.figures import Figures
from studyapp.bank.dice import Dice
from studyapp.bank.expressions.failures import explained
from studyapp.render.formulas import SYMBOLS
from studyapp.render.scope import Scope

Amount = Quantity | int
_LONGEST_SERIES = 500


def _exact(amount: Amount) -> Fraction:
    return amount.value if isinstance(amount, Quantity) else number(amount).value


def rounded(amount: Amount, to: Amount = 1) -> Quantity:
    unit = amount.unit if isinstance(amount, Quantity) else Unit.NUMBER
    return given(round_half_up(_exact(amount) / _exact(to), 0) * _exact(to), unit)


def _range(*bounds: Amount) -> list[int]:
    span = range(*map(int, bounds))
    if len(span) > _LONGEST_SERIES:
        raise ValueError(f"a series may have at most {_LONGEST_SERIES} items")
    return list(span)


def _by_year(first: int, values: Iterable[Any]) -> dict[int, Any]:
    return dict(enumerate(values, start=first))


def _commutation(table: str, rate: Quantity) -> Commutation:
    if not 0 <= rate <= 1:
        raise ValueError("a life annuity needs a rate from 0% to 100%")
    return commutation(table, rate)


def _segment_rates(rates: Any) -> segments.SegmentRates:
    return segments.SegmentRates.model_validate(rates)


def _segment_commutation(table: str, rates: Any, ages: Iterable[int]) -> dict[str, Any]:
    """Whole-number D and monthly N by segment and age, as a question prints them."""
    listed = sorted(set(ages))
    columns = {}
    for name, rate in _segment_rates(rates):
        functions = _commutation(table, rate)
        columns[name] = {
            "d": {age: rounded(functions.d(age)) for age in listed},
            "n": {age: rounded(functions.n(age, per_year=12)) for age in listed},
        }
    return columns


def _merged(*mappings: Mapping[Any, Any]) -> dict[Any, Any]:
    return {key: value for mapping in mappings for key, value in mapping.items()}


def _explained(functions: dict[str, Callable[..., Any]]) -> dict[str, Callable[..., Any]]:
    return {name: explained(name, function) for name, function in functions.items()}


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **SYMBOLS,
    "dollars": lambda amount: core.dollars(_exact(amount)),
    "percent": lambda points: core.percent(_exact(points)),
    "number": lambda amount: number(_exact(amount)),
    "count": lambda things: core.count(int(things)),
    "whole": lambda amount: int(_exact(amount) // 1),
    "rounded": rounded,
    "range": _range,
    "zip": lambda *lists: list(zip(*lists, strict=True)),
    "dict": lambda pairs: dict(pairs),
    "merged": _merged,
    "by_year": _by_year,
    "date": lambda year, month, day: date(int(year), int(month), int(day)),
    "days_between": lambda start, end: (end - start).days,
    "least": core.least,
    "greatest": core.greatest,
    "excess": lambda amount, over: core.excess(amount, over=over),
    "total": core.total,
    "average": core.average,
    "floor": core.floor,
    "ceil": core.ceil,
    "add_days": dates.add_days,
    "add_months": dates.add_months,
    "add_years": dates.add_years,
    "month_end": dates.month_end,
    "whole_months": dates.whole_months,
    "whole_years": dates.whole_years,
    "years_between": dates.years_between,
    "accumulate": interest.accumulate,
    "discount": interest.discount,
    "annuity_due": interest.annuity_due,
    "annuity_immediate": interest.annuity_immediate,
    "death_rate": lambda table, age: life_table(table).death_rate(age),
    "survival": lambda table, age, years: life_table(table).survival(age, years),
    "commutation_d": lambda table, rate, age: _commutation(table, rate).d(age),
    "commutation_n": lambda table, rate, age, **how: _commutation(table, rate).n(age, **how),
    "life_annuity": lambda table, rate, age, **how: _commutation(table, rate).life_annuity(
        age, **how
    ),
    "joint_annuity": lambda table, rate, *ages, **how: _commutation(table, rate).joint_annuity(
        *ages, **how
    ),
    "segment_annuity": lambda table, rates, age, **how: segments.segment_annuity(
        table, _segment_rates(rates), age, **how
    ),
    "segment_commutation": _segment_commutation,
    "amortization_factor": lambda rates, years: segments.amortization_factor(
        _segment_rates(rates), years
    ),
}
_FIXED = _explained(_FUNCTIONS)


def names_for(law_year: int, supplied: Mapping[str, Mapping[int, Any]]) -> dict[str, Any]:
    """What any expression can use: the law year, dated figures and the functions above."""
    figures = Figures(supplied)

    def solve(rule_id: str, facts: Mapping[str, Any], year: int = law_year) -> Scope:
        return Scope(rules.solve(rule_id, facts, law_year=year, figures=supplied))

    dated: dict[str, Callable[..., Any]] = {
        "figure": lambda name, year=law_year: figures.value(name, year),
        "has_figure": figures.has,
        "solve": solve,
    }
    return {**_FIXED, **_explained(dated), "year": law_year}


def random_names(dice: Dice) -> dict[str, Callable[..., Any]]:
    """The functions that draw. Each range includes both of its ends."""

    def between(low: Amount, high: Amount, step: Amount) -> Fraction:
        size = _exact(step)
        first, last = -(-_exact(low) // size), _exact(high) // size
        if _exact(low) > _exact(high):
            raise ValueError(f"the range from {low} to {high} is empty")
        if first > last:
            return _exact(low)
        return (first + dice.below(last - first + 1)) * size

    def drawing(make: Callable[[Fraction], Any]) -> Callable[..., Any]:
        def draw(low: Amount, high: Amount, step: Amount = 1, n: int | None = None) -> Any:
            if n is None:
                return make(between(low, high, step))
            return [make(between(low, high, step)) for _ in _range(n)]

        return draw

    def rising(start: Quantity, n: int, low: Amount, high: Amount, to: Amount = 1000) -> list[Any]:
        series = [rounded(start, to)]
        for _ in _range(n - 1):
            series.append(rounded(series[-1] * (1 + between(low, high, number("0.1")) / 100), to))
        return series

    def sample(options: Sequence[Any], n: int) -> list[Any]:
        return dice.shuffled(options)[:n]

    drawers: dict[str, Callable[..., Any]] = {
        "any_dollars": drawing(core.dollars),
        "any_percent": drawing(core.percent),
        "any_number": drawing(number),
        "any_count": drawing(lambda value: core.count(int(value))),
        "any_whole": drawing(int),
        "any_of": lambda *options: dice.pick(options),
        "chance": lambda points: dice.chance(float(points) / 100),
        "shuffled": dice.shuffled,
        "sample": sample,
        "rising": rising,
    }
    return _explained(drawers)
