"""Spreading unfunded benefits over future pay or service, as the spread gain methods do."""

from dataclasses import dataclass
from typing import Self

from pydantic import Field, model_validator

from rules.core import (
    Age,
    Count,
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Unit,
    Working,
    count,
    dollars,
    excess,
    less,
    total,
)
from rules.cost_methods.basis import CostBasis
from rules.cost_methods.exits import working_annuity


class Member(Facts):
    name: str
    """The participant, or the group of identical participants."""
    lives: Count = count(1)
    """How many participants the entry stands for."""
    age: Age
    """Age at the valuation date."""
    pay: Money = dollars(0)
    """Each one's pay for this year. Leave it out if costs are level in dollars."""
    projected_benefit: Money | None = None
    """Each one's yearly pension at retirement."""
    present_value_of_benefits: Money | None = None
    """Instead of that: its present value, for each one."""
    working_annuity: Factor | None = None
    """The value of $1 a year until retirement, rising with any pay, if it is given."""

    @model_validator(mode="after")
    def _has_one_benefit(self) -> Self:
        if (self.projected_benefit is None) == (self.present_value_of_benefits is None):
            raise FactError("projected_benefit", "give either this or its present value")
        return self


@dataclass(frozen=True)
class ValuedMember:
    w: Working
    benefits: Quantity
    annuity: Quantity


def value_member(w: Working, member: Member, basis: CostBasis) -> ValuedMember:
    """The value of an entry's benefits, and of $1 a year of its future pay or service."""
    retires = basis.retirement_age
    if member.age >= retires:
        raise FactError("participants", f"{member.name} has no working years left to pay costs")
    part = w.part("participant", member.name, label=member.name)
    part.note("years_left", retires - member.age)
    each = member.present_value_of_benefits or dollars(0)
    if member.projected_benefit is not None:
        at_retirement = member.projected_benefit * basis.annuity_factor(retires)
        each = at_retirement * basis.discount_factor(member.age, retires)
    benefits = part.step(
        "benefits",
        each if member.lives == 1 else member.lives * each,
        label="Present value of benefits",
    )
    discounted = basis.discount_factor if basis.decrements_before_retirement else None
    annuity = member.working_annuity or working_annuity(
        basis.basis, range(member.age, retires), discounted, rising=bool(member.pay)
    )
    return ValuedMember(
        part, benefits, part.step("annuity", annuity, label="Annuity to retirement")
    )


class FutureCosts(Facts):
    present_value_of_benefits: Money = dollars(0)
    """The present value of future benefits, for everyone who is not listed below."""
    present_value_of_employee_contributions: Money = dollars(0)
    """The present value of future mandatory employee contributions."""
    present_value_of_future_pay: Money | None = None
    """For costs that are a level percentage of pay."""
    pay: Money | None = None
    """This year's pay of the active participants who are under the assumed retirement age."""
    present_value_of_future_service: Factor | None = None
    """For level dollar costs: the value of $1 a year from every active participant."""
    active_participants: Count | None = None
    """How many active participants are under the assumed retirement age."""
    participants: list[Member] = Field(default=[])
    """Instead of totals for pay or service: the active participants."""
    assumptions: CostBasis | None = None
    """The assumptions on which to value those participants."""


def _from_census(w: Working, facts: FutureCosts) -> tuple[Quantity, Quantity]:
    if facts.assumptions is None:
        raise FactError("assumptions", "are needed to value the participants")
    members = facts.participants
    if len({bool(member.pay) for member in members}) > 1:
        raise FactError("participants", "give pay for all of them or for none")
    valued = [value_member(w, member, facts.assumptions) for member in members]
    others = [facts.present_value_of_benefits] if facts.present_value_of_benefits else []
    benefits = w.step("total_benefits", total([*(each.benefits for each in valued), *others]))
    sizes = [m.lives if not m.pay else m.pay if m.lives == 1 else m.lives * m.pay for m in members]
    future = total(size * each.annuity for size, each in zip(sizes, valued, strict=True))
    return benefits, future / total(sizes)


def spread_factor(facts: FutureCosts) -> Quantity:
    if facts.present_value_of_future_pay and facts.pay:
        factor = facts.present_value_of_future_pay / facts.pay
    elif facts.present_value_of_future_service and facts.active_participants:
        factor = facts.present_value_of_future_service / facts.active_participants
    else:
        raise FactError(
            "present_value_of_future_pay",
            "is needed with this year's pay, unless future service or the participants are given",
        )
    if factor < 1:
        raise FactError("pay", "this year's pay or head count exceeds the value of all years'")
    return factor


def spread_normal_cost(w: Working, facts: FutureCosts, *covered_by: Quantity) -> Quantity:
    """This year's share of the benefits that assets and amortization will not pay for."""
    if facts.participants:
        benefits, factor = _from_census(w, facts)
    else:
        benefits, factor = facts.present_value_of_benefits, spread_factor(facts)
    paid = [*covered_by, facts.present_value_of_employee_contributions]
    future = w.step(
        "future_normal_costs",
        excess(benefits, over=total(amount for amount in paid if amount)),
        "26 CFR 1.412(c)(3)-1(b)(1)",
    )
    factor = w.step("spread_factor", factor, unit=Unit.NUMBER)
    return w.step("normal_cost", future / factor, "26 CFR 1.412(c)(3)-1(b)(2)(i)")


def assets_net_of_balance(w: Working, assets: Quantity, credit_balance: Quantity) -> Quantity:
    return w.step(
        "net_assets",
        less(assets, credit_balance),
        "26 CFR 1.412(c)(3)-1(b)(1)(iii)",
        label="Assets net of the credit balance",
    )
