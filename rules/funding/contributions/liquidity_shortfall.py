"""The liquidity requirement: an installment must bring liquid assets to three years' outgo."""

from typing import Self

from pydantic import Field, model_validator

from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    Ratio,
    Working,
    dollars,
    excess,
    greatest,
    least,
    less,
    rule,
    total,
)


class Settlements(Facts):
    amount: Money
    """Single sums paid and annuities purchased in the part of the 12 months in one plan year."""
    ftap: Ratio
    """The funding target attainment percentage for that plan year."""


class LiquidityShortfallFacts(Facts):
    annuity_payments: Money
    """Periodic benefits paid in the 12 months that end with the quarter."""
    expenses: Money = dollars(0)
    """Expenses paid from the trust in those 12 months."""
    single_sums: list[Settlements] = Field(default=[])
    """Single sums and annuity purchases in those 12 months, one entry for each plan year."""
    liquid_assets: Money
    """Cash and marketable securities on the last day of the quarter."""
    regular_installment: Money = dollars(0)
    """The installment due apart from the liquidity requirement."""
    amount_to_full_funding: Money | None = None
    """What would bring the FTAP to 100%, counting the year's accruals."""
    earlier_installments: Money = dollars(0)
    """The installments already required for the plan year."""
    nonrecurring: Money = dollars(0)
    """The adjusted disbursements of the 12 months that the actuary certifies as nonrecurring."""
    adjusted_disbursements_36_months: Money | None = None
    """Needed with a nonrecurring amount."""
    small_plan: bool = False
    """Whether the group's plans had 100 or fewer participants on every day of last year."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.nonrecurring and self.adjusted_disbursements_36_months is None:
            raise FactError("adjusted_disbursements_36_months", "is needed")
        return self


def _base_amount(w: Working, facts: LiquidityShortfallFacts) -> Quantity:
    paid = [facts.annuity_payments, *(each.amount for each in facts.single_sums), facts.expenses]
    adjusted = w.step("disbursements", total(filter(None, paid)), "IRC 430(j)(4)(E)(iii)")
    if facts.single_sums:
        funded = total(each.ftap * each.amount for each in facts.single_sums)
        adjusted -= w.step("funded_single_sums", funded, label="Funded part of the single sums")
    adjusted = w.step("adjusted_disbursements", adjusted, "IRC 430(j)(4)(E)(iv)")
    if facts.nonrecurring and facts.adjusted_disbursements_36_months is not None:
        if facts.nonrecurring > adjusted:
            raise FactError("nonrecurring", "is more than the adjusted disbursements")
        usual = w.step("usual_base_amount", w.law.liquidity_multiple * adjusted)
        test = w.law.nonrecurring_multiple * facts.adjusted_disbursements_36_months
        test = w.step("twice_36_months", test)
        if w.step("nonrecurring_excluded", usual > test, "IRC 430(j)(4)(E)(ii)(II)"):
            adjusted -= facts.nonrecurring
    base: Quantity = w.law.liquidity_multiple * adjusted
    label = "Three times adjusted disbursements"
    return w.step("base_amount", base, "IRC 430(j)(4)(E)(ii)", label=label)


@rule(
    "Installment under the liquidity requirement",
    topic="balances-and-quarterlies",
    cites="IRC 430(j)(4)(A); IRC 430(j)(4)(B); IRC 430(j)(4)(D); IRC 430(j)(4)(E)(i); "
    "IRC 430(j)(4)(E)(ii); IRC 430(j)(4)(E)(ii)(II); IRC 430(j)(4)(E)(iii); "
    "IRC 430(j)(4)(E)(iv)",
    example={
        "annuity_payments": 600_000,
        "expenses": 40_000,
        "single_sums": [{"amount": 300_000, "ftap": 0.8}],
        "liquid_assets": 1_900_000,
        "regular_installment": 90_000,
    },
)
def liquidity_shortfall(w: Working, facts: LiquidityShortfallFacts) -> Quantity:
    """An installment is raised to the gap between liquid assets and three years' disbursements."""
    regular = facts.regular_installment
    if w.step("exempt", facts.small_plan, "IRC 430(j)(4)(B)", label="Exempt as a small plan"):
        return w.step("required_payment", regular)
    shortfall = excess(_base_amount(w, facts), over=facts.liquid_assets)
    shortfall = w.step("liquidity_shortfall", shortfall, "IRC 430(j)(4)(E)(i)")
    if facts.amount_to_full_funding is not None and shortfall > regular:
        ceiling = less(facts.amount_to_full_funding, facts.earlier_installments)
        shortfall = least(shortfall, w.step("ceiling", ceiling, "IRC 430(j)(4)(D)"))
    payment = greatest(regular, shortfall) if regular or shortfall < 0 else shortfall
    return w.step("required_payment", payment, "IRC 430(j)(4)(A)")
