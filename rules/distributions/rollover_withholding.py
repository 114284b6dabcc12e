"""Withholding and tax on a lump sum, some of which may be rolled over."""

from typing import Literal

from rules.core import (
    FactError,
    Facts,
    Money,
    Number,
    Quantity,
    Working,
    dollars,
    excess,
    least,
    rule,
    total,
)


class RolloverWithholdingFacts(Facts):
    lump_sum: Money
    """The whole distribution."""
    after_tax_contributions: Money = dollars(0)
    """The part that returns the participant's own after-tax contributions."""
    required_minimum: Money = dollars(0)
    """The part that is required under IRC 401(a)(9)."""
    declines_optional_withholding: bool = False
    """Whether the participant elects no withholding from the required minimum."""
    loan_offset: Money = dollars(0)
    """The part that repays a plan loan, and so is not paid in cash."""
    direct_rollover: Money = dollars(0)
    """The amount that the plan pays straight to an IRA or another plan."""
    sixty_day_rollover: Money = dollars(0)
    """The amount that the participant deposits in an IRA within 60 days."""
    age: Number | None = None
    """The participant's age at payment, for the 10% additional tax."""
    separation_age: Number | None = None
    """The age reached in the year of separation from service, if the participant has left."""
    is_exempt: bool = False
    """Whether another exception to that tax applies, such as death, disability or a QDRO."""
    find: Literal["withholding", "cash_received", "taxable_income", "additional_tax"] = (
        "withholding"
    )
    """The amount wanted."""


def _left_after(amount: Quantity, *others: Quantity) -> Quantity:
    """The excess of an amount over those others that are not zero."""
    taken = [other for other in others if other]
    return excess(amount, over=total(taken)) if taken else amount


def _check(facts: RolloverWithholdingFacts) -> None:
    for name in ("after_tax_contributions", "required_minimum"):
        if getattr(facts, name) > facts.lump_sum:
            raise FactError(name, "cannot be more than the lump sum")
    if facts.loan_offset > excess(facts.lump_sum, over=facts.direct_rollover):
        raise FactError("loan_offset", "cannot be more than the part not rolled over directly")
    if facts.direct_rollover + facts.sixty_day_rollover > facts.lump_sum - facts.required_minimum:
        raise FactError("direct_rollover", "and any other rollover exceed the eligible amount")


def _withholding(w: Working, facts: RolloverWithholdingFacts, taxable: Quantity) -> Quantity:
    required, amounts = dollars(0), []
    if facts.required_minimum:
        # After-tax money is treated as meeting the required minimum first
        # (26 CFR 1.402(c)-2).
        required = _left_after(facts.required_minimum, facts.after_tax_contributions)
        required = w.step(
            "taxable_minimum",
            required,
            "IRC 402(c)(4)(B)",
            label="Taxable part of the required minimum",
        )
    exposed = w.step(
        "subject_to_twenty_percent",
        _left_after(taxable, required),
        "IRC 3405(c)(2)",
        label=f"Amount subject to {w.law.rollover_withholding_rate} withholding",
    )
    amounts.append(w.law.rollover_withholding_rate * exposed)
    if required and not facts.declines_optional_withholding:
        amounts.append(
            w.step(
                "optional_withholding",
                w.law.nonperiodic_withholding_rate * required,
                "IRC 3405(b)",
                label="Withholding on the required minimum",
            )
        )
    if not facts.loan_offset:
        return w.step("withholding", total(amounts), "IRC 3405(c)(1)")
    due = w.step("withholding_due", total(amounts), "IRC 3405(c)(1)")
    cash = w.step("cash_available", w.amount("paid_to_participant") - facts.loan_offset)
    return w.step("withholding", least(due, cash), "26 CFR 1.402(c)-2")


def _additional_tax(w: Working, facts: RolloverWithholdingFacts, income: Quantity) -> Quantity:
    if facts.age is None:
        raise FactError("age", "is needed for the additional tax")
    left_late = (facts.separation_age or 0) >= w.law.exempt_separation_age
    is_old_enough = facts.age >= w.law.early_distribution_age
    w.note("is_old_enough", is_old_enough)
    w.note("left_late", left_late)
    is_early = w.step(
        "is_early",
        not (is_old_enough or left_late or facts.is_exempt),
        "IRC 72(t)(2)",
        label=f"The {w.law.early_distribution_rate} additional tax applies",
    )
    tax = w.law.early_distribution_rate * income if is_early else dollars(0)
    return w.step("additional_tax", tax, "IRC 72(t)(1)")


@rule(
    "Rollover, withholding and tax on a lump sum",
    topic="distributions",
    cites="IRC 72(t)(1); IRC 72(t)(2); IRC 402(c)(1); IRC 402(c)(2); IRC 402(c)(4)(B); "
    "IRC 3405(b); IRC 3405(c)(1); IRC 3405(c)(2); 26 CFR 1.402(c)-2",
    example={"lump_sum": 180_000, "after_tax_contributions": 12_000, "direct_rollover": 100_000},
)
def rollover_withholding(w: Working, facts: RolloverWithholdingFacts) -> Quantity:
    """The plan withholds 20% of the taxable money that could be rolled over directly but is not."""
    _check(facts)
    paid = w.step("paid_to_participant", _left_after(facts.lump_sum, facts.direct_rollover))
    taxable = w.step(
        "taxable_payment", _left_after(paid, facts.after_tax_contributions), "IRC 402(c)(2)"
    )
    if facts.find in ("withholding", "cash_received"):
        withheld = _withholding(w, facts, taxable)
        if facts.find == "withholding":
            return withheld
        cash = w.amount("cash_available") if facts.loan_offset else paid
        return w.step("cash_received", cash - withheld)
    income = w.step(
        "taxable_income", _left_after(taxable, facts.sixty_day_rollover), "IRC 402(c)(1)"
    )
    return income if facts.find == "taxable_income" else _additional_tax(w, facts, income)
