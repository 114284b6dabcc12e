"""The ages at which a participant may leave service, and the chance of each way of leaving."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from rules.core import FactError, Quantity, Unit, looked_up, product, total
from rules.errors import MissingFactError
from rules.model.valuation.decrements import Decrements

Cause = Literal["retirement", "termination", "death"]

# A longer chain of survivals is carried as one number, to keep a line within a calculator's reach.
_MOST_TERMS = 4


class Departure(NamedTuple):
    """`probability` is None for a certainty."""

    cause: Cause
    age: int
    probability: Quantity | None


def years_to_exit(table: Decrements) -> int:
    """How long after reaching an age the exits listed for it occur."""
    return int(table.decrement_timing == "end_of_year")


def _rates_by_age(table: Decrements, now: int) -> dict[int, dict[Cause, Quantity]]:
    lives = table.active_lives
    rates: dict[int, dict[Cause, Quantity]] = {
        age: {"retirement": (lives[age - 1] - lives[age]) / lives[age - 1]}
        for age in lives
        if age > now and lives.get(age - 1)
    }
    listed: dict[Cause, dict[int, Quantity]] = {
        "retirement": table.retirement_rates,
        "termination": table.termination_rates,
    }
    for cause, by_age in listed.items():
        for age, rate in by_age.items():
            if age >= now:
                rates.setdefault(age + years_to_exit(table), {})[cause] = rate
    return rates


def _from_rates(table: Decrements, now: int, last: int, earliest: int) -> Iterator[Departure]:
    stayed: list[Quantity] = []
    for age, listed in sorted(_rates_by_age(table, now).items()):
        rates = {cause: rate for cause, rate in listed.items() if rate}
        if age < earliest or age == last:
            rates.pop("retirement", None)
        if not rates or age > last or (age == last and not years_to_exit(table)):
            continue
        if rates.get("retirement") == 1:
            rates.pop("termination", None)
        leaving = total(rates.values(), unit=Unit.PERCENT)
        if leaving > 1:
            reason = f"and retirement come to over 100% at {age}"
            raise FactError(table.place_of("termination_rates"), reason)
        for cause, rate in rates.items():
            yield Departure(cause, age, product([*stayed, rate]))
        stayed.append(1 - leaving)
        if leaving == 1:
            break
        if len(stayed) > _MOST_TERMS or stayed[0].operator is None:
            stayed = [looked_up(product(stayed).value)]
    yield Departure("retirement", last, product(stayed) if stayed else None)


def _from_service_table(
    table: Decrements, now: int, last: int, earliest: int
) -> Iterator[Departure]:
    rows = {row.age: row for row in table.service_table if now <= row.age <= last}
    if now not in rows:
        raise MissingFactError(table.place_of("service_table"), f"needs a row for age {now}")
    lives = rows[now].lives
    for row in rows.values():
        if row.age == last:
            break
        age = row.age + years_to_exit(table)
        retiring: Cause = "retirement" if age >= earliest else "termination"
        exits: list[tuple[Cause, Quantity]] = [
            (retiring, row.retirements),
            ("termination", row.terminations),
            ("death", row.deaths),
        ]
        yield from (Departure(cause, age, count / lives) for cause, count in exits if count)
    if staying := rows[last].lives if last in rows else rows[max(rows)].staying:
        yield Departure("retirement", last, staying / lives)


def departures(table: Decrements, now: int, last: int, *, earliest: int = 0) -> list[Departure]:
    """Each exit from the age `now`. No one retires before `earliest`, and all do by `last`.

    Only a service table lists deaths. Otherwise they are allowed for in discounting.
    """
    if now >= last:
        return [Departure("retirement", now, None)]
    source = _from_service_table if table.service_table else _from_rates
    return list(source(table, now, last, earliest))
