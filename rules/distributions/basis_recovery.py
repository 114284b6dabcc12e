"""The tax-free part of an annuity that after-tax contributions helped to buy."""

from typing import Literal

from rules.core import (
    Age,
    FactError,
    Facts,
    Money,
    Quantity,
    Unit,
    Whole,
    Working,
    dollars,
    excess,
    least,
    number,
    rule,
)

# Anticipated payments, each by the highest age (or combined ages) to which it applies.
_ONE_LIFE = ((55, 360), (60, 310), (65, 260), (70, 210), (240, 160))
_TWO_LIVES = ((110, 410), (120, 360), (130, 310), (140, 260), (240, 210))


class BasisRecoveryFacts(Facts):
    after_tax_contributions: Money
    """The investment in the contract: after-tax contributions, without interest."""
    monthly_payment: Money
    """The annuity's monthly payment."""
    age: Age
    """The participant's age on the annuity starting date."""
    beneficiary_age: Age | None = None
    """The beneficiary's age then, for a joint and survivor annuity."""
    years_certain: Whole = 0
    """The years of guaranteed payments under a life annuity."""
    fixed_payments: Whole | None = None
    """The number of monthly payments, if they do not depend on any life."""
    lump_sum: Money = dollars(0)
    """A partial lump sum paid as the annuity begins."""
    total_value: Money | None = None
    """With it: the present value of the whole benefit, lump sum included."""
    earlier_payments: Whole = 0
    """The number of monthly payments received in earlier years."""
    payments_this_year: Whole = 12
    """The number received in this year."""
    find: Literal["taxable_for_year", "monthly_exclusion"] = "taxable_for_year"
    """The taxable part of the year's annuity payments, or the tax-free part of each one."""


def _anticipated_payments(w: Working, facts: BasisRecoveryFacts) -> Quantity:
    if facts.fixed_payments is not None:
        if not facts.fixed_payments:
            raise FactError("fixed_payments", "must be at least 1")
        return w.step("anticipated_payments", number(facts.fixed_payments), "IRC 72(d)(1)(B)(i)")
    table, age, citation = _ONE_LIFE, facts.age, "IRC 72(d)(1)(B)(iii)"
    if facts.beneficiary_age is not None:
        table, citation = _TWO_LIVES, "IRC 72(d)(1)(B)(iv)"
        age = w.step("combined_ages", facts.age + facts.beneficiary_age)
    payments = next((payments for oldest, payments in table if age <= oldest), table[-1][1])
    return w.step("anticipated_payments", number(payments), citation)


def _investment(w: Working, facts: BasisRecoveryFacts) -> Quantity:
    investment = facts.after_tax_contributions
    if not facts.lump_sum:
        return investment
    if facts.total_value is None or facts.total_value < max(facts.lump_sum, investment):
        raise FactError("total_value", "must be given, and cover the lump sum and contributions")
    recovered = investment * facts.lump_sum / facts.total_value
    recovered = w.step("recovered_in_lump_sum", recovered, "IRC 72(e)(8)(B)", unit=Unit.MONEY)
    return w.step(
        "investment_left",
        investment - recovered,
        "IRC 72(d)(1)(D)",
        label="After-tax contributions left for the annuity",
    )


@rule(
    "Recovery of after-tax contributions",
    topic="distributions",
    cites="IRC 72(b)(2); IRC 72(d)(1)(B)(i); IRC 72(d)(1)(B)(iii); IRC 72(d)(1)(B)(iv); "
    "IRC 72(d)(1)(D); IRC 72(e)(8)(B)",
    example={"after_tax_contributions": 39_000, "monthly_payment": 1_700, "age": 65},
)
def basis_recovery(w: Working, facts: BasisRecoveryFacts) -> Quantity:
    """After-tax contributions come back tax-free, evenly over a set number of payments."""
    years = w.law.simplified_method_guarantee_years
    guaranteed = max(12 * facts.years_certain, facts.fixed_payments or 0)
    if facts.age >= w.law.simplified_method_age and guaranteed >= 12 * years:
        raise FactError("age", f"rules out the simplified method when {years} years are guaranteed")
    if facts.payments_this_year > 12:
        raise FactError("payments_this_year", "cannot be more than 12")
    investment = _investment(w, facts)
    share = investment / _anticipated_payments(w, facts)
    if share > facts.monthly_payment:
        share = least(share, facts.monthly_payment)
    exclusion = w.step(
        "monthly_exclusion",
        share,
        "IRC 72(d)(1)(B)(i)",
        label="Tax-free part of each payment",
        places=2,
    )
    if facts.find == "monthly_exclusion":
        return exclusion
    excluded = exclusion * facts.payments_this_year
    if facts.earlier_payments:
        unrecovered = excess(investment, over=exclusion * facts.earlier_payments)
        excluded = least(excluded, w.step("unrecovered_investment", unrecovered, "IRC 72(b)(2)"))
    excluded = w.step("excluded_for_year", excluded)
    return w.step("taxable_for_year", facts.monthly_payment * facts.payments_this_year - excluded)
