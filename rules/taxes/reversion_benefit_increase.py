"""Sharing out the pro rata benefit increase that lowers the reversion tax to 20%."""

from collections.abc import Mapping, Sequence
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.dates import add_years
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Working,
    dollars,
    rule,
    total,
)


class SurplusSharer(Facts):
    name: str
    """A name that no one else in the list has."""
    status: Literal["active", "in_pay", "deferred_vested"] = "active"
    """The status on the termination date."""
    service_ended: Date | None = None
    """For a deferred vested participant. If left out, within three years of the termination."""
    present_value: Money
    """The value of the accrued benefit before the increase."""
    maximum_value: Money | None = None
    """The most that IRC 415 lets the benefit be worth."""

    @model_validator(mode="after")
    def _within_limit(self) -> Self:
        if self.maximum_value is not None and self.maximum_value < self.present_value:
            raise FactError("maximum_value", "is less than the present value")
        return self


class ReversionBenefitIncreaseFacts(Facts):
    assets: Money
    """The plan's assets."""
    participants: list[SurplusSharer] = Field(min_length=1)
    """Everyone with a benefit, singly or in groups."""
    termination_date: Date | None = None
    """Needed if a participant's service ended on a given date."""
    increase_for: str | None = None
    """The participant whose increase is wanted. If left out, the total is found."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        names = [person.name for person in self.participants]
        if len(set(names)) < len(names):
            raise FactError("participants", "must have different names")
        if self.increase_for is not None and self.increase_for not in names:
            raise FactError("increase_for", "is not one of the participants")
        if not self.termination_date and any(p.service_ended for p in self.participants):
            raise FactError("termination_date", "is needed with the date that service ended")
        return self


def _shares(w: Working, person: SurplusSharer, facts: ReversionBenefitIncreaseFacts) -> bool:
    ended, terminated = person.service_ended, facts.termination_date
    is_qualified = True
    if person.status == "deferred_vested" and ended and terminated:
        is_qualified = ended >= add_years(terminated, -w.law.reversion_former_employee_years)
    return w.step("qualified", is_qualified, "IRC 4980(d)(5)(A)") and bool(person.present_value)


def _room_of_those_limited(
    amount: Quantity, people: Sequence[SurplusSharer]
) -> dict[str, Quantity]:
    """Who reaches the IRC 415 limit once what each cannot take has passed to the others."""
    limited: dict[str, Quantity] = {}
    while others := [person for person in people if person.name not in limited]:
        rate = (amount - total(limited.values())) / total(p.present_value for p in others)
        reached = {
            p.name: p.maximum_value - p.present_value
            for p in others
            if p.maximum_value is not None and p.present_value * (1 + rate) > p.maximum_value
        }
        if not reached:
            return limited
        limited |= reached
    raise FactError("participants", "cannot take the whole increase within the limits")


def _share(
    w: Working, amount: Quantity, people: Sequence[SurplusSharer], parts: Mapping[str, Working]
) -> dict[str, Quantity]:
    """Share an amount by present value, with no one passing the IRC 415 limit."""
    increases = {
        name: parts[name].step("increase", room, "IRC 4980(d)(4)(A)")
        for name, room in _room_of_those_limited(amount, people).items()
    }
    others = [person for person in people if person.name not in increases]
    w.note("limited", [parts[name].key for name in increases])
    w.note("others", [person.name for person in others])
    left = amount - total(increases.values()) if increases else amount
    rate = w.step(
        "increase_rate", left / total(p.present_value for p in others), "IRC 4980(d)(3)(B)"
    )
    for person in others:
        increases[person.name] = parts[person.name].step("increase", rate * person.present_value)
    return increases


def _uncapped_share(
    amount: Quantity, people: Sequence[SurplusSharer], group: Sequence[SurplusSharer]
) -> Quantity:
    """What a group would receive in all, but for the 40% cap."""
    limited = _room_of_those_limited(amount, people)
    fixed = [limited[person.name] for person in group if person.name in limited]
    free = [person.present_value for person in group if person.name not in limited]
    if not free:
        return total(fixed)
    left = amount - total(limited.values()) if limited else amount
    sharing = total(person.present_value for person in people if person.name not in limited)
    return total([*fixed, left * total(free) / sharing]).in_unit(amount.unit)


@rule(
    "Pro rata increase for the 20% reversion tax",
    topic="excise-taxes",
    cites="IRC 415; IRC 4980(d)(3)(A); IRC 4980(d)(3)(B); IRC 4980(d)(4)(A); IRC 4980(d)(5)(A); "
    "IRC 4980(d)(5)(C)",
    example={
        "assets": 1_500_000,
        "participants": [
            {"name": "Smith", "present_value": 300_000},
            {"name": "Jones", "present_value": 100_000},
            {"name": "Brown", "status": "in_pay", "present_value": 600_000},
        ],
        "increase_for": "Jones",
    },
)
def reversion_benefit_increase(w: Working, facts: ReversionBenefitIncreaseFacts) -> Quantity:
    """Increases worth 20% of the surplus are shared by present value, with at most 40% going to
    those who are not active and no benefit passing the IRC 415 limit.
    """
    liabilities = total(person.present_value for person in facts.participants)
    if facts.assets <= liabilities:
        raise FactError("assets", "leave no surplus")
    surplus = w.step("surplus", facts.assets - liabilities, label="Maximum reversion")
    required: Quantity = w.law.reversion_increase_share * surplus
    required = w.step("required_increase", required, "IRC 4980(d)(3)(A)")

    parts = {p.name: w.part("person", p.name, label=p.name) for p in facts.participants}
    qualified = [p for p in facts.participants if _shares(parts[p.name], p, facts)]
    inactive = [person for person in qualified if person.status != "active"]
    groups = {"everyone": (required, qualified)}
    if inactive:
        cap = w.law.reversion_inactive_share * required
        cap = w.step(
            "inactive_cap", cap, "IRC 4980(d)(3)(B)", label="Most that inactives may receive"
        )
        share = _uncapped_share(required, qualified, inactive)
        if w.step("inactive_share", share, label="Inactives' share before the cap") > cap:
            rest = w.step("left_for_actives", required - cap, "IRC 4980(d)(5)(C)")
            active = [person for person in qualified if person.status == "active"]
            groups = {"inactive": (cap, inactive), "active": (rest, active)}

    increases: dict[str, Quantity] = {}
    for name, (amount, people) in groups.items():
        increases |= _share(w.part("group", name), amount, people, parts)
    w.note("increases", increases)
    if facts.increase_for is None:
        return required
    return w.step("increase_asked", increases.get(facts.increase_for, dollars(0)), label="Increase")
