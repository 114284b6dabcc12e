"""The excise tax on surplus that returns to the employer when a plan ends."""

from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.interest import discount
from rules.core import (
    Age,
    Date,
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Rate,
    Working,
    dollars,
    excess,
    percent,
    rule,
    total,
)
from rules.model.events.termination import Reversion


class DeferredBenefit(Facts):
    name: str
    """The participant's name."""
    age: Age
    """The age when the lump sum is paid."""
    monthly_benefit: Money
    """The accrued benefit, payable at normal retirement age."""


class SurplusFacts(Facts):
    assets: Money
    """The plan's assets when they are distributed."""
    benefit_liabilities: Money = dollars(0)
    """The cost of all benefits not listed under participants, before any increase."""
    participants: list[DeferredBenefit] = Field(default=[])
    """Benefits to be valued as lump sums, with interest only before retirement."""
    normal_retirement_age: Age = 65
    """The age at which those benefits are payable."""
    lump_sum_interest: Rate | None = None
    """The rate at which they are discounted."""
    annuity_factor: Factor | None = None
    """The value at normal retirement age of $1 a year."""


class ReversionTaxFacts(Reversion, SurplusFacts):
    termination_date: Date | None = None
    """Needed with the date of adoption."""

    @model_validator(mode="after")
    def _dated(self) -> Self:
        if self.increase_adopted and not self.termination_date:
            raise FactError("termination_date", "is needed with the date of adoption")
        return self


def _lump_sum(w: Working, facts: ReversionTaxFacts, person: DeferredBenefit) -> Quantity:
    if facts.annuity_factor is None or facts.lump_sum_interest is None:
        raise FactError("annuity_factor", "and the lump sum interest are needed for participants")
    if person.age > facts.normal_retirement_age:
        raise FactError("participants", f"{person.name} is past normal retirement age")
    at_retirement = 12 * person.monthly_benefit * facts.annuity_factor
    years = facts.normal_retirement_age - person.age
    return w.step("lump_sum", discount(at_retirement, facts.lump_sum_interest, years))


def _surplus(w: Working, facts: ReversionTaxFacts) -> Quantity:
    claims = [
        _lump_sum(w.part("person", person.name, label=person.name), facts, person)
        for person in facts.participants
    ]
    claims += [x for x in (facts.benefit_liabilities, facts.surplus_due_to_employees) if x]
    surplus = excess(facts.assets, over=total(claims)) if claims else facts.assets
    return w.step("surplus", surplus, "IRC 4980(c)(2)", label="Maximum reversion")


def _replacement_transfer(w: Working, facts: ReversionTaxFacts, surplus: Quantity) -> Quantity:
    """The amount that goes to a qualified replacement plan, and so is no reversion."""
    needed = w.law.replacement_plan_transfer * surplus
    if facts.benefit_increase:
        adopted, ends = facts.increase_adopted, facts.termination_date
        timely = (
            not (adopted and ends) or 0 <= (ends - adopted).days < w.law.reversion_amendment_days
        )
        if w.step("increase_offsets_transfer", timely, "IRC 4980(d)(2)(B)(ii)"):
            needed = excess(needed, over=facts.benefit_increase)
        else:
            # Any other amendment is just one more liability, and so lowers what could revert.
            needed = w.law.replacement_plan_transfer * (surplus - facts.benefit_increase)
    needed = w.step("minimum_transfer", needed, "IRC 4980(d)(2)(B)(i)")
    covers_enough = True
    if facts.remaining_actives and facts.actives_in_replacement_plan is not None:
        share = facts.actives_in_replacement_plan / facts.remaining_actives
        covers_enough = (
            w.step(
                "share_covered",
                share,
                "IRC 4980(d)(2)(A)",
                label="Share of remaining actives covered",
            )
            >= w.law.replacement_plan_coverage
        )
    transfer = w.step("transfer", needed if facts.transfer is None else facts.transfer)
    qualifies = w.step("qualified_replacement_plan", covers_enough and transfer >= needed)
    return transfer if qualifies else dollars(0)


@rule(
    "Excise tax on a reversion",
    topic="excise-taxes",
    cites="IRC 4980(a); IRC 4980(c)(1)(A); IRC 4980(c)(2); IRC 4980(d)(1); IRC 4980(d)(2)(A); "
    "IRC 4980(d)(2)(B)(i); IRC 4980(d)(2)(B)(ii); IRC 4980(d)(2)(B)(iii); "
    "IRC 4980(d)(3)(A); IRC 4980(d)(6); ERISA 4044(d)(3); Rev. Rul. 2003-85",
    example={"assets": 5_000_000, "benefit_liabilities": 4_200_000, "transfers_minimum": True},
)
def reversion_tax(w: Working, facts: ReversionTaxFacts) -> Quantity:
    """A reversion is taxed at 50%, or at 20% if the employer shares enough of the surplus through
    a replacement plan or a pro rata benefit increase.
    """
    surplus = _surplus(w, facts)
    if facts.benefit_increase + (facts.transfer or 0) > surplus:
        raise FactError("assets", "leave too little surplus for the increase and the transfer")

    shared, transfer = False, dollars(0)
    if facts.transfer is not None or facts.transfers_minimum:
        transfer = _replacement_transfer(w, facts, surplus)
        shared = bool(w["qualified_replacement_plan"])
    if not shared and facts.benefit_increase and facts.increase_is_pro_rata:
        needed = w.step(
            "minimum_increase", w.law.reversion_increase_share * surplus, "IRC 4980(d)(3)(A)"
        )
        shared = w.step("increase_qualifies", facts.benefit_increase >= needed)

    reversion = surplus
    for kept_for_participants in filter(None, (facts.benefit_increase, transfer)):
        reversion = reversion - kept_for_participants
    reversion = w.step("reversion", reversion, "IRC 4980(c)(2)")

    lower, full = w.law.reversion_tax_rate, w.law.reversion_tax_full_rate
    if facts.employer == "always_tax_exempt":
        rate = w.step("tax_rate", percent(0), "IRC 4980(c)(1)(A)")
    elif facts.employer == "chapter_7":
        rate = w.step("tax_rate", lower, "IRC 4980(d)(6)")
    else:
        rate = w.step("tax_rate", lower if shared else full, "IRC 4980(d)(1)")
    w.step("lower_rate", rate < full, label=f"The {full} rate is avoided")
    return w.step("reversion_tax", rate * reversion, "IRC 4980(a)")
