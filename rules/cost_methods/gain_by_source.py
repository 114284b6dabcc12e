"""Gains from mortality, turnover, retirement and pay. A loss is a negative gain."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.interest import one_plus
from rules.core import (
    Count,
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    Share,
    SignedMoney,
    SignedRate,
    Unit,
    Working,
    count,
    dollars,
    less,
    percent,
    plus,
    rule,
)


class Group(Facts):
    name: str
    """The participant, or the group of identical participants."""
    lives: Count = count(1)
    """How many there were at the start of the year."""
    liability: Money
    """The accrued liability at the end of the year for one who stays, with pay as assumed."""
    death_rate: Share = percent(0)
    """The assumed chance of dying in the year."""
    deaths: Count = count(0)
    """How many died."""
    liability_on_death: Money = dollars(0)
    """The year-end value of what is paid for one death."""
    termination_rate: Share = percent(0)
    """The assumed chance of leaving in the year."""
    terminations: Count = count(0)
    """How many left."""
    liability_on_termination: Money = dollars(0)
    """The year-end value of one leaver's vested benefit."""
    retirement_rate: Share = percent(0)
    """The assumed chance of retiring in the year."""
    retirements: Count = count(0)
    """How many retired."""
    liability_on_retirement: Money = dollars(0)
    """The year-end value of one new retiree's pension."""
    actual_raise: SignedRate | None = None
    """The raise given to those who stayed, where the liability is proportional to pay."""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.deaths + self.terminations + self.retirements > self.lives:
            raise FactError("lives", "are fewer than the deaths, terminations and retirements")
        if self.death_rate + self.termination_rate + self.retirement_rate > 1:
            raise FactError("death_rate", "and the other rates come to more than 100%")
        return self


class GainBySourceFacts(Facts):
    groups: list[Group] = Field(min_length=1)
    """The participants at the start of the year."""
    salary_scale: Rate = percent(0)
    """The raise that was assumed."""
    investment_gain: SignedMoney = dollars(0)
    """The gain on assets, to be included in the total."""
    new_entrant_liability: Money = dollars(0)
    """The accrued liability of those who were not in last year's valuation."""


def _decrement_gains(w: Working, group: Group) -> Iterator[tuple[str, Quantity]]:
    for source, rate, actual, owed in (
        ("mortality", group.death_rate, group.deaths, group.liability_on_death),
        ("turnover", group.termination_rate, group.terminations, group.liability_on_termination),
        ("retirement", group.retirement_rate, group.retirements, group.liability_on_retirement),
    ):
        if not (rate or actual):
            continue
        part = w.part("source", source, label=source)
        part.note("actual", actual)
        expected = part.step("expected_exits", group.lives * rate, unit=Unit.NUMBER)
        release = part.step("release", less(group.liability, owed), label="Release for each exit")
        yield source, part.step("gain", less(actual, expected) * release)


def _pay_gain(w: Working, group: Group, actual_raise: Quantity, assumed: Quantity) -> Quantity:
    stayers = less(group.lives, group.deaths, group.terminations, group.retirements)
    stayers = w.step("stayers", stayers, label="Participants still active")
    revalued = group.liability * one_plus(actual_raise) / one_plus(assumed)
    saved = group.liability - w.step("liability_on_actual_pay", revalued)
    return w.step("pay_gain", saved if stayers == 1 else stayers * saved)


@rule(
    "Gains and losses by source",
    topic="cost-methods",
    example={
        "salary_scale": "4%",
        "groups": [
            {
                "name": "Age 40",
                "lives": 100,
                "liability": 20_000,
                "termination_rate": "5%",
                "terminations": 8,
                "liability_on_termination": 9_000,
                "actual_raise": "3%",
            }
        ],
    },
)
def gain_by_source(w: Working, facts: GainBySourceFacts) -> Quantity:
    """Each source's gain is the liability that it released, less what it was expected to."""
    gains: dict[str, list[Quantity]] = defaultdict(list)
    for group in facts.groups:
        part = w.part("group", group.name, label=group.name)
        for source, gain in _decrement_gains(part, group):
            gains[source].append(gain)
        if group.actual_raise is not None:
            gains["pay"].append(_pay_gain(part, group, group.actual_raise, facts.salary_scale))
    w.note("sources", list(gains))
    by_source = [w.step(f"{source}_gain", plus(*amounts)) for source, amounts in gains.items()]
    whole = less(plus(*by_source, facts.investment_gain), facts.new_entrant_liability)
    return w.step("total_gain", whole)
