"""The mortality gain or loss on pensions in payment."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.interest import accumulate, annuity_due
from rules.core import (
    Age,
    Count,
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Rate,
    Share,
    Unit,
    Whole,
    Working,
    count,
    dollars,
    fraction,
    less,
    plus,
    rule,
)
from rules.model.basis import Basis


class Survivor(Facts):
    percent: Share
    """The part of the pension that continues to the spouse."""
    factor_at_start: Factor
    """The value of $1 a year for the spouse's life, at the start of the year."""
    joint_factor_at_start: Factor
    """The same, while both are alive."""
    factor_at_end: Factor
    """The value of $1 a year for the spouse's life, at the end of the year."""
    joint_factor_at_end: Factor
    """The same, while both are alive."""
    died: bool = False
    """Whether the spouse died in the year."""


class Pensioners(Facts):
    name: str
    """The retiree, or the group of identical retirees."""
    lives: Count = count(1)
    """How many there were at the start of the year."""
    deaths: Count = count(0)
    """How many died. Each is taken to have received the whole year's pension."""
    annual_benefit: Money
    """Each one's yearly pension."""
    factor_at_start: Factor | None = None
    """The value of $1 a year of that pension, in its form of payment, at the start of the year."""
    factor_at_end: Factor | None = None
    """The same at the end of the year, for a retiree who is still alive."""
    age: Age | None = None
    """Instead of those factors, with a basis: the age at the start of the year."""
    years_certain: Whole = 0
    """The guaranteed years that were left at the start of the year."""
    survivor: Survivor | None = None
    """For a joint and survivor annuity, where the factors above are for the retiree's own life."""
    liability_on_death: Money = dollars(0)
    """The year-end value of anything else that continues after one death."""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.deaths > self.lives:
            raise FactError("deaths", "are more than the lives")
        for name in ("factor_at_start", "factor_at_end"):
            if getattr(self, name) is None and self.age is None:
                raise FactError(name, "is needed, or else the age and a basis")
        if self.survivor and self.years_certain:
            raise FactError("survivor", "cannot be given with years certain")
        return self


class RetireeMortalityFacts(Facts):
    interest_rate: Rate
    """The valuation interest rate."""
    payments: Literal["annual", "monthly"] = "annual"
    """Whether pensions are paid at the start of each year or of each month."""
    retirees: list[Pensioners] = Field(min_length=1)
    """Those in pay status at the start of the year."""
    basis: Basis = Field(default_factory=Basis)
    """A life table or any sufficient factors, at that rate, for those whose own are not given."""

    @property
    def per_year(self) -> int:
        return 12 if self.payments == "monthly" else 1


def _for_each(lives: Quantity, amount: Quantity) -> Quantity:
    return amount if lives == 1 else lives * amount


def _factor(w: Working, facts: RetireeMortalityFacts, group: Pensioners, years_on: int) -> Quantity:
    """The value of $1 a year to a living retiree, at the start of the year or a year on."""
    name = ("factor_at_start", "factor_at_end")[years_on]
    factor: Quantity | None = getattr(group, name)
    if factor is None:
        basis = facts.basis.model_copy(update={"interest": facts.interest_rate})
        age, certain = (group.age or 0) + years_on, max(group.years_certain - years_on, 0)
        factor = basis.annuity_of_one(age + certain, per_year=facts.per_year)
        if certain:
            factor = basis.deferral(age, age + certain, for_death=True) * factor
            factor = annuity_due(facts.interest_rate, certain, per_year=facts.per_year) + factor
    elif not group.survivor:
        return factor
    if (spouse := group.survivor) and not (years_on and spouse.died):
        factor += spouse.percent * (getattr(spouse, name) - getattr(spouse, f"joint_{name}"))
    return w.step(name, factor, unit=Unit.NUMBER)


def _left_on_death(w: Working, facts: RetireeMortalityFacts, group: Pensioners) -> Quantity:
    spouse, benefit = group.survivor, group.annual_benefit
    if group.deaths and group.years_certain > 1:
        left = benefit * annuity_due(
            facts.interest_rate, group.years_certain - 1, per_year=facts.per_year
        )
    elif group.deaths and spouse and not spouse.died:
        left = spouse.percent * benefit * spouse.factor_at_end
    else:
        return group.liability_on_death
    w.note("years_left", group.years_certain - 1)
    return w.step("value_after_death", plus(left, group.liability_on_death))


def _gain(w: Working, facts: RetireeMortalityFacts, group: Pensioners) -> Quantity:
    rate, benefit = facts.interest_rate, group.annual_benefit
    pensions = _for_each(group.lives, benefit)
    w.note("years_certain", group.years_certain)
    w.note("has_spouse", group.survivor is not None)
    opening = w.step("opening_liability", pensions * _factor(w, facts, group, 0))
    # Twelve payments in advance are outstanding for 13/24 of a year on average.
    w.note("pensions", pensions)
    paid = pensions * (1 + rate * fraction(13, 24))
    if facts.payments == "annual":
        paid = accumulate(pensions, rate, 1)
    paid = w.step("pensions_with_interest", paid)
    expected = w.step("expected_liability", accumulate(opening, rate, 1) - paid)
    alive, left = dollars(0), less(group.lives, group.deaths)
    if left or (group.factor_at_end and not group.survivor):
        alive = _for_each(left, benefit) * _factor(w, facts, group, 1)
    survivors = _for_each(group.deaths, _left_on_death(w, facts, group))
    actual = w.step("actual_liability", plus(alive, survivors))
    return w.step("gain", expected - actual)


@rule(
    "Mortality gain or loss on retirees",
    topic="cost-methods",
    example={
        "interest_rate": "6%",
        "retirees": [
            {
                "name": "Age 70",
                "lives": 100,
                "deaths": 3,
                "annual_benefit": 12_000,
                "factor_at_start": 10.91,
                "factor_at_end": 10.63,
            }
        ],
    },
)
def retiree_mortality_gain(w: Working, facts: RetireeMortalityFacts) -> Quantity:
    """The gain is the liability expected for last year's retirees less the actual liability."""
    gains = [
        _gain(w.part("group", group.name, label=group.name), facts, group)
        for group in facts.retirees
    ]
    return w.step("total_gain", plus(*gains))
